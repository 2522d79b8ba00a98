package fairpareto.model;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Prices such that each training row of one group sits where its cost plus the cluster's price is
 * least. They are shortest-path potentials, taken from the middle of their feasible range.
 */
final class GroupPrices {
  /** By how much the price of one cluster may exceed that of another. */
  private final double[][] limits;

  private final boolean[] occupied;

  GroupPrices(int clusters) {
    limits = new double[clusters][clusters];
    Arrays.stream(limits).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
    occupied = new boolean[clusters];
  }

  void observe(double[] costs, int label) {
    occupied[label] = true;
    for (int other = 0; other < costs.length; other++) {
      limits[label][other] = Math.min(limits[label][other], costs[other] - costs[label]);
    }
  }

  /**
   * The prices for the rows observed.
   *
   * @param noise added to every limit, so that rounding cannot make a negative cycle
   * @param largest the largest finite cost, which stands in for no limit
   * @param empty whether a cluster has no rows of any group, and so must get none
   */
  double[] solve(double noise, double largest, IntPredicate empty) {
    int clusters = occupied.length;
    double[] prices = new double[clusters];
    if (Arrays.stream(limits).flatMapToDouble(Arrays::stream).allMatch(limit -> limit >= -noise)) {
      return prices;
    }
    int[] used = IntStream.range(0, clusters).filter(cluster -> occupied[cluster]).toArray();
    double[][] paths = new double[clusters][];
    Arrays.setAll(
        paths,
        from ->
            Arrays.stream(limits[from])
                .map(limit -> Math.min(limit, clusters * largest) + noise)
                .toArray());
    for (int via : used) {
      for (int from : used) {
        for (int to : used) {
          paths[from][to] = Math.min(paths[from][to], paths[from][via] + paths[via][to]);
        }
      }
    }
    for (int cluster : used) {
      for (int reference : used) {
        prices[cluster] +=
            (paths[cluster][reference] - paths[reference][cluster]) / (2 * used.length);
      }
    }
    double lowest = Arrays.stream(used).mapToDouble(cluster -> prices[cluster]).min().orElseThrow();
    for (int cluster = 0; cluster < clusters; cluster++) {
      if (!occupied[cluster]) {
        // Such a price has only a lower limit: it must tempt none of the group's rows.
        double price = empty.test(cluster) ? Double.POSITIVE_INFINITY : lowest;
        for (int from : used) {
          price = Math.max(price, prices[from] - limits[from][cluster] + 8 * clusters * noise);
        }
        prices[cluster] = price;
      }
    }
    return prices;
  }
}
