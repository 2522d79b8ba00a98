package fairpareto.model;

import fairpareto.Problem;
import fairpareto.data.prepare.GivenClusters;
import fairpareto.data.prepare.RowReader;
import fairpareto.data.prepare.UnseenLabels;
import fairpareto.data.settings.Settings;
import fairpareto.data.table.MissingValues;
import fairpareto.data.text.Notice;
import fairpareto.engine.centers.Space;
import fairpareto.engine.plan.Change;
import fairpareto.engine.run.Limits;
import fairpareto.engine.run.Require;
import fairpareto.engine.run.Run;
import fairpareto.engine.structure.Weights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import weka.core.Instance;
import weka.core.Instances;

/** A fitted model at one of its points: the thing that assigns rows. */
public final class SelectedModel {
  private static final String SOURCE = "The data to be clustered";

  private static final Notice UNPAIRED =
      Notice.warning(
          "Pairs bind only the training rows, so new rows are placed without them. To keep theirs"
              + " too, cluster all rows together.");

  /** Gives one row its cluster. */
  @FunctionalInterface
  private interface RowRule {
    int place(double[] features, int group, int present);
  }

  private final FittedModel model;
  private final String rule;
  private final int point;
  private final MissingValues missing;
  private @Nullable RowPlacer placer;

  private @Nullable KnownRows known;
  private @Nullable SelectedModel cheapest;
  private RowReader reader;
  private ToIntBiFunction<Instance, UnseenLabels> groupOf;
  private ToIntBiFunction<Instance, UnseenLabels> presentOf;

  public SelectedModel(FittedModel model, String rule) {
    this(model, rule, model.select(rule));
  }

  SelectedModel(FittedModel model, String rule, int point) {
    this(model, rule, point, model.missing());
  }

  private SelectedModel(FittedModel model, String rule, int point, MissingValues missing) {
    this.missing = missing;
    this.model = model;
    this.rule = rule;
    this.point = point;
    reader = new RowReader(model.data(), model.space(), missing, SOURCE);
    groupOf = reader.groups(model.groups(), model.data(), !model.front().isBlind());
    presentOf = presentBy(reader, model);
  }

  private static ToIntBiFunction<Instance, UnseenLabels> presentBy(
      RowReader reader, FittedModel model) {
    return model
        .goal()
        .given()
        .map(given -> reader.clusters(given, model.data()))
        .orElse((row, unseen) -> Change.NEW);
  }

  /** This one if the rule is the same, so that a saved point stays as it was saved. */
  public SelectedModel selecting(String newRule) {
    return rule.equals(newRule)
        ? this
        : new SelectedModel(model, newRule, model.select(newRule), missing);
  }

  /** For new rows, in which these values mean missing too. The model itself stays as it is. */
  public SelectedModel alsoMissing(String list) {
    return new SelectedModel(model, rule, point, missing.and(list));
  }

  public FittedModel model() {
    return model;
  }

  /** The model at point 0. It is kept, as it has prices of its own to work out. */
  public synchronized SelectedModel cheapest() {
    if (cheapest == null) {
      cheapest = point == 0 ? this : selecting("cheapest");
    }
    return cheapest;
  }

  public String rule() {
    return rule;
  }

  public int point() {
    return point;
  }

  public int[] trainingLabels() {
    return model.front().labels(point);
  }

  /**
   * The training rows, in their order, get the point's own labels even where equal rows were split.
   */
  public Placed place(Instances rows) {
    return place(rows, true, Optional.empty());
  }

  /** Other rows are placed together if there are settings for that. */
  synchronized Placed place(Instances rows, boolean weighed, Optional<Settings> together) {
    Optional<Weights> weights =
        weighed && model.space().weighting().isUsed()
            ? model.space().weighting().ofOther(missing.mask(rows))
            : Optional.of(Weights.NONE);
    if (isTrainingSet(rows)) {
      int[] present = IntStream.range(0, rows.size()).map(this::presentInTraining).toArray();
      return new Placed(
          trainingLabels(),
          model.groups().groupOfRow(),
          present,
          Placed.Way.TRAINED,
          weights,
          List.of());
    }
    if (together.isEmpty() || rows.isEmpty() || !model.goal().pairs().isEmpty()) {
      return placeOneByOne(rows, rows, weights);
    }
    Limits.check(rows.size(), model.clusters(), 1, 0);
    Space space = model.space().space();
    double[][] centers = space.embed(model.centersAt(point));
    List<double[]> costs = new ArrayList<>();
    Placed read =
        place(
            rows,
            rows,
            weights,
            (features, group, present) -> {
              costs.add(space.costs(features, centers, model.goal().cost()));
              return 0;
            });
    return FairBatch.place(new Fit(together.get(), this), costs.toArray(double[][]::new), read);
  }

  private int presentInTraining(int row) {
    return model.goal().repairs() ? model.goal().given().orElseThrow().labels()[row] : Change.NEW;
  }

