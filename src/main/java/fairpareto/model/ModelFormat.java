package fairpareto.model;

import fairpareto.Cost;
import fairpareto.data.prepare.FeatureSpace;
import fairpareto.data.prepare.GivenClusters;
import fairpareto.data.prepare.Groups;
import fairpareto.data.prepare.Judged;
import fairpareto.data.prepare.Reading;
import fairpareto.data.prepare.Weighting;
import fairpareto.data.settings.Fairness;
import fairpareto.data.settings.OptionValues;
import fairpareto.data.table.MissingValues;
import fairpareto.data.text.Notice;
import fairpareto.engine.alike.Alike;
import fairpareto.engine.plan.Change;
import fairpareto.engine.rows.Pairs;
import fairpareto.engine.structure.Weights;
import fairpareto.objective.ShareBounds;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weka.core.DenseInstance;
import weka.core.DistanceFunction;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;

/**
 * A selected model as named plain data: strings, numbers, arrays of them, and Weka's own header.
 * Released models hold these names, so add to them, and never rename one or change its meaning.
 */
public final class ModelFormat {
  /** Raise this, and migrate older fields on reading, when a field's meaning must change. */
  public static final int FORMAT = 4;

  private final Fields fields;

  private ModelFormat(Map<String, Object> fields) {
    this.fields = new Fields(fields);
  }

  public static void write(SelectedModel selected, Map<String, Object> fields) {
    FittedModel model = selected.model();
    ModelFormat format = new ModelFormat(fields);
    fields.put("rule", selected.rule());
    fields.put("point", selected.point());
    fields.put("missing", model.missing().list());
    NoticeFormat.write(model.notes(), format.fields);
    fields.put("sensitiveColumns", model.groups().columns());
    fields.put("bandCuts", model.groups().cuts());
    fields.put("plainFairness", model.plainFairness());
    SettingsFormat.writeOwnDistance(model.space().distance(), "trainedDistance", fields);
    fields.put("groupLabels", model.groups().labels().toArray(String[]::new));
    fields.put(
        "groupKeys",
        model.groups().parts().stream()
            .map(key -> key.toArray(String[]::new))
            .toArray(String[][]::new));
    fields.put(
        "unjudgedKeys",
        model.groups().unjudged().stream()
            .map(key -> key.toArray(String[]::new))
            .toArray(String[][]::new));
    fields.put("groupOfRow", model.groups().groupOfRow());
    fields.put("featureColumns", model.space().columns());
    if (model.space().readings().stream()
        .anyMatch(own -> own.kind().isPresent() || own.weight() != 1)) {
      fields.put(
          "readings",
          model.space().readings().stream()
              .map(own -> own.saved().toArray(String[]::new))
              .toArray(String[][]::new));
    }
    fields.put("fills", model.space().fills());
    fields.put("distance", OptionValues.format(model.space().distance()));
    fields.put("firstFormatFeatures", model.space().isFirstFormat());

    fields.put("centersSource", model.centersSource());
    fields.put("refitCosts", model.refitCosts());
    fields.put("standardised", model.space().isStandardised());
    if (model.space().weighting().isUsed()) {
      fields.put("weightColumn", model.space().weighting().column());
      fields.put("weightUnit", model.weights().unit());
      fields.put("relativeWeights", model.weights().allRelative());
    }
    fields.put("comparisonRule", model.comparison().rule());
    fields.put(
        "comparison",
        model.comparison().rows().stream().map(Comparison.Row::values).toArray(double[][]::new));
    format.writeData(model.data());
    format.writeGoal(model.goal());
    FrontFormat.write(model.front(), format.fields);
  }

  /** Null if the fields hold no model. */
  public static @Nullable SelectedModel read(int format, Map<String, Object> fields) {
    if (!fields.containsKey("point")) {
      return null;
    }
    ModelFormat reader = new ModelFormat(fields);
    if (format == 1) {
      reader.fields.put("firstFormatFeatures", true);
      reader.fields.put(
          "bandCuts", new double[reader.get("sensitiveColumns", int[].class).length][0]);
      reader.fields.put("plainFairness", Double.NaN);
      reader.fields.put("separately", false);
      FrontFormat.migrateFirstFormat(reader.fields);
    }
    if (format < 3) {
      reader.fields.put("missing", "");
      reader.fields.put("standardised", false);
      reader.fields.put("comparisonRule", "");
      reader.fields.put("comparison", new double[0][]);
      FrontFormat.migrateSecondFormat(reader.fields);
    }
    if (format < 4) {
      reader.fields.put("alike", Alike.NONE.name());
      reader.fields.put("together", new int[0][]);
      reader.fields.put("apart", new int[0][]);
    }
    return format == 1 ? warnOfSparseRows(reader.read()) : reader.read();
  }

  private static SelectedModel warnOfSparseRows(SelectedModel selected) {
    FittedModel model = selected.model();
    if (model.data().stream().noneMatch(SparseInstance.class::isInstance)) {
      return selected;
    }
    Notice warning =
        Notice.warning(
            "An earlier version trained this model on sparse rows, and could leave their last"
                + " features out of the distance. Train it again.");
    return new SelectedModel(model.noting(warning), selected.rule(), selected.point());
  }

