package fairpareto.data.settings;

import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import org.apache.commons.lang3.StringUtils;

/** What the windows call each option. */
public final class Captions {
  private static final Map<Setting<?>, String> OF_SETTING =
      Map.ofEntries(
          Map.entry(Options.SENSITIVE, "Sensitive attributes"),
          Map.entry(Options.IGNORE, "Leave out"),
          Map.entry(Options.CLUSTERS, "Clusters, k"),
          Map.entry(Options.FAIRNESS, "Fairness measure"),
          Map.entry(
              Options.MOVE_CENTERS, "Move the centers: slower, and finds cheaper clusterings"),
          Map.entry(Options.FROM, "Column of present clusters"),
          Map.entry(Options.CHANGE, "Count a change in"),
          Map.entry(Options.FAIR_BATCH, "Place new rows together: the batch then meets the rule"),
          Map.entry(Options.ALIKE, "Make clusters alike in"),
          Map.entry(Options.TOGETHER, "Keep together by"),
          Map.entry(Options.APART, "Keep apart by"),
          Map.entry(Options.ID, "Rows are named by"),
          Map.entry(Options.READ_AS, "Read columns as"),
          Map.entry(Options.FEATURE_WEIGHTS, "Weights of features"),
          Map.entry(Options.ENCODING, "On the command line, the character set"),
          Map.entry(Options.SHEET, "On the command line, the sheet"),
          Map.entry(Options.SELECT, "Point to select"),
          Map.entry(Options.DELTA, "Tolerance, delta"),
          Map.entry(Options.BOUNDS, "Allowed shares"),
          Map.entry(Options.SEPARATELY, "Judge each sensitive attribute on its own"),
          Map.entry(Options.BANDS, "Bands of a numeric attribute"),
          Map.entry(Options.MIN_SIZE, "Least rows in a cluster"),
          Map.entry(Options.MIN_GROUP, "Least rows in a judged group"),
          Map.entry(Options.DETAILS, "Long report"),
          Map.entry(Options.STRICT, "On the command line, exit with 3 if a test fails"),
          Map.entry(Options.TAU, "Tau"),
          Map.entry(Options.NO_SHARE_CENTERS, "Never put two clusters on one center"),
          Map.entry(Options.FEATURES, "Only these features"),
          Map.entry(Options.MISSING, "Values that mean missing"),
          Map.entry(Options.COST, "Cost"),
          Map.entry(Options.DISTANCE, "Distance"),
          Map.entry(Options.WEIGHTS, "Column of weights"),
          Map.entry(Options.IGNORE_WEIGHTS, "Count each row once, whatever its weight"),
          Map.entry(Options.CENTERS, "File of centers"),
          Map.entry(Options.SEED, "Seed"),
          Map.entry(Options.MAX_SIZE, "Most rows in a cluster"),
          Map.entry(Options.EQUAL_SIZE, "Equal sizes"),
          Map.entry(Options.BLIND, "Place people without reading their group: slower, and dearer"),
          Map.entry(Options.RULE_OUT, "Write the rule to"),
          Map.entry(Options.SCALE, "Scale features by"),
          Map.entry(Options.COMPARE_K, "Compare with k of"),
          Map.entry(Options.COMPARE_OUT, "Write the comparison to"),
          Map.entry(Options.RESTARTS, "Restarts"),
          Map.entry(Options.ITERATIONS, "Most iterations"),
          Map.entry(Options.SOLVER, "Solver"),
          Map.entry(Options.EFFORT, "Effort"),
          Map.entry(Options.MAX_POINTS, "Most points"),
          Map.entry(Options.THREADS, "Threads"),
          Map.entry(Options.FCBC_CAP, "Highest cap of fcbc"),
          Map.entry(Options.FCBC_STEPS, "Steps of fcbc"),
          Map.entry(Options.FCBC_GRID, "Grid of fcbc"),
          Map.entry(Options.REPORT_OUT, "Write the page to"),
          Map.entry(Options.ASSIGNMENTS_OUT, "Write the rows to"),
          Map.entry(Options.EXPLAIN, "Add each row's plain cluster and extra cost"),
          Map.entry(Options.FRONT_OUT, "Write the front to"),
          Map.entry(Options.PLOT_OUT, "Write the chart to"),
          Map.entry(Options.CENTERS_OUT, "Write the centers to"),
          Map.entry(Options.NO_HEADER, "On the command line, the table has no header"));

  /** A user's text in quotes, which is left alone, or else an option. */
  private static final java.util.regex.Pattern QUOTED_OR_OPTION =
      java.util.regex.Pattern.compile(
          "(?<!\\w)'[^']*'|\"[^\"]*\"|(?<![\\w-])-([A-Za-z]+(?:-[a-z]+)*)");

  private Captions() {}

  public static String of(Setting<?> setting) {
    return Objects.requireNonNull(OF_SETTING.get(setting));
  }

  /** A message for the command line, with the names of controls in place of options. */
  public static String inPlaceOfOptions(String message) {
    return QUOTED_OR_OPTION
        .matcher(message)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    Options.ALL.stream()
                        .filter(setting -> setting.name().equals(found.group(1)))
                        .findAny()
                        .map(setting -> '"' + StringUtils.substringBefore(of(setting), ':') + '"')
                        .orElse(found.group())));
  }
}
