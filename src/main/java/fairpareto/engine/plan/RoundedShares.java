package fairpareto.engine.plan;

import fairpareto.engine.assign.BoxMinimiser;
import fairpareto.engine.assign.BoxedFlow;
import fairpareto.engine.assign.Placement;
import fairpareto.engine.front.Outcome;
import fairpareto.engine.front.Task;
import fairpareto.engine.run.Budget;
import fairpareto.engine.run.Run;
import java.util.Arrays;

/**
 * The cheapest clustering with the sizes of the cheapest point in which every count is less than a
 * row from the group's exact share. There is one for any sizes: the exact shares add up to whole
 * numbers by group and by cluster, so a flow can round them all.
 */
final class RoundedShares {
  private RoundedShares() {}

  static void offer(Outcome outcome, Run run) {
    Task task = outcome.task();
    int clusters = task.clusters();
    int judged = task.structure().judgedGroups() * clusters;
    double[] counts = Arrays.stream(outcome.archive().item(0).cells()).asDoubleStream().toArray();
    double[] sizes = task.sizesOf(Arrays.copyOf(counts, judged));
    double rows = Arrays.stream(sizes).sum();
    for (int cell = 0; cell < judged; cell++) {
      counts[cell] = task.groupWeights()[cell / clusters] * sizes[cell % clusters] / rows;
    }
    Budget budget = run.unlimited("Reaching the fair end");
    Placement[] placements = Placement.ofGroups(task.table().sums(), run);
    BoxedFlow.round(placements, counts, budget);
    task.offer(
        outcome.archive(),
        Arrays.stream(placements)
            .flatMapToInt(placement -> Arrays.stream(placement.counts()))
            .toArray(),
        BoxMinimiser.ofGroups(task.table(), budget));
  }
}
