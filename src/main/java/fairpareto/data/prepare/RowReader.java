package fairpareto.data.prepare;

import fairpareto.FairParetoException;
import fairpareto.Problem;
import fairpareto.data.kinds.Cell;
import fairpareto.data.kinds.ColumnKind;
import fairpareto.data.table.AttributeList;
import fairpareto.data.table.Cells;
import fairpareto.data.table.GivenCells;
import fairpareto.data.table.MissingValues;
import fairpareto.data.text.Names;
import fairpareto.engine.plan.Change;
import fairpareto.engine.run.Require;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToIntBiFunction;
import java.util.stream.Collectors;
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

  /** Bare numbers beyond this are per cents that lack their sign, and no fractions. */
  private static final double LARGEST_FRACTION = 10;

  private final Instances header;
  private final FeatureSpace space;
  private final String source;
  private final List<String> names;
  private final List<String> aliases;

  /** For each reading, the header's columns that it reads. */
  private final int[][] readColumns;

  /** The readings for which those are a center's columns, and not a row's. */
  private final BitSet ofCenters = new BitSet();

  private final List<MissingValues.Marks> marks;

  /** The columns that hold per cents, where training had fractions. */
  private final BitSet inHundredths = new BitSet();

  /** The attributes that are read, by column. Weka replaces an attribute when it changes one. */
  private final Map<Integer, Attribute> inUse = new HashMap<>();

  /**
   * For each nominal feature, the training index of each of the header's labels, as they are met.
   */
  private final List<Map<Double, Integer>> labelIndices = new ArrayList<>();

  /** The source, such as "The centers file", is how messages name the rows. */
  public RowReader(Instances header, FeatureSpace space, MissingValues missing, String source) {
    this(header, space, missing, source, false);
  }

  private RowReader(
      Instances header, FeatureSpace space, MissingValues missing, String source, boolean centers) {
    this.header = header;
    this.space = space;
    this.source = source;
    names = AttributeList.namesOf(header);
    aliases = AttributeList.aliasesOf(header);
    marks = missing.marks(header);
    readColumns = new int[space.readings().size()][];
    List<String> absent = new ArrayList<>();
    for (int index = 0; index < readColumns.length; index++) {
      Reading reading = space.readings().get(index);
      List<Attribute> wanted =
          Arrays.stream(reading.columns()).mapToObj(space.sources()::attribute).toList();
      if (centers && reading.kind().isPresent()) {
        List<Attribute> means = reading.kind().get().centerColumns(space.namesOf(reading));
        ofCenters.set(index, means.stream().allMatch(column -> find(column) >= 0));
        wanted = ofCenters.get(index) ? means : wanted;
      }
      readColumns[index] = wanted.stream().mapToInt(this::find).toArray();
      wanted.stream()
          .filter(column -> find(column) < 0)
          .forEach(column -> absent.add(column.name()));
    }
    if (!absent.isEmpty()) {
      throw lacks(
          absent, "Add what is missing, or train with -ignore to leave it out of the distance.");
    }
    for (int index = 0; index < readColumns.length; index++) {
      Arrays.stream(readColumns[index]).forEach(this::use);
      Attribute trained = space.attribute(space.firstFeature(index));
      inHundredths.set(
          readColumns[index][0],
          GivenCells.isSheetPercent(header.attribute(readColumns[index][0]))
              && wasInFractions(index));
      Require.that(
          space.readings().get(index).kind().isPresent()
              || !trained.isNumeric()
              || header.attribute(readColumns[index][0]).isNumeric(),
          "%s has labels for %s, which is numeric in the training data. Give it numbers.",
          source,
          Names.quote(trained.name()));
    }
    IntStream.range(0, space.rows().width()).forEach(any -> labelIndices.add(new HashMap<>()));
  }

  /**
   * Earlier versions read a workbook's 76% as 0.76, and a model keeps the unit that it was trained
   * in.
   */
  private boolean wasInFractions(int reading) {
    return !GivenCells.isInPercent(
            space.sources().attribute(space.readings().get(reading).columns()[0]))
        && Arrays.stream(space.rows().column(space.firstFeature(reading)))
            .allMatch(value -> Math.abs(value) <= LARGEST_FRACTION);
  }

  /** A file's rows as centers, which need a known value for every feature. */
  public static double[][] centers(Instances file, FeatureSpace space) {
    return new RowReader(file, space, MissingValues.NONE, "The centers file", true).centers();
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

  private FairParetoException lacks(List<String> absent, String suggestion) {
    return new FairParetoException(
        source
            + " has no column "
            + Names.listAll(absent)
            + ", only "
            + Names.list(names)
            + ". "
            + suggestion);
  }

  private double value(Instance row, int column) {
    double value = marks.get(column).apply(header.attribute(column), row.value(column));
    return inHundredths.get(column) && Double.isFinite(value)
        ? BigDecimal.valueOf(value).movePointLeft(2).doubleValue()
        : value;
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

  public boolean missesAFeature(Instance row) {
    return Arrays.stream(values(row, 0, new UnseenLabels())).anyMatch(Double::isNaN);
  }

  /** The row in the feature space. A label that was not trained on matches no center. */
  public double[] features(Instance row, int position, UnseenLabels unseen) {
    double[] values = values(row, position, unseen);
    for (int index = 0; index < readColumns.length; index++) {
      int feature = space.firstFeature(index);
      if (space.attribute(feature).isNominal() && !Double.isNaN(values[feature])) {
        if (values[feature] == UNKNOWN || space.meaning(feature, (int) values[feature]) < 0) {
          int column = readColumns[index][0];
          String label = Groups.label(header.attribute(column), row.value(column));
          if (Cells.isMissingMark(label)) {
            values[feature] = Double.NaN;
          } else {
            unseen.inFeature(names.get(column), label);
          }
        }
        // Other distances may look the label up, so for them it counts as missing.
        boolean lookedUp =
            values[feature] == UNKNOWN && !(space.distance() instanceof NormalizableDistance);
        values[feature] = lookedUp ? Double.NaN : values[feature];
      }
    }
    return space.fill(values);
  }

  private double[][] centers() {
    List<String> dataNames = AttributeList.namesOf(space.sources());
    List<String> dataAliases = AttributeList.aliasesOf(space.sources());
    List<String> strangers =
        IntStream.range(0, names.size())
            .filter(column -> !inUse.containsKey(column))
            .mapToObj(names::get)
            .filter(name -> AttributeList.find(name, dataNames, dataAliases) < 0)
            .toList();
    Require.that(
        !header.isEmpty() && strangers.isEmpty(),
        "%s has %s. Give one row for each center, with the columns %s.",
        source,
        header.isEmpty() ? "no rows" : "columns that the data lacks: " + Names.list(strangers),
        Names.list(
            space.readings().stream()
                .flatMap(reading -> space.namesOf(reading).stream())
                .toList()));
    double[][] centers = new double[header.size()][];
    for (int center = 0; center < centers.length; center++) {
      centers[center] = values(header.get(center), center, new UnseenLabels());
      for (int feature = 0; feature < centers[center].length; feature++) {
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

  private double[] values(Instance row, int position, UnseenLabels unseen) {
    double[] values = new double[space.rows().width()];
    for (int index = 0; index < readColumns.length; index++) {
      Optional<ColumnKind> kind = space.readings().get(index).kind();
      int feature = space.firstFeature(index);
      if (kind.isEmpty()) {
        values[feature] = asItStands(row, readColumns[index][0], feature, position);
        continue;
      }
      List<Cell> cells =
          Arrays.stream(readColumns[index])
              .mapToObj(column -> new Cell(header.attribute(column), value(row, column)))
              .toList();
      if (ofCenters.get(index)) {
        kind.get().parseCenter(cells, values, feature);
      } else if (!kind.get().parse(cells, values, feature)) {
        unseen.inKind(
            names.get(readColumns[index][0]),
            cells.stream().map(Cell::text).collect(Collectors.joining("/")));
      }
    }
    return values;
  }

  private double asItStands(Instance row, int column, int feature, int position) {
    Attribute given = header.attribute(column);
    double value = value(row, column);
    if (FeatureChecks.isHuge(value)) {
      throw new FairParetoException(
          FeatureChecks.tooLarge(value, position, given.name())
              + " Correct it, or mark it as missing.");
    }
    if (space.attribute(feature).isNumeric() || Double.isNaN(value)) {
      return value;
    }
    // A stream of rows may reuse one index for all its strings, so nothing is remembered of those.
    return given.isString()
        ? indexOf(feature, given, value)
        : labelIndices.get(feature).computeIfAbsent(value, key -> indexOf(feature, given, key));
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
   * What a row has in the sensitive columns.
   *
   * @param group {@link Problem#NO_GROUP} if it is missing or new
   * @param labels one for each column, and empty for a blank; none if the columns cannot be read
   * @param isKnown whether training had this mix of labels
   */
  public record Membership(int group, List<String> labels, boolean isKnown) {}

  /**
   * Reads the sensitive columns of each of the header's rows. Rows with the same labels share their
   * result.
   */
  public BiFunction<Instance, UnseenLabels, Membership> groups(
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
      Membership unknown = new Membership(Problem.NO_GROUP, List.of(), false);
      return (row, unseen) -> unknown;
    }
    if (!absent.isEmpty()) {
      throw lacks(
          absent,
          "Placing a row uses its sensitive value. Give ? where it is unknown, or train with"
              + " -blind, which needs none.");
    }
    Arrays.stream(columns).forEach(this::use);
    String columnNames = String.join(", ", groups.attributeNames(trainingHeader));
    Map<List<String>, Membership> known = new HashMap<>();
    return (row, unseen) -> {
      List<String> labels = new ArrayList<>(columns.length);
      for (int index = 0; index < columns.length; index++) {
        labels.add(
            groups.labelOf(index, header.attribute(columns[index]), value(row, columns[index])));
      }
      Membership membership =
          known.computeIfAbsent(
              labels, mix -> new Membership(groups.find(mix), mix, groups.knows(mix)));
      if (needed && !membership.isKnown) {
        if (labels.stream().anyMatch(label -> label.isBlank() || Cells.isMissingMark(label))) {
          unseen.withoutGroup(columnNames);
        } else {
          unseen.inGroup(columnNames, String.join("_", labels));
        }
      }
      return membership;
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
