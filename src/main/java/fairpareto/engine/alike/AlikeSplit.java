package fairpareto.engine.alike;

import fairpareto.engine.rows.Blocks;
import fairpareto.engine.rows.Quotas;
import fairpareto.engine.rows.RowConstraints;
import fairpareto.engine.rows.RowLimits;
import fairpareto.engine.rows.RowSearch;
import fairpareto.engine.run.Run;
import fairpareto.engine.structure.ClusterSizes;
import java.util.Random;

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

  private final BetweenSquares squares;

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

  private AlikeSplit(
      double[][] points,
      Quotas.Table even,
      ClusterSizes sizes,
      RowConstraints constraints,
      int[] start,
      Random random,
      Run run) {
    this.sizes = sizes;
    this.constraints = constraints;
    this.random = random;
    this.run = run;
    int rows = points.length;
    squares = new BetweenSquares(points, sizes.least().length);
    evenEnough = even.admitting(start);
    peers = Blocks.rowsSharing(rows, row -> even.marksOfRow()[row]);
    best = start;
    bestCost = squares.start(start);
  }

  /**
   * Nothing is proven about the result.
   *
   * @param points each row's coordinates
   */
  public static Result find(
      double[][] points,
      Quotas.Table even,
      ClusterSizes sizes,
      RowConstraints constraints,
      long seed,
      Run run) {
    Random random = new Random(seed);
    int[] start = new EvenSplit(even, sizes, constraints).find(random, run);
    AlikeSplit search =
        new AlikeSplit(points, even, sizes, constraints, start, random, run.limited());
    if (sizes.least().length > 1 && search.bestCost > 0) {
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
    double work = tries * tryWork * (1 + inBlocks);
    cool(1, 1, Math.max(1, (double) bestCost), work / 50);
    double hottest = costOfSwaps();
    int searches = (int) Math.ceil(tries / (TRIES_PER_SEARCH * rows * rows * sizes.least().length));
    for (int search = 0; search < searches && bestCost > 0; search++) {
      // Later searches differ in warmth, as a few rows give a poor sample.
      double temperature = Math.scalb(Math.max(1, hottest), (search + 1) % 8);
      cool(
          temperature,
          Math.max(1, hottest * COOLING * Math.min(1, FEW_ROWS / rows)),
          RATE * temperature,
          work / searches);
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

  private void cool(double hottest, double coldest, double rate, double work) {
    SplitRows at = new SplitRows(best, squares, sizes);
    RowLimits even = Quotas.rising(evenEnough, best, rate);
    RowLimits limits =
        constraints.isEmpty()
            ? even
            : even.and(constraints.limits(best, at.clusters(), rate))
                .and(Quotas.rising(Quotas.Table.ofSizes(best.length, sizes), best, rate));
    new RowSearch(at, limits, constraints, peers, random.nextLong())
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
  }

  private void keepIfBest(SplitRows at, RowLimits limits) {
    if (at.cost() < bestCost && limits.areMet()) {
      best = at.labels().clone();
      bestCost = at.cost();
      exchanges = 0;
    }
  }
}
