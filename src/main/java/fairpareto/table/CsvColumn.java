package fairpareto.table;

import fairpareto.FairParetoException;
import fairpareto.text.Names;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The cells of one CSV column, and what type they add up to. */
final class CsvColumn {
  /** Missing in a column of numbers. Among labels they are labels: "NA" may be a region. */
  private static final Set<String> NO_NUMBER =
      Set.of(
          "na", "n/a", "#n/a", "n.a.", "nan", "null", "none", "-", "--", ".", "\u2013", "\u2014",
          "\\n");

  private static final java.util.regex.Pattern DECORATED_NUMBER =
      java.util.regex.Pattern.compile(
          "[-+(]?\\p{Sc}?[ \u00A0]?-?\\d[\\d.,' \u00A0\u202F]*(%|\\p{Sc})?[-)]?");
  private static final java.util.regex.Pattern DATE =
      java.util.regex.Pattern.compile(
          "(\\d{1,4}[-/.](\\d\\d?|\\p{L}{3})[-/.]\\d{1,4}|\\d\\d? \\p{L}{3,9}\\.?"
              + " \\d{4}|\\p{L}{3,9}\\.? \\d\\d?, \\d{4})([T ,].*)?|\\d\\d?:\\d\\d(:\\d\\d)?("
              + " [AP]M)?");

  /** An open or closed range, as counts are top-coded: 3+, >5, 10-14, 5 or more, 5more. */
  private static final java.util.regex.Pattern RANGE =
      java.util.regex.Pattern.compile(
          "(?i)([<>]=?|[\u2264\u2265]|(over|under|(more|less) than) ?)\\d+|\\d+ ?(\\+|(or |and"
              + " )?(more|less|over|under)|(-|\u2013|to) ?\\d+)");

  /** A column with more values than this is a measurement, which labels would not do justice. */
  private static final int FEW_VALUES = 20;

  /** More different labels than this, on most rows, are free text. */
  private static final int MOST_LABELS = 100;

  private final String name;

  // One buffer, since a string for each cell of a large file would take several times the memory.
  private final StringBuilder cells = new StringBuilder();
  private int[] ends = new int[16];
  private int size;
  private int filled;
  private int noNumber;
  private int firstNoNumber = -1;
  private int numberLike;
  private int dates;
  private int firstAmbiguous = -1;
  private int unmarked;

  /** For each style, the first row that is no number in it. */
  private final Map<NumberStyle, Integer> firstMisfit = new EnumMap<>(NumberStyle.class);

  CsvColumn(String name) {
    this.name = name;
  }

  /** The cell without stray spaces, or the quotes and marks that protect it elsewhere. */
  static String clean(String raw) {
    String cell = raw.replace('\u00A0', ' ').replace('\uFEFF', ' ').strip();
    if (cell.length() < 2 || cell.charAt(0) != '\'') {
      return cell;
    }
    if (cell.endsWith("'") && !TableWriter.startsFormula(cell.substring(1))) {
      return cell.substring(1, cell.length() - 1).strip();
    }
    return TableWriter.startsFormula(cell.substring(1)) ? cell.substring(1) : cell;
  }

  void add(String raw) {
    String cell = clean(raw);
    if (!cell.isEmpty() && !cell.equals("?")) {
      cells.append(cell);
      filled++;
      classify(cell);
    }
    if (size == ends.length) {
      ends = Arrays.copyOf(ends, 2 * size);
    }
    ends[size++] = cells.length();
  }

  private void classify(String cell) {
    if (isNoNumber(cell)) {
      firstNoNumber = noNumber++ == 0 ? size : firstNoNumber;
      return;
    }
    boolean marked = cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0;
    double point =
        Character.isLetter(cell.charAt(0)) && cell.length() > 8
            ? Double.NaN
            : NumberStyle.POINT.parse(cell);
    boolean commaRuledOut = !Double.isNaN(point) && firstMisfit.containsKey(NumberStyle.COMMA);
    double comma = !marked ? point : commaRuledOut ? Double.NaN : NumberStyle.COMMA.parse(cell);
    unmarked += marked ? 0 : 1;
    if (Double.isNaN(point)) {
      firstMisfit.putIfAbsent(NumberStyle.POINT, size);
    }
    if (Double.isNaN(comma)) {
      firstMisfit.putIfAbsent(NumberStyle.COMMA, size);
    }
    if (Double.isNaN(point) && Double.isNaN(comma)) {
      boolean date = DATE.matcher(cell).matches();
      dates += date ? 1 : 0;
      numberLike += !date && DECORATED_NUMBER.matcher(cell).matches() ? 1 : 0;
    } else {
      numberLike++;
      firstAmbiguous = firstAmbiguous < 0 && point != comma ? size : firstAmbiguous;
    }
  }

