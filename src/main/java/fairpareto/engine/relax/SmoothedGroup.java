package fairpareto.engine.relax;

import fairpareto.engine.assign.GroupCosts;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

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

  /** The part of the rows that is watched. Fewer would have to be chosen anew too often. */
  private static final double WATCHED = 0.1;

  /** Rows are watched out to at least this many widths, which leaves prices room to move. */
  private static final double LEAST_REACH = 3;

  /** The reach is read from about this many rows, as it need not be exact. */
  private static final int REACH_SAMPLE = 256;

  /** The usual margin is only a scale, so it is read from about this many rows. */
  private static final int MARGIN_SAMPLE = 4096;

  private static final int SMALL_CLUSTER = 200;

  private final int clusters;
  private final double[] costs;
  private final double[] weights;

  // Prices move little from one call to the next, so only rows near a boundary are watched. The
  // others are settled: they stay where they were at the anchor prices, and are kept as totals.
  private final int[] watched;
  private final int[] cheapest;
  private final int[] runnerUp;
  private final double[] leads;
  private int watchedCount;
  private double[] anchor = {};

  /**
   * The least lead, at the anchor, of cluster i over j among i's settled rows: {@code i * k + j}.
   */
  private double[] settledLeads = {};

  private double[] settledCounts = {};
  private double settledCost;

  /**
   * Takes over the arrays.
   *
   * @param costs by row, then cluster; each row's least is 0
   */
  SmoothedGroup(double[] costs, double[] weights, int clusters) {
    this.costs = costs;
    this.weights = weights;
    this.clusters = clusters;
    watched = new int[weights.length];
    cheapest = new int[weights.length];
    runnerUp = new int[weights.length];
    leads = new double[weights.length];
  }

  /** Samples the rows nearest to each center apart, so that small clusters are kept whole. */
  static SmoothedGroup sample(GroupCosts group, double fraction, int leastPerCluster) {
    int clusters = group.clusters();
    int[] sizes = group.nearestCounts();
    int[] quotas =
        Arrays.stream(sizes)
            .map(
                size -> Math.min(size, Math.max(leastPerCluster, (int) Math.ceil(size * fraction))))
            .toArray();
    double[] weights = new double[Arrays.stream(quotas).sum()];
    double[] costs = new double[weights.length * clusters];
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
    return new SmoothedGroup(costs, weights, clusters);
  }

  /** The median cost of moving a row from its nearest center. */
  static double usualMargin(List<SmoothedGroup> groups) {
    int step = 1 + groups.stream().mapToInt(group -> group.weights.length).sum() / MARGIN_SAMPLE;
    double[] margins = groups.stream().flatMapToDouble(group -> group.margins(step)).toArray();
    Arrays.sort(margins);
    return margins.length == 0 ? 1 : margins[margins.length / 2];
  }

  int work() {
    return 2 * costs.length;
  }

  /**
   * For every so many rows, if it has one, the least positive cost of leaving its nearest center.
   */
  private DoubleStream margins(int step) {
    DoubleStream.Builder margins = DoubleStream.builder();
    for (int start = 0; start < costs.length; start += step * clusters) {
      double least = Double.POSITIVE_INFINITY;
      for (int cell = start; cell < start + clusters; cell++) {
        least = costs[cell] > TIE && costs[cell] < least ? costs[cell] : least;
      }
      if (least < Double.POSITIVE_INFINITY) {
        margins.add(least);
      }
    }
    return margins.build();
  }

  /** A row is shared by the clusters within {@code width} of its cheapest. */
  Response respond(double[] allPrices, int offset, double width) {
    return respond(allPrices, offset, width, null);
  }

  /** The same, and tells the listener where each row goes. */
  Response respond(
      double[] allPrices, int offset, double width, SoftAssignment.@Nullable Shares listener) {
    double[] prices = Arrays.copyOfRange(allPrices, offset, offset + clusters);
    if (anchor.length == 0 || (watchedCount < leads.length && !staySettled(prices, width))) {
      settle(prices, width);
    }
    Tally tally = new Tally(listener);
    tally.cost = settledCost;
    tally.value = settledCost;
    for (int cluster = 0; cluster < clusters; cluster++) {
      tally.counts[cluster] = settledCounts[cluster];
      tally.value += settledCounts[cluster] * prices[cluster];
    }
    for (int index = 0; index < watchedCount; index++) {
      int row = watched[index];
      double least = rank(row, prices);
      tally.value += weights[row] * least;
      if (leads[row] >= width) {
        tally.counts[cheapest[row]] += weights[row];
        tally.cost += weights[row] * costs[row * clusters + cheapest[row]];
      } else {
        tally.share(row, prices, least, width);
      }
    }
    for (int row = 0; listener != null && row < weights.length; row++) {
      if (leads[row] >= width) {
        listener.add(row, cheapest[row], weights[row]);
      }
    }
    return new Response(tally.value, tally.cost, tally.loss, tally.counts, tally.curvature);
  }

  /** Notes the row's cheapest cluster and its lead over the next, and returns its priced cost. */
  private double rank(int row, double[] prices) {
    int start = row * clusters;
    int best = cheapest[row];
    int next = runnerUp[row];
    // The last two cheapest give a limit that few others are below, which spares most branches.
    double second =
        best == next
            ? Double.POSITIVE_INFINITY
            : Math.nextUp(
                Math.max(costs[start + best] + prices[best], costs[start + next] + prices[next]));
    double least = second;
    for (int cluster = 0; cluster < prices.length; cluster++) {
      double priced = costs[start + cluster] + prices[cluster];
      if (priced < second) {
        if (priced < least) {
          second = least;
          next = best;
          least = priced;
          best = cluster;
        } else {
          second = priced;
          next = cluster;
        }
      }
    }
    cheapest[row] = best;
    runnerUp[row] = next;
    leads[row] = second - least;
    return least;
  }

  private boolean staySettled(double[] prices, double width) {
    for (int first = 0, pair = 0; first < clusters; first++) {
      for (int other = 0; other < clusters; other++, pair++) {
        double gain = prices[other] - anchor[other] - (prices[first] - anchor[first]);
        if (settledLeads[pair] + gain < width && other != first) {
          return false;
        }
      }
    }
    return true;
  }

  private void settle(double[] prices, double width) {
    double[] some = new double[Math.min(REACH_SAMPLE, 1 + leads.length / 16)];
    for (int index = 0; index < some.length; index++) {
      int row = index * (leads.length / some.length);
      rank(row, prices);
      some[index] = leads[row];
    }
    Arrays.sort(some);
    // Among the prices of many small clusters, one always moves far enough to unsettle a row.
    double reach =
        clusters > Relaxation.MANY_CLUSTERS && leads.length < SMALL_CLUSTER * clusters
            ? Double.POSITIVE_INFINITY
            : Math.max(LEAST_REACH * width, some[(int) (WATCHED * some.length)]);
    anchor = prices;
    settledCounts = new double[clusters];
    settledLeads = new double[clusters * clusters];
    Arrays.fill(settledLeads, Double.POSITIVE_INFINITY);
    settledCost = 0;
    watchedCount = 0;
    for (int row = 0; row < weights.length; row++) {
      settleOrWatch(row, reach);
    }
  }

  private void settleOrWatch(int row, double reach) {
    double least = rank(row, anchor);
    if (leads[row] < reach) {
      watched[watchedCount++] = row;
      return;
    }
    int nearest = cheapest[row];
    settledCounts[nearest] += weights[row];
    settledCost += weights[row] * costs[row * clusters + nearest];
    for (int other = 0; other < clusters; other++) {
      double lead = costs[row * clusters + other] + anchor[other] - least;
      if (lead < settledLeads[nearest * clusters + other]) {
        settledLeads[nearest * clusters + other] = lead;
      }
    }
  }

  private final class Tally {
    final double[] counts = new double[clusters];
    final double[] curvature = new double[clusters * clusters];
    final int[] support = new int[clusters];
    final double[] gaps = new double[clusters];
    double value;
    double cost;
    double loss;

    final SoftAssignment.@Nullable Shares listener;

    Tally(SoftAssignment.@Nullable Shares listener) {
      this.listener = listener;
    }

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
        if (listener != null) {
          listener.add(row, cluster, weight * part);
        }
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
