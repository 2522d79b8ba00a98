package fairpareto.data.rules;

import fairpareto.FairParetoException;
import fairpareto.data.kinds.Cell;
import fairpareto.data.notice.Notice;
import fairpareto.data.prepare.ColumnRoles;
import fairpareto.data.settings.ColumnOptions;
import fairpareto.data.settings.Setting;
import fairpareto.data.table.Cells;
import fairpareto.data.table.GivenCells;
import fairpareto.data.text.Names;
import fairpareto.engine.run.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import weka.core.Instance;
import weka.core.Instances;

/**
 * The rows as people: their names from {@code -id}, and the cells in which they name each other.
 */
public final class Roster {
  private static final int NAMES_SHOWN = 12;

  private final Instances data;
  private final ColumnRoles roles;

  /** None if the rows have no names. */
  private final int[] nameColumns;

  private final Map<String, List<Integer>> rowsByName = new HashMap<>();

  public Roster(Instances data, ColumnRoles roles) {
    this.data = data;
    this.roles = roles;
    nameColumns = roles.of(ColumnOptions.ID);
  }

  ColumnRoles roles() {
    return roles;
  }

  Instances data() {
    return data;
  }

  int size() {
    return data.size();
  }

  public boolean hasNames() {
    return nameColumns.length > 0;
  }

  int[] columnsOf(Setting<String> option) {
    return roles.of(option);
  }

  String columnName(int column) {
    return Names.quote(data.attribute(column).name());
  }

  private String nameColumns() {
    return Names.and(Arrays.stream(nameColumns).mapToObj(this::columnName).toList());
  }

  String text(int row, int column) {
    return new Cell(data.attribute(column), data.get(row).value(column)).text();
  }

  /**
   * The cells of the columns of names, with a space between. It is empty if the row has no name.
   */
  private String fullName(Instance row) {
    return Names.tidy(
        Arrays.stream(nameColumns)
            .mapToObj(column -> new Cell(data.attribute(column), row.value(column)).text())
            .collect(Collectors.joining(" ")));
  }

  /** The row's name for a list, or else its number. */
  public String plainName(int row) {
    return StringUtils.defaultIfEmpty(fullName(data.get(row)), "row " + (row + 1));
  }

  /** The row's name for a sentence, or else its number. */
  public String nameOf(int row) {
    return nameOf(data.get(row), row);
  }

  /** The same for any row with this header, at this place in its batch. */
  public String nameOf(Instance row, int position) {
    return fullName(row).isEmpty() ? "row " + (position + 1) : Names.quote(fullName(row));
  }

  public String namesOf(int[] rows) {
    return Names.first(NAMES_SHOWN, rows.length, index -> nameOf(rows[index]));
  }

  /** The rows that have this name, whatever its letter case. */
  List<Integer> named(String name) {
    if (rowsByName.isEmpty() && hasNames()) {
      for (int row = 0; row < size(); row++) {
        rowsByName
            .computeIfAbsent(keyOf(fullName(data.get(row))), any -> new ArrayList<>())
            .add(row);
      }
    }
    return rowsByName.getOrDefault(keyOf(name), List.of());
  }

  /** A list may have lost the leading zeros of a number. */
  private static String keyOf(String name) {
    return StringUtils.isNumeric(name) ? name.replaceFirst("^0+(?=.)", "") : Names.key(name);
  }

  /** A gradebook has a row of the top marks below its header, which would be given a team. */
  public void refuseRowOfTopMarks() {
    for (int row = 0; row < Math.min(3, size()); row++) {
      for (int column = 0; column < Math.min(3, data.numAttributes()); column++) {
        if (!data.attribute(column).isRelationValued()
            && Names.words(text(row, column))
                .matches("points possible|(max|maximum|total|full) (points|marks?|score)|out of")) {
          throw refusal(
              text(row, column),
              row,
              column,
              "so it holds the top marks and is no person. Delete that row.");
        }
      }
    }
  }

