package fairpareto.engine.assign;

import fairpareto.engine.run.Budget;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The least k-center radius for counts in a box, for any number of clusters. It shifts one row at a
 * time, along the path whose longest move is shortest. If no path is within a radius, then no
 * assignment is. It takes no prices.
 */
final class PathRadius implements BoxMinimiser {
  private final GroupCosts costs;
  private final Placement placement;
  private final Budget budget;
  private final int clusters;
  private final BitSet away = new BitSet();

  /** All members, the farthest from its center first. */
  private final MoveHeap farthest;

  private final long[] longest;
  private final int[] previous;
  private final boolean[] done;

  PathRadius(GroupCosts costs, Budget budget) {
    this.costs = costs;
    this.budget = budget;
    clusters = costs.clusters();
    placement = new Placement(costs, true);
    farthest = new MoveHeap(costs.size(), MoveHeap.NO_LIMIT, new int[costs.size()], 1, 0);
    IntStream.range(0, costs.size()).forEach(this::rank);
    placement.onMove(
        member -> {
          away.set(member);
          farthest.remove(member);
          rank(member);
        });
    longest = new long[clusters];
    previous = new int[clusters];
    done = new boolean[clusters];
  }

  private void rank(int member) {
    farthest.add(member, -costs.cost(member, placement.label(member)));
  }

  /** It starts from the nearest centers, so the radius never has to fall. */
  @Override
  public long minimise(int[] low, int[] high, long[] prices, int[] counts) {
    for (int member = away.nextSetBit(0); member >= 0; member = away.nextSetBit(member + 1)) {
      move(member, costs.nearest(member));
      away.clear(member);
    }
    enterBox(low, high);
    System.arraycopy(placement.counts(), 0, counts, 0, clusters);
    return radius();
  }

  /** It starts from the last assignment, and then brings the farthest member in while it can. */
  @Override
  public long costOf(int[] counts) {
    enterBox(counts, counts);
    while (radius() > 0) {
      int member = farthest.top();
      int present = placement.label(member);
      Arrays.setAll(longest, cluster -> costs.cost(member, cluster));
      int end = findPath(cluster -> cluster == present);
      if (longest[end] >= radius()) {
        break;
      }
      move(member, follow(end));
    }
    return radius();
  }

  private long radius() {
    return costs.size() == 0 ? 0 : -farthest.topKey();
  }

  private void enterBox(int[] low, int[] high) {
    int[] loads = placement.counts();
    while (IntStream.range(0, clusters).anyMatch(cluster -> loads[cluster] > high[cluster])) {
      shift(high);
    }
    while (IntStream.range(0, clusters).anyMatch(cluster -> loads[cluster] < low[cluster])) {
      shift(low);
    }
  }

  /** From a cluster above its mark to one below. */
  private void shift(int[] marks) {
    int[] loads = placement.counts();
    Arrays.setAll(
        longest, cluster -> loads[cluster] > marks[cluster] ? radius() : ExchangeNetwork.NONE);
    follow(findPath(cluster -> loads[cluster] < marks[cluster]));
  }

  /** Dijkstra's method, from the lengths that the clusters start with. Returns the path's end. */
  private int findPath(IntPredicate isEnd) {
    Arrays.fill(previous, -1);
    Arrays.fill(done, false);
    int reached = nearest(isEnd);
    for (; !isEnd.test(reached); reached = nearest(isEnd)) {
      budget.charge(6L * clusters);
      done[reached] = true;
      for (int to = 0; to < clusters; to++) {
        long through = Math.max(longest[reached], placement.moveCosts()[reached * clusters + to]);
        if (through < longest[to]) {
          longest[to] = through;
          previous[to] = reached;
        }
      }
    }
    return reached;
  }

  /** The open cluster with the shortest longest move; where they tie, one that ends a path. */
  private int nearest(IntPredicate isEnd) {
    int best = -1;
    for (int cluster = 0; cluster < clusters; cluster++) {
      if (!done[cluster]
          && (best < 0
              || longest[cluster] < longest[best]
              || (longest[cluster] == longest[best] && isEnd.test(cluster)))) {
        best = cluster;
      }
    }
    return best;
  }

  /** Backwards, so that each mover is chosen before a row joins its cluster. Returns the start. */
  private int follow(int end) {
    int to = end;
    for (; previous[to] >= 0; to = previous[to]) {
      move(placement.cheapestToMove(previous[to], to), to);
    }
    return to;
  }

  private void move(int member, int to) {
    budget.charge(40L * clusters);
    placement.move(member, to);
  }
}
