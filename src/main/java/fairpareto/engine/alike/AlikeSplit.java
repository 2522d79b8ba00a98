package fairpareto.engine.alike;

import fairpareto.engine.rows.Quotas;
import fairpareto.engine.rows.RowConstraint;
import fairpareto.engine.rows.RowConstraints;
import fairpareto.engine.rows.RowLimits;
import fairpareto.engine.rows.RowSearch;
import fairpareto.engine.run.Run;
import fairpareto.engine.structure.ClusterSizes;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** From an even split, searches for one that is as even and whose clusters are more alike. */
public final class AlikeSplit {
  /** Labels, with the sum of squares between their clusters. */
  public record Result(int[] labels, double cost) {}

  /** Small clusters are hard to match, and get this work, which takes a second or two. */
  private static final double MOST_WORK = 2.5e9;

  /** From this size of a cluster on, the work falls with the cube of the size. */
  private static final double SMALL_CLUSTER = 8;

  /** It falls no lower than this for each row, which a class list has done in a blink. */
  private static final double WORK_PER_ROW = 1.2e6;

  /** The means of very many rows match soon, so those get only so many tries each. */
  private static final double TRIES_PER_ROW = 40;

  /** A few rows get at most so many tries for each pair of them. */
  private static final double TRIES_PER_PAIR = 4000;

  /**
   * One search needs about so many tries for each pair of rows and each cluster. Work beyond that
   * goes to more searches.
   */
  private static final double TRIES_PER_SEARCH = 100;

  // The temperature starts at this quantile of what swaps cost at a local optimum, and falls to
  // this part of that.
  private static final double QUANTILE = 0.0025;
  private static final double COOLING = 0.28;

  private static final int SAMPLED_SWAPS = 20_000;

  /** Among more rows than this, a row has ever nearer partners, so both fall in proportion. */
  private static final double FEW_ROWS = 300;

  /** A swap of equal rows costs no more units than this. */
  private static final long ROUNDING = 1 << 12;

  /** The first price of a limit, in first temperatures. */
  private static final double RATE = 4;

  /** Constraints bar many swaps, so a search needs so many times the tries. */
  private static final double RULED_WORK = 4;

  // Under constraints, a local optimum is poorer and its swaps cost more. So the search starts at
  // this part of the usual temperature, cools less, and prices a limit higher.
  private static final double RULED_HEAT = 0.8;
  private static final double RULED_COOLING = 0.4;
  private static final double RULED_RATE = 6;

  /** In a repair, few rows have any choice left. */
  private static final double REPAIR_WORK = 0.2;

  // Among wishes: the work, the rounds, their temperatures in turn as multiples of one cluster's
  // best cost, and the first price in temperatures.
  private static final double WISH_WORK = 1e9;
  private static final int WISH_ROUNDS = 30;
  private static final double[] WISH_HEATS = {6, 2, 12};
  private static final double WISH_RATE = 3;

  /** No round among wishes is colder than so many times the usual temperature. */
  private static final double WISH_FLOOR = 3;

  /** A round that ends with more wishes lost than this had too low a price for them. */
  private static final int MANY_WISHES = 10;

  private final BetweenSquares squares;

  private final SplitRules rules;

  /** By how much the start misses each rank of the rules. No split may miss by more. */
  private final long[] misses;

  private final ClusterSizes sizes;

  private final RowConstraints constraints;

  /** The counts that are as even as those of the start. */
  private final Quotas.Table evenEnough;

  /** Rows with the same labels, which can be swapped without a change in evenness. */
  private final int[][] peers;

  private final Random random;

  private final Run run;

  private int[] best;

  private long bestCost;

  /** Exchanges since the best was last copied. */
  private int exchanges;

  private AlikeSplit(double[][] points, SplitRules rules, int[] start, Random random, Run run) {
    this.rules = rules;
    sizes = rules.sizes();
    constraints = rules.constraints();
    misses = rules.misses(start);
    this.random = random;
    this.run = run;
    squares = new BetweenSquares(points, sizes.least().length);
    evenEnough = rules.even().admitting(start);
    peers = rules.peers();
    best = start;
    bestCost = squares.start(start);
  }

  /**
   * Nothing is proven about the result.
   *
   * @param points each row's coordinates
   */
  public static Result find(double[][] points, SplitRules rules, long seed, Run run) {
    Random random = new Random(seed);
    AlikeSplit search =
        new AlikeSplit(points, rules, RankedSearch.find(rules, random, run), random, run.limited());
    if (rules.clusters() > 1 && search.bestCost > 0) {
      search.improve();
    }
    return new Result(search.best, search.squares.toCost(search.squares.start(search.best)));
  }

