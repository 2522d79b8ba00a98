package fairpareto.engine.relax;

import fairpareto.engine.assign.CostTable;
import fairpareto.engine.bound.ChordBound;
import fairpareto.engine.bound.Levels;
import fairpareto.engine.bound.Stage;
import fairpareto.engine.front.Archive;
import fairpareto.engine.front.Outcome;
import fairpareto.engine.front.Solution;
import fairpareto.engine.front.Task;
import fairpareto.engine.run.Budget;
import fairpareto.engine.run.Run;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * An approximate front for any number of clusters and groups. It sweeps the fractional problem from
 * the cheapest assignment to the fairest, rounds and repairs many patterns along the way, and takes
 * its bound from the multipliers. Every point is a real assignment, judged on its integer counts.
 *
 * @param stages the sweep by level, least fair first
 * @param ownStages the sweep for the objective itself, which for most is the same
 * @param work what the sweeps took
 */
public record Relaxation(List<Stage> stages, List<Stage> ownStages, long work) {
  public static final Relaxation NONE = new Relaxation(List.of(), List.of(), 0);

  /** With more clusters than this, repair is slow and seldom near the best. */
  public static final int MANY_CLUSTERS = 24;

  /** The bound between two levels is a chord, which at this many is within 0.01% or so. */
  public static final int LEVELS = 48;

  /** With the levels, about a thousand starts for repair: more points than a chart has pixels. */
  private static final int ROUNDINGS_PER_STAGE = 20;

  /** A stage that moves few rows has few distinct roundings: about this many for each row. */
  private static final int ROUNDINGS_PER_ROW = 4;

  /** A few seconds' worth. It is a guard for hard cases; a usual sweep takes a tenth of it. */
  private static final double BASE_WORK = 6e9;

  /**
   * With fewer rows than this for each cluster, prices never settle, and swaps of whole rows do
   * better.
   */
  public static final double FEW_ROWS = 25;

  /** A {@linkplain #isCoarse coarse} task gets this part of the levels and of the work. */
  private static final double COARSE_PART = 0.17;

  /** Added for each row and cluster, since repair walks most rows through the heaps. */
  private static final double WORK_PER_COST = 1500;

  /** Effort beyond this buys no more levels or roundings, as whole rows limit the gain. */
  private static final double MOST_DETAIL = 16;

  /** Reaching a stage may take this many shares of the budget, as the next starts from there. */
  private static final double STAGE_SHARES = 4;

  /** With many clusters there is this part of the roundings, each with this part of the work. */
  private static final double FEWER_ROUNDINGS = 0.3;

  /** A slack constraint starts at this part of the usual price, so that it yields first. */
  private static final double SLACK_WEIGHT = 0.25;

  /**
   * The adjustment cannot slide along a constraint, so an offset that was kept whole would keep its
   * errors too.
   */
  private static final double OFFSET_KEPT = 0.88;

  /** For counted rows. The outcome must have the cheapest point. */
  public static Relaxation of(Outcome outcome, Run run) {
    Task task = outcome.task();
    Levels levels = new Levels(task);
    double top = levels.levelOf(task.countsOf(outcome.archive().item(0).cells()));
    double work = sweepWork(task);
    double detail = detail(run) * (isCoarse(task) ? COARSE_PART : 1);
    double part = task.clusters() > MANY_CLUSTERS ? FEWER_ROUNDINGS : 1;
    Budget budget = run.budget("Solving relaxations", work);
    List<List<Stage>> paths =
        new Sweeps(task, new DualSolver(task, budget), budget, (int) (LEVELS * detail), stage -> {})
            .all(top);
    // The proof needs nothing of the rounding, so it is one more job beside it.
    List<Archive<Solution>> rounded =
        run.beside(
            () -> ChordBound.prove(outcome, paths.get(0), run),
            () ->
                run.map(
                    paths.size(),
                    path ->
                        round(
                            task,
                            levels,
                            paths.get(path),
                            (int) (ROUNDINGS_PER_STAGE * detail * part),
                            run.budget("Rounding", work * part * part))));
    rounded.forEach(archive -> outcome.archive().addAll(archive.entries()));
    return new Relaxation(paths.get(0), paths.get(paths.size() - 1), budget.spent());
  }

