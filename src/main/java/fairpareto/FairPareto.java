package fairpareto;

import fairpareto.engine.blind.RuleSearch;
import fairpareto.engine.centers.CenteredFront;
import fairpareto.engine.centers.Rescaling;
import fairpareto.engine.centers.RuleFront;
import fairpareto.engine.fcbc.CostCaps;
import fairpareto.engine.front.StoredFront;
import fairpareto.engine.moving.CenterProblem;
import fairpareto.engine.moving.CenterSearch;
import fairpareto.engine.moving.PlainRows;
import fairpareto.engine.plan.Plan;
import fairpareto.engine.plan.Planner;
import fairpareto.engine.run.Require;
import fairpareto.engine.run.Run;
import fairpareto.engine.structure.SizeLimits;
import fairpareto.engine.structure.Weights;
import java.util.stream.IntStream;

/**
 * Computes fronts: {@code new FairPareto().effort(2).solve(problem, objective)}. Each setting means
 * what the clusterer's option of that name means, and has the same default.
 */
public final class FairPareto {
  private Solver solver = Solver.AUTO;
  private double effort = 1;
  private double[] minSizes = {0};
  private double[] maxSizes = {0};
  private boolean equalSize;

  private int maxPoints = Plan.DEFAULT_MAX_POINTS;
  private boolean shareCenters = true;
  private int threads = 1;
  private CostCaps costCaps = CostCaps.PAPER;
  private Progress progress = Progress.SILENT;
  private int seed = 10;
  private Weights weights = Weights.NONE;
  private int weighedRows;

  public FairPareto solver(Solver value) {
    solver = value;
    return this;
  }

  public FairPareto effort(double value) {
    effort = value;
    return this;
  }

  public FairPareto minSize(int value) {
    return minSizes(value);
  }

  /** One limit for all clusters, or one for each. */
  public FairPareto minSizes(double... value) {
    minSizes = value.clone();
    return this;
  }

  public FairPareto maxSize(int value) {
    return maxSizes(value);
  }

  /** One limit for all clusters, or one for each. */
  public FairPareto maxSizes(double... value) {
    maxSizes = value.clone();
    return this;
  }

  public FairPareto equalSize(boolean value) {
    equalSize = value;
    return this;
  }

  public FairPareto maxPoints(int value) {
    maxPoints = value;
    return this;
  }

  public FairPareto shareCenters(boolean value) {
    shareCenters = value;
    return this;
  }

  public FairPareto threads(int value) {
    threads = value;
    return this;
  }

  public FairPareto fcbc(double capFactor, int steps, double grid) {
    costCaps = new CostCaps(capFactor, steps, grid);
    return this;
  }

  public FairPareto seed(int value) {
    seed = value;
    return this;
  }

  /**
   * One for each row, or none to count each row once. Costs, shares and size limits are then in
   * weight.
   */
  public FairPareto weights(double... value) {
    weights = value.length == 0 ? Weights.NONE : Weights.of(value);
    weighedRows = value.length;
    return this;
  }

  public FairPareto progress(Progress value) {
    progress = value;
    return this;
  }

  /**
   * Solves the assignment problem.
   *
   * @throws FairParetoException if the settings do not suit the problem
   * @throws InterruptedException if the calling thread is interrupted
   */
  public Front solve(Problem problem, Objective objective) throws InterruptedException {
    Plan plan = planFor(problem.rows());
    return Run.interruptibly(
        () -> {
          StoredFront front = Planner.solve(problem, objective, plan, run());
          return Rescaling.of(weights, problem.cost(), objective, problem.groupSizes())
              .apply(front);
        });
  }

  /**
   * Searches for the best centers at every level of fairness, with Euclidean distance on the rows
   * as they are. There are fewer centers if the rows have fewer distinct values.
   *
   * @param rows finite numbers, the same count in each
   * @param groupOfRow as for a {@link Problem}
   * @throws FairParetoException if the rows are unusable, or the settings do not suit them
   * @throws InterruptedException if the calling thread is interrupted
   */
  public MovingFront moveCenters(
      double[][] rows, int[] groupOfRow, int clusters, Cost cost, Objective objective)
      throws InterruptedException {
    return Run.interruptibly(
        () -> {
          PlainRows plain = plainRows(rows, groupOfRow, clusters, cost);
          CenteredFront front =
              CenterSearch.solve(job(plain, groupOfRow, cost, objective), plain.centers(), run());
          return rescaling(front, cost, objective).apply(front);
        });
  }

  /**
   * Searches for linear rules that place rows fairly without reading their group, for k-means on
   * the rows as they are. The arguments and exceptions are those of {@link #moveCenters}.
   */
  public BlindFront blind(double[][] rows, int[] groupOfRow, int clusters, Objective objective)
      throws InterruptedException {
    return Run.interruptibly(
        () -> {
          PlainRows plain = plainRows(rows, groupOfRow, clusters, Cost.KMEANS);
          RuleFront front =
              RuleSearch.solve(
                  job(plain, groupOfRow, Cost.KMEANS, objective),
                  plain.centers(),
                  CenteredFront.Curve.NONE,
                  run());
          return rescaling(front, Cost.KMEANS, objective).apply(front);
        });
  }

  private PlainRows plainRows(double[][] rows, int[] groupOfRow, int clusters, Cost cost) {
    checkWeights(rows.length);
    return PlainRows.of(rows, weights, groupOfRow, clusters, cost, plan().sizes(), seed, run());
  }

  private CenterProblem job(PlainRows plain, int[] groupOfRow, Cost cost, Objective objective) {
    return new CenterProblem(
        plain.space(), groupOfRow, cost, objective, planFor(groupOfRow.length), seed);
  }

  private Rescaling rescaling(Front front, Cost cost, Objective objective) {
    Pattern any = front.points().get(0).pattern();
    return Rescaling.of(
        weights, cost, objective, IntStream.range(0, any.groups()).map(any::groupSize).toArray());
  }

  private void checkWeights(int rows) {
    Require.that(
        weighedRows == 0 || weighedRows == rows, "Give one weight for each of the %s rows.", rows);
  }

  private Plan planFor(int rows) {
    checkWeights(rows);
    return plan().weighing(weights);
  }

  private Plan plan() {
    return new Plan(
        solver,
        effort,
        new SizeLimits(minSizes, maxSizes, equalSize),
        maxPoints,
        shareCenters,
        threads,
        costCaps);
  }

  private Run run() {
    return new Run(threads, effort, progress);
  }
}
