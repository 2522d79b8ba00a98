package fairpareto.engine.plan;

import fairpareto.Solver;
import fairpareto.engine.bound.FairLimit;
import fairpareto.engine.bound.Stage;
import fairpareto.engine.exact.DynamicProgram;
import fairpareto.engine.exact.Ends;
import fairpareto.engine.exact.Enumeration;
import fairpareto.engine.exact.FewestMoves;
import fairpareto.engine.exact.FixedSizeSolver;
import fairpareto.engine.exact.FlowSolver;
import fairpareto.engine.exact.NearestCounts;
import fairpareto.engine.exact.Search;
import fairpareto.engine.fcbc.RepeatedFcbc;
import fairpareto.engine.front.Gaps;
import fairpareto.engine.front.Outcome;
import fairpareto.engine.front.Task;
import fairpareto.engine.relax.Relaxation;
import fairpareto.engine.rows.FrontAnnealing;
import fairpareto.engine.run.Run;
import fairpareto.engine.structure.Structure;
import fairpareto.engine.tighten.RadiusTightening;
import fairpareto.engine.tighten.Tightening;
import fairpareto.engine.weighted.MovedWeights;
import fairpareto.engine.weighted.WeightedRelaxation;
import fairpareto.engine.weighted.WholeWeights;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.lang3.math.NumberUtils;

/** Takes every {@link Step} of a plan that applies, in order, until the front is exact. */
public final class Pipeline {
  /** The part of the budget for a search that is only worth a try: about 50 ms of work. */
  private static final double QUICK_SEARCH = 0.04;

  /** A radius has no relaxation, so there even a hopeless search is what improves the front. */
  private static final double RADIUS_SEARCH = 0.25;

  /** Up to this many digits of patterns, a quick search often ends before a relaxation would. */
  private static final double FEW_PATTERN_DIGITS = 9;

  /** Past this many digits of patterns, a search without prices finishes only by luck. */
  private static final double MANY_PATTERN_DIGITS = 20;

  // A search must try nearly every mix of the counts that move along the front. It finishes with up
  // to about ten that move this far, and never with many more.
  private static final double FAR_ROWS = 50;
  private static final int MANY_MOVING_COUNTS = 14;

  /** A weighted front with no wider gap than this is not worth the solve of its copies. */
  private static final double NARROW = 0.004;

  /** It narrows a sum's aim to 0.5%, which leaves as much again for keeping rows whole. */
  private static final double COPIES_SUM_EFFORT = 6;

  /** Many clusters of copies would take several times as long as all else. */
  private static final double COPIES_MANY_EFFORT = 0.4;

  /** A group is scarce with fewer rows than this for each cluster. */
  private static final int SCARCE_ROWS = 10;

  /** Where the counts alone are solved for, the other steps take longer and add nothing. */
  private static final Set<Step> BESIDE_COUNTS =
      Set.of(
          Step.ENUMERATION,
          Step.FAIR_END,
          Step.QUICK_SEARCH,
          Step.ROUNDED_SHARES,
          Step.SIZES_FIRST,
          Step.TARGET_SWAPS,
          Step.ANNEALING,
          Step.LIMIT);

  private final Outcome outcome;
  private final Task task;
  private final Plan plan;
  private final Run run;
  private final boolean counted;
  private final boolean radius;

  /** Whether to give up early on a search that is unlikely to finish. */
  private final boolean frugal;

  private boolean solvedByCounts;
  private Relaxation relaxation = Relaxation.NONE;
  private WeightedRelaxation weighted = WeightedRelaxation.NONE;

  private Pipeline(Outcome outcome, Plan plan, Run run) {
    this.outcome = outcome;
    this.plan = plan;
    this.run = run;
    task = outcome.task();
    counted = task.isCounted();
    radius = task.table().isRadius();
    frugal = plan.solver() != Solver.SEARCH;
  }

