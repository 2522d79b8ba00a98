package fairpareto.report.explain;

import fairpareto.data.prepare.LabelledValues;
import fairpareto.data.settings.ColumnOptions;
import fairpareto.data.table.AttributeList;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.engine.structure.Weights;
import fairpareto.model.Model;
import fairpareto.model.audit.ClusterNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.lang3.math.NumberUtils;
import weka.core.Instances;

/**
 * A column of {@code -outcome}: what the clusters are good for, in the user's terms.
 *
 * @param labels none for a column of numbers
 * @param values each row's number or the index of its label; NaN for a blank
 */
public record OutcomeColumn(String name, List<String> labels, double[] values, Weights weights) {
  /** Of more labels or clusters than these, a sentence gives only the first. */
  private static final int LABELS_SHOWN = 3;

  private static final int CLUSTERS_SHOWN = 12;

  /** For the training rows. */
  public static List<OutcomeColumn> of(Model model) {
    return model.settings().isGiven(ColumnOptions.OUTCOME)
        ? of(model, model.training().masked(), model.weights())
        : List.of();
  }

  /** For any rows. An outcome that they lack is left out. */
  public static List<OutcomeColumn> of(Model model, Instances rows, Weights weights) {
    List<OutcomeColumn> outcomes = new ArrayList<>();
    for (int trained : model.training().roles().of(ColumnOptions.OUTCOME)) {
      String name = model.data().attribute(trained).name();
      int column = Names.find(name, AttributeList.namesOf(rows));
      if (column >= 0 && rows.attribute(column).isNumeric()) {
        outcomes.add(
            new OutcomeColumn(name, List.of(), rows.attributeToDoubleArray(column), weights));
      } else if (column >= 0 && !rows.attribute(column).isRelationValued()) {
        LabelledValues found = LabelledValues.of(rows, column, "label", new ArrayList<>());
        outcomes.add(
            new OutcomeColumn(
                name,
                found.labels(),
                Arrays.stream(found.labelOfRow())
                    .mapToDouble(label -> label < 0 ? Double.NaN : label)
                    .toArray(),
                weights));
      }
    }
    return outcomes;
  }

  /**
   * By cluster: the sum for each label, or that of the numbers, and last the weight that has a
   * value. Numbers are taken about this origin.
   */
  private double[][] sums(int[] clusterOfRow, int clusters, double origin) {
    double[][] sums = new double[clusters][Math.max(1, labels.size()) + 1];
    for (int row = 0; row < values.length; row++) {
      if (!Double.isNaN(values[row]) && clusterOfRow[row] >= 0) {
        double[] ofCluster = sums[clusterOfRow[row]];
        double weight = weights.relative(row);
        ofCluster[labels.isEmpty() ? 0 : (int) values[row]] +=
            weight * (labels.isEmpty() ? values[row] - origin : 1);
        ofCluster[ofCluster.length - 1] += weight;
      }
    }
    return sums;
  }

  /**
   * The part of the column's variance that lies between the clusters, for labels summed over their
   * indicators. NaN if it has none.
   */
  public double explained(int[] clusterOfRow, int clusters) {
    double[] all = sums(new int[values.length], 1, 0)[0];
    int last = all.length - 1;
    double mean = all[0] / all[last];
    double total =
        labels.isEmpty()
            ? IntStream.range(0, values.length)
                .filter(row -> !Double.isNaN(values[row]))
                .mapToDouble(
                    row -> weights.relative(row) * (values[row] - mean) * (values[row] - mean))
                .sum()
            : Arrays.stream(all, 0, last).map(count -> count * (1 - count / all[last])).sum();
    double between = 0;
    for (double[] ofCluster : sums(clusterOfRow, clusters, mean)) {
      for (int part = 0; part < last && ofCluster[last] > 0; part++) {
        double offset =
            ofCluster[part] / ofCluster[last] - (labels.isEmpty() ? 0 : all[part] / all[last]);
        between += ofCluster[last] * offset * offset;
      }
    }
    return total > 0 ? between / total : Double.NaN;
  }

  /**
   * Says how much the clusters explain, and each one's mean or rates, before and after.
   *
   * @param leastRows a figure of fewer rows is hidden, and so is the one before if fewer rows than
   *     this differ. Either would give a person's value away.
   */
  public String inWords(ClusterNames names, int[] before, int[] after, int leastRows) {
    int clusters = names.count();
    int[] sizes = new int[clusters];
    int[] differing = new int[clusters];
    for (int row = 0; row < values.length; row++) {
      if (!Double.isNaN(values[row])) {
        sizes[after[row]]++;
        if (before[row] != after[row]) {
          differing[after[row]]++;
          differing[before[row] < 0 ? after[row] : before[row]] += before[row] < 0 ? 0 : 1;
        }
      }
    }
    double[][] was = sums(before, clusters, 0);
    double[][] is = sums(after, clusters, 0);
    boolean rate =
        !labels.isEmpty()
            || Arrays.stream(values)
                .allMatch(value -> value == 0 || value == 1 || Double.isNaN(value));
    BiFunction<double[], Integer, String> figure =
        (sums, part) ->
            sums[sums.length - 1] == 0
                ? "-"
                : rate
                    ? Numbers.share(sums[part] / sums[sums.length - 1])
                    : Numbers.brief(sums[part] / sums[sums.length - 1], 3);
    StringBuilder text =
        new StringBuilder(
            Names.quote(name)
                + ": the clusters explain "
                + part(explained(after, clusters))
                + " of it"
                + (NumberUtils.max(differing) >= Math.max(1, leastRows)
                    ? ", against " + part(explained(before, clusters)) + " before."
                    : "."));
    List<String> headings =
        Names.shortenApart(IntStream.range(0, clusters).mapToObj(names::heading).toList(), 30);
    for (int part : partsShown()) {
      text.append(
              labels.isEmpty()
                  ? (rate ? " Its rate: " : " Its mean: ")
                  : " The rate of " + Names.quote(labels.get(part)) + ": ")
          .append(
              Names.first(
                  CLUSTERS_SHOWN,
                  clusters,
                  cluster ->
                      headings.get(cluster)
                          + " "
                          + (sizes[cluster] < leastRows
                              ? "-"
                              : (differing[cluster] >= Math.max(1, leastRows)
                                      ? figure.apply(was[cluster], part) + " -> "
                                      : "")
                                  + figure.apply(is[cluster], part))))
          .append('.');
    }
    return text.toString();
  }

  private static String part(double explained) {
    return Double.isNaN(explained) ? "none" : Numbers.share(explained);
  }

  /** Of two labels the rarer says all, and of more the commonest are shown. */
  private int[] partsShown() {
    double[] all = sums(new int[values.length], 1, 0)[0];
    return IntStream.range(0, all.length - 1)
        .boxed()
        .sorted(Comparator.comparingDouble(part -> -all[part]))
        .skip(labels.size() == 2 ? 1 : 0)
        .limit(LABELS_SHOWN)
        .mapToInt(part -> part)
        .toArray();
  }
}
