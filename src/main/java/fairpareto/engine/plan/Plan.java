package fairpareto.engine.plan;

import fairpareto.Cost;
import fairpareto.Objective;
import fairpareto.Solver;
import fairpareto.engine.exact.DynamicProgram;
import fairpareto.engine.fcbc.CostCaps;
import fairpareto.engine.rows.RowConstraints;
import fairpareto.engine.run.Limits;
import fairpareto.engine.run.Require;
import fairpareto.engine.structure.SizeLimits;
import fairpareto.engine.structure.Structure;
import fairpareto.engine.structure.Weights;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.lang3.ArrayUtils;

/**
 * How a front is to be computed. Each part means what the option of its name means.
 *
 * @param seed for the search that keeps the constraints on rows
 */
public record Plan(
    Solver solver,
    double effort,
    SizeLimits sizes,
    int maxPoints,
    boolean shareCenters,
    int threads,
    CostCaps costCaps,
    Weights weights,
    Set<Step> steps,
    RowConstraints constraints,
    int seed) {
  public static final int DEFAULT_MAX_POINTS = 20_000;

  public Plan {
    Require.that(effort >= 0, "-effort is %s. Give a positive number, or 0 for no limit.", effort);

    Require.that(
        maxPoints == 0 || maxPoints >= 2,
        "-max-points is %s. Give 2 or more, since both ends are kept, or 0 for no limit.",
        maxPoints);
    Require.that(
        threads >= 0 && threads <= 1024,
        "-num-slots is %s. Give 1 to 1024 threads, or 0 for all cores.",
        threads);
  }

  /** For unweighted rows. */
  public Plan(
      Solver solver,
      double effort,
      SizeLimits sizes,
      int maxPoints,
      boolean shareCenters,
      int threads,
      CostCaps costCaps) {
    this(
        solver,
        effort,
        sizes,
        maxPoints,
        shareCenters,
        threads,
        costCaps,
        Weights.NONE,
        Step.of(solver),
        RowConstraints.NONE,
        0);
  }

  /** The plan for rows of these weights. */
  public Plan weighing(Weights given) {
    return new Plan(
        solver,
        effort,
        sizes,
        maxPoints,
        shareCenters,
        threads,
        costCaps,
        given,
        steps,
        constraints,
        seed);
  }

  /** With the steps of another solver. */
  public Plan with(Solver other) {
    return new Plan(
        other,
        effort,
        sizes,
        maxPoints,
        shareCenters,
        threads,
        costCaps,
        weights,
        Step.of(other),
        constraints,
        seed);
  }

  public Plan without(Step... left) {
    return keeping(step -> !ArrayUtils.contains(left, step));
  }

  public Plan taking(Step... only) {
    return keeping(step -> ArrayUtils.contains(only, step));
  }

  private Plan keeping(Predicate<Step> kept) {
    Set<Step> some = EnumSet.noneOf(Step.class);
    steps.stream().filter(kept).forEach(some::add);
    return new Plan(
        solver,
        effort,
        sizes,
        maxPoints,
        shareCenters,
        threads,
        costCaps,
        weights,
        some,
        constraints,
        seed);
  }

  /** Multisets of centers stand for clusters that are all alike, and are solved by counts. */
  public boolean sharesCenters(Objective objective) {
    return shareCenters
        && objective.gainsFromSharedCenters()
        && !weights.vary()
        && !sizes.areListed();
  }

  /** Refuses what cannot work, from the sizes alone, so before any center is computed. */
  public void check(Objective objective, Cost cost, int rows, int clusters, int[] groupSizes) {
    Limits.check(rows, clusters, groupSizes.length, 0);
    Conflict.refuse(
        Conflict.among(
            Trait.of(this, Structure.of(objective, groupSizes), cost), objective.name()));
    sizes.of(weights, rows, clusters);
    if (solver == Solver.DP) {
      DynamicProgram.checkFits(groupSizes, clusters);
    }
  }

  /** For clusters that each keep a center of their own, within these limits. */
  public Plan apart(SizeLimits limits) {
    return new Plan(
        solver,
        effort,
        limits,
        maxPoints,
        false,
        threads,
        costCaps,
        weights,
        steps,
        constraints,
        seed);
  }

  /** The plan for a front whose every point keeps these constraints. */
  public Plan under(RowConstraints onRows, int searchSeed) {
    return new Plan(
        solver,
        effort,
        sizes,
        maxPoints,
        shareCenters && onRows.isEmpty(),
        threads,
        costCaps,
        weights,
        steps,
        onRows,
        searchSeed);
  }
}
