package fairpareto.objective;

import fairpareto.Objective;
import fairpareto.Pattern;
import fairpareto.engine.run.Require;
import fairpareto.engine.structure.Described;
import fairpareto.engine.structure.Facet;
import fairpareto.engine.structure.RowTolerance;
import fairpareto.engine.structure.Structure;
import java.util.List;

/**
 * The most rows, or weight, by which a group's count in a cluster lies outside its allowed share of
 * that cluster (Bera et al. 2019). Its fronts leave no cluster empty.
 */
public final class Additive implements Objective, Described {
  private final RowTolerance tolerance;

  public Additive(ShareBounds bounds) {
    tolerance = new RowTolerance(bounds.tolerance());
  }

  @Override
  public String name() {
    return "additive";
  }

  @Override
  public double value(Pattern pattern) {
    return bound(pattern, pattern);
  }

  @Override
  public double bound(Pattern low, Pattern high) {
    double worst = 0;
    for (int group = 0; group < low.groups(); group++) {
      for (int cluster = 0; cluster < low.clusters(); cluster++) {
        double fewest = low.weight(cluster, group);
        double most = high.weight(cluster, group);
        double least =
            tolerance.excess(
                    group, fewest, ByLabel.comparedWeight(high, cluster, group) + (fewest - most))
                + tolerance.shortfall(
                    group, most, ByLabel.comparedWeight(low, cluster, group) + (most - fewest));
        worst = least > worst ? least : worst;
      }
    }
    return RowTolerance.onGrid(worst);
  }

  @Override
  public Structure structure(double[] groupSizes, List<Facet> facets) {
    Require.that(
        tolerance.shares().lower().length == facets.size(),
        "Give share bounds for each of the %s groups.",
        facets.size());
    return Structure.worstCell(facets, tolerance, Structure.Family.ADDITIVE);
  }
}
