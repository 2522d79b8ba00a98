package fairpareto.data.prepare;

import fairpareto.data.notice.Notice;
import fairpareto.data.settings.Scale;
import fairpareto.data.table.AttributeList;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.engine.centers.Rows;
import fairpareto.engine.centers.Space;
import fairpareto.engine.run.Require;
import fairpareto.engine.run.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.DistanceFunction;
import weka.core.EuclideanDistance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.NormalizableDistance;
import weka.core.SparseInstance;
import weka.core.Utils;

/**
 * The training rows as SimpleKMeans sees them: features only, missing values filled in, and a
 * distance.
 */
public final class FeatureSpace {
  private final List<Reading> readings;

  /** Where each reading's features start, and last how many there are. */
  private final int[] firsts;

  /** The data's columns, without its rows. */
  private final Instances sources;

  private final int width;
  private final double[] fills;
  private final DistanceFunction distance;
  private final DistanceFunction setUp;
  private final Instances header;

  /** For each feature, the label that each label counts as, or -1 if no row has it or its like. */
  private final int[][] meanings;

  private final Map<Integer, SortedSet<Integer>> merged = new TreeMap<>();

  /** The values that were missing and are filled in, at {@code row * width + feature}. */
  private final BitSet filled = new BitSet();

  private final boolean standardised;
  private final boolean firstFormat;
  private final Space space;
  private final Weighting weighting;

  /**
   * Leaves the distance function as it is.
   *
   * @param savedFills what stands in for a missing value of each feature; if empty, its mean or
   *     mode
   * @param standardised whether z-scores take the place of the distance's scaling by range
   * @param firstFormat whether to measure as a model of format 1 was trained, whose ranges were
   *     Weka's own for sparse rows, which can miss the last columns, and whose labels were not
   *     merged
   */
  public FeatureSpace(
      Instances data,
      Weighting weighting,
      List<Reading> readings,
      double[] savedFills,
      DistanceFunction distance,
      boolean standardised,
      boolean firstFormat) {
    this.weighting = weighting;
    this.standardised = standardised;
    this.firstFormat = firstFormat;
    this.readings = readings;
    this.distance = Distances.copy(distance);
    sources = new Instances(data, 0);
    ArrayList<Attribute> features = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    firsts = new int[readings.size() + 1];
    for (int index = 0; index < readings.size(); index++) {
      for (Attribute feature : readings.get(index).features(data)) {
        features.add(
            taken.add(feature.name())
                ? feature
                : feature.copy(feature.name() + " " + features.size()));
      }
      firsts[index + 1] = features.size();
    }
    header = new Instances("features", features, 0);
    width = features.size();
    double[] flat = new double[data.size() * width];
    int[] incomplete = copyRows(data, flat);
    int[] labelCounts = features.stream().mapToInt(Attribute::numValues).toArray();
    Rows rows = new Rows(flat, labelCounts, weighting.weights(), data.size());
    double[][] unitRows = standardised ? Distances.meanAndOneDeviationAbove(rows) : new double[0][];
    meanings = new int[width][];
    Arrays.setAll(meanings, feature -> mergeLabels(rows, feature));
    fills = savedFills.length > 0 ? savedFills.clone() : meansAndModes(rows);
    for (int row : incomplete) {
      IntStream.range(row * width, (row + 1) * width)
          .filter(at -> Double.isNaN(flat[at]))
          .forEach(filled::set);
      System.arraycopy(fill(rows.row(row)), 0, flat, row * width, width);
    }
    setUp =
        Distances.setUp(
            distance,
            standardised
                ? toInstances(unitRows.length, row -> unitRows[row])
                : rowsForRanges(data, rows));
    space = new Space(rows, Distances.metric(setUp, header, labelCounts, this::rescale));
  }

  /**
   * Gives labels that differ only in case, spaces or Unicode form the first one's index, in place.
   */
  private int[] mergeLabels(Rows rows, int feature) {
    int[] meaning = new int[rows.labelCounts()[feature]];
    if (meaning.length == 0) {
      return meaning;
    }
    IntFunction<String> key =
        label ->
            firstFormat
                ? attribute(feature).value(label)
                : Names.key(attribute(feature).value(label));
    Map<String, Integer> byKey = new HashMap<>();
    Arrays.stream(Groups.distinct(rows.column(feature)))
        .forEach(label -> byKey.putIfAbsent(key.apply((int) label), (int) label));
    Arrays.setAll(meaning, label -> byKey.getOrDefault(key.apply(label), -1));
    double[] values = rows.values();
    for (int at = feature; at < values.length; at += rows.width()) {
      if (!Double.isNaN(values[at]) && meaning[(int) values[at]] != values[at]) {
        merged.computeIfAbsent(feature, any -> new TreeSet<>()).add(meaning[(int) values[at]]);
        values[at] = meaning[(int) values[at]];
      }
    }
    return meaning;
  }

