package fairpareto.engine.exact;

import fairpareto.engine.assign.Counts;
import fairpareto.engine.bound.Levels;
import fairpareto.engine.bound.Prices;
import fairpareto.engine.bound.Stage;
import fairpareto.engine.front.Task;
import fairpareto.engine.structure.Constraint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A range of unfairness to search, with prices that shift the cost so that it is least near the
 * range's part of the front. Without them, the cost and fairness bounds of a box know nothing of
 * each other, and far more boxes survive.
 *
 * <p>A pattern in the range costs its priced cost, minus a constant, plus each multiplier times the
 * room that the pattern leaves in that constraint.
 */
final class Slab {
  /** Keeps price times rows within a long. */
  private static final double MAX_TOTAL_PRICE = 0x1p59;

  final double fairest;
  final double leastFair;
  private final long[][] prices;
  private final double meanPrice;
  private final long constant;

  /** The priced room that the limits themselves give up as the level falls by one. */
  final double constantSlope;

  private final Constraint[] priced;
  private final double[] multipliers;

  /** For each priced constraint, then each group. */
  private final double[][] coefficients;

  /** For each group and cluster, the priced room that a row gains as the level falls by one. */
  private final double[][] slopes;

  /** All levels, and no prices. */
  Slab(Task task) {
    fairest = task.floor();
    leastFair = Double.MAX_VALUE;
    prices = new long[task.groups()][task.clusters()];
    slopes = new double[task.groups()][task.clusters()];
    meanPrice = 0;
    constant = 0;
    constantSlope = 0;
    priced = new Constraint[0];
    multipliers = new double[0];
    coefficients = new double[0][];
  }

  Slab(Task task, double fairest, double leastFair, double[] allMultipliers) {
    this.fairest = fairest;
    this.leastFair = leastFair;
    double total = Arrays.stream(allMultipliers).sum() * 2 * task.table().groupedRows();
    double[] safe =
        Arrays.stream(allMultipliers)
            .map(value -> value / Math.max(1, total / MAX_TOTAL_PRICE))
            .toArray();
    Levels levels = new Levels(task);
    List<Constraint> constraints = levels.at(leastFair);
    Prices atTop = Prices.of(task, constraints, safe);
    Prices lower = Prices.of(task, levels.at(leastFair - 1), safe);
    constant = (long) Math.ceil(atTop.constant() + atTop.rounding());
    constantSlope = atTop.constant() - lower.constant();
    prices = new long[task.groups()][task.clusters()];
    slopes = new double[task.groups()][task.clusters()];
    for (int cell = 0; cell < atTop.perCell().length; cell++) {
      prices[cell / task.clusters()][cell % task.clusters()] = Math.round(atTop.perCell()[cell]);
      slopes[cell / task.clusters()][cell % task.clusters()] =
          lower.perCell()[cell] - atTop.perCell()[cell];
    }
    meanPrice = Arrays.stream(atTop.perCell()).map(Math::abs).average().orElse(0);
    int[] active = IntStream.range(0, safe.length).filter(index -> safe[index] > 0).toArray();
    priced = Arrays.stream(active).mapToObj(constraints::get).toArray(Constraint[]::new);
    multipliers = Arrays.stream(active).mapToDouble(index -> safe[index]).toArray();
    coefficients =
        Arrays.stream(priced)
            .map(
                constraint ->
                    IntStream.range(0, task.groups())
                        .mapToDouble(constraint::coefficient)
                        .toArray())
            .toArray(double[][]::new);
  }

  /** Cuts the sweep's levels into slabs that each move about as many rows, least fair first. */
  static List<Slab> along(Task task, List<Stage> stages) {
    double rows =
        IntStream.range(1, stages.size())
            .mapToDouble(index -> stages.get(index - 1).rowsTo(stages.get(index)))
            .sum();
    double rowsPerSlab = Math.max(1, Math.sqrt(rows) / 2);
    List<Slab> slabs = new ArrayList<>();
    for (int index = 1; index < stages.size(); index++) {
      Stage from = stages.get(index - 1);
      Stage to = stages.get(index);
      int parts = (int) Math.max(1, Math.round(from.rowsTo(to) / rowsPerSlab));
      for (int part = 0; part < parts; part++) {
        slabs.add(
            new Slab(
                task,
                from.toward(to, (part + 1.0) / parts).level(),
                from.toward(to, (double) part / parts).level(),
                from.toward(to, (part + 0.5) / parts).multipliers()));
      }
    }
    return slabs;
  }

  long[] prices(int group) {
    return prices[group];
  }

  /** The size of a cell's price over the mean of all; 0 without prices. */
  double relativePrice(int group, int cluster) {
    return meanPrice > 0 ? Math.abs((double) prices[group][cluster]) / meanPrice : 0;
  }

  long constant() {
    return constant;
  }

  double slope(int group, int[] counts) {
    double slope = 0;
    for (int cluster = 0; cluster < counts.length; cluster++) {
      slope += slopes[group][cluster] * counts[cluster];
    }
    return slope;
  }

  /** The least priced room that any pattern in the box leaves in the constraints. */
  long leastRoom(Counts low, Counts high) {
    int clusters = low.clusters();
    int[] lows = low.cells();
    int[] highs = high.cells();
    double room = 0;
    for (int index = 0; index < priced.length; index++) {
      double[] ofIndex = coefficients[index];
      double left = priced[index].limit();
      for (int group = 0, cell = priced[index].cluster();
          group < ofIndex.length;
          group++, cell += clusters) {
        left -= ofIndex[group] * (ofIndex[group] > 0 ? highs[cell] : lows[cell]);
      }
      room += left > 0 ? multipliers[index] * left : 0;
    }
    return (long) room;
  }
}
