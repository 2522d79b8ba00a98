package fairpareto.engine.tighten;

import fairpareto.engine.assign.CostTable;
import fairpareto.engine.assign.GroupCosts;
import fairpareto.engine.bound.FairCounts;
import fairpareto.engine.run.Budget;
import fairpareto.engine.structure.Constraint;
import java.util.Arrays;
import java.util.List;

/**
 * Improves the rows' multipliers themselves, by subgradient steps with momentum. Multipliers from a
 * linear program know nothing of whole rows, which matters in many small clusters at once. Each row
 * has a step length of its own, as one that lies far out needs far longer steps.
 */
final class SubgradientAscent {
  /* A step goes along the moving mean of the subgradients, in which the latest has the first weight, plus the second times the latest. */
  private static final double BLEND = 0.1;
  private static final double LATEST = 0.3;

  /* A row's step grows while its subgradient agrees with a mean above STEADY, and shrinks otherwise. */
  private static final double STEADY = 0.3;
  private static final double RISE = 1.2;
  private static final double FALL = 0.97;

  /* The shortest step, as a part of the usual margin, and the longest, as a part of that plus the multiplier. */
  private static final double SHORTEST = 0.01;
  private static final double LONGEST = 0.1;

  /** The steps zigzag, so the result is their moving mean, in which the latest has this weight. */
  private static final double AVERAGING = 0.2;

  private final CostTable table;
  private final CoreProblem core;
  private final double margin;
  private final Budget budget;

  /** By group and member, like the arrays below. */
  private final double[][] multipliers;

  private final double[][] averages;
  private final double[][] followed;
  private final double[][] subgradient;
  private final double[][] direction;
  private final double[][] lengths;

  /** The margin is a usual cost of moving a row. */
  SubgradientAscent(CostTable table, CoreProblem core, double margin, Budget budget) {
    this.table = table;
    this.core = core;
    this.margin = margin;
    this.budget = budget;
    multipliers = byRow(table, 0);
    averages = byRow(table, 0);
    followed = byRow(table, 0);
    subgradient = byRow(table, 0);
    direction = byRow(table, 0);
    lengths = byRow(table, LONGEST * margin);
  }

  /** The value, by group and member. */
  static double[][] byRow(CostTable table, double value) {
    double[][] values =
        Arrays.stream(table.groupSizes()).mapToObj(double[]::new).toArray(double[][]::new);
    Arrays.stream(values).forEach(ofGroup -> Arrays.fill(ofGroup, value));
    return values;
  }

  /** A copy. */
  double[][] multipliers() {
    return Arrays.stream(averages).map(double[]::clone).toArray(double[][]::new);
  }

  /**
   * Shifts the multipliers as the cells' prices have shifted since the last call. Steps of single
   * rows would take very long to move whole clusters' rows together.
   */
  void follow(double[] prices) {
    budget.charge(2L * table.groupedRows() * table.clusters());
    for (int group = 0; group < followed.length; group++) {
      for (int member = 0; member < followed[group].length; member++) {
        double shift =
            midway(table.group(group), member, prices, group * table.clusters())
                - followed[group][member];
        followed[group][member] += shift;
        multipliers[group][member] += shift;
        averages[group][member] += shift;
      }
    }
  }

  /** Between the row's least priced cost and its second least. */
  private static double midway(GroupCosts costs, int member, double[] prices, int offset) {
    double least = Double.POSITIVE_INFINITY;
    double second = least;
    for (int cluster = 0; cluster < costs.clusters(); cluster++) {
      double priced = (double) costs.cost(member, cluster) + prices[offset + cluster];
      if (priced < second) {
        second = priced < least ? least : priced;
        least = priced < least ? priced : least;
      }
    }
    return (least + second) / 2;
  }

  /** Leaves the core solved at the multipliers that it then gives, and returns its value there. */
  double climb(FairCounts fair, List<Constraint> constraints, int steps) {
    double[][] caps = core.relist(fair, constraints, multipliers);
    for (int step = 0; step < steps; step++) {
      core.solve(multipliers, subgradient);
      for (int group = 0; group < multipliers.length; group++) {
        budget.charge(4L * multipliers[group].length);
        step(group, caps[group]);
      }
    }
    return core.solve(averages, subgradient);
  }

  private void step(int group, double[] caps) {
    for (int member = 0; member < caps.length; member++) {
      double slope = subgradient[group][member];
      double mean = direction[group][member];
      double length = lengths[group][member] * (slope * mean > STEADY ? RISE : FALL);
      double longest = LONGEST * (margin + Math.abs(multipliers[group][member]));
      length = length < SHORTEST * margin ? SHORTEST * margin : length > longest ? longest : length;
      lengths[group][member] = length;
      // The tiny term keeps a mean that dies away from becoming subnormal, which is slow.
      mean += BLEND * (slope - mean) + 1e-30;
      direction[group][member] = mean;
      double moved = multipliers[group][member] + length * (mean + LATEST * slope);
      multipliers[group][member] = moved < caps[member] ? moved : caps[member];
      averages[group][member] += AVERAGING * (multipliers[group][member] - averages[group][member]);
    }
  }
}
