package fairpareto.data.prepare;

import fairpareto.FairParetoException;
import fairpareto.Problem;
import fairpareto.data.table.AttributeList;
import fairpareto.data.table.MissingValues;
import fairpareto.data.text.Names;
import fairpareto.engine.plan.Change;
import fairpareto.engine.run.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntBiFunction;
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
  private final List<String> aliases;
  private final int[] featureColumns;
  private final List<MissingValues.Marks> marks;

  /** The attributes that are read, by column. Weka replaces an attribute when it changes one. */
  private final Map<Integer, Attribute> inUse = new HashMap<>();

  /**
   * For each nominal feature, the training index of each of the header's labels, as they are met.
   */
  private final List<Map<Double, Integer>> labelIndices = new ArrayList<>();

  /** The source, such as "The centers file", is how messages name the rows. */
  public RowReader(Instances header, FeatureSpace space, MissingValues missing, String source) {
    this.header = header;
    this.space = space;
    this.source = source;
    names = AttributeList.namesOf(header);
    aliases = AttributeList.aliasesOf(header);
    marks = missing.marks(header);
    List<String> absent =
        IntStream.range(0, space.columns().length)
            .mapToObj(space::attribute)
            .filter(trained -> find(trained) < 0)
            .map(Attribute::name)
            .toList();
    if (!absent.isEmpty()) {
      throw lacks(
          absent, "Add what is missing, or train with -ignore to leave it out of the distance.");
    }
    featureColumns = new int[space.columns().length];
    for (int feature = 0; feature < featureColumns.length; feature++) {
      Attribute trained = space.attribute(feature);
      featureColumns[feature] = use(find(trained));
      Require.that(
          !trained.isNumeric() || header.attribute(featureColumns[feature]).isNumeric(),
          "%s has labels for %s, which is numeric in the training data. Give it numbers.",
          source,
          Names.quote(trained.name()));
      labelIndices.add(new HashMap<>());
    }
  }

  private int find(Attribute trained) {
    Attribute same = header.attribute(trained.name());
    int column = same != null ? same.index() : AttributeList.find(trained.name(), names, aliases);
    return column >= 0 ? column : Names.find(AttributeList.aliasOf(trained), names);
  }

  private int use(int column) {
    inUse.put(column, header.attribute(column));
    return column;
  }

  private FairParetoException lacks(List<String> absent, String cure) {
    return new FairParetoException(
        source
            + " has no column "
            + Names.listAll(absent)
            + ", only "
            + Names.list(names)
            + ". "
            + cure);
  }

  private double value(Instance row, int column) {
    return marks.get(column).apply(header.attribute(column), row.value(column));
  }

  /** Whether this is the header that it was made for, and that has not been changed since. */
  @SuppressWarnings("ReferenceEquality") // Instances.equals would compare every row.
  public boolean reads(Instances other) {
    if (other != header || other.numAttributes() != names.size()) {
      return false;
    }
    for (Map.Entry<Integer, Attribute> entry : inUse.entrySet()) {
      if (other.attribute(entry.getKey()) != entry.getValue()) {
        return false;
      }
    }
    return true;
  }

  /**
   * Weka's incremental ARFF reader keeps one value for a string attribute, so rows collected from
   * it all seem to hold the last one's.
   */
  public Optional<String> collapsedString(Instances rows) {
    return inUse.entrySet().stream()
        .filter(
            used ->
                used.getValue().isString()
                    && rows.size() > 1
                    && rows.stream().noneMatch(row -> row.value(used.getKey()) > 0))
        .map(used -> used.getValue().name())
        .findFirst();
  }

  /** Such a batch cannot be told from a real one. */
  public void refuseCollapsedStrings(Instances rows) {
    collapsedString(rows)
        .ifPresent(
            name -> {
              throw new FairParetoException(
                  "All rows seem to have one value for the string attribute "
                      + Names.quote(name)
                      + ", as happens when Weka reads a file row by row. Declare it as nominal, or"
                      + " give the file to this clusterer's own -t or -T.");
            });
  }

  /** The row in the feature space. A label that was not trained on matches no center. */
  public double[] features(Instance row, int position, UnseenLabels unseen) {
    double[] values = values(row, position);
    for (int feature = 0; feature < values.length; feature++) {
      if (space.attribute(feature).isNominal() && !Double.isNaN(values[feature])) {
        if (values[feature] == UNKNOWN || space.meaning(feature, (int) values[feature]) < 0) {
          int column = featureColumns[feature];
          unseen.inFeature(
              names.get(column), Groups.label(header.attribute(column), row.value(column)));
        }
        // Other distances may look the label up, so for them it counts as missing.
        boolean lookedUp =
            values[feature] == UNKNOWN && !(space.distance() instanceof NormalizableDistance);
        values[feature] = lookedUp ? Double.NaN : values[feature];
      }
    }
    return space.fill(values);
  }

  /** The header's rows as centers, which need a known value for every feature. */
  public double[][] centers(Instances data) {
    List<String> dataNames = AttributeList.namesOf(data);
    List<String> dataAliases = AttributeList.aliasesOf(data);
    List<String> strangers =
        names.stream()
            .filter(name -> AttributeList.find(name, dataNames, dataAliases) < 0)
            .toList();
    Require.that(
        !header.isEmpty() && strangers.isEmpty(),
        "%s has %s. Give one row for each center, with the columns %s.",
        source,
        header.isEmpty() ? "no rows" : "columns that the data lacks: " + Names.list(strangers),
        Names.list(space.names()));
    double[][] centers = new double[header.size()][];
    for (int center = 0; center < centers.length; center++) {
      centers[center] = values(header.get(center), center);
      for (int feature = 0; feature < featureColumns.length; feature++) {
        double value = centers[center][feature];
        Require.that(
            !Double.isNaN(value) && (value != UNKNOWN || space.attribute(feature).isNumeric()),
            "%s has a missing or unknown value in row %s for %s. Give a number, or a label that the"
                + " data has.",
            source,
            center + 1,
            Names.quote(space.attribute(feature).name()));
      }
    }
    return centers;
  }

  private double[] values(Instance row, int position) {
    double[] values = new double[featureColumns.length];
    for (int feature = 0; feature < values.length; feature++) {
      int own = feature;
      Attribute given = header.attribute(featureColumns[feature]);
      double value = value(row, featureColumns[feature]);
      if (Columns.isHuge(value)) {
        throw new FairParetoException(
            Columns.tooLarge(value, position, given.name())
                + " Correct it, or mark it as missing.");
      }
      if (space.attribute(feature).isNumeric() || Double.isNaN(value)) {
        values[feature] = value;
      } else if (given.isString()) {
        // A stream of rows may reuse one index for all its strings, so nothing is remembered.
        values[feature] = indexOf(feature, given, value);
      } else {
        values[feature] =
            labelIndices.get(feature).computeIfAbsent(value, key -> indexOf(own, given, key));
      }
    }
    return values;
  }

  private int indexOf(int feature, Attribute given, double value) {
    Attribute trained = space.attribute(feature);
    int index = given.isNumeric() ? UNKNOWN : trained.indexOfValue(given.value((int) value));
    if (index < 0) {
      String key = Names.key(Groups.label(given, value));
      index =
          IntStream.range(0, trained.numValues())
              .filter(label -> Names.key(trained.value(label)).equals(key))
              .findFirst()
              .orElse(UNKNOWN);
    }
    return index < 0 || space.meaning(feature, index) < 0 ? index : space.meaning(feature, index);
  }

  /**
   * Gives each of the header's rows its group, or {@link Problem#NO_GROUP} if that is missing or
   * new.
   */
  public ToIntBiFunction<Instance, UnseenLabels> groups(
      Groups groups, Instances trainingHeader, boolean needed) {
    int[] columns =
        Arrays.stream(groups.columns())
            .map(column -> find(trainingHeader.attribute(column)))
            .toArray();
    List<String> absent =
        IntStream.range(0, columns.length)
            .filter(index -> columns[index] < 0)
            .mapToObj(groups.attributeNames(trainingHeader)::get)
            .toList();
    boolean unreadable =
        IntStream.range(0, columns.length)
            .anyMatch(
                index ->
                    columns[index] < 0
                        || (groups.cuts()[index].length > 0
                            && !header.attribute(columns[index]).isNumeric()));
    if (unreadable && !needed) {
      return (row, unseen) -> Problem.NO_GROUP;
    }
    if (!absent.isEmpty()) {
      throw lacks(
          absent,
          "Placing a row uses its sensitive value. Give ? where it is unknown, or train with"
              + " -blind, which needs none.");
    }
    Arrays.stream(columns).forEach(this::use);
    String columnNames = String.join(", ", groups.attributeNames(trainingHeader));
    Map<List<String>, Integer> known = new HashMap<>();
    Map<List<String>, Boolean> unjudged = new HashMap<>();
    return (row, unseen) -> {
      List<String> labels = new ArrayList<>(columns.length);
      for (int index = 0; index < columns.length; index++) {
        labels.add(
            groups.labelOf(index, header.attribute(columns[index]), value(row, columns[index])));
      }
      int group = known.computeIfAbsent(labels, groups::find);
      if (group < 0 && needed && !unjudged.computeIfAbsent(labels, groups::isUnjudged)) {
        if (labels.stream().anyMatch(String::isBlank)) {
          unseen.withoutGroup(columnNames);
        } else {
          unseen.inGroup(columnNames, String.join("_", labels));
        }
      }
      return group;
    };
  }

  /**
   * Gives each of the header's rows its present cluster, or {@link Change#NEW} if it has none that
   * is known.
   */
  public ToIntBiFunction<Instance, UnseenLabels> clusters(
      GivenClusters given, Instances trainingHeader) {
    int column = find(trainingHeader.attribute(given.column()));
    if (column < 0) {
      throw lacks(
          List.of(given.column()),
          "New rows bring their present cluster. Add that column, with a blank where a row has"
              + " none.");
    }
    use(column);
    Map<String, Integer> known = new HashMap<>();
    return (row, unseen) -> {
      String label = Groups.label(header.attribute(column), value(row, column));
      int cluster = known.computeIfAbsent(label, given::find);
      if (cluster == Change.NEW && !label.isEmpty()) {
        unseen.inClusters(given.column(), label);
      }
      return cluster;
    };
  }
}
