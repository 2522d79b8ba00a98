package fairpareto.objective;

import fairpareto.FairParetoException;
import fairpareto.Objective;
import fairpareto.Pattern;
import fairpareto.engine.run.Require;
import fairpareto.engine.structure.Described;
import fairpareto.engine.structure.Facet;
import fairpareto.engine.structure.Structure;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Judges each sensitive attribute on its own, where the pattern's groups are their intersections.
 * An objective with share bounds sees all attributes' labels as its groups; the ratios take the
 * least over the attributes.
 */
public final class Separately implements Objective, Described {
  private final Objective each;
  private final int[][] labelOfGroup;

  private final List<Facet> labels;
  private final List<List<Facet>> byAttribute;

  /**
   * Labels are numbered from 0 in each attribute. Share bounds list the first attribute's labels,
   * then the second's, and so on.
   *
   * @param labelOfGroup for each attribute, the label that each group has, or -1 if it has none
   *     there. An attribute is judged on the groups that have a label of it.
   */
  public Separately(Objective each, int[][] labelOfGroup) {
    requireApplies(each instanceof Described && !(each instanceof Separately), each);
    this.each = each;
    this.labelOfGroup = Arrays.stream(labelOfGroup).map(int[]::clone).toArray(int[][]::new);
    labels = Facet.of(this.labelOfGroup);
    byAttribute =
        IntStream.range(0, labelOfGroup.length)
            .mapToObj(
                attribute ->
                    labels.stream().filter(label -> label.attribute() == attribute).toList())
            .toList();
    if (labels.isEmpty()
        || !byAttribute.stream().allMatch(this::holdEveryGroup)
        || !IntStream.range(0, labelOfGroup[0].length)
            .allMatch(group -> labels.stream().anyMatch(label -> label.has(group)))) {
      throw new FairParetoException(
          "Give every group a label or -1 in each attribute, and one label at least. Number the"
              + " labels 0, 1, 2, ...");
    }
  }

  private boolean holdEveryGroup(List<Facet> ofAttribute) {
    return !ofAttribute.isEmpty()
        && ofAttribute.get(0).unlabelled().groups().length
                + ofAttribute.stream().mapToInt(label -> label.groups().length).sum()
            == labelOfGroup[0].length;
  }

  private static void requireApplies(boolean applies, Objective each) {
    Require.that(
        applies,
        "-separately does not apply to %s. Drop it, or use -fairness egalitarian.",
        each.name());
  }

  @Override
  public Structure structure(double[] groupSizes, List<Facet> facets) {
    Require.that(
        labelOfGroup[0].length == groupSizes.length,
        "Give the labels of each of the %s groups.",
        groupSizes.length);
    Structure structure = ((Described) each).structure(groupSizes, labels).ofLabelledRows(labels);
    requireApplies(structure.limitsShares(), each);
    return structure;
  }

  /** The objective that each attribute is judged by. */
  public Objective each() {
    return each;
  }

  public int[][] labelOfGroup() {
    return Arrays.stream(labelOfGroup).map(int[]::clone).toArray(int[][]::new);
  }

  @Override
  public String name() {
    return each.name();
  }

  @Override
  public boolean higherIsFairer() {
    return each.higherIsFairer();
  }

  @Override
  public double value(Pattern pattern) {
    return bound(pattern, pattern);
  }

  @Override
  public double bound(Pattern low, Pattern high) {
    if (each instanceof Proportional || each instanceof Additive) {
      return each.bound(new ByLabel(low, labels), new ByLabel(high, labels));
    }
    double least = 1;
    for (List<Facet> attribute : byAttribute) {
      least =
          Math.min(least, each.bound(new ByLabel(low, attribute), new ByLabel(high, attribute)));
    }
    return least;
  }
}
