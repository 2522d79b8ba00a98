package fairpareto.engine.front;

import fairpareto.engine.assign.CostTable;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The proven gaps of an archive's points, cost / bound - 1, while points and bounds improve. */
public final class Gaps {
  /**
   * Between two points, levels are proven from this far below the less fair one. Nearer ones count
   * as its own.
   */
  public static final double JUST_FAIRER = 1e-9;

  private final CostTable table;
  private final Archive<Solution> archive;
  private final Outcome outcome;

  public Gaps(Outcome outcome) {
    this.outcome = outcome;
    table = outcome.task().table();
    archive = outcome.archive();
  }

  public Outcome outcome() {
    return outcome;
  }

  /** The live points. */
  public Archive<Solution> archive() {
    return archive;
  }

  /** Of the cheapest point that is as fair as the level. */
  public double costAt(double level) {
    return table.toCost((double) archive.costAt(level));
  }

  /** The gap of that point. One that uses a closed cell will be dropped, and so has none. */
  public double at(double level) {
    double cost = costAt(level);
    double bound = table.toCost(outcome.boundAt(level));
    return cost <= bound || (table.hasClosedCells() && !outcome.reaches(level))
        ? 0
        : cost / bound - 1;
  }

  /** The bound, in table units, that leaves this gap at the level. */
  public double boundFor(double level, double gap) {
    return table.toUnits(costAt(level) / (1 + gap));
  }

  /** The gap that this part of the points is within. */
  public double quantile(double part) {
    double[] gaps =
        archive.entries().stream().mapToDouble(entry -> at(entry.unfairness())).sorted().toArray();
    return gaps[Math.min(gaps.length - 1, (int) (part * gaps.length))];
  }

  /**
   * Walks from the cheapest point to the fairest, and hands each level with a wider gap than the
   * tolerance to the work. Where a gap stays wide, the next try is at a point that is costlier by
   * the stride of that gap.
   *
   * @param below how far below each point's level to work: 0 for the points, or {@link
   *     #JUST_FAIRER} for what lies between them
   */
  public void forEachWider(
      double tolerance, double below, DoubleUnaryOperator stride, DoubleConsumer work) {
    double nextTry = 0;
    for (int index = 0; index < archive.size() - (below > 0 ? 1 : 0); ) {
      double ofPoint = archive.unfairness(index);
      double level = ofPoint - below;
      if (costAt(level) >= nextTry
          && at(level) > tolerance
          && archive.costAt(level) < Long.MAX_VALUE) {
        work.accept(level);
        nextTry = costAt(level) * (1 + stride.applyAsDouble(at(level)));
      }
      index = archive.firstAsFairAs(ofPoint);
      index += archive.unfairness(index) >= ofPoint - Archive.noise(ofPoint) ? 1 : 0;
    }
  }

  /**
   * The widest gap at the points and between them. It is infinite if a fairer point may have been
   * missed.
   */
  public double widest() {
    return archive.size() == 0 || !outcome.isLimit(archive.unfairness(archive.size() - 1))
        ? Double.POSITIVE_INFINITY
        : Math.max(quantile(1), widestBetween());
  }

  /** For a task with a target: whether its gap is within the aim, or it is proven out of reach. */
  public boolean isOnTarget() {
    Window window = outcome.task().window();
    return window.isTarget()
        && (outcome.reaches(window.fairest())
            ? at(window.fairest()) <= Aim.TARGET
            : outcome.isOutOfReach(window.fairest()));
  }

  /** The widest gap at any level between two points. */
  public double widestBetween() {
    return IntStream.range(1, archive.size())
        .mapToDouble(
            index ->
                at(
                    Math.max(
                        archive.unfairness(index), archive.unfairness(index - 1) - JUST_FAIRER)))
        .max()
        .orElse(0);
  }
}