  static boolean isMissing(String cell) {
    return cell.isEmpty() || cell.equals("?") || isNoNumber(cell);
  }

  static boolean isNumber(String cell) {
    return !Double.isNaN(NumberStyle.POINT.parse(cell))
        || !Double.isNaN(NumberStyle.COMMA.parse(cell));
  }

  private static boolean isNoNumber(String cell) {
    return cell.length() <= 4 && NO_NUMBER.contains(cell.toLowerCase(Locale.ROOT));
  }

  String name() {
    return name;
  }

  boolean isEmpty() {
    return filled == 0;
  }

  private String cell(int row) {
    return cells.substring(row == 0 ? 0 : ends[row - 1], ends[row]);
  }

  boolean isNumbers() {
    return firstMisfit.size() < 2;
  }

  /** The style that this column alone proves, if any. */
  Optional<NumberStyle> provenStyle() {
    return firstMisfit.size() != 1
        ? Optional.empty()
        : Optional.of(
            firstMisfit.containsKey(NumberStyle.POINT) ? NumberStyle.COMMA : NumberStyle.POINT);
  }

  /**
   * Refuses a column that is mostly numbers, which would otherwise quietly become labels. A few
   * codes with a range or a recurring word among them are labels indeed.
   */
  void checkStrayText(
      Set<String> labels, double[] values, IntUnaryOperator lineOfRow, Consumer<String> notes) {
    if (!isNumbers() && 2 * numberLike > filled - noNumber) {
      List<String> all = List.copyOf(labels);
      List<String> words =
          all.stream().filter(label -> !isNumber(label) && !isMissing(label)).toList();
      Predicate<String> meant =
          word ->
              RANGE.matcher(word).matches()
                  || (!DECORATED_NUMBER.matcher(word).matches()
                      && Arrays.stream(values).filter(value -> value == all.indexOf(word)).count()
                          > 2 + size / 200);
      if (all.size() <= FEW_VALUES && !words.isEmpty() && words.stream().allMatch(meant)) {
        notes.accept(
            "The column "
                + Names.quote(name)
                + " was read as labels, as it has few values and "
                + Names.quote(words.get(0))
                + " is no number.");
        return;
      }
      int row =
          IntStream.range(0, all.size() <= FEW_VALUES ? size : 0)
              .filter(each -> words.contains(cell(each)) && !RANGE.matcher(cell(each)).matches())
              .findFirst()
              .orElse(Collections.max(firstMisfit.values()));
      throw new FairParetoException(
          "line "
              + lineOfRow.applyAsInt(row)
              + " has "
              + Names.quote(cell(row))
              + " in the column "
              + Names.quote(name)
              + ", which otherwise holds numbers. Write plain numbers with one kind of decimal"
              + " mark, put ? for a missing value, or leave the column out with -ignore.");
    }
  }

  /**
   * The style to read in: what this column proves, or the others do, or what the separator
   * suggests.
   */
  NumberStyle style(Set<NumberStyle> provenByOthers, char separator, IntUnaryOperator lineOfRow) {
    if (provenStyle().isPresent() || firstAmbiguous < 0) {
      return provenStyle().orElse(NumberStyle.POINT);
    }
    if (provenByOthers.size() == 1) {
      return provenByOthers.iterator().next();
    }
    String example = cell(firstAmbiguous);
    if (example.contains(".") && (separator != ';' || unmarked == 0)) {
      return NumberStyle.POINT;
    }
    if (example.contains(",") && separator == ';' && unmarked == 0) {
      return NumberStyle.COMMA;
    }
    throw new FairParetoException(
        "line "
            + lineOfRow.applyAsInt(firstAmbiguous)
            + " has "
            + Names.quote(example)
            + " in the column "
            + Names.quote(name)
            + ", and nothing shows whether that mark is for decimals or thousands. Save the file"
            + " with commas between cells, decimal points, and no thousands marks.");
  }

  double[] numbers(NumberStyle style, IntUnaryOperator lineOfRow, Consumer<String> notes) {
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
    return IntStream.range(0, size)
        .mapToObj(this::cell)
        .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : style.parse(cell))
        .toArray();
  }

  /** Each row's index among the labels, which are added to the map in the order they appear. */
  double[] labels(Map<String, Integer> indices) {
    return IntStream.range(0, size)
        .mapToObj(this::cell)
        .mapToDouble(
            cell ->
                cell.isEmpty()
                    ? Double.NaN
                    : indices.computeIfAbsent(cell, label -> indices.size()))
        .toArray();
  }

  /** Whether the labels are dates or free text, which make no sense as categories. */
  boolean isFreeText(int labels) {
    return 2 * dates > filled || (labels > MOST_LABELS && 2 * labels > filled);
  }
}
