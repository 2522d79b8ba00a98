package fairpareto.engine.blind;

import fairpareto.engine.assign.Counts;
import fairpareto.engine.front.Archive;
import fairpareto.engine.front.Task;
import java.util.List;
import java.util.function.Supplier;

/**
 * Judges partitions of all rows for an archive of rules. Its units are parts of the design's base
 * cost.
 */
final class RuleArchive {
  private final Task task;
  private final Counts scratch;
  private final Archive<double[]> rules = new Archive<>();

  RuleArchive(Task task) {
    this.task = task;
    scratch = Counts.withoutRows(task.clusters(), task.groupWeights());
  }

  /** The supplier gives no rule where it has none for the partition. */
  void offer(Partition partition, Supplier<double[]> rule) {
    if (task.sizes().admits(partition.fill(scratch))) {
      long cost = (long) (partition.cost() / partition.design.baseCost * 0x1p52);
      double unfairness = task.unfairness(scratch);
      double[] weights = rules.accepts(cost, unfairness) ? rule.get() : new double[0];
      if (weights.length > 0) {
        rules.offer(cost, unfairness, weights);
      }
    }
  }

  void addAll(RuleArchive other) {
    rules.addAll(other.rules.entries());
  }

  /** Cheapest first. */
  List<double[]> rules() {
    return rules.entries().stream().map(Archive.Entry::item).toList();
  }
}
