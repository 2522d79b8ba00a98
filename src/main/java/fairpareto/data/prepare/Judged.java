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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import weka.core.Instances;

/**
 * The groups as fairness judges them: the intersections, or with {@code -separately} every label of
 * every sensitive attribute.
 *
 * @param labels as people read them, with the column's name where a label alone says little
 * @param keys as {@code -bounds} names them
 * @param labelOfGroup for each attribute that is judged on its own, the label of each intersection,
 *     or -1
 * @param shares each one's share of the weight that has a label of its attribute
 */
public record Judged(
    List<String> labels,
    List<String> keys,
    int[][] labelOfGroup,
    List<Facet> facets,
    double[] shares) {
  /**
   * Such labels say nothing without their column: numbers, ranges of them, and the blank of a tick
   * box.
   */
  private static final String CODE =
      "[^\\p{L}]*|\\(blank\\)|(under )?[-\\d.]+( to under [-\\d.]+| or more)?";

  /** Among the labels of several columns, these do not tell which they are of. */
  private static final String VAGUE = CODE + "|(?i:.|yes|no|true|false|other|none|unknown)";

  public static Judged of(Groups groups, Weights weights, Instances header, boolean separately) {
    double[] totals = weights.relativeSums(groups.groupOfRow(), groups.labels().size());
    List<String> columns = groups.attributeNames(header);
    List<String> labels = new ArrayList<>();
    Set<String> shown = new HashSet<>();
    if (!separately || columns.size() <= 1) {
      for (int group = 0; group < totals.length; group++) {
        List<String> mix = groups.parts().get(group);
        boolean clear = mix.stream().noneMatch(label -> label.matches(CODE));
        labels.add(
            Names.unique(
                clear
                    ? groups.labels().get(group)
                    : IntStream.range(0, mix.size())
                        .mapToObj(column -> withColumn(columns.get(column), mix.get(column)))
                        .collect(Collectors.joining(" ")),
                shown));
      }
      return of(
          labels,
          groups.labels(),
          new int[][] {IntStream.range(0, totals.length).toArray()},
          totals);
    }
    List<List<String>> byAttribute =
        IntStream.range(0, columns.size()).mapToObj(groups::labelsOf).toList();
    List<String> all = byAttribute.stream().flatMap(List::stream).map(Names::key).toList();
    int[][] judgedOfGroup = new int[columns.size()][];
    List<String> keys = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (int attribute = 0; attribute < judgedOfGroup.length; attribute++) {
      int column = attribute;
      int first = keys.size();
      List<String> ofColumn = byAttribute.get(column);
      judgedOfGroup[column] =
          groups.parts().stream()
              .mapToInt(
                  mix -> mix.get(column).isEmpty() ? -1 : first + ofColumn.indexOf(mix.get(column)))
              .toArray();
      // Labels such as yes and no say nothing once two attributes have them.
      boolean shared =
          ofColumn.stream().anyMatch(label -> Collections.frequency(all, Names.key(label)) > 1);
      boolean clear = !shared && ofColumn.stream().noneMatch(label -> label.matches(VAGUE));
      for (String label : ofColumn) {
        keys.add(Names.unique((shared ? columns.get(column) + "_" : "") + label, taken));
        labels.add(Names.unique(clear ? label : withColumn(columns.get(column), label), shown));
      }
    }
    return of(labels, keys, judgedOfGroup, totals);
  }

  public static String withColumn(String column, String label) {
    return column + "=" + label;
  }

  /**
   * Of those labels that some group has, without any attribute that none has.
   *
   * @param judgedOfGroup for each attribute, each group's place among the labels, or -1
   */
  public static Judged of(
      List<String> labels, List<String> keys, int[][] judgedOfGroup, double[] totals) {
    List<Integer> kept = new ArrayList<>();
    List<int[]> numbered = new ArrayList<>();
    for (int[] ofGroup : judgedOfGroup) {
      int[] used = Arrays.stream(ofGroup).filter(label -> label >= 0).sorted().distinct().toArray();
      if (used.length > 0) {
        Arrays.stream(used).forEach(kept::add);
        numbered.add(
            Arrays.stream(ofGroup)
                .map(label -> Math.max(-1, Arrays.binarySearch(used, label)))
                .toArray());
      }
    }
    int[][] labelOfGroup = numbered.toArray(int[][]::new);
    List<Facet> facets = Facet.of(labelOfGroup);
    return new Judged(
        kept.stream().map(labels::get).toList(),
        kept.stream().map(keys::get).toList(),
        labelOfGroup,
        facets,
        Facet.shares(facets, totals));
  }

  /** The same labels, for other rows. Their groups have these weights, of which some may be 0. */
  public Judged ofOther(double[] totals) {
    return new Judged(
        labels,
        keys,
        labelOfGroup,
        facets,
        Arrays.stream(Facet.shares(facets, totals))
            .map(share -> Double.isNaN(share) ? 0 : share)
            .toArray());
  }

  /** For only these of the groups, numbered anew. */
  public Judged among(int[] groups, double[] totals) {
    int[][] judgedOfGroup = new int[labelOfGroup.length][groups.length];
    Arrays.stream(judgedOfGroup).forEach(ofGroup -> Arrays.fill(ofGroup, -1));
    for (int label = 0; label < size(); label++) {
      Facet facet = facets.get(label);
      for (int group = 0; group < groups.length; group++) {
        if (facet.has(groups[group])) {
          judgedOfGroup[facet.attribute()][group] = label;
        }
      }
    }
    return of(
        labels,
        keys,
        judgedOfGroup,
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
            keys,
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
