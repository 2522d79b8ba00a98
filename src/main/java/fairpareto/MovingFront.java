package fairpareto;

/**
 * The best front found over many sets of centers. It is never exact: each point's cost, bound and
 * moved rows are taken at that point's own centers.
 */
public interface MovingFront extends Front {
  /**
   * Points with the same number have the same centers. Set 0 was chosen without regard to fairness.
   */
  int centerSet(int point);

  /** The point's centers, one array of features each. */
  double[][] centers(int point);
}
