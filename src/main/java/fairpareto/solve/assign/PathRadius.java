package fairpareto.solve.assign;

import fairpareto.solve.run.Budget;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The least k-center radius for counts in a box, for any number of clusters. From the nearest
 * centers it shifts one row at a time, along the path whose longest move is shortest. If no path is
 * within the radius so far, then no assignment is. It takes no prices.
 */
final class PathRadius implements BoxMinimiser {
  private final GroupCosts costs;
  private final Placement placement;
  private final Budget budget;
  private final int clusters;
  private final int[] homes;
  private final BitSet away = new BitSet();
  private final long[] longest;
  private final int[] previous;
  private final boolean[] done;

  PathRadius(GroupCosts costs, Budget budget) {
    this.costs = costs;
    this.budget = budget;
    clusters = costs.clusters();
    placement = new Placement(costs, true);
    homes = IntStream.range(0, costs.size()).map(placement::label).toArray();
    placement.onMove(away::set);
    longest = new long[clusters];
    previous = new int[clusters];
    done = new boolean[clusters];
  }

  @Override
  public long minimise(int[] low, int[] high, long[] prices, int[] counts) {
    for (int member = away.nextSetBit(0); member >= 0; member = away.nextSetBit(member + 1)) {
      budget.charge(40L * clusters);
      placement.move(member, homes[member]);
      away.clear(member);
    }
    long radius = IntStream.range(0, homes.length).mapToLong(member -> costs.cost(member, homes[member])).max().orElse(0);
    budget.charge(homes.length);
    int[] loads = placement.counts();
    while (IntStream.range(0, clusters).anyMatch(cluster -> loads[cluster] > high[cluster])) {
      radius = shift(high, radius);
    }
    while (IntStream.range(0, clusters).anyMatch(cluster -> loads[cluster] < low[cluster])) {
      radius = shift(low, radius);
    }
    System.arraycopy(loads, 0, counts, 0, clusters);
    return radius;
  }

  /** From a cluster above its mark to one below, by Dijkstra's method. Returns the new radius. */
  private long shift(int[] marks, long radius) {
    int[] loads = placement.counts();
    for (int cluster = 0; cluster < clusters; cluster++) {
      longest[cluster] = loads[cluster] > marks[cluster] ? radius : ExchangeNetwork.NONE;
      previous[cluster] = -1;
      done[cluster] = false;
    }
    int reached = nearest(marks);
    for (; loads[reached] >= marks[reached]; reached = nearest(marks)) {
      budget.charge(4L * clusters);
      done[reached] = true;
      for (int to = 0; to < clusters; to++) {
        long through = Math.max(longest[reached], placement.moveCosts()[reached * clusters + to]);
        if (through < longest[to]) {
          longest[to] = through;
          previous[to] = reached;
        }
      }
    }
    // Backwards, so that each mover is chosen before another row joins its cluster.
    for (int to = reached; previous[to] >= 0; to = previous[to]) {
      budget.charge(40L * clusters);
      placement.move(placement.cheapestToMove(previous[to], to), to);
    }
    return longest[reached];
  }

  /** The open cluster with the shortest longest move; where they tie, one that wants a row. */
  private int nearest(int[] marks) {
    int best = -1;
    for (int cluster = 0; cluster < clusters; cluster++) {
      boolean wants = placement.counts()[cluster] < marks[cluster];
      if (!done[cluster] && (best < 0 || longest[cluster] < longest[best] || (wants && longest[cluster] == longest[best]))) {
        best = cluster;
      }
    }
    return best;
  }
}
