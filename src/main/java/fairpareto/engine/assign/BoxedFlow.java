package fairpareto.engine.assign;

import fairpareto.engine.run.Budget;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * The cheapest assignment in which each count and each cluster's size lies in a range, as the
 * ranges narrow. It is a minimum-cost flow, from the rows through a node for each cell and one for
 * each cluster to a sink. Narrowing leaves some nodes with too much and some with too little, and
 * successive shortest paths even that out.
 */
public final class BoxedFlow {
  /** A linear program's count this close to a whole number is that number. */
  private static final double NOISE = 1e-6;

  private final Placement[] placements;
  private final Budget budget;
  private final int clusters;
  private final int cells;
  private final int sink;

  // For each cell and then each cluster: the flow on its arc toward the sink, and that arc's range.
  private final int[] flows;
  private final int[] low;
  private final int[] high;

  /** For each of those arcs, what a unit of flow pays there. */
  private long[] tolls;

  private final int[] excesses;
  private final long[] distances;
  private final int[] previous;
  private final boolean[] changed;

  /**
   * Each placement must be the cheapest within the first ranges of its counts, or within wider
   * ones.
   */
  public BoxedFlow(Placement[] placements, Budget budget) {
    this.placements = placements;
    this.budget = budget;
    clusters = placements[0].counts().length;
    cells = clusters * placements.length;
    sink = cells + clusters;
    flows = new int[sink];
    for (int cell = 0; cell < cells; cell++) {
      flows[cell] = placements[cell / clusters].counts()[cell % clusters];
      flows[parent(cell)] += flows[cell];
    }
    tolls = new long[sink];
    low = new int[sink];
    high = new int[sink];
    Arrays.fill(high, Integer.MAX_VALUE);
    excesses = new int[sink + 1];
    distances = new long[sink + 1];
    previous = new int[sink + 1];
    changed = new boolean[sink + 1];
  }

  /**
   * Rounds fractional counts so that each count and each size goes to a neighbouring whole number,
   * at the least cost (Bercea et al. 2018). Flows have integral optima, so that is at most the cost
   * of any fractional assignment with these counts.
   */
  public static void round(Placement[] placements, double[] fractional, Budget budget) {
    int clusters = placements[0].counts().length;
    double[] all = Arrays.copyOf(fractional, fractional.length + clusters);
    IntStream.range(0, fractional.length)
        .forEach(cell -> all[fractional.length + cell % clusters] += fractional[cell]);
    int[] floors = Arrays.stream(all).mapToInt(value -> (int) Math.floor(value + NOISE)).toArray();
    int[] ceilings = Arrays.stream(all).mapToInt(value -> (int) Math.ceil(value - NOISE)).toArray();

    for (int group = 0; group < placements.length; group++) {
      Walker.ofCounts(budget, placements[group])
          .minimise(
              Arrays.copyOfRange(floors, group * clusters, (group + 1) * clusters),
              Arrays.copyOfRange(ceilings, group * clusters, (group + 1) * clusters),
              new long[clusters]);
    }
    new BoxedFlow(placements, budget).narrow(floors, ceilings);
  }

  private int parent(int node) {
    return node < cells ? cells + node % clusters : sink;
  }

  /**
   * Moves the placements to the cheapest assignment within these ranges and all earlier ones. Tells
   * false if there is none, and is then of no more use.
   *
   * @param least for each cell, and then for each cluster's size
   */
  public boolean narrow(int[] least, int[] most) {
    for (int node = 0; node < sink; node++) {
      low[node] = Math.max(low[node], least[node]);
      high[node] = Math.min(high[node], most[node]);
      if (low[node] > high[node]) {
        return false;
      }
      push(node, Math.max(low[node], Math.min(high[node], flows[node])) - flows[node]);
    }
    while (Arrays.stream(excesses).anyMatch(excess -> excess > 0)) {
      int end = findPath();
      if (end < 0) {
        return false;
      }
      send(end);
    }
    return true;
  }

