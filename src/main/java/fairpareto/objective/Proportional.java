package fairpareto.objective;

import fairpareto.Objective;
import fairpareto.Pattern;
import fairpareto.engine.run.Require;
import fairpareto.engine.structure.Combine;
import fairpareto.engine.structure.Described;
import fairpareto.engine.structure.Facet;
import fairpareto.engine.structure.ShareTolerance;
import fairpareto.engine.structure.Structure;
import java.util.List;

/** The four objectives that combine violations of share bounds (Esmaeili et al. 2021). */
public abstract sealed class Proportional implements Objective, Described
    permits Egalitarian, EgalitarianSum, Utilitarian, UtilitarianSum {

  private final ShareBounds bounds;
  private final Combine overClusters;
  private final Combine overGroups;

  Proportional(ShareBounds bounds, Combine overClusters, Combine overGroups) {
    this.bounds = bounds;
    this.overClusters = overClusters;
    this.overGroups = overGroups;
  }

  public final ShareBounds shareBounds() {
    return bounds;
  }

  @Override
  public final double value(Pattern pattern) {
    return bound(pattern, pattern);
  }

  @Override
  public final double bound(Pattern low, Pattern high) {
    double total = 0;
    ShareTolerance tolerance = bounds.tolerance();
    for (int group = 0; group < low.groups(); group++) {
      double ofGroup = 0;
      for (int cluster = 0; cluster < low.clusters(); cluster++) {
        double smallest = ByLabel.comparedWeight(low, cluster, group);
        if (smallest > 0) {
          double fewest = low.weight(cluster, group);
          double most = high.weight(cluster, group);
          double least =
              tolerance.excess(
                      group, fewest, fewest + ByLabel.comparedWeight(high, cluster, group) - most)
                  + tolerance.shortfall(group, most, most + smallest - fewest);
          ofGroup = overClusters.apply(ofGroup, least);
        }
      }
      total = overGroups.apply(total, ofGroup);
    }
    return total;
  }

  @Override
  public final Structure structure(double[] groupSizes, List<Facet> facets) {
    Require.that(
        bounds.groups() == facets.size(),
        "Give share bounds for each of the %s groups.",
        facets.size());
    return new Structure(
        facets, bounds.tolerance(), overClusters, overGroups, Structure.Family.MERGEABLE);
  }
}
