package fairpareto.solve.relax;

import fairpareto.Pattern;
import fairpareto.solve.linear.Constraint;
import fairpareto.solve.run.Budget;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Narrow share bounds for small groups leave only some sizes that a cluster can have, often many
 * rows apart. This finds the nearest, which moves of single rows would not reach.
 */
public final class AdmissibleCounts {
  private static final int[] NONE = {};

  /** How far to look, in rows. A group of one in a thousand repeats within this. */
  private static final int REACH = 2000;

  /** More than the rounding of a share times a size, and far less than a row. */
  private static final double SLACK = 1e-9;

  private AdmissibleCounts() {}

  /** The cluster's counts by group, or an empty array if none meet the constraints. */
  static int[] near(Pattern pattern, int cluster, List<Constraint> constraints, Budget budget) {
    if (constraints.stream().anyMatch(constraint -> constraint.perSecond() != 0)) {
      return NONE;
    }
    int size = pattern.clusterSize(cluster);
    for (int distance = 0; distance <= REACH; distance++) {
      budget.charge(20L * constraints.size());
      for (int tried : new int[] {size + distance, size - distance}) {
        int[] counts = tried < 0 ? NONE : ofSize(tried, pattern, cluster, constraints);
        if (counts.length > 0) {
          return counts;
        }
      }
    }
    return NONE;
  }

  /** The fewest rows that a cluster within these constraints can have, if any; 0 if not found. */
  public static int leastSize(Pattern pattern, List<Constraint> constraints) {
    if (constraints.stream().anyMatch(constraint -> constraint.perSecond() != 0)) {
      return 0;
    }
    return IntStream.rangeClosed(1, REACH)
        .filter(size -> ofSize(size, pattern, 0, constraints).length > 0)
        .findFirst()
        .orElse(0);
  }

  private static int[] ofSize(
      int size, Pattern pattern, int cluster, List<Constraint> constraints) {
    int[] low = new int[pattern.groups()];
    int[] high = IntStream.range(0, low.length).map(pattern::groupSize).toArray();
    for (Constraint constraint : constraints) {
      double room = SLACK - constraint.excess(size, 0, 0);
      int group = constraint.first();
      if (constraint.perFirst() > 0) {
        high[group] = Math.min(high[group], (int) Math.floor(room));
      } else if (constraint.perFirst() < 0) {
        low[group] = Math.max(low[group], (int) Math.ceil(-room));
      } else if (room < 0) {
        return NONE;
      }
    }
    int[] counts = new int[low.length];
    int missing = size;
    for (int group = 0; group < low.length; group++) {
      if (low[group] > high[group]) {
        return NONE;
      }
      counts[group] = Math.max(low[group], Math.min(high[group], pattern.count(cluster, group)));
      missing -= counts[group];
    }
    for (int group = 0; group < low.length; group++) {
      int change =
          Math.max(low[group] - counts[group], Math.min(high[group] - counts[group], missing));
      counts[group] += change;
      missing -= change;
    }
    return missing == 0 ? counts : NONE;
  }
}
