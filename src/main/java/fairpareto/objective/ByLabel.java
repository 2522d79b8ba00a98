package fairpareto.objective;

import fairpareto.Pattern;
import fairpareto.engine.structure.Facet;
import java.util.List;

/** A pattern with labels for groups. */
record ByLabel(Pattern whole, List<Facet> labels) implements Pattern {
  /**
   * What a group's share of a cluster is taken of. For a label, that is the weight which has a
   * label of its attribute.
   */
  static double comparedWeight(Pattern pattern, int cluster, int group) {
    return pattern instanceof ByLabel byLabel
        ? byLabel.labels.get(group).labelledWeight(byLabel.whole, cluster)
        : pattern.clusterWeight(cluster);
  }

  @Override
  public int clusters() {
    return whole.clusters();
  }

  @Override
  public int groups() {
    return labels.size();
  }

  @Override
  public int count(int cluster, int label) {
    return count(cluster, labels.get(label));
  }

  private int count(int cluster, Facet facet) {
    int count = 0;
    for (int group : facet.groups()) {
      count += whole.count(cluster, group);
    }
    return count;
  }

  /** Of the rows that have a label of the first attribute. */
  @Override
  public int clusterSize(int cluster) {
    return whole.clusterSize(cluster) - count(cluster, labels.get(0).unlabelled());
  }

  @Override
  public int groupSize(int label) {
    int size = 0;
    for (int group : labels.get(label).groups()) {
      size += whole.groupSize(group);
    }
    return size;
  }

  @Override
  public double weight(int cluster, int label) {
    return labels.get(label).weight(whole, cluster);
  }

  @Override
  public double clusterWeight(int cluster) {
    return comparedWeight(this, cluster, 0);
  }

  @Override
  public double groupWeight(int label) {
    double weight = 0;
    for (int group : labels.get(label).groups()) {
      weight += whole.groupWeight(group);
    }
    return weight;
  }
}
