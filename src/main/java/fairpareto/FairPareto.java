package fairpareto;

import fairpareto.solve.fcbc.CostCaps;
import fairpareto.solve.plan.Plan;
import fairpareto.solve.plan.Planner;
import fairpareto.solve.run.Run;

/**
 * Computes fronts: {@code new FairPareto().effort(2).solve(problem, objective)}. Each setting means
 * what the clusterer's option of that name means, and has the same default.
 */
public final class FairPareto {
  private Solver solver = Solver.AUTO;
  private double effort = 1;
  private int minSize;
  private int maxPoints = Plan.DEFAULT_MAX_POINTS;
  private boolean shareCenters = true;
  private int threads = 1;
  private CostCaps costCaps = CostCaps.PAPER;
  private Progress progress = Progress.SILENT;

  public FairPareto solver(Solver value) {
    solver = value;
    return this;
  }

  public FairPareto effort(double value) {
    effort = value;
    return this;
  }

  public FairPareto minSize(int value) {
    minSize = value;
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
    Plan plan = new Plan(solver, effort, minSize, maxPoints, shareCenters, threads, costCaps);
    return Run.interruptibly(
        () -> Planner.solve(problem, objective, plan, new Run(threads, effort, progress)));
  }
}
