package fairpareto.report.present;

import fairpareto.data.settings.FairnessOptions;
import fairpareto.data.text.Numbers;
import fairpareto.model.FrontFit;
import fairpareto.model.audit.Goal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** Who and what decided the result, for a reader who must answer for it. */
final class Provenance {
  private Provenance() {}

  /** From each line's name to its text, in order. */
  static Map<String, String> of(FrontFit fit, int point) {
    boolean selected = point == fit.point();
    Map<String, String> lines = new LinkedHashMap<>();
    if (fit.model().goal().hasAllowedShares()) {
      lines.put("Allowed shares", bounds(fit.model().goal()));
    }
    lines.put(
        "Four-fifths",
        "No group may enter a cluster at less than 0.8 times the rate of another. It follows 29 CFR"
            + " 1607.4(D), and is a rule of thumb, not a legal finding.");
    lines.put(
        "Point chosen",
        selected
            ? StringUtils.capitalize(fit.selected().rule().inWords()) + "."
            : "By the reader, on this page.");
    lines.put(
        "Placing a person",
        selected ? fit.model().wording().placing(fit.selected()) : fit.model().wording().placing());
    lines.put("Made with", "fairParetoClusterer " + version());
    return lines;
  }

  /**
   * From the bounds themselves, as a model of an earlier format may not have the options that
   * trained it.
   */
  private static String bounds(Goal goal) {
    double[] shares = goal.judged().shares();
    double delta = goal.bounds().upper(0) / shares[0] - 1;
    if (IntStream.range(0, shares.length)
        .anyMatch(
            group ->
                Math.abs(goal.bounds().lower(group) - (1 - delta) * shares[group])
                        + Math.abs(goal.bounds().upper(group) - (1 + delta) * shares[group])
                    > 1e-12)) {
      return "Given by the user, for one group or more.";
    }
    return (Math.abs(delta - FairnessOptions.DELTA.defaultValue()) < 1e-12
            ? "The package's default, and no legal standard: "
            : "Given by the user: ")
        + "each group's share of the whole data, give or take "
        + Numbers.brief(Math.round(1e8 * delta) / 1e6, 4)
        + "% of that share.";
  }

  static String version() {
    return StringUtils.substringAfter(Templates.resource("version.properties"), '=').strip();
  }
}
