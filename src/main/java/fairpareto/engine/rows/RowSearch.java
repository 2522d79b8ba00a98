package fairpareto.engine.rows;

import fairpareto.engine.run.Budget;
import fairpareto.engine.structure.ClusterSizes;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Simulated annealing on whole rows (Kirkpatrick, Gelatt and Vecchi 1983). It moves one row or
 * swaps two, each with all that must stay with it, and descends on cost plus penalties. A limit may
 * be broken on the way, at a price that rises while it is and falls while it is not.
 */
public final class RowSearch {
  /** The temperature falls, and prices change, up to so many times. */
  private static final int PERIODS = 400;

  // Over a whole run, the price of a limit that stays broken rises by the first, and that of one
  // that stays met falls by the second. Slow prices let the clustering settle.
  private static final double RISE = 5e11;
  private static final double FALL = 0.13;

  /** In this last part of a run, only gains are taken and no price falls. */
  private static final double QUENCH = 0.05;

  /** Among more clusters than this, the likeliest get still more of the tries. */
  private static final int MANY_TARGETS = 32;

  /** Making an exchange takes as long as so many tries. */
  private static final int EXCHANGE_TRIES = 2;

  /** A swap into a partner's cluster draws up to so many rows there, until one is a peer. */
  private static final int PEER_DRAWS = 16;

  /** Where rows have peers, one in so many of the draws that hit a block is tried. */
  private static final int BLOCK_ODDS = 8;

  /** Of 256 tries, so many move one row. The others swap two. */
  private static final int MOVES = 110;

  /** The quantiles of the exponential distribution. */
  private static final double[] THRESHOLDS =
      IntStream.range(0, 256).mapToDouble(index -> -StrictMath.log((index + 0.5) / 256)).toArray();

  private final MovingRows at;

  private final int[] labels;

  private final ClusterSizes allowed;

  private final Blocks blocks;

  /** For each row, those that most of its swaps are with; none if any will do. */
  private final int[][] peers;

  /**
   * For each row, those whose clusters seven of its tries in eight are of; none if there are no
   * wishes.
   */
  private final int[][] partners;

  private final RowCost cost;
  private final RowLimits limits;
  private final int[] movable;
  private final SplittableRandom random;

  /** Each cluster's rows that may move, how many they are, and each row's place among them. */
  private final int[][] members;

  private final int[] sizes;
  private final int[] places;

  /**
   * Gives the rows that most tries should be of, if any. It is asked again as the search goes on.
   */
  private Supplier<int[]> focusing = () -> ArrayUtils.EMPTY_INT_ARRAY;

  private int[] focus = {};

  /** What tries of blocks have taken beyond one exchange each, in exchanges. */
  private int blockWork;

  /**
   * The limits must include those of the constraints. There must be two clusters or more, and the
   * rows of each block must be in one.
   */
  public RowSearch(
      MovingRows at, RowLimits limits, RowConstraints constraints, int[][] peers, long seed) {
    this.at = at;
    this.limits = limits;
    blocks = constraints.blocks();
    this.peers = peers;
    partners = constraints.partners();
    labels = at.labels();
    // Swaps reach every clustering of single rows with the same sizes, so those need never break a
    // size limit.
    allowed = constraints.isEmpty() ? at.sizesInRows() : ClusterSizes.free(at.clusters());
    cost = at.rowCost();
    movable = cost.movable();
    random = new SplittableRandom(seed);
    members = new int[at.clusters()][1];
    sizes = new int[members.length];
    places = new int[labels.length];
    Arrays.stream(movable).forEach(row -> enter(row, labels[row]));
  }

  /**
   * Where few of many rows are amiss, tries of the others are wasted. This spends most on those
   * that the supplier gives.
   */
  public RowSearch focusedOn(Supplier<int[]> rows) {
    focusing = rows;
    return this;
  }

  /**
   * Cools from one temperature to another, with this much work. The listener hears of each
   * exchange, and returns its own work.
   */
  public void cool(
      double hottest, double coldest, double work, LongSupplier listener, Budget budget) {
    long tryWork = 30 + 2L * cost.work() + limits.work();
    int periods =
        (int) Math.max(PERIODS / 10, Math.min(PERIODS, work / (double) tryWork / movable.length));

    for (int period = 1; period <= periods; period++) {
      budget.charge((long) (work / periods));
      focus = focusing.get();
      double part = (double) period / periods;
      boolean quench = part > 1 - QUENCH;
      double present = quench ? 0 : hottest * StrictMath.pow(coldest / hottest, part);
      for (double left = work / periods; left > 0; left -= (double) tryWork) {
        if (tryExchange(present)) {
          left -= (double) (EXCHANGE_TRIES * tryWork + listener.getAsLong());
        }
        left -= (double) (blockWork * tryWork);
        blockWork = 0;
      }
      limits.reprice(
          StrictMath.pow(RISE, 1.0 / periods), quench ? 1 : StrictMath.pow(FALL, 1.0 / periods));
    }
  }

