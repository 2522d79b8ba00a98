package fairpareto.data.kinds;

import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.Strings;

/** The kind {@code duration}, in seconds: 2:41:07, 41:07, 1h 30m, or a number. */
record Duration() implements ColumnKind {
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?:(\\d+) days?,? )?(?:(\\d+):(?=[0-5]\\d:))?(\\d+):([0-5]\\d(?:[.,]\\d+)?)");

  private static final String AMOUNT = "(?:(\\d+(?:\\.\\d+)?) ?";

  private static final Pattern WORDS =
      Pattern.compile(
          "(?=.*\\d)p?"
              + AMOUNT
              + "d(?:ays?)? ?)?t?"
              + AMOUNT
              + "h(?:(?:ou)?rs?)? ?)?"
              + AMOUNT
              + "m(?:in(?:ute)?s?)? ?)?"
              + AMOUNT
              + "s(?:ec(?:ond)?s?)?)?");

  private static final int[] SECONDS = {86_400, 3600, 60, 1};

  /** A few cells may be something else, such as DNF. */
  static boolean looksLike(Column column) {
    List<String> labels = column.someLabels();
    long times =
        labels.stream()
            .filter(
                label ->
                    label.indexOf(':') > 0
                        ? CLOCK.matcher(label).matches()
                        : Strings.CI.containsAny(label, "min", "sec", "hour")
                            && WORDS.matcher(Names.key(label)).matches())
            .count();
    return times > 2 && 5 * times >= 4L * labels.size();
  }

  @Override
  public List<String> saved() {
    return List.of("duration");
  }

  @Override
  public boolean parse(List<Cell> cells, double[] into, int at) {
    Cell cell = cells.get(0);
    into[at] = cell.number();
    if (Double.isNaN(into[at]) && !cell.saysNothing()) {
      String text = Names.key(cell.text());
      into[at] =
          Stream.of(CLOCK, WORDS)
              .map(shape -> shape.matcher(text))
              .filter(Matcher::matches)
              .mapToDouble(Duration::seconds)
              .findFirst()
              .orElse(Double.NaN);
    }
    return Double.isFinite(into[at]) || cell.saysNothing();
  }

  private static double seconds(Matcher parts) {
    return IntStream.range(0, SECONDS.length)
        .filter(part -> parts.group(part + 1) != null)
        .mapToDouble(part -> SECONDS[part] * Numbers.parse(parts.group(part + 1).replace(',', '.')))
        .sum();
  }

  @Override
  public String print(double value) {
    long seconds = Math.round(Math.abs(value));
    return (value < 0 ? "-" : "")
        + (seconds < 3600
            ? String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60)
            : String.format(
                Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60));
  }

  @Override
  public Optional<Description> describe(Tally cluster, Tally all) {
    return Optional.of(new Description(print(cluster.means()[0]), print(all.means()[0])));
  }

  @Override
  public Optional<String> printMean(double mean, double deviation) {
    return Optional.of(print(mean) + " (" + print(deviation) + ")");
  }

  @Override
  public Optional<SqlFeature.Writer> sql() {
    return Optional.empty();
  }
}
