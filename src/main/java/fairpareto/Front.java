package fairpareto;

import java.util.List;

/** A Pareto set: undominated clusterings, cheapest first. */
public interface Front {
  List<FrontPoint> points();

  /** Whether it is proven that these are points of the true front, and that none was missed. */
  boolean exact();

  /** The number of points found; more than {@link #points} holds if the front was thinned. */
  int pointsFound();

  /** The clustering at a point: one cluster index for each row. */
  int[] labels(int point);
}
