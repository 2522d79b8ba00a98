package fairpareto.engine.plan;

import fairpareto.engine.assign.BoxMinimiser;
import fairpareto.engine.bound.WithoutLimits;
import fairpareto.engine.front.Archive;
import fairpareto.engine.front.Outcome;
import fairpareto.engine.front.Task;
import fairpareto.engine.relax.CountAdjustment;
import fairpareto.engine.run.Budget;
import fairpareto.engine.run.Run;
import fairpareto.engine.structure.Constraint;
import java.util.List;
import java.util.function.Consumer;

/**
 * First points for a search, from the front of an easier problem. The solvers take that problem.
 */
final class Seeds {
  /** Enough to cover a chart; the search fills in between. */
  private static final int SEEDS = 400;

  /** About a second's worth. */
  private static final double FILLING_WORK = 2e9;

  private Seeds() {}

  /** Its patterns need only be brought within the size limits. */
  static void withoutLimits(Outcome outcome, Consumer<Outcome> solver, Run run) {
    Task task = outcome.task();
    List<int[]> patterns = WithoutLimits.solve(outcome, solver);
    if (!patterns.isEmpty() && !task.table().isRadius()) {
      Budget budget = run.budget("Meeting the size limits", FILLING_WORK);
      CountAdjustment repair = new CountAdjustment(task, outcome.archive(), budget);
      List<Constraint> sizes = task.sizes().constraints();
      budget.attempt(
          () -> Archive.thin(patterns, SEEDS).forEach(cells -> repair.fill(cells, sizes)));
    }
  }

  /**
   * Many patterns tie in radius, and the first found stays. Starting from those with a low total
   * distance keeps the clusters compact.
   */
  static void fromSums(Outcome outcome, Consumer<Outcome> solver, Run run) {
    Task task = outcome.task();
    Outcome sums = new Outcome(task.on(task.table().sums()).within(task.window()));
    solver.accept(sums);
    BoxMinimiser[] minimisers =
        BoxMinimiser.ofGroups(task.table(), run.unlimited("Measuring radii"));
    Archive.thin(sums.archive().entries(), SEEDS)
        .forEach(seed -> task.offer(outcome.archive(), seed.item().cells(), minimisers));
  }
}
