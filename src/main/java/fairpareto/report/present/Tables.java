package fairpareto.report.present;

import fairpareto.FrontPoint;
import fairpareto.data.prepare.FeatureSpace;
import fairpareto.data.prepare.Reading;
import fairpareto.data.settings.Options;
import fairpareto.data.table.AttributeList;
import fairpareto.data.text.Names;
import fairpareto.engine.plan.Change;
import fairpareto.engine.run.Require;
import fairpareto.model.Comparison;
import fairpareto.model.Fit;
import fairpareto.model.FittedModel;
import fairpareto.model.Placed;
import fairpareto.model.SelectedModel;
import fairpareto.report.explain.Movers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;

/** A model's results as Weka data. */
public final class Tables {
  private static final List<String> MEASURES =
      List.of(
          "point",
          "cost",
          "fairness",
          "cost_ratio",
          "refit_cost",
          "cost_bound",
          "clusters",
          "moved");

  /** Rows as one point placed them, and what follows the names of that point's columns. */
  public record Explained(String suffix, SelectedModel selected, Placed placed) {}

  private Tables() {}

  public static List<String> paretoColumns(FittedModel model) {
    List<String> names = new ArrayList<>(MEASURES);
    for (int cluster = 0; cluster < model.clusters(); cluster++) {
      for (String group : model.groups().labels()) {
        names.add("cluster" + cluster + "_" + group);
      }
    }
    for (int cluster = 0; model.goal().sharesCenters() && cluster < model.clusters(); cluster++) {
      names.add("center" + cluster);
    }
    if (hasCenterSets(model)) {
      names.add("center_set");
    }
    return names;
  }

  private static boolean hasCenterSets(FittedModel model) {
    return model.front().centersMoved() && !model.front().isBlind();
  }

  public static double[] paretoRow(FittedModel model, int index) {
    FrontPoint point = model.point(index);
    int groups = point.pattern().groups();
    return Stream.of(
            DoubleStream.of(
                index,
                point.cost(),
                point.fairness(),
                model.costRatio(index),
                model.refitCosts()[index],
                point.costBound(),
                point.usedClusters(),
                point.moved()),
            IntStream.range(0, model.clusters() * groups)
                .mapToDouble(cell -> point.pattern().weight(cell / groups, cell % groups)),
            point.centers().stream()
                .filter(center -> model.goal().sharesCenters())
                .mapToDouble(center -> center),
            hasCenterSets(model)
                ? DoubleStream.of(model.front().centerSet(index))
                : DoubleStream.empty())
        .flatMapToDouble(part -> part)
        .toArray();
  }

  public static Instances paretoSet(FittedModel model) {
    Instances set =
        new Instances(
            model.data().relationName() + "_pareto",
            new ArrayList<>(paretoColumns(model).stream().map(Attribute::new).toList()),
            model.points().size());
    IntStream.range(0, model.points().size())
        .forEach(point -> set.add(new DenseInstance(1, paretoRow(model, point))));
    return set;
  }

  public static Instances comparison(FittedModel model) {
    Instances table =
        new Instances(
            model.data().relationName() + "_by_k",
            new ArrayList<>(Comparison.COLUMNS.stream().map(Attribute::new).toList()),
            0);
    model.comparison().rows().forEach(row -> table.add(new DenseInstance(1, row.values())));
    return table;
  }

  /** A point's centers, as {@code -centers} reads them. */
  public static Instances centers(FittedModel model, int point) {
    Require.that(
        model.space().columns().length > 0,
        "Without features there are no centers. Add a feature, or drop -centers-out.");
    double[][] centers = model.front().centers(point);
    FeatureSpace space = model.space();
    ArrayList<Attribute> columns = new ArrayList<>();
    double[][] cells = new double[centers.length][0];
    for (int index = 0; index < space.readings().size(); index++) {
      Reading reading = space.readings().get(index);
      int first = space.firstFeature(index);
      columns.addAll(
          reading
              .kind()
              .map(kind -> kind.centerColumns(space.namesOf(reading)))
              .orElse(List.of((Attribute) space.attribute(first).copy())));
      for (int center = 0; center < cells.length; center++) {
        double[] own = Arrays.copyOfRange(centers[center], first, space.firstFeature(index + 1));
        cells[center] =
            ArrayUtils.addAll(
                cells[center], reading.kind().map(kind -> kind.toCenter(own)).orElse(own));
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

  /** Adds the clusters' centers if those may be shared, and the columns of {@code -explain}. */
  public static Instances assignments(Fit fit, Instances rows, Placed placed) {
    FittedModel model = fit.model();
    int[] labels = placed.labels();
    Instances result = appendClusters(rows, "cluster", model, labels);
    if (model.goal().sharesCenters()) {
      List<Integer> centers = model.point(fit.selected().point()).centers();
      result =
          append(
              result,
              "center",
              IntStream.range(0, model.clusters()).mapToObj(center -> "center" + center).toList(),
              Arrays.stream(labels).map(centers::get).toArray());
    }
    return fit.settings().get(Options.EXPLAIN)
        ? explain(result, rows, List.of(new Explained("", fit.selected(), placed)))
        : result;
  }

  /**
   * Adds each row's cluster at point 0, and what the row costs more at each of the points. A repair
   * has the given cluster in its place, and says whether the row leaves it.
   */
  public static Instances explain(Instances table, Instances rows, List<Explained> points) {
    SelectedModel first = points.get(0).selected;
    boolean repair = first.model().goal().repairs();
    int[] before = repair ? points.get(0).placed.present() : first.cheapest().place(rows).labels();
    Instances result = appendClusters(table, "plain_cluster", first.model(), before);
    for (Explained point : points) {
      result =
          append(
              result,
              "extra_cost" + point.suffix,
              Attribute::new,
              Movers.extraCosts(point.selected, rows, point.placed));
      if (repair) {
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
  public static Instances appendClusters(
      Instances rows, String name, FittedModel model, int[] labels) {
    return append(
        rows,
        name,
        IntStream.range(0, model.clusters()).mapToObj(model.goal()::clusterLabel).toList(),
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