  private boolean tryExchange(double temperature) {
    // One draw gives the row, the cluster, the partner and the threshold.
    long bits = random.nextLong();
    int[] drawn = focus.length > 0 && random.nextInt(4) > 0 ? focus : movable;
    int row = drawn[(int) (((bits >>> 40) * drawn.length) >>> 24)];
    int from = labels[row];
    double slack = temperature * THRESHOLDS[(int) (bits & 0xFF)];
    if (partners.length > 0 && partners[row].length > 0 && random.nextInt(8) > 0) {
      return tryJoining(row, slack);
    }
    if (focus.length > 0 && random.nextInt(4) == 0) {
      int other = focus[random.nextInt(focus.length)];
      return labels[other] != from && tryExchange(row, labels[other], other, slack);
    }
    // Where rows have peers, seven tries in eight are with one, or three if some rows are amiss.
    if (peers.length > 0 && (bits >>> 20 & 7) > (focus.length > 0 ? 4 : 0)) {
      long draw = (bits >>> 16 & 0xFFF000) | (bits >>> 8 & 0xFFF);
      int peer = peers[row][(int) ((draw * peers[row].length) >>> 24)];
      return labels[peer] != from && tryExchange(row, labels[peer], peer, slack);
    }
    int[] targets = cost.targets(row, from);
    double draw = (bits >>> 28 & 0xFFF) * 0x1p-12;
    // The likeliest most often, and any now and then.
    int rank = (int) (draw * draw * (targets.length > MANY_TARGETS ? draw : 1) * targets.length);
    int to = targets[targets[rank] == from ? (rank + 1) % targets.length : rank];
    int other =
        sizes[to] == 0 || ((bits >>> 20 & 0xFF) < MOVES && mayMove(from, to))
            ? RowCost.NONE
            : members[to][(int) (((bits >>> 8 & 0xFFF) * sizes[to]) >>> 12)];
    return tryExchange(row, to, other, slack);
  }

  /**
   * Among many clusters, a random one seldom holds a partner. So this swaps the row into a
   * partner's cluster, most often for a peer.
   */
  private boolean tryJoining(int row, double slack) {
    int to = labels[partners[row][random.nextInt(partners[row].length)]];
    if (to == labels[row]) {
      return false;
    }
    int other = members[to][random.nextInt(sizes[to])];
    for (int draws = random.nextInt(PEER_DRAWS);
        draws > 0 && peers.length > 0 && peers[other] != peers[row];
        draws--) {
      other = members[to][random.nextInt(sizes[to])];
    }
    return tryExchange(row, to, other, slack);
  }

  /** Makes the exchange if it costs less than the slack. */
  private boolean tryExchange(int row, int to, int other, double slack) {
    int from = labels[row];
    if (blocks.hasCompany(row) || blocks.hasCompany(other)) {
      // Beside swaps of peers, a try of blocks takes many times as long and seldom gains.
      return (peers.length == 0 || random.nextInt(BLOCK_ODDS) == 0)
          && tryBlocks(row, to, other, slack);
    }
    double spare =
        slack
            + limits.penalty(from)
            + limits.penalty(to)
            - (double) (cost.change(from, row, other) + cost.change(to, other, row));
    // Most tries fail on their cost alone.
    if (spare <= 0
        || spare <= limits.penaltyAfter(from, row, other) + limits.penaltyAfter(to, other, row)) {
      return false;
    }
    limits.exchange(from, row, other);
    limits.exchange(to, other, row);
    move(row, to);
    if (other != RowCost.NONE) {
      move(other, from);
    }
    return true;
  }

  /**
   * Costs and limits can foresee only one row's exchange, so this one is made, and undone if it is
   * too expensive.
   */
  private boolean tryBlocks(int row, int to, int other, double slack) {
    int from = labels[row];
    int[] leaving = blocks.blockOf(row);
    int[] coming = other == RowCost.NONE ? ArrayUtils.EMPTY_INT_ARRAY : blocks.blockOf(other);
    if (other != RowCost.NONE && random.nextInt(8) > 0) {
      coming = filled(coming, leaving);
      leaving = filled(leaving, coming);
    }
    blockWork += 2 * EXCHANGE_TRIES * (leaving.length + coming.length);
    long before = at.cost();
    double spare = slack + limits.penalty(from) + limits.penalty(to);
    moveAll(leaving, to);
    moveAll(coming, from);
    if ((double) (at.cost() - before) + limits.penalty(from) + limits.penalty(to) < spare) {
      return true;
    }
    moveAll(leaving, from);
    moveAll(coming, to);
    return false;
  }

  /**
   * With more blocks of its cluster, until it is as large as the other side, and where that is
   * easy, as mixed.
   */
  private int[] filled(int[] side, int[] opposite) {
    int cluster = labels[side[0]];
    int[] rows = side;
    for (int draws = 8 * opposite.length; draws > 0 && rows.length < opposite.length; draws--) {
      int row = members[cluster][random.nextInt(sizes[cluster])];
      int[] block = blocks.blockOf(row);
      boolean wanted =
          peers.length == 0
              || draws <= 2 * opposite.length
              || peersAmong(rows, row) < peersAmong(opposite, row);
      if (wanted
          && rows.length + block.length <= opposite.length
          && !ArrayUtils.contains(rows, row)) {
        rows = ArrayUtils.addAll(rows, block);
      }
    }
    return rows;
  }

  private int peersAmong(int[] rows, int row) {
    int count = 0;
    for (int other : rows) {
      count += peers[other] == peers[row] ? 1 : 0;
    }
    return count;
  }

  private void moveAll(int[] rows, int to) {
    for (int row : rows) {
      limits.exchange(labels[row], row, RowCost.NONE);
      limits.exchange(to, RowCost.NONE, row);
      move(row, to);
    }
  }

  private boolean mayMove(int from, int to) {
    return sizes[from] > allowed.least()[from] && sizes[to] < allowed.most()[to];
  }

  private void move(int row, int to) {
    int from = labels[row];
    int last = members[from][--sizes[from]];
    members[from][places[row]] = last;
    places[last] = places[row];
    at.move(row, to);
    enter(row, to);
  }

  private void enter(int row, int cluster) {
    if (sizes[cluster] == members[cluster].length) {
      members[cluster] = Arrays.copyOf(members[cluster], 2 * sizes[cluster]);
    }
    places[row] = sizes[cluster]++;
    members[cluster][places[row]] = row;
  }
}
