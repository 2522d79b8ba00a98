package fairpareto.engine.tighten;

import fairpareto.engine.bound.FairCounts;
import fairpareto.engine.bound.FairLimit;
import fairpareto.engine.front.Aim;
import fairpareto.engine.front.Gaps;
import fairpareto.engine.front.Outcome;
import fairpareto.engine.front.Task;
import fairpareto.engine.relax.Relaxation;
import fairpareto.engine.run.Budget;
import fairpareto.engine.run.Run;
import java.util.List;

/**
 * Narrows the gaps of an approximate front, by better bounds and better points, until its median
 * and its widest gap are too small to matter. It goes along the front in rounds that work ever
 * harder on the points that are left.
 */
public final class Tightening {
  /** With so many clusters, branching cannot get round to them all. */
  public static final int BEYOND_BRANCHING = 12;

  // Together less than half of the time that the rest of a command takes, if all is spent.
  private static final double BASE_WORK = 3e8;
  private static final double WORK_PER_COST = 250;
  private static final double PART_OF_SWEEPS = 0.4;

  /** A table with fewer costs than this gets only its part of the base, as the rest is so quick. */
  private static final double FEW_COSTS = 4000;

  /** One round must leave work for those after it, and one hard point for the others. */
  private static final double ROUND_SHARE = 0.75;

  /** The points with a gap of more than the widest over this are the worst. */
  private static final double OUTSTANDING = 4;

  /**
   * Where a gap stays wide, the next try is at a point that is costlier by this part of that gap.
   */
  private static final double RETRY = 0.2;

  private static final int TARGET_SPLITS = 2048;

  /** Aims at one kind of gap, with so many splits for each point. */
  private record Round(Target target, int splits) {}

  private enum Target {
    MEDIAN,
    WIDEST,
    BETWEEN_POINTS
  }

  private static final List<Round> ROUNDS =
      List.of(
          new Round(Target.WIDEST, 0),
          new Round(Target.WIDEST, 16),
          new Round(Target.MEDIAN, 0),
          new Round(Target.MEDIAN, 2),
          new Round(Target.WIDEST, 64),
          new Round(Target.MEDIAN, 8),
          new Round(Target.WIDEST, 256),
          new Round(Target.MEDIAN, 32),
          new Round(Target.WIDEST, 1024));

  private final BranchAndBound search;
  private final FairCounts fair;
  private final Gaps gaps;
  private final Budget budget;
  private final Aim aim;

  private Tightening(Task task, Gaps gaps, Relaxation relaxation, Aim aim, Run run) {
    double costs = (double) task.table().groupedRows() * task.clusters();
    double work =
        BASE_WORK * Math.min(1, costs / FEW_COSTS)
            + WORK_PER_COST * costs
            + PART_OF_SWEEPS * (double) relaxation.work();
    budget = run.budget("Proving bounds", work);
    this.gaps = gaps;
    search = new BranchAndBound(task, gaps, relaxation.ownStages(), budget);
    fair = FairCounts.of(task, task.floor());
    this.aim = aim;
  }

  /** Whether the task is of a kind whose gaps this or {@link RadiusTightening} can narrow. */
  public static boolean follows(Task task) {
    return task.isCounted()
        && FairCounts.describe(task.structure())
        && (task.window().isWhole() || task.window().isTarget())
        && (task.structure().isMergeable() || !task.table().isRadius());
  }

  /** For a task that it {@link #follows}. */
  public static void narrow(Outcome outcome, Relaxation relaxation, Run run) {
    Task task = outcome.task();
    Gaps gaps = new Gaps(outcome);
    Run limited = run.limited();
    Aim aim = (task.structure().addsUp() ? Aim.LOOSE : Aim.TIGHT).atEffort(limited.effort());
    if (task.window().isTarget()) {
      new Tightening(task, gaps, relaxation, aim, limited).hit(task.window().fairest());
      return;
    }
    if (gaps.quantile(0.5) <= aim.median() && gaps.widestBetween() <= aim.widest()) {
      return;
    }
    Tightening tightening = new Tightening(task, gaps, relaxation, aim, limited);

    if (ManyClusters.suits(task) && relaxation.ownStages().size() > 1) {
      tightening.take(new Round(Target.MEDIAN, 0), aim.median());
      if (gaps.quantile(0.5) > aim.median() || gaps.quantile(1) > aim.widest()) {
        ManyClusters.narrow(task, gaps, relaxation.ownStages(), aim, limited);
      }
    }
    ROUNDS.forEach(
        round ->
            tightening.take(round, round.target == Target.MEDIAN ? aim.median() : aim.widest()));
    if (task.measuresViolation()) {
      tightening.proveBetweenPoints();
    }
    // Last, because the work on that point's wide gap is what finds the points next to it.
    if (task.sizes().isFree() && gaps.at(task.floor()) > aim.widest()) {
      FairLimit.proveSingleCluster(outcome, tightening.fair);
    }
  }

  /** All the work goes to one level. */
  private void hit(double level) {
    for (int splits = 4; splits <= TARGET_SPLITS && !gaps.isOnTarget(); splits *= 8) {
      int splitsNow = splits;
      search.restart(Aim.MARGIN * Aim.TARGET);
      budget.attempt(() -> search.raise(fair.at(level), splitsNow, budget.remaining()));
    }
  }

  /**
   * Near the limit of a ratio these levels are out of reach, so there they are left as they are.
   */
  private void proveBetweenPoints() {
    double reached = Math.max(aim.widest() / OUTSTANDING, Math.min(aim.widest(), gaps.quantile(1)));
    take(new Round(Target.BETWEEN_POINTS, 16), aim.widest());
    // A point that was found there should be proven as well as the others are.
    take(new Round(Target.WIDEST, 64), reached);
  }

  private void take(Round round, double wanted) {
    boolean median = round.target == Target.MEDIAN;

    double now = budget.remaining() > 0 ? widthOf(round.target) : 0;
    if (now <= wanted) {
      return;
    }
    // Without splits a point takes so little that it is worth going well beyond the widest gap.
    double tolerance = Aim.MARGIN * (round.splits == 0 ? Math.sqrt(wanted * aim.median()) : wanted);
    budget.attempt(
        ROUND_SHARE * budget.remaining(),
        () -> {
          // The worst points come first, as the work may not reach to the end.
          for (double worst = median ? 0 : Math.min(1, now) / OUTSTANDING;
              worst > wanted;
              worst /= OUTSTANDING) {
            follow(worst, tolerance, round);
          }
          follow(tolerance, tolerance, round);
        });
  }

  /** Works on the points with a gap above the first, until it is within the tolerance. */
  private void follow(double above, double tolerance, Round round) {
    search.restart(tolerance);
    gaps.forEachWider(
        above,
        round.target == Target.BETWEEN_POINTS ? Gaps.JUST_FAIRER : 0,
        gap -> RETRY * Math.min(aim.widest(), gap),
        level -> search.raise(fair.at(level), round.splits, ROUND_SHARE * budget.remaining()));
  }

  private double widthOf(Target target) {
    return switch (target) {
      case MEDIAN -> gaps.quantile(0.5);
      case WIDEST -> gaps.quantile(1);
      case BETWEEN_POINTS -> gaps.widestBetween();
    };
  }
}