  /** For a batch that Weka may have collected from a stream. */
  synchronized Placed placeCollected(Instances rows, boolean weighed, Optional<Settings> together) {
    readFrom(rows);
    if (!model.front().isBlind()) {
      if (model.groups().labels().size() > 1) {
        reader.refuseCollapsedStrings(rows);
      }
      return place(rows, weighed, together);
    }
    new RowReader(rows, model.space(), missing, SOURCE).refuseCollapsedStrings(rows);
    Placed placed = place(rows, weighed, together);
    // The rule needs no groups, but a verdict on mixed-up ones would be false.
    return reader.collapsedString(rows).isEmpty()
        ? placed
        : new Placed(
            placed.labels(),
            Arrays.stream(placed.groups()).map(any -> Problem.NO_GROUP).toArray(),
            placed.present(),
            Placed.Way.ONE_BY_ONE,
            placed.weights(),
            placed.warnings());
  }

  /** The part of the training rows that would be placed otherwise in another group. */
  public synchronized double shareThatDependsOnGroup() {
    return model.front().isBlind() ? 0 : placer().shareThatDependsOnGroup();
  }

  private RowPlacer placer() {
    if (placer == null) {
      placer = new RowPlacer(model, point);
    }
    return placer;
  }

  private int byRule(double[] features) {
    for (int feature = 0; feature < features.length; feature++) {
      if (model.space().rows().isNominal(feature)) {
        features[feature] = model.space().knownOrFill(feature, (int) features[feature]);
      }
    }
    return model.front().rules().get(point).place(features, 0);
  }

  public synchronized Placed place(Instance row) {
    return placeOneByOne(
        row.dataset() == null ? model.data() : row.dataset(),
        List.of(row),
        Optional.of(Weights.NONE));
  }

  /** Where rows were placed for each other's sake, a training row keeps its cluster. */
  private Placed placeOneByOne(Instances header, List<Instance> rows, Optional<Weights> weights) {
    if (!model.goal().isAlike() && model.goal().pairs().isEmpty()) {
      return place(header, rows, weights, this::placeAlone);
    }
    known = known == null ? new KnownRows(model.data(), trainingLabels()) : known;
    int[] own = known.clustersOf(header, rows);
    boolean anyNew = ArrayUtils.contains(own, KnownRows.UNKNOWN);
    Require.that(
        !anyNew || !model.goal().isAlike(),
        "Clusters that are alike are one split of the training rows, and cannot place other rows."
            + " To add people, put them in the table of -assignments-out with a blank cluster, and"
            + " give -from cluster -equal-size -separately -fairness additive -delta 0 -select"
            + " fairest without -alike. Or split all again.");
    Placed placed =
        place(header, rows, weights, anyNew ? this::placeAlone : (features, group, present) -> 0);
    Arrays.setAll(own, row -> own[row] == KnownRows.UNKNOWN ? placed.labels()[row] : own[row]);
    return new Placed(
        own,
        placed.groups(),
        placed.present(),
        placed.way(),
        weights,
        anyNew
            ? Stream.concat(Stream.of(UNPAIRED), placed.warnings().stream()).toList()
            : placed.warnings());
  }

  private int placeAlone(double[] features, int group, int present) {
    return model.front().isBlind() ? byRule(features) : placer().place(features, group, present);
  }

  private Placed place(
      Instances header, List<Instance> rows, Optional<Weights> weights, RowRule rule) {
    readFrom(header);
    UnseenLabels unseen = new UnseenLabels();
    int[] labels = new int[rows.size()];
    int[] groups = new int[rows.size()];
    int[] present = new int[rows.size()];
    for (int row = 0; row < labels.length; row++) {
      Run.stopIfInterrupted();
      groups[row] = groupOf.applyAsInt(rows.get(row), unseen);
      present[row] = presentOf.applyAsInt(rows.get(row), unseen);
      labels[row] =
          rule.place(reader.features(rows.get(row), row, unseen), groups[row], present[row]);
    }
    return new Placed(
        labels,
        groups,
        present,
        Placed.Way.ONE_BY_ONE,
        weights,
        unseen.warnings(model.front().isBlind()));
  }

  /** What each row costs in the cluster that it was given. */
  public synchronized double[] costs(Instances rows, Placed placed) {
    readFrom(rows);
    Space space = model.space().space();
    double[][] centers = space.embed(model.centersAt(point));
    UnseenLabels unheard = new UnseenLabels();
    Optional<Change> change = model.goal().given().map(GivenClusters::change);
    double[] costs = new double[rows.size()];
    for (int row = 0; row < costs.length; row++) {
      double[] own =
          space.costs(reader.features(rows.get(row), row, unheard), centers, model.goal().cost());
      costs[row] =
          (change.isPresent() ? change.get().costs(placed.present()[row], own) : own)
              [placed.labels()[row]];
    }
    return costs;
  }

  public synchronized boolean isTrainingSet(Instances rows) {
    readFrom(rows);
    UnseenLabels unheard = new UnseenLabels();
    return rows.size() == model.data().size()
        && IntStream.range(0, rows.size())
            .allMatch(
                row ->
                    groupOf.applyAsInt(rows.get(row), unheard) == model.groups().groupOfRow()[row]
                        && presentOf.applyAsInt(rows.get(row), unheard) == presentInTraining(row)
                        && Arrays.equals(
                            reader.features(rows.get(row), row, unheard),
                            model.space().rows().row(row)));
  }

  private void readFrom(Instances header) {
    if (!reader.reads(header)) {
      RowReader fresh = new RowReader(header, model.space(), missing, SOURCE);
      groupOf = fresh.groups(model.groups(), model.data(), !model.front().isBlind());
      presentOf = presentBy(fresh, model);
      reader = fresh;
    }
  }
}
