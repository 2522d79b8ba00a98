package fairpareto.data.prepare;

import fairpareto.Objective;
import fairpareto.data.settings.BoundsOption;
import fairpareto.data.settings.FairnessOptions;
import fairpareto.data.settings.Settings;
import fairpareto.data.text.Names;
import fairpareto.engine.structure.Facet;
import fairpareto.engine.structure.Weights;
import fairpareto.objective.ImpactRatio;
import fairpareto.objective.Separately;
import fairpareto.objective.ShareBounds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.lang3.math.NumberUtils;
import weka.core.Instances;

/**
 * The groups as fairness judges them: the intersections, or with {@code -separately} every label of
 * every sensitive attribute.
 *
 * @param labelOfGroup for each attribute that is judged on its own, the label of each intersection
 * @param shares each one's share of the weight that has a group
 */
public record Judged(
    List<String> labels, int[][] labelOfGroup, List<Facet> facets, double[] shares) {
  public static Judged of(Groups groups, Weights weights, Instances header, boolean separately) {
    double[] totals = weights.relativeSums(groups.groupOfRow(), groups.labels().size());
    int count = groups.labels().size();
    if (!separately || groups.columns().length == 1) {
      return of(groups.labels(), new int[][] {IntStream.range(0, count).toArray()}, totals);
    }
    int[][] labelOfGroup = new int[groups.columns().length][];
    List<List<String>> byAttribute = new ArrayList<>();
    for (int attribute = 0; attribute < labelOfGroup.length; attribute++) {
      int position = attribute;
      List<String> labels =
          groups.parts().stream().map(mix -> mix.get(position)).distinct().toList();
      labelOfGroup[attribute] =
          groups.parts().stream().mapToInt(mix -> labels.indexOf(mix.get(position))).toArray();
      byAttribute.add(labels);
    }
    List<String> keys = byAttribute.stream().flatMap(List::stream).map(Names::key).toList();
    List<String> names = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (int attribute = 0; attribute < labelOfGroup.length; attribute++) {
      // Labels such as yes and no say nothing once two attributes have them.
      boolean shared =
          byAttribute.get(attribute).stream()
              .anyMatch(label -> Collections.frequency(keys, Names.key(label)) > 1);
      String prefix = shared ? groups.attributeNames(header).get(attribute) + "_" : "";
      byAttribute.get(attribute).forEach(label -> names.add(Names.unique(prefix + label, taken)));
    }
    return of(List.copyOf(names), labelOfGroup, totals);
  }

  private static Judged of(List<String> labels, int[][] labelOfGroup, double[] totals) {
    List<Facet> facets = Facet.of(labelOfGroup);
    return new Judged(labels, labelOfGroup, facets, Facet.shares(facets, totals));
  }

  /** The same labels, for other rows. Their groups have these weights, of which some may be 0. */
  public Judged ofOther(double[] totals) {
    return of(labels, labelOfGroup, totals);
  }

  /** For only these of the groups, numbered anew. */
  public Judged among(int[] groups, double[] totals) {
    List<String> kept = new ArrayList<>();
    int[][] numbered = new int[labelOfGroup.length][];
    for (int attribute = 0, first = 0; attribute < numbered.length; attribute++) {
      int[] labelOfEach = labelOfGroup[attribute];
      int[] used =
          Arrays.stream(groups).map(group -> labelOfEach[group]).sorted().distinct().toArray();
      for (int label : used) {
        kept.add(labels.get(first + label));
      }
      numbered[attribute] =
          Arrays.stream(groups)
              .map(group -> Arrays.binarySearch(used, labelOfEach[group]))
              .toArray();
      first += 1 + NumberUtils.max(labelOfEach);
    }
    return of(
        List.copyOf(kept),
        numbered,
        Arrays.stream(groups).mapToDouble(group -> totals[group]).toArray());
  }

  /** Whether some attribute has two labels among these judged groups. */
  public boolean compares(IntPredicate present) {
    int[] attributes =
        IntStream.range(0, size())
            .filter(present)
            .map(group -> facets.get(group).attribute())
            .toArray();
    return Arrays.stream(attributes).distinct().count() < attributes.length;
  }

  public boolean separately() {
    return labelOfGroup.length > 1;
  }

  public int size() {
    return labels.size();
  }

  /**
   * Whether two judged groups are labels of one attribute, as all are unless they are judged
   * separately.
   */
  public boolean areCompared(int group, int other) {
    return facets.get(group).attribute() == facets.get(other).attribute();
  }

  /** Groups are compared within each attribute that is judged on its own. */
  public Objective impactRatio() {
    return by(new ImpactRatio());
  }

  /** The objective, for each attribute that is judged on its own. */
  public Objective by(Objective each) {
    return separately() ? new Separately(each, labelOfGroup) : each;
  }

  /** Within this part of each group's own share. */
  public ShareBounds around(double delta) {
    return new ShareBounds(
        Arrays.stream(shares).map(share -> (1 - delta) * share).toArray(),
        Arrays.stream(shares).map(share -> (1 + delta) * share).toArray());
  }

  /** The bounds of {@code -delta} and {@code -bounds}. */
  public ShareBounds bounds(Settings settings) {
    return new BoundsOption(settings.get(FairnessOptions.BOUNDS))
        .apply(
            around(settings.get(FairnessOptions.DELTA)),
            labels,
            facets.stream().mapToInt(Facet::attribute).toArray());
  }

  /** The caller's own objective, or else that of {@code -fairness}. */
  public Objective objective(Settings settings, ShareBounds bounds, int clusters) {
    double tau = settings.get(FairnessOptions.TAU);
    Objective each =
        settings
            .ownObjective()
            .get()
            .orElseGet(
                () ->
                    settings
                        .get(FairnessOptions.FAIRNESS)
                        .create(bounds, tau == -1 ? 1.0 / clusters : tau));
    return by(each);
  }
}
