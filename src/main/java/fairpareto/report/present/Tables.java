package fairpareto.report.present;

import fairpareto.data.prepare.FeatureSpace;
import fairpareto.data.prepare.Reading;
import fairpareto.data.rules.Friends;
import fairpareto.data.settings.FileOptions;
import fairpareto.data.table.AttributeList;
import fairpareto.data.text.Names;
import fairpareto.engine.plan.Change;
import fairpareto.engine.run.Require;
import fairpareto.model.Comparison;
import fairpareto.model.Fit;
import fairpareto.model.FrontFit;
import fairpareto.model.FrontModel;
import fairpareto.model.Model;
import fairpareto.model.Placed;
import fairpareto.model.Trips;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;

/** The rows, the centers and the comparison of k, as Weka data. */
public final class Tables {

  /** Rows as one point placed them, and what follows the names of that point's columns. */
  public record Explained(String suffix, Fit fit, Placed placed) {}

  private Tables() {}

  public static Instances comparison(FrontModel model) {
    Instances table =
        new Instances(
            model.data().relationName() + "_by_k",
            new ArrayList<>(Comparison.COLUMNS.stream().map(Attribute::new).toList()),
            0);
    model.comparison().rows().forEach(row -> table.add(new DenseInstance(1, row.values())));
    return table;
  }

  /** The clustering's centers, as {@code -centers} reads them. */
  public static Instances centers(Fit fit) {
    Model model = fit.model();
    Require.that(
        model.space().columns().length > 0,
        "Without features there are no centers. Add a feature, or drop -centers-out.");
    double[][] centers = fit.centers();
    FeatureSpace space = model.space();
    ArrayList<Attribute> columns = new ArrayList<>();
    double[][] cells = new double[centers.length][0];
    if (model.names().areGiven() && Names.find("name", space.names()) < 0) {
      columns.add(new Attribute("name", model.names().all()));
      Arrays.setAll(cells, center -> new double[] {center});
    }
    for (int index = 0; index < space.readings().size(); index++) {
      Reading reading = space.readings().get(index);
      int first = space.firstFeature(index);
      columns.addAll(
          reading
              .kind()
              .map(kind -> kind.centerColumns(space.namesOf(reading)))
              .orElse(List.of((Attribute) space.attribute(first).copy())));
      for (int center = 0; center < cells.length; center++) {
        double[] features =
            Arrays.copyOfRange(centers[center], first, space.firstFeature(index + 1));
        cells[center] =
            ArrayUtils.addAll(
                cells[center],
                reading.kind().map(kind -> kind.toCenter(features)).orElse(features));
      }
    }
    Instances table = new Instances("features", columns, cells.length);
    Arrays.stream(cells).forEach(center -> table.add(new DenseInstance(1, center)));
    return table;
  }

  /** The rows with their clusters at the fit's point. */
  public static Instances assignments(Fit fit, Instances rows) {
    return assignments(fit, rows, fit.place(rows));
  }

  /**
   * Adds the clusters' centers if those may be shared, each row's cost at its site, and the columns
   * of {@code -explain}.
   */
  public static Instances assignments(Fit fit, Instances rows, Placed placed) {
    Model model = fit.model();
    int[] labels = placed.labels();
    Instances result = appendClusters(rows, "cluster", model, labels);
    if (fit.sharedCenters().isPresent()) {
      List<Integer> centers = fit.sharedCenters().get();
      result =
          append(
              result,
              "center",
              IntStream.range(0, model.clusters()).mapToObj(center -> "center" + center).toList(),
              Arrays.stream(labels).map(centers::get).toArray());
    }
    Optional<Friends> friends =
        model
            .training()
            .rules()
            .find(Friends.class)
            .filter(any -> placed.way() == Placed.Way.TRAINED);
    if (friends.isPresent()) {
      result =
          append(
              result,
              "friends_with",
              Attribute::new,
              IntStream.range(0, labels.length)
                  .mapToDouble(row -> friends.get().friendsWith(row, labels))
                  .toArray());
    }
    if (Trips.areKnown(model.training())) {
      result =
          append(
              result,
              "row_cost",
              Attribute::new,
              fit.asFront().orElseThrow().selected().costsOf(rows, labels));
    }
    return fit.settings().get(FileOptions.EXPLAIN)
        ? explain(result, rows, List.of(new Explained("", fit, placed)))
        : result;
  }

  /**
   * Adds each row's cluster without fairness, and what the row costs more at each of the points.
   * Where the user gave the clusters, it also says who leaves theirs. A split has nothing to add.
   */
  public static Instances explain(Instances table, Instances rows, List<Explained> points) {
    Optional<FrontFit> first = points.get(0).fit.asFront();
    if (first.isEmpty()) {
      return table;
    }
    FrontModel model = first.get().model();
    int[] before = model.job().labelsBefore(first.get().selected(), rows, points.get(0).placed);
    Instances result = appendClusters(table, "plain_cluster", model, before);
    for (Explained point : points) {
      result =
          append(
              result,
              "extra_cost" + point.suffix,
              Attribute::new,
              model
                  .job()
                  .extraCosts(point.fit.asFront().orElseThrow().selected(), rows, point.placed));
      if (model.training().given().isPresent()) {
        int[] moved = new int[before.length];
        Arrays.setAll(
            moved,
            row -> before[row] == Change.NEW || before[row] == point.placed.labels()[row] ? 0 : 1);
        result = append(result, "moved" + point.suffix, List.of("no", "yes"), moved);
      }
    }
    return result;
  }

  /** A copy with one more column, of the model's clusters. */
  public static Instances appendClusters(Instances rows, String name, Model model, int[] labels) {
    return append(
        rows,
        name,
        IntStream.range(0, model.clusters()).mapToObj(model.names()::label).toList(),
        labels);
  }

  /** A copy with one more nominal column. A negative value is missing. */
  public static Instances append(Instances rows, String name, List<String> labels, int[] values) {
    return append(
        rows,
        name,
        unique -> new Attribute(unique, labels),
        Arrays.stream(values).mapToDouble(value -> value < 0 ? Double.NaN : value).toArray());
  }

  private static Instances append(
      Instances rows, String name, Function<String, Attribute> attribute, double[] values) {
    Set<String> taken =
        AttributeList.namesOf(rows).stream()
            .map(Names::key)
            .collect(Collectors.toCollection(HashSet::new));
    Instances result = new Instances(rows, 0);
    result.insertAttributeAt(attribute.apply(Names.unique(name, taken)), rows.numAttributes());
    for (int index = 0; index < values.length; index++) {
      Instance row = rows.get(index);
      double[] longer = Arrays.copyOf(row.toDoubleArray(), result.numAttributes());
      longer[longer.length - 1] = values[index];
      result.add(
          row instanceof SparseInstance
              ? new SparseInstance(row.weight(), longer)
              : new DenseInstance(row.weight(), longer));
    }
    return result;
  }
}
