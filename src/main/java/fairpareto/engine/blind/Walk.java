package fairpareto.engine.blind;

import fairpareto.engine.front.Task;
import fairpareto.engine.moving.Ladder;
import fairpareto.engine.run.Budget;
import fairpareto.engine.run.Run;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.function.Consumer;

/**
 * One thread's work on all rows. Every rule that its line searches pass is offered to an archive of
 * its own.
 */
final class Walk {
  private static final int MOST_STEPS = 16;
  private static final int STEPS_PER_STRIDE = 3;
  private static final double TOLERANCE = 5e-5;

  /** Steps toward meeting limits to the row. */
  private static final int LANDING_STEPS = 24;

  /** How often a cluster that cannot be made fair is given up for a new one. */
  private static final int MOST_REPLACEMENTS = 4;

  // Rounds of polish at each level: at least so many, and as many as this work buys where rows are
  // few. A round takes a pass, and its turns this much.
  private static final int LEAST_POLISH = 8;
  private static final double POLISH_WORK = 1e7;
  private static final double WORK_OF_TURNS = 3e5;

  // A guard for many clusters and groups: so many passes, and this much more work.
  private static final double MOST_PASSES = 1500;
  private static final double MORE_WORK = 1.5e9;

  private final Task task;
  private final RuleLimits limits;
  private final RuleArchive found;
  private final Descent descent;
  private final Random random;
  private final Budget budget;
  private final int polishRounds;

  Walk(Task task, Design all, RuleLimits limits, Random random, Run run) {
    this.task = task;
    this.limits = limits;
    this.random = random;
    found = new RuleArchive(task);
    budget = run.unlimited("Refining rules");
    descent = new Descent(all, task.clusters(), found::offer, random, budget);
    polishRounds =
        (int)
            Math.ceil(
                Math.sqrt(run.effort())
                    * all.partOfWork()
                    * Math.max(
                        LEAST_POLISH, POLISH_WORK / (descent.partition().work() + WORK_OF_TURNS)));
  }

  /** Does the work, as far as the guard allows, and returns what was found. */
  RuleArchive take(Consumer<Walk> work) {
    budget.attempt(
        Math.max(1, budget.run().effort()) * (MOST_PASSES * descent.partition().work() + MORE_WORK),
        () -> work.accept(this));
    return found;
  }

  /** Tells whether it ends within the level's limits. */
  boolean settle(double[] rule, double level) {
    descent.startFrom(rule);
    return reach(level, MOST_STEPS);
  }

  private boolean reach(double level, int steps) {
    LimitSet atLevel = LimitSet.of(limits.at(level), task.clusters());
    descent.improve(atLevel.all(), steps, TOLERANCE, Double.POSITIVE_INFINITY);
    descent.polish(atLevel, polishRounds);
    boolean met = descent.meet(atLevel, level == limits.floor() ? LANDING_STEPS : 0);
    if (!met && !task.sizes().isFree()) {
      descent.meet(LimitSet.of(limits.at(Ladder.FREE), task.clusters()), LANDING_STEPS);
    }
    return met;
  }

  /** Follows the front in both directions, for so many strides each. */
  void followFront(double[] rule, double startLevel, double stride, int strides) {
    settle(rule, startLevel);
    double[] settled = descent.partition().rule();
    double from = Math.max(limits.floor(), limits.levelOf(descent.partition()));
    for (int taken = 1; taken <= strides && from - (taken - 1) * stride > limits.floor(); taken++) {
      double level = Math.max(limits.floor(), from - taken * stride);
      reach(level, level == limits.floor() ? MOST_STEPS : STEPS_PER_STRIDE);
    }
    descent.startFrom(settled);
    // It stops once the limits no longer bind.
    for (int taken = 1;
        taken <= strides && limits.levelOf(descent.partition()) > from + (taken - 3) * stride;
        taken++) {
      reach(from + taken * stride, STEPS_PER_STRIDE);
    }
  }

  /** Splits a cluster evenly, in place of the smallest one that stays unfair. */
  void reachFloor(double[] rule) {
    Starts starts = new Starts(descent, random);
    Partition at = descent.partition();
    LimitSet atFloor = LimitSet.of(limits.at(limits.floor()), task.clusters());
    descent.startFrom(rule);
    for (int replaced = 0; replaced < MOST_REPLACEMENTS; replaced++) {
      Arrays.stream(atFloor.broken(at.counts))
          .boxed()
          .min(Comparator.comparingDouble(cluster -> at.sums[cluster][0]))
          .ifPresent(cluster -> starts.jump(at.rule(), cluster, true));
      if (reach(limits.floor(), MOST_STEPS)) {
        return;
      }
    }
  }
}
