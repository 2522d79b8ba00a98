package fairpareto.solve.relax;

import fairpareto.solve.front.Task;
import fairpareto.solve.linear.Constraint;
import fairpareto.solve.run.Budget;
import java.util.Arrays;
import java.util.List;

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

  private final Budget budget;
  private final List<SmoothedGroup> groups;
  private final double margin;
  private final double tolerance;
  private double width;
  private final DualAscent ascent;

  DualSolver(Task task, Budget budget) {

    this.budget = budget;
    int sample = Math.max(LEAST_SAMPLE, SAMPLED_COSTS / task.clusters());
    double fraction = Math.min(1, (double) sample / task.table().groupedRows());
    int leastPerCell = sample / (2 * task.clusters() * task.groups());
    groups =
        budget
            .run()
            .map(
                task.groups(),
                group -> SmoothedGroup.sample(task.table().group(group), fraction, leastPerCell));
    margin = SmoothedGroup.usualMargin(groups);
    tolerance = TOLERANCE / fraction;
    ascent = new DualAscent(task, budget);
    reset();
  }

  /** A usual cost of moving a row from its nearest center. */
  double margin() {
    return margin;
  }

  double[] multipliers() {
    return ascent.multipliers();
  }

  double[] counts() {
    return ascent.counts();
  }

  void reset() {
    width = margin * FIRST_WIDTH;
    ascent.rest(groups, width);
  }

  /** Gets as near to the optimum as the allowance of work permits. */
  void solve(List<Constraint> constraints, double allowance) {
    double[] caps = new double[constraints.size()];
    Arrays.fill(caps, Double.POSITIVE_INFINITY);
    solve(constraints, caps, allowance);
  }

  /** A constraint with a finite cap may be broken, at that cost for each unit. */
  void solve(List<Constraint> constraints, double[] caps, double allowance) {
    ascent.startFrom(ascent.multipliers(), caps);
    budget.attempt(
        allowance,
        () -> {
          double ratio = 0;
          for (int round = 0; round < MOST_REPEATS && ratio < REPEAT_BELOW; round++) {
            ascent.climb(
                groups,
                constraints,
                caps,
                new DualAscent.Stride(width, margin, tolerance, MAX_STEPS));
            List<SmoothedGroup.Response> responses = ascent.responses();
            double loss = responses.stream().mapToDouble(SmoothedGroup.Response::loss).sum();
            double cost = responses.stream().mapToDouble(SmoothedGroup.Response::cost).sum();
            ratio = loss > 0 ? LOSS * Math.max(cost, margin) / loss : Double.POSITIVE_INFINITY;
            width *= Math.max(MOST_NARROWING, Math.min(MOST_WIDENING, Math.sqrt(ratio)));
            width = Math.max(margin * LEAST_WIDTH, Math.min(margin * MOST_WIDTH, width));
          }
        });
  }
}
