package fairpareto.engine.tighten;

import fairpareto.engine.assign.BoxMinimiser;
import fairpareto.engine.assign.CostTable;
import fairpareto.engine.bound.FairCounts;
import fairpareto.engine.bound.HallBound;
import fairpareto.engine.bound.Levels;
import fairpareto.engine.front.Archive;
import fairpareto.engine.front.Gaps;
import fairpareto.engine.front.Outcome;
import fairpareto.engine.front.Solution;
import fairpareto.engine.front.Task;
import fairpareto.engine.relax.CountAdjustment;
import fairpareto.engine.run.Budget;
import fairpareto.engine.run.Run;
import fairpareto.engine.structure.Constraint;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

/**
 * Narrows the gaps of an approximate k-center front. It proves for many radii which levels are out
 * of reach ({@link HallBound}), and then looks for clusterings just inside those limits.
 */
public final class RadiusTightening {
  /** The gap that is good enough at default effort. */
  private static final double AIM = 0.02;

  /** Radii are proven this many times as finely. */
  private static final double FINER = 4;

  /** Two limits on the level that are closer than this differ only by how they were bisected. */
  private static final double SAME_LEVEL = 1e-5;

  // Together less than half of the time that the rest of a command takes, if all is spent.
  private static final double BASE_WORK = 2e8;
  private static final double WORK_PER_COST = 1500;

  /** Of making a table of penalties and its heaps. */
  private static final int TABLE_WORK_PER_COST = 30;

  /** The units of a distance as long as the radius, and where a constraint's penalty starts. */
  private static final long SCALE = 1 << 18;

  /** Each pass tries radii this part of the way from the bound to the point. */
  private static final double[] PASSES = {0, 0.25, 0.5, 0.5, 0.75};

  /** Of the patterns on the way to a level, so many have their radius measured. */
  private static final int MEASURED = 24;

  /** At this radius, this level is out of reach. */
  private record Limit(long radius, double level) {}

  private record Range(Limit low, Limit high) {}

  private final Task task;
  private final CostTable table;
  private final Gaps gaps;
  private final Budget budget;
  private final double aim;
  private final FairCounts fairest;

  private final List<Limit> limits = new ArrayList<>();

  /** Made when first needed. */
  private BoxMinimiser[] minimisers = {};

  private RadiusTightening(Outcome outcome, Run run) {
    task = outcome.task();
    table = task.table();
    fairest = FairCounts.of(task, task.floor());

    gaps = new Gaps(outcome);
    aim = AIM / Math.max(1, run.effort());
    budget =
        run.budget(
            "Proving bounds", BASE_WORK + WORK_PER_COST * table.groupedRows() * task.clusters());
  }

  /** For a task that {@link Tightening#follows}. */
  public static void narrow(Outcome outcome, Run run) {
    RadiusTightening tightening = new RadiusTightening(outcome, run.limited());
    Budget budget = tightening.budget;
    if (tightening.gaps.quantile(1) > tightening.aim) {
      budget.attempt(budget.remaining() / 2, tightening::prove);
    }
    if (tightening.gaps.quantile(1) > tightening.aim) {
      budget.attempt(tightening::findPoints);
      budget.attempt(budget.remaining() / 2, tightening::fillIn);
      budget.attempt(tightening::findPoints);
    }
  }

  /** Halves ranges of radii, widest first, until their ends are close or have the same limit. */
  private void prove() {
    Archive<Solution> archive = gaps.archive();
    Limit top = new Limit(archive.cost(archive.size() - 1), Double.NEGATIVE_INFINITY);
    Queue<Range> ranges = new ArrayDeque<>(List.of(new Range(limitAt(0), top)));
    while (!ranges.isEmpty()) {
      Range range = ranges.remove();
      long low = range.low.radius;
      long high = range.high.radius;
      if (range.low.level > range.high.level + SAME_LEVEL
          && high > low + 1
          && table.toCost((double) high) > table.toCost((double) low) * (1 + aim / FINER)) {
        Limit middle = limitAt((low + high) / 2);
        ranges.add(new Range(range.low, middle));
        ranges.add(new Range(middle, range.high));
      }
    }
  }

  private Limit limitAt(long radius) {
    double level =
        new HallBound(gaps.outcome(), radius, budget)
            .outOfReach(fairest, fairestWithin(radius).unfairness());

    limits.add(new Limit(radius, level));
    return new Limit(radius, level);
  }

  /** The cheapest point, if none is within the radius. */
  private Archive.Entry<Solution> fairestWithin(long radius) {
    return gaps.archive().entries().get(Math.max(0, gaps.archive().lastCostingAtMost(radius)));
  }

  /** The fairest come first, as a good point there makes many others needless. */
  private void findPoints() {

    for (double part : PASSES) {
      for (int index = gaps.archive().size() - 1; index >= 0; ) {
        double level = gaps.archive().unfairness(index);
        double gap = gaps.at(level);
        if (gap > aim) {
          double bound = gaps.costAt(level) / (1 + Math.min(gap, Double.MAX_VALUE));
          tryFor(
              (long)
                  table.toUnits(
                      Math.max(bound * (1 + aim / 2), bound + part * (gaps.costAt(level) - bound))),
              level);
        }
        index = gaps.archive().firstAsFairAs(level) - 1;
      }
    }
  }

  /**
   * A few good points can close every gap and leave little to choose from. The limits are in the
   * order of their halving, so whatever part of them is tried is spread over the front.
   */
  private void fillIn() {
    for (Limit limit : limits) {
      if (Double.isFinite(limit.level)
          && fairestWithin(limit.radius).unfairness() > limit.level + SAME_LEVEL) {
        tryFor(limit.radius, limit.level + SAME_LEVEL);
      }
    }
  }

  private void tryFor(long radius, double level) {
    budget.charge((long) TABLE_WORK_PER_COST * table.groupedRows() * task.clusters());
    Task within = task.on(table.penalisedBeyond(radius, SCALE));
    Archive<Solution> found = new Archive<>();
    List<Constraint> constraints = new Levels(within).at(level);
    new CountAdjustment(within, found, budget)
        .from(
            fairestWithin(radius).item().cells(),
            constraints,
            new double[constraints.size()],
            SCALE);
    minimisers = minimisers.length > 0 ? minimisers : BoxMinimiser.ofGroups(table, budget);
    for (Archive.Entry<Solution> entry : Archive.thin(found.entries(), MEASURED)) {
      task.offer(gaps.archive(), entry.item().cells(), minimisers);
    }
  }
}
