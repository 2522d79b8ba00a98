package fairpareto.solve.prove;

import fairpareto.solve.assign.CostTable;
import fairpareto.solve.assign.GroupCosts;
import fairpareto.solve.front.Facet;
import fairpareto.solve.front.Task;
import fairpareto.solve.run.Budget;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Splits an assignment problem by cluster. Each row gets a reward for being taken, and then every
 * cluster takes the rows that it likes, whether or not another takes them too. In an assignment
 * each row is taken once, so whatever the rewards are, it costs at least their sum plus the least
 * that each cluster can pay (a Lagrangian relaxation).
 *
 * <p>A row's reward lies between its least and its second least priced cost. That makes the bound
 * no weaker than the prices' own, and lets the smaller of the two clusters see nearly all that it
 * would cost to lose or gain the row.
 */
public final class RowMarket {
  /** A search keeps markets with up to this many costs in all: 128 MB. */
  public static final double MOST_KEPT = 16e6;

  /** More than the relative error of a float, and of a sum of floats in a double. */
  private static final double FLOAT_ERROR = 1.2e-7;

  /** For the scale of the terms: more than all rounding of sums, here and in a search of them. */
  private static final double SUM_ERROR = 1e-10;

  private static final double SUM_ERROR_PER_ROW = 1e-14;

  /** The work of pricing, sorting and summing one cost. */
  private static final int WORK_PER_COST = 14;

  private static final int DIGIT_BITS = 11;

  private final Tariff tariff;
  private final int[] supply;
  private final double rows;

  /** By cluster, facet and count: the least priced cost less reward of so many rows. */
  private final double[][][] sums;

  private double rewards;

  /**
   * Only one attribute's facets are counted exactly: that with the smallest facet.
   *
   * @param sizes about how large each cluster is, or negative if its prices are to be ignored
   */
  public RowMarket(Task task, Tariff tariff, double[] sizes, Budget budget) {
    this.tariff = tariff;
    List<Facet> facets = task.facets();
    int[] groupSizes = task.table().groupSizes();
    int attribute =
        Collections.min(facets, Comparator.comparingInt(facet -> facet.sum(groupSizes)))
            .attribute();
    sums = new double[task.clusters()][facets.size()][0];
    int[] open = IntStream.range(0, sizes.length).filter(cluster -> sizes[cluster] >= 0).toArray();
    double[][] shares = sharesOfLead(sizes);
    rows = task.table().groupedRows();
    supply = task.byFacet(groupSizes);
    double highest = 0;
    for (int index = 0; index < facets.size(); index++) {
      Facet facet = facets.get(index);
      if (facet.attribute() == attribute) {
        float[][] net = new float[sizes.length][supply[index]];
        int filled = 0;
        for (int group : facet.groups()) {
          double[] prices = tariff.ofGroup(facets, group);
          reward(task.table().group(group), prices, open, shares, net, filled);
          filled += groupSizes[group];
          highest = Arrays.stream(prices).map(Math::abs).reduce(highest, Math::max);
        }
        for (int cluster = 0; cluster < sizes.length; cluster++) {
          budget.charge((long) WORK_PER_COST * filled);
          sums[cluster][index] = risingSums(net[cluster]);
        }
      }
    }
    double scale = Math.scalb(1.0, CostTable.BITS) + rows * highest;
    rewards +=
        (double) task.fixedCost() - 2 * rows - scale * (SUM_ERROR + SUM_ERROR_PER_ROW * rows);
  }

  /** The part of a row's lead that goes to its reward, by its best and its second best cluster. */
  private static double[][] sharesOfLead(double[] sizes) {
    double[][] shares = new double[sizes.length][sizes.length];
    for (int best = 0; best < sizes.length; best++) {
      for (int second = 0; second < sizes.length; second++) {
        double ratio = (1 + Math.abs(sizes[best])) / (1 + Math.abs(sizes[second]));
        shares[best][second] = 1 / (1 + ratio * ratio);
      }
    }
    return shares;
  }

  private void reward(
      GroupCosts costs, double[] prices, int[] open, double[][] shares, float[][] net, int offset) {
    double[] priced = new double[prices.length];
    for (int member = 0; member < costs.size(); member++) {
      for (int cluster = 0; cluster < priced.length; cluster++) {
        priced[cluster] = (double) costs.cost(member, cluster) + prices[cluster];
      }
      int best = open[0];
      int second = best;
      for (int index = 1; index < open.length; index++) {
        int cluster = open[index];
        if (priced[cluster] < priced[best]) {
          second = best;
          best = cluster;
        } else if (index == 1 || priced[cluster] < priced[second]) {
          second = cluster;
        }
      }
      double reward = priced[best] + shares[best][second] * (priced[second] - priced[best]);
      rewards += reward;
      for (int cluster = 0; cluster < priced.length; cluster++) {
        net[cluster][offset + member] = (float) (priced[cluster] - reward);
      }
    }
  }

  private static double[] risingSums(float[] values) {
    int[] keys = new int[values.length];
    for (int index = 0; index < keys.length; index++) {
      keys[index] = inOrder(Float.floatToRawIntBits(values[index]));
    }
    keys = sorted(keys);
    double[] sums = new double[keys.length + 1];
    for (int index = 0; index < keys.length; index++) {
      double value = Float.intBitsToFloat(inOrder(keys[index]));
      sums[index + 1] = sums[index] + (value - FLOAT_ERROR * Math.abs(value));
    }
    return sums;
  }

  /** Maps a float's bits to an int that sorts as the float does, and back. */
  private static int inOrder(int bits) {
    return bits ^ ((bits >> 31) >>> 1);
  }

  /** By radix, so that a market's work is linear in the rows. */
  private static int[] sorted(int[] keys) {
    int digits = 1 << DIGIT_BITS;
    if (keys.length < digits / 8) {
      Arrays.sort(keys);
      return keys;
    }
    int[] from = keys;
    int[] to = new int[keys.length];
    for (int shift = 0; shift < Integer.SIZE; shift += DIGIT_BITS) {
      int[] starts = new int[digits + 1];
      for (int key : from) {
        starts[1 + ((key ^ Integer.MIN_VALUE) >>> shift & (digits - 1))]++;
      }
      for (int digit = 1; digit < digits; digit++) {
        starts[digit] += starts[digit - 1];
      }
      for (int key : from) {
        to[starts[(key ^ Integer.MIN_VALUE) >>> shift & (digits - 1)]++] = key;
      }
      int[] emptied = from;
      from = to;
      to = emptied;
    }
    return from;
  }

  /** Where a convex function is least. */
  public static int lowest(int from, int to, IntToDoubleFunction convex) {
    int low = from;
    for (int high = to; low < high; ) {
      int middle = (low + high) >>> 1;
      if (convex.applyAsDouble(middle + 1) < convex.applyAsDouble(middle)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /**
   * All rewards and the cost of the rows without a group, less any error of rounding.
   *
   * @param bonuses for each facet, what is added to the reward of each of its rows
   */
  public double rewards(double[] bonuses) {
    double total = rewards;
    for (int facet = 0; facet < supply.length; facet++) {
      double bonus = bonuses[facet] * supply[facet];
      total += bonus - Math.abs(bonus) * SUM_ERROR_PER_ROW * rows;
    }
    return total;
  }

  public Tariff tariff() {
    return tariff;
  }

  /**
   * Empty for a facet of another attribute. Convex in the count. The tariff is in it, so the caller
   * takes that off again.
   */
  public double[] sums(int cluster, int facet) {
    return sums[cluster][facet];
  }
}
