package fairpareto.solve.relax;

import fairpareto.solve.front.Task;
import fairpareto.solve.linear.Constraint;
import fairpareto.solve.linear.Prices;
import fairpareto.solve.run.Budget;
import fairpareto.solve.run.Run;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Solves the fractional assignment problem under linear constraints, through its smoothed dual, by
 * damped Newton steps. Each solve starts from the multipliers of the one before.
 */
final class DualSolver {
  /** A pass over this many costs takes about a millisecond, and a sweep makes hundreds. */
  private static final int SAMPLED_COSTS = 600_000;

  /** With fewer rows than this, the sample's prices prove a visibly weaker bound. */
  private static final int LEAST_SAMPLE = 20_000;

  /** From a warm start a few steps are enough; more than this means that it is stuck. */
  private static final int MAX_STEPS = 30;

  /** Smoothing may add this part to the cost above that of the nearest centers. */
  private static final double LOSS = 2e-4;

  /** A constraint is met to within this many sampled rows, which rounding could not tell apart. */
  private static final double TOLERANCE = 0.05;

  // The band's width, in margins. Narrower than the least, it holds no rows and so shows no
  // curvature; wider than the most, it blurs whole clusters.
  private static final double FIRST_WIDTH = 1.0 / 200;
  private static final double LEAST_WIDTH = 1e-5;
  private static final double MOST_WIDTH = 0.25;

  // One solve changes the width by no more than this, so that the next still starts warm.
  private static final double MOST_NARROWING = 0.25;
  private static final double MOST_WIDENING = 1.5;

  /** A solve that loses over ten times what it may is repeated with a narrower band. */
  private static final double REPEAT_BELOW = 0.1;

  private static final int MOST_REPEATS = 3;

  // Levenberg-Marquardt damping, in units of a typical curvature. It falls after a step that gains
  // what its model promised, and rises faster after one that does not, so that it cannot cycle.
  private static final double FIRST_DAMPING = 0.3;
  private static final double LEAST_DAMPING = 1e-4;
  private static final double MOST_DAMPING = 1e6;
  private static final double GOOD_AGREEMENT = 0.6;
  private static final double POOR_AGREEMENT = 0.2;
  private static final double DAMPING_FALL = 0.25;
  private static final double DAMPING_RISE = 6;

  private final Task task;
  private final Budget budget;
  private final List<SmoothedGroup> groups;
  private final double margin;
  private final double tolerance;
  private double width;
  private double damping = FIRST_DAMPING;
  private double[] multipliers = {};
  private List<SmoothedGroup.Response> responses;

  DualSolver(Task task, Budget budget) {
    this.task = task;
    this.budget = budget;
    int sample = Math.max(LEAST_SAMPLE, SAMPLED_COSTS / task.clusters());
    double fraction = Math.min(1, (double) sample / task.table().groupedRows());
    int leastPerCell = sample / (2 * task.clusters() * task.groups());
    groups =
        budget
            .run()
            .map(
                task.groups(),
                group -> new SmoothedGroup(task.table().group(group), fraction, leastPerCell));
    double[] margins = groups.stream().flatMapToDouble(SmoothedGroup::margins).sorted().toArray();
    margin = margins.length == 0 ? 1 : margins[margins.length / 2];
    tolerance = TOLERANCE / fraction;
    width = margin * FIRST_WIDTH;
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
    width = margin * FIRST_WIDTH;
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
          for (int round = 0; round < MOST_REPEATS && ratio < REPEAT_BELOW; round++) {
            ascend(constraints, caps);
            double loss = responses.stream().mapToDouble(SmoothedGroup.Response::loss).sum();
            double cost = responses.stream().mapToDouble(SmoothedGroup.Response::cost).sum();
            ratio = loss > 0 ? LOSS * Math.max(cost, margin) / loss : Double.POSITIVE_INFINITY;
            width *= Math.max(MOST_NARROWING, Math.min(MOST_WIDENING, Math.sqrt(ratio)));
            width = Math.max(margin * LEAST_WIDTH, Math.min(margin * MOST_WIDTH, width));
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
      double change =
          agreement > GOOD_AGREEMENT ? DAMPING_FALL : agreement > POOR_AGREEMENT ? 1 : DAMPING_RISE;
      damping = Math.max(LEAST_DAMPING, Math.min(MOST_DAMPING, damping * change));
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
