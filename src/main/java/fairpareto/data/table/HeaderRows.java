package fairpareto.data.table;

import fairpareto.data.text.Names;
import fairpareto.engine.run.Require;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * The top of a text table, judged against its first rows: titles, the header, and further header
 * rows such as codes or units.
 */
final class HeaderRows {
  /** Rows enough for a common label to recur. */
  static final int SAMPLE = 2000;

  /** Survey tools write up to two more; one is left to spare. */
  private static final int MOST_EXTRA_ROWS = 3;

  /** A column is one of categories if its labels occur this many times on average. */
  private static final int RECURRENCE = 4;

  private static final java.util.regex.Pattern CODE =
      java.util.regex.Pattern.compile("\\p{L}{1,3}_?\\d{1,4}\\w{0,3}|\\p{L}|");
  private static final int LONGEST_NAME = 40;

  private final CsvLayout layout;
  private final Consumer<String> notes;

  /** Every line above the rows, to be known again where two exports were joined. */
  private final List<List<String>> lines = new ArrayList<>();

  private List<String> names = List.of();
  private List<String> aliases = List.of();

  /** Empty if the table has no header. */
  private Set<String> nameSet = Set.of();

  private int line;
  private boolean rowNames;

  private HeaderRows(CsvLayout layout, Consumer<String> notes) {
    this.layout = layout;
    this.notes = notes;
  }

  /** The records are the first that are not blank. */
  static HeaderRows of(
      List<Line> records, CsvLayout layout, boolean hasHeader, Consumer<String> notes) {
    HeaderRows heading = new HeaderRows(layout, notes);
    int first = 0;
    for (;
        first < records.size()
            && (heading.isTitle(records.get(first), hasHeader)
                || (hasHeader && standsAboveHeader(records, first)))
            && !(hasHeader && TwoRowHeader.startsAt(records, first, layout.columns()));
        first++) {
      notes.accept("Line " + records.get(first).number() + " was skipped as a title.");
      heading.lines.add(records.get(first).cells());
    }
    Require.that(
        first < records.size() && !records.get(first).cells().stream().allMatch(String::isEmpty),
        "it has no header line. Give a table with the column names above the rows.");
    List<Line> rest = records.subList(first, records.size());
    heading.line = (int) rest.get(0).number();
    List<String> numbered =
        IntStream.rangeClosed(1, rest.get(0).fields().size())
            .mapToObj(number -> "att" + number)
            .toList();
    // A table that this package wrote from one without a header has those very names.
    if (hasHeader || rest.get(0).cells().get(0).equals("att1")) {
      if (TwoRowHeader.startsAt(records, first, layout.columns())) {
        heading.readTwoRows(rest);
      } else {
        heading.read(rest);
      }
      heading.nameSet = new HashSet<>(heading.names);
    } else {
      heading.names = numbered;
      heading.aliases = numbered;
    }
    return heading;
  }

  private boolean isTitle(Line record, boolean hasHeader) {
    int filled = record.filled();
    boolean narrow = record.fields().size() != layout.columns();
    boolean indexColumn = filled == 1 && layout.columns() == 2 && record.fields().get(0).isBlank();
    boolean oneShort = filled > 1 && record.fields().size() + 1 == layout.columns();
    return (record.fields().get(0).startsWith("#") && narrow)
        || (2 * filled <= layout.columns() && !indexColumn && !oneShort && (hasHeader || narrow));
  }

  /**
   * Details such as a teacher and a room can fill a line. Then a blank line parts them from a full
   * line of names above numbers.
   */
  private static boolean standsAboveHeader(List<Line> records, int index) {
    if (index + 3 >= records.size()
        || records.get(index + 1).number() == records.get(index).number() + 1
        || records.get(index + 2).number() > records.get(index + 1).number() + 1) {
      return false;
    }
    List<String> next = records.get(index + 1).cells();
    List<List<String>> below =
        records.stream().skip(index + 2L).limit(20).map(Line::cells).toList();
    return next.stream().noneMatch(cell -> Cells.isMissing(cell) || Cells.isNumber(cell))
        && IntStream.range(0, next.size())
            .noneMatch(column -> column(below, column).contains(next.get(column)))
        && IntStream.range(0, next.size()).anyMatch(column -> holdsNumbers(column(below, column)));
  }

