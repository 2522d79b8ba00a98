package fairpareto.engine.rows;

import fairpareto.engine.structure.ClusterSizes;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * How many rows with each mark a cluster must and may hold. A mark is anything that some rows
 * share: a label, a set that must be apart, or just being a row. A miss is charged by its square,
 * so that what cannot be avoided is shared out.
 */
public final class Quotas implements RowLimits {
  /** A rate rises to at most this many times its first, which keeps the running sums precise. */
  static final double MOST_RISE = 1e8;

  /**
   * The marks and their limits.
   *
   * @param marksOfRow rows that share an array are swapped at no work
   * @param least by cluster, then mark
   * @param shunsOne whether a count of exactly 1 is a miss too
   */
  public record Table(int[][] marksOfRow, int[][] least, int[][] most, boolean shunsOne) {
    public Table(int[][] marksOfRow, int[][] least, int[][] most) {
      this(marksOfRow, least, most, false);
    }

    /** The rows that have a mark of which their cluster holds too many. */
    public IntStream surplusRows(int[] labels) {
      int[][] counts = counts(labels);
      return IntStream.range(0, labels.length)
          .filter(
              row ->
                  Arrays.stream(marksOfRow[row])
                      .anyMatch(mark -> counts[labels[row]][mark] > most[labels[row]][mark]));
    }

    public static Table ofSizes(int rows, ClusterSizes sizes) {
      int[] all = {0};
      Function<int[], int[][]> each =
          limits ->
              Arrays.stream(limits).mapToObj(limit -> new int[] {limit}).toArray(int[][]::new);
      return new Table(
          Collections.nCopies(rows, all).toArray(int[][]::new),
          each.apply(sizes.least()),
          each.apply(sizes.most()));
    }

    /** Lets no cluster hold two rows with the same one of so many marks. */
    public static Table atMostOne(int[][] marksOfRow, int marks, int clusters) {
      int[] ones = new int[marks];
      Arrays.fill(ones, 1);
      return new Table(
          marksOfRow,
          Collections.nCopies(clusters, new int[marks]).toArray(int[][]::new),
          Collections.nCopies(clusters, ones).toArray(int[][]::new));
    }

    /** By cluster, then mark. A row with a negative label is in no cluster. */
    public int[][] counts(int[] labels) {
      int[][] counts = new int[least.length][least[0].length];
      for (int row = 0; row < labels.length; row++) {
        for (int mark : labels[row] < 0 ? ArrayUtils.EMPTY_INT_ARRAY : marksOfRow[row]) {
          counts[labels[row]][mark]++;
        }
      }
      return counts;
    }

    /** Just wide enough to admit these labels. */
    public Table admitting(int[] labels) {
      int[][] lower = counts(labels);
      int[][] upper = counts(labels);
      for (int cluster = 0; cluster < least.length; cluster++) {
        for (int mark = 0; mark < least[cluster].length; mark++) {
          lower[cluster][mark] = Math.min(lower[cluster][mark], least[cluster][mark]);
          upper[cluster][mark] = Math.max(upper[cluster][mark], most[cluster][mark]);
        }
      }
      return new Table(marksOfRow, lower, upper);
    }

    /** The square of how far a count is outside its limits. */
    public long miss(int cluster, int mark, int count) {
      long outside =
          Math.max(0, Math.max(least[cluster][mark] - count, (long) count - most[cluster][mark]));
      return shunsOne && count == 1 ? 1 : outside * outside;
    }
  }

  private final Table table;

  private final int[][] counts;

  private final double leastRate;

  private final double mostRate;

  // By mark.
  private final double[] rates;
  private final long[] misses;

  private final double[] penalties;

  private long miss;

  /** At a rate that rises while a mark misses. */
  public static Quotas rising(Table table, int[] labels, double rate) {
    return new Quotas(table, labels, rate, MOST_RISE * rate);
  }

  /** For limits that others outrank. */
  public static Quotas fixed(Table table, int[] labels, double rate) {
    return new Quotas(table, labels, rate, rate);
  }

  private Quotas(Table table, int[] labels, double leastRate, double mostRate) {
    this.table = table;
    this.leastRate = leastRate;
    this.mostRate = mostRate;
    counts = table.counts(labels);
    rates = new double[counts[0].length];
    misses = new long[rates.length];
    penalties = new double[counts.length];
    for (int cluster = 0; cluster < counts.length; cluster++) {
      for (int mark = 0; mark < rates.length; mark++) {
        misses[mark] += table.miss(cluster, mark, counts[cluster][mark]);
      }
    }
    miss = Arrays.stream(misses).sum();
    reprice(1, 1);
  }

  private int[] marksOf(int row) {
    return row == RowCost.NONE ? ArrayUtils.EMPTY_INT_ARRAY : table.marksOfRow[row];
  }

  @Override
  public double penalty(int cluster) {
    return penalties[cluster];
  }

  @Override
  public double penaltyAfter(int cluster, int leaving, int coming) {
    int[] out = marksOf(leaving);
    int[] in = marksOf(coming);
    return penalties[cluster]
        + (out == in ? 0 : change(cluster, out, in, -1) + change(cluster, in, out, 1));
  }

  private double change(int cluster, int[] marks, int[] unchanged, int step) {
    double change = 0;
    for (int mark : marks) {
      if (!ArrayUtils.contains(unchanged, mark)) {
        change += rates[mark] * (double) rise(cluster, mark, step);
      }
    }
    return change;
  }

  private long rise(int cluster, int mark, int step) {
    int count = counts[cluster][mark];
    return table.miss(cluster, mark, count + step) - table.miss(cluster, mark, count);
  }

  @Override
  public void exchange(int cluster, int leaving, int coming) {
    if (marksOf(leaving) != marksOf(coming)) {
      count(cluster, marksOf(leaving), -1);
      count(cluster, marksOf(coming), 1);
    }
  }

  private void count(int cluster, int[] marks, int step) {
    for (int mark : marks) {
      long rise = rise(cluster, mark, step);
      penalties[cluster] += rates[mark] * (double) rise;
      misses[mark] += rise;
      miss += rise;
      counts[cluster][mark] += step;
    }
  }

  @Override
  public void reprice(double ifBroken, double ifMet) {
    Arrays.fill(penalties, 0);
    for (int mark = 0; mark < rates.length; mark++) {
      rates[mark] =
          Math.max(
              leastRate, Math.min(mostRate, rates[mark] * (misses[mark] > 0 ? ifBroken : ifMet)));
      for (int cluster = 0; misses[mark] > 0 && cluster < counts.length; cluster++) {
        penalties[cluster] +=
            rates[mark] * (double) table.miss(cluster, mark, counts[cluster][mark]);
      }
    }
  }

  @Override
  public boolean areMet() {
    return miss == 0;
  }

  @Override
  public long miss() {
    return miss;
  }

  /** Few tries get as far as to ask. */
  @Override
  public int work() {
    return 2;
  }
}
