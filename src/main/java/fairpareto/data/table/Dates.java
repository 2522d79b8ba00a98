package fairpareto.data.table;

import fairpareto.data.text.Names;
import java.text.ParsePosition;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToLongFunction;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;

/** Reads dates and times of day as people write them. */
public final class Dates {
  /** As in spreadsheets, two digits stand for a year from this on. */
  public static final int FIRST_SHORT_YEAR = 1930;

  /**
   * The parts of a date, with Y for a year of two digits or four. Which of the last two applies,
   * the caller must say.
   */
  private static final List<String> FORMATS =
      List.of(
          "uuuu M d",
          "uuuu MMMM d",
          "uuuu MMM d",
          "d MMMM Y",
          "d MMM Y",
          "MMMM d Y",
          "MMM d Y",
          "d M Y",
          "M d Y");

  private static final DateTimeFormatter CLOCK =
      new DateTimeFormatterBuilder()
          .parseCaseInsensitive()
          .appendPattern("H:mm[:ss]")
          .optionalStart()
          .appendFraction(ChronoField.NANO_OF_SECOND, 1, 9, true)
          .optionalEnd()
          .appendPattern("[[ ]a]")
          .toFormatter(Locale.US);

  private static final Map<List<Object>, List<DateTimeFormatter>> FORMATTERS =
      new ConcurrentHashMap<>();

  /** The parts of a date, which may name no real day, and the part of that day that has passed. */
  public record Parsed(long year, long month, long day, double timeOfDay) {}

  private Dates() {}

  /**
   * Empty if the text is no date. Anything after a time, such as a zone, is ignored.
   *
   * @param order of 01/02/2024: "dmy", "mdy", or empty if such a date is not to be read
   */
  public static Optional<Parsed> parse(String text, String order, int firstShortYear) {
    String[] parts =
        text.length() > 60 || StringUtils.getDigits(text).length() < 3
            ? new String[0]
            : StringUtils.split(spelledPlainly(text), "-/., ", 3);
    for (DateTimeFormatter format :
        parts.length < 3
            ? List.<DateTimeFormatter>of()
            : FORMATTERS.computeIfAbsent(
                List.of(order, firstShortYear), any -> formatters(order, firstShortYear))) {
      String spaced = String.join(" ", parts);
      ParsePosition end = new ParsePosition(0);
      TemporalAccessor date = format.parseUnresolved(spaced, end);
      String rest = StringUtils.stripStart(spaced.substring(end.getIndex()), "t ,");
      if (date != null && (rest.isEmpty() || !Double.isNaN(timeOfDay(rest)))) {
        return Optional.of(
            new Parsed(
                date.getLong(ChronoField.YEAR),
                date.getLong(ChronoField.MONTH_OF_YEAR),
                date.getLong(ChronoField.DAY_OF_MONTH),
                rest.isEmpty() ? 0 : timeOfDay(rest)));
      }
    }
    return Optional.empty();
  }

  /** Whether the text has the form of a date or of a time of day. */
  public static boolean looksLike(String text) {
    return (text.contains(":")
            && text.length() <= 14
            && !Double.isNaN(timeOfDay(spelledPlainly(text))))
        || parse(text, "dmy", FIRST_SHORT_YEAR).isPresent();
  }

  /** Without the endings of "26th" and the stops of "p.m.". */
  private static String spelledPlainly(String text) {
    String key = Names.key(text);
    return !StringUtils.containsAny(key, "stndrhm")
        ? key
        : key.replaceAll("(?<=\\d)(st|nd|rd|th)( of)?\\b|(?<=\\bsep)t\\b|(?<=[ap])\\.(?=m\\b)", "");
  }

  private static List<DateTimeFormatter> formatters(String order, int firstShortYear) {
    return FORMATS.stream()
        .filter(
            format ->
                !format.matches("[dM] [dM] Y") || format.replace(" ", "").equalsIgnoreCase(order))
        .map(
            format -> {
              DateTimeFormatterBuilder builder =
                  new DateTimeFormatterBuilder()
                      .parseCaseInsensitive()
                      .appendPattern(Strings.CS.removeEnd(format, "Y"));
              return (format.endsWith("Y")
                      ? builder.appendValueReduced(ChronoField.YEAR, 2, 4, firstShortYear)
                      : builder)
                  .toFormatter(Locale.US);
            })
        .toList();
  }

  /** NaN if the text starts with no time. */
  private static double timeOfDay(String text) {
    TemporalAccessor time = CLOCK.parseUnresolved(text, new ParsePosition(0));
    if (time == null) {
      return Double.NaN;
    }
    ToLongFunction<ChronoField> part = field -> time.isSupported(field) ? time.getLong(field) : 0;
    long hour = time.getLong(ChronoField.HOUR_OF_DAY);
    long hours =
        time.isSupported(ChronoField.AMPM_OF_DAY)
            ? hour % 12 + 12 * time.getLong(ChronoField.AMPM_OF_DAY)
            : hour;
    return (3600.0 * (double) hours
            + 60.0 * (double) time.getLong(ChronoField.MINUTE_OF_HOUR)
            + ((double) part.applyAsLong(ChronoField.SECOND_OF_MINUTE)
                + (double) part.applyAsLong(ChronoField.NANO_OF_SECOND) / 1e9))
        / 86_400;
  }
}
