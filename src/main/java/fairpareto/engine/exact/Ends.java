package fairpareto.engine.exact;

import fairpareto.engine.assign.BoxMinimiser;
import fairpareto.engine.assign.CostTable;
import fairpareto.engine.assign.Counts;
import fairpareto.engine.assign.Placement;
import fairpareto.engine.assign.RowCosts;
import fairpareto.engine.assign.Walker;
import fairpareto.engine.front.Outcome;
import fairpareto.engine.front.Task;
import fairpareto.engine.rows.Assignment;
import fairpareto.engine.run.Budget;
import fairpareto.engine.run.Run;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.math.NumberUtils;

/** The points that every search starts from, whatever its budget. */
public final class Ends {
  private static final String STAGE = "Finding the cheapest clustering";

  private Ends() {}

  /** Offers the cheapest assignment, and each way to put all rows in one cluster. */
  public static void offer(Outcome outcome, Run run) {
    if (outcome.task().isCounted()) {
      offerCheapest(outcome, run);
      Task task = outcome.task();
      List<Long> allIn =
          run.map(
              task.clusters(),
              cluster -> {
                run.checkpoint(STAGE);
                return task.table().groupedCostWithin(cluster);
              });
      for (int cluster = 0; cluster < task.clusters(); cluster++) {
        task.offer(outcome.archive(), task.allIn(cluster), allIn.get(cluster));
      }
    } else {
      offerWeighted(outcome, run);
    }
  }

  /** For counted rows. */
  public static void offerCheapest(Outcome outcome, Run run) {
    Task task = outcome.task();
    CostTable table = task.table();
    Counts counts = task.newCounts();
    List<int[]> nearest =
        run.map(task.groups(), group -> table.sums().group(group).nearestCounts());
    for (int group = 0; group < task.groups(); group++) {
      counts.setGroup(group, nearest.get(group), 0);
    }
    long cost =
        task.sizes().admits(counts)
            ? table.groupedCostWithin(IntStream.range(0, task.clusters()).toArray())
            : meetSizeLimits(task, counts, run.unlimited(STAGE));
    task.offer(outcome.archive(), counts, cost);
    // The least total distance within size limits need not have the least radius.
    if (!table.isRadius()) {
      outcome.prove(Double.POSITIVE_INFINITY, (double) (task.fixedCost() + cost));
    }
  }

  /** Sets the counts to those with the least total cost, and returns what they cost. */
  private static long meetSizeLimits(Task task, Counts counts, Budget budget) {
    Placement[] placements = Placement.ofGroups(task.table().sums(), budget.run());
    Walker.ofCounts(budget, placements)
        .minimise(task.sizes().least(), task.sizes().most(), new long[task.clusters()]);
    for (int group = 0; group < placements.length; group++) {
      counts.setGroup(group, placements[group].counts(), 0);
    }
    return task.table().isRadius()
        ? task.costOf(counts.cells(), BoxMinimiser.ofGroups(task.table(), budget))
        : Arrays.stream(placements).mapToLong(Placement::cost).sum();
  }

  /**
   * Within size limits, the cheapest is a packing problem. Each row in turn goes where most is
   * lacking, which meets equal sizes.
   */
  private static void offerWeighted(Outcome outcome, Run run) {
    Task task = outcome.task();
    offer(outcome, row -> task.rows().nearest()[row]);
    for (int cluster = 0; cluster < task.clusters(); cluster++) {
      run.checkpoint(STAGE);
      int target = cluster;
      offer(outcome, row -> target);
    }
    if (!task.sizes().isFree()) {
      double[] lacking = task.sizes().spread(task.totalWeight(), task.weights().relativeHeaviest());
      offer(
          outcome,
          row -> {
            int cluster = ArrayUtils.indexOf(lacking, NumberUtils.max(lacking));
            lacking[cluster] -= task.rows().weight(row);
            return cluster;
          });
    }
  }

  private static void offer(Outcome outcome, IntUnaryOperator ofRow) {
    RowCosts rows = outcome.task().rows();
    int[] labels = rows.nearest().clone();
    for (int row : rows.movable()) {
      labels[row] = ofRow.applyAsInt(row);
    }
    new Assignment(outcome.task(), labels).offerTo(outcome.archive());
  }
}
