package fairpareto.internal.plan;

import fairpareto.Cost;
import fairpareto.FairParetoException;
import fairpareto.Objective;
import fairpareto.Solver;
import fairpareto.internal.assign.HallRadius;
import fairpareto.internal.dp.DynamicProgram;
import fairpareto.internal.fcbc.CostCaps;
import fairpareto.internal.flow.FlowSolver;
import fairpareto.internal.linear.Levels;
import fairpareto.internal.run.Limits;
import fairpareto.objective.Egalitarian;
import fairpareto.objective.ImbalanceMax;
import fairpareto.objective.ImbalanceSum;
import fairpareto.objective.Proportional;
import fairpareto.objective.Utilitarian;
import java.util.Locale;

/** How a front is to be computed. Each part means what the option of its name means. */
public record Plan(
    Solver solver,
    double effort,
    int minSize,
    int maxPoints,
    boolean shareCenters,
    int threads,
    CostCaps costCaps) {
  public static final int DEFAULT_MAX_POINTS = 20_000;

  public Plan {
    require(effort >= 0, "-effort is " + effort + ". Give a positive number, or 0 for no limit.");
    require(minSize >= 0, "-min-size is " + minSize + ". Give 0 or more.");
    require(
        maxPoints == 0 || maxPoints >= 2,
        "-max-points is "
            + maxPoints
            + ". Give 2 or more, since both ends are kept, or 0 for no limit.");
    require(
        threads >= 0 && threads <= 1024,
        "-num-slots is " + threads + ". Give 1 to 1024 threads, or 0 for all cores.");
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new FairParetoException(message);
    }
  }

  /** Refuses what cannot work, from the sizes alone, so before any center is computed. */
  public void check(Objective objective, Cost cost, int rows, int clusters, int[] groupSizes) {
    Limits.check(rows, clusters, groupSizes.length, 0);
    require(
        (long) minSize * clusters <= rows,
        clusters
            + " clusters of at least "
            + minSize
            + " rows need more than the "
            + rows
            + " rows there are. Lower -min-size to "
            + rows / clusters
            + " or less.");
    require(
        groupSizes.length == 2
            || !(objective instanceof ImbalanceSum || objective instanceof ImbalanceMax),
        objective.name()
            + " compares two groups, but the data has "
            + groupSizes.length
            + ". Use -fairness balance or egalitarian, or merge groups.");
    require(
        !(objective instanceof Proportional proportional)
            || proportional.shareBounds().groups() == groupSizes.length,
        "Give share bounds for each of the " + groupSizes.length + " groups.");
    if (cost == Cost.KCENTER) {
      HallRadius.checkClusters(clusters);
    }
    switch (solver) {
      case DP -> DynamicProgram.checkFits(groupSizes, clusters);
      case FLOW -> {
        requireSuits(
            FlowSolver.handles(objective),
            "imbalance-sum, imbalance-max and tau-ratio",
            objective,
            cost);
        require(minSize == 0, "-solver flow cannot keep a -min-size. Use -solver auto.");
      }
      case RELAX ->
          requireSuits(
              Levels.prove(objective),
              "balance and the four proportional objectives",
              objective,
              cost);
      case FCBC ->
          requireSuits(
              objective instanceof Egalitarian || objective instanceof Utilitarian,
              "egalitarian and utilitarian",
              objective,
              cost);
      case AUTO, SEARCH -> {}
    }
  }

  private void requireSuits(boolean handled, String objectives, Objective objective, Cost cost) {
    String option = "-solver " + solver.name().toLowerCase(Locale.ROOT);
    require(
        handled,
        option + " handles " + objectives + ", not " + objective.name() + ". Use -solver auto.");
    require(
        cost != Cost.KCENTER,
        option + " handles the costs kmeans and kmedian, not kcenter. Use -solver auto.");
  }
}
