package fairpareto.engine.centers;

import fairpareto.FrontPoint;
import fairpareto.MovingFront;
import java.util.List;
import java.util.OptionalInt;

/** A front as a model holds it: every point has labels and centers, whatever found them. */
public interface ClusteringFront extends MovingFront {
  /** The centers that ignore fairness. */
  double[][] plainCenters();

  /**
   * The front that this one is set beside: that before the centers moved, or that which reads the
   * group. It is empty if all points have the plain centers.
   */
  CenteredFront.Curve fixed();

  /**
   * At the point's centers, no fairer assignment costs less. It is infinite if none can be fairer.
   */
  default double fairerBound(int point) {
    return 0;
  }

  /** For each point; none unless it is blind. */
  default List<LinearRule> rules() {
    return List.of();
  }

  /**
   * The points that rise in cost and in fairness. That is all of them, but for one that an {@link
   * AmendedFront} has put last.
   */
  default List<FrontPoint> tradeOff() {
    return points();
  }

  /** The point's number under any other rule than pass. It has none if that rule added it. */
  default OptionalInt numberWithoutPass(int point) {
    return OptionalInt.of(point);
  }
}
