package fairpareto.engine.alike;

import fairpareto.engine.rows.RowCost;
import fairpareto.engine.rows.RowLimits;
import java.util.stream.IntStream;

/** Charges each cluster for its rows that were given another. */
final class Moves implements RowLimits {
  private final int[] present;
  private final int[] arrived;
  private final double leastRate;
  private double rate;
  private int total;

  Moves(int[] present, int[] labels, int clusters, double rate) {
    this.present = present;
    this.rate = rate;
    leastRate = rate;
    arrived = new int[clusters];
    IntStream.range(0, labels.length).forEach(row -> exchange(labels[row], RowCost.NONE, row));
  }

  private int away(int row, int cluster) {
    return row != RowCost.NONE && present[row] >= 0 && present[row] != cluster ? 1 : 0;
  }

  @Override
  public double penalty(int cluster) {
    return rate * arrived[cluster];
  }

  @Override
  public double penaltyAfter(int cluster, int leaving, int coming) {
    return rate * (arrived[cluster] + away(coming, cluster) - away(leaving, cluster));
  }

  @Override
  public void exchange(int cluster, int leaving, int coming) {
    int change = away(coming, cluster) - away(leaving, cluster);
    arrived[cluster] += change;
    total += change;
  }

  @Override
  public void reprice(double ifBroken, double ifMet) {
    rate = Math.max(leastRate, rate * (total > 0 ? ifBroken : ifMet));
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
    return 2;
  }
}
