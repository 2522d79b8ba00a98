package fairpareto.model.audit;

import fairpareto.Objective;
import fairpareto.Problem;
import fairpareto.data.prepare.Groups;
import fairpareto.data.prepare.Judged;
import fairpareto.data.prepare.LabelledValues;
import fairpareto.engine.assign.Counts;
import fairpareto.engine.structure.Facet;
import fairpareto.engine.structure.PassingLimits;
import fairpareto.engine.structure.ShareTolerance;
import fairpareto.engine.structure.Weights;
import fairpareto.objective.ShareBounds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The rows as the tests see them. A row with a blank or a rare label is in no judged combination,
 * and leaving it out could hide that one column fails. So where there are such rows, each column is
 * also tested alone, on all who have it, and the groups here are finer than the front's.
 *
 * @param isFiner whether the groups differ from the front's
 */
public record TestedRows(Goal goal, int[] groupOfRow, Weights weights, boolean isFiner) {
  /**
   * A judged group of the finer goal, and its allowed shares: outright, or as multiples of its own
   * share.
   */
  private record Label(String text, double lower, double upper, boolean isRelative) {}

  /**
   * Adds the columns alone to the front's goal, if some row counts in one of them and has no group.
   *
   * @param groups the front's, for these rows
   * @param alone each sensitive column's judged labels, for these rows
   */
  public static TestedRows of(
      Goal goal, Groups groups, List<String> columns, List<LabelledValues> alone, Weights weights) {
    int[] ofFront = groups.groupOfRow();
    if (alone.stream()
        .noneMatch(
            column ->
                IntStream.range(0, ofFront.length)
                    .anyMatch(
                        row ->
                            ofFront[row] < 0
                                && column.labelOfRow()[row] >= 0
                                && weights.relative(row) > 0))) {
      return new TestedRows(goal, ofFront, weights, false);
    }
    List<Label> labels = new ArrayList<>();
    for (int group = 0; group < goal.judged().size(); group++) {
      labels.add(
          new Label(
              goal.judged().labels().get(group),
              goal.bounds().lower(group),
              goal.bounds().upper(group),
              false));
    }
    List<int[]> labelOfRow =
        new ArrayList<>(goal.judged().separately() ? List.of() : List.of(ofFront));
    for (int column = 0; column < alone.size(); column++) {
      int[] places = new int[alone.get(column).labels().size()];
      for (int index = 0; index < places.length; index++) {
        String label = alone.get(column).labels().get(index);
        int[] holders = holders(goal.judged(), groups, column, label);
        if (goal.judged().separately()) {
          places[index] = holders.length == 0 ? -1 : holders[0];
        } else {
          places[index] = labels.size();
          labels.add(asWideAs(holders, goal, Judged.withColumn(columns.get(column), label)));
        }
      }
      labelOfRow.add(
          Arrays.stream(alone.get(column).labelOfRow())
              .map(label -> label < 0 ? -1 : places[label])
              .toArray());
    }
    return grouped(goal, labels, labelOfRow, weights);
  }

  /** The front's judged groups that are made of this label of this column. */
  private static int[] holders(Judged judged, Groups groups, int column, String label) {
    return IntStream.range(0, judged.size())
        .filter(
            group -> {
              Facet facet = judged.facets().get(group);
              return (!judged.separately() || facet.attribute() == column)
                  && LabelledValues.find(
                          label, List.of(groups.parts().get(facet.groups()[0]).get(column)))
                      == 0;
            })
        .toArray();
  }

  /**
   * A label is allowed as much, for its size, as its combinations are together, or as all are if it
   * has none.
   */
  private static Label asWideAs(int[] holders, Goal goal, String text) {
    int[] like = holders.length > 0 ? holders : IntStream.range(0, goal.judged().size()).toArray();
    double share = Arrays.stream(like).mapToDouble(group -> goal.judged().shares()[group]).sum();
    return share == 0 && holders.length > 0
        ? asWideAs(new int[0], goal, text)
        : new Label(
            text,
            share == 0 ? 0 : Arrays.stream(like).mapToDouble(goal.bounds()::lower).sum() / share,
            share == 0
                ? Double.MAX_VALUE
                : Arrays.stream(like).mapToDouble(goal.bounds()::upper).sum() / share,
            true);
  }

  /** Makes a group of each mix of labels that some row of any weight has. */
  private static TestedRows grouped(
      Goal goal, List<Label> labels, List<int[]> labelOfRow, Weights weights) {
    Map<List<Integer>, Integer> mixes = new LinkedHashMap<>();
    int[] groupOfRow = new int[labelOfRow.get(0).length];
    for (int row = 0; row < groupOfRow.length; row++) {
      List<Integer> mix = new ArrayList<>();
      for (int[] ofRow : labelOfRow) {
        mix.add(ofRow[row]);
      }
      groupOfRow[row] =
          Collections.max(mix) < 0 || weights.relative(row) == 0
              ? Problem.NO_GROUP
              : mixes.computeIfAbsent(mix, any -> mixes.size());
    }
    List<String> texts = labels.stream().map(Label::text).toList();
    Judged judged =
        Judged.of(
            texts,
            texts,
            IntStream.range(0, labelOfRow.size())
                .mapToObj(
                    attribute ->
                        mixes.keySet().stream().mapToInt(mix -> mix.get(attribute)).toArray())
                .toArray(int[][]::new),
            weights.relativeSums(groupOfRow, mixes.size()));
    double[] lower = new double[judged.size()];
    double[] upper = new double[judged.size()];
    for (int group = 0; group < lower.length; group++) {
      Label label = labels.get(texts.indexOf(judged.labels().get(group)));
      double unit = label.isRelative ? judged.shares()[group] : 1;
      lower[group] = unit * label.lower;
      upper[group] = unit * label.upper;
    }
    return new TestedRows(
        goal.judging(judged, new ShareBounds(lower, upper)), groupOfRow, weights, true);
  }

  public int groups() {
    return goal.judged().labelOfGroup()[0].length;
  }

  /** Each judged group's part of each cluster, under these labels. */
  public Mix mix(int[] labels) {
    int clusters = goal.names().count();
    return new Mix(
        goal.judged(),
        Counts.inUnitOf(weights, Counts.ofLabels(labels, groupOfRow, groups(), clusters, weights)),
        weights.sums(labels, clusters));
  }

  public RowWeights rowWeights() {
    return RowWeights.of(goal.judged(), groupOfRow, weights);
  }

  /**
   * The tests as an objective that is 0 just where they pass, with a judged row in each of these
   * clusters.
   */
  public Objective limits(IntPredicate holdsJudged) {
    ShareBounds bounds = goal.bounds();
    int judged = bounds.groups();
    double oneRow =
        IntStream.range(0, groupOfRow.length)
            .filter(row -> groupOfRow[row] >= 0)
            .mapToDouble(weights::relative)
            .filter(weight -> weight > 0)
            .min()
            .orElseThrow();
    return new PassingLimits(
        goal.judged().facets(),
        weights.relativeSums(groupOfRow, groups()),
        Optional.of(
                new ShareTolerance(
                    IntStream.range(0, judged).mapToDouble(bounds::lower).toArray(),
                    IntStream.range(0, judged).mapToDouble(bounds::upper).toArray()))
            .filter(any -> goal.tests().contains(Criterion.ALLOWED_SHARES)),
        goal.tests().contains(Criterion.FOUR_FIFTHS),
        IntStream.range(0, goal.names().count())
            .mapToDouble(cluster -> holdsJudged.test(cluster) ? oneRow : 0)
            .toArray());
  }
}
