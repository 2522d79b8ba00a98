package fairpareto.engine.centers;

import fairpareto.Cost;
import fairpareto.FrontPoint;
import fairpareto.engine.front.Archive;
import fairpareto.engine.front.StoredFront;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A front with its centers. Each set of centers has a front of its own points, and these
 * interleave.
 *
 * @param sets set 0 has the centers that ignore fairness, and may have no point
 * @param points those of all sets, cheapest first
 * @param fixed the whole front at set 0 if centers moved, and else empty
 */
public record CenteredFront(
    List<CenterSet> sets,
    int[] setOfPoint,
    List<FrontPoint> points,
    boolean exact,
    int pointsFound,
    Curve fixed)
    implements ClusteringFront {
  /** Centers in the data's own units, and the points that use them. */
  public record CenterSet(double[][] centers, StoredFront front) {}

  /** The cost and fairness of each point of a front. */
  public record Curve(double[] costs, double[] fairness) {
    public static final Curve NONE = new Curve(new double[0], new double[0]);
  }

  public static CenteredFront of(
      List<CenterSet> sets, int[] setOfPoint, boolean exact, int pointsFound, Curve fixed) {
    int[] taken = new int[sets.size()];
    List<FrontPoint> points = new ArrayList<>();
    for (int set : setOfPoint) {
      points.add(sets.get(set).front().points().get(taken[set]++));
    }
    return new CenteredFront(sets, setOfPoint, List.copyOf(points), exact, pointsFound, fixed);
  }

  public static CenteredFront fixedAt(double[][] centers, StoredFront front) {
    return of(
        List.of(new CenterSet(centers, front)),
        new int[front.points().size()],
        front.exact(),
        front.pointsFound(),
        Curve.NONE);
  }

  @Override
  public double[][] plainCenters() {
    return sets.get(0).centers();
  }

  /**
   * Where centers have moved, the next point has others, so only what is known of the last is kept.
   */
  @Override
  public double fairerBound(int point) {
    double[] bounds = sets.get(centerSet(point)).front().fairerBounds();
    return fixed.costs().length == 0
        ? bounds[point]
        : point + 1 == points.size()
            ? bounds[bounds.length - 1]
            : points.get(point + 1).costBound();
  }

  /** With each point's centers moved to its clusters' means, as those of a blind rule are. */
  public Curve refitted(Space space, boolean higherIsFairer) {
    double[] costs = RefitCosts.of(space, Cost.KMEANS, this);
    List<Integer> kept =
        Archive.undominated(
            IntStream.range(0, costs.length).boxed(),
            point -> costs[point],
            point -> (higherIsFairer ? -1 : 1) * points.get(point).fairness(),
            Archive.COST_NOISE);
    return new Curve(
        kept.stream().mapToDouble(point -> costs[point]).toArray(),
        kept.stream().mapToDouble(point -> points.get(point).fairness()).toArray());
  }

  @Override
  public int[] labels(int point) {
    int set = centerSet(point);
    return sets.get(set)
        .front()
        .labels((int) Arrays.stream(setOfPoint, 0, point).filter(other -> other == set).count());
  }

  @Override
  public int centerSet(int point) {
    StoredFront.checkPoint(point, setOfPoint.length);
    return setOfPoint[point];
  }

  @Override
  public double[][] centers(int point) {
    return Arrays.stream(sets.get(centerSet(point)).centers())
        .map(double[]::clone)
        .toArray(double[][]::new);
  }
}
