package fairpareto.data.table;

import fairpareto.FairParetoException;
import fairpareto.data.text.Numbers;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;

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
    CODE
  }

  private final boolean from1904;
  private final Map<String, Meaning> meanings = new HashMap<>();
  private @Nullable Cell firstUncomputed;
  private boolean anyComputed;

  SheetCells(boolean from1904) {
    this.from1904 = from1904;
  }

  /** A formula gives the value that was stored with it. */
  String text(Cell cell) {
    Object value = cell.getValue();
    if (cell.getFormula() != null) {
      anyComputed |= value != null;
      firstUncomputed = firstUncomputed == null && value == null ? cell : firstUncomputed;
    }
    if (value instanceof BigDecimal number) {
      return number(number.doubleValue(), cell);
    }
    if (value instanceof Boolean truth) {
      return truth ? "TRUE" : "FALSE";
    }
    String text = Objects.toString(value, "");
    return !text.contains("_x")
        ? text
        : ESCAPE
            .matcher(text)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(found.group(1), 16))));
  }

  /** Programs that write formulas leave them for a spreadsheet to compute. */
  void refuseUncomputed() {
    if (firstUncomputed != null && !anyComputed) {
      throw new FairParetoException(
          "the formula in cell "
              + firstUncomputed.getAddress()
              + " has no stored value. Open the workbook in a spreadsheet, and save it.");
    }
  }

  private String number(double value, Cell cell) {
    String format = formatOf(cell);
    Meaning meaning =
        format.isEmpty() || value < 0
            ? Meaning.NUMBER
            : meanings.computeIfAbsent(format, SheetCells::meaningOf);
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

  /** The formats of East Asian and Thai dates have a number alone. */
  private static String formatOf(Cell cell) {
    Integer id = cell.getDataFormatString() == null ? cell.getDataFormatId() : null;
    boolean localDate =
        id != null && ((id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 74));
    return localDate ? "y" : Objects.toString(cell.getDataFormatString(), "");
  }

  private static Meaning meaningOf(String format) {
    if (format.matches("0[-0\\\\\" ]*0")) {
      return Meaning.CODE;
    }
    String signs = LITERAL.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
    if (StringUtils.containsAny(signs, 'y', 'd') || signs.contains("mmm")) {
      return Meaning.DATE;
    }
    return StringUtils.containsAny(signs, 'h', 's') ? Meaning.DURATION : Meaning.NUMBER;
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
