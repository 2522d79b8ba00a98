package fairpareto.solve.prove;

import fairpareto.Objective;
import fairpareto.objective.EgalitarianSum;
import fairpareto.objective.Utilitarian;
import fairpareto.solve.front.Facet;
import fairpareto.solve.front.Task;
import fairpareto.solve.linear.Levels;
import fairpareto.solve.relax.Stage;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Prices on violations, for the objectives that add them up. They are such that the tolls of a
 * pattern add up to at most the rate times its unfairness. So charging them, and giving back the
 * rate times the level, never overcharges a pattern within the level.
 *
 * @param perCell by cluster, then facet
 */
record Tolls(double[][] perCell, double rate) {
  /** More than the rounding of a sum of violations. */
  static final double SLACK = 1e-10;

  /** The multipliers of a cluster below this part of the mean size are too unsettled to go by. */
  private static final double LARGE = 0.1;

  /** From what it costs to lower each cell's violation, by the multipliers of its share bounds. */
  static Tolls of(Task task, Stage stage) {
    double[] multipliers = stage.multipliers();
    double[] sizes = task.sizesOf(stage.counts());
    int facets = task.facets().size();
    int clusters = sizes.length;
    double[][] marginal = new double[clusters][facets];
    if (Levels.describe(task.objective())) {
      return new Tolls(marginal, 0);
    }
    for (int cell = 0; cell < facets * clusters; cell++) {
      marginal[cell % clusters][cell / clusters] =
          (multipliers[2 * cell] + multipliers[2 * cell + 1]) * sizes[cell % clusters];
    }
    Objective judge = Facet.judge(task.objective());
    return judge instanceof Utilitarian
        ? byFacet(marginal, sizes)
        : byCluster(marginal, sizes, judge instanceof EgalitarianSum);
  }

  /**
   * Each facet's tolls must add up to the rate. The smallest cluster, which most likely binds, gets
   * the rest.
   */
  private static Tolls byFacet(double[][] marginal, double[] sizes) {
    double[] totals = new double[marginal[0].length];
    Arrays.setAll(
        totals, facet -> Arrays.stream(marginal).mapToDouble(cluster -> cluster[facet]).sum());
    double rate = Arrays.stream(totals).max().orElseThrow();
    int smallest =
        IntStream.range(0, sizes.length)
            .boxed()
            .min(
                Comparator.comparingDouble(
                    cluster -> sizes[cluster] > 0 ? sizes[cluster] : Double.MAX_VALUE))
            .orElseThrow();
    for (int facet = 0; facet < totals.length; facet++) {
      marginal[smallest][facet] += rate - totals[facet];
    }
    return new Tolls(marginal, rate);
  }

  /** A facet's toll is the same in all clusters. */
  private static Tolls byCluster(double[][] marginal, double[] sizes, boolean worstFacetOnly) {
    double large = LARGE * Arrays.stream(sizes).sum() / sizes.length;
    double[] tolls = new double[marginal[0].length];
    for (int cluster = 0; cluster < sizes.length; cluster++) {
      for (int facet = 0; sizes[cluster] >= large && facet < tolls.length; facet++) {
        tolls[facet] = Math.max(tolls[facet], marginal[cluster][facet]);
      }
    }
    double rate =
        worstFacetOnly ? Arrays.stream(tolls).sum() : Arrays.stream(tolls).max().orElseThrow();
    if (!worstFacetOnly) {
      Arrays.fill(tolls, rate);
    }
    return new Tolls(Collections.nCopies(sizes.length, tolls).toArray(double[][]::new), rate);
  }

  double refund(double level) {
    return rate * (level + SLACK);
  }
}
