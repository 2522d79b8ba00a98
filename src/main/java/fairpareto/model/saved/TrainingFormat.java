package fairpareto.model.saved;

import fairpareto.data.prepare.ColumnRoles;
import fairpareto.data.prepare.FeatureSpace;
import fairpareto.data.prepare.GivenClusters;
import fairpareto.data.prepare.Groups;
import fairpareto.data.prepare.Reading;
import fairpareto.data.prepare.Weighting;
import fairpareto.data.rules.RowRules;
import fairpareto.data.settings.JobOptions;
import fairpareto.data.settings.OptionValues;
import fairpareto.data.settings.Settings;
import fairpareto.data.sites.RowCosting;
import fairpareto.data.sites.Sites;
import fairpareto.data.text.SavedFields;
import fairpareto.engine.structure.Weights;
import fairpareto.model.KnownClusters;
import fairpareto.model.TrainingData;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import weka.core.DenseInstance;
import weka.core.DistanceFunction;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;

/** The training rows, their settings and what was read from them, as fields. */
final class TrainingFormat {
  private TrainingFormat() {}

  static void write(TrainingData training, SavedFields fields) {
    SettingsFormat.TRAINED.write(
        training.settings(), training.settings().write().toArray(String[]::new), fields);
    writeRows(training.data(), fields);
    writeGroups(training.groups(), fields);
    writeSpace(training.space(), fields);
    training
        .given()
        .ifPresent(
            given -> {
              fields.put("givenColumn", given.column());
              fields.put("givenNames", given.names().toArray(String[]::new));
              fields.put("givenLabels", given.labels());
            });
    fields.put("knownNames", training.known().names().toArray(String[]::new));
    training.known().sites().ifPresent(sites -> sites.save(fields));
    training.rules().save(fields);
    NoticeFormat.write(training.notes(), fields);
  }

  static TrainingData read(SavedFields fields, int clusters) {
    Settings settings = SettingsFormat.TRAINED.read(SettingsFormat.TRAINED.words(fields), fields);
    Instances data = readRows(fields);
    Instances masked = settings.missing().mask(data);
    ColumnRoles roles = ColumnRoles.asTyped(settings, data);
    Optional<GivenClusters> given =
        fields
            .find("givenColumn", String.class)
            .map(
                column ->
                    new GivenClusters(
                        column,
                        List.of(fields.get("givenNames", String[].class)),
                        fields.get("givenLabels", int[].class),
                        settings.get(JobOptions.CHANGE)));
    KnownClusters known =
        new KnownClusters(
            fields
                .find("knownNames", String[].class)
                .map(List::of)
                .or(() -> given.map(GivenClusters::names))
                .orElse(List.of()),
            new double[0][],
            Sites.restore(fields),
            given);
    FeatureSpace space = readSpace(masked, fields);
    return new TrainingData(
        data,
        settings,
        roles,
        readGroups(fields),
        space,
        known,
        RowCosting.read(data, roles, settings, known.labels(clusters), space.space()),
        RowRules.restore(masked, roles, fields),
        NoticeFormat.read(fields));
  }

  private static void writeRows(Instances data, SavedFields fields) {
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
    if (Weighting.areOffered(data, -1)) {
      fields.put("weights", data.stream().mapToDouble(Instance::weight).toArray());
    }
  }

  private static Instances readRows(SavedFields fields) {
    double[][] values = fields.get("rowValues", double[][].class);
    int[][] indices = fields.get("sparseIndices", int[][].class);
    Instances data = new Instances(fields.get("header", Instances.class), values.length);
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

  private static void writeGroups(Groups groups, SavedFields fields) {
    fields.put("sensitiveColumns", groups.columns());
    fields.put("bandCuts", groups.cuts());
    fields.put("groupLabels", groups.labels().toArray(String[]::new));
    fields.put("groupKeys", toArrays(groups.parts()));
    fields.put("unjudgedKeys", toArrays(groups.unjudged()));
    fields.put("groupOfRow", groups.groupOfRow());
  }

  private static Groups readGroups(SavedFields fields) {
    return new Groups(
        fields.get("sensitiveColumns", int[].class),
        fields.get("bandCuts", double[][].class),
        List.of(fields.get("groupLabels", String[].class)),
        toLists(fields.get("groupKeys", String[][].class)),
        toLists(fields.find("unjudgedKeys", String[][].class).orElse(new String[0][])),
        fields.get("groupOfRow", int[].class));
  }

  private static String[][] toArrays(List<List<String>> lists) {
    return lists.stream().map(list -> list.toArray(String[]::new)).toArray(String[][]::new);
  }

  private static List<List<String>> toLists(String[][] arrays) {
    return Arrays.stream(arrays).map(List::of).toList();
  }

  private static void writeSpace(FeatureSpace space, SavedFields fields) {
    fields.put("featureColumns", space.columns());
    fields.put("readings", toArrays(space.readings().stream().map(Reading::saved).toList()));
    fields.put("fills", space.fills());
    fields.put("distance", OptionValues.format(space.distance()));
    SettingsFormat.writeOwnDistance(space.distance(), "trainedDistance", fields);
    fields.put("firstFormatFeatures", space.isFirstFormat());
    fields.put("standardised", space.isStandardised());
    if (space.weighting().isUsed()) {
      fields.put("weightColumn", space.weighting().column());
      fields.put("weightUnit", space.weighting().weights().unit());
      fields.put("relativeWeights", space.weighting().weights().allRelative());
    }
  }

  private static FeatureSpace readSpace(Instances masked, SavedFields fields) {
    int[] columns = fields.get("featureColumns", int[].class);
    Weighting weighting =
        fields
            .find("weightColumn", String.class)
            .map(
                column ->
                    new Weighting(
                        Weights.restore(
                            fields.get("weightUnit", Double.class),
                            fields.get("relativeWeights", double[].class)),
                        column))
            .orElse(Weighting.NONE);
    DistanceFunction distance =
        SettingsFormat.readOwnDistance("trainedDistance", fields)
            .orElseGet(
                () ->
                    OptionValues.scheme(
                        "The model's distance",
                        fields.get("distance", String.class),
                        DistanceFunction.class,
                        "weka.core.EuclideanDistance"));
    return new FeatureSpace(
        masked,
        weighting,
        fields
            .find("readings", String[][].class)
            .map(saved -> Reading.restore(columns, saved))
            .orElseGet(() -> Reading.asTheyStand(columns)),
        fields.get("fills", double[].class),
        distance,
        fields.get("standardised", Boolean.class),
        fields.get("firstFormatFeatures", Boolean.class));
  }
}
