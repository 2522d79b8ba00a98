package fairpareto.model;

import fairpareto.Cost;
import fairpareto.Pattern;
import fairpareto.Problem;
import fairpareto.Progress;
import fairpareto.engine.assign.CostTable;
import fairpareto.engine.assign.Counts;
import fairpareto.engine.assign.Labeller;
import fairpareto.engine.assign.RowCosts;
import fairpareto.engine.run.Run;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import weka.core.Utils;

/**
 * Places rows one at a time by the rule that one point's training rows follow: least cost plus
 * price. Where clusters tie, as those sharing a center do, it spreads rows as the tied training
 * rows were spread, by a hash of their values.
 */
final class PricedPlacer implements RowPlacer {
  /**
   * Turns a row's costs at the centers into those by which its job ranks the clusters. It may do
   * that in place.
   */
  @FunctionalInterface
  interface Ranking {
    double[] costs(int present, double[] distances, double farthest);
  }

  private final Ranking ranking;

  private record Tie(int group, BitSet clusters) {}

  private final FrontModel model;
  private final int clusters;
  private final Function<RowPlacer.Row, double[]> costing;
  private final double radius;

  /** The greatest cost of a training row at any center. */
  private final double farthest;

  private final double[][] prices;
  private final double tolerance;
  private final double shareThatDependsOnGroup;
  private final Map<Tie, int[]> tiedRows = new HashMap<>();

  PricedPlacer(FrontModel model, int point, Ranking ranking) {
    this.model = model;
    this.ranking = ranking;
    clusters = model.clusters();
    costing = model.costsAt(point);
    int[] groupOfRow = model.groups().groupOfRow();
    double[][] costs =
        model.training().costing().table(model.centersAt(point), new Run(1, 1, Progress.SILENT));
    farthest = Arrays.stream(costs).mapToDouble(RowCosts::largestOpen).max().orElseThrow();
    Arrays.setAll(
        costs, row -> ranking.costs(model.training().presentCluster(row), costs[row], farthest));
    int[] labels =
        model.weights().vary() ? cheapestWithSameCounts(costs, point) : model.front().labels(point);
    double largest = Arrays.stream(costs).mapToDouble(RowCosts::largestOpen).max().orElseThrow();
    double noise = largest * (1e-13 + 1e-15 * labels.length);
    tolerance = (2 * clusters + 2) * noise;
    radius =
        model.goal().cost() == Cost.KCENTER
            ? model.point(point).cost() + noise
            : Double.POSITIVE_INFINITY;
    List<GroupPrices> groups =
        model.groups().labels().stream().map(label -> new GroupPrices(clusters)).toList();
    forEachGrouped(
        row -> groups.get(groupOfRow[row]).observe(withinRadius(costs[row]), labels[row]));
    Pattern pattern = model.point(point).pattern();
    prices =
        groups.stream()
            .map(group -> group.solve(noise, largest, cluster -> pattern.clusterSize(cluster) == 0))
            .toArray(double[][]::new);
    forEachGrouped(row -> noteTie(withinRadius(costs[row]), groupOfRow[row], labels[row]));
    int[] dependent = {0};
    forEachGrouped(row -> dependent[0] += dependsOnGroup(row, costs[row]) ? 1 : 0);
    shareThatDependsOnGroup = (double) dependent[0] / Arrays.stream(model.groups().sizes()).sum();
  }

  private void forEachGrouped(IntConsumer visitor) {
    int[] groupOfRow = model.groups().groupOfRow();
    for (int row = 0; row < groupOfRow.length; row++) {
      if (groupOfRow[row] >= 0) {
        visitor.accept(row);
      }
    }
  }

  private void noteTie(double[] costs, int group, int label) {
    if (clearChoice(costs, group) < 0) {
      tiedRows.computeIfAbsent(cheapest(costs, group), key -> new int[clusters])[label]++;
    }
  }