  private void readTwoRows(List<Line> records) {
    List<String> upper = records.get(0).cells();
    List<String> lower = records.get(1).cells();
    lines.addAll(List.of(upper, lower));
    names = TwoRowHeader.names(upper, lower);
    aliases =
        IntStream.range(0, names.size())
            .mapToObj(column -> column < lower.size() ? lower.get(column) : "")
            .toList();
    notes.accept(
        "The columns' names are from lines "
            + line
            + " and "
            + records.get(1).number()
            + " together.");
  }

  private void read(List<Line> all) {
    // A rule is skipped where it stands, and further header rows may only come before it.
    int beforeRule =
        IntStream.range(1, all.size())
            .filter(index -> all.get(index).isRule())
            .findFirst()
            .orElse(all.size());
    List<Line> records =
        IntStream.range(0, all.size())
            .filter(index -> index == 0 || !all.get(index).isRule())
            .mapToObj(all::get)
            .toList();
    names = records.get(0).cells();
    lines.add(names);
    List<List<String>> below =
        records.stream().skip(1).map(Line::cells).filter(row -> !repeats(row)).toList();
    rowNames = hasRowNames(below);
    if (rowNames) {
      notes.accept(
          "The header is one cell short, so the first column was taken as row names, as R writes"
              + " them.");
      names = Stream.concat(Stream.of("row_name"), names.stream()).toList();
    }
    aliases = names;
    int extra = 0;
    for (; extra < Math.min(MOST_EXTRA_ROWS, beforeRule - 1) && extra + 2 < below.size(); extra++) {
      List<List<String>> body =
          below.subList(Math.min(MOST_EXTRA_ROWS, below.size() - 2), below.size());
      if (!isHeaderRow(below.get(extra), below.subList(extra + 1, below.size()), body)) {
        break;
      }
      takeExtraRow(below.get(extra), records.get(extra + 1).number(), extra == 0);
    }
    refuseRowAsHeader(below.subList(extra, below.size()));
  }

  private boolean hasRowNames(List<List<String>> rows) {
    return !rows.isEmpty()
        && layout.columns() == names.size() + 1
        && rows.stream()
            .anyMatch(row -> row.size() > names.size() && !row.get(names.size()).isEmpty())
        && rows.stream().map(row -> row.get(0)).distinct().count() == rows.size();
  }

  static List<String> column(List<List<String>> rows, int column) {
    return rows.stream()
        .map(row -> column < row.size() ? row.get(column) : "")
        .filter(cell -> !Cells.isMissing(cell))
        .toList();
  }

  static boolean holdsNumbers(List<String> cells) {
    int lacking = cells.size() / 2 + 1;
    for (int index = 0; lacking > 0 && lacking <= cells.size() - index; index++) {
      lacking -= Cells.isNumber(cells.get(index)) ? 1 : 0;
    }
    return lacking == 0;
  }

  /** None of its cells could be data, and at least one could not be. */
  private boolean isHeaderRow(List<String> row, List<List<String>> later, List<List<String>> body) {
    boolean anyNumbers = false;
    int text = 0;
    int strangers = 0;
    for (int column = 0; column < Math.min(row.size(), names.size()); column++) {
      List<String> cells = column(body, column);
      String cell = row.get(column);
      boolean numbers = holdsNumbers(cells);
      anyNumbers |= numbers;
      if (Cells.isMissing(cell)) {
        continue;
      }
      if (numbers
          ? Cells.isNumber(cell) || column(later, column).contains(cell)
          : cells.contains(cell)) {
        return false;
      }
      text += numbers ? 1 : 0;
      strangers +=
          !numbers && RECURRENCE * cells.stream().distinct().count() <= cells.size() ? 1 : 0;
    }
    return row.size() <= names.size() + 1 && (text > 0 || strangers >= (anyNumbers ? 1 : 2));
  }

