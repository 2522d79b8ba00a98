package fairpareto.data.kinds;

import fairpareto.data.table.Cells;
import fairpareto.data.table.MissingValues;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.BooleanUtils;
import org.apache.commons.lang3.StringUtils;

/**
 * SQL that reads one cell as this package would, in SQLite and PostgreSQL alike. It goes through
 * the cell's text, so the column's type does not matter.
 *
 * @param text the name that the query gives to the result of {@link #tidy}
 */
public record SqlCell(String text, MissingValues.Marks marks) {
  /**
   * What {@link Names#tidy} takes for a space, in two parts: SQLite cannot parse so many calls
   * within each other.
   */
  private static final String WIDE_SPACES =
      "\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A";

  private static final String OTHER_SPACES =
      "\t\n\u000B\f\r\u00A0\u1680\u200B\u2028\u2029\u202F\u205F\u3000\uFEFF";

  /** A shell drops this sign at the end of a line, so a letter follows it in the file. */
  private static final String CARRIAGE_RETURN = "SUBSTR('\rx', 1, 1)";

  private static final String NEXT_LINE = "\n        ";

  /**
   * SQLite would cast "18-24" to 18 and "E5" to 0, and the two share no regular expressions. The
   * last line limits the exponent to two digits, as only PostgreSQL refuses an overflow.
   */
  private static final String IS_NUMBER =
      String.join(
          NEXT_LINE + "  AND ",
          "RTRIM(LTRIM(LTRIM(LOWER(%1$s), '+-'), '0123456789.'), '0123456789')"
              + " IN ('', 'e', 'e+', 'e-')",
          "LTRIM(%1$s, '+-.') <> LTRIM(%1$s, '+-.0123456789') AND RTRIM(%1$s, 'eE+-') = %1$s",
          "SUBSTR(%1$s, 2, 1) NOT IN ('+', '-') AND %1$s NOT LIKE '%%.%%.%%'",
          "REPLACE(REPLACE(LOWER(%1$s), '+', ''), '-', '') NOT LIKE '%%e___%%'");

  public static String literal(String text) {
    return "'" + text.replace("'", "''") + "'";
  }

  /** The first step: a column as text, with the typographic spaces made plain. */
  public static String asText(String column) {
    return withPlainSpaces(
        "COALESCE(CAST(" + column + " AS TEXT), '')",
        WIDE_SPACES.chars().mapToObj(Character::toString));
  }

  /**
   * The second step: that text with all other stray spaces gone. Each of the last passes halves a
   * run of them.
   */
  public static String tidy(String text) {
    return "TRIM("
        + withPlainSpaces(
            text,
            Stream.concat(
                OTHER_SPACES.chars().mapToObj(Character::toString), Stream.of("  ", "  ", "  ")))
        + ")";
  }

  private static String withPlainSpaces(String text, Stream<String> spaces) {
    return spaces.reduce(
        text,
        (inner, space) ->
            "REPLACE("
                + inner
                + ", "
                + (space.equals("\r") ? CARRIAGE_RETURN : literal(space))
                + ", ' ')");
  }

  /** NULL where the cell holds other text. */
  public String number(String ifBlank) {
    return "CASE WHEN "
        + isBlank()
        + " OR "
        + isAnyOf(Cells.missingAmongNumbers())
        + (" THEN " + ifBlank + NEXT_LINE + "ELSE " + asNumber() + " END");
  }

  /** The value of the label that the cell holds, by its spelling or else by the number it is. */
  public String byLabel(
      List<String> labels, IntUnaryOperator valueOf, String ifBlank, String ifUnknown) {
    Map<String, Integer> byText = new LinkedHashMap<>();
    Map<String, Integer> byTruth = new LinkedHashMap<>();
    Map<String, Integer> byNumber = new LinkedHashMap<>();
    for (int index = 0; index < labels.size(); index++) {
      String label = Names.tidy(labels.get(index));
      int value = valueOf.applyAsInt(index);
      spellings(label)
          .forEach(spelling -> byText.putIfAbsent("LOWER(" + literal(spelling) + ")", value));
      // A typed column gives "yes" back as true, "TRUE" as 1, and "02134" as 2134.
      Boolean truth = BooleanUtils.toBooleanObject(label);
      if (truth != null) {
        byTruth.putIfAbsent(literal(truth.toString()), value);
      }
      double number =
          truth != null && label.equalsIgnoreCase(truth.toString())
              ? BooleanUtils.toInteger(truth)
              : Numbers.parse(label);
      if (!Double.isNaN(number)) {
        byNumber.putIfAbsent(Numbers.exact(number), value);
      }
    }
    byText.putAll(byTruth);
    return Stream.of(
            "CASE WHEN " + isBlank() + " THEN " + ifBlank + " END",
            lookUp("LOWER(" + text + ")", byText),
            lookUp(asNumber(), byNumber),
            "CASE WHEN "
                + isAnyOf(Cells.missingMarks())
                + (" THEN " + ifBlank + " ELSE " + ifUnknown + " END"))
        .filter(StringUtils::isNotEmpty)
        .collect(Collectors.joining("," + NEXT_LINE, "COALESCE(", ")"));
  }

  /** 1 if this is among the cell's answers, and else 0. */
  String hasAnswer(String separator, String answer) {
    String answers =
        "(%2$s || REPLACE(REPLACE(LOWER(%1$s), %3$s, %2$s), %4$s, %2$s) || %2$s)"
            .formatted(
                text, literal(separator), literal(" " + separator), literal(separator + " "));
    return spellings(answer)
        .map(
            spelling ->
                "WHEN REPLACE(%1$s, LOWER(%2$s), '') <> %1$s THEN 1"
                    .formatted(answers, literal(separator + spelling + separator)))
        .collect(
            Collectors.joining(
                NEXT_LINE, "CASE WHEN " + isBlank() + " THEN 0" + NEXT_LINE, " ELSE 0 END"));
  }

  private String asNumber() {
    return ("CASE WHEN " + IS_NUMBER + " THEN CAST(%1$s AS DOUBLE PRECISION) END").formatted(text);
  }

  private String isBlank() {
    List<String> numbers =
        marks.numbers().stream().filter(Double::isFinite).sorted().map(Numbers::exact).toList();
    return text
        + in(Stream.concat(Stream.of("", "?"), marks.texts().stream()))
        + (numbers.isEmpty()
            ? ""
            : " OR " + asNumber() + " IN (" + String.join(", ", numbers) + ")");
  }

  private String isAnyOf(Stream<String> lowerCase) {
    return "LOWER(" + text + ")" + in(lowerCase);
  }

  private static String in(Stream<String> texts) {
    return texts
        .distinct()
        .sorted()
        .map(SqlCell::literal)
        .collect(Collectors.joining(", ", " IN (", ")"));
  }

  /** Empty if there is nothing to look up. */
  private static String lookUp(String key, Map<String, Integer> values) {
    return values.isEmpty()
        ? ""
        : values.entrySet().stream()
            .map(entry -> NEXT_LINE + "  WHEN " + entry.getKey() + " THEN " + entry.getValue())
            .collect(Collectors.joining("", "CASE " + key, " END"));
  }

  /** LOWER may know only ASCII, so other letters are listed in each case. */
  private static Stream<String> spellings(String label) {
    String lower = label.toLowerCase(Locale.ROOT);
    return StringUtils.isAsciiPrintable(label)
        ? Stream.of(label)
        : Stream.of(
                label,
                lower,
                label.toUpperCase(Locale.ROOT),
                StringUtils.capitalize(lower),
                Normalizer.normalize(label, Normalizer.Form.NFD))
            .distinct();
  }
}
