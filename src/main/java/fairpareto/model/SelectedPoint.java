package fairpareto.model;

import fairpareto.data.notice.Notice;
import fairpareto.data.rules.RowRules;
import fairpareto.data.settings.Selection;
import fairpareto.engine.centers.Space;
import fairpareto.engine.structure.Weights;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import weka.core.Instance;
import weka.core.Instances;

/** One point of a front, with what it has worked out to place rows one by one. */
public final class SelectedPoint {
  private final FrontModel model;
  private final Selection rule;
  private final int point;
  private final IncomingRows incoming;
  private @Nullable RowPlacer placer;
  private @Nullable SelectedPoint cheapest;

  SelectedPoint(FrontModel model, Selection rule, int point) {
    this(model, rule, point, new IncomingRows(model.training(), model.job().readsGroups()));
  }

  private SelectedPoint(FrontModel model, Selection rule, int point, IncomingRows incoming) {
    this.model = model;
    this.rule = rule;
    this.point = point;
    this.incoming = incoming;
  }

  /** Gives this very point if the rule is the same, so that a saved point stays as it was saved. */
  SelectedPoint selecting(Selection newRule) {
    return rule.equals(newRule)
        ? this
        : new SelectedPoint(model, newRule, model.select(newRule), incoming.alsoMissing(""));
  }

  SelectedPoint alsoMissing(String list) {
    return new SelectedPoint(model, rule, point, incoming.alsoMissing(list));
  }

  public FrontModel model() {
    return model;
  }

  public Selection rule() {
    return rule;
  }

  public int point() {
    return point;
  }

  /** The model at point 0. It is kept, as it has prices of its own to work out. */
  synchronized SelectedPoint cheapest() {
    if (cheapest == null) {
      cheapest = point == 0 ? this : selecting(Selection.CHEAPEST);
    }
    return cheapest;
  }

  int[] trainingLabels() {
    return model.front().labels(point);
  }

  IncomingRows rows() {
    return incoming;
  }

  /** The part of the training rows that would be placed otherwise in another group. */
  public double shareThatDependsOnGroup() {
    return placer().shareThatDependsOnGroup();
  }

  private synchronized RowPlacer placer() {
    if (placer == null) {
      placer = model.job().placer(model, point);
    }
    return placer;
  }

  /** Gives the training set its own labels, and places any other rows one by one. */
  Placed place(Instances rows, Optional<Weights> weights) {
    return incoming.isTrainingSet(rows)
        ? incoming.asTrained(trainingLabels(), weights)
        : placeOneByOne(rows, rows, weights);
  }

  Placed place(Instances rows) {
    return place(rows, Optional.of(Weights.NONE));
  }

  Placed place(Instance row) {
    return placeOneByOne(incoming.headerOf(row), List.of(row), Optional.of(Weights.NONE));
  }

  /** Where rules placed rows for each other's sake, a training row keeps its cluster. */
  private Placed placeOneByOne(Instances header, List<Instance> rows, Optional<Weights> weights) {
    RowRules rules = model.training().rules();
    if (rules.isEmpty()) {
      return incoming.place(
          header, rows, weights, rows.isEmpty() ? (features, group, present) -> 0 : placer());
    }
    int[] labels = incoming.knownClusters(header, rows, this::trainingLabels);
    boolean anyNew = ArrayUtils.contains(labels, KnownRows.UNKNOWN);
    Placed alone =
        incoming.place(header, rows, weights, anyNew ? placer() : (features, group, present) -> 0);
    Arrays.setAll(
        labels, row -> labels[row] == KnownRows.UNKNOWN ? alone.labels()[row] : labels[row]);
    return !anyNew
        ? alone.withLabels(labels)
        : alone
            .withLabels(labels)
            .warning(
                Notice.warning(
                    StringUtils.capitalize(rules.name())
                        + " bind only the training rows, so new rows are placed without them. To"
                        + " keep theirs too, cluster all rows together."));
  }

  /**
   * Works out one number for each of these rows, from its costs at the point's centers and its
   * position.
   */
  double[] ofDistances(Instances rows, ToDoubleBiFunction<double[], Integer> value) {
    Space space = model.space().space();
    double[][] centers = space.embed(model.centersAt(point));
    double[] values = new double[rows.size()];
    Arrays.setAll(
        values,
        row ->
            value.applyAsDouble(
                space.costs(incoming.features(rows, row), centers, model.goal().cost()), row));
    return values;
  }
}
