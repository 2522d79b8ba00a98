package fairpareto.engine.alike;

import fairpareto.engine.rows.Quotas;
import fairpareto.engine.rows.RowConstraint;
import fairpareto.engine.rows.RowConstraints;
import fairpareto.engine.rows.RowCost;
import fairpareto.engine.rows.RowLimits;
import fairpareto.engine.rows.RowSearch;
import fairpareto.engine.run.Run;
import fairpareto.engine.structure.ClusterSizes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * Finds a clustering that keeps the constraints on rows and the size limits, and after those is as
 * even as can be found. It ignores the features.
 */
public final class EvenSplit {
  /** The first search gets the first work, and each later one twice as much, up to the second. */
  private static final double FIRST_WORK = 2e5;

  private static final double MOST_WORK = 2e8;

  /**
   * To give up is a refusal, so a search that has not kept the constraints yet goes on for so many
   * times as long.
   */
  private static final double PERSISTENCE = 16;

  /** A large table gets this much for each row and cluster. */
  private static final double WORK_PER_COST = 2000;

  /** A few rows have few splits, so they get at most this much for each pair of them. */
  private static final double WORK_PER_PAIR = 2e4;

  // In the price of one row beyond an even count.
  private static final double HOTTEST = 0.7;
  private static final double COLDEST = 0.1;
  private static final double FIRM_RATE = 3;

  private final Quotas.Table even;

  private final Quotas.Table sized;

  private final ClusterSizes sizes;

  private final RowConstraints constraints;

  private final int rows;

  private int[] best = {};

  /**
   * Those of the best, in the order in which they count: of the constraints and size limits, of
   * what comes before evenness, and of evenness.
   */
  private long[] misses = {Long.MAX_VALUE, 0, 0};

  public EvenSplit(Quotas.Table even, ClusterSizes sizes, RowConstraints constraints) {
    this.even = even;
    this.sizes = sizes;
    this.constraints = constraints;
    rows = even.marksOfRow().length;

    sized = Quotas.Table.ofSizes(rows, sizes);
  }

  /** Throws the constraints' refusal if it finds no way to keep them within the sizes. */
  public int[] find(Random random, Run run) {
    int clusters = sizes.least().length;
    best = deal(random);
    double most =
        run.limited().effort()
            * Math.min(
                WORK_PER_PAIR * rows * rows, Math.max(MOST_WORK, WORK_PER_COST * rows * clusters));
    search(0, random, run);
    for (double work = Math.min(most, FIRST_WORK);
        work <= (misses[0] > 0 ? PERSISTENCE : 1) * most && NumberUtils.max(misses) > 0;
        work *= 2) {
      search(clusters > 1 ? work : 0, random, run);
    }
    if (misses[0] > 0) {
      throw constraints.notFound(best);
    }
    return best;
  }

  /** Without work, it only takes the measure of the best. */
  private void search(double work, Random random, Run run) {
    SplitRows at =
        new SplitRows(best, new BetweenSquares(new double[rows][0], sizes.least().length), sizes);
    // Evenness must not hold a search back from constraints that it has failed to keep so far.
    boolean stuck = misses[0] > 0 && work > MOST_WORK / 16;
    Quotas ofLabels = Quotas.fixed(even, best, stuck ? 0 : 1);
    RowLimits ofRows = constraints.limits(best, sizes.least().length, FIRM_RATE);
    Quotas ofSizes = Quotas.rising(sized, best, FIRM_RATE);
    RowLimits before =
        constraints
            .limits(RowConstraint.Rank.BEFORE_EVENNESS, best, sizes.least().length, FIRM_RATE)
            .and(equalSizes())
            .allowing(Long.MAX_VALUE);
    Runnable keepIfBest =
        () -> {
          long[] now = {ofRows.miss() + ofSizes.miss(), before.miss(), ofLabels.miss()};
          if (Arrays.compare(now, misses) < 0) {
            misses = now;
            best = at.labels().clone();
          }
        };
    keepIfBest.run();
    if (work > 0) {
      // Among many cells, some are always astray at any warmth.
      double warmth =
          1
              / Math.max(
                  1, StrictMath.log((double) sizes.least().length * even.least()[0].length) / 3);
      double heat = warmth * (stuck ? FIRM_RATE : 1);
      new RowSearch(
              at,
              ofLabels.and(ofRows).and(ofSizes).and(before),
              constraints,
              new int[0][],
              random.nextLong())
          .cool(
              HOTTEST * heat,
              COLDEST * heat,
              work,
              () -> {
                keepIfBest.run();
                return 0;
              },
              run.unlimited("Evening out the groups"));
    }
  }

  /** Where the limits leave room and constraints pull, equal sizes come before even labels. */
  private RowLimits equalSizes() {
    int all = even.least()[0].length - 1;
    Function<int[][], int[]> ofAll =
        limits -> Arrays.stream(limits).mapToInt(ofCluster -> ofCluster[all]).toArray();
    return constraints.isEmpty() || sizes.play() <= 1
        ? RowLimits.none()
        : Quotas.fixed(
            Quotas.Table.ofSizes(
                rows, ClusterSizes.ofRows(ofAll.apply(even.least()), ofAll.apply(even.most()))),
            best,
            FIRM_RATE);
  }

  /** The hardest first, each block goes where its labels are most lacking. */
  private int[] deal(Random random) {
    List<int[]> blocks =
        new ArrayList<>(
            IntStream.range(0, rows)
                .filter(row -> constraints.blocks().blockOf(row)[0] == row)
                .mapToObj(constraints.blocks()::blockOf)
                .toList());
    Collections.shuffle(blocks, random);
    blocks.sort(
        Comparator.<int[]>comparingInt(block -> -block.length)
            .thenComparingInt(block -> -constraints.demandsOn(block[0]))
            .thenComparing(block -> even.marksOfRow()[block[0]], Arrays::compare));
    int[] labels = new int[rows];
    Arrays.fill(labels, -1);
    RowLimits firm =
        constraints
            .limits(labels, sizes.least().length, rows)
            .and(
                Quotas.fixed(
                    new Quotas.Table(
                        sized.marksOfRow(), new int[sizes.least().length][1], sized.most()),
                    labels,
                    rows));
    int[][] counts = even.counts(labels);
    for (int[] block : blocks) {
      double[] strains = new double[counts.length];
      for (int cluster = 0; cluster < counts.length; cluster++) {
        for (int row : block) {
          strains[cluster] += firm.penaltyAfter(cluster, RowCost.NONE, row) - firm.penalty(cluster);
          for (int mark : even.marksOfRow()[row]) {
            strains[cluster] +=
                counts[cluster][mark]
                    - (even.least()[cluster][mark] + even.most()[cluster][mark]) / 2.0;
          }
        }
      }
      int chosen = ArrayUtils.indexOf(strains, NumberUtils.min(strains));
      for (int row : block) {
        labels[row] = chosen;
        firm.exchange(chosen, RowCost.NONE, row);
        Arrays.stream(even.marksOfRow()[row]).forEach(mark -> counts[chosen][mark]++);
      }
    }
    return labels;
  }
}