  private void improve() {
    double rows = best.length;
    double tryWork = 36 + 2.0 * squares.work();
    double inBlocks =
        constraints.blocks().ofSeveral().stream().mapToInt(block -> block.length).sum() / rows;
    double hardness = StrictMath.pow(SMALL_CLUSTER * sizes.least().length / rows, 3);
    double usual =
        Math.max(MOST_WORK * Math.min(1, hardness), Math.min(MOST_WORK / 2, WORK_PER_ROW * rows));
    double tries =
        run.effort()
            * Math.min(
                TRIES_PER_PAIR * rows * rows, Math.max(usual / tryWork, TRIES_PER_ROW * rows));
    // Blocks are slow to try.
    double work =
        tries
            * tryWork
            * (1 + inBlocks)
            * (rules.present().length > 0 ? REPAIR_WORK : constraints.isEmpty() ? 1 : RULED_WORK);
    cool(1, 1, Math.max(1, (double) bestCost), work / 50);
    double swap = costOfSwaps();
    boolean ruled = !constraints.isEmpty();
    if (constraints.has(RowConstraint.Rank.WISH) && rules.present().length == 0) {
      descendAmongWishes(
          WISH_FLOOR * swap, Math.min(4 * work, Math.max(run.effort() * WISH_WORK, work / 2)));
      return;
    }
    double hottest = swap * (ruled ? RULED_HEAT : 1);
    int searches = (int) Math.ceil(tries / (TRIES_PER_SEARCH * rows * rows * sizes.least().length));
    for (int search = 0; search < searches && bestCost > 0; search++) {
      // Later searches differ in warmth, as a few rows give a poor sample.
      double temperature = Math.scalb(Math.max(1, hottest), (search + 1) % 8);
      cool(
          temperature,
          Math.max(1, hottest * (ruled ? RULED_COOLING : COOLING) * Math.min(1, FEW_ROWS / rows)),
          (ruled ? RULED_RATE : RATE) * temperature,
          work / searches);
    }
  }

  /**
   * Splits that grant the wishes are few and far apart, so a cold search freezes before it finds
   * another. Each round's temperature therefore follows the best cost so far.
   */
  private void descendAmongWishes(double coldest, double work) {
    double rate = WISH_RATE;
    for (int round = 0; round < WISH_ROUNDS && bestCost > 0; round++) {
      double temperature =
          Math.max(
              Math.max(1, coldest),
              WISH_HEATS[round % WISH_HEATS.length] * (double) bestCost / sizes.least().length);
      long surplus =
          cool(temperature, temperature * COOLING, rate * temperature, work / WISH_ROUNDS);
      // Among many classes, wishes that are given up on the way are not all won back, so they must
      // cost more.
      rate *= surplus > MANY_WISHES ? 2 : 1;
    }
  }

  /** The quantile, among swaps that cost anything. */
  private double costOfSwaps() {
    squares.start(best);
    long[] rises =
        random
            .ints(SAMPLED_SWAPS, 0, best.length)
            .mapToLong(
                row -> {
                  int other = random.nextInt(best.length);
                  return best[row] == best[other]
                      ? 0
                      : squares.change(best[row], row, other)
                          + squares.change(best[other], other, row);
                })
            .filter(rise -> rise > ROUNDING)
            .sorted()
            .toArray();
    return (double)
        (rises.length == 0
            ? bestCost
            : rises[(int) (QUANTILE * Math.min(1, FEW_ROWS / best.length) * rises.length)]);
  }

  /** Gives how many more wishes than the best it has not granted at its end. */
  private long cool(double hottest, double coldest, double rate, double work) {
    SplitRows at = new SplitRows(best, squares, sizes);
    List<RowLimits> ranks = new ArrayList<>(rules.limits(best, rate));
    ranks.set(SplitRules.EVENNESS, Quotas.rising(evenEnough, best, rate));
    long[] held = misses.clone();
    held[SplitRules.EVENNESS] = 0;
    RowLimits limits =
        constraints.isEmpty() && rules.present().length == 0
            ? ranks.get(SplitRules.EVENNESS)
            : SplitRules.heldTo(held, ranks);
    // In a repair, only those who move or are new have a choice.
    new RowSearch(at, limits, constraints, peers, random.nextLong())
        .focusedOn(
            () ->
                IntStream.range(0, rules.present().length)
                    .filter(row -> at.labels()[row] != rules.present()[row])
                    .toArray())
        .cool(
            hottest,
            coldest,
            work,
            () -> {
              // A copy of many labels at each gain would take all the time.
              if (++exchanges > best.length / FEW_ROWS) {
                keepIfBest(at, limits);
              }
              return 0;
            },
            run.unlimited("Swapping rows"));
    keepIfBest(at, limits);

    return ranks.get(SplitRules.WISHES).miss() - misses[SplitRules.WISHES];
  }

  private void keepIfBest(SplitRows at, RowLimits limits) {
    if (at.cost() < bestCost && limits.areMet()) {
      best = at.labels().clone();
      bestCost = at.cost();
      exchanges = 0;
    }
  }
}
