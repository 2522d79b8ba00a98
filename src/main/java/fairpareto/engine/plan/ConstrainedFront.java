package fairpareto.engine.plan;

import fairpareto.Objective;
import fairpareto.Problem;
import fairpareto.engine.alike.EvenSplit;
import fairpareto.engine.alike.Evenness;
import fairpareto.engine.alike.RankedSearch;
import fairpareto.engine.alike.SplitRules;
import fairpareto.engine.assign.GivenRows;
import fairpareto.engine.assign.MoveLog;
import fairpareto.engine.front.Archive;
import fairpareto.engine.front.FrontBuilder;
import fairpareto.engine.front.Outcome;
import fairpareto.engine.front.Solution;
import fairpareto.engine.front.StoredFront;
import fairpareto.engine.front.Task;
import fairpareto.engine.rows.Assignment;
import fairpareto.engine.rows.FixedCenters;
import fairpareto.engine.rows.FrontAnnealing;
import fairpareto.engine.rows.Quotas;
import fairpareto.engine.rows.RowConstraints;
import fairpareto.engine.run.Run;
import fairpareto.engine.structure.ClusterSizes;
import fairpareto.engine.structure.Facet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * A front whose points all keep the plan's constraints on rows. It is the front without them,
 * mended by moving and swapping rows. Constraints only add limits, so that front's bounds still
 * hold.
 */
final class ConstrainedFront {
  /** So many points of the front without constraints are mended. */
  private static final int MENDED = 32;

  /** The least part of the work, which a table of any size is worth. */
  private static final double LEAST_PART = 0.02;

  private final Problem problem;

  private final Outcome free;

  /** There the rows without a group may move too. */
  private final Task task;

  private final RowConstraints constraints;

  private final Run run;

  private final Archive<Solution> found = new Archive<>();

  private ConstrainedFront(
      Problem problem, Objective objective, Outcome free, RowConstraints constraints, Run run) {
    this.problem = problem;
    this.free = free;
    this.constraints = constraints;
    this.run = run;
    task = Task.of(problem, free.task().weights(), objective, free.task().sizes(), true, run);
  }

  /** Starts from the outcome without constraints. The costs must add up. */
  static StoredFront of(Problem problem, Objective objective, Outcome free, Plan plan, Run run) {
    ConstrainedFront front =
        new ConstrainedFront(problem, objective, free, plan.constraints(), run.limited());
    front.search(new Random(plan.seed()));
    return front.build(plan.maxPoints());
  }

  private void search(Random random) {
    ClusterSizes sizes = task.isCounted() ? task.sizes() : ClusterSizes.free(task.clusters());
    int[] even =
        new EvenSplit(Evenness.of(labelsByAttribute(), problem.rows(), sizes), sizes, constraints)
            .find(random, run);
    Assignment fairest = new Assignment(task, even.clone());
    fairest.offerTo(found);
    List<Archive.Entry<Solution>> points = Archive.thin(FrontBuilder.distinct(free), 8 * MENDED);
    MoveLog log = free.task().label(points, run);
    List<Archive.Entry<int[]>> starts = new ArrayList<>();
    for (int point = 0; point < points.size(); point++) {
      int[] labels = gathered(log.labels(point));
      starts.add(
          new Archive.Entry<>(
              0, point == 0 ? Double.POSITIVE_INFINITY : points.get(point).unfairness(), labels));
      if (constraints.areKeptBy(labels)) {
        new Assignment(task, labels).offerTo(found);
      }
    }
    if (task.clusters() > 1) {
      FrontAnnealing annealing =
          new FrontAnnealing(task, found, () -> new FixedCenters(task), constraints, run);
      double part = Math.max(LEAST_PART, FrontAnnealing.partFor(task)) / 2;
      List<Archive.Entry<int[]>> chosen =
          withLevelsThatPass(starts, task.unfairness(fairest.pattern()));
      if (free.task().given().isPresent()) {
        annealing.mendMoves(chosen, part, random);
        // The fairest points are those that users select, and the hardest to reach, so they get
        // long searches.
        if (found.size() > 0
            && task.isCounted()
            && found.cost(found.size() - 1) == fairest.cost()) {
          evenOutGiven(free.task().given().get(), random);
        } else {
          annealing.mendMoves(
              Stream.generate(
                      () ->
                          new Archive.Entry<>(
                              0,
                              found.unfairness(found.size() - 1),
                              starts.get(starts.size() - 1).item().clone()))
                  .limit(found.size() > 0 ? 4 : 0)
                  .toList(),
              part,
              random);
        }
      } else {
        annealing.mend(chosen, part, random);
        if (found.size() > 0) {
          annealing.search(part, random);
        }
      }
    }
    if (found.size() == 0) {
      throw constraints.notFound(even);
    }
  }

