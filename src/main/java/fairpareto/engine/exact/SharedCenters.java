package fairpareto.engine.exact;

import fairpareto.engine.bound.BendersCut;
import fairpareto.engine.bound.BendersMaster;
import fairpareto.engine.front.Archive;
import fairpareto.engine.front.Outcome;
import fairpareto.engine.front.Solution;
import fairpareto.engine.front.Staircase;
import fairpareto.engine.front.Task;
import fairpareto.engine.run.Budget;
import fairpareto.engine.run.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Fronts for objectives that are not mergeable. Taking the fairest refinement of each pattern, as
 * Hakim et al. (2024) do, is the same as letting clusters share a center. So this solves for each
 * multiset of k centers that can still matter, and merges the fronts. A bound must hold for every
 * multiset, tried or not.
 */
public final class SharedCenters {
  private static final double WORK = 4e9;

  /** Enough for every multiset of five centers. */
  private static final int LEAST_CHOICES = 125;

  /** Choices in a batch do not learn from each other, so threads cannot change the result. */
  private static final int BATCH = 4;

  /** Of the bound of a multiset whose front is not exact. */
  private static final int STEPS = 200;

  private final Outcome outcome;
  private final Task task;
  private final Run run;
  private final BiConsumer<Outcome, Run> solver;
  private final CenterChoices choices;

  /** Of the multisets whose fronts are not exact. */
  private final List<Staircase> openBounds = new ArrayList<>();

  /** The multisets that were tried, as their copies of each center. */
  private final Set<List<Integer>> tried = new HashSet<>();

  /** The solver takes one multiset, as distinct centers. */
  public SharedCenters(Outcome outcome, Run run, BiConsumer<Outcome, Run> solver) {
    this.outcome = outcome;
    this.run = run;
    this.solver = solver;
    task = outcome.task();
    choices = new CenterChoices(task.table());
  }

  /**
   * Where the multisets are too many to try, the guide may pick some, and prove by cuts that the
   * others cost more.
   */
  public void solve(Consumer<SharedCenters> guide) {
    Outcome distinct = new Outcome(task);
    solver.accept(distinct, run);
    merge(distinct, IntStream.range(0, task.clusters()).toArray());
    boolean byFlow = FlowSolver.isExactFor(task);
    boolean allExact = task.sizes().isFree() && !task.table().isRadius() && openBounds.isEmpty();
    double least = task.clusters() <= 5 ? LEAST_CHOICES : BATCH;
    double affordable =
        WORK / (allExact ? workPerChoice() : Math.max(WORK / 64, 8 * workPerChoice()));
    long allowed = (long) (run.effort() * Math.max(least, affordable));
    if (byFlow && !isWithinReach(allowed, (double) ceiling())) {
      proveForUntried();
      guide.accept(this);
      if (!isWithinReach(allowed, outcome.boundAt(task.floor()))) {
        return;
      }
    }
    tryInOrder(allowed);
  }

  public double workPerChoice() {
    return 60.0 * task.table().groupedRows() * task.clusters() + 1e5 * task.clusters();
  }

  private boolean isWithinReach(long allowed, double cost) {
    return run.effort() == Double.POSITIVE_INFINITY
        || new CenterChoices(task.table()).endWithin(allowed, cost);
  }

  /**
   * Proves what the cuts do at this level, up to the ceiling.
   *
   * @return the copies of each center in the untried multiset that they bound worst; empty if none
   *     is below the ceiling
   */
  public int[] prove(List<BendersCut> cuts, double level, double ceiling, Budget budget) {
    BendersMaster master = new BendersMaster(cuts, level, ceiling, tried, budget);
    outcome.prove(
        level, Math.min(master.bound(), leastOfTried(outcome.archive(), openBounds, level)));
    return master.weakest();
  }

  /** Solves for the multiset with so many copies of each center. */
  public void tryOut(int[] copies) {
    tryAll(List.of(choices.withCopies(copies)));
  }

  private void tryInOrder(long most) {
    long allowed = most;
    while (allowed > 0 && choices.leastCost() < ceiling()) {
      List<int[]> batch = new ArrayList<>();
      for (; batch.size() < BATCH && allowed > 0 && choices.leastCost() < ceiling(); allowed--) {
        batch.add(choices.next());
      }
      tryAll(batch);
    }
    if (choices.leastCost() >= ceiling() && openBounds.isEmpty()) {
      outcome.proveExact(outcome.archive());
    } else {
      proveForUntried();
    }
  }

  private void proveForUntried() {
    double untried = (double) choices.leastCost();
    Archive<Solution> found = Archive.of(outcome.archive().entries());
    List<Staircase> open = List.copyOf(openBounds);
    outcome.prove(level -> Math.min(untried, leastOfTried(found, open, level)));
  }

  private static double leastOfTried(Archive<Solution> found, List<Staircase> open, double level) {
    return open.stream()
        .mapToDouble(bound -> bound.applyAsDouble(level))
        .reduce((double) found.costAt(level), Math::min);
  }

  /** Nothing that costs this much can be on the front. */
  private long ceiling() {
    return outcome.archive().costAt(task.floor());
  }

  private void tryAll(List<int[]> batch) {
    List<Outcome> outcomes =
        run.map(
            batch.size(),
            index -> {
              run.checkpoint("Trying shared centers");
              Outcome atCenters =
                  new Outcome(
                      task.on(task.table().atCenters(batch.get(index))).knowing(outcome.archive()));
              solver.accept(atCenters, run.part(1.0 / 64));
              return atCenters;
            });
    for (int index = 0; index < batch.size(); index++) {
      merge(outcomes.get(index), batch.get(index));
    }
  }

  private void merge(Outcome atCenters, int[] centers) {
    List<Archive.Entry<Solution>> points = atCenters.archive().entries();
    if (!atCenters.isExact()) {
      // A coarse copy, so that the tables behind the original can be freed.
      Staircase steps = new Staircase();
      Archive.thin(points, STEPS)
          .forEach(entry -> steps.add(entry.unfairness(), atCenters.boundAt(entry.unfairness())));
      openBounds.add(steps);
    }
    points.forEach(
        entry ->
            outcome.archive().offer(entry.cost(), entry.unfairness(), entry.item().at(centers)));
    int[] copies = new int[centers.length];
    Arrays.stream(centers).forEach(center -> copies[center]++);
    tried.add(Arrays.stream(copies).boxed().toList());
  }
}
