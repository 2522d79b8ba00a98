package fairpareto.engine.exact;

import fairpareto.engine.assign.Counts;
import fairpareto.engine.assign.ExchangeNetwork;
import fairpareto.engine.assign.Placement;
import fairpareto.engine.assign.Walker;
import fairpareto.engine.front.Archive;
import fairpareto.engine.front.Outcome;
import fairpareto.engine.front.Solution;
import fairpareto.engine.front.Task;
import fairpareto.engine.run.Budget;
import fairpareto.engine.run.Run;
import fairpareto.engine.structure.Structure;
import java.util.Arrays;
import java.util.List;

/**
 * The exact front of an imbalance objective or tau-ratio, for any k, in near-linear time.
 *
 * <p>Hakim et al. (2024) solve one matching for each level of imbalance. Here each level is a
 * minimum-cost flow on k nodes, a few shortest paths away from the level before. Limits on the
 * sizes would break that structure.
 */
public final class FlowSolver {
  private final Task task;
  private final Budget budget;
  private final Placement[] placements;
  private final Counts counts;
  private final Archive<Solution> archive = new Archive<>();
  private final long[] noPrices;
  private final long ceiling;

  private FlowSolver(Task task, Run run) {
    this.task = task;
    budget = run.unlimited("Following the flow");
    placements = Placement.ofGroups(task.table(), run);
    counts = task.newCounts();
    noPrices = new long[task.clusters()];
    ceiling = task.known().costAt(task.floor());
  }

  public static boolean isExactFor(Task task) {
    return task.isCounted()
        && task.structure().hasFlow()
        && !task.table().isRadius()
        && task.sizes().isFree();
  }

  public static void solve(Outcome outcome, Run run) {
    Task task = outcome.task();
    FlowSolver solver = new FlowSolver(task, run);
    if (task.structure().family() == Structure.Family.LEAST_PARTS) {
      solver.raiseLeastCounts();
    } else if (task.structure().addsUp()) {
      solver.cancelSurpluses();
    } else {
      solver.capSurpluses();
    }
    outcome.proveExact(solver.archive);
  }

  /** Offers the present pattern, and tells whether a costlier one could still be of use. */
  private boolean offerAndGoOn() {
    task.offer(archive, placements, counts);
    return archive.cost(archive.size() - 1) < ceiling;
  }

  /** Each step carries one unit from a cluster with a surplus to one with a deficit. */
  private void cancelSurpluses() {
    Walker walker = Walker.ofSurplus(budget, placements[0], placements[1]);
    int[] even = filled(0);
    while (offerAndGoOn() && walker.findShift(even, even, noPrices) != ExchangeNetwork.NONE) {
      walker.shift();
    }
  }

  private void capSurpluses() {
    Walker walker = Walker.ofSurplus(budget, placements[0], placements[1]);
    double floor = task.floor();
    while (offerAndGoOn() && task.unfairness(counts) > floor) {
      int cap = (int) task.unfairness(counts) - 1;
      walker.minimise(filled(-cap), filled(cap), noPrices);
    }
  }

  /** Groups are independent here: each step helps the one that falls shortest. */
  private void raiseLeastCounts() {
    List<Walker> walkers = Walker.ofEach(budget, placements);
    double floor = task.floor();
    int[] unlimited = filled(Integer.MAX_VALUE);
    while (offerAndGoOn() && task.unfairness(counts) > floor) {
      int worst = 0;
      for (int group = 1; group < task.facets().size(); group++) {
        if ((long) fewest(group) * counts.groupSize(worst)
            < (long) fewest(worst) * counts.groupSize(group)) {
          worst = group;
        }
      }
      walkers.get(worst).minimise(filled(fewest(worst) + 1), unlimited, noPrices);
    }
  }

  private int fewest(int group) {
    return Arrays.stream(placements[group].counts()).min().orElseThrow();
  }

  private int[] filled(int value) {
    int[] values = new int[task.clusters()];
    Arrays.fill(values, value);
    return values;
  }
}
