package fairpareto.solve.assign;

/**
 * What the members of one group cost in each cluster, in the units of their {@link CostTable}.
 *
 * @param rows each member's row in the problem
 * @param units the cost of member m in cluster i, at {@code m * clusters + i}
 */
public record GroupCosts(int[] rows, int clusters, long[] units) {
  public int size() {
    return rows.length;
  }

  public long cost(int member, int cluster) {
    return units[member * clusters + cluster];
  }

  /** The first of the member's cheapest clusters. */
  public int nearest(int member) {
    int best = 0;
    for (int cluster = 1; cluster < clusters; cluster++) {
      if (cost(member, cluster) < cost(member, best)) {
        best = cluster;
      }
    }
    return best;
  }

  public int[] nearestCounts() {
    int[] counts = new int[clusters];
    for (int member = 0; member < size(); member++) {
      counts[nearest(member)]++;
    }
    return counts;
  }

  GroupCosts atCenters(int[] centers) {
    long[] chosen = new long[size() * centers.length];
    for (int member = 0, cell = 0; member < size(); member++) {
      for (int center : centers) {
        chosen[cell++] = cost(member, center);
      }
    }
    return new GroupCosts(rows, centers.length, chosen);
  }

  /**
   * The sum of each member's least cost plus price. No price may be negative, and one must be 0.
   */
  public long leastPricedCost(long[] prices) {
    long total = 0;
    for (int start = 0; start < units.length; start += clusters) {
      long least = units[start] + prices[0];
      for (int cluster = 1; cluster < clusters; cluster++) {
        // The minimum without a branch, which would often be mispredicted.
        long difference = units[start + cluster] + prices[cluster] - least;
        least += difference & (difference >> 63);
      }
      total += least;
    }
    return total;
  }

  /**
   * Adds each member to the count of its cheapest cluster at these prices, and returns their cost.
   */
  public double cheapestAtPrices(double[] prices, int offset, int[] counts) {
    long cost = 0;
    for (int member = 0, start = 0; member < size(); member++, start += clusters) {
      int best = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int cluster = 0; cluster < clusters; cluster++) {
        double priced = (double) units[start + cluster] + prices[offset + cluster];
        if (priced < least) {
          least = priced;
          best = cluster;
        }
      }
      cost += units[start + best];
      counts[best]++;
    }
    return (double) cost;
  }
}
