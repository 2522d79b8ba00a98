package fairpareto.engine.tighten;

import fairpareto.engine.bound.ClusterSolution;
import fairpareto.engine.bound.FairCounts;
import fairpareto.engine.bound.JointSubproblem;
import fairpareto.engine.bound.ReducedCosts;
import fairpareto.engine.bound.Region;
import fairpareto.engine.bound.RowMultiplierBound;
import fairpareto.engine.bound.Subproblem;
import fairpareto.engine.front.Outcome;
import fairpareto.engine.front.Task;
import fairpareto.engine.run.Budget;
import fairpareto.engine.structure.Constraint;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/**
 * The clusters' subproblems on their {@link CandidateRows} alone, which is quick enough to be
 * solved thousands of times. A row that is not listed may have become cheap, so its values prove
 * nothing.
 */
final class CoreProblem {
  /** A cell's list has room for it to grow by this factor, and by some rows. */
  private static final double ROOM = 1.2;

  private static final int SPARE_ROWS = 8;

  /** The weight of the latest solution in the mean counts. */
  private static final double BLEND = 0.1;

  private final Task task;
  private final Budget budget;
  private final List<int[]> isolated;
  private final RowMultiplierBound proof;
  private final int[] supply;
  private final long[] keys;

  /** By cluster, then group. */
  private final CandidateRows[][] cells;

  private final double[][][] sums;

  private final Subproblem[] subproblems;
  private final Region[] regions;
  private final ClusterSolution[] solutions;
  private final double[][] meanCounts;

  /** By cluster and group: the greatest recent count, which the list must have room for. */
  private final int[][] largest;

  private FairCounts fair;
  private @Nullable TwoGroupCounts twoGroups;

  /**
   * The clusters whose rows a joint subproblem has chosen, until the next listing; their value; and
   * by group and member, 1 for a row that is left.
   */
  private final BitSet joined = new BitSet();

  private double joinedCost;
  private final double[][] left;

  CoreProblem(Outcome outcome, FairCounts fair, List<int[]> isolated, Budget budget) {
    task = outcome.task();
    this.fair = fair;
    this.isolated = isolated.stream().filter(set -> set.length > 1).toList();
    this.budget = budget;
    proof = new RowMultiplierBound(outcome, this.isolated, budget);
    supply = task.table().groupSizes();
    keys = new long[NumberUtils.max(supply)];
    left = SubgradientAscent.byRow(task.table(), 1);
    int clusters = task.clusters();
    cells = new CandidateRows[clusters][supply.length];
    sums = new double[clusters][supply.length][0];
    largest = new int[clusters][supply.length];
    meanCounts = new double[clusters][supply.length];
    subproblems = new Subproblem[clusters];
    regions = new Region[clusters];
    solutions = new ClusterSolution[clusters];
    for (int index = 0; index < clusters; index++) {
      int cluster = index;
      Arrays.setAll(cells[cluster], group -> new CandidateRows(task.table().group(group), cluster));
      subproblems[cluster] =
          new Subproblem(
              task.structure(), ReducedCosts.unpriced(sums[cluster]), new double[0], 0, budget);
      solutions[cluster] = new ClusterSolution(0, 0, new int[supply.length]);
    }
  }

  /**
   * Chooses the rows anew. Returns caps for the multipliers, below which no unlisted row is cheap.
   * Both are by group and member.
   */
  double[][] relist(FairCounts level, List<Constraint> constraints, double[][] multipliers) {
    budget.charge((long) task.table().groupedRows() * (2 * cells.length + 100));
    fair = level;
    twoGroups =
        supply.length == 2
            ? new TwoGroupCounts(
                constraints.subList(0, constraints.size() - task.sizes().constraints().size()),
                supply,
                task.structure().isMergeable())
            : null;
    join(constraints, multipliers);
    double[][] caps = SubgradientAscent.byRow(task.table(), Double.POSITIVE_INFINITY);
    int leastSize = fair.leastSize();
    for (int cluster = 0; cluster < cells.length; cluster++) {
      int least = task.sizes().least()[cluster];
      int[] counts = solutions[cluster].counts();
      int[] listed = new int[supply.length];
      for (int group = 0; group < supply.length; group++) {
        double usual =
            (double) Math.max(leastSize, least) * supply[group] / task.table().groupedRows();
        int wanted =
            (int) (ROOM * NumberUtils.max(usual, counts[group], largest[cluster][group]))
                + SPARE_ROWS;
        largest[cluster][group] = largest[cluster][group] * 9 / 10;
        cells[cluster][group].relist(multipliers[group], wanted, caps[group], keys);
        listed[group] = cells[cluster][group].size();
        sums[cluster][group] = new double[listed[group] + 1];
      }
      Region whole = fair.whole(least, task.sizes().most()[cluster]);
      regions[cluster] =
          new Region(
              0,
              whole.last(),
              joined.get(cluster) ? counts : whole.low(),
              joined.get(cluster) ? counts : listed,
              least,
              whole.mostSize());
    }
    return caps;
  }

