package fairpareto.engine.plan;

import fairpareto.engine.assign.BoxedFlow;
import fairpareto.engine.assign.Counts;
import fairpareto.engine.assign.Placement;
import fairpareto.engine.assign.Walker;
import fairpareto.engine.front.Archive;
import fairpareto.engine.front.FrontBuilder;
import fairpareto.engine.front.Outcome;
import fairpareto.engine.front.Solution;
import fairpareto.engine.front.Task;
import fairpareto.engine.relax.DualSolver;
import fairpareto.engine.relax.Relaxation;
import fairpareto.engine.run.Budget;
import fairpareto.engine.run.Run;
import fairpareto.engine.structure.Bands;
import fairpareto.engine.structure.Structure;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Improves the points of many small clusters, by a walk among their sizes.
 *
 * <p>Once each cluster's size is held to a short range, a level is a range for each of its counts,
 * and the cheapest assignment is a flow. Each step draws such ranges around the present counts, and
 * solves that flow with small random tolls, which carry it across ties and out of local optima.
 */
final class SizeWalk {
  /** Two or three seconds' worth. */
  private static final double WORK = 2.4e9;

  /** The levels at which a verdict changes get so many times the work of another. */
  private static final int TEST_SHARES = 6;

  private static final int LEVELS = 10;

  /** The largest toll, in usual costs of moving a row. Most steps have far smaller ones. */
  private static final double TOLL = 0.4;

  private final Task task;
  private final Archive<Solution> archive;
  private final Budget budget;
  private final Placement[] placements;
  private final Counts counts;
  private final double margin;
  private final Random random = new Random(0);

  private SizeWalk(Outcome outcome, Run run) {
    task = outcome.task();
    archive = outcome.archive();
    budget = run.limited().budget("Searching", WORK);
    placements = Placement.ofGroups(task.table(), run);
    counts = task.newCounts();
    margin = new DualSolver(task, budget).margin();
  }

  static boolean suits(Task task) {
    Structure structure = task.structure();
    return Relaxation.isCoarse(task)
        && !task.table().isRadius()
        && task.window().isWhole()
        && structure.sweepsByLevel()
        && structure.attributes() == 1
        && structure.bands(0).filter(Bands::bySize).isPresent();
  }

  /** The fairest level comes first, as each walk can start from the end of the one before. */
  static void improve(Outcome outcome, Run run) {
    SizeWalk walk = new SizeWalk(outcome, run);
    Task task = outcome.task();
    double[] tests = task.structure().testLevels(task.floor());
    double[] levels =
        Stream.of(
                Arrays.stream(tests),
                wholeRows(outcome),
                Archive.thin(FrontBuilder.distinct(outcome), LEVELS).stream()
                    .skip(1)
                    .mapToDouble(Archive.Entry::unfairness))
            .flatMapToDouble(some -> some)
            .filter(outcome::reaches)
            .sorted()
            .distinct()
            .toArray();
    double share = walk.budget.remaining() / (levels.length + TEST_SHARES);
    for (double level : levels) {
      walk.at(level, share * (ArrayUtils.contains(tests, level) ? TEST_SHARES : 1));
    }
  }

  /** Where a level is a number of rows, users ask for whole ones. */
  private static DoubleStream wholeRows(Outcome outcome) {
    return IntStream.rangeClosed(2, outcome.task().structure().isInRows() ? LEVELS : 0)
        .asDoubleStream()
        .filter(level -> level < outcome.archive().unfairness(0));
  }

  private void at(double level, double work) {
    Bands bands = task.structure().bands(level).orElseThrow();
    budget.attempt(
        work,
        () -> {
          Walker.moveEach(
              Walker.ofEach(budget, placements),
              archive.item(archive.firstAsFairAs(level)).cells());
          BoxedFlow flow = new BoxedFlow(placements, budget);
          while (true) {
            task.offer(archive, placements, counts);
            int[][] ranges = rangesAround(bands);
            double toll = margin * TOLL * StrictMath.pow(0.1 + 0.9 * random.nextDouble(), 2);
            flow.resolve(
                ranges[0],
                ranges[1],
                random.doubles(ranges[0].length, -toll, toll).mapToLong(Math::round).toArray());
          }
        });
  }

  /** The least and the most of each cell, and then of each cluster's size. */
  private int[][] rangesAround(Bands bands) {
    int clusters = task.clusters();
    int cells = clusters * task.groups();
    int[][] ranges = new int[2][cells + clusters];
    budget.charge(40L * cells);
    for (int cluster = 0; cluster < clusters; cluster++) {
      int smallest = counts.clusterSize(cluster);
      int largest = smallest;
      for (int widening = random.nextInt(4); widening > 0; widening--) {
        boolean up = random.nextBoolean();
        if (admits(bands, cluster, smallest - (up ? 0 : 1), largest + (up ? 1 : 0))) {
          smallest -= up ? 0 : 1;
          largest += up ? 1 : 0;
        }
      }
      ranges[0][cells + cluster] = smallest;
      ranges[1][cells + cluster] = largest;
      for (int group = 0; group < task.groups(); group++) {
        ranges[0][group * clusters + cluster] =
            Math.min(counts.count(cluster, group), bands.fewest(group, largest));
        ranges[1][group * clusters + cluster] =
            Math.max(counts.count(cluster, group), bands.most(group, smallest));
      }
    }
    return ranges;
  }

  /** Whether the cluster's present counts are within the bands at every size of the range. */
  private boolean admits(Bands bands, int cluster, int smallest, int largest) {
    boolean admits =
        smallest >= task.sizes().least()[cluster] && largest <= task.sizes().most()[cluster];
    for (int group = 0; admits && group < task.groups(); group++) {
      admits =
          counts.count(cluster, group) >= bands.fewest(group, largest)
              && counts.count(cluster, group) <= bands.most(group, smallest);
    }
    return admits;
  }
}
