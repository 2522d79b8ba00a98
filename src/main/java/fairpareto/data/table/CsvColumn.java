package fairpareto.data.table;

import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.engine.run.Run;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The cells of one CSV column, and what type they add up to. */
final class CsvColumn {

  /** Some network addresses could be read as numbers with thousands marks. */
  private static final java.util.regex.Pattern ADDRESS =
      java.util.regex.Pattern.compile("((25[0-5]|2[0-4]\\d|1?\\d?\\d)(\\.(?!$)|$)){4}");

  /** More different labels than this, on most rows, are free text. */
  private static final int MOST_LABELS = 100;

  /**
   * The labels in the order they appear, and each row's index among them. The metadata has the
   * cells, if the labels would not give them back.
   */
  record Labels(List<String> names, double[] ofRow, Properties metadata) {}

  private final String name;
  private final CellList cells;
  private final MissingValues.Marks marks;
  private final IntUnaryOperator lineOfRow;

  /** Each cell's number with a decimal point; NaN if it is none. */
  private final double[] pointValues;

  /** For each style, the first row that is no number in it. */
  private final Map<NumberStyle, Integer> firstMisfit = new EnumMap<>(NumberStyle.class);

  /** The first row with each percent or currency sign. */
  private final Map<String, Integer> firstWithUnit = new LinkedHashMap<>();

  /** Some cells that were found to be nothing like a number, so that they are not tested again. */
  private final Set<String> words = new HashSet<>();

  private final Set<String> missingMarks = new HashSet<>();
  private boolean plainNumbers = true;
  private int filled;
  private int noNumber;
  private int firstNoNumber = -1;
  private int numberLike;
  private int dates;
  private int addresses;
  private int firstAmbiguous = -1;
  private int firstBareFraction = -1;
  private int unmarked;

  CsvColumn(String name, CellList cells, MissingValues.Marks marks, IntUnaryOperator lineOfRow) {
    this.name = name;
    this.cells = cells;
    this.marks = marks;
    this.lineOfRow = lineOfRow;
    pointValues = new double[cells.size()];
    for (int row = 0; row < pointValues.length; row++) {
      read(row);
    }
    Run.stopIfInterrupted();
  }

  private void read(int row) {
    String raw = cells.get(row);
    plainNumbers = plainNumbers && cells.isPlainNumberOrEmpty(row);
    double simple = Numbers.parse(raw);
    boolean marked = raw.indexOf('.') >= 0;
    if (!Double.isNaN(simple)
        && (!marked || (firstAmbiguous >= 0 && firstMisfit.containsKey(NumberStyle.COMMA)))) {
      // As most cells are, and it tells nothing new about the column's style.
      filled++;
      unmarked += marked ? 0 : 1;
      countNumber(Math.abs(simple), "", row);
      pointValues[row] = simple;
    } else if (words.contains(raw)) {
      filled++;
      unmarked++;
      pointValues[row] = Double.NaN;
    } else {
      String cell = Cells.clean(raw);
      pointValues[row] = Cells.isBlank(cell) || isMark(cell) ? Double.NaN : classify(cell, row);
    }
  }

  /** A mark that is a number stays one here, so that it is written out as it was. */
  private boolean isMark(String cell) {
    return marks.has(cell) && !Cells.isNumber(cell);
  }

  private double classify(String cell, int row) {
    filled++;
    if (Cells.isNoNumber(cell)) {
      firstNoNumber = noNumber++ == 0 ? row : firstNoNumber;
      if (Cells.isMissingMark(cell)) {
        missingMarks.add(cell);
      }
      return Double.NaN;
    }
    Cells.Amount amount = Cells.amount(cell);
    String number = amount.number();
    boolean marked = number.indexOf('.') >= 0 || number.indexOf(',') >= 0;
    double point =
        Character.isLetter(number.charAt(0)) && number.length() > 8
            ? Double.NaN
            : NumberStyle.POINT.parse(number);
    boolean commaRuledOut = !Double.isNaN(point) && firstMisfit.containsKey(NumberStyle.COMMA);
    double comma = !marked ? point : commaRuledOut ? Double.NaN : NumberStyle.COMMA.parse(number);
    unmarked += marked ? 0 : 1;
    if (Double.isNaN(point)) {
      firstMisfit.putIfAbsent(NumberStyle.POINT, row);
      addresses += marked && ADDRESS.matcher(cell).matches() ? 1 : 0;
    }
    if (Double.isNaN(comma) && !commaRuledOut) {
      firstMisfit.putIfAbsent(NumberStyle.COMMA, row);
    }
    if (Double.isNaN(point) && Double.isNaN(comma)) {
      boolean date = Dates.looksLike(cell);
      boolean garbled = !date && StrayText.isGarbledNumber(cell);
      dates += date ? 1 : 0;
      numberLike += garbled ? 1 : 0;
      if (!date
          && !garbled
          && !marked
          && words.size() < MOST_LABELS
          && cell.equals(Cells.clean(cell))) {
        words.add(cell);
      }
      return point;
    }
    firstAmbiguous = firstAmbiguous < 0 && point != comma ? row : firstAmbiguous;
    countNumber(Math.abs(Double.isNaN(point) ? comma : point), amount.unit(), row);
    return point;
  }

  private void countNumber(double size, String unit, int row) {
    numberLike++;
    if (!unit.isEmpty()) {
      firstWithUnit.putIfAbsent(unit, row);
    } else if (firstBareFraction < 0 && size > 0 && size < 1) {
      firstBareFraction = row;
    }
  }

  String name() {
    return name;
  }

  int size() {
    return cells.size();
  }

