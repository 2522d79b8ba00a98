package fairpareto.engine.front;

import fairpareto.FrontPoint;
import fairpareto.Pattern;
import fairpareto.Problem;
import fairpareto.engine.assign.CostTable;
import fairpareto.engine.assign.Counts;
import fairpareto.engine.assign.MoveLog;
import fairpareto.engine.run.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;

/** Turns an outcome into a front: drops ties, thins it, and labels its points. */
public final class FrontBuilder {
  /** More would add nothing to a chart, and each takes a pass over the labels. */
  private static final int MOST_WEIGHTED_POINTS = 3000;

  /** Each moved row's cost is off by half a unit at most, and those errors mostly cancel. */
  private static final int MOST_ROUNDING = 256;

  /**
   * A point, with what is proven at its level and just beyond it, in table units.
   *
   * @param fairerBound infinite where nothing can be fairer
   */
  public record Proven(Archive.Entry<Solution> entry, double bound, double fairerBound) {
    public FrontPoint toPoint(
        Task task, boolean exact, Pattern pattern, List<Integer> centers, int used, int moved) {
      double cost = task.table().toCost((double) entry.cost());
      return new FrontPoint(
          cost,
          task.fairness(entry.unfairness()),
          // The outcome has checked that a bound is above its cost by rounding at most.
          exact ? cost : Math.min(cost, task.table().toCost(bound)),
          pattern,
          centers,
          used,
          moved);
    }
  }

  private FrontBuilder() {}

  public static StoredFront build(Problem problem, Outcome outcome, int maxPoints, Run run) {
    List<Archive.Entry<Solution>> found = distinct(outcome);
    return label(
        problem,
        outcome.task(),
        proven(outcome, Archive.thin(found, mostPoints(outcome.task(), maxPoints))),
        outcome.isExact(),
        found.size(),
        run);
  }

  /** How many points a front keeps if so many are asked for. Zero means no limit. */
  public static int mostPoints(Task task, int asked) {
    return task.isCounted() || (asked > 0 && asked < MOST_WEIGHTED_POINTS)
        ? asked
        : MOST_WEIGHTED_POINTS;
  }

  /**
   * The points, without those that use a closed cell, or cost the same as the next but for
   * rounding.
   */
  public static List<Archive.Entry<Solution>> distinct(Outcome outcome) {
    CostTable table = outcome.task().table();
    List<Archive.Entry<Solution>> points =
        Archive.undominated(
            outcome.archive().entries().stream()
                .filter(entry -> table.isOpen((double) entry.cost())),
            entry -> table.toCost((double) entry.cost()),
            Archive.Entry::unfairness,
            outcome.task().isCounted() ? Outcome.DISTANCE_NOISE : Archive.COST_NOISE);
    // Where the cheapest point costs nothing, as in a repair, or closed cells make the units large,
    // the rounding to units can be more than that noise.
    long rounding =
        (table.toCost(0) == 0 || table.hasClosedCells()) && !table.isRadius()
            ? Math.min(table.rows(), MOST_ROUNDING)
            : 0;
    return IntStream.range(0, points.size())
        .filter(
            point ->
                point == 0
                    || point + 1 == points.size()
                    || points.get(point + 1).cost() - points.get(point).cost() > rounding)
        .mapToObj(points::get)
        .toList();
  }

  /** Some of the outcome's points, cheapest first, with their bounds. */
  public static List<Proven> proven(Outcome outcome, List<Archive.Entry<Solution>> entries) {
    outcome.check();
    double floor = outcome.task().floor();
    List<Proven> points = new ArrayList<>();
    double bound = 0;
    for (Archive.Entry<Solution> entry : entries) {
      bound = Math.max(bound, outcome.boundAt(entry.unfairness()));
      // A task with a target that is not reached asks only whether that can be.
      Window window = outcome.task().window();
      double fairer =
          window.isTarget() && points.size() + 1 == entries.size()
              ? Math.min(window.fairest(), entry.unfairness() - Gaps.JUST_FAIRER)
              : entry.unfairness() - Gaps.JUST_FAIRER;
      points.add(
          new Proven(
              entry,
              bound,
              fairer < floor || outcome.isOutOfReach(fairer)
                  ? Double.POSITIVE_INFINITY
                  : Math.max(bound, outcome.boundAt(fairer))));
    }
    return points;
  }

  /** A front of just these points. */
  public static StoredFront label(
      Problem problem, Task task, List<Proven> kept, boolean exact, int found, Run run) {
    return ofLabels(
        problem,
        task,
        kept,
        task.label(kept.stream().map(Proven::entry).toList(), run),
        exact,
        found);
  }

  /** The same, with these labels. */
  public static StoredFront ofLabels(
      Problem problem, Task task, List<Proven> kept, MoveLog moves, boolean exact, int found) {
    List<Pattern> patterns =
        kept.get(0).entry.item().kept() == null
            ? kept.stream()
                .<Pattern>map(point -> judged(point.entry.item().cells(), problem))
                .toList()
            : moves.patterns(
                IntStream.range(0, problem.rows()).map(problem::groupOf).toArray(),
                problem.groups(),
                problem.centers(),
                task.weights());
    RowTally tally = new RowTally(problem, moves, task.weights());
    List<FrontPoint> points = new ArrayList<>();
    for (Proven point : kept) {
      int[] centers = point.entry.item().centersOf(task.clusters());
      tally.advanceTo(points.size(), centers);
      points.add(
          point.toPoint(
              task,
              exact,
              patterns.get(points.size()),
              List.of(ArrayUtils.toObject(centers)),
              tally.usedClusters(),
              tally.moved()));
    }
    return new StoredFront(List.copyOf(points), exact, found, moves, fairerBounds(task, kept));
  }

  public static double[] fairerBounds(Task task, List<Proven> points) {
    return points.stream().mapToDouble(point -> task.table().toCost(point.fairerBound)).toArray();
  }

  /** The pattern without any group that is not judged. */
  public static Counts judged(int[] cells, Problem problem) {
    return Counts.of(
        Arrays.copyOf(cells, problem.groups() * problem.centers()), problem.groupSizes());
  }
}
