package fairpareto.data.table;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/** What the text of one cell stands for. */
public final class Cells {
  /** Missing in a column of numbers. Among labels they are labels: "NA" may be a region. */
  private static final Set<String> NO_NUMBER =
      Set.of(
          "na", "n/a", "#n/a", "n.a.", "nan", "null", "none", "-", "--", ".", "\u2013", "\u2014",
          "\\n");

  private static final Set<String> MISSING_MARKS =
      Set.of("na", "n/a", "#n/a", "n.a.", "nan", "null", "\\n");

  /** A double holds any decimal with this many digits. */
  static final int SAFE_DIGITS = 15;

  /** A number that starts so may be written with an exponent. */
  private static final byte[] TINY = "0.00000".getBytes(StandardCharsets.US_ASCII);

  /** A number's text apart from its percent or currency sign, which is empty if there is none. */
  record Amount(String number, String unit) {}

  private static final class Shapes {
    static final String UNIT = "(%|\\p{Lu}{0,3}\\p{Sc})";
    static final java.util.regex.Pattern UNIT_FIRST =
        java.util.regex.Pattern.compile(
            "([-+\u2212]?)" + UNIT + "[ \u202F]?([-+\u2212]?[\\d.,].*)");
    static final java.util.regex.Pattern UNIT_LAST =
        java.util.regex.Pattern.compile("(.*\\d)[ \u202F]?" + UNIT);
    static final java.util.regex.Pattern CODE =
        java.util.regex.Pattern.compile(
            "[+-]?0\\d+([.,]\\d+)?|\\+\\d[\\d ]*|-?\\d{" + (SAFE_DIGITS + 1) + ",}");
  }

  private Cells() {}

  /** The cell without stray spaces, or the quotes and marks that protect it elsewhere. */
  static String clean(String raw) {
    String cell = raw.replace('\u00A0', ' ').replace('\uFEFF', ' ').strip();
    if (cell.length() < 2 || cell.charAt(0) != '\'') {
      return cell;
    }
    if (startsLikeFormula(cell.substring(1))) {
      return cell.substring(1);
    }
    return cell.endsWith("'") ? cell.substring(1, cell.length() - 1).strip() : cell;
  }

  static boolean startsLikeFormula(String text) {
    return !text.isBlank() && "=+-@".indexOf(text.stripLeading().charAt(0)) >= 0;
  }

  static boolean isBlank(String cell) {
    return cell.isEmpty() || cell.equals("?");
  }

  static boolean isNoNumber(String cell) {
    return cell.length() <= 4 && NO_NUMBER.contains(cell.toLowerCase(Locale.ROOT));
  }

  public static boolean isMissing(String cell) {
    return isBlank(cell) || isNoNumber(cell);
  }

  /** The marks that mean missing among numbers, in lower case. */
  public static Stream<String> missingAmongNumbers() {
    return NO_NUMBER.stream();
  }

  /** Those that do so among labels too, unless training had them as a label. */
  public static Stream<String> missingMarks() {
    return MISSING_MARKS.stream();
  }

  static boolean isNumber(String cell) {
    String number = amount(cell).number();
    return !Double.isNaN(NumberStyle.POINT.parse(number))
        || !Double.isNaN(NumberStyle.COMMA.parse(number));
  }

  /** With a decimal point, or else a comma; NaN if it is no number. */
  public static double number(String cell) {
    double point = cell.isEmpty() ? Double.NaN : number(cell, NumberStyle.POINT);
    return Double.isNaN(point) && !cell.isEmpty() ? number(cell, NumberStyle.COMMA) : point;
  }

  /**
   * Whether it is a mark that programs write for a missing value, as "None" or a dash need not be.
   */
  public static boolean isMissingMark(String cell) {
    return cell.length() <= 4 && MISSING_MARKS.contains(cell.toLowerCase(Locale.ROOT));
  }

  static double number(String cell, NumberStyle style) {
    return style.parse(amount(cell).number());
  }

  /** Accountants put a negative amount in brackets. */
  static Amount amount(String cell) {
    if (!hasUnitSign(cell)) {
      return new Amount(cell, "");
    }
    boolean bracketed = cell.startsWith("(") && cell.endsWith(")");
    String inner = bracketed ? cell.substring(1, cell.length() - 1) : cell;
    String sign = bracketed ? "-" : "";
    Matcher first = Shapes.UNIT_FIRST.matcher(inner);
    if (first.matches()) {
      return new Amount(sign + first.group(1) + first.group(3), first.group(2));
    }
    Matcher last = Shapes.UNIT_LAST.matcher(inner);
    return last.matches() ? new Amount(sign + last.group(1), last.group(2)) : new Amount(cell, "");
  }

  private static boolean hasUnitSign(String cell) {
    for (int at = 0; at < cell.length(); at++) {
      if (cell.charAt(at) == '%'
          || Character.getType(cell.charAt(at)) == Character.CURRENCY_SYMBOL) {
        return true;
      }
    }
    return false;
  }

  /** Whether a number would lose something: leading zeros, a plus sign, or digits. */
  static boolean isCode(String cell) {
    return Shapes.CODE.matcher(cell).matches();
  }

  /**
   * True only if writing the number in this part of an ASCII text is sure to give that part again.
   */
  static boolean isPlainNumber(byte[] text, int from, int to) {
    int start = from < to && text[from] == '-' ? from + 1 : from;
    int point = to;
    for (int at = start; at < to; at++) {
      if (text[at] == '.' && point == to) {
        point = at;
      } else if (text[at] < '0' || text[at] > '9') {
        return false;
      }
    }
    if (point == start || to - from > SAFE_DIGITS) {
      return false;
    }
    boolean zero = text[start] == '0';
    return point == to
        ? !zero || to - from == 1
        : (!zero || point == start + 1)
            && text[to - 1] > '0'
            && !Arrays.equals(text, start, Math.min(to, start + TINY.length), TINY, 0, TINY.length);
  }
}
