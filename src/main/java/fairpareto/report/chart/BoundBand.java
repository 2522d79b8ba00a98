package fairpareto.report.chart;

import fairpareto.FrontPoint;
import fairpareto.engine.front.Archive;
import fairpareto.model.FrontModel;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The area in which the true front lies: below the steps of the points found, and above the proven
 * bound.
 */
final class BoundBand {
  /** A band needs no more steps than the chart has pixels. */
  private static final int STEPS = 600;

  private BoundBand() {}

  /** Of a polygon, as x and y in turn, up to this point. */
  static double[] corners(FrontModel model, int last) {
    List<Integer> shown = Archive.thin(IntStream.rangeClosed(0, last).boxed().toList(), STEPS);
    Deque<double[]> corners = new ArrayDeque<>();
    for (int index = 0; index < shown.size(); index++) {
      FrontPoint point = model.point(shown.get(index));
      double x = model.goal().fairness().shown(point.fairness());
      if (index > 0) {
        // Up to this point's level, nothing cheaper than it is known, and only the bound of the one
        // before holds.
        int before = shown.get(index - 1);
        double from = model.goal().fairness().shown(model.point(before).fairness());
        double bound = Math.min(point.costBound(), model.front().fairerBound(before));
        corners.addLast(new double[] {from, point.cost()});
        corners.addFirst(new double[] {from, bound});
        corners.addFirst(new double[] {x, bound});
      }
      corners.addLast(new double[] {x, point.cost()});
      corners.addFirst(new double[] {x, point.costBound()});
    }
    return corners.stream().flatMapToDouble(Arrays::stream).toArray();
  }
}
