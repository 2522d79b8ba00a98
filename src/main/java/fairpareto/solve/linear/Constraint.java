package fairpareto.solve.linear;

import fairpareto.Pattern;

/**
 * A linear limit on one cluster: {@code perRow * size + perFirst * count(first) + perSecond *
 * count(second) <= limit}, where first and second are groups.
 */
public record Constraint(
    int cluster,
    double perRow,
    int first,
    double perFirst,
    int second,
    double perSecond,
    double limit) {
  public static Constraint onGroup(
      int cluster, double perRow, int group, double perMember, double limit) {
    return new Constraint(cluster, perRow, group, perMember, group, 0, limit);
  }

  public static Constraint leastSize(int cluster, double rows) {
    return onGroup(cluster, -1, 0, 0, -rows);
  }

  public double coefficient(int group) {
    return perRow + (group == first ? perFirst : 0) + (group == second ? perSecond : 0);
  }

  /** By how much these counts break the limit; negative if they have room. */
  public double excess(double size, double firstCount, double secondCount) {
    return perRow * size + perFirst * firstCount + perSecond * secondCount - limit;
  }

  public double excess(Pattern pattern) {
    return excess(
        pattern.clusterSize(cluster),
        pattern.count(cluster, first),
        pattern.count(cluster, second));
  }

  public Constraint withLimit(double newLimit) {
    return new Constraint(cluster, perRow, first, perFirst, second, perSecond, newLimit);
  }
}
