package fairpareto.engine.plan;

import fairpareto.FairParetoException;
import fairpareto.Objective;
import fairpareto.Problem;
import fairpareto.Solver;
import fairpareto.engine.exact.SharedCenters;
import fairpareto.engine.front.FrontBuilder;
import fairpareto.engine.front.Outcome;
import fairpareto.engine.front.StoredFront;
import fairpareto.engine.front.Task;
import fairpareto.engine.front.Window;
import fairpareto.engine.run.Require;
import fairpareto.engine.run.Run;
import fairpareto.engine.structure.ClusterSizes;
import fairpareto.engine.tighten.BendersSearch;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** From a problem and a plan to a front. */
public final class Planner {
  private Planner() {}

  /** Costs and patterns are in relative weight. */
  public static StoredFront solve(Problem problem, Objective objective, Plan plan, Run run) {
    return front(
        problem, objective, outcome(task(problem, objective, plan, run), plan, run), plan, run);
  }

  /** Labels the outcome's points, and makes them keep the plan's constraints on rows. */
  static StoredFront front(
      Problem problem, Objective objective, Outcome outcome, Plan plan, Run run) {
    return plan.constraints().isEmpty()
        ? FrontBuilder.build(problem, outcome, plan.maxPoints(), run)
        : ConstrainedFront.of(problem, objective, outcome, plan, run);
  }

  /**
   * The same within a window, with a row in each of the filled clusters if the rows and limits
   * allow it, and else with none forced.
   */
  public static StoredFront solve(
      Problem problem,
      Objective objective,
      Plan plan,
      IntPredicate filled,
      Window window,
      Run run) {
    Task task = task(problem, objective, plan, filled, run).within(window);
    return front(problem, objective, outcome(task, plan, run), plan, run);
  }

  /** Only the plan's own limits make rows without a group move, or count. */
  static Task task(Problem problem, Objective objective, Plan plan, IntPredicate filled, Run run) {
    plan.check(objective, problem.cost(), problem.rows(), problem.centers(), problem.groupSizes());
    boolean allMayMove = !plan.sizes().isFree();
    ClusterSizes sizes = plan.sizes().of(plan.weights(), problem.rows(), problem.centers());
    double[] counting =
        IntStream.range(0, problem.rows())
            .filter(row -> allMayMove || problem.groupOf(row) != Problem.NO_GROUP)
            .mapToDouble(plan.weights()::relative)
            .toArray();
    return Task.of(
        problem,
        plan.weights(),
        objective,
        sizes.filling(filled, counting).orElse(sizes),
        allMayMove,
        run);
  }

  /** Refuses a problem that the plan cannot solve. */
  public static Task task(Problem problem, Objective objective, Plan plan, Run run) {
    plan.check(objective, problem.cost(), problem.rows(), problem.centers(), problem.groupSizes());
    return Task.of(
        problem,
        plan.weights(),
        objective,
        plan.sizes().of(plan.weights(), problem.rows(), problem.centers()),
        run);
  }

  /** The undominated points, not yet labelled. There is at least one. */
  public static Outcome outcome(Task task, Plan plan, Run run) {
    return outcome(task, plan, run, (outcome, pass) -> {});
  }

  /** The same, with more to do after each pass that has a point. */
  public static Outcome outcome(Task task, Plan plan, Run run, BiConsumer<Outcome, Run> afterPass) {
    Outcome outcome = new Outcome(task);
    Shortage.refuse(outcome, run);
    // A search without a limit ends with the exact front, so earlier passes would add nothing.
    boolean endless = plan.solver() == Solver.SEARCH && Double.isInfinite(run.effort());
    for (Run pass : endless ? List.of(run) : run.passes()) {
      if (!outcome.isExact() && plan.sharesCenters(task.objective())) {
        new SharedCenters(outcome, pass, (atCenters, part) -> Pipeline.run(atCenters, plan, part))
            .solve(shared -> new BendersSearch(outcome, shared, pass).narrow());
        outcome.noteIfPerfect();
      } else if (!outcome.isExact()) {
        Pipeline.run(outcome, plan, pass);
      }
      if (outcome.archive().size() > 0) {
        afterPass.accept(outcome, pass);
      }
    }
    Require.that(
        !task.table().hasClosedCells() || outcome.reaches(Double.MAX_VALUE),
        "No way was found to give everyone a place that is open to them within the size limits."
            + " Widen those, or open more places.");
    if (outcome.archive().size() == 0) {
      throw new FairParetoException(
          "No clustering of whole rows was found whose weights meet the size limits. "
              + plan.sizes().advice(plan.weights(), task.table().rows(), task.clusters()));
    }
    return outcome;
  }
}
