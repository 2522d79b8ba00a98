package fairpareto.model;

import fairpareto.Progress;
import fairpareto.data.notice.Notice;
import fairpareto.data.rules.RowRules;
import fairpareto.data.settings.JobOptions;
import fairpareto.data.settings.Selection;
import fairpareto.engine.structure.Weights;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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
    this(
        model,
        rule,
        point,
        new IncomingRows(model.training(), model.clusters(), model.job().readsGroups()));
  }

  private SelectedPoint(FrontModel model, Selection rule, int point, IncomingRows incoming) {
    this.model = model;
    this.rule = rule;
    this.point = point;
    this.incoming = incoming;
  }

  /** Gives this very point if the rule is the same, so that a saved point stays as it was saved. */
  SelectedPoint selecting(Selection newRule) {
    if (rule.equals(newRule)) {
      return this;
    }
    FrontModel amended =
        PassSolver.amend(model, newRule, false, model.settings().run(Progress.SILENT));
    return new SelectedPoint(amended, newRule, amended.select(newRule), incoming.alsoMissing(""));
  }

  SelectedPoint named(String list) {
    return list.equals(model.settings().get(JobOptions.NAMES))
        ? this
        : new SelectedPoint(model.named(list), rule, point, incoming);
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
      return incoming.place(header, rows, weights, rows.isEmpty() ? row -> 0 : placer());
    }
    int[] labels = incoming.knownClusters(header, rows, this::trainingLabels);
    boolean anyNew = ArrayUtils.contains(labels, KnownRows.UNKNOWN);
    Placed alone = incoming.place(header, rows, weights, anyNew ? placer() : row -> 0);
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
    Function<RowPlacer.Row, double[]> costs = model.costsAt(point);
    double[] values = new double[rows.size()];
    Arrays.setAll(values, row -> value.applyAsDouble(costs.apply(incoming.read(rows, row)), row));
    return values;
  }

  /** What each of these rows costs in the cluster of its label. */
  public double[] costsOf(Instances rows, int[] labels) {
    return ofDistances(rows, (costs, row) -> costs[labels[row]]);
  }
}
