package fairpareto.engine.tighten;

import fairpareto.engine.bound.ClusterSolution;
import fairpareto.engine.bound.FairCounts;
import fairpareto.engine.bound.Stage;
import fairpareto.engine.bound.Subproblem;
import fairpareto.engine.front.Archive;
import fairpareto.engine.front.Solution;
import fairpareto.engine.front.Task;
import fairpareto.engine.relax.CountAdjustment;
import fairpareto.engine.relax.Relaxation;
import fairpareto.engine.run.Budget;
import fairpareto.engine.structure.Constraint;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Looks for a cheap fair pattern near the solutions of a leaf's subproblems. */
final class DivingHeuristic {
  private final Task task;
  private final WarmStart warmStart;
  private final Archive<Solution> archive;
  private final Budget budget;
  private @Nullable CountAdjustment repair;

  DivingHeuristic(Task task, WarmStart warmStart, Archive<Solution> archive, Budget budget) {
    this.task = task;
    this.warmStart = warmStart;
    this.archive = archive;
    this.budget = budget;
  }

  private CountAdjustment repair() {
    repair = repair == null ? new CountAdjustment(task, archive, budget) : repair;
    return repair;
  }

  /** A pattern that cannot cost less than {@code toBeat} is not built. */
  void dive(Leaf leaf, FairCounts fair, double toBeat) {
    if (task.structure().addsUp() || task.structure().attributes() > 1) {
      repairAroundSmallClusters(leaf, fair.level());
    } else {
      fixInTurn(leaf, fair, toBeat)
          .ifPresent(cells -> repair().fill(cells, warmStart.levels().at(fair.level())));
    }
  }

  private void repairAroundSmallClusters(Leaf leaf, double level) {
    int[][] fixed = leaf.smallClusters();
    Stage solved = leaf.duals().stage();
    boolean fresh =
        leaf.duals().solvedAt() == level && Arrays.deepEquals(fixed, leaf.duals().fixed());
    List<Constraint> constraints =
        warmStart.levels().at((fresh ? solved : warmStart.at(level, fixed).stage()).allowances());
    double[] weights = Arrays.copyOf(solved.multipliers(), constraints.size());
    for (int cluster = 0; cluster < fixed.length; cluster++) {
      for (int facet = 0; facet < fixed[cluster].length; facet++) {
        constraints.addAll(
            Constraint.exactly(cluster, task.facets().get(facet), fixed[cluster][facet]));
      }
    }
    double[] all = Arrays.copyOf(weights, constraints.size());
    Arrays.fill(all, weights.length, all.length, CountAdjustment.FORCE);
    repair().from(task.round(solved.counts()), constraints, all, Relaxation.slackWeight(weights));
  }

  /**
   * From the smallest cluster up, each takes its cheapest counts among those that leave fair ones.
   * So the largest, which takes the rest, is fair too.
   */
  private Optional<int[]> fixInTurn(Leaf leaf, FairCounts all, double toBeat) {
    int clusters = task.clusters();
    List<Integer> order =
        IntStream.range(0, clusters)
            .boxed()
            .sorted(
                Comparator.<Integer, Boolean>comparing(
                        cluster -> !leaf.region(cluster).isOneSlice())
                    .thenComparingInt(cluster -> leaf.solution(cluster).slice()))
            .toList();
    int[] cells = new int[clusters * task.groups()];
    double cost = leaf.duals().function().constant(all.level());
    FairCounts left = all;
    for (int cluster : order) {
      Subproblem subproblem = leaf.duals().function().subproblem(cluster);
      ClusterSolution solution =
          cluster == order.get(clusters - 1)
              ? new ClusterSolution(subproblem.costOf(left.supply()), 0, left.supply())
              : subproblem.solve(
                  left,
                  leaf.region(cluster),
                  leaf.solution(cluster).slice(),
                  Double.POSITIVE_INFINITY);
      cost += solution.value();
      for (int group = 0; group < task.groups(); group++) {
        cells[group * clusters + cluster] = solution.counts()[group];
      }
      left = left.without(solution.counts());
    }
    return cost < toBeat ? Optional.of(cells) : Optional.empty();
  }
}
