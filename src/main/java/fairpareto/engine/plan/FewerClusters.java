package fairpareto.engine.plan;

import fairpareto.engine.assign.CostTable;
import fairpareto.engine.assign.GroupCosts;
import fairpareto.engine.front.Archive;
import fairpareto.engine.front.Gaps;
import fairpareto.engine.front.Outcome;
import fairpareto.engine.front.Solution;
import fairpareto.engine.front.Task;
import fairpareto.engine.run.Run;
import fairpareto.engine.tighten.Tightening;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * Points that leave most centers unused. A group of a dozen rows cannot be fair in fifty clusters,
 * and fractions of rows do not show which centers to close. So this picks a few centers greedily,
 * and solves for those alone.
 */
final class FewerClusters {

  /** It is worth a try where a gap is wider than this. */
  private static final double WIDE = 0.1;

  /**
   * Each set of centers is larger than the last by this factor, and gets this part of the effort.
   */
  private static final double GROWTH = 1.45;

  private static final double EFFORT = 0.15;
  private static final int LEAST_OPEN = 4;
  private static final int MOST_OPEN = 20;

  private FewerClusters() {}

  static boolean mayHelp(Outcome outcome) {
    Task task = outcome.task();
    return task.clusters() >= Tightening.BEYOND_BRANCHING
        && task.structure().isMergeable()
        && task.sizes().mayAllBeEmpty()
        && task.sizes().areAlike()
        && task.window().isWhole()
        && new Gaps(outcome).widestBetween() > WIDE;
  }

  static void improve(Outcome outcome, Run run, BiConsumer<Outcome, Run> solver) {
    Task task = outcome.task();
    int most = Math.min(MOST_OPEN, task.clusters() * 2 / 3);
    int[] order = greedyOrder(task.table(), most, run);
    int rarest = NumberUtils.min(task.byFacet(task.table().groupSizes()));
    List<int[]> sets =
        DoubleStream.iterate(LEAST_OPEN, open -> open <= most, open -> open * GROWTH)
            .mapToInt(open -> (int) Math.round(open))
            // The most clusters that can each have a row of the rarest group are worth a try of
            // their own.
            .map(open -> open <= rarest && rarest < open * GROWTH && rarest <= most ? rarest : open)
            .distinct()
            .mapToObj(open -> improveBySwaps(task.table(), Arrays.copyOf(order, open), run))
            .toList();

    run.map(sets.size(), index -> solve(task, sets.get(index), run.part(EFFORT), solver))
        .forEach(found -> outcome.archive().addAll(found.entries()));
  }

  /** Each center saves most beside those before it. */
  private static int[] greedyOrder(CostTable table, int count, Run run) {
    int[] chosen = {};
    while (chosen.length < count) {
      chosen = withBestAdded(table, chosen, run);
    }
    return chosen;
  }

  /** One pass, in which each center gives way to the one that would save most in its place. */
  private static int[] improveBySwaps(CostTable table, int[] start, Run run) {
    int[] chosen = start;
    for (int turn = 0; turn < start.length; turn++) {
      chosen = withBestAdded(table, ArrayUtils.remove(chosen, 0), run);
    }
    return chosen;
  }

  private static int[] withBestAdded(CostTable table, int[] before, Run run) {
    run.checkpoint("Choosing centers to keep");
    long[] costs = new long[table.clusters()];
    for (int group = 0; group < table.groups(); group++) {
      GroupCosts groupCosts = table.sums().group(group);
      for (int member = 0; member < groupCosts.size(); member++) {
        long least = Long.MAX_VALUE;
        for (int center : before) {
          least = Math.min(least, groupCosts.cost(member, center));
        }
        for (int center = 0; center < costs.length; center++) {
          costs[center] += Math.min(least, groupCosts.cost(member, center));
        }
      }
    }
    Arrays.stream(before).forEach(center -> costs[center] = Long.MAX_VALUE);
    return ArrayUtils.add(before, ArrayUtils.indexOf(costs, NumberUtils.min(costs)));
  }

  private static Archive<Solution> solve(
      Task task, int[] open, Run run, BiConsumer<Outcome, Run> solver) {
    Archive<Solution> found = new Archive<>();
    Task few = task.on(task.table().atCenters(open));
    Outcome outcome = new Outcome(few);
    if (few.solvable()) {
      solver.accept(outcome, run);
    }
    for (Archive.Entry<Solution> entry : outcome.archive().entries()) {
      int[] cells = new int[task.groups() * task.clusters()];
      for (int cell = 0; cell < entry.item().cells().length; cell++) {
        cells[cell / open.length * task.clusters() + open[cell % open.length]] =
            entry.item().cells()[cell];
      }
      task.offer(found, task.countsOf(cells), entry.cost() - few.fixedCost());
    }
    return found;
  }
}
