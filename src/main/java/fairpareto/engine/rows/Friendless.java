package fairpareto.engine.rows;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Charges each cluster for its rows that name some others and share it with none of them. An
 * exchange concerns only its two rows and those who named them. Each row has a price of its own, so
 * that one who stays friendless comes to outweigh those in the way.
 */
public final class Friendless implements RowLimits {
  private final int[][] named;
  private final int[][] namedBy;

  /** By cluster, then row: how many of those that the row names are there. */
  private final int[][] friendsIn;

  /** It is -1 while a row is between two clusters. */
  private final int[] clusterOf;

  private final double leastRate;
  private final double[] rates;

  /** A price of 1 for each row, at which a change counts rows. */
  private final double[] ones;

  private final double[] penalties;
  private int total;

  /**
   * For each row, the others that it names, each once. A negative label is a row that has no
   * cluster yet.
   */
  public Friendless(int[][] named, int[] labels, int clusters, double rate) {
    this.named = named;
    leastRate = rate;
    namedBy = Blocks.setsOfRows(named, labels.length);
    friendsIn = new int[clusters][labels.length];
    penalties = new double[clusters];
    clusterOf = new int[labels.length];
    Arrays.fill(clusterOf, -1);
    rates = new double[labels.length];
    Arrays.fill(rates, rate);
    ones = new double[labels.length];
    Arrays.fill(ones, 1);
    IntStream.range(0, labels.length)
        .filter(row -> labels[row] >= 0)
        .forEach(row -> exchange(labels[row], RowCost.NONE, row));
  }

  @Override
  public double penalty(int cluster) {
    return penalties[cluster];
  }

  @Override
  public double penaltyAfter(int cluster, int leaving, int coming) {
    return penalties[cluster] + change(cluster, leaving, coming, rates);
  }

  private double change(int cluster, int leaving, int coming, double[] prices) {
    int[] friends = friendsIn[cluster];
    double change = 0;
    if (leaving != RowCost.NONE) {
      change -= named[leaving].length > 0 && friends[leaving] == 0 ? prices[leaving] : 0;
      for (int other : namedBy[leaving]) {
        change +=
            clusterOf[other] == cluster && friends[other] == 1 && !names(other, coming)
                ? prices[other]
                : 0;
      }
    }
    if (coming != RowCost.NONE) {
      change +=
          named[coming].length > 0 && friends[coming] == (names(coming, leaving) ? 1 : 0)
              ? prices[coming]
              : 0;
      for (int other : namedBy[coming]) {
        change -=
            clusterOf[other] == cluster && other != leaving && friends[other] == 0
                ? prices[other]
                : 0;
      }
    }
    return change;
  }

  private boolean names(int row, int other) {
    return ArrayUtils.contains(named[row], other);
  }

  @Override
  public void exchange(int cluster, int leaving, int coming) {
    penalties[cluster] += change(cluster, leaving, coming, rates);
    total += (int) change(cluster, leaving, coming, ones);
    if (leaving != RowCost.NONE) {
      // In a swap, the other cluster may have taken the row already.
      clusterOf[leaving] = clusterOf[leaving] == cluster ? -1 : clusterOf[leaving];
      for (int other : namedBy[leaving]) {
        friendsIn[cluster][other]--;
      }
    }
    if (coming != RowCost.NONE) {
      clusterOf[coming] = cluster;
      for (int other : namedBy[coming]) {
        friendsIn[cluster][other]++;
      }
    }
  }

  @Override
  public void reprice(double ifBroken, double ifMet) {
    Arrays.fill(penalties, 0);
    for (int row = 0; row < rates.length; row++) {
      boolean friendless =
          clusterOf[row] >= 0 && named[row].length > 0 && friendsIn[clusterOf[row]][row] == 0;
      rates[row] =
          Math.max(
              leastRate,
              Math.min(Quotas.MOST_RISE * leastRate, rates[row] * (friendless ? ifBroken : ifMet)));
      if (friendless) {
        penalties[clusterOf[row]] += rates[row];
      }
    }
  }

  @Override
  public boolean areMet() {
    return total == 0;
  }

  @Override
  public long miss() {
    return total;
  }

  @Override
  public int work() {
    return 16;
  }
}
