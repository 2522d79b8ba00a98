package fairpareto.objective;

import fairpareto.FairParetoException;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The least and the greatest share of a cluster that each group may make up. */
public final class ShareBounds {
  /** A share that equals its bound, such as 0.95 times 0.4, may miss it by this much. */
  private static final double ROUNDING = 1e-15;

  private final double[] lower;
  private final double[] upper;

  public ShareBounds(double[] lower, double[] upper) {
    if (lower.length != upper.length
        || !IntStream.range(0, lower.length).allMatch(group -> lower[group] <= upper[group])) {
      throw new FairParetoException("Give each group a lower share and an upper share no smaller.");
    }
    this.lower = lower.clone();
    this.upper = upper.clone();
  }

  /** Lets a group with share p of the data make up (1 - delta)p to (1 + delta)p of a cluster. */
  public static ShareBounds around(int[] groupSizes, double delta) {
    double total = Arrays.stream(groupSizes).sum();
    return new ShareBounds(
        Arrays.stream(groupSizes).mapToDouble(size -> (1 - delta) * (size / total)).toArray(),
        Arrays.stream(groupSizes).mapToDouble(size -> (1 + delta) * (size / total)).toArray());
  }

  public int groups() {
    return lower.length;
  }

  public double lower(int group) {
    return lower[group];
  }

  public double upper(int group) {
    return upper[group];
  }

  /** How far the group's share of a cluster lies outside its bounds; 0 for an empty cluster. */
  public double violation(int group, double count, double clusterSize) {
    return Math.max(excess(group, count, clusterSize), shortfall(group, count, clusterSize));
  }

  double excess(int group, double count, double clusterSize) {
    return count > (upper[group] + ROUNDING) * clusterSize ? count / clusterSize - upper[group] : 0;
  }

  double shortfall(int group, double count, double clusterSize) {
    return count < (lower[group] - ROUNDING) * clusterSize ? lower[group] - count / clusterSize : 0;
  }
}