  private void join(List<Constraint> constraints, double[][] multipliers) {
    joined.clear();
    joinedCost = 0;
    Arrays.stream(left).forEach(shares -> Arrays.fill(shares, 1));
    for (int[] set : isolated) {
      JointSubproblem.solve(task, set, multipliers, constraints, budget)
          .filter(JointSubproblem::isSolved)
          .ifPresent(joint -> fix(set, joint, multipliers));
    }
  }

  private void fix(int[] set, JointSubproblem joint, double[][] multipliers) {
    joinedCost += joint.value();
    for (int cluster : set) {
      joined.set(cluster);
      solutions[cluster] = new ClusterSolution(0, 0, joint.counts(cluster));
    }
    for (int group = 0; group < supply.length; group++) {
      for (int member = 0; member < supply[group]; member++) {
        if (joint.takes(group, member)) {
          left[group][member]--;
          joinedCost += multipliers[group][member];
        }
      }
    }
  }

  /** The dual function's value. A row's subgradient is 1, less the clusters that take it. */
  double solve(double[][] multipliers, double[][] subgradient) {
    double value = (double) task.fixedCost() + joinedCost;
    for (int group = 0; group < supply.length; group++) {
      System.arraycopy(left[group], 0, subgradient[group], 0, supply[group]);
      for (int member = 0; member < supply[group]; member++) {
        value += left[group][member] * multipliers[group][member];
      }
    }
    for (int cluster = 0; cluster < cells.length; cluster++) {
      for (int group = 0; group < supply.length; group++) {

        budget.charge(cells[cluster][group].reprice(multipliers[group], sums[cluster][group]));
      }
      if (!joined.get(cluster)) {
        solutions[cluster] = cheapest(cluster, regions[cluster]);
        value +=
            solutions[cluster].value() < Double.POSITIVE_INFINITY
                ? solutions[cluster].value()
                : Double.NEGATIVE_INFINITY;
        for (int group = 0; group < supply.length; group++) {
          largest[cluster][group] =
              Math.max(largest[cluster][group], solutions[cluster].counts()[group]);
          meanCounts[cluster][group] +=
              BLEND * (solutions[cluster].counts()[group] - meanCounts[cluster][group]);
          for (int rank = 0; rank < solutions[cluster].counts()[group]; rank++) {
            subgradient[group][cells[cluster][group].member(rank)]--;
          }
        }
      }
    }
    return value;
  }

  /**
   * Proves what the multipliers do on all rows. Later lists have room for the solutions found
   * there.
   */
  void prove(double[][] multipliers) {
    double[][] caps =
        Arrays.stream(cells)
            .map(
                ofCluster ->
                    Arrays.stream(ofCluster).mapToDouble(CandidateRows::threshold).toArray())
            .toArray(double[][]::new);
    ClusterSolution[] found = solutions.clone();
    proof.prove(fair, multipliers, caps, found);
    for (int cluster = 0; cluster < cells.length; cluster++) {
      for (int group = 0; group < supply.length; group++) {
        largest[cluster][group] =
            Math.max(
                largest[cluster][group],
                Math.min(2 * cells[cluster][group].size(), found[cluster].counts()[group]));
      }
    }
  }

  ClusterSolution solution(int cluster) {
    return solutions[cluster];
  }

  /**
   * Until the next solve, charges every cluster this much for each unit of slack that it leaves in
   * a constraint of this kind.
   */
  void priceSlack(Constraint constraint, double price) {
    budget.charge(2L * task.table().groupedRows());
    for (double[][] ofCluster : sums) {
      for (int group = 0; group < ofCluster.length; group++) {
        double perRow = price * constraint.coefficient(group);
        for (int count = 0; count < ofCluster[group].length; count++) {
          ofCluster[group][count] -= perRow * count;
        }
      }
    }
  }

  /** Over the recent solutions. */
  int meanCount(int cluster, int group) {
    return joined.get(cluster)
        ? solutions[cluster].counts()[group]
        : Math.min(regions[cluster].high()[group], (int) Math.round(meanCounts[cluster][group]));
  }

  /** The counts that the cluster's lists allow. */
  Region region(int cluster) {
    return regions[cluster];
  }

  /** Within a part of the cluster's region, at the multipliers that were solved for last. */
  ClusterSolution cheapest(int cluster, Region region) {
    if (twoGroups == null) {
      return subproblems[cluster].solve(
          fair, region, solutions[cluster].slice(), Double.POSITIVE_INFINITY);
    }
    budget.charge(60 + 3L * Math.max(0, region.high()[0] - region.low()[0]));
    return twoGroups.cheapest(sums[cluster], region);
  }

  /** Of so many of the group's rows, which must be listed. */
  double reducedCost(int cluster, int group, int count) {
    return sums[cluster][group][count];
  }
}
