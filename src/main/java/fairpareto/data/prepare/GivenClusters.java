package fairpareto.data.prepare;

import fairpareto.FairParetoException;
import fairpareto.data.notice.Notice;
import fairpareto.data.settings.JobOptions;
import fairpareto.data.settings.Settings;
import fairpareto.data.table.GivenCells;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.engine.centers.ClusterMeans;
import fairpareto.engine.centers.Rows;
import fairpareto.engine.plan.Change;
import fairpareto.engine.run.Limits;
import fairpareto.engine.run.Require;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import weka.core.Attribute;
import weka.core.Instances;

/**
 * The clustering that {@code -from} names, and what it costs to change it.
 *
 * @param column the name of its column
 * @param labels each row's cluster, or {@link Change#NEW}
 */
public record GivenClusters(String column, List<String> names, int[] labels, Change change) {

  /**
   * The known names are those of the sites or of {@code -names}, if any, which the column's labels
   * must be among.
   */
  static GivenClusters of(
      Instances data, int column, List<String> known, Settings settings, List<Notice> notices) {
    Attribute attribute = data.attribute(column);
    String name = Names.quote(attribute.name());
    Require.that(
        !attribute.isDate() && !attribute.isRelationValued(),
        "-from names %s, which holds no labels. Name the column with each row's cluster.",
        name);
    LabelledValues values = LabelledValues.of(data, column, "cluster", notices);
    values.marks(attribute, "cluster", settings).ifPresent(notices::add);
    int count = values.labels().size();
    Require.that(
        count <= Limits.MAX_CLUSTERS,
        "-from names %s, which has %s labels, and the limit is %s clusters. If it is an ID, name"
            + " another column; otherwise merge clusters, or repair one part of the rows at a"
            + " time.",
        name,
        count,
        Limits.MAX_CLUSTERS);
    Require.that(
        count >= 2 || !known.isEmpty(),
        "-from names %s, which has %s, so there are no clusters to compare. Name another column, or"
            + " drop -from to find new clusters.",
        name,
        count == 0 ? "no label" : "only one label");
    List<String> names = !known.isEmpty() ? known : inOrder(values.labels());
    int[] places = values.labels().stream().mapToInt(label -> find(label, names)).toArray();
    int unknown = ArrayUtils.indexOf(places, Change.NEW);
    if (unknown >= 0) {
      String label = values.labels().get(unknown);
      throw new FairParetoException(
          GivenCells.placeOf(data, column, ArrayUtils.indexOf(values.labelOfRow(), unknown))
              + " has "
              + Names.quote(label)
              + " in "
              + name
              + ", and no cluster has that name. The nearest is "
              + Names.quote(Names.nearest(label, names.stream()))
              + ". Correct it, or leave it blank.");
    }
    GivenClusters given =
        new GivenClusters(
            attribute.name(),
            names,
            Arrays.stream(values.labelOfRow())
                .map(label -> label < 0 ? Change.NEW : places[label])
                .toArray(),
            settings.get(JobOptions.CHANGE));
    given.tell(settings, notices);
    return given;
  }

  /** Labels that differ only in a number go by that number, as lists of size limits follow them. */
  public static List<String> inOrder(List<String> labels) {
    String stem = labels.get(0).replaceFirst("-?[\\d.]+$", "");
    return labels.stream()
            .allMatch(label -> label.startsWith(stem) && !Double.isNaN(numberAfter(stem, label)))
        ? labels.stream()
            .sorted(Comparator.comparingDouble(label -> numberAfter(stem, label)))
            .toList()
        : labels;
  }

  private static double numberAfter(String stem, String label) {
    return Numbers.parse(label.substring(stem.length()));
  }

  private void tell(Settings settings, List<Notice> notices) {
    long fresh = Arrays.stream(labels).filter(label -> label == Change.NEW).count();
    if (fresh > 0) {
      notices.add(
          Notice.note(
              Names.quote(column)
                  + " is blank for "
                  + Names.count(fresh, "row")
                  + ". Such a row is new: it goes where it fits and fairness needs it, and is no"
                  + " move."));
    }
    int asked = settings.get(JobOptions.CLUSTERS);
    if (asked != names.size() && asked != JobOptions.CLUSTERS.defaultValue()) {
      notices.add(
          Notice.note(
              "k is " + names.size() + ", not " + asked + ", as -from gives the clusters."));
    }
    if (settings.plan().sizes().areListed()) {
      notices.add(
          Notice.note(
              "The size limits are for the clusters in this order: " + Names.listAll(names) + "."));
    }
  }

  /** The cluster of this name, whatever its case and spaces or the way its number is written. */
  int find(String label) {
    return find(label, names);
  }

  /** The same among any names, or {@link Change#NEW}. */
  public static int find(String label, List<String> names) {
    int cluster = Names.find(label, names);
    return cluster >= 0
        ? cluster
        : IntStream.range(0, names.size())
            .filter(
                candidate ->
                    Numbers.parse(names.get(candidate)) == Numbers.parse(label)
                        || LabelledValues.keyOf(names.get(candidate))
                            .equals(LabelledValues.keyOf(label)))
            .findFirst()
            .orElse(Change.NEW);
  }

  /** Of the rows that each cluster has now. */
  public double[][] means(Rows rows) {
    ClusterMeans means = new ClusterMeans(rows, names.size(), labels);
    return IntStream.range(0, names.size()).mapToObj(means::center).toArray(double[][]::new);
  }
}