  /** Whether some column's part of the distance is not what Weka's function would give it. */
  boolean isRescaled() {
    return width != readings.size() || readings.stream().anyMatch(reading -> reading.weight() != 1);
  }

  /** From each feature's unit as a column of its own, in place. */
  private void rescale(double[] units) {
    boolean scaled = !((NormalizableDistance) distance).getDontNormalize();
    for (int index = 0; index < readings.size(); index++) {
      Reading reading = readings.get(index);
      double[] alone = Arrays.copyOfRange(units, firsts[index], firsts[index + 1]);
      double[] ofKind =
          reading
              .kind()
              .map(kind -> kind.units(alone, scaled, distance instanceof EuclideanDistance))
              .orElse(alone);
      for (int part = 0; part < ofKind.length; part++) {
        units[firsts[index] + part] =
            reading.weight() == 0 ? 0 : ofKind[part] / Math.sqrt(reading.weight());
      }
    }
  }

  /** Returns the rows that miss a value. */
  private int[] copyRows(Instances data, double[] flat) {
    int[] columns = new int[width];
    for (int index = 0; index < readings.size(); index++) {
      Reading reading = readings.get(index);
      Arrays.fill(
          columns,
          firsts[index],
          firsts[index + 1],
          reading.kind().isPresent() ? -1 : reading.columns()[0]);
      if (reading.kind().isPresent()) {
        reading.parseAll(data, flat, width, firsts[index], firsts[index + 1] - firsts[index]);
      }
    }
    IntStream.Builder incomplete = IntStream.builder();
    for (int row = 0; row < data.size(); row++) {
      Run.stopIfInterrupted();
      if (!copyRow(data.get(row), columns, flat, row * width)) {
        incomplete.add(row);
      }
    }
    return incomplete.build().toArray();
  }

  /** Copies the features that have a column, and tells whether the row has every value. */
  private static boolean copyRow(Instance given, int[] columns, double[] flat, int start) {
    boolean complete = true;
    for (int feature = 0; feature < columns.length; feature++) {
      if (columns[feature] >= 0) {
        flat[start + feature] = given.value(columns[feature]);
      }
      complete &= !Double.isNaN(flat[start + feature]);
    }
    return complete;
  }

  /** As SimpleKMeans fills them in. */
  private static double[] meansAndModes(Rows rows) {
    double[][] counts =
        Arrays.stream(rows.labelCounts()).mapToObj(double[]::new).toArray(double[][]::new);
    double[] sums = new double[rows.width()];
    double[] present = new double[sums.length];
    for (int row = 0, size = rows.size(); row < size; row++) {
      addRow(rows, row, sums, present, counts);
    }
    Arrays.setAll(
        sums,
        feature ->
            rows.isNominal(feature)
                ? Utils.maxIndex(counts[feature])
                : present[feature] > 0 ? sums[feature] / present[feature] : 0);
    return sums;
  }

  private static void addRow(
      Rows rows, int row, double[] sums, double[] present, double[][] counts) {
    double weight = rows.weights().relative(row);
    for (int feature = 0; feature < sums.length; feature++) {
      double value = rows.value(row, feature);
      if (!Double.isNaN(value)) {
        sums[feature] += weight * value;
        present[feature] += weight;
        if (counts[feature].length > 0) {
          counts[feature][(int) value] += weight;
        }
      }
    }
  }

  /** What the user should know about labels that were merged. */
  public List<Notice> notices() {
    return merged.entrySet().stream()
        .map(
            entry ->
                Notice.note(
                    "Labels of "
                        + Names.quote(attribute(entry.getKey()).name())
                        + " that differ only in letter case, spaces or Unicode form count as one: "
                        + Names.list(
                            entry.getValue().stream()
                                .map(attribute(entry.getKey())::value)
                                .toList())
                        + "."))
        .toList();
  }

  /** The label that this one counts as, or -1 if no training row has it. */
  int meaning(int feature, int label) {
    return meanings[feature][label];
  }

  /**
   * For a blind rule: the label that this one counts as, and for one that no training row has, the
   * commonest.
   */
  public int knownOrFill(int feature, int label) {
    return label < 0 || meanings[feature][label] < 0
        ? (int) fills[feature]
        : meanings[feature][label];
  }

