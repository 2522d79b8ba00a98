package fairpareto.data.settings;

import fairpareto.data.table.AttributeList;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.engine.run.Require;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import weka.core.Instances;

/** The value of {@code -bands}, such as {@code age=25:60,income=30000}. */
public final class BandsOption {
  private static final java.util.regex.Pattern ITEM =
      java.util.regex.Pattern.compile("\\G(.+?)=([^=,]*)(?:,|\\z)", java.util.regex.Pattern.DOTALL);

  private BandsOption() {}

  /** From each attribute's name, as given, to its rising cuts. */
  public static Map<String, double[]> parse(String text) {
    Map<String, double[]> bands = new LinkedHashMap<>();
    Matcher matcher = ITEM.matcher(text);
    int end = 0;
    for (; matcher.find(); end = matcher.end()) {
      double[] cuts =
          Arrays.stream(matcher.group(2).split(":", -1))
              .mapToDouble(cut -> Numbers.parse(cut.strip()))
              .toArray();
      Require.that(
          IntStream.range(0, cuts.length)
                  .allMatch(
                      cut -> cuts[cut] > (cut == 0 ? Double.NEGATIVE_INFINITY : cuts[cut - 1]))
              && bands.put(matcher.group(1), cuts) == null,
          "-bands has %s. Name each attribute once, with rising numbers between colons, as in"
              + " age=25:60.",
          Names.quote(matcher.group()));
    }
    Require.that(
        text.substring(end).isBlank(),
        "-bands cannot be read from %s on. Write it as age=25:60.",
        Names.quote(text.substring(end)));
    return bands;
  }

  /** From each banded column of the data to its cuts. */
  public static Map<Integer, double[]> byColumn(Settings settings, Instances data) {
    Map<Integer, double[]> bands = new LinkedHashMap<>();
    for (Map.Entry<String, double[]> band : parse(settings.get(FairnessOptions.BANDS)).entrySet()) {
      for (int column : AttributeList.resolve("-bands", band.getKey(), data)) {
        bands.put(column, band.getValue());
      }
    }
    return bands;
  }

  /** The number of cuts at or below the value. */
  public static int band(double[] cuts, double value) {
    int band = 0;
    while (band < cuts.length && value >= cuts[band]) {
      band++;
    }
    return band;
  }

  public static String label(double[] cuts, int band) {
    if (band == cuts.length) {
      return Numbers.exact(cuts[band - 1]) + " or more";
    }
    return (band == 0 ? "" : Numbers.exact(cuts[band - 1]) + " to ")
        + "under "
        + Numbers.exact(cuts[band]);
  }
}
