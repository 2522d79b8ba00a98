package fairpareto.explain;

import fairpareto.Pattern;
import fairpareto.objective.ShareBounds;
import fairpareto.prepare.Judged;

/**
 * Each judged group's share of each cluster.
 *
 * @param sizes each cluster's rows, with a group or without
 */
public record Mix(Judged judged, Pattern pattern, int[] sizes) {
  /** NaN for a cluster with no grouped row. */
  public double share(int cluster, int group) {
    return (double) judged.facets().get(group).count(pattern, cluster)
        / pattern.clusterSize(cluster);
  }

  public double violation(ShareBounds bounds, int cluster, int group) {
    return bounds.violation(
        group, judged.facets().get(group).count(pattern, cluster), pattern.clusterSize(cluster));
  }
}