  String cell(int row) {
    return Cells.clean(cells.get(row));
  }

  /** The cells that say something: not blank, and no mark for missing. */
  Stream<String> filledCells() {
    return IntStream.range(0, size())
        .mapToObj(this::cell)
        .filter(cell -> !Cells.isMissing(cell) && !isMark(cell));
  }

  boolean isNumbers() {
    return firstMisfit.size() < 2 && !isAddresses();
  }

  boolean isAddresses() {
    return 2 * addresses > filled;
  }

  boolean isMostlyNumbers() {
    return 2 * numberLike > filled - noNumber;
  }

  boolean hasUnit() {
    return !firstWithUnit.isEmpty();
  }

  /** The first row by which neither style fits all cells. */
  int firstMisfit() {
    return Collections.max(firstMisfit.values());
  }

  /** The style that this column alone proves, if any. */
  Optional<NumberStyle> provenStyle() {
    return firstMisfit.size() != 1 || isAddresses()
        ? Optional.empty()
        : Optional.of(
            firstMisfit.containsKey(NumberStyle.POINT) ? NumberStyle.COMMA : NumberStyle.POINT);
  }

  /**
   * What this column proves, or the others do, or the separator suggests; empty if nothing tells.
   */
  Optional<NumberStyle> style(Set<NumberStyle> provenByOthers, char separator) {
    if (provenStyle().isPresent() || firstAmbiguous < 0) {
      return Optional.of(provenStyle().orElse(NumberStyle.POINT));
    }
    if (provenByOthers.size() == 1) {
      return provenByOthers.stream().findFirst();
    }
    String example = cell(firstAmbiguous);
    if (example.contains(".") && (separator != ';' || unmarked == 0)) {
      return Optional.of(NumberStyle.POINT);
    }
    return example.contains(",") && separator == ';' && unmarked == 0
        ? Optional.of(NumberStyle.COMMA)
        : Optional.empty();
  }

  ColumnFault unclearMark() {
    return fault(
        firstAmbiguous,
        "and nothing shows whether that mark is for decimals or thousands",
        List.of());
  }

  /** Dollars beside euros, or 0.4 beside 40%, are on no one scale. */
  Optional<ColumnFault> mixedUnits() {
    List<String> units = List.copyOf(firstWithUnit.keySet());
    int row =
        units.size() > 1
            ? List.copyOf(firstWithUnit.values()).get(1)
            : units.contains("%") ? firstBareFraction : -1;
    return row < 0
        ? Optional.empty()
        : Optional.of(fault(row, "which otherwise is in " + units.get(0), List.of()));
  }

  ColumnFault fault(int row, String reason, List<String> strayMarks) {
    return new ColumnFault(name, lineOfRow.applyAsInt(row), cell(row), reason, strayMarks);
  }

  double[] numbers(NumberStyle style, Consumer<String> notes) {
    if (noNumber > 0) {
      notes.accept(
          "In the column "
              + Names.quote(name)
              + ", "
              + Names.count(noNumber, "cell")
              + " such as "
              + Names.quote(cell(firstNoNumber))
              + " (line "
              + lineOfRow.applyAsInt(firstNoNumber)
              + ") "
              + (noNumber == 1 ? "was" : "were")
              + " read as missing.");
    }
    double[] values =
        style == NumberStyle.POINT
            ? pointValues
            : IntStream.range(0, size())
                .mapToObj(this::cell)
                .mapToDouble(cell -> Cells.isMissing(cell) ? Double.NaN : Cells.number(cell, style))
                .toArray();
    firstWithUnit.forEach(
        (unit, row) ->
            notes.accept(
                "The column "
                    + Names.quote(name)
                    + " was read without its "
                    + unit
                    + " sign: "
                    + Names.quote(cell(row))
                    + " is "
                    + Numbers.exact(values[row])
                    + "."));
    return values;
  }

  /** Those of {@link Cells#isMissingMark} that it has, if it is a column of numbers. */
  Set<String> marksAmongNumbers() {
    return isNumbers() && numberLike > 0 ? missingMarks : Set.of();
  }

  /** These labels count as blanks. */
  Labels labels(Set<String> missing) {
    Map<String, Integer> indices = new LinkedHashMap<>();
    double[] ofRow = new double[size()];
    boolean asGiven = true;
    for (int row = 0; row < ofRow.length; row++) {
      String raw = cells.get(row);
      String cell = Cells.clean(raw);
      boolean blank = Cells.isBlank(cell) || (!missing.isEmpty() && missing.contains(cell));
      ofRow[row] = blank ? Double.NaN : indices.computeIfAbsent(cell, label -> indices.size());
      asGiven &= raw.equals(blank ? "" : cell);
    }
    List<String> names = List.copyOf(indices.keySet());
    Properties metadata = new Properties();
    GivenCells.keep(metadata, ofRow, names, asGiven ? null : cells, NumberStyle.POINT);
    GivenCells.keepLines(metadata, ofRow.length, lineOfRow);
    return new Labels(names, ofRow, metadata);
  }

  /** Whether the labels are dates or free text, which make no sense as categories. */
  boolean isFreeText(int labels) {
    return 2 * dates > filled || (labels > MOST_LABELS && 2 * labels > filled);
  }

  /** Metadata with the cells, if these numbers would not give them back. */
  Properties metadata(double[] numbers, NumberStyle style) {
    Properties metadata = new Properties();
    GivenCells.keep(
        metadata,
        numbers,
        List.of(),
        plainNumbers && style == NumberStyle.POINT ? null : cells,
        style);
    return metadata;
  }
}
