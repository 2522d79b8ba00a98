package fairpareto.engine.centers;

import fairpareto.Cost;
import fairpareto.FrontPoint;
import fairpareto.Objective;
import fairpareto.engine.assign.Counts;
import fairpareto.engine.front.StoredFront;
import fairpareto.engine.structure.Structure;
import fairpareto.engine.structure.Weights;
import java.util.Arrays;
import java.util.List;

/** Takes a front from the relative weights in which it was found to the weights that were given. */
public record Rescaling(Weights weights, double costFactor, double fairnessFactor) {
  /** A largest distance does not grow with the weights. */
  public static Rescaling of(Weights weights, Cost cost, Objective objective, int[] groupSizes) {
    boolean inRows = Structure.of(objective, groupSizes).isInRows();
    return new Rescaling(
        weights, cost == Cost.KCENTER ? 1 : weights.unit(), inRows ? weights.unit() : 1);
  }

  public double[] costs(double[] relative) {
    return Arrays.stream(relative).map(cost -> costFactor * cost).toArray();
  }

  public StoredFront apply(StoredFront front) {
    return new StoredFront(
        apply(front.points()),
        front.exact(),
        front.pointsFound(),
        front.labelling(),
        costs(front.fairerBounds()));
  }

  public CenteredFront apply(CenteredFront front) {
    return CenteredFront.of(
        front.sets().stream()
            .map(set -> new CenteredFront.CenterSet(set.centers(), apply(set.front())))
            .toList(),
        front.setOfPoint(),
        front.exact(),
        front.pointsFound(),
        apply(front.fixed()));
  }

  public RuleFront apply(RuleFront front) {
    return new RuleFront(
        apply(front.points()),
        front.rules(),
        front.means(),
        front.rows(),
        front.plainCenters(),
        apply(front.fixed()),
        front.pointsFound());
  }

  private CenteredFront.Curve apply(CenteredFront.Curve curve) {
    return new CenteredFront.Curve(
        costs(curve.costs()),
        Arrays.stream(curve.fairness()).map(value -> fairnessFactor * value).toArray());
  }

  private List<FrontPoint> apply(List<FrontPoint> points) {
    if (!weights.areGiven()) {
      return points;
    }
    return points.stream()
        .map(
            point ->
                new FrontPoint(
                    costFactor * point.cost(),
                    fairnessFactor * point.fairness(),
                    costFactor * point.costBound(),
                    Counts.inUnitOf(weights, point.pattern()),
                    point.centers(),
                    point.usedClusters(),
                    point.moved()))
        .toList();
  }
}
