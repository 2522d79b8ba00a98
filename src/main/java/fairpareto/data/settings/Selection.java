package fairpareto.data.settings;

import fairpareto.FairParetoException;
import fairpareto.FrontPoint;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** A rule that picks one point of a front: the value of {@code -select}. */
public final class Selection {
  /** The rules, of which the last three take a number. */
  public enum Rule {
    KNEE,
    CHEAPEST,
    FAIREST,
    PASS,
    FOUR_FIFTHS,
    POINT,
    MAX_COST,
    FAIRNESS
  }

  public static final Selection KNEE = of(Rule.KNEE);
  public static final Selection CHEAPEST = of(Rule.CHEAPEST);
  public static final Selection FAIREST = of(Rule.FAIREST);
  public static final Selection PASS = of(Rule.PASS);

  private final Rule rule;
  private final double value;

  /** As the user wrote it, which is how it is shown and saved. */
  private final String text;

  private Selection(Rule rule, double value, String text) {
    this.rule = rule;
    this.value = value;
    this.text = text;
  }

  private static Selection of(Rule rule) {
    return new Selection(rule, Double.NaN, Choices.name(rule));
  }

  /** For a rule that takes a number. */
  public static Selection of(Rule rule, double value) {
    return new Selection(rule, value, Choices.name(rule) + ":" + Numbers.exact(value));
  }

  public static Selection point(int point) {
    return of(Rule.POINT, point);
  }

  /** Refuses text that is no rule. */
  public static Selection parse(String text) {
    String[] parts = Names.key(text).split(":", -1);
    for (Rule rule : Rule.values()) {
      if (Choices.name(rule).equals(parts[0].strip())) {
        double value = parts.length == 2 ? number(parts[1], rule) : Double.NaN;
        boolean valid =
            switch (rule) {
              case KNEE, CHEAPEST, FAIREST, PASS, FOUR_FIFTHS -> parts.length == 1;
              case POINT -> value == Math.rint(value);
              case MAX_COST, FAIRNESS -> !Double.isNaN(value);
            };
        if (valid) {
          return new Selection(rule, value, text);
        }
      }
    }
    throw new FairParetoException(
        Names.quote(text)
            + " is no rule for selecting a point. Give pass, knee, cheapest, fairest, four-fifths,"
            + " or one such as point:12, max-cost:1.05 or fairness:0.02.");
  }

  private static double number(String text, Rule rule) {
    return rule == Rule.FAIRNESS && text.endsWith("%")
        ? Numbers.parse(StringUtils.chop(text).strip()) / 100
        : Numbers.parse(text.strip());
  }

  /**
   * Finds the point that the rule asks for. The rules that rest on a test are left to the
   * suppliers.
   */
  public int pick(
      List<FrontPoint> points, boolean higherIsFairer, IntSupplier pass, IntSupplier fourFifths) {
    int last = points.size() - 1;
    double slack = 1e-12 * Math.max(1, Math.abs(value));
    return switch (rule) {
      case KNEE -> knee(points);
      case CHEAPEST -> 0;
      case FAIREST -> last;
      case PASS -> pass.getAsInt();
      case FOUR_FIFTHS -> fourFifths.getAsInt();
      case POINT ->
          IntStream.rangeClosed(0, last)
              .filter(point -> point == value)
              .findFirst()
              .orElseThrow(() -> unmet("points", 0, last));
      case MAX_COST ->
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
      case FAIRNESS ->
          IntStream.rangeClosed(0, last)
              .filter(
                  point ->
                      (higherIsFairer ? -1 : 1) * (points.get(point).fairness() - value) <= slack)
              .findFirst()
              .orElseThrow(
                  () -> unmet("fairness", points.get(0).fairness(), points.get(last).fairness()));
    };
  }

  public Rule rule() {
    return rule;
  }

  /** The rule's number; NaN if it has none. */
  public double value() {
    return value;
  }

  /** For a reader who does not know the rules. */
  public String inWords() {
    return switch (rule) {
      case KNEE -> "the knee (the default), where more fairness starts to cost much more";
      case CHEAPEST -> "the cheapest point";
      case FAIREST -> "the fairest point";
      case PASS -> "the cheapest point that passes, or else that comes within a row of it";
      case FOUR_FIFTHS -> "the cheapest point that meets the four-fifths rule";
      case POINT -> "point " + Numbers.exact(value) + ", picked by the user";
      case MAX_COST -> "the fairest point within " + Numbers.exact(value) + " times the least cost";
      case FAIRNESS ->
          "the cheapest point with a fairness of " + Numbers.exact(value) + " or better";
    };
  }

  private FairParetoException unmet(String what, double from, double to) {
    return new FairParetoException(
        "No point meets the rule "
            + of(rule, value)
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

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Selection selection && text.equals(selection.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
