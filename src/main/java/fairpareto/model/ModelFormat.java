package fairpareto.model;

import fairpareto.Cost;
import fairpareto.FrontPoint;
import fairpareto.objective.ShareBounds;
import fairpareto.prepare.FeatureSpace;
import fairpareto.prepare.Groups;
import fairpareto.settings.Fairness;
import fairpareto.settings.OptionValues;
import fairpareto.solve.assign.Counts;
import fairpareto.solve.assign.MoveLog;
import fairpareto.solve.front.StoredFront;
import fairpareto.text.Notice;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weka.core.DenseInstance;
import weka.core.DistanceFunction;
import weka.core.Instances;
import weka.core.SparseInstance;

/**
 * A selected model as named plain data: strings, numbers, arrays of them, and Weka's own header.
 * Released models hold these names, so add to them, and never rename one or change its meaning.
 */
public final class ModelFormat {
  private final Map<String, Object> fields;

  private ModelFormat(Map<String, Object> fields) {
    this.fields = fields;
  }

  public static void write(SelectedModel selected, Map<String, Object> fields) {
    FittedModel model = selected.model();
    ModelFormat format = new ModelFormat(fields);
    fields.put("rule", selected.rule());
    fields.put("point", selected.point());
    fields.put("notes", model.notes().stream().map(Notice::toString).toArray(String[]::new));
    fields.put("sensitiveColumns", model.groups().columns());
    fields.put("groupLabels", model.groups().labels().toArray(String[]::new));
    fields.put(
        "groupKeys",
        model.groups().keys().stream()
            .map(key -> key.toArray(String[]::new))
            .toArray(String[][]::new));
    fields.put("groupOfRow", model.groups().groupOfRow());
    fields.put("featureColumns", model.space().columns());
    fields.put("fills", model.space().fills());
    fields.put("distance", OptionValues.format(model.space().distance()));
    fields.put("firstFormatFeatures", model.space().isFirstFormat());
    fields.put("centers", model.centers());
    fields.put("centersSource", model.centersSource());
    fields.put("refitCosts", model.refitCosts());
    format.writeData(model.data());
    format.writeGoal(model.goal());
    format.writeFront(model.front());
  }

  /** Null if the fields hold no model. */
  public static @Nullable SelectedModel read(Map<String, Object> fields) {
    return fields.containsKey("point") ? new ModelFormat(fields).read() : null;
  }

  private SelectedModel read() {
    Instances data = readData();
    Groups groups =
        new Groups(
            get("sensitiveColumns", int[].class),
            List.of(get("groupLabels", String[].class)),
            Arrays.stream(get("groupKeys", String[][].class)).map(List::of).toList(),
            get("groupOfRow", int[].class));
    FeatureSpace space =
        new FeatureSpace(
            data,
            get("featureColumns", int[].class),
            get("fills", double[].class),
            OptionValues.scheme(
                "The model's distance",
                get("distance", String.class),
                DistanceFunction.class,
                "weka.core.EuclideanDistance"),
            !Boolean.FALSE.equals(fields.get("firstFormatFeatures")));
    FittedModel model =
        new FittedModel(
            data,
            groups,
            space,
            get("centers", double[][].class),
            get("centersSource", String.class),
            readGoal(),
            readFront(groups.sizes()),
            get("refitCosts", double[].class),
            Arrays.stream(get("notes", String[].class)).map(Notice::parse).toList());
    return new SelectedModel(model, get("rule", String.class), get("point", Integer.class));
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
    fields.put("sharesCenters", goal.sharesCenters());
  }

  private Goal readGoal() {
    return new Goal(
        Cost.valueOf(get("cost", String.class).toUpperCase(Locale.ROOT)),
        Fairness.named(get("fairness", String.class)),
        get("objectiveName", String.class),
        get("higherIsFairer", Boolean.class),
        new ShareBounds(get("lowerShares", double[].class), get("upperShares", double[].class)),
        get("sharesCenters", Boolean.class));
  }

  private void writeFront(StoredFront front) {
    List<FrontPoint> points = front.points();
    fields.put("exact", front.exact());
    fields.put("pointsFound", front.pointsFound());
    fields.put("costs", points.stream().mapToDouble(FrontPoint::cost).toArray());
    fields.put("fairnessValues", points.stream().mapToDouble(FrontPoint::fairness).toArray());
    fields.put("costBounds", points.stream().mapToDouble(FrontPoint::costBound).toArray());
    fields.put(
        "countsByGroupThenCluster",
        points.stream()
            .map(FrontPoint::pattern)
            .map(
                pattern ->
                    IntStream.range(0, pattern.groups() * pattern.clusters())
                        .map(
                            cell ->
                                pattern.count(cell % pattern.clusters(), cell / pattern.clusters()))
                        .toArray())
            .toArray(int[][]::new));
    fields.put(
        "centerOfCluster",
        points.stream()
            .map(point -> point.centers().stream().mapToInt(center -> center).toArray())
            .toArray(int[][]::new));
    fields.put("usedClusters", points.stream().mapToInt(FrontPoint::usedClusters).toArray());
    fields.put("moved", points.stream().mapToInt(FrontPoint::moved).toArray());
    fields.put("firstLabels", front.moves().firstLabels());
    fields.put("moveEnds", front.moves().ends());
    fields.put("moveRows", front.moves().rows());
    fields.put("moveClusters", front.moves().clusters());
  }

  private StoredFront readFront(int[] groupSizes) {
    double[] costs = get("costs", double[].class);
    List<FrontPoint> points =
        IntStream.range(0, costs.length)
            .mapToObj(
                point ->
                    new FrontPoint(
                        costs[point],
                        get("fairnessValues", double[].class)[point],
                        get("costBounds", double[].class)[point],
                        Counts.of(
                            get("countsByGroupThenCluster", int[][].class)[point], groupSizes),
                        Arrays.stream(get("centerOfCluster", int[][].class)[point])
                            .boxed()
                            .toList(),
                        get("usedClusters", int[].class)[point],
                        get("moved", int[].class)[point]))
            .toList();
    return new StoredFront(
        points,
        get("exact", Boolean.class),
        get("pointsFound", Integer.class),
        new MoveLog(
            get("firstLabels", int[].class),
            get("moveEnds", int[].class),
            get("moveRows", int[].class),
            get("moveClusters", int[].class)));
  }

  private <T> T get(String name, Class<T> type) {
    return type.cast(Objects.requireNonNull(fields.get(name), name));
  }
}
