package fairpareto.model;

import fairpareto.Cost;
import fairpareto.FairParetoException;
import fairpareto.FrontPoint;
import fairpareto.Pattern;
import fairpareto.Problem;
import fairpareto.data.settings.Selection;
import fairpareto.engine.centers.AmendedFront;
import fairpareto.engine.centers.ClusteringFront;
import fairpareto.engine.front.Archive;
import fairpareto.engine.run.Run;
import fairpareto.model.audit.Goal;
import fairpareto.model.audit.Grade;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Solves for the cheapest clustering that passes, and adds it to a front. It cannot just be looked
 * up: a point with an empty cluster can be cheaper and as fair, and the objective need not be the
 * tests.
 */
final class PassSolver {
  /**
   * A point that passes within this gap is not worth the search. Whole weighted rows leave wider
   * gaps.
   */
  private static final double NEAR_ENOUGH = 0.01;

  private static final double NEAR_ENOUGH_WEIGHTED = 0.05;

  private final FrontModel model;
  private final Optional<Passing.Best> present;
  private final boolean passes;

  /** The point whose centers are used. */
  private final int start;

  private PassSolver(FrontModel model) {
    this.model = model;
    present = Passing.best(model);
    passes = present.filter(best -> best.grade() == Grade.PASSES).isPresent();
    start = present.map(Passing.Best::point).orElseGet(model::fairestInFull);
  }

  /**
   * Gives the model with a point for this rule, if the rule is pass and one has to be solved for.
   *
   * @param mayRenumber false for a model that was shown or saved. It keeps its points, and gets one
   *     more only if none passes.
   */
  static FrontModel amend(FrontModel model, Selection rule, boolean mayRenumber, Run run) {
    if (rule.rule() != Selection.Rule.PASS || !Passing.maySolve(model)) {
      return model;
    }
    PassSolver solver = new PassSolver(model);
    return !solver.passes || (mayRenumber && solver.mayBeCheaper())
        ? solver.solve(mayRenumber, run)
        : model;
  }

  /** Under rules on rows, and for a radius, this search is no better than the front's own. */
  private boolean mayBeCheaper() {
    return start > 0
        && model.training().rules().isEmpty()
        && model.goal().cost() != Cost.KCENTER
        && model.point(start).cost()
            > Passing.leastCost(model, start)
                * (1 + (model.weights().vary() ? NEAR_ENOUGH_WEIGHTED : NEAR_ENOUGH));
  }

  private FrontModel solve(boolean mayRenumber, Run run) {
    int[] groupOfRow = model.tested().groupOfRow();
    double[][] costs = model.training().costing().table(model.front().centers(start), run);
    Pattern first = model.point(0).pattern();
    int[] firstSizes = model.clusterSizes(model.front().labels(0));
    // A cluster that has only rows without a group, and needed no move to get them, may stay so.
    IntPredicate filled =
        cluster ->
            first.clusterWeight(cluster) > 0
                || firstSizes[cluster] == 0
                || model.point(0).moved() > 0;

    PassProblem.Result result;
    try {
      result =
          PassProblem.ofTraining(model, costs, filled)
              .solve(present.isEmpty(), PassProblem.planFor(model.training()), run);
    } catch (FairParetoException unmet) {
      // The front itself may leave a cluster empty that closed cells or rules let nobody fill.
      return model.searched(PassSearch.MADE);
    }
    // Where rows without a group might have filled a cluster, the proof is of too few clusterings.
    boolean proven =
        result.isImpossible()
            && !passes
            && (!ArrayUtils.contains(groupOfRow, Problem.NO_GROUP)
                || model.mixAt(0).judgedClusters() == model.clusters());
    return withPoint(result, mayRenumber)
        .searched(proven ? PassSearch.IMPOSSIBLE : PassSearch.MADE);
  }

  /** The model as it is, unless the result has a better grade, or passes for less. */
  private FrontModel withPoint(PassProblem.Result result, boolean mayRenumber) {
    Goal goal = model.goal();
    FrontPoint found = result.front().points().get(result.point());
    double unit = goal.cost() == Cost.KCENTER ? 1 : model.weights().unit();
    double cost = unit * found.cost();
    boolean better =
        passes
            ? result.grade() == Grade.PASSES
                && cost < model.point(start).cost() * (1 - Archive.COST_NOISE)
            : result.grade().compareTo(present.map(Passing.Best::grade).orElse(Grade.FAILS)) < 0
                || model.point(start).usedClusters() < model.clusters();
    if (!better || found.usedClusters() < model.clusters()) {
      return model;
    }
    int[] labels = result.front().labels(result.point());
    Pattern pattern = model.patternOf(labels);
    double fairness =
        goal.judged().objective(model.settings(), goal.bounds(), model.clusters()).value(pattern);
    AmendedFront front =
        AmendedFront.adding(
            new FrontPoint(
                cost,
                fairness,
                Math.min(cost, boundAt(fairness)),
                pattern,
                found.centers(),
                found.usedClusters(),
                found.moved()),
            labels,
            start,
            model.front(),
            goal.higherIsFairer(),
            mayRenumber);
    return model.with(
        front,
        () ->
            Arrays.stream(front.sources())
                .mapToDouble(
                    source ->
                        source == AmendedFront.ADDED
                            ? unit * refitCostOf(result)
                            : model.refitCosts()[source])
                .toArray());
  }

  /** A model of an earlier format may have none, and then its new point has none. */
  private double refitCostOf(PassProblem.Result result) {
    return model.hasRefitCosts()
        ? model.job()
            .refitCosts(
                model.training(),
                model.front().centers(start),
                result.front(),
                model.tested().groupOfRow())[result.point()]
        : Double.NaN;
  }

  /** What the front has proven at these centers of any clustering that is as fair. */
  private double boundAt(double fairness) {
    ClusteringFront front = model.front();
    double sign = model.goal().higherIsFairer() ? -1 : 1;
    double bound = 0;
    for (int point = 0; point < front.points().size(); point++) {
      double lessFair = sign * (model.point(point).fairness() - fairness);
      if (front.centerSet(point) == front.centerSet(start) && lessFair >= 0) {
        bound = Math.max(bound, model.point(point).costBound());
      }
    }
    return bound;
  }
}
