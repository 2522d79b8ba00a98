package fairpareto.engine.centers;

import fairpareto.FrontPoint;
import fairpareto.engine.front.Archive;
import fairpareto.engine.front.StoredFront;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * A front with one more point, which was solved for because it passes the tests. It stands in its
 * place by cost, and the points that it beats are gone. Where it is not part of the trade-off, or
 * the numbers must not change, it comes last.
 *
 * @param sources for each point, its number in the base, or {@link #ADDED}
 * @param centersFrom the base's point whose centers the added one has
 * @param isAppended whether the added point comes last, whatever its cost and fairness
 */
public record AmendedFront(
    ClusteringFront base,
    int[] sources,
    FrontPoint added,
    int[] addedLabels,
    int centersFrom,
    boolean isAppended,
    List<FrontPoint> points)
    implements ClusteringFront {
  public static final int ADDED = -1;

  public static AmendedFront of(
      ClusteringFront base,
      int[] sources,
      FrontPoint added,
      int[] labels,
      int centersFrom,
      boolean isAppended) {
    return new AmendedFront(
        base,
        sources,
        added,
        labels,
        centersFrom,
        isAppended,
        Arrays.stream(sources)
            .mapToObj(source -> source == ADDED ? added : base.points().get(source))
            .toList());
  }

  /** Puts the point in its place if it may, and if no point of the base is as cheap and as fair. */
  public static AmendedFront adding(
      FrontPoint added,
      int[] labels,
      int centersFrom,
      ClusteringFront base,
      boolean higherIsFairer,
      boolean mayRenumber) {
    List<FrontPoint> points = base.points();
    IntToDoubleFunction lessFair =
        point -> (higherIsFairer ? -1 : 1) * (points.get(point).fairness() - added.fairness());
    double noise = Archive.noise(added.fairness());
    int[] cheaper =
        IntStream.range(0, points.size())
            .filter(point -> points.get(point).cost() <= added.cost() * (1 + Archive.COST_NOISE))
            .toArray();
    boolean appended =
        !mayRenumber
            || base.exact()
            || cheaper.length == 0
            || lessFair.applyAsDouble(cheaper.length - 1) <= noise;
    int[] before = appended ? IntStream.range(0, points.size()).toArray() : cheaper;
    int[] after =
        IntStream.range(before.length, points.size())
            .filter(point -> lessFair.applyAsDouble(point) < -noise)
            .toArray();
    return of(
        base,
        ArrayUtils.addAll(ArrayUtils.add(before, ADDED), after),
        added,
        labels,
        centersFrom,
        appended);
  }

  @Override
  public List<FrontPoint> tradeOff() {
    return isAppended ? base.points() : points;
  }

  @Override
  public OptionalInt numberWithoutPass(int point) {
    return sources[point] == ADDED ? OptionalInt.empty() : OptionalInt.of(sources[point]);
  }

  private int sourceOf(int point) {
    StoredFront.checkPoint(point, sources.length);
    return sources[point] == ADDED ? centersFrom : sources[point];
  }

  @Override
  public int[] labels(int point) {
    int source = sourceOf(point);
    return sources[point] == ADDED ? addedLabels.clone() : base.labels(source);
  }

  @Override
  public boolean exact() {
    return base.exact();
  }

  @Override
  public int pointsFound() {
    return base.pointsFound() - base.points().size() + points.size();
  }

  @Override
  public int centerSet(int point) {
    return base.centerSet(sourceOf(point));
  }

  @Override
  public double[][] centers(int point) {
    return base.centers(sourceOf(point));
  }

  @Override
  public double[][] plainCenters() {
    return base.plainCenters();
  }

  @Override
  public CenteredFront.Curve fixed() {
    return base.fixed();
  }

  /**
   * Where centers have moved, the base's bound is for the centers of the point that used to be
   * next.
   */
  @Override
  public double fairerBound(int point) {
    if (sources[point] == ADDED) {
      return added.costBound();
    }
    boolean beforeAdded = !isAppended && point + 1 < sources.length && sources[point + 1] == ADDED;
    return Math.min(
        base.fairerBound(sources[point]), beforeAdded ? added.cost() : Double.POSITIVE_INFINITY);
  }
}
