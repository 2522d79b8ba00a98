package fairpareto.engine.assign;

import java.util.function.IntFunction;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * The rows of a clustering that is to be changed.
 *
 * @param present each row's cluster; negative if it is new
 * @param start the same, with each new row where it fits best
 * @param distances from a row to each cluster's present mean, squared, or its own costs. They are
 *     to be read only.
 * @param hasClosedCells whether any of those is infinite
 */
public record GivenRows(
    int clusters,
    int[] present,
    int[] start,
    IntFunction<double[]> distances,
    boolean hasClosedCells) {
  public static GivenRows of(
      int clusters, int[] present, IntFunction<double[]> distances, boolean hasClosedCells) {
    int[] start = present.clone();
    for (int row = 0; row < start.length; row++) {
      if (start[row] < 0) {
        double[] ofRow = distances.apply(row);
        start[row] = ArrayUtils.indexOf(ofRow, NumberUtils.min(ofRow));
      }
    }
    return new GivenRows(clusters, present, start, distances, hasClosedCells);
  }

  public boolean isNew(int row) {
    return present[row] < 0;
  }

  public boolean moves(int row, int cluster) {
    return !isNew(row) && present[row] != cluster;
  }
}
