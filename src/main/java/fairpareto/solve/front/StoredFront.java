package fairpareto.solve.front;

import fairpareto.FairParetoException;
import fairpareto.Front;
import fairpareto.FrontPoint;
import fairpareto.solve.assign.MoveLog;
import java.util.List;

/** A finished front, as plain data. */
public record StoredFront(List<FrontPoint> points, boolean exact, int pointsFound, MoveLog moves)
    implements Front {
  @Override
  public int[] labels(int point) {
    if (point < 0 || point >= points.size()) {
      throw new FairParetoException(
          "There is no point " + point + ". Give a point from 0 to " + (points.size() - 1) + ".");
    }
    return moves.labels(point);
  }
}