  private void takeExtraRow(List<String> row, long lineNumber, boolean second) {
    lines.add(row);
    List<String> padded =
        IntStream.range(0, names.size())
            .mapToObj(column -> column < row.size() ? row.get(column) : "")
            .toList();
    if (second
        && names.stream().allMatch(name -> CODE.matcher(name).matches())
        && names.stream().anyMatch(name -> name.length() > 1)
        && padded.stream().allMatch(name -> !name.isEmpty() && name.length() <= LONGEST_NAME)
        && Set.copyOf(padded).size() == padded.size()) {
      notes.accept(
          "Line "
              + line
              + " was taken as codes for the names on line "
              + lineNumber
              + ". Either names a column.");
      names = padded;
    } else {
      notes.accept(
          "Line "
              + lineNumber
              + " was skipped as part of the header: "
              + Names.list(row.stream().filter(StringUtils::isNotEmpty).limit(3).toList())
              + ".");
      aliases = second ? padded : aliases;
    }
  }

  /** Numbers above numbers, or with only labels, names that recur in their own columns. */
  private void refuseRowAsHeader(List<List<String>> rows) {
    List<String> aboveNumbers = new ArrayList<>();
    List<String> recurring = new ArrayList<>();
    int categories = 0;
    for (int column = 0; column < names.size(); column++) {
      List<String> cells = column(rows, column);
      String name = names.get(column);
      // Forms head a tick box with the one answer that it holds.
      boolean tickBox = cells.size() < rows.size() && cells.stream().allMatch(name::equals);
      if (Cells.isMissing(name) || cells.isEmpty() || tickBox) {
        continue;
      }
      if (holdsNumbers(cells)) {
        aboveNumbers.add(name);
      } else if (cells.contains(name)) {
        recurring.add(name);
        categories++;
      } else if (cells.stream().distinct().count() * 2 <= cells.size()) {
        categories++;
      }
    }
    long numbers = aboveNumbers.stream().filter(Cells::isNumber).count();
    boolean labelsRecur = 2 * recurring.size() > categories;
    Require.that(
        numbers == 0
            ? !aboveNumbers.isEmpty() || !labelsRecur
            : numbers < aboveNumbers.size() && !labelsRecur,
        "line %s looks like a row, not a header: it has %s. If the file has no header, add"
            + " -no-header. Otherwise give the columns names that are not among their values, nor"
            + " numbers.",
        line,
        numbers > 0
            ? Names.quote(aboveNumbers.stream().filter(Cells::isNumber).findFirst().orElseThrow())
                + " above a column of numbers"
            : Names.list(recurring.stream().limit(1).toList()) + ", which recurs in its column");
  }

  /** Whether a line among the rows may be one of the heading's again. It is quick to ask. */
  boolean mayRepeat(String firstCell) {
    for (List<String> known : lines) {
      if (known.get(0).equalsIgnoreCase(firstCell)) {
        return true;
      }
    }
    return nameSet.contains(firstCell) || Line.isRule(firstCell);
  }

  boolean repeats(List<String> row) {
    return lines.stream()
        .anyMatch(
            known ->
                known.size() == row.size()
                    && IntStream.range(0, row.size())
                        .allMatch(column -> known.get(column).equalsIgnoreCase(row.get(column))));
  }

  /** As written, so some may be empty or the same. */
  List<String> names() {
    return names;
  }

  List<String> aliases() {
    return aliases;
  }

  int line() {
    return line;
  }

  /** How many of the first records are not rows. */
  int size() {
    return lines.size();
  }

  boolean hasRowNames() {
    return rowNames;
  }
}
