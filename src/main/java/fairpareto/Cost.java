package fairpareto;

/** How the rows' distances to their centers make up a clustering's cost. No root is taken. */
public enum Cost {
  /** The sum of squared distances. */
  KMEANS,
  /** The sum of distances. */
  KMEDIAN,
  /** The largest distance. */
  KCENTER;

  /** The cost of one row at this distance from its center. */
  public double ofDistance(double distance) {
    return this == KMEANS ? distance * distance : distance;
  }
}
