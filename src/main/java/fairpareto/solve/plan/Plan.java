package fairpareto.solve.plan;

import fairpareto.Cost;
import fairpareto.Objective;
import fairpareto.Solver;
import fairpareto.objective.Egalitarian;
import fairpareto.objective.ImbalanceMax;
import fairpareto.objective.ImbalanceSum;
import fairpareto.objective.Proportional;
import fairpareto.objective.Separately;
import fairpareto.objective.Utilitarian;
import fairpareto.solve.dp.DynamicProgram;
import fairpareto.solve.fcbc.CostCaps;
import fairpareto.solve.flow.FlowSolver;
import fairpareto.solve.front.Facet;
import fairpareto.solve.linear.Levels;
import fairpareto.solve.run.Limits;
import fairpareto.solve.run.Require;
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
    Require.that(effort >= 0, "-effort is %s. Give a positive number, or 0 for no limit.", effort);
    Require.that(minSize >= 0, "-min-size is %s. Give 0 or more.", minSize);
    Require.that(
        maxPoints == 0 || maxPoints >= 2,
        "-max-points is %s. Give 2 or more, since both ends are kept, or 0 for no limit.",
        maxPoints);
    Require.that(
        threads >= 0 && threads <= 1024,
        "-num-slots is %s. Give 1 to 1024 threads, or 0 for all cores.",
        threads);
  }

  /** Refuses what cannot work, from the sizes alone, so before any center is computed. */
  public void check(Objective objective, Cost cost, int rows, int clusters, int[] groupSizes) {
    Limits.check(rows, clusters, groupSizes.length, 0);
    Require.that(
        (long) minSize * clusters <= rows,
        "%s clusters of at least %s rows need more than the %s rows there are. Lower -min-size to"
            + " %s or less.",
        clusters,
        minSize,
        rows,
        rows / clusters);
    Require.that(
        groupSizes.length == 2
            || !(objective instanceof ImbalanceSum || objective instanceof ImbalanceMax),
        "%s compares two groups, but the data has %s. Use -fairness balance or egalitarian, or"
            + " merge groups.",
        objective.name(),
        groupSizes.length);
    Require.that(
        !(objective instanceof Separately separately)
            || separately.labelOfGroup()[0].length == groupSizes.length,
        "Give the labels of each of the %s groups.",
        groupSizes.length);
    int judged = Facet.of(objective, groupSizes.length).size();
    Require.that(
        !(Facet.judge(objective) instanceof Proportional proportional)
            || proportional.shareBounds().groups() == judged,
        "Give share bounds for each of the %s groups.",
        judged);
    Require.that(
        solver != Solver.FCBC || !(objective instanceof Separately),
        "-solver fcbc cannot judge attributes separately. Use -solver auto.");

    switch (solver) {
      case DP -> DynamicProgram.checkFits(groupSizes, clusters);
      case FLOW -> {
        requireSuits(
            FlowSolver.handles(objective),
            "imbalance-sum, imbalance-max and tau-ratio",
            objective,
            cost);
        Require.that(minSize == 0, "-solver flow cannot keep a -min-size. Use -solver auto.");
      }
      case RELAX ->
          requireSuits(
              Levels.prove(objective),
              "balance, share-ratio and the four proportional objectives",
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
    Require.that(
        handled, "%s handles %s, not %s. Use -solver auto.", option, objectives, objective.name());
    Require.that(
        cost != Cost.KCENTER,
        "%s handles the costs kmeans and kmedian, not kcenter. Use -solver auto.",
        option);
  }
}
