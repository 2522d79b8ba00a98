package fairpareto.engine.alike;

import fairpareto.engine.rows.RowLimits;
import fairpareto.engine.rows.RowSearch;
import fairpareto.engine.run.Run;
import fairpareto.engine.structure.ClusterSizes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lowers the miss of one rank of a split's rules, wishes or moves, while those before it stay as
 * they are. It anneals with a fixed price on that rank. The others may be broken on the way, at
 * prices that rise until they are kept again.
 */
public final class RankedSearch {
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

  /** A table of fewer rows gets the work of so many. */
  private static final int LEAST_ROWS = 100;

  /**
   * How one search cools, in the price of one miss of its own rank.
   *
   * @param price the first price of a breach of any rank before that
   * @param lastRising the prices of the ranks up to this one rise while they are broken; it is -1
   *     if none do
   */
  private record Schedule(double hottest, double coldest, double price, int lastRising) {
    /**
     * A breach costs just over half a move, so a swap that mends four counts barely pays, and a
     * poor one is easily undone.
     */
    static final Schedule LENIENT = new Schedule(0.2, 0.1, 0.55, -1);

    static Schedule fixedAt(double price) {
      return new Schedule(HOTTEST * price, COLDEST * price / 3, price, -1);
    }
  }

  private final SplitRules rules;
  private final int[][] peers;
  private final Random random;
  private final Run run;
  private int[] best;
  private long[] misses;

  /** From an even split, the one that grants most wishes, and then moves fewest. */
  public static int[] find(SplitRules rules, Random random, Run run) {
    int[] even = new EvenSplit(rules.even(), rules.sizes(), rules.constraints()).find(random, run);
    return rules.clusters() > 1
        ? new RankedSearch(rules, even, random, run.limited()).improve()
        : even;
  }

  private RankedSearch(SplitRules rules, int[] start, Random random, Run run) {
    this.rules = rules;
    this.random = random;
    this.run = run;
    peers = rules.peers();
    best = start;
    misses = rules.misses(start);
  }

  private int[] improve() {
    // Given clusters that keep every rule need no search, and the others start from them.
    int[] given = rules.present().length > 0 ? givenWithNewRows() : best;
    keepIfBest(given, rules.misses(given));
    grantWishes();
    lowerMoves(given);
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

  private double mostWork(double longest) {
    return run.effort() * Math.min(longest, MOST_WORK * Math.max(best.length, LEAST_ROWS));
  }

  private double firstWork(double most) {
    return Math.min(most, FIRST_WORK * Math.max(best.length, LEAST_ROWS));
  }

  /**
   * Each round anneals at fixed prices, which find the best where some wishes cannot be granted. It
   * then goes on with rising ones, which free the last few rows where all can.
   */
  private void grantWishes() {
    double most = mostWork(LONGEST / 4);
    int fruitless = 0;
    for (double work = firstWork(most);
        work <= most && misses[SplitRules.WISHES] > 0 && fruitless < PATIENCE * run.effort();
        work *= 2) {
      long[] before = misses;
      int[] reached =
          search(
              SplitRules.WISHES,
              best,
              work / 2,
              new Schedule(HOTTEST * WIDER, COLDEST / WIDER, 1, -1));
      for (int rising : new int[] {SplitRules.WISHES, SplitRules.EVENNESS}) {
        if (misses[SplitRules.WISHES] > 0) {
          reached =
              search(
                  SplitRules.WISHES,
                  reached,
                  rising == SplitRules.WISHES ? work : work / 8,
                  new Schedule(COLDEST, COLDEST / WIDER, 1, rising));
        }
      }
      fruitless = Arrays.equals(before, misses) && work >= most / 8 ? fruitless + 1 : 0;
    }
  }

  private void lowerMoves(int[] given) {
    int rank = SplitRules.MOVES;
    double most = mostWork(LONGEST);
    boolean few = best.length <= FEW_ROWS;
    boolean hasMendedGiven = false;
    int fruitless = 0;
    for (double work = firstWork(most);
        work <= most && misses[rank] > 0 && fruitless < PATIENCE * run.effort();
        work *= 2) {
      long[] before = misses;
      // Among many classes some count is always astray, so prices that rose from the start would
      // freeze the search.
      int[] start = few ? given : search(rank, given, 0.75 * work, Schedule.LENIENT);
      search(
          rank,
          start,
          few ? work / 3 : work / 4,
          new Schedule(few ? HOTTEST : COLDEST, COLDEST, 1, SplitRules.WISHES));
      // Rising prices can drive a search round a few splits that each break another rule. Fixed
      // ones, with more warmth, let it leave.
      if (few || !hasMendedGiven) {
        for (double price : FIXED_PRICES) {
          search(rank, given, work / 3, Schedule.fixedAt(price));
        }
        search(rank, best, work / 3, Schedule.fixedAt(FIXED_PRICES[0]));
      }
      hasMendedGiven |= !Arrays.equals(before, misses);
      // A short search that has not even come near the best says little.
      boolean farOff = few && misses[rank] > MANY_MOVES;
      fruitless = !farOff && Arrays.equals(before, misses) && work >= most / 32 ? fruitless + 1 : 0;
    }
  }

  /** Anneals from the start, and gives the labels at which it ends. */
  private int[] search(int rank, int[] start, double work, Schedule schedule) {
    SplitRows at =
        new SplitRows(
            start,
            new BetweenSquares(new double[start.length][0], rules.clusters()),
            ClusterSizes.free(rules.clusters()));
    List<RowLimits> limits = new ArrayList<>(rules.limits(start, schedule.price));
    limits.set(rank, rules.limits(start, 1).get(rank));
    long[] held = new long[misses.length];
    Arrays.setAll(
        held,
        each -> each > schedule.lastRising ? Long.MAX_VALUE : each == rank ? 0 : misses[each]);
    RowLimits priced = SplitRules.heldTo(held, limits.subList(0, rank + 1));
    new RowSearch(
            at,
            rank == SplitRules.MOVES && schedule.lastRising < 0
                ? priced.allowing(Long.MAX_VALUE)
                : priced,
            rules.constraints(),
            peers,
            random.nextLong())
        .focusedOn(() -> amiss(at.labels(), rank))
        .cool(
            schedule.hottest,
            schedule.coldest,
            work,
            () -> {
              long[] now = SplitRules.missesOf(limits);
              // A search for wishes does not count moves, so it is taken to make the most.
              now[SplitRules.MOVES] =
                  rank < SplitRules.MOVES && rules.present().length > 0
                      ? start.length
                      : now[SplitRules.MOVES];
              keepIfBest(at.labels(), now);
              return 20;
            },
            run.unlimited("Keeping the rules"));

    return at.labels();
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
