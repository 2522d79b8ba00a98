package fairpareto.internal.relax;

import fairpareto.internal.front.Task;
import fairpareto.internal.linear.Constraint;
import fairpareto.internal.linear.Prices;
import fairpareto.internal.run.Budget;
import fairpareto.internal.run.Run;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Solves the fractional assignment problem under linear constraints, through its smoothed dual, by
 * damped Newton steps. Each solve starts from the multipliers of the one before.
 */
final class DualSolver {
  private static final int SAMPLED_COSTS = 600_000;
  private static final int LEAST_SAMPLE = 20_000;
  private static final int MAX_STEPS = 30;

  /** Smoothing may add this part to the cost above that of the nearest centers. */
  private static final double LOSS = 2e-4;

  private final Task task;
  private final Budget budget;
  private final List<SmoothedGroup> groups;
  private final double margin;
  private final double tolerance;
  private double width;
  private double damping = 0.3;
  private double[] multipliers = {};
  private List<SmoothedGroup.Response> responses;

  DualSolver(Task task, Budget budget) {
    this.task = task;
    this.budget = budget;
    int sample = Math.max(LEAST_SAMPLE, SAMPLED_COSTS / task.clusters());
    double fraction = Math.min(1, (double) sample / task.table().groupedRows());
    int leastPerCell = sample / (2 * task.clusters() * task.groups());
    groups =
        IntStream.range(0, task.groups())
            .mapToObj(group -> new SmoothedGroup(task.table().group(group), fraction, leastPerCell))
            .toList();
    double[] margins = groups.stream().flatMapToDouble(SmoothedGroup::margins).sorted().toArray();
    margin = margins.length == 0 ? 1 : margins[margins.length / 2];
    tolerance = 0.05 / fraction;
    width = margin / 200;
    responses = respond(new double[task.groups() * task.clusters()]);
  }

  /** A usual cost of moving a row from its nearest center. */
  double margin() {
    return margin;
  }

  double[] multipliers() {
    return multipliers;
  }

  double[] counts() {
    return responses.stream()
        .flatMapToDouble(response -> Arrays.stream(response.counts()))
        .toArray();
  }

  void reset() {
    multipliers = new double[0];
    width = margin / 200;
    responses = respond(new double[task.groups() * task.clusters()]);
  }

  /** Gets as near to the optimum as the allowance of work permits. */
  void solve(List<Constraint> constraints, double allowance) {
    double[] caps = new double[constraints.size()];
    Arrays.fill(caps, Double.POSITIVE_INFINITY);
    solve(constraints, caps, allowance);
  }

  /** A constraint with a finite cap may be broken, at that cost for each unit. */
  void solve(List<Constraint> constraints, double[] caps, double allowance) {
    double[] start = Arrays.copyOf(multipliers, caps.length);
    multipliers =
        IntStream.range(0, caps.length)
            .mapToDouble(index -> Math.min(start[index], caps[index]))
            .toArray();
    budget.attempt(
        allowance,
        () -> {
          double ratio = 0;
          for (int round = 0; round < 3 && ratio < 0.1; round++) {
            ascend(constraints, caps);
            double loss = responses.stream().mapToDouble(SmoothedGroup.Response::loss).sum();
            double cost = responses.stream().mapToDouble(SmoothedGroup.Response::cost).sum();
            ratio = loss > 0 ? LOSS * Math.max(cost, margin) / loss : 4;
            width *= Math.max(0.25, Math.min(1.5, Math.sqrt(ratio)));
            width = Math.max(margin * 1e-5, Math.min(margin / 4, width));
          }
        });
  }

  private void ascend(List<Constraint> constraints, double[] caps) {
    Prices prices = Prices.of(task, constraints, multipliers);
    responses = respond(prices.perCell());
    double value = value(responses, prices);
    damping = Math.min(damping, 1);
    for (int step = 0; step < MAX_STEPS; step++) {
      budget.charge(groups.stream().mapToLong(SmoothedGroup::work).sum());
      NewtonStep model = new NewtonStep(responses, dampingOfGroups());
      if (converged(model, constraints, caps)) {
        return;
      }
      double[] tried = model.take(constraints, multipliers, caps, budget);
      Prices triedPrices = Prices.of(task, constraints, tried);
      List<SmoothedGroup.Response> triedResponses = respond(triedPrices.perCell());
      double gain = value(triedResponses, triedPrices) - value;
      if (gain > 0) {
        multipliers = tried;
        responses = triedResponses;
        value += gain;
      }
      double agreement = gain / model.gain();
      damping =
          Math.max(
              1e-4, Math.min(1e6, damping * (agreement > 0.6 ? 0.25 : agreement > 0.2 ? 1 : 6)));
    }
  }

  private boolean converged(NewtonStep model, List<Constraint> constraints, double[] caps) {
    for (int index = 0; index < caps.length; index++) {
      double excess = model.excess(constraints.get(index));
      if (excess > tolerance
          ? multipliers[index] < caps[index]
          : excess < -tolerance && multipliers[index] > 0) {
        return false;
      }
    }
    return true;
  }

  private double[] dampingOfGroups() {
    return Arrays.stream(task.table().groupSizes())
        .mapToDouble(size -> damping * size / (task.clusters() * margin))
        .toArray();
  }

  private List<SmoothedGroup.Response> respond(double[] prices) {
    Run.stopIfInterrupted();
    double rows = task.table().groupedRows();
    // A small group gets a wider band, so that it too has rows inside it.
    return IntStream.range(0, groups.size())
        .mapToObj(
            group ->
                groups
                    .get(group)
                    .respond(
                        prices,
                        group * task.clusters(),
                        width * Math.sqrt(rows / task.table().group(group).size())))
        .toList();
  }

  private static double value(List<SmoothedGroup.Response> responses, Prices prices) {
    return responses.stream().mapToDouble(SmoothedGroup.Response::value).sum() - prices.refund();
  }
}
