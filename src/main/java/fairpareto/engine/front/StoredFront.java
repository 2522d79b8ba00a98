package fairpareto.engine.front;

import fairpareto.Front;
import fairpareto.FrontPoint;
import fairpareto.engine.assign.MoveLog;
import fairpareto.engine.assign.PointLabels;
import fairpareto.engine.run.Require;
import java.util.List;

/**
 * A finished front, as plain data.
 *
 * @param fairerBounds for each point, a cost that no fairer assignment is below; infinite where
 *     none can be fairer. In a front that stops short of its target, the last is that of the
 *     target.
 */
public record StoredFront(
    List<FrontPoint> points,
    boolean exact,
    int pointsFound,
    PointLabels labelling,
    double[] fairerBounds)
    implements Front {
  public static final StoredFront EMPTY =
      new StoredFront(
          List.of(),
          false,
          0,
          new MoveLog(new int[0], new int[0], new int[0], new int[0]),
          new double[0]);

  @Override
  public int[] labels(int point) {
    checkPoint(point, points.size());
    return labelling.labels(point);
  }

  /** Every front has them, but that of a repair which counts moves. */
  public MoveLog moves() {
    return (MoveLog) labelling;
  }

  public static void checkPoint(int point, int points) {
    Require.that(
        point >= 0 && point < points,
        "There is no point %s. Give a point from 0 to %s.",
        point,
        points - 1);
  }
}
