package fairpareto.engine.plan;

import fairpareto.FairParetoException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * One row of the table of what the solvers cannot do. The Java API and the check of the settings
 * both read it.
 *
 * @param needed whether the first trait needs the second, or excludes it
 * @param message a format for the objective's name
 */
public record Conflict(Trait first, Trait second, boolean needed, String message) {
  private static final String COUNTS_ROWS =
      " counts rows, but these differ in weight. Use -solver auto, or add -ignore-weights.";
  private static final String ADDS_COSTS =
      " handles the costs kmeans and kmedian, not kcenter. Use -solver auto.";

  /** The refusal of a blind rule under another objective, which %s stands for. */
  public static final String BLIND_NEEDS_SHARES =
      "-blind works with additive, balance, the two ratios and the four proportional objectives,"
          + " not %s. Use -fairness egalitarian.";

  private static final List<Conflict> ALL =
      List.of(
          excludes(
              Trait.UNEQUAL_WEIGHTS,
              Trait.KCENTER,
              "-cost kcenter is the largest distance, which weights do not change. Use -cost"
                  + " kmeans, or add -ignore-weights."),
          excludes(
              Trait.UNEQUAL_WEIGHTS,
              Trait.OWN_OBJECTIVE,
              "An objective of your own counts rows, but these differ in weight. Use a built-in"
                  + " objective, or add -ignore-weights."),
          excludes(Trait.UNEQUAL_WEIGHTS, Trait.SOLVER_SEARCH, "-solver search" + COUNTS_ROWS),
          excludes(Trait.UNEQUAL_WEIGHTS, Trait.SOLVER_DP, "-solver dp" + COUNTS_ROWS),
          excludes(Trait.UNEQUAL_WEIGHTS, Trait.SOLVER_FLOW, "-solver flow" + COUNTS_ROWS),
          excludes(Trait.UNEQUAL_WEIGHTS, Trait.SOLVER_FCBC, "-solver fcbc" + COUNTS_ROWS),
          needs(
              Trait.SOLVER_FLOW,
              Trait.FLOW_OBJECTIVE,
              "-solver flow handles imbalance-sum, imbalance-max and tau-ratio, not %s. Use -solver"
                  + " auto."),
          needs(
              Trait.SOLVER_RELAX,
              Trait.SHARE_OBJECTIVE,
              "-solver relax handles additive, balance, the ratios and the four proportional"
                  + " objectives, not %s. Use -solver auto."),
          needs(
              Trait.SOLVER_FCBC,
              Trait.FCBC_OBJECTIVE,
              "-solver fcbc handles egalitarian and utilitarian, not %s. Use -solver auto."),
          excludes(Trait.SOLVER_FLOW, Trait.KCENTER, "-solver flow" + ADDS_COSTS),
          excludes(Trait.SOLVER_RELAX, Trait.KCENTER, "-solver relax" + ADDS_COSTS),
          excludes(Trait.SOLVER_FCBC, Trait.KCENTER, "-solver fcbc" + ADDS_COSTS),
          excludes(
              Trait.SOLVER_FLOW,
              Trait.SIZE_LIMITS,
              "-solver flow cannot keep limits on the sizes. Use -solver auto."),
          excludes(
              Trait.SOLVER_FCBC,
              Trait.SEVERAL_ATTRIBUTES,
              "-solver fcbc cannot judge attributes separately. Use -solver auto."));

  private static Conflict needs(Trait first, Trait second, String message) {
    return new Conflict(first, second, true, message);
  }

  private static Conflict excludes(Trait first, Trait second, String message) {
    return new Conflict(first, second, false, message);
  }

  /** The rows that these traits break, each with its message for this objective. */
  public static List<Conflict> among(Set<Trait> traits, String objective) {
    List<Conflict> broken = new ArrayList<>();
    for (Conflict row : ALL) {
      if (traits.contains(row.first) && traits.contains(row.second) != row.needed) {
        broken.add(
            new Conflict(row.first, row.second, row.needed, row.message.replace("%s", objective)));
      }
    }
    return broken;
  }

  /** Refuses the first. */
  public static void refuse(List<Conflict> conflicts) {
    if (!conflicts.isEmpty()) {
      throw new FairParetoException(conflicts.get(0).message);
    }
  }
}