  /**
   * No prices explain the swaps that even out weights. They do explain these labels, which differ
   * in a few rows.
   */
  private int[] cheapestWithSameCounts(double[][] costs, int point) {
    CostTable table =
        CostTable.of(new Problem(costs, model.groups().groupOfRow(), model.goal().cost()));
    Labeller.Target target =
        new Labeller.Target(
            Counts.copyOf(model.point(point).pattern(), cluster -> cluster).cells(),
            IntStream.range(0, clusters).toArray(),
            0);
    return Labeller.label(table, List.of(target), new Run(1, 1, Progress.SILENT)).labels(0);
  }

  @Override
  public int place(RowPlacer.Row row) {
    return place(
        ArrayUtils.addAll(row.features(), row.own()),
        ranking.costs(row.present(), costing.apply(row), farthest),
        row.group());
  }

  private int place(double[] features, double[] costs, int group) {
    Tie tie = group == Problem.NO_GROUP ? null : cheapest(withinRadius(costs), group);
    if (tie == null || tie.clusters().isEmpty()) {
      return Utils.minIndex(costs);
    }
    int[] spread = tiedRows.get(tie);
    if (spread == null) {
      return tie.clusters().nextSetBit(0);
    }
    int draw = Math.floorMod(hash(features), Arrays.stream(spread).sum());
    int cluster = 0;
    for (; draw >= spread[cluster]; cluster++) {
      draw -= spread[cluster];
    }
    return cluster;
  }

  @Override
  public double shareThatDependsOnGroup() {
    return shareThatDependsOnGroup;
  }

  private boolean dependsOnGroup(int row, double[] costs) {
    int first = -1;
    for (int group = 0; group < prices.length; group++) {
      int clear = clearChoice(withinRadius(costs), group);
      int cluster =
          clear >= 0
              ? clear
              : place(
                  ArrayUtils.addAll(
                      model.space().rows().row(row), model.training().costing().ownOf(row)),
                  costs,
                  group);
      if (group > 0 && cluster != first) {
        return true;
      }
      first = cluster;
    }
    return false;
  }

  /** The one cluster that {@link #cheapest} would give, or -1 if it would give several or none. */
  private int clearChoice(double[] costs, int group) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    double second = Double.POSITIVE_INFINITY;
    for (int cluster = 0; cluster < costs.length; cluster++) {
      double priced = costs[cluster] + prices[group][cluster];
      best = priced < least ? cluster : best;
      second = Math.min(second, Math.max(least, priced));
      least = Math.min(least, priced);
    }
    return second > least + tolerance ? best : -1;
  }

  /** For k-center, shuts out the centers beyond the point's radius. */
  private double[] withinRadius(double[] costs) {
    return radius == Double.POSITIVE_INFINITY
        ? costs
        : Arrays.stream(costs)
            .map(cost -> cost > radius ? Double.POSITIVE_INFINITY : cost)
            .toArray();
  }

  /** No cluster at all if the row is beyond the radius of every one. */
  private Tie cheapest(double[] costs, int group) {
    double least = Double.MAX_VALUE / 2;
    for (int cluster = 0; cluster < costs.length; cluster++) {
      least = Math.min(least, costs[cluster] + prices[group][cluster]);
    }
    BitSet tied = new BitSet();
    for (int cluster = 0; cluster < costs.length; cluster++) {
      tied.set(cluster, costs[cluster] + prices[group][cluster] <= least + tolerance);
    }
    return new Tie(group, tied);
  }

  /** Spelled out here, since a saved model must place a row alike on every version of Java. */
  private static long hash(double[] features) {
    long hash = 0;
    for (double value : features) {
      hash = (hash + 1 + Double.doubleToLongBits(value + 0.0)) * 0x9E3779B97F4A7C15L;
      hash = (hash ^ (hash >>> 32)) * 0xBF58476D1CE4E5B9L;
      hash ^= hash >>> 29;
    }
    return hash;
  }
}
