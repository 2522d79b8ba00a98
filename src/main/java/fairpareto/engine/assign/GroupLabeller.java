package fairpareto.engine.assign;

import fairpareto.engine.run.Budget;
import fairpareto.engine.run.Run;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/**
 * Walks one group's members from each point of a front to the next, and logs those that change. The
 * group after the last is that of the rows without one.
 */
final class GroupLabeller {
  private final CostTable table;
  private final int group;
  private final Budget budget;
  private final int[] labels;
  private final IntStream.Builder moved = IntStream.builder();
  private final IntStream.Builder movedTo = IntStream.builder();
  private int moves;
  private int[] centers = {};
  private @Nullable WithinRadius radius;
  private @Nullable Walker walker;

  /** Each member's cluster at the point being labelled, and those that may have changed. */
  private final int[] pending;

  private int[] candidates = new int[16];
  private int candidateCount;

  GroupLabeller(CostTable table, int group, Run run) {
    this.table = table;
    this.group = group;
    budget = run.unlimited("Assigning rows");
    labels = new int[costs(table, group).size()];
    pending = new int[labels.length];
  }

  static GroupCosts costs(CostTable table, int group) {
    return group < table.groups() ? table.group(group) : table.ungrouped();
  }

  /** The log names members, not rows. */
  MoveLog follow(List<Labeller.Target> targets) {
    int[] first = {};
    int[] ends = new int[targets.size()];
    for (int point = 0; point < ends.length; point++) {
      budget.charge(1);
      walkTo(targets.get(point));
      if (point == 0) {
        first = pending.clone();
        System.arraycopy(pending, 0, labels, 0, labels.length);
      }
      for (int index = 0; index < candidateCount; index++) {
        log(candidates[index]);
      }
      candidateCount = 0;
      ends[point] = moves;
    }
    return new MoveLog(first, ends, moved.build().toArray(), movedTo.build().toArray());
  }

  private void walkTo(Labeller.Target target) {
    if (!Arrays.equals(centers, target.centers())) {
      restart(target);
    } else if (radius != null) {
      radius.growTo(target.cost(), budget);
    }
    if (walker == null) {
      return;
    }
    int[] counts =
        Arrays.copyOfRange(
            target.cells(), group * table.clusters(), (group + 1) * table.clusters());
    int only = ArrayUtils.indexOf(counts, labels.length);
    if (only >= 0 && walker.loads()[only] < labels.length / 2) {
      // Walking there would take a step for most rows, and the answer is plain.
      IntStream.range(0, labels.length).forEach(member -> propose(member, only));
      centers = new int[0];
    } else {
      walker.moveTo(counts);
    }
  }

  private void restart(Labeller.Target target) {
    centers = target.centers();
    boolean unshared = Arrays.equals(centers, IntStream.range(0, centers.length).toArray());
    GroupCosts sums = costs(table.sums(), group);
    GroupCosts costs = unshared ? sums : sums.atCenters(centers);
    if (group == table.groups()) {
      IntStream.range(0, labels.length).forEach(member -> propose(member, costs.nearest(member)));
      return;
    }
    if (table.isRadius()) {
      radius = new WithinRadius(table.group(group).atCenters(centers), costs, target.cost());
    }
    Placement placement = radius != null ? radius.placement() : new Placement(costs);
    IntConsumer follow = member -> propose(member, placement.label(member));
    IntStream.range(0, labels.length).forEach(follow);
    placement.onMove(follow);
    walker = Walker.ofCounts(budget, placement);
  }

  private void propose(int member, int cluster) {
    pending[member] = cluster;
    if (candidateCount == candidates.length) {
      candidates = Arrays.copyOf(candidates, 2 * candidateCount);
    }
    candidates[candidateCount++] = member;
  }

  private void log(int member) {
    if (labels[member] != pending[member]) {
      labels[member] = pending[member];
      moved.add(member);
      movedTo.add(labels[member]);
      moves++;
    }
  }
}