  private Instances rowsForRanges(Instances data, Rows rows) {
    if (Distances.isNorm(distance) && !firstFormat) {
      double[][] extremes = Distances.extremes(rows);
      return toInstances(extremes.length, row -> extremes[row]);
    }
    Instances all = toInstances(rows.size(), rows::row);
    for (int row = 0; firstFormat && row < all.size(); row++) {
      if (data.get(row) instanceof SparseInstance) {
        all.set(row, new SparseInstance(all.get(row)));
      }
    }
    return all;
  }

  /** Weka's own function, with the ranges of the training rows. */
  DistanceFunction setUpDistance() {
    return setUp;
  }

  public static FeatureSpace of(
      Instances data,
      Weighting weighting,
      List<Reading> readings,
      DistanceFunction distance,
      Scale scale) {
    DistanceFunction copy = Distances.copy(distance);
    if (scale == Scale.NONE && copy instanceof NormalizableDistance scaled) {
      scaled.setDontNormalize(true);
    }
    FeatureSpace space =
        new FeatureSpace(
            data, weighting, readings, new double[0], copy, scale == Scale.STANDARD, false);
    Require.that(
        Distances.isNorm(copy) || !space.isRescaled(),
        "Places and cells of several answers are for Euclidean and Manhattan distance. Use -A"
            + " weka.core.EuclideanDistance.");
    return space;
  }

  /** Whether distances are in the data's own unit. */
  public boolean isUnscaled() {
    return !standardised
        && distance instanceof NormalizableDistance scaled
        && scaled.getDontNormalize();
  }

  public boolean isStandardised() {
    return standardised;
  }

  /** How numeric features are scaled, in words. */
  public String scaling() {
    if (!(distance instanceof NormalizableDistance scaled)) {
      return "as the distance has it";
    }
    return standardised
        ? "standard (z-scores)"
        : scaled.getDontNormalize() ? "none" : "range (each from 0 to 1)";
  }

  public boolean isFirstFormat() {
    return firstFormat;
  }

  /** Replaces the missing values of a row of features, in place. */
  double[] fill(double[] values) {
    for (int feature = 0; feature < values.length; feature++) {
      values[feature] = Double.isNaN(values[feature]) ? fills[feature] : values[feature];
    }
    return values;
  }

  /** Rows of features, such as centers, as Weka data. */
  public Instances toInstances(int count, IntFunction<double[]> row) {
    Instances rows = new Instances(header, count);
    for (int index = 0; index < count; index++) {
      rows.add(new DenseInstance(1, row.apply(index)));
    }
    return rows;
  }

  /** The data's columns that the features come from. */
  public int[] columns() {
    return readings.stream().flatMapToInt(reading -> Arrays.stream(reading.columns())).toArray();
  }

  public List<Reading> readings() {
    return readings;
  }

  /** Where a reading's features start. Those of the one after the last start at the end. */
  public int firstFeature(int reading) {
    return firsts[reading];
  }

  /** The reading that a feature is part of. */
  public Reading readingOf(int feature) {
    int found = Arrays.binarySearch(firsts, feature);
    return readings.get(found >= 0 ? found : -found - 2);
  }

  /** A feature's value in the owner's terms. */
  public String print(int feature, double value) {
    return readingOf(feature)
        .kind()
        .map(kind -> kind.print(value))
        .orElseGet(
            () ->
                attribute(feature).isNominal()
                    ? attribute(feature).value((int) value)
                    : Numbers.brief(value, 6));
  }

  Instances sources() {
    return sources;
  }

  public List<String> namesOf(Reading reading) {
    return reading.names(sources);
  }

  /** Each reading's columns, with any weight, such as "income (x2)". */
  public List<String> inWords() {
    return readings.stream()
        .map(
            reading ->
                String.join("/", namesOf(reading))
                    + (reading.weight() == 1 ? "" : " (x" + Numbers.exact(reading.weight()) + ")"))
        .toList();
  }

  /** Each row's value of a feature, with NaN where it has none of its own. */
  public double[] givenValues(int feature) {
    double[] values = rows().column(feature);
    Arrays.setAll(values, row -> filled.get(row * width + feature) ? Double.NaN : values[row]);
    return values;
  }

  public double[] fills() {
    return fills;
  }

  public Attribute attribute(int feature) {
    return header.attribute(feature);
  }

  public List<String> names() {
    return AttributeList.namesOf(header);
  }

  /** The function as {@code -A} gave it, with no data. */
  public DistanceFunction distance() {
    return distance;
  }

  public Space space() {
    return space;
  }

  public Rows rows() {
    return space.rows();
  }

  public Weighting weighting() {
    return weighting;
  }
}
