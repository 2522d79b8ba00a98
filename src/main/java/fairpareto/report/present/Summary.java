package fairpareto.report.present;

import fairpareto.data.prepare.Weighting;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.engine.structure.Weights;
import fairpareto.model.FrontModel;
import fairpareto.model.Trips;
import fairpareto.model.audit.Goal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The lines that say what was asked, for the report and the page. */
final class Summary {
  private static final int GROUPS_SHOWN = 12;
  private static final int FEATURES_SHOWN = 6;

  private Summary() {}

  /** From each line's name to its text, in order. */
  static Map<String, String> of(FrontModel model) {
    Goal goal = model.goal();
    int groups = goal.judged().size();
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put(
        "Sensitive attribute",
        model.sensitiveNames() + (goal.judged().separately() ? ", each judged separately" : ""));
    lines.put("Groups", Names.first(GROUPS_SHOWN, groups, group -> group(goal, group)));
    lines.put(
        "Fairness",
        goal.objectiveName()
            + " ("
            + goal.fairness().noun()
            + (goal.fairness().usesBounds() ? " of the allowed shares" : "")
            + (goal.fairness().shown(1) == 1 ? "" : ", in percentage points, pp")
            + "; "
            + (goal.higherIsFairer() ? "higher" : "lower")
            + " is fairer)");
    lines.put("Cost", model.wording().costSummary());
    if (model.space().columns().length > 0 && !Trips.areKnown(model.training())) {
      lines.put("Features", String.join(", ", model.space().inWords()));
      lines.put("Scaling", model.space().scaling());
    }
    Weighting weighting = model.space().weighting();
    if (weighting.isUsed()) {
      Weights weights = weighting.weights();
      lines.put(
          "Weights",
          (weighting.column().isEmpty() ? "the rows' own" : weighting.column())
              + ", "
              + Numbers.weight(weights.unit() * weights.relativeTotal(model.data().size()))
              + " in all, as precise as "
              + Names.count(Math.round(weights.effectiveRows(model.data().size())), "equal row")
              + ". Costs, shares and sizes are in weight.");
    }
    return lines;
  }

  /** What was clustered on, and by what it is judged. */
  static List<String> inBrief(FrontModel model) {
    List<String> features = model.space().inWords();
    int shown = features.size() > FEATURES_SHOWN + 1 ? FEATURES_SHOWN : features.size();
    return List.of(
        Trips.areKnown(model.training())
            ? "Cost: " + model.wording().costSummary() + "."
            : "Features: "
                + (features.isEmpty() ? "none, so who moves is arbitrary" : "")
                + Names.first(
                    shown, features.size(), index -> Names.shortenInside(features.get(index), 30)),
        (model.goal().tests().isEmpty()
                ? "No groups, and so no test"
                : "Judged by " + model.sensitiveNames() + " (" + model.goal().objectiveName() + ")")
            + ", on "
            + Names.count(
                model.data().size(), model.space().weighting().isUsed() ? "weighted row" : "row")
            + ":");
  }

  private static String group(Goal goal, int group) {
    return Names.shorten(goal.judged().labels().get(group), 40)
        + " "
        + Numbers.share(goal.judged().shares()[group])
        + (goal.hasAllowedShares()
            ? " (allowed "
                + Numbers.share(Math.max(0, goal.bounds().lower(group)))
                + "-"
                + Numbers.share(Math.min(1, goal.bounds().upper(group)))
                + ")"
            : "");
  }
}
