package fairpareto.report.explain;

import fairpareto.data.settings.Fairness;
import fairpareto.data.text.Numbers;
import fairpareto.model.Comparison;
import fairpareto.model.FrontModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A model's {@link Comparison} in words and cells. */
public final class ChoiceOfK {
  // Up to these silhouettes, Kaufman and Rousseeuw (1990) see no structure, and a weak one that may
  // be artificial.
  private static final double NONE = 0.25;
  private static final double WEAK = 0.5;

  private ChoiceOfK() {}

  public static String suggestion(FrontModel model) {
    List<Comparison.Row> ranked = model.comparison().ranked();
    if (ranked.isEmpty()) {
      return "No k can be suggested, as none has a point that meets the rule "
          + model.comparison().rule()
          + " and uses all its clusters, two or more.";
    }
    Comparison.Row best = ranked.get(0);
    if (suggested(model).isEmpty()) {
      return "No k stands out. The best silhouette is "
          + Numbers.fixed(best.silhouette(), 3)
          + ", at k = "
          + best.k()
          + ", which means "
          + (best.silhouette() <= NONE
              ? "no structure"
              : "a weak structure, such as noise can give")
          + ". Choose by what the clusters are for.";
    }
    return "k = "
        + best.k()
        + " is suggested, as at the rule "
        + model.comparison().rule()
        + (ranked.size() == 1
            ? " no other k has such a point with all its clusters in use (silhouette "
            : " its clusters stand apart best (silhouette ")
        + Numbers.fixed(best.silhouette(), 3)
        + (ranked.size() == 1
            ? ""
            : "; next is k = "
                + ranked.get(1).k()
                + " with "
                + Numbers.fixed(ranked.get(1).silhouette(), 3))
        + ").";
  }

  /** The best k, if its clusters stand well apart. */
  public static Optional<Comparison.Row> suggested(FrontModel model) {
    return model.comparison().ranked().stream()
        .findFirst()
        .filter(best -> best.silhouette() > WEAK);
  }

  /** The heading comes first. */
  public static List<List<String>> table(FrontModel model) {
    Fairness fairness = model.goal().fairness();
    List<List<String>> lines = new ArrayList<>();
    lines.add(
        List.of(
            "k",
            "plain cost",
            "plain fairness" + model.goal().shortUnit(),
            "cost",
            "fairness" + model.goal().shortUnit(),
            "smallest cluster",
            "silhouette"));
    for (Comparison.Row row : model.comparison().rows()) {
      lines.add(
          List.of(
              Integer.toString(row.k()),
              cell(row.plainCost(), 6),
              cell(fairness.shown(row.plainFairness()), 3),
              cell(row.cost(), 6),
              cell(fairness.shown(row.fairness()), 3),
              cell(row.smallest(), 9),
              Double.isNaN(row.silhouette()) ? "-" : Numbers.fixed(row.silhouette(), 3)));
    }
    return lines;
  }

  private static String cell(double value, int digits) {
    return Double.isNaN(value) ? "-" : Numbers.brief(value, digits);
  }
}