  private SelectedModel read() {
    Instances data = readData();
    MissingValues missing = new MissingValues(get("missing", String.class));
    Groups groups =
        new Groups(
            get("sensitiveColumns", int[].class),
            get("bandCuts", double[][].class),
            List.of(get("groupLabels", String[].class)),
            Arrays.stream(get("groupKeys", String[][].class)).map(List::of).toList(),
            fields.find("unjudgedKeys", String[][].class).stream()
                .flatMap(Arrays::stream)
                .map(List::of)
                .toList(),
            get("groupOfRow", int[].class));
    Weighting weighting =
        fields
            .find("weightColumn", String.class)
            .map(
                column ->
                    new Weighting(
                        Weights.restore(
                            get("weightUnit", Double.class),
                            get("relativeWeights", double[].class)),
                        column))
            .orElse(Weighting.NONE);
    FeatureSpace space =
        new FeatureSpace(
            missing.mask(data),
            weighting,
            readReadings(),
            get("fills", double[].class),
            SettingsFormat.readOwnDistance("trainedDistance", fields.values())
                .orElseGet(
                    () ->
                        OptionValues.scheme(
                            "The model's distance",
                            get("distance", String.class),
                            DistanceFunction.class,
                            "weka.core.EuclideanDistance")),
            get("standardised", Boolean.class),
            get("firstFormatFeatures", Boolean.class));
    Goal goal =
        readGoal(
            Judged.of(groups, weighting.weights(), data, get("separately", Boolean.class)),
            weighting.weights().areGiven());
    FittedModel model =
        new FittedModel(
            data,
            missing,
            groups,
            space,
            get("centersSource", String.class),
            goal,
            FrontFormat.read(fields, groups, space.space(), goal),
            get("refitCosts", double[].class),
            get("plainFairness", Double.class),
            NoticeFormat.read(fields),
            new Comparison(
                get("comparisonRule", String.class),
                Arrays.stream(get("comparison", double[][].class))
                    .map(Comparison.Row::of)
                    .toList()));
    return new SelectedModel(model, get("rule", String.class), get("point", Integer.class));
  }

  private List<Reading> readReadings() {
    int[] columns = get("featureColumns", int[].class);
    return fields
        .find("readings", String[][].class)
        .map(saved -> Reading.restore(columns, saved))
        .orElseGet(() -> Reading.asTheyStand(columns));
  }

  private void writeData(Instances data) {
    fields.put("header", new Instances(data, 0));
    fields.put(
        "rowValues",
        data.stream()
            .map(row -> IntStream.range(0, row.numValues()).mapToDouble(row::valueSparse).toArray())
            .toArray(double[][]::new));
    int[][] indices = new int[data.size()][];
    for (int row = 0; row < indices.length; row++) {
      if (data.get(row) instanceof SparseInstance sparse) {
        indices[row] = IntStream.range(0, sparse.numValues()).map(sparse::index).toArray();
      }
    }
    fields.put("sparseIndices", indices);
    if (data.stream().anyMatch(row -> row.weight() != 1)) {
      fields.put("weights", data.stream().mapToDouble(Instance::weight).toArray());
    }
  }

  private Instances readData() {
    double[][] values = get("rowValues", double[][].class);
    int[][] indices = get("sparseIndices", int[][].class);
    Instances data = new Instances(get("header", Instances.class), values.length);
    for (int row = 0; row < values.length; row++) {
      data.add(
          indices[row] == null
              ? new DenseInstance(1, values[row])
              : new SparseInstance(1, values[row], indices[row], data.numAttributes()));
    }
    fields
        .find("weights", double[].class)
        .ifPresent(
            weights ->
                IntStream.range(0, weights.length)
                    .forEach(row -> data.get(row).setWeight(weights[row])));
    return data;
  }

  private void writeGoal(Goal goal) {
    fields.put("cost", goal.costName());
    fields.put("fairness", goal.fairness().optionValue());
    fields.put("objectiveName", goal.objectiveName());
    fields.put("higherIsFairer", goal.higherIsFairer());
    fields.put(
        "lowerShares",
        IntStream.range(0, goal.bounds().groups()).mapToDouble(goal.bounds()::lower).toArray());
    fields.put(
        "upperShares",
        IntStream.range(0, goal.bounds().groups()).mapToDouble(goal.bounds()::upper).toArray());
    fields.put("separately", goal.judged().separately());
    fields.put("sharesCenters", goal.sharesCenters());
    fields.put("alike", goal.alike().name());
    fields.put("together", goal.pairs().together());
    fields.put("apart", goal.pairs().apart());
    goal.given()
        .ifPresent(
            given -> {
              fields.put("givenColumn", given.column());
              fields.put("givenNames", given.names().toArray(String[]::new));
              fields.put("givenLabels", given.labels());
              fields.put("change", given.change().name());
            });
  }

  private Goal readGoal(Judged judged, boolean weighted) {
    return new Goal(
        Cost.valueOf(get("cost", String.class).toUpperCase(Locale.ROOT)),
        Fairness.named(get("fairness", String.class)),
        get("objectiveName", String.class),
        get("higherIsFairer", Boolean.class),
        judged,
        new ShareBounds(get("lowerShares", double[].class), get("upperShares", double[].class)),
        get("sharesCenters", Boolean.class),
        weighted,
        fields
            .find("givenColumn", String.class)
            .map(
                column ->
                    new GivenClusters(
                        column,
                        List.of(get("givenNames", String[].class)),
                        get("givenLabels", int[].class),
                        Change.valueOf(get("change", String.class)))),
        Alike.valueOf(get("alike", String.class)),
        new Pairs(
            get("groupOfRow", int[].class).length,
            get("together", int[][].class),
            get("apart", int[][].class)));
  }

  private <T> T get(String name, Class<T> type) {
    return fields.get(name, type);
  }
}