  /** What a sweep may spend at default effort. */
  public static double sweepWork(Task task) {
    return BASE_WORK * partFor(task) + WORK_PER_COST * task.table().groupedRows() * task.clusters();
  }

  /**
   * The part of the usual work that is worth spending. Fractions of a few weighted rows round
   * badly.
   */
  public static double partFor(Task task) {
    if (isCoarse(task)) {
      return COARSE_PART;
    }
    double part =
        task.isCounted() ? 1 : Math.min(1, task.table().rows() / (FEW_ROWS * task.clusters()));
    return part * part;
  }

  /**
   * Many small clusters with a few different costs, as ranked wishes give, have a short front and
   * prices that never settle.
   */
  public static boolean isCoarse(Task task) {
    CostTable table = task.table();
    return task.isCounted()
        && task.given().isEmpty()
        && task.clusters() > MANY_CLUSTERS
        && table.rows() <= FEW_ROWS * task.clusters()
        && table.hasFewCosts();
  }

  /** By how much the run's effort multiplies the levels and the roundings. */
  public static double detail(Run run) {
    return Math.sqrt(Math.max(1, Math.min(MOST_DETAIL, run.effort())));
  }

  private static Archive<Solution> round(
      Task task, Levels levels, List<Stage> stages, int perStage, Budget budget) {
    Archive<Solution> archive = new Archive<>();
    CountAdjustment repair = new CountAdjustment(task, archive, budget);
    int[] failures = {0};
    double[] offsets = new double[task.groups() * task.clusters()];

    for (int index = 1; index < stages.size(); index++) {
      Stage from = stages.get(index - 1);
      Stage to = stages.get(index);
      if (!task.window().isWhole()
          && !task.structure().sweepsByLevel()
          && !task.window().meets(unfairness(task, from), unfairness(task, to))) {
        continue;
      }
      // Where repair keeps failing it takes longest, and gives least.
      int parts =
          (int)
              Math.min(
                  perStage >> Math.min(failures[0], Integer.SIZE - 1),
                  2 + ROUNDINGS_PER_ROW * from.rowsTo(to));
      double allowance = budget.remaining() / (stages.size() - index);
      // The stage itself is reached even if the roundings before it use up their allowance.
      budget.attempt(
          allowance,
          () ->
              IntStream.range(1, parts)
                  .forEach(
                      part ->
                          round(
                              task,
                              levels,
                              from.toward(to, (double) part / parts),
                              repair,
                              offsets)));
      failures[0]++;
      budget.attempt(
          STAGE_SHARES * allowance,
          () -> failures[0] *= round(task, levels, to, repair, offsets) ? 0 : 1);
    }
    return archive;
  }

  private static double unfairness(Task task, Stage stage) {
    return task.unfairness(task.countsOf(task.round(stage.counts())));
  }

  /**
   * Counts from a sample are off by about as much from one stage to the next, and on a large table
   * that is thousands of moves. So there a repair starts nearly as far from its stage as the last
   * one ended, which the offsets hold.
   */
  private static boolean round(
      Task task, Levels levels, Stage stage, CountAdjustment repair, double[] offsets) {
    double[] counts = stage.counts();
    double[] shifted = new double[counts.length];
    Arrays.setAll(shifted, cell -> counts[cell] + offsets[cell]);
    boolean met =
        repair.from(
            task.round(NumberUtils.min(shifted) < 0 ? counts : shifted),
            levels.at(stage.allowances()),
            stage.multipliers(),
            slackWeight(stage.multipliers()));
    boolean carried = met && DualSolver.sampledPart(task) < 1;
    Arrays.setAll(
        offsets, cell -> carried ? OFFSET_KEPT * (repair.cells()[cell] - counts[cell]) : 0);
    return met;
  }

  /** Where repair starts the penalty of a constraint that has no price. */
  public static double slackWeight(double[] multipliers) {
    double sum = 0;
    int priced = 0;
    for (double multiplier : multipliers) {
      sum += Math.max(0, multiplier);
      priced += multiplier > 0 ? 1 : 0;
    }
    return priced == 0 ? 0 : SLACK_WEIGHT * sum / priced;
  }
}
