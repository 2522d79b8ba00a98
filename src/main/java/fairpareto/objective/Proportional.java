package fairpareto.objective;

import fairpareto.Objective;
import fairpareto.Pattern;

/** The four objectives that combine violations of share bounds (Esmaeili et al. 2021). */
public abstract sealed class Proportional implements Objective
    permits Egalitarian, EgalitarianSum, Utilitarian, UtilitarianSum {
  /** How two violations become one. */
  enum Combine {
    LARGEST,
    SUM;

    double apply(double first, double second) {
      if (this == SUM) {
        return first + second;
      }
      return second > first ? second : first;
    }
  }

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
    for (int group = 0; group < low.groups(); group++) {
      double ofGroup = 0;
      for (int cluster = 0; cluster < low.clusters(); cluster++) {
        int smallest = low.clusterSize(cluster);
        if (smallest > 0) {
          int fewest = low.count(cluster, group);
          int most = high.count(cluster, group);
          double least =
              bounds.excess(group, fewest, fewest + high.clusterSize(cluster) - most)
                  + bounds.shortfall(group, most, most + smallest - fewest);
          ofGroup = overClusters.apply(ofGroup, least);
        }
      }
      total = overGroups.apply(total, ofGroup);
    }
    return total;
  }
}
