package fairpareto.data.table;

import fairpareto.data.text.Numbers;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;

/** A sheet's cells as text. A number's format says whether it is a date, a duration or a code. */
final class SheetCells {
  /** How a workbook writes a character that XML cannot hold. */
  private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

  private static final int SECONDS_A_DAY = 86_400;

  /** A spreadsheet's last day. */
  private static final int LAST_SERIAL = 2_958_465;

  /** The part of a format that is shown as it stands, or says how: text, colours and locales. */
  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");

  private enum Meaning {
    NUMBER,
    DATE,
    DURATION,
    CODE,
    PERCENT
  }

  private final boolean from1904;
  private final Map<String, Meaning> meanings = new HashMap<>();

  SheetCells(boolean from1904) {
    this.from1904 = from1904;
  }

  static String text(String text) {
    return !text.contains("_x")
        ? text
        : ESCAPE
            .matcher(text)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(found.group(1), 16))));
  }

  /** A date, a time of day or both, as ISO 8601 writes them. */
  String isoTime(String value, String format) {
    String text = Strings.CS.removeEnd(value, "Z");
    boolean timeAlone = !text.contains("-") || meaningOf(format) == Meaning.DURATION;
    if (timeAlone && text.contains(":")) {
      return number(
          (double) LocalTime.parse(text.substring(text.indexOf('T') + 1)).toNanoOfDay()
              / 1e9
              / SECONDS_A_DAY,
          "h");
    }
    return StringUtils.substringBefore(text, '.').replace("T00:00:00", "").replace('T', ' ');
  }

  /** A per cent keeps its sign, as it would in a CSV file of the same sheet. */
  String number(double value, String format) {
    Meaning meaning = meanings.computeIfAbsent(format, SheetCells::meaningOf);
    if (meaning == Meaning.PERCENT) {
      return Numbers.significant(100 * value, Cells.SAFE_DIGITS) + "%";
    }
    if (value < 0) {
      return Numbers.exact(value);
    }
    if (meaning == Meaning.CODE && value == Math.rint(value)) {
      return padded(Numbers.exact(value), format.replace("\\", "").replace("\"", ""));
    }
    if (meaning == Meaning.DURATION && value <= LAST_SERIAL) {
      long millis = Math.round(value * SECONDS_A_DAY * 1000);
      return String.format(
              Locale.ROOT,
              "%d:%02d:%02d",
              millis / 3_600_000,
              millis / 60_000 % 60,
              millis / 1000 % 60)
          + (millis % 1000 == 0 ? "" : Numbers.exact((double) (millis % 1000) / 1000).substring(1));
    }
    return meaning == Meaning.DATE && value <= LAST_SERIAL ? date(value) : Numbers.exact(value);
  }

  private static Meaning meaningOf(String format) {
    if (format.matches("0[-0\\\\\" ]*0")) {
      return Meaning.CODE;
    }
    String signs = LITERAL.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
    if (signs.contains("%")) {
      return Meaning.PERCENT;
    }
    if (StringUtils.containsAny(signs, 'y', 'd', 'g') || signs.contains("mmm")) {
      return Meaning.DATE;
    }
    return StringUtils.containsAny(signs, 'h', 's', '[') ? Meaning.DURATION : Meaning.NUMBER;
  }

  /** The digits take the places of the format's zeros, from the right. */
  private static String padded(String digits, String format) {
    StringBuilder code = new StringBuilder(format);
    int left = digits.length();
    for (int at = code.length() - 1; at >= 0 && left > 0; at--) {
      if (code.charAt(at) == '0') {
        code.setCharAt(at, digits.charAt(--left));
      }
    }
    return digits.substring(0, left) + code;
  }

  /** Spreadsheets count a 29 February 1900, which never was. */
  private String date(double serial) {
    LocalDate start =
        from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, serial < 61 ? 31 : 30);
    LocalDateTime time = start.atStartOfDay().plusSeconds(Math.round(serial * SECONDS_A_DAY));
    return time.toLocalDate()
        + (time.toLocalTime().toSecondOfDay() == 0
            ? ""
            : " " + DateTimeFormatter.ISO_LOCAL_TIME.format(time));
  }
}
