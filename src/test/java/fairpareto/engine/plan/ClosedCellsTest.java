package fairpareto.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fairpareto.Cost;
import fairpareto.FairPareto;
import fairpareto.FairParetoException;
import fairpareto.Front;
import fairpareto.FrontPoint;
import fairpareto.Objective;
import fairpareto.Problem;
import fairpareto.engine.assign.Counts;
import fairpareto.engine.structure.Weights;
import fairpareto.objective.Egalitarian;
import fairpareto.objective.ImbalanceSum;
import fairpareto.objective.ImpactRatio;
import fairpareto.objective.ShareBounds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.lang3.math.NumberUtils;
import org.junit.jupiter.api.Test;

/** Fronts with closed cells, held against every assignment. */
class ClosedCellsTest {
  @Test
  void everyPointIsOpenAndAnExactFrontIsTheTrueOne() throws InterruptedException {
    Random random = new Random(2);
    int exact = 0;
    int refused = 0;
    for (int trial = 0; trial < 250; trial++) {
      int rows = 8;
      int clusters = 2 + random.nextInt(2);
      double[][] costs = drawCosts(random, rows, clusters, trial % 9 == 0);
      int[] groups =
          IntStream.range(0, rows).map(row -> row < 2 ? row : random.nextInt(2)).toArray();
      double[] weights =
          trial % 4 == 0
              ? random.doubles(rows).map(part -> part < 0.5 ? 0.5 : 1).toArray()
              : DoubleStream.generate(() -> 1).limit(rows).toArray();
      int most = trial % 3 == 0 ? (7 + clusters) / clusters : 0;
      Cost cost = trial % 4 == 1 ? Cost.KCENTER : Cost.KMEDIAN;
      Objective objective =
          List.of(
                  new Egalitarian(
                      new ShareBounds(new double[] {0.4, 0.4}, new double[] {0.6, 0.6})),
                  new ImbalanceSum(),
                  new ImpactRatio())
              .get(random.nextInt(3));
      Weights weighing = Weights.of(weights);
      double sign = objective.higherIsFairer() ? -1 : 1;
      List<double[]> all =
          everyOpen(
              costs,
              weights,
              cost,
              most,
              labels ->
                  sign
                      * objective.value(
                          Counts.inUnitOf(
                              weighing, Counts.ofLabels(labels, groups, 2, clusters, weighing))));
      FairPareto solver =
          new FairPareto().maxSize(most).weights(trial % 4 == 0 ? weights : new double[0]);
      Problem problem = new Problem(costs, groups, cost);
      String name = "trial " + trial;
      if (all.isEmpty()) {
        refused++;
        assertThatThrownBy(() -> solver.solve(problem, objective))
            .as(name)
            .isInstanceOf(FairParetoException.class);
        continue;
      }
      Front front = solver.solve(problem, objective);
      checkPoints(front, all, sign, labels -> total(costs, weights, labels, cost), name);
      if (front.exact()) {
        exact++;
        assertThat(all)
            .as(name)
            .allMatch(
                other ->
                    front.points().stream()
                        .anyMatch(
                            point ->
                                point.cost() <= other[0] + 1e-6
                                    && sign * point.fairness() <= other[1] + 1e-9));
      }
    }
    assertThat(exact).isGreaterThan(200);
    assertThat(refused).isPositive();
  }

  /**
   * The cost and the unfairness of each assignment to open cells in which no cluster is too heavy.
   */
  private static List<double[]> everyOpen(
      double[][] costs, double[] weights, Cost cost, int most, ToDoubleFunction<int[]> unfairness) {
    int clusters = costs[0].length;
    List<double[]> all = new ArrayList<>();
    int[] labels = new int[costs.length];
    for (int code = 0; code < Math.pow(clusters, labels.length); code++) {
      for (int row = 0, rest = code; row < labels.length; row++, rest /= clusters) {
        labels[row] = rest % clusters;
      }
      if (Double.isFinite(total(costs, weights, labels, cost))
          && (most == 0 || NumberUtils.max(Weights.of(weights).sums(labels, clusters)) <= most)) {
        all.add(
            new double[] {total(costs, weights, labels, cost), unfairness.applyAsDouble(labels)});
      }
    }
    return all;
  }

  private static void checkPoints(
      Front front, List<double[]> all, double sign, ToDoubleFunction<int[]> costOf, String name) {
    for (int index = 0; index < front.points().size(); index++) {
      FrontPoint point = front.points().get(index);
      assertThat(costOf.applyAsDouble(front.labels(index)))
          .as(name)
          .isCloseTo(point.cost(), within(1e-6));
      assertThat(
              all.stream()
                  .filter(other -> other[1] <= sign * point.fairness() + 1e-9)
                  .mapToDouble(other -> other[0])
                  .min()
                  .orElseThrow())
          .as(name)
          .isGreaterThanOrEqualTo(point.costBound() - 1e-6);
    }
  }

  private static double total(double[][] costs, double[] weights, int[] labels, Cost cost) {
    return IntStream.range(0, labels.length)
        .mapToDouble(row -> (cost == Cost.KCENTER ? 1 : weights[row]) * costs[row][labels[row]])
        .reduce(0, cost == Cost.KCENTER ? Math::max : Double::sum);
  }

  /** Each row has an open cell, which in a crowded table is that of the first cluster. */
  private static double[][] drawCosts(Random random, int rows, int clusters, boolean crowded) {
    double[][] costs = new double[rows][clusters];
    for (double[] ofRow : costs) {
      int open = crowded ? 0 : random.nextInt(clusters);
      Arrays.setAll(
          ofRow,
          cluster ->
              cluster != open && random.nextInt(3) < (crowded ? 2 : 1)
                  ? Double.POSITIVE_INFINITY
                  : random.nextInt(4));
    }
    return costs;
  }
}
