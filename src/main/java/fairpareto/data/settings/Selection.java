package fairpareto.data.settings;

import fairpareto.FairParetoException;
import fairpareto.FrontPoint;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** A rule that picks one point of a front: the value of {@code -select}. */
public final class Selection {
  private final String rule;
  private final double value;

  public Selection(String text) {
    String[] parts = Names.key(text).split(":", -1);
    rule = parts[0].strip();
    boolean percent = rule.equals("fairness") && text.strip().endsWith("%");
    value =
        parts.length != 2
            ? Double.NaN
            : percent
                ? Numbers.parse(StringUtils.chop(parts[1]).strip()) / 100
                : Numbers.parse(parts[1].strip());
    boolean valid =
        switch (rule) {
          case "knee", "cheapest", "fairest", "pass", "four-fifths" -> parts.length == 1;
          case "point" -> value == Math.rint(value);
          case "max-cost", "fairness" -> !Double.isNaN(value);
          default -> false;
        };
    if (!valid) {
      throw new FairParetoException(
          Names.quote(text)
              + " is no rule for selecting a point. Give pass, knee, cheapest, fairest,"
              + " four-fifths, or one such as point:12, max-cost:1.05 or fairness:0.02.");
    }
  }

  /** Refuses text that is no rule. */
  public static void check(String text) {
    new Selection(text);
  }

  /** The rules that rest on a test are left to the suppliers. */
  public int pick(
      List<FrontPoint> points, boolean higherIsFairer, IntSupplier pass, IntSupplier fourFifths) {
    int last = points.size() - 1;
    double slack = 1e-12 * Math.max(1, Math.abs(value));
    return switch (rule) {
      case "knee" -> knee(points);
      case "cheapest" -> 0;
      case "fairest" -> last;
      case "pass" -> pass.getAsInt();
      case "four-fifths" -> fourFifths.getAsInt();
      case "point" ->
          IntStream.rangeClosed(0, last)
              .filter(point -> point == value)
              .findFirst()
              .orElseThrow(() -> unmet("points", 0, last));
      case "max-cost" ->
          IntStream.rangeClosed(0, last)
              .filter(
                  point ->
                      value >= 1
                          && points.get(point).cost() <= (value + slack) * points.get(0).cost())
              .max()
              .orElseThrow(
                  () ->
                      unmet(
                          "cost ratios",
                          1,
                          last == 0 ? 1 : points.get(last).cost() / points.get(0).cost()));
      default ->
          IntStream.rangeClosed(0, last)
              .filter(
                  point ->
                      (higherIsFairer ? -1 : 1) * (points.get(point).fairness() - value) <= slack)
              .findFirst()
              .orElseThrow(
                  () -> unmet("fairness", points.get(0).fairness(), points.get(last).fairness()));
    };
  }

  /** Without its number, if it has one. */
  public String name() {
    return rule;
  }

  /** The rule's number; NaN if it has none. */
  public double value() {
    return value;
  }

  /** For a reader who does not know the rules. */
  public String inWords() {
    return switch (rule) {
      case "knee" -> "the knee (the default), where more fairness starts to cost much more";
      case "cheapest", "fairest" -> "the " + rule + " point";
      case "pass" -> "the cheapest point that passes, or else that comes within a row of it";
      case "four-fifths" -> "the cheapest point that meets the four-fifths rule";
      case "point" -> "point " + Numbers.exact(value) + ", picked by the user";
      case "max-cost" ->
          "the fairest point within " + Numbers.exact(value) + " times the least cost";
      default -> "the cheapest point with a fairness of " + Numbers.exact(value) + " or better";
    };
  }

  private FairParetoException unmet(String what, double from, double to) {
    return new FairParetoException(
        "No point meets the rule "
            + rule
            + ":"
            + Numbers.exact(value)
            + ". The front offers "
            + what
            + " from "
            + Numbers.significant(from, 13)
            + " to "
            + Numbers.significant(to, 13)
            + "; select a value in that range.");
  }

  /**
   * Among the points that use the most clusters, the one farthest from the line between their two
   * ends. Of equals it takes the fairest. Scaling the axes would not change which is farthest.
   */
  public static int knee(List<FrontPoint> points) {
    int most = points.stream().mapToInt(FrontPoint::usedClusters).max().orElseThrow();
    int[] full =
        IntStream.range(0, points.size())
            .filter(point -> points.get(point).usedClusters() == most)
            .toArray();
    FrontPoint first = points.get(full[0]);
    FrontPoint last = points.get(full[full.length - 1]);
    int knee = full[full.length - 1];
    double farthest = 1e-9;
    for (int index = full.length - 2; index > 0; index--) {
      FrontPoint point = points.get(full[index]);
      double distance =
          Math.abs(
              (point.cost() - first.cost()) / (last.cost() - first.cost())
                  - (point.fairness() - first.fairness()) / (last.fairness() - first.fairness()));
      if (distance > farthest) {
        farthest = distance;
        knee = full[index];
      }
    }
    return knee;
  }
}
