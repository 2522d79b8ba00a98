package fairpareto;

/**
 * A pattern-based fairness objective (Hakim et al. 2024, Definition 1).
 *
 * <p>Solvers call it from several threads and reuse the patterns they pass, so it must be a pure
 * function that keeps no reference to them.
 */
@FunctionalInterface
public interface Objective {
  /** A finite value. Values closer than about 1e-13 count as equal. */
  double value(Pattern pattern);

  default String name() {
    return "custom";
  }

  default boolean higherIsFairer() {
    return false;
  }

  /** Whether clusters may share a center, which helps only if merging clusters can hurt. */
  default boolean gainsFromSharedCenters() {
    return false;
  }

  /**
   * A value at least as fair as that of any pattern with counts from {@code low} to {@code high}.
   * The default knows nothing, so the search enumerates patterns.
   */
  default double bound(Pattern low, Pattern high) {
    return higherIsFairer() ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
  }
}
