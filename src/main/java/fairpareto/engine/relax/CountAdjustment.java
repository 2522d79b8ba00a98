package fairpareto.engine.relax;

import fairpareto.engine.assign.Counts;
import fairpareto.engine.assign.ExchangeNetwork;
import fairpareto.engine.assign.Placement;
import fairpareto.engine.assign.Walker;
import fairpareto.engine.front.Archive;
import fairpareto.engine.front.Solution;
import fairpareto.engine.front.Task;
import fairpareto.engine.run.Budget;
import fairpareto.engine.structure.Constraint;
import fairpareto.engine.structure.Facet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Brings a pattern within linear constraints by cheap moves of single rows, and offers every
 * pattern on the way. It descends on cost plus a penalty for each constraint, and raises the
 * penalties of those that stay broken (guided local search).
 */
public final class CountAdjustment {
  /** A broken constraint's penalty grows by this each round: fast, yet cheap fixes come first. */
  private static final double GROWTH = 2.5;

  /** By then a penalty has grown 60,000-fold, so single moves cannot mend what is left. */
  private static final int ROUNDS = 12;

  /** Fixing one cluster can break another, but seldom more often than this. */
  private static final int RESIZES = 4;

  /** Above any cost in table units, and a path's two prices still add up within a long. */
  private static final double MAX_PRICE = 0x1p59;

  /** A penalty that outweighs any cost, with room for several on one cluster. */
  public static final double FORCE = MAX_PRICE / 4;

  /** A gain of fewer units than this may be the rounding of prices. */
  private static final long LEAST_GAIN = 1024;

  private static final class Penalty {
    final Constraint constraint;
    double weight;

    Penalty(Constraint constraint, double weight) {
      this.constraint = constraint;
      this.weight = weight;
    }
  }

  private final Task task;
  private final Archive<Solution> archive;
  private final Budget budget;
  private final int clusters;
  private final Placement[] placements;
  private final List<Walker> walkers;
  private final Counts counts;
  private final List<List<Penalty>> penalties = new ArrayList<>();
  private final long[][] givePrices;
  private final long[][] takePrices;

  public CountAdjustment(Task task, Archive<Solution> archive, Budget budget) {
    this.task = task;
    this.archive = archive;
    this.budget = budget;
    clusters = task.clusters();
    placements = Placement.ofGroups(task.table(), budget.run());
    walkers = Walker.ofEach(budget, placements);
    counts = task.newCounts();
    givePrices = new long[task.groups()][clusters];
    takePrices = new long[task.groups()][clusters];
    IntStream.range(0, clusters).forEach(cluster -> penalties.add(new ArrayList<>()));
  }

  /**
   * Starts from the given counts.
   *
   * @param multipliers about what it costs to tighten each constraint by one
   * @param leastWeight where the other penalties start
   * @return whether it met the constraints
   */
  public boolean from(
      int[] cells, List<Constraint> constraints, double[] multipliers, double leastWeight) {
    Walker.moveEach(walkers, cells);
    task.offer(archive, placements, counts);
    penalties.forEach(List::clear);
    budget.charge(60L * constraints.size());
    for (int index = 0; index < multipliers.length; index++) {
      Constraint constraint = constraints.get(index);
      penalties
          .get(constraint.cluster())
          .add(new Penalty(constraint, multipliers[index] + leastWeight));
    }
    for (int resize = 0; !meetConstraints(); resize++) {
      if (resize == RESIZES || !resizeBrokenClusters()) {
        return false;
      }
    }
    return true;
  }

  /** The live counts, to be read only. */
  int[] cells() {
    return counts.cells();
  }

  /** Starts from the given counts, and meets the constraints whatever that costs. */
  public void fill(int[] cells, List<Constraint> constraints) {
    from(cells, constraints, new double[constraints.size()], FORCE);
  }

  private boolean meetConstraints() {
    for (int round = 0; round < ROUNDS; round++) {
      descend();
      if (!raiseBrokenPenalties()) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether there were any. */
  private boolean raiseBrokenPenalties() {
    boolean any = false;
    for (List<Penalty> ofCluster : penalties) {
      for (Penalty penalty : ofCluster) {
        if (isBroken(penalty)) {
          penalty.weight *= GROWTH;
          any = true;
        }
      }
    }
    return any;
  }

  private boolean isBroken(Penalty penalty) {
    return penalty.constraint.excess(counts) > Constraint.ROUNDING;
  }

  /** Fixes each broken cluster at counts that meet its constraints. Tells whether any had such. */
  private boolean resizeBrokenClusters() {
    boolean any = false;
    for (int cluster = 0; cluster < clusters; cluster++) {
      List<Penalty> ofCluster = penalties.get(cluster);
      if (ofCluster.stream().anyMatch(this::isBroken)) {
        int[] target =
            AdmissibleCounts.near(
                counts,
                cluster,
                task.facets(),
                ofCluster.stream().map(penalty -> penalty.constraint).toList(),
                budget);
        if (target.length > 0) {
          any = true;
          ofCluster.clear();
          for (int group = 0; group < target.length; group++) {
            Constraint.exactly(cluster, Facet.of(group), target[group])
                .forEach(fix -> ofCluster.add(new Penalty(fix, FORCE)));
          }
        }
      }
    }
    return any;
  }

  private void descend() {
    for (int cluster = 0; cluster < clusters; cluster++) {
      price(cluster);
    }
    // Rounded prices could make a move and its reverse both look like gains.
    for (int moves = 0; moves < task.table().groupedRows(); moves++) {
      int bestGroup = -1;
      long bestChange = -LEAST_GAIN;
      for (int group = 0; group < placements.length; group++) {
        long change = walkers.get(group).findShift(givePrices[group], takePrices[group]);
        if (change < bestChange) {
          bestChange = change;
          bestGroup = group;
        }
      }
      if (bestGroup < 0) {
        return;
      }
      int[] before = placements[bestGroup].counts().clone();
      walkers.get(bestGroup).shift();
      task.offer(archive, placements, counts);
      for (int cluster = 0; cluster < clusters; cluster++) {
        if (before[cluster] != counts.count(cluster, bestGroup)) {
          price(cluster);
        }
      }
    }
  }

  /** How the cluster's penalties change if it gives or takes one row of each group. */
  private void price(int cluster) {
    double[] give = new double[placements.length];
    double[] take = new double[placements.length];
    long work = 20L * give.length;
    for (Penalty penalty : penalties.get(cluster)) {
      double excess = penalty.constraint.excess(counts);
      work += excess > -2 ? 6 + 4L * give.length : 6;
      // No coefficient exceeds 2, so one row cannot break a constraint with more room.
      for (int group = 0; excess > -2 && group < give.length; group++) {
        double step = penalty.constraint.coefficient(group);
        give[group] += penalty.weight * (Math.max(0, excess - step) - Math.max(0, excess));
        take[group] += penalty.weight * (Math.max(0, excess + step) - Math.max(0, excess));
      }
    }
    for (int group = 0; group < give.length; group++) {
      givePrices[group][cluster] =
          counts.count(cluster, group) == 0 ? ExchangeNetwork.NONE : toPrice(give[group]);
      takePrices[group][cluster] = toPrice(take[group]);
    }
    budget.charge(work);
  }

  private static long toPrice(double change) {
    return (long) Math.max(-MAX_PRICE, Math.min(MAX_PRICE, change));
  }
}
