package fairpareto.engine.rows;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Charges each cluster for its rows that name some others and share it with none of them. An
 * exchange concerns only its two rows and those who named them.
 */
public final class Friendless implements RowLimits {
  private final int[][] named;
  private final int[][] namedBy;

  /** By cluster, then row: how many of those that the row names are there. */
  private final int[][] friendsIn;

  /** It is -1 while a row is between two clusters. */
  private final int[] clusterOf;

  private final int[] friendless;
  private final double leastRate;
  private double rate;
  private int total;

  /**
   * For each row, the others that it names, each once. A negative label is a row that has no
   * cluster yet.
   */
  public Friendless(int[][] named, int[] labels, int clusters, double rate) {
    this.named = named;
    this.rate = rate;
    leastRate = rate;
    namedBy = Blocks.setsOfRows(named, labels.length);
    friendsIn = new int[clusters][labels.length];
    friendless = new int[clusters];
    clusterOf = new int[labels.length];
    Arrays.fill(clusterOf, -1);
    IntStream.range(0, labels.length)
        .filter(row -> labels[row] >= 0)
        .forEach(row -> exchange(labels[row], RowCost.NONE, row));
  }

  @Override
  public double penalty(int cluster) {
    return rate * friendless[cluster];
  }

  @Override
  public double penaltyAfter(int cluster, int leaving, int coming) {
    return rate * (friendless[cluster] + change(cluster, leaving, coming));
  }

  private int change(int cluster, int leaving, int coming) {
    int[] friends = friendsIn[cluster];
    int change = 0;
    if (leaving != RowCost.NONE) {
      change -= named[leaving].length > 0 && friends[leaving] == 0 ? 1 : 0;
      for (int other : namedBy[leaving]) {
        change +=
            clusterOf[other] == cluster && friends[other] == 1 && !names(other, coming) ? 1 : 0;
      }
    }
    if (coming != RowCost.NONE) {
      change +=
          named[coming].length > 0 && friends[coming] == (names(coming, leaving) ? 1 : 0) ? 1 : 0;
      for (int other : namedBy[coming]) {
        change -= clusterOf[other] == cluster && other != leaving && friends[other] == 0 ? 1 : 0;
      }
    }
    return change;
  }

  private boolean names(int row, int other) {
    return ArrayUtils.contains(named[row], other);
  }

  @Override
  public void exchange(int cluster, int leaving, int coming) {
    int change = change(cluster, leaving, coming);
    friendless[cluster] += change;
    total += change;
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
    rate =
        Math.max(
            leastRate,
            Math.min(Quotas.MOST_RISE * leastRate, rate * (total > 0 ? ifBroken : ifMet)));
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
