package fairpareto.internal.plan;

import fairpareto.FairParetoException;
import fairpareto.Objective;
import fairpareto.Problem;
import fairpareto.Progress;
import fairpareto.internal.assign.BoxMinimiser;
import fairpareto.internal.assign.CostTable;
import fairpareto.internal.assign.HallRadius;
import fairpareto.internal.dp.DynamicProgram;
import fairpareto.internal.fcbc.RepeatedFcbc;
import fairpareto.internal.flow.FlowSolver;
import fairpareto.internal.front.Archive;
import fairpareto.internal.front.Ends;
import fairpareto.internal.front.FrontBuilder;
import fairpareto.internal.front.Outcome;
import fairpareto.internal.front.StoredFront;
import fairpareto.internal.front.Task;
import fairpareto.internal.linear.Constraint;
import fairpareto.internal.linear.Levels;
import fairpareto.internal.relax.Relaxation;
import fairpareto.internal.relax.Repair;
import fairpareto.internal.relax.Stage;
import fairpareto.internal.run.Budget;
import fairpareto.internal.run.Run;
import fairpareto.internal.search.Search;
import fairpareto.internal.share.SharedCenters;
import java.util.List;

/** Runs the solver that a plan names; for {@code auto} and {@code search}, several in turn. */
public final class Planner {
  /** A first search without prices gets this part of the budget, if there are few patterns. */
  private static final double QUICK_SEARCH = 0.04;

  private static final double FEW_PATTERN_DIGITS = 9;

  /** Past this many digits of patterns, a search without prices finishes only by luck. */
  private static final double MANY_PATTERN_DIGITS = 20;

  private static final int SEEDS = 400;

  private Planner() {}

  public static StoredFront solve(
      Problem problem, Objective objective, Plan plan, Progress progress) {
    Run run = new Run(plan.threads(), plan.effort(), progress);
    plan.check(objective, problem.cost(), problem.rows(), problem.centers(), problem.groupSizes());
    Task task = new Task(CostTable.of(problem), objective, plan.minSize(), new Archive());
    if (!task.solvable()) {
      throw new FairParetoException(
          "Rows without a group stay at their nearest center, and the others are too few"
              + " to bring every cluster to "
              + plan.minSize()
              + " rows. Lower -min-size.");
    }
    if (task.table().isRadius()) {
      HallRadius.checkFits(task.table());
    }
    Outcome outcome =
        plan.shareCenters() && objective.gainsFromSharedCenters()
            ? SharedCenters.solve(task, run, (shared, part) -> solve(shared, plan, part))
            : solve(task, plan, run);
    return FrontBuilder.build(problem, task, outcome, plan.maxPoints(), run);
  }

  private static Outcome solve(Task task, Plan plan, Run run) {
    return switch (plan.solver()) {
      case DP -> DynamicProgram.solve(task, run);
      case FLOW -> FlowSolver.solve(task, run);
      case RELAX -> Relaxation.of(task, Ends.of(task, run), run).outcome();
      case FCBC -> RepeatedFcbc.solve(task, plan.costCaps(), run);
      case SEARCH -> search(task, run, false);
      case AUTO ->
          FlowSolver.handles(task.objective()) && !task.table().isRadius() && task.minSize() == 0
              ? FlowSolver.solve(task, run)
              : search(task, run, true);
    };
  }

  private static Outcome search(Task task, Run run, boolean frugal) {
    Archive ends = Ends.of(task, run);
    // For a radius, the least total distance with a least size need not be the cheapest.
    double cheapest = task.table().isRadius() ? 0 : (double) ends.cost(0);
    Outcome outcome = new Outcome(ends, false, level -> cheapest);
    if (task.patternDigits() <= FEW_PATTERN_DIGITS && !task.table().isRadius()) {
      outcome =
          new Search(task, outcome, run, true)
              .whole(QUICK_SEARCH / Math.max(1, Math.min(run.effort(), 1e6)));
    }
    if (outcome.exact()) {
      return outcome;
    }
    if (task.table().isRadius()) {
      outcome = seedFromSums(task, outcome, run);
    } else if (FlowSolver.handles(task.objective())) {
      outcome = seedFromFlow(task, outcome, run);
    } else {
      Relaxation relaxation = Relaxation.of(task, outcome.archive(), run);
      outcome = withBoundOf(relaxation.outcome(), outcome);
      List<Stage> stages = relaxation.stages();
      if (Levels.describe(task.objective())
          && stages.size() > 1
          && stages.get(stages.size() - 1).level() <= task.floor()) {
        return new Search(task, outcome, run, frugal).inSlabs(stages);
      }
    }
    boolean hopeless = frugal && task.patternDigits() > MANY_PATTERN_DIGITS;
    // A radius has no relaxation, so there the search is what improves the front.
    double brief = task.table().isRadius() ? 0.25 : QUICK_SEARCH;
    return outcome.exact()
        ? outcome
        : new Search(task, outcome, run, frugal).whole(hopeless ? brief : 1);
  }

  private static Outcome withBoundOf(Outcome outcome, Outcome earlier) {
    return new Outcome(
        outcome.archive(),
        outcome.exact(),
        level ->
            Math.max(outcome.bound().applyAsDouble(level), earlier.bound().applyAsDouble(level)));
  }

  /** The flow's front is a bound, and its patterns need only have their small clusters filled. */
  private static Outcome seedFromFlow(Task task, Outcome earlier, Run run) {
    Outcome free = FlowSolver.solve(task, run);
    List<Archive.Entry> entries = free.archive().entries();
    Archive valid =
        Archive.of(
            entries.stream().filter(entry -> task.largeEnough(task.countsOf(entry.cells()))));
    if (valid.size() == entries.size()) {
      return free;
    }
    Archive archive = Archive.union(List.of(earlier.archive(), valid));
    Budget budget = run.budget("Filling small clusters", 2e9);
    Repair repair = new Repair(task, archive, budget);
    List<Constraint> sizes = Levels.sizes(task);
    budget.attempt(
        () ->
            FrontBuilder.thin(entries, SEEDS).forEach(entry -> repair.fill(entry.cells(), sizes)));
    return withBoundOf(new Outcome(archive, false, free.bound()), earlier);
  }

  /**
   * Many patterns tie in radius, and the first found stays. Starting from those with a low total
   * distance keeps the clusters compact.
   */
  private static Outcome seedFromSums(Task task, Outcome earlier, Run run) {
    Task sums = new Task(task.table().sums(), task.objective(), task.minSize(), new Archive());
    Outcome ends = Outcome.unproven(Ends.of(sums, run));
    Outcome seeds =
        FlowSolver.handles(task.objective())
            ? seedFromFlow(sums, ends, run)
            : Relaxation.of(sums, ends.archive(), run).outcome();
    Archive archive = earlier.archive();
    BoxMinimiser[] minimisers =
        BoxMinimiser.ofGroups(task.table(), run.unlimited("Measuring radii"));
    for (Archive.Entry seed : FrontBuilder.thin(seeds.archive().entries(), SEEDS)) {
      task.offer(archive, task.countsOf(seed.cells()), Ends.costOf(task, minimisers, seed.cells()));
    }
    return Outcome.unproven(archive);
  }
}
