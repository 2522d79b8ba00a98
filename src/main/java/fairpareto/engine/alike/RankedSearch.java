package fairpareto.engine.alike;

import fairpareto.engine.rows.RowLimits;
import fairpareto.engine.rows.RowSearch;
import fairpareto.engine.run.Run;
import fairpareto.engine.structure.ClusterSizes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lowers the miss of one rank of a split's rules, wishes or moves, while those before it stay as
 * they are. It anneals with a fixed price on that rank. The others may be broken on the way, at
 * prices that rise until they are kept again.
 */
final class RankedSearch {
  /**
   * The first search gets the first work for each row, and each later one twice as much, up to the
   * second.
   */
  private static final double FIRST_WORK = 4e4;

  private static final double MOST_WORK = 3e6;

  /**
   * No table gets more for one search for moves, which takes some seconds. A try of wishes is about
   * four times as slow.
   */
  private static final double LONGEST = 3e9;

  /** It stops after so many longer searches in a row that gain nothing. */
  private static final int PATIENCE = 2;

  /**
   * Up to so many rows, each search for moves is followed by one at each of the fixed prices, and
   * one from the best so far.
   */
  private static final int FEW_ROWS = 400;

  private static final double[] FIXED_PRICES = {3, 4};

  /** Among so few rows, a repair of more moves than this is worth all the work there is. */
  private static final int MANY_MOVES = 10;

  // In the price of one miss.
  private static final double HOTTEST = 0.25;
  private static final double COLDEST = 0.17;

  /**
   * A search for wishes starts from far off, and so cools over a wider range: from this many times
   * the one to that part of the other.
   */
  private static final double WIDER = 1.6;

  private final SplitRules rules;
  private final int[][] peers;
  private final Random random;
  private final Run run;
  private boolean hasMendedGiven;
  private int[] best;
  private long[] misses;

  /** The start must keep all that is never broken. */
  RankedSearch(SplitRules rules, int[] start, Random random, Run run) {
    this.rules = rules;
    this.random = random;
    this.run = run;
    peers = rules.peers();
    best = start;
    misses = rules.misses(start);
  }

  /** Grants as many wishes as it can, and then moves as few rows as it can. */
  int[] find() {
    // Given clusters that keep every rule need no search, and the others start from them.
    int[] given = rules.present().length > 0 ? givenWithNewRows() : best;
    keepIfBest(given, rules.misses(given));
    lower(SplitRules.WISHES, () -> best);
    lower(SplitRules.MOVES, () -> given);
    return best;
  }

  /** Each new row is where the even split has it, and each block where its first given row is. */
  private int[] givenWithNewRows() {
    int[] labels = best.clone();
    int[] present = rules.present();
    Arrays.setAll(labels, row -> present[row] < 0 ? best[row] : present[row]);
    for (int[] block : rules.constraints().blocks().ofSeveral()) {
      int cluster =
          labels[
              Arrays.stream(block).filter(row -> present[row] >= 0).findFirst().orElse(block[0])];
      Arrays.stream(block).forEach(row -> labels[row] = cluster);
    }
    return labels;
  }

  private void lower(int rank, Supplier<int[]> start) {
    double rows = Math.max(best.length, 100);
    double most =
        run.effort()
            * Math.min(rank == SplitRules.WISHES ? LONGEST / 4 : LONGEST, MOST_WORK * rows);
    int fruitless = 0;
    for (double work = Math.min(most, FIRST_WORK * rows);
        work <= most && misses[rank] > 0 && fruitless < PATIENCE * run.effort();
        work *= 2) {
      long[] before = misses;
      search(
          rank,
          start.get(),
          rank == SplitRules.MOVES && best.length <= FEW_ROWS ? work / 3 : work,
          1,
          true);
      // Rising prices can drive a search round a few splits that each break another rule. Fixed
      // ones, with more warmth, let it leave.
      if (rank == SplitRules.MOVES && (best.length <= FEW_ROWS || !hasMendedGiven)) {
        for (double price : FIXED_PRICES) {
          search(rank, start.get(), work / 3, price, false);
        }
        search(rank, best, work / 3, FIXED_PRICES[0], false);
      }
      hasMendedGiven |= rank == SplitRules.MOVES && !Arrays.equals(before, misses);
      // A short search that has not even come near the best says little.
      boolean farOff =
          rank == SplitRules.MOVES && best.length <= FEW_ROWS && misses[rank] > MANY_MOVES;
      fruitless =
          !farOff
                  && Arrays.equals(before, misses)
                  && work >= most / (rank == SplitRules.WISHES ? 8 : 32)
              ? fruitless + 1
              : 0;
    }
  }

  /** The price is that of a breach of any rank before this one, in misses of this one. */
  private void search(int rank, int[] start, double work, double price, boolean rises) {
    SplitRows at =
        new SplitRows(
            start,
            new BetweenSquares(new double[start.length][0], rules.clusters()),
            ClusterSizes.free(rules.clusters()));
    List<RowLimits> limits = new ArrayList<>(rules.limits(start, price));
    limits.set(rank, rules.limits(start, 1).get(rank));
    long[] held = misses.clone();
    held[rank] = Long.MAX_VALUE;
    // Among many classes some count is always astray, and a price that rose for that would freeze
    // the wishes.
    held[SplitRules.EVENNESS] =
        rank == SplitRules.WISHES ? Long.MAX_VALUE : held[SplitRules.EVENNESS];
    double range = rank == SplitRules.WISHES ? WIDER : 1;
    RowLimits priced = SplitRules.heldTo(held, limits.subList(0, rank + 1));
    RowLimits moves = rank < SplitRules.MOVES ? RowLimits.none() : limits.get(SplitRules.MOVES);
    new RowSearch(
            at,
            rises ? priced : priced.allowing(Long.MAX_VALUE),
            rules.constraints(),
            peers,
            random.nextLong())
        .focusedOn(() -> amiss(at.labels(), rank))
        .cool(
            HOTTEST * range * price,
            rises ? COLDEST / range : COLDEST * price / 3,
            work,
            () -> {
              long[] now = SplitRules.missesOf(limits);
              // A search for wishes does not count moves, so it is taken to make the most.
              now[SplitRules.MOVES] =
                  rank < SplitRules.MOVES && rules.present().length > 0
                      ? start.length
                      : moves.miss();
              keepIfBest(at.labels(), now);
              return 20;
            },
            run.unlimited("Keeping the rules"));
  }

  private void keepIfBest(int[] labels, long[] theirMisses) {
    if (Arrays.compare(theirMisses, misses) < 0) {
      best = labels.clone();
      misses = theirMisses;
    }
  }

  /** The rows that break a rule, and where moves count, those that have moved or are new. */
  private int[] amiss(int[] labels, int rank) {
    return Stream.of(
            rules.constraints().rowsInBreach(labels),
            rules.even().surplusRows(labels),
            IntStream.range(0, rank == SplitRules.MOVES ? labels.length : 0)
                .filter(row -> labels[row] != rules.present()[row]))
        .flatMapToInt(rows -> rows)
        .toArray();
  }
}
