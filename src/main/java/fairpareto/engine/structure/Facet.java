package fairpareto.engine.structure;

import fairpareto.Pattern;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/**
 * Rows whose share of a cluster is judged: one group, or with attributes judged separately all
 * groups that have one label. The facets of one attribute hold each group once, but for those that
 * have no label there.
 */
public final class Facet {
  /** No rows, for a constraint that has no use for one. */
  public static final Facet NONE = new Facet(0, new int[0], null);

  private final int attribute;
  private final int[] groups;
  private final boolean[] has;

  /** Null where every group has a label of this attribute. */
  private final @Nullable Facet unlabelled;

  private Facet(int attribute, int[] groups, @Nullable Facet unlabelled) {
    this.unlabelled = unlabelled;
    this.attribute = attribute;
    this.groups = groups;
    has = new boolean[groups.length == 0 ? 0 : groups[groups.length - 1] + 1];
    for (int group : groups) {
      has[group] = true;
    }
  }

  public static Facet of(int group) {
    return new Facet(0, new int[] {group}, null);
  }

  /** From the label that each group has in each attribute, or -1. */
  public static List<Facet> of(int[][] labelOfGroup) {
    List<Facet> facets = new ArrayList<>();
    for (int attribute = 0; attribute < labelOfGroup.length; attribute++) {
      int[] labels = labelOfGroup[attribute];
      Facet unlabelled =
          ArrayUtils.contains(labels, -1)
              ? new Facet(attribute, ArrayUtils.indexesOf(labels, -1).stream().toArray(), null)
              : null;
      for (int label = 0; ArrayUtils.contains(labels, label); label++) {
        facets.add(
            new Facet(
                attribute, ArrayUtils.indexesOf(labels, label).stream().toArray(), unlabelled));
      }
    }
    return facets;
  }

  /** Each facet's share of the rows that have a label of its attribute. */
  public static double[] shares(List<Facet> facets, double[] groupWeights) {
    return facets.stream()
        .mapToDouble(facet -> facet.sum(groupWeights) / facet.labelledSum(groupWeights))
        .toArray();
  }

  /** From one count for each group, one for each facet. */
  public static int[] sums(List<Facet> facets, int[] ofGroups) {
    return facets.stream().mapToInt(facet -> facet.sum(ofGroups)).toArray();
  }

  public int attribute() {
    return attribute;
  }

  /** Ascending, and to be read only. */
  public int[] groups() {
    return groups;
  }

  public boolean has(int group) {
    return group < has.length && has[group];
  }

  public double weight(Pattern pattern, int cluster) {
    double weight = 0;
    for (int group : groups) {
      weight += pattern.weight(cluster, group);
    }
    return weight;
  }

  /** From fractional counts by group, then cluster. */
  public double count(double[][] counts, int cluster) {
    double count = 0;
    for (int group : groups) {
      count += counts[group][cluster];
    }
    return count;
  }

  /** From one number for each group. */
  public int sum(int[] ofGroups) {
    int sum = 0;
    for (int group : groups) {
      sum += ofGroups[group];
    }
    return sum;
  }

  public double sum(double[] ofGroups) {
    return Arrays.stream(groups).mapToDouble(group -> ofGroups[group]).sum();
  }

  /**
   * The groups that have no label of this attribute. They are no part of what a share is taken of.
   */
  public Facet unlabelled() {
    return unlabelled == null ? NONE : unlabelled;
  }

  /** The same facet among one more group, the last, which has no label. */
  Facet withUnlabelled(int group) {
    return new Facet(
        attribute, groups, new Facet(attribute, ArrayUtils.add(unlabelled().groups, group), null));
  }

  /**
   * What the facet's share of a cluster is taken of: the weight there that has a label of its
   * attribute.
   */
  public double labelledWeight(Pattern pattern, int cluster) {
    if (unlabelled == null) {
      return pattern.clusterWeight(cluster);
    }
    double weight = 0;
    for (int group = 0; group < pattern.groups(); group++) {
      weight += unlabelled.has(group) ? 0 : pattern.weight(cluster, group);
    }
    return weight;
  }

  /** The same from one number for each group. */
  public double labelledSum(double[] ofGroups) {
    return IntStream.range(0, ofGroups.length)
        .filter(group -> !unlabelled().has(group))
        .mapToDouble(group -> ofGroups[group])
        .sum();
  }
}
