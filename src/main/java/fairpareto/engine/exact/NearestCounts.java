package fairpareto.engine.exact;

import fairpareto.engine.assign.BoxMinimiser;
import fairpareto.engine.bound.MovesAtLevel;
import fairpareto.engine.front.Archive;
import fairpareto.engine.front.Outcome;
import fairpareto.engine.front.Solution;
import fairpareto.engine.front.Task;
import fairpareto.engine.run.Budget;
import fairpareto.engine.run.Run;
import java.util.Arrays;

/**
 * Whether a level can be reached depends on the counts alone. Where rounding has missed a task's
 * target, this finds counts that meet it and differ little from the fairest point's, or proves that
 * there are none.
 */
public final class NearestCounts {
  /** A quarter of a second's worth. */
  private static final double WORK = 2e8;

  private static final int MOST_CARE = 1024;

  private NearestCounts() {}

  public static boolean areWanted(Outcome outcome) {
    Task task = outcome.task();
    return task.window().isTarget()
        && task.isCounted()
        && task.structure().limitsAreExact()
        && MovesAtLevel.canHold(task)
        && outcome.archive().costAt(task.window().fairest()) == Long.MAX_VALUE;
  }

  public static void reach(Outcome outcome, Run run) {
    Task task = outcome.task();
    double level = task.window().fairest();
    Archive<Solution> archive = outcome.archive();
    double[] start =
        Arrays.stream(archive.item(archive.size() - 1).cells()).asDoubleStream().toArray();
    Budget budget = run.limited().budget("Searching", WORK);
    MovesAtLevel program = new MovesAtLevel(task, start, start, budget);
    budget.attempt(
        () -> {
          for (int care = 1; care <= MOST_CARE && areWanted(outcome); care *= 8) {
            MovesAtLevel.Result result = program.solve(level, Double.POSITIVE_INFINITY, care);
            if (result.cells().length > 0) {
              task.offer(
                  archive,
                  result.cells(),
                  BoxMinimiser.ofGroups(task.table(), run.unlimited("Searching")));
            } else if (result.bound() == Double.POSITIVE_INFINITY) {
              outcome.prove(level, Double.POSITIVE_INFINITY);
              return;
            }
          }
        });
  }
}