  /** One pass at the run's effort, with each cluster at a center of its own. */
  public static void run(Outcome outcome, Plan plan, Run run) {
    Pipeline pipeline = new Pipeline(outcome, plan, run);
    for (Step step : plan.steps()) {
      if (!outcome.isExact() && !new Gaps(outcome).isOnTarget() && pipeline.applies(step)) {
        pipeline.take(step);
        outcome.noteIfPerfect();
      }
    }
    outcome.check();
  }

  private boolean applies(Step step) {
    boolean flow = task.structure().hasFlow();
    if (solvedByCounts && !BESIDE_COUNTS.contains(step)) {
      return false;
    }
    return switch (step) {
      case TABLE, FCBC, ENDS -> true;
      case FLOW -> FlowSolver.isExactFor(task);
      case FEWEST_MOVES -> FewestMoves.suits(task);
      case ENUMERATION -> !counted && Enumeration.isAffordable(task);
      case FIXED_SIZES -> FixedSizeSolver.suits(task);
      case FAIR_END ->
          counted && (solvedByCounts ? plan.sizes().hasMost() : !task.sizes().isFree());
      case QUICK_SEARCH -> counted && !radius && task.patternDigits() <= FEW_PATTERN_DIGITS;
      case COMPACT_SEEDS -> radius;
      // The bounds for whole counts cannot take a group that is not judged.
      case WITHOUT_LIMITS ->
          counted
              && !task.sizes().isFree()
              && (flow
                  ? !radius && !hasManyFixedSizes()
                  : task.hasUnjudgedGroup() && !plan.sizes().hasMost());
      case SWEEP -> !counted || (!radius && !flow && !hasManyFixedSizes());
      case ROUNDED_SHARES ->
          counted
              && task.structure().family() == Structure.Family.ADDITIVE
              && outcome.archive().costAt(1 - Gaps.JUST_FAIRER) == Long.MAX_VALUE;
      case SIZES_FIRST -> SizesFirst.suits(task);
      case TARGET_SWAPS -> TargetSwaps.areWanted(outcome);
      case NEAREST_COUNTS -> NearestCounts.areWanted(outcome);
      case SEARCH ->
          counted
              && (hasSlabs()
                  ? !frugal || movingCounts() < MANY_MOVING_COUNTS
                  : task.window().isWhole()
                      || relaxation.stages().isEmpty()
                      || !task.structure().limitsShares());
      case SIZE_WALK -> SizeWalk.suits(task);
      case TIGHTENING ->
          Tightening.follows(task)
              && !(plan.steps().contains(Step.SIZE_WALK) && SizeWalk.suits(task))
              && (radius || !relaxation.ownStages().isEmpty());
      case FEWER_CLUSTERS -> counted && !radius && FewerClusters.mayHelp(outcome);
      case DIVING -> !weighted.path().isEmpty() && !copiesSuffice();
      case COPIES -> !weighted.path().isEmpty() && new Gaps(outcome).widest() > NARROW;
      case ANNEALING ->
          !radius
              && task.clusters() > 1
              && !SizeWalk.suits(task)
              && task.known().size() == 0
              && task.table().rows() <= Relaxation.FEW_ROWS * task.clusters()
              && new Gaps(outcome).widest() > 0.01;
      case LIMIT -> counted;
    };
  }