  /**
   * Moves the placements to the cheapest assignment within other ranges, which must admit the
   * present one, and with a toll on each count and size. It cancels negative cycles.
   */
  public void resolve(int[] least, int[] most, long[] newTolls) {
    System.arraycopy(least, 0, low, 0, sink);
    System.arraycopy(most, 0, high, 0, sink);
    tolls = newTolls;
    for (int start = findCycle(); start >= 0; start = findCycle()) {
      int to = start;
      do {
        step(previous[to], to);
        to = previous[to];
      } while (to != start);
    }
  }

  /** A node on a cycle of negative cost, or -1. */
  private int findCycle() {
    Arrays.fill(distances, 0);
    Arrays.fill(previous, -1);
    Arrays.fill(changed, true);
    int[] visitedFrom = new int[sink + 1];
    while (ArrayUtils.contains(changed, true)) {
      budget.charge((long) sink * clusters);
      for (int node = 0; node <= sink; node++) {
        if (changed[node]) {
          changed[node] = false;
          relaxFrom(node);
        }
      }
      Arrays.fill(visitedFrom, -1);
      for (int first = 0; first <= sink; first++) {
        int node = first;
        for (; node >= 0 && visitedFrom[node] < 0; node = previous[node]) {
          visitedFrom[node] = first;
        }
        if (node >= 0 && visitedFrom[node] == first) {
          return node;
        }
      }
    }
    return -1;
  }

  private void push(int node, int amount) {
    flows[node] += amount;
    excesses[node] -= amount;
    excesses[parent(node)] += amount;
  }

  /**
   * Bellman and Ford's method, from all nodes with too much. Returns the nearest with too little,
   * or -1.
   */
  private int findPath() {
    for (int node = 0; node <= sink; node++) {
      changed[node] = excesses[node] > 0;
      distances[node] = changed[node] ? 0 : ExchangeNetwork.NONE;
      previous[node] = -1;
    }
    long scans = 0;
    for (int node = 0, idle = 0; idle <= sink; node = node == sink ? 0 : node + 1, idle++) {
      if (changed[node]) {
        changed[node] = false;
        relaxFrom(node);
        scans++;
        idle = 0;
      }
    }
    budget.charge(4L * sink + scans * clusters);
    int end = -1;
    for (int node = 0; node <= sink; node++) {
      end =
          excesses[node] < 0 && distances[node] < (end < 0 ? ExchangeNetwork.NONE : distances[end])
              ? node
              : end;
    }
    return end;
  }

  private void relaxFrom(int node) {
    if (node < sink && flows[node] < high[node]) {
      relax(node, parent(node), tolls[node]);
    }
    if (node < cells) {
      long[] moveCosts = placements[node / clusters].moveCosts();
      for (int to = node - node % clusters, arc = node % clusters * clusters, end = arc + clusters;
          arc < end;
          to++, arc++) {
        if (moveCosts[arc] != ExchangeNetwork.NONE) {
          relax(node, to, moveCosts[arc]);
        }
      }
      return;
    }
    for (int child = node == sink ? cells : node - cells;
        child < (node == sink ? sink : cells);
        child += node == sink ? 1 : clusters) {
      if (flows[child] > low[child]) {
        relax(node, child, -tolls[child]);
      }
    }
  }

  private void relax(int from, int to, long cost) {
    if (distances[from] + cost < distances[to]) {
      distances[to] = distances[from] + cost;
      previous[to] = from;
      changed[to] = true;
    }
  }

  /** Backwards, so that each mover is chosen before a row joins its cell. */
  private void send(int end) {
    for (int to = end, from = previous[end]; from >= 0; to = from, from = previous[from]) {
      step(from, to);
    }
    budget.charge(200L * clusters);
  }

  private void step(int from, int to) {
    if (from < cells && to < cells) {
      Placement placement = placements[from / clusters];
      placement.move(placement.cheapestToMove(from % clusters, to % clusters), to % clusters);
      excesses[from]--;
      excesses[to]++;
    } else {
      push(Math.min(from, to), from < to ? 1 : -1);
    }
  }
}
