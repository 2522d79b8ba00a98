package fairpareto.engine.bound;

import fairpareto.engine.front.Outcome;
import fairpareto.engine.front.Task;
import fairpareto.engine.run.Budget;
import java.util.Arrays;
import java.util.List;

/**
 * The {@link Lagrangian} at multipliers that were found row by row, with some sets of clusters
 * solved jointly.
 */
public final class RowMultiplierBound {
  private final Outcome outcome;
  private final Task task;
  private final Levels levels;
  private final List<int[]> joint;
  private final Budget budget;

  /** Filled again for each bound, as there are hundreds. */
  private final double[][][] sums;

  /**
   * No two of the joint sets may share a cluster. Each group must be a facet, and the objective
   * must not add violations up.
   */
  public RowMultiplierBound(Outcome outcome, List<int[]> joint, Budget budget) {
    this.outcome = outcome;
    task = outcome.task();
    levels = new Levels(task);
    this.joint = joint;
    this.budget = budget;
    sums = new double[task.clusters()][task.groups()][];
    Arrays.stream(sums)
        .forEach(
            ofCluster ->
                Arrays.setAll(
                    ofCluster, group -> new double[task.table().group(group).size() + 1]));
  }

  /**
   * Proves a bound at the level of the fair counts.
   *
   * @param multipliers by group and member
   * @param caps by cluster and group; a higher reduced cost counts as the cap
   * @param solutions on entry a likely one for each cluster, and then its own
   */
  public void prove(
      FairCounts fair, double[][] multipliers, double[][] caps, ClusterSolution[] solutions) {
    DualFunction dual =
        new DualFunction(
            task,
            new Lagrangian(task, multipliers, caps, sums, budget),
            new ViolationMultipliers(task.structure(), new double[0], new double[task.clusters()]),
            0,
            budget);
    double[] values = new double[solutions.length];
    for (int cluster = 0; cluster < values.length; cluster++) {
      Region whole = fair.whole(task.sizes().least()[cluster], task.sizes().most()[cluster]);
      solutions[cluster] =
          dual.subproblem(cluster)
              .solve(fair, whole, solutions[cluster].slice(), Double.POSITIVE_INFINITY);
      values[cluster] = solutions[cluster].value();
    }
    double bound = dual.constant(fair.level());
    for (int[] set : joint) {
      bound +=
          Math.max(
              Arrays.stream(set).mapToDouble(cluster -> values[cluster]).sum(),
              JointSubproblem.solve(task, set, multipliers, levels.at(fair.level()), budget)
                  .map(JointSubproblem::value)
                  .orElse(Double.NEGATIVE_INFINITY));
      Arrays.stream(set).forEach(cluster -> values[cluster] = 0);
    }
    for (double value : values) {
      bound += value;
    }
    outcome.prove(fair.level(), bound);
  }
}