  private void take(Step step) {
    switch (step) {
      case TABLE -> DynamicProgram.solve(outcome, run);
      case FCBC -> RepeatedFcbc.solve(outcome, plan.costCaps(), run);
      case FLOW -> FlowSolver.solve(outcome, run);
      case FEWEST_MOVES ->
          solvedByCounts =
              FewestMoves.solve(
                  outcome,
                  counted ? Optional.empty() : Optional.of(new MovedWeights(outcome)),
                  run);
      case ENUMERATION -> Enumeration.solve(outcome);
      case ENDS -> Ends.offer(outcome, run);
      case FIXED_SIZES -> FixedSizeSolver.improve(outcome, run);
      case FAIR_END -> FairEnd.reach(outcome, run);
      case QUICK_SEARCH ->
          new Search(outcome, run.withEffort(Math.min(1, run.effort())), true).whole(QUICK_SEARCH);
      case COMPACT_SEEDS ->
          Seeds.fromSums(
              outcome,
              sums ->
                  run(
                      sums,
                      plan.taking(Step.FLOW, Step.ENDS, Step.WITHOUT_LIMITS, Step.SWEEP),
                      run),
              run);
      case WITHOUT_LIMITS ->
          Seeds.withoutLimits(outcome, free -> run(free, plan.without(Step.ANNEALING), run), run);
      case SWEEP -> sweep();
      case ROUNDED_SHARES -> RoundedShares.offer(outcome, run);
      case SIZES_FIRST -> SizesFirst.improve(outcome, run);
      case TARGET_SWAPS -> TargetSwaps.reach(outcome, run);
      case NEAREST_COUNTS -> NearestCounts.reach(outcome, run);
      case SEARCH -> search();
      case SIZE_WALK -> SizeWalk.improve(outcome, run);
      case TIGHTENING -> tighten();
      case FEWER_CLUSTERS ->
          FewerClusters.improve(
              outcome,
              run,
              (few, part) ->
                  run(
                      few,
                      plan.with(Solver.AUTO).without(Step.FEWER_CLUSTERS, Step.ANNEALING),
                      part));
      case DIVING -> weighted.dive(outcome, run);
      case COPIES -> WholeWeights.improve(outcome, weighted.stages(), this::solveCopies, run);
      case ANNEALING -> FrontAnnealing.improve(outcome, run);
      case LIMIT -> FairLimit.proveBeyondLast(outcome);
    }
  }

  /** A dive among many clusters is slow, and beats whole copies only where a group is scarce. */
  private boolean copiesSuffice() {
    return task.clusters() > Relaxation.MANY_CLUSTERS
        && NumberUtils.min(task.table().groupSizes()) >= SCARCE_ROWS * task.clusters()
        && WholeWeights.areWhole(outcome);
  }

  /** There the flows have found more than rounding would, in far less time. */
  private boolean hasManyFixedSizes() {
    return plan.solver() == Solver.AUTO
        && task.clusters() > Relaxation.MANY_CLUSTERS
        && FixedSizeSolver.suits(task);
  }

  private void sweep() {
    if (counted) {
      relaxation = Relaxation.of(outcome, run);
    } else {
      weighted = WeightedRelaxation.of(outcome, run);
    }
  }

  private void search() {
    Search search = new Search(outcome, run, frugal);
    if (hasSlabs()) {
      search.inSlabs(relaxation.stages());
    } else {
      boolean hopeless = frugal && task.patternDigits() > MANY_PATTERN_DIGITS;
      search.whole(!hopeless ? 1 : radius ? RADIUS_SEARCH : QUICK_SEARCH);
    }
  }

  /** Whether the relaxation has priced the objective's own levels, down to the fairest. */
  private boolean hasSlabs() {
    List<Stage> stages = relaxation.stages();
    return task.structure().sweepsByLevel()
        && task.window().isWhole()
        && stages.size() > 1
        && stages.get(stages.size() - 1).level() <= task.floor();
  }

  private long movingCounts() {
    List<Stage> stages = relaxation.stages();
    double[] first = stages.get(0).counts();
    double[] last = stages.get(stages.size() - 1).counts();
    return IntStream.range(0, first.length)
        .filter(cell -> Math.abs(first[cell] - last[cell]) >= FAR_ROWS)
        .count();
  }

  private void tighten() {
    if (radius) {
      RadiusTightening.narrow(outcome, run);
    } else {
      Tightening.narrow(outcome, relaxation, run);
    }
  }

  /** Sums have a looser aim, and their search is slow, so its time is better spent on the gaps. */
  private void solveCopies(Outcome copies) {
    boolean many = task.clusters() >= Tightening.BEYOND_BRANCHING;
    boolean sum = task.structure().addsUp() && task.structure().isProportional();
    double part = many ? COPIES_MANY_EFFORT : sum ? COPIES_SUM_EFFORT : 1;
    run(
        copies,
        plan.with(sum ? Solver.RELAX : Solver.AUTO).without(Step.ANNEALING),
        run.withEffort(run.limited().effort() * part * Math.sqrt(Relaxation.partFor(task))));
  }
}
