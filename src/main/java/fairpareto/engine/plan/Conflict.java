package fairpareto.engine.plan;

import fairpareto.FairParetoException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * One row of the table of which options go together. The command line, the editor, the panel and
 * the Java API all read it.
 *
 * @param needed whether the first trait needs the second, or excludes it
 * @param message a format for the objective's name
 */
public record Conflict(Trait first, Trait second, boolean needed, String message) {
  private static final String COUNTS_ROWS =
      " counts rows, but these differ in weight. Use -solver auto, or add -ignore-weights.";
  private static final String ADDS_COSTS =
      " handles the costs kmeans and kmedian, not kcenter. Use -solver auto.";

  private static final String ONE_SPLIT = "-alike gives one split of these rows, and ";

  private static final String FROM_KEEPS = "-from keeps the clusters that it is given, and ";

  private static final List<Conflict> ALL =
      List.of(
          excludes(
              Trait.ALIKE,
              Trait.FROM,
              "-alike forms new clusters. To change those of -from as little as pairs and evenness"
                  + " need, drop it and give -separately -fairness additive -delta 0 -select"
                  + " fairest"),
          excludes(Trait.ALIKE, Trait.BLIND, ONE_SPLIT + "no rule. Drop -blind."),
          excludes(Trait.ALIKE, Trait.MOVE_CENTERS, ONE_SPLIT + "no centers. Drop -move-centers."),
          excludes(Trait.ALIKE, Trait.GIVEN_CENTERS, ONE_SPLIT + "no centers. Drop -centers."),
          excludes(Trait.ALIKE, Trait.COMPARE_K, ONE_SPLIT + "no best k. Drop -compare-k."),
          excludes(
              Trait.ALIKE,
              Trait.PLOT_OUT,
              ONE_SPLIT + "no front to draw. Drop -plot-out, or give -report-out."),
          excludes(Trait.ALIKE, Trait.EXPLAIN, ONE_SPLIT + "no moves to explain. Drop -explain."),
          excludes(
              Trait.ALIKE,
              Trait.FAIR_BATCH,
              ONE_SPLIT + "no way to place new rows. Drop -fair-batch."),
          needs(
              Trait.ALIKE,
              Trait.KMEANS,
              "With -alike, the cost is the sum of squares between the clusters. Use -cost kmeans,"
                  + " the default."),
          needs(
              Trait.ALIKE,
              Trait.EUCLIDEAN,
              "-alike compares means. Use -A weka.core.EuclideanDistance, the default."),
          needs(
              Trait.ALIKE,
              Trait.SHARE_OBJECTIVE,
              "-alike spreads every label evenly, whatever the objective, and cannot report %s."
                  + " Drop -fairness."),
          excludes(
              Trait.PAIRS,
              Trait.BLIND,
              "-together and -apart cannot be kept under -blind. Drop it, or the pairs."),
          excludes(
              Trait.PAIRS,
              Trait.MOVE_CENTERS,
              "-together and -apart cannot be kept under -move-centers. Drop it, or the pairs."),
          excludes(
              Trait.PAIRS,
              Trait.KCENTER,
              "-together and -apart cannot be kept under -cost kcenter. Drop it, or the pairs."),
          excludes(
              Trait.PAIRS,
              Trait.FAIR_BATCH,
              "-together and -apart cannot be kept under -fair-batch. Drop it, or the pairs."),
          excludes(
              Trait.FROM, Trait.BLIND, FROM_KEEPS + "-blind finds new ones. Drop one of the two."),
          excludes(
              Trait.FROM,
              Trait.MOVE_CENTERS,
              FROM_KEEPS + "-move-centers finds new ones. Drop one of the two."),
          excludes(
              Trait.FROM,
              Trait.GIVEN_CENTERS,
              FROM_KEEPS + "their means are the centers. Drop -centers."),
          excludes(Trait.FROM, Trait.COMPARE_K, FROM_KEEPS + "so their number. Drop -compare-k."),
          needs(
              Trait.FROM,
              Trait.KMEANS,
              "With -from, the cost is that of -change. Use -cost kmeans, the default."),
          excludes(
              Trait.FROM,
              Trait.SOLVER_FLOW,
              FROM_KEEPS + "-solver flow may empty one. Use -solver auto."),
          excludes(
              Trait.FROM,
              Trait.SOLVER_FCBC,
              "-solver fcbc tries multiples of the least cost, which with -from is 0. Use -solver"
                  + " auto."),
          needs(
              Trait.CHANGE_DISTANCE,
              Trait.FROM,
              "-change says what it costs to leave a present cluster. Name their column with -from,"
                  + " or drop -change."),
          excludes(
              Trait.FAIR_BATCH,
              Trait.BLIND,
              "-fair-batch reads the groups of new rows, which -blind never does. Drop one of the"
                  + " two."),
          needs(
              Trait.BLIND,
              Trait.SHARE_OBJECTIVE,
              "-blind works with additive, balance, the two ratios and the four proportional"
                  + " objectives, not %s. Use -fairness egalitarian."),
          needs(
              Trait.BLIND,
              Trait.KMEANS,
              "-blind is for k-means, whose own rule is linear. Use -cost kmeans."),
          needs(
              Trait.BLIND,
              Trait.EUCLIDEAN,
              "-blind is for Euclidean distance, under which k-means has a linear rule. Use -A"
                  + " weka.core.EuclideanDistance."),
          needs(
              Trait.RULE_OUT,
              Trait.BLIND,
              "-rule-out writes a blind rule, and without -blind there is none. Train with -blind,"
                  + " or drop -rule-out."),
          excludes(
              Trait.SEPARATELY,
              Trait.FLOW_OBJECTIVE,
              "-separately does not apply to %s. Drop it, or use -fairness egalitarian."),
          excludes(
              Trait.COMPARE_K,
              Trait.GIVEN_CENTERS,
              "-compare-k needs centers for each k, and -centers gives one set. Drop one of the"
                  + " two."),
          excludes(
              Trait.COMPARE_K,
              Trait.LISTED_SIZES,
              "-compare-k tries other k, and a list of size limits fits only one. Give one number"
                  + " for all clusters, or drop -compare-k."),
          needs(
              Trait.COMPARE_OUT,
              Trait.COMPARE_K,
              "-compare-out writes the table of -compare-k, and there is none. Train with"
                  + " -compare-k 2-8, or drop -compare-out."),
          excludes(
              Trait.STANDARD_SCALE,
              Trait.UNSCALED_DISTANCE,
              "-scale standard scales the features, and the distance of -A is told not to. Drop its"
                  + " -D."),
          needs(
              Trait.FEATURE_WEIGHTS,
              Trait.NORM,
              "-feature-weights is for Euclidean and Manhattan distance. Use -A"
                  + " weka.core.EuclideanDistance."),
          needs(
              Trait.CHOSEN_SCALE,
              Trait.SCALABLE_DISTANCE,
              "-scale does not apply to the distance of -A, which scales in its own way. Drop"
                  + " -scale."),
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