  /**
   * Refuses names that are all blank, and warns of one that two rows have, as a form that was sent
   * twice gives.
   */
  public void check(List<Notice> notices) {
    if (!hasNames()) {
      return;
    }
    Require.that(
        named("").size() < size(),
        "-id names %s, which is blank in every row. Name the column of names.",
        nameColumns());
    List<List<Integer>> repeated =
        rowsByName.entrySet().stream()
            .filter(name -> !name.getKey().isEmpty() && name.getValue().size() > 1)
            .map(Map.Entry::getValue)
            .sorted(Comparator.comparingInt(rows -> rows.get(0)))
            .toList();
    if (!repeated.isEmpty()) {
      List<Integer> first = repeated.get(0);
      notices.add(
          Notice.warning(
                  nameOf(first.get(0))
                      + " has "
                      + first.size()
                      + " rows ("
                      + Names.first(
                          3,
                          first.size(),
                          index ->
                              StringUtils.uncapitalize(
                                  GivenCells.placeOf(data, nameColumns[0], first.get(index))))
                      + "), and each counts as a person."
                      + (repeated.size() > 1
                          ? " The same goes for "
                              + Names.count(repeated.size() - 1, "more name")
                              + "."
                          : "")
                      + " If they are one, keep one row.")
              .namingPeople());
    }
  }

  /**
   * The cell's items between semicolons, or between commas if each of those is a name. A mark such
   * as "-" or "n/a" is no item, unless it is someone's name.
   */
  List<String> items(int row, int column) {
    return Arrays.stream(StringUtils.split(text(row, column), ';'))
        .map(Names::tidy)
        .flatMap(this::partedByCommas)
        .filter(item -> !item.isEmpty() && (!named(item).isEmpty() || !isMark(item)))
        .toList();
  }

  /** Whether the text stands for nothing, as "-" or "none" do. */
  public static boolean isMark(String item) {
    return Cells.isMissing(item) || item.matches("(?i)-+|none|nobody");
  }

  private Stream<String> partedByCommas(String item) {
    List<String> parts =
        Arrays.stream(StringUtils.split(item, ','))
            .map(Names::tidy)
            .filter(part -> !part.isEmpty())
            .toList();
    return named(item).isEmpty() && parts.stream().allMatch(part -> !named(part).isEmpty())
        ? parts.stream()
        : Stream.of(item);
  }

  /** Whether the column holds names. It holds labels if no cell is a name, and some recur. */
  boolean holdsNames(int column) {
    List<String> all =
        IntStream.range(0, size())
            .mapToObj(row -> items(row, column))
            .flatMap(List::stream)
            .toList();
    return hasNames()
        && (all.stream().anyMatch(item -> !named(item).isEmpty())
            || all.stream().map(Names::key).distinct().count() == all.size());
  }

  /**
   * Finds the one row that an item of this cell names, and refuses a name that none or several
   * have.
   */
  int rowNamed(String name, int row, int column) {
    List<Integer> found = named(name);
    if (found.size() == 1) {
      return found.get(0);
    }
    throw refusal(
        name,
        row,
        column,
        found.isEmpty()
            ? "and no row has that in "
                + nameColumns()
                + ". The nearest is "
                + Names.quote(nearest(name))
                + ". Correct it"
                + (name.contains(",") ? ", and put ; between names." : ".")
            : "and "
                + found.size()
                + " rows have that in "
                + nameColumns()
                + ". Make their names differ.");
  }

  /** Refuses an item of a cell. The fault continues the sentence. */
  public FairParetoException refusal(String item, int row, int column, String fault) {
    return new FairParetoException(
        GivenCells.placeOf(data, column, row)
            + " has "
            + Names.quote(item)
            + " in "
            + columnName(column)
            + ", "
            + fault);
  }

  String nearest(String name) {
    return Names.nearest(name, data.stream().map(this::fullName).filter(StringUtils::isNotEmpty));
  }
}
