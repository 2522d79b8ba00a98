package fairpareto.engine.bound;

import fairpareto.engine.assign.CostTable;
import fairpareto.engine.assign.GroupCosts;
import fairpareto.engine.front.Task;
import fairpareto.engine.run.Budget;
import fairpareto.engine.structure.Constraint;
import fairpareto.engine.structure.Facet;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The Lagrangian relaxation of "each row is in one cluster" (Fisher 1981), which splits the problem
 * by cluster. Each row gets a multiplier, and every cluster takes the rows that it likes at their
 * costs less those. So whatever the multipliers are, an assignment costs at least their sum plus
 * each cluster's least reduced cost.
 *
 * <p>A row's multiplier lies between its least and its second least priced cost. That makes the
 * bound no weaker than that of {@link Prices}, and lets the smaller of the two clusters see nearly
 * all that it would cost to lose or gain the row.
 */
public final class Lagrangian {
  /** A search keeps relaxations with up to this many costs in all: 128 MB. */
  public static final double MOST_KEPT = 16e6;

  /** For the scale of the terms: more than all rounding of sums, here and in a search of them. */
  private static final double SUM_ERROR = 1e-10;

  private static final double SUM_ERROR_PER_ROW = 1e-14;

  /** The work of pricing, sorting and summing one cost. */
  private static final int WORK_PER_COST = 8;

  private final FacetPrices prices;

  /** By cluster, facet and count: the least priced cost less multiplier of so many rows. */
  private final double[][][] sums;

  private double constant;
  private final int[] supply;

  /**
   * Only one attribute's facets are counted exactly: that with the smallest facet.
   *
   * @param sizes about how large each cluster is, or negative if its prices are to be ignored
   */
  public Lagrangian(
      Task task,
      List<Constraint> constraints,
      double[] multipliers,
      double[] sizes,
      Budget budget) {
    prices = FacetPrices.of(task, constraints, multipliers);
    List<Facet> facets = task.facets();
    int[] groupSizes = task.table().groupSizes();
    int attribute =
        Collections.min(facets, Comparator.comparingInt(facet -> facet.sum(groupSizes)))
            .attribute();
    sums = new double[task.clusters()][facets.size()][0];
    int[] open = IntStream.range(0, sizes.length).filter(cluster -> sizes[cluster] >= 0).toArray();
    double[][] shares = sharesOfLead(sizes);
    double rows = task.table().groupedRows();
    supply = task.byFacet(groupSizes);
    double highest = 0;
    for (int index = 0; index < facets.size(); index++) {
      Facet facet = facets.get(index);
      if (facet.attribute() == attribute) {
        float[][] net = new float[sizes.length][supply[index]];
        int filled = 0;
        for (int group : facet.groups()) {
          double[] groupPrices = prices.ofGroup(facets, group);
          reduce(task.table().group(group), groupPrices, open, shares, net, filled);
          filled += groupSizes[group];
          highest = Arrays.stream(groupPrices).map(Math::abs).reduce(highest, Math::max);
        }
        for (int cluster = 0; cluster < sizes.length; cluster++) {
          budget.charge((long) WORK_PER_COST * filled);
          sums[cluster][index] = new double[filled + 1];
          RisingSums.fill(sums[cluster][index], net[cluster], Float.POSITIVE_INFINITY);
        }
      }
    }
    constant += (double) task.fixedCost() - rounding(rows, highest);
  }

  /**
   * With the multipliers given outright, by group and member. Each group must be a facet.
   *
   * @param caps by cluster and group; a higher reduced cost counts as the cap
   * @param sums room for its tables, by cluster, group and count
   */
  Lagrangian(Task task, double[][] multipliers, double[][] caps, double[][][] sums, Budget budget) {
    prices = FacetPrices.of(task, List.of(), new double[0]);
    supply = task.table().groupSizes();
    this.sums = sums;
    for (int group = 0; group < supply.length; group++) {
      budget.charge(3L * supply[group] * task.clusters());
      GroupCosts costs = task.table().group(group);
      float[] reduced = new float[supply[group]];
      for (int cluster = 0; cluster < task.clusters(); cluster++) {
        for (int member = 0; member < reduced.length; member++) {
          reduced[member] =
              (float) ((double) costs.cost(member, cluster) - multipliers[group][member]);
        }
        RisingSums.fill(sums[cluster][group], reduced, (float) caps[cluster][group]);
      }
    }
    double highest =
        Arrays.stream(multipliers)
            .flatMapToDouble(Arrays::stream)
            .map(Math::abs)
            .max()
            .orElseThrow();
    constant =
        Arrays.stream(multipliers).flatMapToDouble(Arrays::stream).sum()
            + (double) task.fixedCost()
            - rounding(task.table().groupedRows(), highest);
  }

  private static double rounding(double rows, double highestPrice) {
    return 2 * rows
        + (Math.scalb(1.0, CostTable.BITS) + rows * highestPrice)
            * (SUM_ERROR + SUM_ERROR_PER_ROW * rows);
  }

  /**
   * The part of a row's lead that goes to its multiplier, by its best and its second best cluster.
   */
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

  private void reduce(
      GroupCosts costs,
      double[] groupPrices,
      int[] open,
      double[][] shares,
      float[][] net,
      int offset) {
    double[] priced = new double[groupPrices.length];
    for (int member = 0; member < costs.size(); member++) {
      for (int cluster = 0; cluster < priced.length; cluster++) {
        priced[cluster] = (double) costs.cost(member, cluster) + groupPrices[cluster];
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
      double multiplier = priced[best] + shares[best][second] * (priced[second] - priced[best]);
      constant += multiplier;
      for (int cluster = 0; cluster < priced.length; cluster++) {
        net[cluster][offset + member] = (float) (priced[cluster] - multiplier);
      }
    }
  }

  /**
   * The rows' multipliers and the cost of the rows without a group, less any error of rounding.
   *
   * @param shifts for each facet or for none, what is added to the multiplier of each of its rows
   */
  double constant(double... shifts) {
    double total = constant;
    for (int facet = 0; facet < shifts.length; facet++) {
      double shift = shifts[facet] * supply[facet];
      total += shift - Math.abs(shift) * SUM_ERROR_PER_ROW * Arrays.stream(supply).sum();
    }
    return total;
  }

  /**
   * The price for being in the cluster goes to the facets of one attribute, which hold all rows.
   */
  ReducedCosts of(int cluster) {
    double[] facetPrices = prices.perFacet()[cluster];
    return new ReducedCosts(
        sums[cluster],
        facetPrices,
        IntStream.range(0, facetPrices.length)
            .mapToDouble(
                facet ->
                    facetPrices[facet]
                        + (sums[cluster][facet].length > 0 ? prices.perRow()[cluster] : 0))
            .toArray());
  }
}
