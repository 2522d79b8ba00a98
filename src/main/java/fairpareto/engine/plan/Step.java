package fairpareto.engine.plan;

import fairpareto.Solver;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * The steps that make a front, in their order. Each offers points, or proves bounds, or both.
 * {@link Pipeline} says when each applies, and docs/performance.md what it earns.
 */
public enum Step {
  /** The paper's Algorithm 1. */
  TABLE(Solver.DP),
  /** The paper's Algorithm 2. */
  FCBC(Solver.FCBC),
  /** Exact fronts of the imbalances and tau-ratio. */
  FLOW(Solver.AUTO, Solver.SEARCH, Solver.FLOW),
  /** For a repair that counts moves, integer programs in the counts alone. */
  FEWEST_MOVES(Solver.AUTO),
  /** Every assignment of a few weighted rows. */
  ENUMERATION(Solver.AUTO, Solver.RELAX),
  /** The cheapest point, and single clusters. */
  ENDS(Solver.AUTO, Solver.SEARCH, Solver.RELAX),
  /** Flows, where the limits leave each cluster one size or two. */
  FIXED_SIZES(Solver.AUTO, Solver.SEARCH),
  /** Groups dealt out evenly, for the fairest point within size limits. */
  FAIR_END(Solver.AUTO, Solver.SEARCH, Solver.RELAX),
  /** A short exact search, where patterns are few. */
  QUICK_SEARCH(Solver.AUTO, Solver.SEARCH),
  /** For k-center, the patterns with a low total distance. */
  COMPACT_SEEDS(Solver.AUTO, Solver.SEARCH),
  /** The front without the size limits, where that is easier. */
  WITHOUT_LIMITS(Solver.AUTO, Solver.SEARCH, Solver.RELAX),
  /** The fractional problem at a sweep of levels, rounded and repaired. */
  SWEEP(Solver.AUTO, Solver.SEARCH, Solver.RELAX),
  /** For the additive violation, a point below one row, if there is none yet. */
  ROUNDED_SHARES(Solver.AUTO, Solver.SEARCH, Solver.RELAX),

  /** For a target of exact shares, the sizes that rare labels allow, or the proof that none do. */
  SIZES_FIRST(Solver.AUTO),
  /**
   * For a target that no point has reached, the nearest counts that do, or the proof that none do.
   */
  NEAREST_COUNTS(Solver.AUTO),
  /** The exact search, with the sweep's prices where it has them. */
  SEARCH(Solver.AUTO, Solver.SEARCH),
  /** For many small clusters with few different costs, flows within random ranges of sizes. */
  SIZE_WALK(Solver.AUTO),
  /** Better bounds and points, where gaps are wide. */
  TIGHTENING(Solver.AUTO, Solver.SEARCH, Solver.RELAX),
  /** Fronts on a few of many centers. */
  FEWER_CLUSTERS(Solver.AUTO, Solver.SEARCH),
  /** For weighted rows, rare groups pinned and light clusters closed. */
  DIVING(Solver.AUTO, Solver.RELAX),
  /** For weights that are nearly whole, the front of the rows repeated. */
  COPIES(Solver.AUTO, Solver.RELAX),
  /** For a target that rounding has missed, moves and swaps of whole rows. */
  TARGET_SWAPS(Solver.AUTO),
  /** Moves and swaps of whole rows, in small clusters. */
  ANNEALING(Solver.AUTO, Solver.SEARCH, Solver.RELAX),
  /** The proof that nothing is fairer than the last point. */
  LIMIT(Solver.AUTO, Solver.SEARCH, Solver.RELAX, Solver.FCBC);

  @SuppressWarnings("ImmutableEnumChecker") // The list cannot change.
  private final List<Solver> solvers;

  Step(Solver... solvers) {
    this.solvers = List.of(solvers);
  }

  /** The steps of a value of {@code -solver}. */
  public static Set<Step> of(Solver solver) {
    Set<Step> steps = EnumSet.allOf(Step.class);
    steps.removeIf(step -> !step.solvers.contains(solver));
    return steps;
  }
}