  /**
   * Nothing was found as fair as an even split that ignores the given clusters. The search of
   * classes holds each count to its quota, and so reaches such a level in far fewer moves.
   */
  private void evenOutGiven(GivenRows given, Random random) {
    int[] present = new int[task.clusters()];
    Arrays.stream(given.start()).forEach(cluster -> present[cluster]++);
    boolean mayStay =
        IntStream.range(0, present.length)
            .allMatch(
                cluster ->
                    present[cluster] >= task.sizes().least()[cluster]
                        && present[cluster] <= task.sizes().most()[cluster]);
    // Sizes that differ by little are taken to be meant as equal.
    boolean differ = NumberUtils.max(present) > NumberUtils.min(present) + 2;
    Quotas.Table even =
        Evenness.of(
            labelsByAttribute(),
            problem.rows(),
            mayStay && differ ? ClusterSizes.ofRows(present, present) : task.sizes());
    new Assignment(
            task,
            RankedSearch.find(
                new SplitRules(even, task.sizes(), constraints, given.present()), random, run))
        .offerTo(found);
  }

  /** Some of the starts, and several tries at each level that users ask for. */
  private List<Archive.Entry<int[]>> withLevelsThatPass(
      List<Archive.Entry<int[]>> starts, double ofEvenSplit) {
    List<Archive.Entry<int[]>> chosen = new ArrayList<>(Archive.thin(starts, MENDED / 2));
    double[] levels =
        ArrayUtils.addAll(
            task.structure().testLevels(task.floor()), ofEvenSplit, Double.POSITIVE_INFINITY);
    for (int index = 0; chosen.size() < MENDED; index++) {
      double level = levels[index % levels.length];
      Archive.Entry<int[]> start =
          starts.stream()
              .filter(entry -> entry.unfairness() <= level)
              .findFirst()
              .orElse(starts.get(starts.size() - 1));
      chosen.add(new Archive.Entry<>(0, level, start.item().clone()));
    }
    return chosen;
  }

  private int[][] labelsByAttribute() {
    int[][] ofGroup = new int[task.structure().attributes()][problem.groups()];
    Arrays.stream(ofGroup).forEach(labels -> Arrays.fill(labels, -1));
    int[] counts = new int[ofGroup.length];
    for (Facet facet : task.facets()) {
      int label = counts[facet.attribute()]++;
      Arrays.stream(facet.groups())
          .filter(group -> group < problem.groups())
          .forEach(group -> ofGroup[facet.attribute()][group] = label);
    }
    return Arrays.stream(ofGroup)
        .map(
            labelOfGroup ->
                IntStream.range(0, problem.rows())
                    .map(problem::groupOf)
                    .map(group -> group < 0 ? -1 : labelOfGroup[group])
                    .toArray())
        .toArray(int[][]::new);
  }

  /** Puts each block that is parted where it costs least, in place. */
  private int[] gathered(int[] labels) {
    for (int[] block : constraints.blocks().ofSeveral()) {
      if (Arrays.stream(block).anyMatch(row -> labels[row] != labels[block[0]])) {
        double[] costs =
            IntStream.range(0, task.clusters())
                .mapToDouble(
                    cluster ->
                        Arrays.stream(block)
                            .mapToDouble(row -> (double) task.rows().cost(row, cluster))
                            .sum())
                .toArray();
        Arrays.stream(block)
            .forEach(row -> labels[row] = ArrayUtils.indexOf(costs, NumberUtils.min(costs)));
      }
    }
    return labels;
  }

  /**
   * The solvers' own labelling would break the constraints, so the points keep the labels that were
   * found.
   */
  private StoredFront build(int maxPoints) {
    List<Archive.Entry<Solution>> all =
        Archive.undominated(
            found.entries().stream(),
            entry -> task.table().toCost((double) entry.cost()),
            Archive.Entry::unfairness,
            Archive.COST_NOISE);
    List<Archive.Entry<Solution>> kept = Archive.thin(all, maxPoints);
    // The two tasks count costs in units of their own.
    DoubleUnaryOperator units =
        bound ->
            Double.isInfinite(bound)
                ? bound
                : task.table().toUnits(free.task().table().toCost(bound));
    List<FrontBuilder.Proven> proven =
        FrontBuilder.proven(free, kept).stream()
            .map(
                point ->
                    new FrontBuilder.Proven(
                        point.entry(),
                        units.applyAsDouble(point.bound()),
                        units.applyAsDouble(point.fairerBound())))
            .toList();
    MoveLog moves = MoveLog.of(kept.stream().map(point -> point.item().labels()).toList(), run);
    return FrontBuilder.ofLabels(problem, task, proven, moves, false, all.size());
  }
}
