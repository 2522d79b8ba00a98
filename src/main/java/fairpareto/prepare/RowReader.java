package fairpareto.prepare;

import fairpareto.FairParetoException;
import fairpareto.Problem;
import fairpareto.table.AttributeList;
import fairpareto.text.Names;
import fairpareto.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.NormalizableDistance;

/**
 * Reads rows of another header, such as a test set or a centers file, by attribute name and label.
 */
public final class RowReader {
  /** Stands for a label that the training data does not declare. */
  private static final int UNKNOWN = -1;

  private final Instances header;
  private final FeatureSpace space;
  private final String source;
  private final List<String> names;
  private final int[] featureColumns;

  /**
   * For each nominal feature, the training index of each of the header's labels, as they are met.
   */
  private final List<Map<Double, Integer>> labelIndices = new ArrayList<>();

  /** The source, such as "The centers file", is how messages name the rows. */
  public RowReader(Instances header, FeatureSpace space, String source) {
    this.header = header;
    this.space = space;
    this.source = source;
    names = AttributeList.namesOf(header);
    featureColumns = new int[space.columns().length];
    for (int feature = 0; feature < featureColumns.length; feature++) {
      Attribute trained = space.attribute(feature);
      featureColumns[feature] =
          column(
              trained.name(),
              "Add that column, or train with -ignore to leave it out of the distance.");
      if (trained.isNumeric() && !header.attribute(featureColumns[feature]).isNumeric()) {
        throw new FairParetoException(
            source
                + " has labels for "
                + Names.quote(trained.name())
                + ", which is numeric in the training data. Give it numbers.");
      }
      labelIndices.add(new HashMap<>());
    }
  }

  private int column(String name, String cure) {
    int column = Names.find(name, names);
    if (column < 0) {
      throw new FairParetoException(
          source
              + " has no column "
              + Names.quote(name)
              + ", only "
              + Names.list(names)
              + ". "
              + cure);
    }
    return column;
  }

  @SuppressWarnings("ReferenceEquality") // Instances.equals would compare every row.
  public boolean reads(Instances other) {
    return other == header;
  }

  /** The row in the feature space. A label that was not trained on matches no center. */
  public double[] features(Instance row, int position) {
    double[] values = values(row, position);
    if (!(space.distance() instanceof NormalizableDistance)) {
      // Other distances may look the label up, so it counts as missing.
      Arrays.setAll(values, feature -> isUnknown(values, feature) ? Double.NaN : values[feature]);
    }
    return space.fill(values);
  }

  /** The header's rows as centers, which need a known value for every feature. */
  public double[][] centers(List<String> dataNames) {
    List<String> strangers =
        names.stream().filter(name -> Names.find(name, dataNames) < 0).toList();
    if (header.isEmpty() || !strangers.isEmpty()) {
      throw new FairParetoException(
          source
              + " has "
              + (header.isEmpty()
                  ? "no rows"
                  : "columns that the data lacks: " + Names.list(strangers))
              + ". Give one row for each center, with the columns "
              + Names.list(space.names())
              + ".");
    }
    List<double[]> centers = new ArrayList<>();
    for (Instance row : header) {
      double[] values = values(row, centers.size());
      for (int feature = 0; feature < values.length; feature++) {
        if (Double.isNaN(values[feature]) || isUnknown(values, feature)) {
          throw new FairParetoException(
              source
                  + " has a missing or unknown value in row "
                  + (centers.size() + 1)
                  + " for "
                  + Names.quote(space.attribute(feature).name())
                  + ". Give a number, or a label that the data has.");
        }
      }
      centers.add(values);
    }
    return centers.toArray(double[][]::new);
  }

  private boolean isUnknown(double[] values, int feature) {
    return values[feature] == UNKNOWN && space.attribute(feature).isNominal();
  }

  private double[] values(Instance row, int position) {
    double[] values = new double[featureColumns.length];
    for (int feature = 0; feature < values.length; feature++) {
      Attribute trained = space.attribute(feature);
      Attribute given = header.attribute(featureColumns[feature]);
      double value = row.value(featureColumns[feature]);
      Columns.checkSize(value, position, trained.name());
      if (trained.isNumeric() || Double.isNaN(value)) {
        values[feature] = value;
      } else if (given.isString()) {
        // A stream of rows may reuse one index for all its strings, so nothing is remembered.
        values[feature] = indexIn(trained, given, value);
      } else {
        values[feature] =
            labelIndices.get(feature).computeIfAbsent(value, key -> indexIn(trained, given, key));
      }
    }
    return values;
  }

  private static int indexIn(Attribute trained, Attribute given, double value) {
    int exact = given.isNumeric() ? UNKNOWN : trained.indexOfValue(given.value((int) value));
    String key = Names.key(Groups.label(given, value));
    return exact >= 0
        ? exact
        : IntStream.range(0, trained.numValues())
            .filter(index -> Names.key(trained.value(index)).equals(key))
            .findFirst()
            .orElse(UNKNOWN);
  }

  /**
   * Gives each of the header's rows its group, or {@link Problem#NO_GROUP} if that is missing or
   * new.
   */
  public ToIntFunction<Instance> groups(Groups groups, Instances trainingHeader) {
    int[] columns =
        groups.attributeNames(trainingHeader).stream()
            .mapToInt(
                name ->
                    column(
                        name,
                        "Placing a row uses its sensitive value; give ? where it is unknown."))
            .toArray();
    Map<List<String>, Integer> known = new HashMap<>();
    return row ->
        known.computeIfAbsent(
            Arrays.stream(columns)
                .mapToObj(
                    column ->
                        row.isMissing(column)
                            ? ""
                            : header.attribute(column).isNumeric()
                                ? Numbers.exact(row.value(column))
                                : header.attribute(column).value((int) row.value(column)))
                .toList(),
            labels -> groups.keys().indexOf(labels.stream().map(Names::key).toList()));
  }
}
