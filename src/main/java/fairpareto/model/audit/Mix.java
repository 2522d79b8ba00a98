package fairpareto.model.audit;

import fairpareto.Pattern;
import fairpareto.data.prepare.Judged;
import fairpareto.engine.assign.Counts;
import fairpareto.objective.ShareBounds;
import java.util.stream.IntStream;

/**
 * Each judged group's part of each cluster.
 *
 * @param sizes each cluster's weight, with a group or without
 */
public record Mix(Judged judged, Pattern pattern, double[] sizes) {

  /** Without the rows that have no group. */
  public static Mix of(Judged judged, Pattern pattern) {
    return new Mix(
        judged,
        pattern,
        IntStream.range(0, pattern.clusters()).mapToDouble(pattern::clusterWeight).toArray());
  }

  /** Whether its counts are sums of weights, and not rows. */
  public boolean isWeighted() {
    return Counts.hasWeights(pattern);
  }

  /** What a table calls its counts. */
  public String measure() {
    return isWeighted() ? "weight" : "rows";
  }

  public double count(int cluster, int group) {
    return judged.facets().get(group).weight(pattern, cluster);
  }

  /** The group's count in all clusters. */
  public double total(int group) {
    double total = 0;
    for (int member : judged.facets().get(group).groups()) {
      total += pattern.groupWeight(member);
    }
    return total;
  }

  /** How many clusters hold a row that has a group. */
  public int judgedClusters() {
    return (int)
        IntStream.range(0, pattern.clusters())
            .filter(cluster -> pattern.clusterWeight(cluster) > 0)
            .count();
  }

  /**
   * What the group's share of the cluster is taken of: the rows there that have a label of its
   * attribute.
   */
  public double compared(int cluster, int group) {
    return judged.facets().get(group).labelledWeight(pattern, cluster);
  }

  /** NaN for a cluster with no such row. */
  public double share(int cluster, int group) {
    return count(cluster, group) / compared(cluster, group);
  }

  /** The part of the group that is in the cluster; NaN for a group with no rows. */
  public double rate(int cluster, int group) {
    return count(cluster, group) / total(group);
  }

  public double violation(ShareBounds bounds, int cluster, int group) {
    return bounds.violation(group, count(cluster, group), compared(cluster, group));
  }

  /** Of the groups that this one is compared with, that with the highest rate in the cluster. */
  int favoured(int cluster, int group) {

    int best = group;
    for (int other = 0; other < judged.size(); other++) {
      best =
          judged.areCompared(group, other) && rate(cluster, other) > rate(cluster, best)
              ? other
              : best;
    }
    return best;
  }

  /**
   * The group's rate over the favoured one's, from products; 1 where there is nothing to compare.
   */
  double rateRatio(int cluster, int group) {
    int best = favoured(cluster, group);
    return best == group
        ? 1
        : count(cluster, group) * total(best) / (count(cluster, best) * total(group));
  }
}
