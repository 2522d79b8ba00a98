package fairpareto.engine.front;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * What has been found and proven of one task. Any step may offer points to its archive. Only the
 * packages {@code bound} and {@code exact} may prove, and it alone says whether the front is exact.
 *
 * <p>A bound at a level is a cost, in table units, that no assignment so fair is below, and no
 * point that the task knew before.
 */
public final class Outcome {
  /** Costs closer than this, relative to their size, differ only by the rounding of distances. */
  static final double DISTANCE_NOISE = 2e-14;

  private final Task task;
  private final Archive<Solution> archive;
  private final Staircase steps = new Staircase();
  private final List<DoubleUnaryOperator> curves = new ArrayList<>();
  private boolean exact;

  public Outcome(Task task) {
    this.task = task;
    archive = Archive.of(task.known().entries());
  }

  public Task task() {
    return task;
  }

  /** The live points. */
  public Archive<Solution> archive() {
    return archive;
  }

  public boolean isExact() {
    return exact;
  }

  /** Takes a bound at one level. It holds at the fairer ones too. */
  public void prove(double level, double bound) {
    steps.add(level, bound);
  }

  /** Takes a bound for every level. */
  public void prove(DoubleUnaryOperator curve) {
    curves.add(curve);
  }

  /** Takes points of which one is as good as any assignment. */
  public void proveExact(Archive<Solution> front) {
    Archive<Solution> copy = Archive.of(front.entries());
    prove(
        level ->
            copy.firstAsFairAs(level) < copy.size()
                ? (double) copy.costAt(level)
                : Double.POSITIVE_INFINITY);
    archive.addAll(front.entries());
    exact = true;
  }

  /** The best that is proven, as it was proven. */
  public double boundAt(double level) {
    return boundAt(level, steps, curves);
  }

  /** The bounds so far. Later proofs do not change them. */
  public DoubleUnaryOperator bounds() {
    Staircase present = steps.copy();
    List<DoubleUnaryOperator> presentCurves = List.copyOf(curves);
    return level -> boundAt(level, present, presentCurves);
  }

  private double boundAt(double level, Staircase atLevels, List<DoubleUnaryOperator> everywhere) {
    double bound = atLevels.applyAsDouble(level);
    for (DoubleUnaryOperator curve : everywhere) {
      bound = Math.max(bound, curve.applyAsDouble(level));
    }
    long known = task.known().costAt(level);
    return known < Long.MAX_VALUE ? Math.min(bound, (double) known) : bound;
  }

  /** Whether a point is known that is this fair and uses no closed cell. */
  public boolean reaches(double level) {
    return task.table().isOpen((double) archive.costAt(level));
  }

  /** Whether it is proven that there is no such point. */
  public boolean isOutOfReach(double level) {
    double bound = boundAt(level);
    return bound == Double.POSITIVE_INFINITY
        || (task.table().hasClosedCells() && !task.table().isOpen(bound));
  }

  /** Whether it is proven that nothing is fairer than this. */
  public boolean isLimit(double unfairness) {
    double fairer = unfairness - Gaps.JUST_FAIRER;
    return fairer < task.floor() || isOutOfReach(fairer);
  }

  /** If one point is as fair as any can be, and as cheap, nothing else is on the front. */
  public void noteIfPerfect() {
    long cost = Double.isFinite(task.floor()) ? archive.costAt(task.floor()) : Long.MAX_VALUE;
    exact |=
        cost < Long.MAX_VALUE
            && task.table().toCost((double) cost)
                <= task.table().toCost(boundAt(Double.MAX_VALUE)) * (1 + DISTANCE_NOISE);
  }

  /**
   * Holds the bounds against the points.
   *
   * @throws IllegalStateException if a bound is above the cost of a real assignment
   */
  public void check() {
    for (int index = 0; index < archive.size(); index++) {
      double bound = boundAt(archive.unfairness(index));
      // Each row's cost is rounded to a unit.
      double cost = (double) archive.cost(index) + 2.0 * task.table().rows();
      if (!(task.table().toCost(bound) <= task.table().toCost(cost) * (1 + Archive.COST_NOISE))) {
        throw new IllegalStateException(
            "A lower bound of "
                + task.table().toCost(bound)
                + " is above a clustering that costs "
                + task.table().toCost(cost)
                + ". This is a fault of the package; please report it.");
      }
    }
  }
}
