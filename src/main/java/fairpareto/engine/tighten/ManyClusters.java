package fairpareto.engine.tighten;

import fairpareto.engine.assign.Counts;
import fairpareto.engine.bound.FairCounts;
import fairpareto.engine.bound.Prices;
import fairpareto.engine.bound.Stage;
import fairpareto.engine.front.Aim;
import fairpareto.engine.front.Archive;
import fairpareto.engine.front.Gaps;
import fairpareto.engine.front.Solution;
import fairpareto.engine.front.Task;
import fairpareto.engine.relax.DualSolver;
import fairpareto.engine.run.Budget;
import fairpareto.engine.run.Run;
import fairpareto.engine.structure.Constraint;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Narrows gaps where clusters are so many that branching cannot get round to them all. It follows
 * the front from point to point with a {@link SubgradientAscent}, rounds its solutions, and keeps
 * the best parts of each.
 */
final class ManyClusters {

  /** Beyond this many rows for each cluster, whole rows matter too little. */
  private static final int FEW_ROWS = 400;

  /** A few hundred visits to a level, on some thousand rows. */
  private static final double BASE_WORK = 1e9;

  private static final double WORK_PER_COST = 2500;

  /** Steps of the ascent between two roundings. */
  private static final int STEPS = 10;

  /* A level gets so many roundings, and more while its gap is not well within the widest that is good enough. */
  private static final int ROUNDINGS = 3;
  private static final int MOST_ROUNDINGS = 8;

  /* In usual margins. */
  private static final double FIRST_SLACK_PRICE = 0.3;
  private static final double MOST_SLACK_PRICE = 30;
  private final Task task;
  private final Gaps gaps;
  private final Aim aim;
  private final Budget budget;
  private final WarmStart warmStart;
  private final FairCounts fairest;
  private final List<int[]> isolated;
  private final CoreProblem core;
  private final SubgradientAscent ascent;
  private final GroupwiseRounding rounding;
  private final Incumbent incumbent;
  private final double margin;

  /** Of the rounding's placements. */
  private final Counts counts;

  private int roundings;

  private ManyClusters(Task task, Gaps gaps, List<Stage> stages, Aim aim, Run run) {
    this.task = task;
    this.gaps = gaps;
    this.aim = aim;
    budget =
        run.budget(
            "Proving bounds",
            BASE_WORK + WORK_PER_COST * task.table().groupedRows() * task.clusters());
    warmStart = new WarmStart(task, stages);
    fairest = FairCounts.of(task, task.floor());
    counts = task.newCounts();
    margin = new DualSolver(task, budget).margin();
    isolated = IsolatedClusters.of(task.table(), margin);
    core = new CoreProblem(gaps.outcome(), fairest, isolated, budget);
    ascent = new SubgradientAscent(task.table(), core, margin, budget);
    rounding = new GroupwiseRounding(task, core, budget);
    incumbent = new Incumbent(task, rounding.placements(), budget);
  }

  static boolean suits(Task task) {
    return task.clusters() >= Tightening.BEYOND_BRANCHING
        && task.table().groupedRows() <= FEW_ROWS * task.clusters()
        && task.structure().sweepsByLevel()
        && task.structure().attributes() == 1;
  }

  static void narrow(Task task, Gaps gaps, List<Stage> stages, Aim aim, Run run) {
    ManyClusters many = new ManyClusters(task, gaps, stages, aim, run);
    many.budget.attempt(many::descend);
  }

