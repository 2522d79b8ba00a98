package fairpareto.data.rules;

import fairpareto.FairParetoException;
import fairpareto.data.kinds.Cell;
import fairpareto.data.prepare.ColumnRoles;
import fairpareto.data.settings.ColumnRole;
import fairpareto.data.settings.Setting;
import fairpareto.data.table.Cells;
import fairpareto.data.table.GivenCells;
import fairpareto.data.text.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import weka.core.Instances;

/**
 * The rows as people: their names from {@code -id}, and the cells in which they name each other.
 */
public final class Roster {
  private static final int NAMES_SHOWN = 12;

  private final Instances data;
  private final ColumnRoles roles;

  /** It is -1 if the rows have no names. */
  private final int nameColumn;

  private final Map<String, List<Integer>> rowsByName = new HashMap<>();

  Roster(Instances data, ColumnRoles roles) {
    this.data = data;
    this.roles = roles;
    nameColumn = roles.only(ColumnRole.ROW_NAME);
  }

  int size() {
    return data.size();
  }

  boolean hasNames() {
    return nameColumn >= 0;
  }

  int[] columnsOf(Setting<String> option) {
    return roles.of(option);
  }

  String columnName(int column) {
    return Names.quote(data.attribute(column).name());
  }

  String text(int row, int column) {
    return new Cell(data.attribute(column), data.get(row).value(column)).text();
  }

  /** The row's name for a sentence, or else its number. */
  String nameOf(int row) {
    return !hasNames() || text(row, nameColumn).isEmpty()
        ? "row " + (row + 1)
        : Names.quote(text(row, nameColumn));
  }

  String namesOf(int[] rows) {
    return Names.first(NAMES_SHOWN, rows.length, index -> nameOf(rows[index]));
  }

  /** The rows that have this name, whatever its letter case. */
  private List<Integer> named(String name) {
    if (rowsByName.isEmpty() && hasNames()) {
      for (int row = 0; row < size(); row++) {
        rowsByName.computeIfAbsent(keyOf(text(row, nameColumn)), any -> new ArrayList<>()).add(row);
      }
    }
    return rowsByName.getOrDefault(keyOf(name), List.of());
  }

  /** A list may have lost the leading zeros of a number. */
  private static String keyOf(String name) {
    return StringUtils.isNumeric(name) ? name.replaceFirst("^0+(?=.)", "") : Names.key(name);
  }

  /**
   * The cell's items between semicolons. A mark such as "-" or "n/a" is no item, unless it is
   * someone's name.
   */
  List<String> items(int row, int column) {
    return Arrays.stream(StringUtils.split(text(row, column), ';'))
        .map(Names::tidy)
        .filter(
            item ->
                !item.isEmpty()
                    && (!named(item).isEmpty()
                        || !(Cells.isMissing(item) || item.matches("(?i)-+|none|nobody"))))
        .toList();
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
                + columnName(nameColumn)
                + ". The nearest is "
                + Names.quote(nearest(name))
                + ". Correct it"
                + (name.contains(",") ? ", and put ; between names." : ".")
            : "and "
                + found.size()
                + " rows have that in "
                + columnName(nameColumn)
                + ". Make their names differ.");
  }

  /** Refuses an item of a cell. The fault continues the sentence. */
  FairParetoException refusal(String item, int row, int column, String fault) {
    return new FairParetoException(
        GivenCells.placeOf(data, column, row)
            + " has "
            + Names.quote(item)
            + " in "
            + columnName(column)
            + ", "
            + fault);
  }

  private String nearest(String name) {
    return IntStream.range(0, size())
        .mapToObj(row -> text(row, nameColumn))
        .min(
            Comparator.comparingInt(
                other ->
                    Math.min(
                        edits(Names.key(name), Names.key(other)),
                        edits(sortedWords(name), sortedWords(other)))))
        .orElseThrow();
  }

  /** A surname may stand first or last, so the words are compared in one order. */
  private static String sortedWords(String name) {
    return Arrays.stream(StringUtils.split(StringUtils.left(Names.key(name), 100), " ,"))
        .sorted()
        .collect(Collectors.joining(" "));
  }

  @SuppressWarnings(
      "deprecation") // Its successor is in Commons Text, a library more for one message.
  private static int edits(String one, String other) {
    return StringUtils.getLevenshteinDistance(one, other);
  }
}
