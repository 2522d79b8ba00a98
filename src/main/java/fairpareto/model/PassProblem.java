package fairpareto.model;

import fairpareto.FrontPoint;
import fairpareto.Objective;
import fairpareto.Problem;
import fairpareto.Solver;
import fairpareto.engine.assign.Counts;
import fairpareto.engine.front.StoredFront;
import fairpareto.engine.front.Window;
import fairpareto.engine.plan.Plan;
import fairpareto.engine.plan.Step;
import fairpareto.engine.run.Run;
import fairpareto.engine.structure.Structure;
import fairpareto.model.audit.Criterion;
import fairpareto.model.audit.Goal;
import fairpareto.model.audit.Grade;
import fairpareto.model.audit.Mix;
import fairpareto.model.audit.RowWeights;
import fairpareto.model.audit.TestedRows;
import fairpareto.objective.Additive;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * The search for the cheapest clustering of some rows that passes, or else for one that misses by
 * less than a row. Training and a batch of new rows share it.
 *
 * @param batch the rows' costs, with the groups of the tests
 * @param filled the clusters that must hold a row
 */
record PassProblem(FrontModel model, TestedRows tested, FrontJob.Batch batch, IntPredicate filled) {
  /**
   * A point of a front that was solved for one level, in relative weight.
   *
   * @param isImpossible whether it is proven that nothing passes with a judged row in each filled
   *     cluster
   */
  record Result(StoredFront front, int point, Grade grade, boolean isImpossible) {}

  /** For the training rows, at these costs. */
  static PassProblem ofTraining(FrontModel model, double[][] costs, IntPredicate filled) {
    int[] groupOfRow = model.tested().groupOfRow();
    return new PassProblem(
        model,
        model.tested(),
        new FrontJob.Batch(
            new Problem(costs, groupOfRow, model.goal().cost()),
            costs,
            groupOfRow,
            IntStream.range(0, costs.length).map(model.training()::presentCluster).toArray()),
        filled);
  }

  /** The bounds of this search are not shown, so the steps that mainly narrow them are left out. */
  static Plan planFor(TrainingData training) {
    return training
        .plan()
        .with(Solver.AUTO)
        .without(Step.TIGHTENING, Step.FEWER_CLUSTERS, Step.COPIES)
        .apart(training.sizes());
  }

  /** A caller who has a point within a row already needs no other. */
  Result solve(boolean orWithinARow, Plan plan, Run run) {
    // Size limits count the rows without a group too, so those alone could meet them.
    boolean othersMove =
        ArrayUtils.contains(tested.groupOfRow(), Problem.NO_GROUP)
            && (!plan.sizes().isFree() || !plan.constraints().isEmpty());
    Result exact =
        solve(
            tested.limits(cluster -> othersMove && filled.test(cluster)),
            0,
            plan.without(Step.ROUNDED_SHARES),
            run);
    if (exact.grade == Grade.PASSES || !orWithinARow) {
      return exact;
    }
    Goal goal = tested.goal();
    Result near =
        solve(
            goal.judged()
                .by(
                    new Additive(
                        goal.tests().contains(Criterion.ALLOWED_SHARES)
                            ? goal.bounds()
                            : goal.judged().around(Passing.WIDEST_DELTA))),
            Structure.WITHIN_A_ROW,
            plan,
            run);
    Result better = exact.grade.compareTo(near.grade) < 0 ? exact : near;
    return new Result(
        better.front,
        better.point,
        better.grade,
        exact.isImpossible && better.grade != Grade.PASSES);
  }

  private Result solve(Objective objective, double level, Plan plan, Run run) {
    StoredFront front =
        model.job().solveBatch(model, batch, objective, plan, filled, Window.target(level), run);
    List<FrontPoint> points = front.points();
    int[] full =
        Passing.using(points.get(0).usedClusters(), tested.goal().judged(), points).toArray();
    RowWeights rows = tested.rowWeights();
    Optional<Passing.Best> best =
        Passing.best(
            full,
            (point, wanted) ->
                Criterion.grade(
                    tested.goal().tests(),
                    tested.goal(),
                    Mix.of(
                        tested.goal().judged(),
                        Counts.inUnitOf(tested.weights(), points.get(point).pattern())),
                    rows));
    int last = points.size() - 1;
    return new Result(
        front,
        best.map(Passing.Best::point).orElse(full[full.length - 1]),
        best.map(Passing.Best::grade).orElse(Grade.FAILS),
        points.get(last).fairness() > level
            && front.fairerBounds()[last] == Double.POSITIVE_INFINITY);
  }
}
