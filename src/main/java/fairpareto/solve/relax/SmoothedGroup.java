package fairpareto.solve.relax;

import fairpareto.solve.assign.GroupCosts;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One group's response to prices, with each row spread over the clusters that cost it almost the
 * least. That makes the dual differentiable. A large group is stood in for by a weighted sample:
 * prices found on it are only a guide, and bounds are always taken on all rows.
 */
final class SmoothedGroup {
  /**
   * The fractional assignment at some prices.
   *
   * @param value the smoothed least cost plus price
   * @param cost the assignment's cost, without prices
   * @param loss how much more it pays than it would unsmoothed
   * @param curvature by how much count i falls as price j rises, at {@code i * clusters + j}
   */
  record Response(double value, double cost, double loss, double[] counts, double[] curvature) {}

  /** Fewer units than this are the rounding of two equal distances. */
  private static final double TIE = 1024;

  private final int clusters;
  private final double[] costs;
  private final double[] weights;

  /** Samples the rows nearest to each center apart, so that small clusters are kept whole. */
  SmoothedGroup(GroupCosts group, double fraction, int leastPerCluster) {
    clusters = group.clusters();
    int[] sizes = group.nearestCounts();
    int[] quotas =
        Arrays.stream(sizes)
            .map(
                size -> Math.min(size, Math.max(leastPerCluster, (int) Math.ceil(size * fraction))))
            .toArray();
    weights = new double[Arrays.stream(quotas).sum()];
    costs = new double[weights.length * clusters];
    int[] unseen = sizes.clone();
    int[] wanted = quotas.clone();
    Random random = new Random(1);
    for (int member = 0, taken = 0; member < group.size(); member++) {
      int nearest = group.nearest(member);
      if (random.nextInt(unseen[nearest]--) < wanted[nearest]) {
        wanted[nearest]--;
        weights[taken] = (double) sizes[nearest] / quotas[nearest];
        for (int cluster = 0; cluster < clusters; cluster++) {
          costs[taken * clusters + cluster] =
              (double) (group.cost(member, cluster) - group.cost(member, nearest));
        }
        taken++;
      }
    }
  }

  int work() {
    return 2 * costs.length;
  }

  /** For each sampled row that has one, the least positive cost of leaving its nearest center. */
  DoubleStream margins() {
    return IntStream.range(0, weights.length)
        .boxed()
        .flatMapToDouble(
            row ->
                Arrays.stream(costs, row * clusters, (row + 1) * clusters)
                    .filter(cost -> cost > TIE)
                    .min()
                    .stream());
  }

  /** A row is shared by the clusters within {@code width} of its cheapest. */
  Response respond(double[] allPrices, int offset, double width) {
    double[] prices = Arrays.copyOfRange(allPrices, offset, offset + clusters);
    Tally tally = new Tally();
    for (int row = 0, start = 0; row < weights.length; row++, start += clusters) {
      int best = 0;
      double least = Double.POSITIVE_INFINITY;
      double second = Double.POSITIVE_INFINITY;
      for (int cluster = 0; cluster < prices.length; cluster++) {
        double priced = costs[start + cluster] + prices[cluster];
        best = priced < least ? cluster : best;
        second = Math.min(second, Math.max(least, priced));
        least = Math.min(least, priced);
      }
      tally.value += weights[row] * least;
      if (second - least >= width) {
        tally.counts[best] += weights[row];
        tally.cost += weights[row] * costs[start + best];
      } else {
        tally.share(row, prices, least, width);
      }
    }
    return new Response(tally.value, tally.cost, tally.loss, tally.counts, tally.curvature);
  }

  private final class Tally {
    final double[] counts = new double[clusters];
    final double[] curvature = new double[clusters * clusters];
    final int[] support = new int[clusters];
    final double[] gaps = new double[clusters];
    double value;
    double cost;
    double loss;

    /** Projects the row's priced costs onto the simplex (Michelot 1986). */
    void share(int row, double[] prices, double least, double width) {
      int size = clusters;
      for (int cluster = 0; cluster < clusters; cluster++) {
        support[cluster] = cluster;
        gaps[cluster] = costs[row * clusters + cluster] + prices[cluster] - least;
      }
      double threshold = width;
      for (int pass = 0, before = size; pass < 2 || size < before; pass++) {
        before = size;
        size = 0;
        double sum = 0;
        for (int index = 0; index < before; index++) {
          if (gaps[support[index]] < threshold) {
            sum += gaps[support[index]];
            support[size++] = support[index];
          }
        }
        threshold = (width + sum) / size;
      }
      double weight = weights[row];
      value -= weight * width / 2;
      for (int index = 0; index < size; index++) {
        int cluster = support[index];
        double part = (threshold - gaps[cluster]) / width;
        counts[cluster] += weight * part;
        cost += weight * part * costs[row * clusters + cluster];
        loss += weight * part * gaps[cluster];
        value += weight * part * (gaps[cluster] + width * part / 2);
        for (int other = 0; other < size; other++) {
          curvature[cluster * clusters + support[other]] +=
              weight / width * ((other == index ? 1 : 0) - 1.0 / size);
        }
      }
    }
  }
}
