package fairpareto.window.people;

import fairpareto.data.kinds.Cell;
import fairpareto.data.rules.Roster;
import fairpareto.data.settings.ColumnOptions;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.model.Fit;
import fairpareto.model.Model;
import fairpareto.model.audit.ClusterNames;
import fairpareto.report.present.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;
import weka.core.Attribute;
import weka.core.Instances;

/**
 * The rows of one result as people: their names and cells, found by a search and put in an order.
 */
public final class People {
  static final int NAME = 0;
  static final int CLUSTER = 1;
  static final int NOTE = 2;

  /** Stands for no one cluster in a query. */
  static final int ALL = -1;

  private static final List<String> TITLES = List.of("Name", "Cluster", "Note");

  /** A wide table shows only its first so many columns. */
  private static final int MOST_COLUMNS = 40;

  /** Up to so many rows start in the order of their names, which on more takes too long. */
  private static final int MOST_PRESORTED = 20_000;

  /**
   * Which rows are wanted, and in what order.
   *
   * @param text words that must each be in a cell, or in the cluster's name
   */
  record Query(String text, int cluster, boolean onlyMovers, int sortedBy, boolean descending) {
    static final Query EVERYONE = new Query("", ALL, false, CLUSTER, false);
  }

  /** One clustering of the rows, with each one's name and marks. */
  record Clustering(
      ClusterNames names, int[] labels, int[] before, IntFunction<Lists.Person> people) {
    boolean hasMoved(int row) {
      return before[row] != labels[row];
    }
  }

  private final Instances rows;
  private final Model model;
  private final int[] before;
  private final Roster roster;

  /** The columns that make the names. */
  private final List<String> naming;

  /** The columns of the rows that are shown after the first three. */
  private final int[] shown;

  private final Map<Integer, int[]> ranksByColumn = new HashMap<>();

  /** The rows are the fit's own, and may have more columns than it was given. */
  public People(Fit fit, Instances rows) {
    this.rows = rows;
    model = fit.model();
    before = Lists.before(fit);
    roster = new Roster(model.data(), model.training().roles());
    naming =
        Arrays.stream(model.training().roles().of(ColumnOptions.ID))
            .mapToObj(column -> model.data().attribute(column).name())
            .toList();
    shown =
        IntStream.range(0, rows.numAttributes())
            .filter(
                column ->
                    !naming.contains(rows.attribute(column).name())
                        && !rows.attribute(column).isRelationValued())
            .limit(MOST_COLUMNS)
            .toArray();
  }

  Clustering under(int[] labels) {
    return new Clustering(model.names(), labels, before, Lists.people(model, labels, before));
  }

  List<String> titles() {
    return Stream.concat(
            TITLES.stream(),
            Arrays.stream(shown)
                .mapToObj(column -> Names.shortenInside(rows.attribute(column).name(), 30)))
        .toList();
  }

  String text(Clustering clustering, int row, int column) {
    return switch (column) {
      case NAME -> roster.plainName(row);
      case CLUSTER -> clustering.names().name(clustering.labels()[row]);
      case NOTE -> String.join("; ", clustering.people().apply(row).marks());
      default -> cell(row, shown[column - TITLES.size()]);
    };
  }

  private String cell(int row, int column) {
    Attribute attribute = rows.attribute(column);
    double value = rows.get(row).value(column);
    return attribute.isDate() && !Double.isNaN(value)
        ? attribute.formatDate(value)
        : new Cell(attribute, value).text();
  }

  /** The rows that meet the query, in its order. */
  synchronized int[] find(Clustering clustering, Query query) {
    IntPredicate wanted =
        row ->
            (query.cluster() == ALL || clustering.labels()[row] == query.cluster())
                && (!query.onlyMovers() || clustering.hasMoved(row));
    for (String word : StringUtils.split(query.text())) {
      wanted = wanted.and(having(word, clustering));
    }
    int[] found = IntStream.range(0, rows.size()).filter(wanted).toArray();
    int[] byName = rows.size() <= MOST_PRESORTED ? sorted(found, keys(NAME, clustering)) : found;
    IntUnaryOperator keys = keys(query.sortedBy(), clustering);
    return sorted(byName, query.descending() ? row -> -keys.applyAsInt(row) : keys);
  }

