package fairpareto.engine.exact;

import fairpareto.engine.assign.BoxedFlow;
import fairpareto.engine.assign.Counts;
import fairpareto.engine.assign.Placement;
import fairpareto.engine.bound.Levels;
import fairpareto.engine.front.Archive;
import fairpareto.engine.front.Gaps;
import fairpareto.engine.front.Outcome;
import fairpareto.engine.front.Solution;
import fairpareto.engine.front.Task;
import fairpareto.engine.run.Budget;
import fairpareto.engine.run.Run;
import fairpareto.engine.structure.Bands;
import fairpareto.engine.structure.CellLimit;
import fairpareto.engine.structure.ClusterSizes;
import fairpareto.engine.structure.Facet;
import fairpareto.engine.structure.ShareTolerance;
import fairpareto.engine.structure.Structure;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The front where size limits leave each cluster one size, or two. With its size known, a level is
 * a range for each of a cluster's counts, and the cheapest assignment is a flow. So it narrows the
 * ranges step by step, from the cheapest point to the fairest.
 *
 * <p>That is exact where sizes are fixed and one level describes the objective. Otherwise the
 * clusters keep the sizes of the cheapest point, and a second walk, with ranges that hold for
 * either size, gives bounds.
 */
public final class FixedSizeSolver {
  /** Enough to shut out the level just reached, as ranges err on the wide side. */
  private static final double STEP = 4 * CellLimit.SLACK;

  private final Task task;
  private final ClusterSizes sizes;
  private final Budget budget;
  private final int clusters;

  /** Whether the objective's own limits are ranges of each group's share. */
  private final boolean described;

  private FixedSizeSolver(Task task, Run run) {
    this.task = task;
    sizes = task.sizes().sharing(task.table().groupedRows());
    budget = run.unlimited("Following the flow");
    clusters = task.clusters();
    Structure structure = task.structure();
    described =
        structure.limitsShares()
            && structure.attributes() == 1
            && structure.bands(0).filter(Bands::bySize).isPresent();
  }

  public static boolean suits(Task task) {
    return task.isCounted()
        && !task.table().isRadius()
        && !task.sizes().isFree()
        && task.sizes().sharing(task.table().groupedRows()).play() <= 1;
  }

  public static void improve(Outcome outcome, Run run) {
    FixedSizeSolver solver = new FixedSizeSolver(outcome.task(), run);
    solver.findPoints(outcome.archive());
    if (solver.described && solver.sizes.play() == 0 && !outcome.task().structure().addsUp()) {
      outcome.proveExact(outcome.archive());
    } else if (solver.described) {
      solver.prove(outcome);
    }
  }

  private void findPoints(Archive<Solution> archive) {
    Placement[] placements = Placement.ofGroups(task.table(), budget.run());
    BoxedFlow flow = new BoxedFlow(placements, budget);
    Counts counts = task.newCounts();
    Levels levels = new Levels(task);
    double[] shares =
        Arrays.stream(task.table().groupSizes())
            .mapToDouble(size -> (double) size / task.table().groupedRows())
            .toArray();
    // For other objectives, shares near those of the whole data are a guide.
    ShareTolerance guide = new ShareTolerance(shares, shares);
    boolean found = narrow(flow, sizes, bands(guide, 1));
    double wanted = Double.POSITIVE_INFINITY;
    double step = STEP;
    while (found) {
      task.offer(archive, placements, counts);
      int[] clusterSizes = IntStream.range(0, clusters).map(counts::clusterSize).toArray();
      double level =
          described
              ? levels.levelOf(counts)
              : IntStream.range(0, counts.cells().length)
                  .mapToDouble(
                      cell ->
                          guide.violation(
                              cell / clusters, counts.cells()[cell], clusterSizes[cell % clusters]))
                  .max()
                  .orElseThrow();
      // Where rounding swallowed the last step, a longer one follows.
      step = level > wanted ? 2 * step : STEP;
      wanted = Math.min(wanted, level) - step;
      found =
          wanted > (described ? levels.floor() : 0) - step / 2
              && narrow(
                  flow,
                  ClusterSizes.ofRows(clusterSizes, clusterSizes),
                  described ? task.structure().bands(wanted).orElseThrow() : bands(guide, wanted));
    }
  }

  private Bands bands(ShareTolerance guide, double level) {
    return guide
        .bands(IntStream.range(0, task.groups()).mapToObj(Facet::of).toList(), level)
        .orElseThrow();
  }

  private void prove(Outcome outcome) {
    Placement[] placements = Placement.ofGroups(task.table(), budget.run());
    BoxedFlow flow = new BoxedFlow(placements, budget);
    for (Archive.Entry<Solution> entry : outcome.archive().entries()) {
      for (double level :
          new double[] {entry.unfairness(), entry.unfairness() - Gaps.JUST_FAIRER}) {
        if (!narrow(flow, sizes, task.structure().bands(level).orElseThrow())) {
          outcome.prove(level, Double.POSITIVE_INFINITY);
          return;
        }
        outcome.prove(
            level,
            (double)
                (task.fixedCost() + Arrays.stream(placements).mapToLong(Placement::cost).sum()));
      }
    }
  }

  private boolean narrow(BoxedFlow flow, ClusterSizes allowed, Bands bands) {
    IntStream least =
        IntStream.range(0, clusters * task.groups())
            .map(cell -> bands.fewest(cell / clusters, allowed.least()[cell % clusters]));
    IntStream most =
        IntStream.range(0, clusters * task.groups())
            .map(cell -> bands.most(cell / clusters, allowed.most()[cell % clusters]));
    return flow.narrow(
        IntStream.concat(least, Arrays.stream(allowed.least())).toArray(),
        IntStream.concat(most, Arrays.stream(allowed.most())).toArray());
  }
}
