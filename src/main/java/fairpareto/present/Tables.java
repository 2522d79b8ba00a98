package fairpareto.present;

import fairpareto.FrontPoint;
import fairpareto.model.FittedModel;
import fairpareto.model.SelectedModel;
import fairpareto.table.AttributeList;
import fairpareto.text.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    if (model.front().centersMoved()) {
      names.add("center_set");
    }
    return names;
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
                .mapToDouble(cell -> point.pattern().count(cell / groups, cell % groups)),
            point.centers().stream()
                .filter(center -> model.goal().sharesCenters())
                .mapToDouble(center -> center),
            model.front().centersMoved() ? DoubleStream.of(model.front().centerSet(index)) : DoubleStream.empty())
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

  /** A point's centers, as {@code -centers} reads them. */
  public static Instances centers(FittedModel model, int point) {
    double[][] centers = model.front().centers(point);
    return model.space().toInstances(centers.length, center -> centers[center]);
  }

  /** The rows with their clusters, and the clusters' centers if those may be shared. */
  public static Instances assignments(SelectedModel selected, Instances rows) {
    FittedModel model = selected.model();
    int[] labels = selected.labels(rows);
    Instances result = append(rows, "cluster", "cluster", model.clusters(), labels);
    List<Integer> centers = model.point(selected.point()).centers();
    return !model.goal().sharesCenters()
        ? result
        : append(
            result,
            "center",
            "center",
            model.clusters(),
            Arrays.stream(labels).map(centers::get).toArray());
  }

  /** A copy with one more nominal column, whose labels are the prefix and a number from 0. */
  public static Instances append(
      Instances rows, String name, String prefix, int labels, int[] values) {
    Set<String> taken =
        AttributeList.namesOf(rows).stream()
            .map(Names::key)
            .collect(Collectors.toCollection(HashSet::new));
    Instances result = new Instances(rows, 0);
    result.insertAttributeAt(
        new Attribute(
            Names.unique(name, taken),
            IntStream.range(0, labels).mapToObj(label -> prefix + label).toList()),
        rows.numAttributes());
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
