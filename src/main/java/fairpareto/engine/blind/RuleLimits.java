package fairpareto.engine.blind;

import fairpareto.engine.assign.Counts;
import fairpareto.engine.front.Task;
import fairpareto.engine.moving.Ladder;
import java.util.Arrays;
import java.util.List;

/**
 * The limits under which rules are sought at each level of unfairness.
 *
 * @param leastSize shrinking a cluster to nothing would meet any level, so each must keep some rows
 */
record RuleLimits(Ladder ladder, Task task, int leastSize) {
  private static final int USUAL_LEAST = 20;

  RuleLimits(Ladder ladder, Task task) {
    this(ladder, task, (int) Math.min(USUAL_LEAST, task.totalWeight() / task.clusters() / 4));
  }

  /**
   * With room for this partition's smallest cluster: a few outliers are often fair by themselves,
   * and expensive in any other.
   */
  RuleLimits allowing(Partition partition) {
    double smallest =
        Arrays.stream(partition.sums)
            .mapToDouble(sums -> sums[0])
            .filter(size -> size >= 1)
            .min()
            .orElse(leastSize);
    return new RuleLimits(ladder, task, (int) Math.min(leastSize, smallest));
  }

  double floor() {
    return ladder.floor();
  }

  double levelOf(Partition partition) {
    return ladder.levelOf(partition.fill(Counts.withoutRows(task.clusters(), task.groupWeights())));
  }

  List<CountLimit> at(double level) {
    return ladder.constraintsAt(level, level == Ladder.FREE ? 1 : leastSize).stream()
        .map(constraint -> CountLimit.of(constraint, task.groups()))
        .toList();
  }
}