  /** Each label is looked at once, and not once for each row. A number must be the whole word. */
  private IntPredicate having(String word, Clustering clustering) {
    String plain = StringUtils.stripAccents(word);
    Predicate<String> matches =
        text ->
            Strings.CI.contains(
                StringUtils.isAsciiPrintable(text) ? text : StringUtils.stripAccents(text), plain);
    double number = Numbers.parse(word);
    List<Boolean> ofCluster =
        clustering.names().all().stream()
            .map(name -> clustering.names().areGiven() && matches.test(name))
            .toList();
    List<IntPredicate> places =
        new ArrayList<>(
            List.of(
                row ->
                    ofCluster.get(clustering.labels()[row])
                        || (!roster.hasNames() && row + 1 == number)));
    for (Attribute column :
        IntStream.range(0, rows.numAttributes()).mapToObj(rows::attribute).toList()) {
      BitSet labels = new BitSet();
      if (column.isNominal() || column.isString()) {
        IntStream.range(0, column.numValues())
            .filter(label -> matches.test(column.value(label)))
            .forEach(labels::set);
      }
      if (!labels.isEmpty()) {
        places.add(
            row ->
                !rows.get(row).isMissing(column.index())
                    && labels.get((int) rows.get(row).value(column.index())));
      } else if (column.isNumeric() && !Double.isNaN(number)) {
        places.add(row -> rows.get(row).value(column.index()) == number);
      }
    }
    return row -> {
      for (IntPredicate place : places) {
        if (place.test(row)) {
          return true;
        }
      }
      return false;
    };
  }

  private IntUnaryOperator keys(int column, Clustering clustering) {
    if (column == CLUSTER) {
      return row -> clustering.labels()[row];
    }
    if (column == NOTE) {
      return row ->
          clustering.hasMoved(row) ? clustering.before()[row] : clustering.names().count();
    }
    if (column == NAME && !roster.hasNames()) {
      return row -> row;
    }
    int[] ranks =
        ranksByColumn.computeIfAbsent(
            column,
            any ->
                column != NAME
                    ? ranksOf(shown[column - TITLES.size()])
                    : naming.size() == 1
                        ? ranksOf(rows.attribute(naming.get(0)).index())
                        : ranksOfTexts(rows.size(), roster::plainName));
    return row -> ranks[row];
  }

  /** Blanks come last. */
  private int[] ranksOf(int column) {
    Attribute attribute = rows.attribute(column);
    double[] values = rows.attributeToDoubleArray(column);
    if (attribute.isNumeric()) {
      double[] rising = Arrays.stream(values).sorted().toArray();
      return Arrays.stream(values).mapToInt(value -> Arrays.binarySearch(rising, value)).toArray();
    }
    int[] ofLabel = ranksOfTexts(attribute.numValues(), attribute::value);
    return Arrays.stream(values)
        .mapToInt(value -> Double.isNaN(value) ? ofLabel.length : ofLabel[(int) value])
        .toArray();
  }

  /**
   * In the order of the alphabet, whatever the case and the accents. Whole numbers go by their
   * value.
   */
  private static int[] ranksOfTexts(int count, IntFunction<String> text) {
    record Keyed(String key, int index) {}
    Keyed[] rising =
        IntStream.range(0, count)
            .mapToObj(index -> new Keyed(keyOf(text.apply(index)), index))
            .toArray(Keyed[]::new);
    Arrays.sort(rising, (one, other) -> one.key.compareTo(other.key));
    int[] ranks = new int[count];
    for (int rank = 0; rank < count; rank++) {
      ranks[rising[rank].index] = rank;
    }
    return ranks;
  }

  private static String keyOf(String text) {
    return StringUtils.isNumeric(text)
        ? StringUtils.leftPad(text, 20, '0')
        : (StringUtils.isAsciiPrintable(text) ? text : StringUtils.stripAccents(text))
            .toLowerCase(Locale.ROOT);
  }

  /**
   * Rows with equal keys keep their order. A key and a place share one long, which sorts without
   * boxing.
   */
  private static int[] sorted(int[] found, IntUnaryOperator keys) {
    return IntStream.range(0, found.length)
        .mapToLong(place -> (long) keys.applyAsInt(found[place]) << Integer.SIZE | place)
        .sorted()
        .mapToInt(packed -> found[(int) packed])
        .toArray();
  }
}
