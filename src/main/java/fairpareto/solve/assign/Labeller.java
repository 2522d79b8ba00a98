package fairpareto.solve.assign;

import fairpareto.solve.run.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Turns a front's patterns into labels, one point after another, and logs the changes. */
public final class Labeller {
  private final CostTable table;
  private final Budget budget;
  private final int[] labels;
  private final IntStream.Builder ends = IntStream.builder();
  private final IntStream.Builder movedRows = IntStream.builder();
  private final IntStream.Builder movedTo = IntStream.builder();
  private int moves;
  private int[] firstLabels = {};
  private int[] centers = {};
  private final List<WithinRadius> radii = new ArrayList<>();
  private Walker[] walkers = {};

  /** Each row's cluster at the point being labelled, and the rows that may have changed. */
  private final int[] pending;

  private int[] candidates = new int[16];
  private int candidateCount;

  public Labeller(CostTable table, Budget budget) {
    this.table = table;
    this.budget = budget;
    labels = new int[table.groupedRows() + table.ungrouped().size()];
    pending = new int[labels.length];
  }

  /**
   * Labels the next point, which costs more than the last: the cheapest assignment with these
   * counts at these centers.
   */
  public void next(int[] cells, int[] pointCenters, long cost) {
    if (Arrays.equals(centers, pointCenters)) {
      radii.forEach(group -> group.growTo(cost, budget));
    } else {
      restart(pointCenters, cost);
    }
    int clusters = table.clusters();
    boolean inStep = true;
    for (int group = 0; group < walkers.length; group++) {
      int[] counts = Arrays.copyOfRange(cells, group * clusters, (group + 1) * clusters);
      int[] rows = table.group(group).rows();
      int only =
          IntStream.range(0, clusters).filter(i -> counts[i] == rows.length).findAny().orElse(-1);
      if (only >= 0 && walkers[group].loads()[only] < rows.length / 2) {
        // Walking there would take a step for most rows, and the answer is plain.
        Arrays.stream(rows).forEach(row -> propose(row, only));
        inStep = false;
      } else {
        walkers[group].moveTo(counts);
      }
    }
    logChanges();
    if (!inStep) {
      centers = new int[0];
    }
  }

  private void restart(int[] pointCenters, long radius) {
    centers = pointCenters;
    radii.clear();
    walkers = new Walker[table.groups()];
    boolean own = Arrays.equals(centers, IntStream.range(0, centers.length).toArray());
    CostTable chosen = own ? table : table.atCenters(centers);
    for (int group = 0; group < walkers.length; group++) {
      GroupCosts costs = chosen.group(group);
      if (chosen.isRadius()) {
        radii.add(new WithinRadius(chosen, group, radius));
      }
      Placement placement = chosen.isRadius() ? radii.get(group).placement() : new Placement(costs);
      IntConsumer follow = member -> propose(costs.rows()[member], placement.label(member));
      IntStream.range(0, costs.size()).forEach(follow);
      placement.onMove(follow);
      walkers[group] = Walker.ofCounts(budget, placement);
    }
    GroupCosts ungrouped = chosen.sums().ungrouped();
    for (int member = 0; member < ungrouped.size(); member++) {
      propose(ungrouped.rows()[member], ungrouped.nearest(member));
    }
  }

  private void propose(int row, int cluster) {
    pending[row] = cluster;
    if (candidateCount == candidates.length) {
      candidates = Arrays.copyOf(candidates, 2 * candidateCount);
    }
    candidates[candidateCount++] = row;
  }

  private void logChanges() {
    if (firstLabels.length == 0) {
      firstLabels = pending.clone();
      System.arraycopy(pending, 0, labels, 0, labels.length);
    }
    for (int index = 0; index < candidateCount; index++) {
      int row = candidates[index];
      if (labels[row] != pending[row]) {
        labels[row] = pending[row];
        movedRows.add(row);
        movedTo.add(labels[row]);
        moves++;
      }
    }
    candidateCount = 0;
    ends.add(moves);
  }

  public MoveLog finish() {
    return new MoveLog(
        firstLabels,
        ends.build().toArray(),
        movedRows.build().toArray(),
        movedTo.build().toArray());
  }
}
