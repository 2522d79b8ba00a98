package fairpareto.data.kinds;

import fairpareto.data.table.Dates;
import fairpareto.data.text.Names;
import fairpareto.engine.run.Require;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TimeZone;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The kind {@code date}, in days. They count from 30 December 1899, as in a spreadsheet, so that
 * its serial numbers are dates as they stand.
 *
 * @param order of the parts of 01/02/2024: "dmy", "mdy", or empty if training had no such date
 * @param firstShortYear the first year that two digits can stand for
 */
public record Days(String order, int firstShortYear) implements ColumnKind {
  private static final long EPOCH = LocalDate.of(1899, 12, 30).toEpochDay();

  private static final Pattern NAME =
      Pattern.compile(
          "(.* )?(date|dob|birthdate|birthday|born|timestamp|start(ed)?|joined|hired|created|submitted|enrolled|since|datum|fecha)("
              + " .*)?|.* (at|on)");

  // The serial numbers of 1927 and 2050; and those of 2009 and 2030, which need no telling name.
  private static final double[] LIKELY = {10_000, 55_000};
  private static final double[] RECENT = {40_000, 47_500};

  /** Models of formats 1 to 4 count two-digit years from here. */
  private static final int FORMER_SHORT_YEAR = 1950;

  static Days restore(List<String> learnt) {
    return new Days(
        learnt.get(0), learnt.size() > 1 ? Integer.parseInt(learnt.get(1)) : FORMER_SHORT_YEAR);
  }

  /** Says how a year of two digits was read, if the column has one. */
  public Optional<String> noteOnShortYears(Column column) {
    Days century = new Days(order, firstShortYear + 100);
    return (column.attribute().isNumeric() ? List.<String>of() : column.texts())
        .stream()
            .filter(text -> century.days(text) > days(text))
            .findFirst()
            .map(
                text ->
                    "In "
                        + Names.quote(column.name())
                        + ", years of two digits are from "
                        + firstShortYear
                        + " to "
                        + (firstShortYear + 99)
                        + ": "
                        + Names.quote(text)
                        + " is "
                        + print(days(text))
                        + ".");
  }

  /** Whether numbers in this range, under this name, are likely a spreadsheet's dates. */
  public static boolean looksLikeSerials(String name, double least, double most) {
    return least < most
        && least >= LIKELY[0]
        && most <= LIKELY[1]
        && (isNamed(name) || (least >= RECENT[0] && most <= RECENT[1]));
  }

  public static boolean isNamed(String name) {
    return NAME.matcher(Names.words(name)).matches();
  }

  /** The column itself must show which comes first, the day or the month. Dots mean the day. */
  static Days of(Column column) {
    Set<String> possible = new TreeSet<>(List.of("dmy", "mdy"));
    String example = "";
    for (String text : column.attribute().isNumeric() ? List.<String>of() : column.texts()) {
      double[] days =
          Stream.of("dmy", "mdy")
              .mapToDouble(order -> new Days(order, Dates.FIRST_SHORT_YEAR).days(text))
              .toArray();
      if (Double.isNaN(days[0]) != Double.isNaN(days[1])) {
        possible.remove(Double.isNaN(days[0]) ? "dmy" : "mdy");
      }
      example = Double.compare(days[0], days[1]) == 0 ? example : text;
    }
    Require.that(
        example.isEmpty()
            || possible.size() == 1
            || (!possible.isEmpty() && example.matches("\\d+\\..*")),
        "%s has dates such as %s, and %s. Write them as 2024-03-26.",
        Names.quote(column.name()),
        Names.quote(example),
        possible.isEmpty()
            ? "some have the day first and some the month"
            : "none shows whether the day or the month comes first");
    return new Days(example.isEmpty() ? "" : possible.iterator().next(), Dates.FIRST_SHORT_YEAR);
  }

  @Override
  public List<String> saved() {
    return List.of("date", order, Integer.toString(firstShortYear));
  }

  @Override
  public boolean parse(List<Cell> cells, double[] into, int at) {
    Cell cell = cells.get(0);
    double number = cell.number();
    if (cell.attribute().isDate() && !cell.isBlank()) {
      // Weka took the text for this machine's local time.
      into[at] = (number + TimeZone.getDefault().getOffset((long) number)) / 86_400_000 - EPOCH;
    } else if (number >= 1e7 && number < 1e8) {
      long digits = (long) number;
      into[at] = days(digits / 10_000, digits / 100 % 100, digits % 100);
    } else {
      into[at] =
          Double.isNaN(number) ? days(cell.text()) : Math.abs(number) < 1e6 ? number : Double.NaN;
    }
    return !Double.isNaN(into[at]) || cell.saysNothing();
  }

  private double days(String text) {
    return Dates.parse(text, order, firstShortYear)
        .map(date -> days(date.year(), date.month(), date.day()) + date.timeOfDay())
        .orElse(Double.NaN);
  }

  private static double days(long year, long month, long day) {
    try {
      return (double) (LocalDate.of((int) year, (int) month, (int) day).toEpochDay() - EPOCH);
    } catch (DateTimeException noSuchDay) {
      return Double.NaN;
    }
  }

  @Override
  public String print(double value) {
    return LocalDate.ofEpochDay(EPOCH + (long) Math.floor(value)).toString();
  }

  @Override
  public Optional<Description> describe(Tally cluster, Tally all) {
    return Optional.of(new Description(print(cluster.means()[0]), print(all.means()[0])));
  }

  @Override
  public Optional<String> printMean(double mean, double deviation) {
    return Optional.of(print(mean) + " (" + Math.round(deviation) + " days)");
  }

  @Override
  public Optional<SqlFeature.Writer> sql() {
    return Optional.empty();
  }
}
