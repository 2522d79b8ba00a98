package fairpareto.engine.bound;

import fairpareto.engine.assign.GroupCosts;
import fairpareto.engine.assign.RowCosts;
import fairpareto.engine.front.Outcome;
import fairpareto.engine.front.Task;
import fairpareto.engine.structure.Constraint;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * What a row pays in each cell of the pattern when constraints are moved into the cost. Weak
 * duality makes any non-negative multipliers a proof.
 *
 * @param constant the multipliers times the constraints' limits
 * @param rounding more than floating point can have added to a sum at these prices
 */
public record Prices(double[] perCell, double constant, double rounding) {
  public static Prices of(Task task, List<Constraint> constraints, double[] multipliers) {
    double[] perCell = new double[task.groups() * task.clusters()];
    double constant = 0;
    double total = 0;
    for (int index = 0; index < multipliers.length; index++) {
      if (multipliers[index] > 0) {
        Constraint constraint = constraints.get(index);
        constant += multipliers[index] * constraint.limit();
        total += multipliers[index];
        for (int group = 0; group < task.groups(); group++) {
          perCell[group * task.clusters() + constraint.cluster()] +=
              multipliers[index] * constraint.coefficient(group);
        }
      }
    }
    // Also covers a pattern whose level is within Archive.noise of that of the constraints.
    return new Prices(perCell, constant, (2 + 4e-13 * total) * task.totalWeight() + 64);
  }

  /**
   * For each set of prices, a cost in table units that no assignment within its constraints is
   * below. Sets that are alike take little more than one O(nk) pass together.
   */
  public static double[] bounds(Task task, List<Prices> all) {
    if (!task.isCounted()) {
      return all.stream().mapToDouble(prices -> prices.weightedBound(task)).toArray();
    }
    int clusters = task.clusters();
    double[] bounds =
        all.stream()
            .mapToDouble(prices -> (double) task.fixedCost() - prices.constant - prices.rounding)
            .toArray();
    for (int group = 0; group < task.groups(); group++) {
      double[] lowest = new double[bounds.length];
      long[][] above = new long[bounds.length][];
      for (int set = 0; set < bounds.length; set++) {
        double[] ofGroup =
            Arrays.copyOfRange(all.get(set).perCell, group * clusters, (group + 1) * clusters);
        double least = NumberUtils.min(ofGroup);
        lowest[set] = least;
        // Rounding a price down, or capping it, can only lower the bound.
        above[set] =
            Arrays.stream(ofGroup)
                .mapToLong(price -> (long) Math.min(0x1p61, price - least))
                .toArray();
      }
      GroupCosts costs = task.table().group(group);
      long[] paid = costs.leastPricedCosts(above);
      Arrays.setAll(
          bounds,
          set -> bounds[set] + ((double) paid[set] * (1 - 1e-14) + lowest[set] * costs.size()));
    }
    return bounds;
  }

  public double bound(Task task) {
    return bounds(task, List.of(this))[0];
  }

  /**
   * Proves what any multipliers of these constraints do, which every assignment within the level
   * meets.
   */
  private static void prove(
      Outcome outcome, double level, List<Constraint> constraints, double[] multipliers) {
    outcome.prove(level, of(outcome.task(), constraints, multipliers).bound(outcome.task()));
  }

  /** From any multipliers of the level's constraints. */
  public static void proveAt(Outcome outcome, double level, double[] multipliers) {
    prove(outcome, level, new Levels(outcome.task()).at(level), multipliers);
  }

  /** From any multipliers of the size limits, for every level. */
  public static void proveForSizes(Outcome outcome, double[] multipliers) {
    prove(outcome, Double.POSITIVE_INFINITY, outcome.task().sizes().constraints(), multipliers);
  }

  /** Each row pays its weight times its cost plus price. */
  private double weightedBound(Task task) {
    RowCosts rows = task.rows();
    double sum = 0;
    double magnitude = Math.abs(constant);
    for (int row : rows.movable()) {
      double least = Double.POSITIVE_INFINITY;
      for (int cluster = 0,
              first = rows.groupOfRow()[row] * task.clusters(),
              clusters = task.clusters();
          cluster < clusters;
          cluster++) {
        double priced = rows.units(row, cluster) + perCell[first + cluster];
        least = priced < least ? priced : least;
      }
      sum += rows.weight(row) * least;
      magnitude += rows.weight(row) * Math.abs(least);
    }
    // Each addition loses at most half of the last bit, and a size limit is met to within 1e-11.
    return sum
        - constant
        - rounding
        - (1e-10 + Math.ulp(1.0) * rows.size()) * magnitude
        - 1e-10 * largestPrice() * task.totalWeight();
  }

  private double largestPrice() {
    return Arrays.stream(perCell).map(Math::abs).max().orElseThrow();
  }
}
