package fairpareto.engine.plan;

import fairpareto.engine.assign.RowCosts;
import fairpareto.engine.bound.Levels;
import fairpareto.engine.bound.Prices;
import fairpareto.engine.exact.SizeRanges;
import fairpareto.engine.front.Gaps;
import fairpareto.engine.front.Outcome;
import fairpareto.engine.front.Task;
import fairpareto.engine.relax.CountAdjustment;
import fairpareto.engine.relax.DualSolver;
import fairpareto.engine.relax.Relaxation;
import fairpareto.engine.run.Budget;
import fairpareto.engine.run.Run;
import fairpareto.engine.structure.Constraint;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * Finds a cheap point within exact shares where some label is rare. Such a label allows a cluster
 * only a few sizes, which the rounding of a fractional solution cannot see.
 *
 * <p>It takes the {@link SizeRanges} nearest to the fractional sizes, solves the fractional problem
 * within each choice, and rounds the cheapest. There the shares are whole limits on the counts, so
 * rounding loses little.
 */
final class SizesFirst {
  /** About a second's worth. */
  private static final double WORK = 6e8;

  private static final int CHOICES = 16;

  /** The part of a choice's work after which its bound is first held against the best point. */
  private static final double GLANCE = 0.12;

  /** Rounding loses about this much, so a choice must promise more. */
  private static final double SLIGHT = 0.002;

  /** A cluster's stiffness is measured over this part of its size. */
  private static final double CHANGE = 0.15;

  /** A choice with its fractional solution, and a cost that nothing within it is below. */
  private record Solved(
      List<Constraint> constraints, double[] multipliers, double[] counts, double bound) {}

  private final Outcome outcome;
  private final Task task;
  private final double level;
  private final List<Constraint> atLevel;
  private final Budget budget;
  private final DualSolver dual;

  private SizesFirst(Outcome outcome, Run run) {
    this.outcome = outcome;
    task = outcome.task();
    level = task.window().fairest();
    atLevel = new Levels(task).at(level);
    budget = run.limited().budget("Choosing sizes", WORK + Relaxation.sweepWork(task) / 20);
    dual = new DualSolver(task, budget);
  }

  static boolean suits(Task task) {
    return task.window().isTarget()
        && task.isCounted()
        && !task.table().isRadius()
        && task.structure().limit().impliedShares(task.window().fairest()).isPresent();
  }

  static void improve(Outcome outcome, Run run) {
    SizesFirst search = new SizesFirst(outcome, run);
    search.budget.attempt(search::search);
  }

  private void search() {
    Solved free = solve(List.of(), new double[0], 2);
    SizeRanges ranges =
        new SizeRanges(task, task.structure().limit().impliedShares(level).orElseThrow());
    double[] sizes = ranges.sizesOf(free.counts);
    CountAdjustment rounding = new CountAdjustment(task, outcome.archive(), budget);
    Prices.proveAt(outcome, level, free.multipliers);
    for (List<Constraint> choice :
        ranges.nearest(
            new SizeRanges.Wanted(sizes, stiffness(free, sizes)), CHOICES, outcome, budget)) {
      if (new Gaps(outcome).isOnTarget()) {
        return;
      }
      // A few steps show of most choices that they cannot be the cheapest.
      Solved solved = solve(choice, free.multipliers, GLANCE);
      solved = isPromising(solved) ? solve(choice, solved.multipliers, 1) : solved;
      if (isPromising(solved)) {
        rounding.from(
            task.round(solved.counts),
            solved.constraints,
            solved.multipliers,
            Math.max(Relaxation.slackWeight(solved.multipliers), dual.margin() / 100));
      }
    }
  }

  private boolean isPromising(Solved choice) {
    return outcome.archive().costAt(level) == Long.MAX_VALUE
        || task.table().toCost(choice.bound) * (1 + SLIGHT) < new Gaps(outcome).costAt(level);
  }

  /** With so many of one choice's shares of the work. */
  private Solved solve(List<Constraint> choice, double[] start, double shares) {
    List<Constraint> constraints = Stream.concat(atLevel.stream(), choice.stream()).toList();
    dual.startFrom(Arrays.copyOf(start, constraints.size()), new int[0]);
    dual.solve(constraints, shares * budget.remaining() / CHOICES);
    double[] multipliers = dual.multipliers();
    return new Solved(
        constraints,
        multipliers,
        dual.counts().clone(),
        Prices.of(task, constraints, multipliers).bound(task));
  }

  /**
   * From what the rows nearest to each cluster's border pay to cross it, at the fractional
   * solution's prices.
   */
  private double[] stiffness(Solved free, double[] sizes) {
    double[] prices = Prices.of(task, free.constraints, free.multipliers).perCell();
    RowCosts rows = task.rows();
    int clusters = task.clusters();
    double[][] crossings = new double[clusters][rows.movable().length];
    double[] priced = new double[clusters];
    for (int index = 0; index < rows.movable().length; index++) {
      int row = rows.movable()[index];
      Arrays.setAll(
          priced,
          cluster ->
              rows.units(row, cluster) + prices[rows.groupOfRow()[row] * clusters + cluster]);
      double least = NumberUtils.min(priced);
      int best = ArrayUtils.indexOf(priced, least);
      for (int cluster = 0; cluster < clusters; cluster++) {
        crossings[cluster][index] = priced[cluster] - least;
      }
      priced[best] = Double.POSITIVE_INFINITY;
      crossings[best][index] = NumberUtils.min(priced) - least;
    }
    return IntStream.range(0, clusters)
        .mapToDouble(
            cluster -> {
              Arrays.sort(crossings[cluster]);
              int change = (int) Math.min(rows.movable().length, 2 + 2 * CHANGE * sizes[cluster]);
              // Where many rows tie, as in a repair, the usual margin keeps a change from seeming
              // free.
              return (Arrays.stream(crossings[cluster], 0, change).average().orElseThrow()
                      + CHANGE * dual.margin()
                      + 1)
                  / change;
            })
        .toArray();
  }
}