  /** From point to point, but for those that must be passed over to make the work last. */
  private void descend() {
    Archive<Solution> archive = gaps.archive();
    double tolerable =
        Aim.MARGIN * (gaps.quantile(0.5) <= aim.median() ? aim.widest() : aim.median());
    for (double level = archive.unfairness(0); ; ) {
      double before = budget.remaining();
      visitIfWider(level, tolerable);
      int point = archive.firstAsFairAs(level);
      if (point > 0 && followsJump(point) && justPast(point - 1) > level) {
        visitIfWider(justPast(point - 1), aim.widest());
      }
      int next = Math.max(1, archive.firstAsFairAs(level - Gaps.JUST_FAIRER));
      if (next == archive.size()) {
        return;
      }
      double affordable = warmStart.onward(level, 1 - budget.remaining() / before);
      while (next + 1 < archive.size()
          && archive.unfairness(next) > affordable
          && !followsJump(next)) {
        next++;
      }
      // A jump may only be where rounding failed, so it is entered step by step.
      level =
          followsJump(next) && justPast(next - 1) < level
              ? Math.max(archive.unfairness(next), Math.min(justPast(next - 1), affordable))
              : archive.unfairness(next);
    }
  }

  private double justPast(int point) {
    return gaps.archive().unfairness(point) - Gaps.JUST_FAIRER;
  }

  private void visitIfWider(double level, double gap) {
    if (gaps.at(level) > gap) {
      visit(fairest.at(level));
    }
  }

  /**
   * Whether the point is much costlier than the one before, so that the levels between them need a
   * visit.
   */
  private boolean followsJump(int point) {
    return gaps.costAt(gaps.archive().unfairness(point))
        > (1 + aim.widest()) * gaps.costAt(gaps.archive().unfairness(point - 1));
  }

  private void visit(FairCounts fair) {
    double level = fair.level();
    List<Constraint> constraints = warmStart.levels().at(level);
    ascent.follow(pricesAt(level, constraints));
    double[][] best = {};
    double highest = Double.NEGATIVE_INFINITY;
    for (int round = 0;
        round < MOST_ROUNDINGS
            && highest
                < gaps.boundFor(
                    level, round < ROUNDINGS ? Aim.MARGIN * aim.median() : aim.widest() / 2);
        round++) {
      double value = ascent.climb(fair, constraints, STEPS);
      if (value > highest) {
        highest = value;
        best = ascent.multipliers();
      }
      round(constraints);
      if (round == 0 && task.unfairness(incumbent.counts()) > level) {
        rounding.moveTo(gaps.archive().item(gaps.archive().firstAsFairAs(level)).cells());
        cross(constraints);
      }
    }
    if (best.length > 0) {
      core.prove(best);
    }
  }

  /** Isolated clusters choose their rows jointly, at what those would cost elsewhere. */
  private double[] pricesAt(double level, List<Constraint> constraints) {
    double[] prices =
        Prices.of(
                task, constraints, warmStart.at(level, warmStart.noneFixed()).stage().multipliers())
            .perCell();
    for (int cluster : isolated.stream().flatMapToInt(Arrays::stream).toArray()) {
      for (int cell = cluster; cell < prices.length; cell += task.clusters()) {
        prices[cell] = Double.POSITIVE_INFINITY;
      }
    }
    return prices;
  }

  /**
   * Near the limit the clusters have little slack between them, and a rounding that wastes it is
   * unfair. Then slack is made costlier.
   */
  private void round(List<Constraint> constraints) {
    rounding.round(roundings++ % 2 == 0);
    cross(constraints);
    for (double price = margin * FIRST_SLACK_PRICE;
        price <= margin * MOST_SLACK_PRICE;
        price *= 3) {
      Constraint worst =
          Collections.max(constraints, Comparator.comparingDouble(each -> each.excess(counts)));
      if (worst.excess(counts) <= Constraint.ROUNDING) {
        return;
      }
      core.priceSlack(worst, price);
      rounding.round(false);
      cross(constraints);
    }
  }

  private void cross(List<Constraint> constraints) {
    task.offer(gaps.archive(), rounding.placements(), counts);
    if (incumbent.cross(constraints)) {
      rounding.moveTo(incumbent.counts().cells());
      task.offer(gaps.archive(), rounding.placements(), counts);
      incumbent.cross(constraints);
    }
  }
}
