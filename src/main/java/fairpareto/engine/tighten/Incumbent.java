package fairpareto.engine.tighten;

import fairpareto.Pattern;
import fairpareto.engine.assign.Counts;
import fairpareto.engine.assign.GroupCosts;
import fairpareto.engine.assign.Placement;
import fairpareto.engine.front.Task;
import fairpareto.engine.run.Budget;
import fairpareto.engine.structure.Constraint;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The best assignment so far, improved by partition crossover (Whitley, Hains and Howe 2009). The
 * rows in which another assignment differs link the clusters into parts, and each part can be taken
 * over without the others. So a rounding that errs in one place still helps in another.
 */
final class Incumbent {
  private final Task task;
  private final Placement[] placements;
  private final Budget budget;

  /** By group and member. */
  private final int[][] labels;

  private final Counts counts;

  /** It starts as the placements are. */
  Incumbent(Task task, Placement[] placements, Budget budget) {
    this.task = task;
    this.placements = placements;
    this.budget = budget;
    labels = Arrays.stream(task.table().groupSizes()).mapToObj(int[]::new).toArray(int[][]::new);
    counts = task.newCounts();
    takeOver(any -> true);
  }

  Counts counts() {
    return counts;
  }

  /**
   * Takes over each part of the placements that has fewer unfair clusters, or as many and is
   * cheaper. Tells if there was one.
   */
  boolean cross(List<Constraint> constraints) {
    budget.charge(4L * task.table().groupedRows() + 20L * constraints.size());
    int clusters = task.clusters();
    Components parts = new Components(clusters);
    long[] savings = new long[clusters];
    Counts other = task.newCounts();
    for (int group = 0; group < labels.length; group++) {
      other.setGroup(group, placements[group].counts(), 0);
      GroupCosts costs = task.table().group(group);
      for (int member = 0; member < costs.size(); member++) {
        int from = labels[group][member];
        int to = placements[group].label(member);
        if (from != to) {
          savings[from] += costs.cost(member, from) - costs.cost(member, to);
          parts.join(from, to);
        }
      }
    }
    long[] saved = new long[clusters];
    int[] mended = new int[clusters];
    BitSet unfair = unfairClusters(counts, constraints);
    BitSet otherUnfair = unfairClusters(other, constraints);
    for (int cluster = 0; cluster < clusters; cluster++) {
      saved[parts.of(cluster)] += savings[cluster];
      mended[parts.of(cluster)] +=
          (unfair.get(cluster) ? 1 : 0) - (otherUnfair.get(cluster) ? 1 : 0);
    }
    IntPredicate better = part -> mended[part] > 0 || (mended[part] == 0 && saved[part] > 0);
    if (IntStream.range(0, clusters).noneMatch(better)) {
      return false;
    }
    takeOver(cluster -> better.test(parts.of(cluster)));
    return true;
  }

  private static BitSet unfairClusters(Pattern pattern, List<Constraint> constraints) {
    BitSet unfair = new BitSet();
    constraints.stream()
        .filter(each -> each.excess(pattern) > Constraint.ROUNDING)
        .forEach(each -> unfair.set(each.cluster()));
    return unfair;
  }

  private void takeOver(IntPredicate ofCluster) {
    for (int group = 0; group < labels.length; group++) {
      int[] perCluster = new int[task.clusters()];
      for (int member = 0; member < labels[group].length; member++) {
        int label = placements[group].label(member);
        labels[group][member] =
            label != labels[group][member] && ofCluster.test(label) ? label : labels[group][member];
        perCluster[labels[group][member]]++;
      }
      counts.setGroup(group, perCluster, 0);
    }
  }
}
