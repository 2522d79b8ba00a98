package fairpareto.engine.plan;

import fairpareto.engine.assign.RowCosts;
import org.apache.commons.lang3.math.NumberUtils;

/** What it costs to take a row out of its present cluster: the value of {@code -change}. */
public enum Change {
  /** Each move costs 1. */
  ROWS,
  /** A move costs the squared distance to the new cluster's present mean. */
  DISTANCE;

  /** The present cluster of a row that has none yet. */
  public static final int NEW = -1;

  /**
   * A row may lie on another cluster's mean. It still pays this part of its farthest distance, or
   * it would move for nothing.
   */
  private static final double LEAST_MOVE = 1e-9;

  /**
   * A row's cost in each cluster. A new row makes no move: under {@link #DISTANCE} it pays for how
   * much worse it fits than it could. A closed cluster stays closed.
   */
  public double[] costs(int present, double[] distances) {
    double best = NumberUtils.min(distances);
    double farthest = RowCosts.largestOpen(distances);
    double least = LEAST_MOVE * (farthest > 0 ? farthest : 1);
    double[] costs = new double[distances.length];
    for (int cluster = 0; cluster < costs.length; cluster++) {
      double move = this == ROWS ? 1 : Math.max(least, distances[cluster]);
      double entry = this == ROWS ? 0 : distances[cluster] - best;
      costs[cluster] =
          Double.isInfinite(distances[cluster])
              ? distances[cluster]
              : present == NEW ? entry : cluster == present ? 0 : move;
    }
    return costs;
  }

  /**
   * Turns a row's distances into costs that rank assignments as {@link #costs} does, and equal ones
   * by their distances, in place. No chain of moves through all clusters can gain a whole move.
   *
   * @param farthest no distance is greater
   */
  public double[] refine(int present, double[] distances, double farthest) {
    if (this == DISTANCE) {
      return costs(present, distances);
    }
    double scale = farthest > 0 ? 1 / (2 * distances.length * farthest) : 0;
    for (int cluster = 0; cluster < distances.length; cluster++) {
      distances[cluster] =
          (Double.isInfinite(distances[cluster]) ? distances[cluster] : scale * distances[cluster])
              + (present == NEW || cluster == present ? 0 : 1);
    }
    return distances;
  }
}
