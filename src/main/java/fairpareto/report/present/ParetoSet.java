package fairpareto.report.present;

import fairpareto.FrontPoint;
import fairpareto.Pattern;
import fairpareto.data.settings.ColumnOptions;
import fairpareto.model.Fit;
import fairpareto.model.FrontModel;
import fairpareto.model.Model;
import fairpareto.model.SplitModel;
import fairpareto.report.explain.OutcomeColumn;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;

/**
 * A result's Pareto set as Weka data: one row for each point. A split has one row, with no bound.
 */
public final class ParetoSet {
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

  private ParetoSet() {}

  public static Instances of(Fit fit) {
    return fit.match(front -> of(front.model()), split -> of(split.model()));
  }

  private static Instances of(FrontModel model) {
    return table(
        model,
        columns(model),
        IntStream.range(0, model.points().size()).mapToObj(point -> row(model, point)));
  }

  private static Instances of(SplitModel model) {
    double[] measures = {
      0,
      model.cost(),
      model.fairness(),
      1,
      Double.NaN,
      0,
      (double) Arrays.stream(model.labels()).distinct().count(),
      SplitModel.movers(model.training(), model.labels()).length
    };
    return table(
        model,
        sharedColumns(model),
        Stream.of(ArrayUtils.addAll(measures, cells(model.patternOf(model.labels())).toArray())));
  }

  private static Instances table(Model model, List<String> columns, Stream<double[]> rows) {
    Instances set =
        new Instances(
            model.data().relationName() + "_pareto",
            new ArrayList<>(columns.stream().map(Attribute::new).toList()),
            0);
    rows.forEach(row -> set.add(new DenseInstance(1, row)));
    return set;
  }

  private static List<String> sharedColumns(Model model) {
    List<String> names = new ArrayList<>(MEASURES);
    for (int cluster = 0; cluster < model.clusters(); cluster++) {
      for (String group : model.groups().labels()) {
        names.add("cluster" + cluster + "_" + group);
      }
    }
    return names;
  }

  public static List<String> columns(FrontModel model) {
    List<String> names = sharedColumns(model);
    for (int cluster = 0; model.goal().sharesCenters() && cluster < model.clusters(); cluster++) {
      names.add("center" + cluster);
    }
    names.addAll(model.job().extraColumns(model).keySet());
    Arrays.stream(model.training().roles().of(ColumnOptions.OUTCOME))
        .mapToObj(model.data()::attribute)
        .filter(column -> !column.isRelationValued())
        .forEach(column -> names.add("explained_" + column.name()));
    return names;
  }

  public static double[] row(FrontModel model, int index) {
    FrontPoint point = model.point(index);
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
            cells(point.pattern()),
            point.centers().stream()
                .filter(center -> model.goal().sharesCenters())
                .mapToDouble(center -> center),
            model.job().extraColumns(model).values().stream()
                .mapToDouble(column -> column.applyAsDouble(index)),
            OutcomeColumn.of(model).stream()
                .mapToDouble(
                    outcome -> outcome.explained(model.front().labels(index), model.clusters())))
        .flatMapToDouble(part -> part)
        .toArray();
  }

  private static DoubleStream cells(Pattern pattern) {
    int groups = pattern.groups();
    return IntStream.range(0, pattern.clusters() * groups)
        .mapToDouble(cell -> pattern.weight(cell / groups, cell % groups));
  }
}
