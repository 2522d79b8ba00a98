package fairpareto.report.present;

import fairpareto.FairParetoException;
import fairpareto.data.prepare.FeatureSpace;
import fairpareto.data.prepare.Reading;
import fairpareto.data.table.TableWriter;
import fairpareto.data.table.WholeFile;
import fairpareto.engine.centers.LinearRule;
import fairpareto.engine.run.Require;
import fairpareto.model.Fit;
import fairpareto.model.FrontFit;
import fairpareto.model.FrontModel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;

/**
 * A blind point's rule as a table, in the data's own units, with a row for each non-empty cluster.
 */
public final class RuleTable {
  private static final String NO_RULE =
      "This model has no rule, as it reads the group. Train it with -blind.";

  private RuleTable() {}

  private static FrontFit frontOf(Fit fit) {
    return fit.asFront().orElseThrow(() -> new FairParetoException(NO_RULE));
  }

  static LinearRule ruleAt(FrontModel model, int point) {
    Require.that(!model.front().rules().isEmpty(), NO_RULE);
    return model.front().rules().get(model.front().centerSet(point));
  }

  /** As a table, or as a query. */
  public static void write(Fit fit, Path file, String extension) {
    if (extension.equals("sql")) {
      byte[] query =
          RuleQuery.of(frontOf(fit).model(), fit.point()).getBytes(StandardCharsets.UTF_8);
      WholeFile.write(file, output -> output.write(query));
    } else {
      TableWriter.write(of(fit), file, extension);
    }
  }

  public static Instances of(Fit fit) {
    FrontModel model = frontOf(fit).model();
    LinearRule rule = ruleAt(model, fit.point());
    Map<String, ToDoubleFunction<double[]>> columns =
        columns(model.space(), LinearRule.starts(rule.labelCounts()));
    ArrayList<Attribute> attributes =
        new ArrayList<>(
            List.of(
                new Attribute(
                    "cluster",
                    IntStream.range(0, model.clusters())
                        .mapToObj(cluster -> "cluster" + cluster)
                        .toList())));
    columns.keySet().forEach(name -> attributes.add(new Attribute(name)));
    Instances table =
        new Instances(model.data().relationName() + "_rule", attributes, model.clusters());
    IntStream.range(0, model.clusters())
        .filter(rule::isOpen)
        .forEach(
            cluster ->
                table.add(
                    new DenseInstance(
                        1,
                        DoubleStream.concat(
                                DoubleStream.of(cluster),
                                columns.values().stream()
                                    .mapToDouble(
                                        column ->
                                            column.applyAsDouble(rule.weights()[cluster]) + 0.0))
                            .toArray())));
    return table;
  }

  /** From each column's name to how it is read from a cluster's weights. */
  private static Map<String, ToDoubleFunction<double[]>> columns(FeatureSpace space, int[] starts) {
    Map<String, ToDoubleFunction<double[]>> columns = new LinkedHashMap<>();
    BiConsumer<String, ToDoubleFunction<double[]>> add =
        (name, value) -> {
          String free = name;
          for (int number = 2; columns.containsKey(free) || free.equals("cluster"); number++) {
            free = name + "_" + number;
          }
          columns.put(free, value);
        };
    add.accept("constant", weights -> weights[0]);
    List<Reading> readings = space.readings();
    for (int index = 0; index < readings.size(); index++) {
      int feature = space.firstFeature(index);
      Attribute attribute = space.attribute(feature);
      List<String> names = space.namesOf(readings.get(index));
      int start = starts[feature];
      if (!attribute.isNominal()) {
        readings
            .get(index)
            .kind()
            .map(kind -> kind.terms(names))
            .orElse(Map.of(attribute.name(), new double[] {1}))
            .forEach(
                (name, amounts) -> add.accept(name, weights -> product(weights, start, amounts)));
      }
      for (int label = 0; label < attribute.numValues(); label++) {
        int counted = space.knownOrFill(feature, label);
        add.accept(
            attribute.name() + "=" + attribute.value(label), weights -> weights[start + counted]);
      }
    }
    for (int index = 0; index < readings.size(); index++) {
      int feature = space.firstFeature(index);
      int start = starts[feature];
      double[] blank = ofBlank(space, index);
      add.accept(
          space.namesOf(readings.get(index)).get(0) + "=?",
          space.attribute(feature).isNominal()
              ? weights -> weights[start + (int) blank[0]]
              : weights -> product(weights, start, blank));
    }
    return columns;
  }

  /** The features of a reading whose cell is blank. */
  private static double[] ofBlank(FeatureSpace space, int reading) {
    double[] fills =
        Arrays.copyOfRange(
            space.fills(), space.firstFeature(reading), space.firstFeature(reading + 1));
    double[] parsed =
        space.readings().get(reading).kind().map(kind -> kind.ofBlank(fills.length)).orElse(fills);
    return Double.isNaN(parsed[0]) ? fills : parsed;
  }

  private static double product(double[] weights, int start, double[] amounts) {
    return IntStream.range(0, amounts.length)
        .mapToDouble(at -> weights[start + at] * amounts[at])
        .reduce(Double::sum)
        .orElseThrow();
  }
}
