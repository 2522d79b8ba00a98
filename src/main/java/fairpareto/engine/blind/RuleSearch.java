package fairpareto.engine.blind;

import fairpareto.engine.centers.CenteredFront;
import fairpareto.engine.centers.Norm;
import fairpareto.engine.centers.RuleFront;
import fairpareto.engine.front.Task;
import fairpareto.engine.moving.CenterProblem;
import fairpareto.engine.moving.CenterSearch;
import fairpareto.engine.moving.Ladder;
import fairpareto.engine.plan.Conflict;
import fairpareto.engine.plan.Planner;
import fairpareto.engine.relax.Relaxation;
import fairpareto.engine.run.Require;
import fairpareto.engine.run.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * Finds the front of linear rules. {@link RuleExploration} proposes rules on a sample. Each is
 * improved on all rows, and then the best at some levels are followed along the front ({@link
 * Walk}). The passes are counted, so time grows no faster than the rows.
 */
public final class RuleSearch {
  private static final int SAMPLE = 6000;

  // Each round starts so many walks between the two ends, and one from each end. They take so many
  // strides to each side, of which the front has so many.
  private static final int ROUNDS = 5;
  private static final int WALKS = 3;
  private static final int STRIDES_PER_SIDE = 5;
  private static final int STRIDES = 24;

  /** Many clusters try for the fairest level in only so many rounds, as each try takes long. */
  private static final int FLOOR_ROUNDS = 2;

  /** The search for centers to start from gets this part of the effort that it has alone. */
  private static final double CENTERS_EFFORT = 0.3;

  // The fair end of many clusters is sought with so many, and this part of the effort.
  private static final int FEW_CLUSTERS = 12;
  private static final double FEW_EFFORT = 0.25;

  private final Task task;
  private final Design rows;
  private final Design all;

  private final RuleArchive archive;
  private final Partition scratch;
  private RuleLimits limits;

  private RuleSearch(CenterProblem job, Task task) {
    this.task = task;
    rows =
        new Design(
            new Basis(job.space().rows(), (Norm) job.space().metric()),
            job.space().rows(),
            task.groupsOf(job.groupOfRow()),
            task.groups());
    all = rows.merged();
    limits = new RuleLimits(new Ladder(job, task), task);
    archive = new RuleArchive(task);
    scratch = new Partition(all, task.clusters());
  }

  /**
   * Searches for the front of rules.
   *
   * @param centers those of plain k-means
   * @param ordinary the front that reads the group, to be kept beside this one
   */
  public static RuleFront solve(
      CenterProblem job, double[][] centers, CenteredFront.Curve ordinary, Run run) {
    Task task = Planner.task(job.problemAt(centers, run), job.objective(), job.plan(), run);
    Require.that(
        task.structure().limitsShares(), Conflict.BLIND_NEEDS_SHARES, job.objective().name());
    RuleSearch search = new RuleSearch(job, task);
    CenterProblem next = job;
    for (Run pass : run.limited().passes()) {
      search.search(next, centers, pass);
      next = next.reseeded();
    }
    return new RuleFrontBuilder(job, search.task, search.rows, run)
        .build(search.archive.rules(), centers, ordinary);
  }

  private void search(CenterProblem job, double[][] centers, Run run) {
    double[] plain = all.basis.nearestCenter(centers);
    // One cluster is always fair.
    offer(IntStream.range(0, plain.length).mapToDouble(index -> index == 0 ? 1 : 0).toArray());
    offer(plain);
    double top = levelOf(plain);
    Design sample =
        all.size() < 1.5 * SAMPLE
            ? all
            : all.sample(scratch.labels, centers.length, SAMPLE, job.random());
    List<Consumer<Walk>> first =
        new ArrayList<>(
            List.of(
                walk ->
                    walk.followFront(
                        plain, top, (top - limits.floor()) / STRIDES, STRIDES_PER_SIDE)));
    double[] levels = limits.ladder().levels(RuleExploration.LEVELS, top);
    List<List<Descent.Result>> starts = starts(job, centers, run);
    scratch.follow(starts.get(0).get(0).rule());
    // Among many clusters, some tiny one would always be stuck unfair.
    limits = task.clusters() > Relaxation.MANY_CLUSTERS ? limits : limits.allowing(scratch);
    List<List<Descent.Result>> best =
        RuleExploration.loop()
            .search(
                Collections.nCopies(levels.length, List.of()),
                index -> starts.get(Math.min(starts.size() - 1, Math.max(0, index - 1))),
                RuleExploration.ROUNDS,
                (index, round) ->
                    new RuleExploration(
                        sample, limits, levels[index], round, job.random(index, round), run),
                run);
    for (int index = 0; index < levels.length; index++) {
      double level = levels[index];
      best.get(index).forEach(result -> first.add(walk -> walk.settle(result.rule(), level)));
    }
    take(job, 0, first, run);
    for (int round = 1;
        round
                <= Math.ceil(
                    ROUNDS * Math.sqrt(run.effort() * all.partOfWork()) * Ladder.partOfWork(task))
            && !archive.rules().isEmpty();
        round++) {
      take(job, round, walks(round, run.effort()), run);
    }
    if (mayCloseClusters() && levelOf(bestAt(limits.floor())) > limits.floor()) {
      searchWithFewer(job, centers, run);
    }
  }

  /** Among many clusters one always stays unfair, so the fair end is sought with fewer. */
  private boolean mayCloseClusters() {
    return task.clusters() > Relaxation.MANY_CLUSTERS && task.sizes().isFree();
  }

  private void searchWithFewer(CenterProblem job, double[][] centers, Run run) {
    double[][] few = Arrays.copyOf(centers, FEW_CLUSTERS);
    RuleSearch fewer =
        new RuleSearch(
            job, Planner.task(job.problemAt(few, run), job.objective(), job.plan(), run));
    fewer.search(job, few, run.withEffort(FEW_EFFORT * run.effort()));
    for (double[] rule : fewer.archive.rules()) {
      // The other clusters score as the first does, less a little.
      double[] padded = new double[rule.length / few.length * centers.length];
      Arrays.setAll(
          padded,
          index -> {
            int cluster = index % centers.length;
            return rule[index / centers.length * few.length + (cluster < few.length ? cluster : 0)]
                - (cluster >= few.length && index == cluster
                    ? NumberUtils.max(rule) - NumberUtils.min(rule)
                    : 0);
          });
      offer(padded);
    }
  }

  private void offer(double[] rule) {
    scratch.follow(rule);
    archive.offer(scratch, () -> rule);
  }

  /**
   * For some levels, least fair first: the nearest-center rules of the centers that do best there
   * when the group is read.
   */
  private List<List<Descent.Result>> starts(CenterProblem job, double[][] centers, Run run) {
    return CenterSearch.explore(
            job,
            task,
            centers,
            run.withEffort(CENTERS_EFFORT * run.effort() * Math.sqrt(all.partOfWork())))
        .stream()
        .map(
            sets ->
                Stream.concat(sets.stream(), Stream.<double[][]>of(centers))
                    .map(
                        start ->
                            new Descent.Result(
                                all.basis.nearestCenter(start), Double.POSITIVE_INFINITY))
                    .toList())
        .toList();
  }

  private List<Consumer<Walk>> walks(int round, double effort) {
    double floor = limits.floor();
    double span = levelOf(archive.rules().get(0)) - floor;
    double shift = round * 0.618 % 1;
    List<Consumer<Walk>> walks = new ArrayList<>();
    DoubleStream.concat(
            IntStream.range(0, WALKS).mapToDouble(walk -> floor + (walk + shift) / WALKS * span),
            DoubleStream.of(floor, Ladder.FREE))
        .distinct()
        .forEach(
            level -> {
              double[] rule = bestAt(level + span / STRIDES / 4);
              walks.add(
                  walk ->
                      walk.followFront(
                          rule, level, span / STRIDES, span > 0 ? STRIDES_PER_SIDE : 0));
            });
    double[] fairest = bestAt(floor);
    if (task.measuresViolation()
        && levelOf(fairest) > floor
        && (task.clusters() <= Relaxation.MANY_CLUSTERS
            || round <= Math.ceil(FLOOR_ROUNDS * Math.sqrt(effort)))) {
      walks.add(walk -> walk.reachFloor(fairest));
    }
    return walks;
  }

  private double levelOf(double[] rule) {
    scratch.follow(rule);
    return Math.max(limits.floor(), limits.levelOf(scratch));
  }

  /**
   * About the cheapest rule within the level, or else the fairest. That with one cluster leads
   * nowhere, and one that has lost many of many would draw all walks away from the cheaper rules.
   */
  private double[] bestAt(double level) {
    List<double[]> entries = archive.rules();
    int leastUsed = mayCloseClusters() ? task.clusters() * 3 / 4 : 2;
    int to = entries.size() - 1;
    while (to > 0 && usedClusters(entries.get(to)) < leastUsed) {
      to--;
    }
    int from = 0;
    while (from < to) {
      int middle = (from + to) >>> 1;
      if (levelOf(entries.get(middle)) > level) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return entries.get(from);
  }

  private long usedClusters(double[] rule) {
    scratch.follow(rule);
    return Arrays.stream(scratch.sums).filter(sums -> sums[0] > 0).count();
  }

  /** Walks do not learn from each other, so threads cannot change the result. */
  private void take(CenterProblem job, int round, List<Consumer<Walk>> walks, Run run) {
    run.map(
            walks.size(),
            index ->
                new Walk(task, all, limits, job.random(-1, round, index), run)
                    .take(walks.get(index)))
        .forEach(archive::addAll);
  }
}
