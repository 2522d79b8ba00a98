package fairpareto.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fairpareto.Cost;
import fairpareto.FairPareto;
import fairpareto.FairParetoException;
import fairpareto.Front;
import fairpareto.Objective;
import fairpareto.Problem;
import fairpareto.Solver;
import fairpareto.objective.Balance;
import fairpareto.support.BruteForce;
import fairpareto.support.Cases;
import fairpareto.support.FrontChecks;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class ExactSolversTest {
  @Property(tries = 170, seed = "1", shrinking = ShrinkingMode.OFF)
  void searchAndDpEqualBruteForce(@ForAll long seed) throws InterruptedException {
    Random random = new Random(seed);
    String name = Cases.pick(random, Cases.ALL);
    int clusters = 2 + random.nextInt(3);
    int rows = 3 + random.nextInt(new int[] {9, 6, 4}[clusters - 2]);
    Problem problem =
        Cases.problem(
            random,
            rows,
            clusters,
            Cases.groupsFor(name, random),
            Cases.pick(random, List.of(Cost.values())));
    double delta = Cases.delta(random);
    int minSize = Cases.minSize(random, problem);
    Objective objective = Cases.objective(name, problem, delta);
    List<double[]> expected =
        BruteForce.front(
            problem,
            minSize,
            objective.higherIsFairer(),
            counts -> BruteForce.fairness(name, counts, delta));

    for (Solver solver : List.of(Solver.SEARCH, Solver.DP, Solver.AUTO)) {
      Front front =
          new FairPareto()
              .solver(solver)
              .minSize(minSize)
              .shareCenters(false)
              .solve(problem, objective);
      FrontChecks.assertExactly(front, expected);
      FrontChecks.assertLabelsMatch(front, problem, name, delta, minSize);
    }
  }

  @Property(tries = 50, seed = "2", shrinking = ShrinkingMode.OFF)
  void searchEqualsDpOnLargerCases(@ForAll long seed) throws InterruptedException {
    Random random = new Random(seed);
    String name = Cases.pick(random, Cases.ALL);
    int clusters = 2 + random.nextInt(3);
    int groups = Cases.groupsFor(name, random);
    int rows = new int[][] {{200, 90}, {44, 22}, {18, 11}}[clusters - 2][groups - 2];
    Problem problem =
        Cases.problem(random, rows, clusters, groups, Cases.pick(random, List.of(Cost.values())));
    Objective objective = Cases.objective(name, problem, Cases.delta(random));
    FairPareto solver =
        new FairPareto().minSize(Cases.minSize(random, problem)).shareCenters(false);

    FrontChecks.assertExactly(
        solver.solver(Solver.SEARCH).solve(problem, objective),
        FrontChecks.pairs(solver.solver(Solver.DP).solve(problem, objective)));
  }

  @Property(tries = 60, seed = "3", shrinking = ShrinkingMode.OFF)
  void anObjectiveWithoutABoundIsEnumerated(@ForAll long seed) throws InterruptedException {
    Random random = new Random(seed);
    Problem problem = Cases.problem(random, 8, 3, 2, Cost.KMEANS);
    Objective own =
        pattern ->
            Math.abs(pattern.count(0, 0) - 2 * pattern.count(2, 1))
                + 1.0 / (1 + pattern.count(1, 0));

    FrontChecks.assertExactly(
        new FairPareto().solve(problem, own),
        BruteForce.front(
            problem,
            0,
            false,
            counts -> Math.abs(counts[0][0] - 2 * counts[2][1]) + 1.0 / (1 + counts[1][0])));
  }

  @Property(tries = 150, seed = "13", shrinking = ShrinkingMode.OFF)
  void kCenterLabelsHaveTheLeastTotalDistanceForTheirPatternAndRadius(@ForAll long seed)
      throws InterruptedException {
    Random random = new Random(seed);
    Problem radii = Cases.problem(random, 8, 3, 2, Cost.KCENTER);
    Front front =
        new FairPareto()
            .shareCenters(false)
            .solve(radii, Cases.objective(Cases.pick(random, Cases.ALL), radii, 0));

    for (int point = 0; point < front.points().size(); point++) {
      double radius = front.points().get(point).cost() + 1e-12;
      Problem within =
          new Problem(
              Cases.costs(radii, distance -> distance > radius ? 1000 : distance),
              IntStream.range(0, 8).map(radii::groupOf).toArray(),
              Cost.KMEDIAN);
      int[][] pattern = BruteForce.counts(radii, front.labels(point));
      List<double[]> best =
          BruteForce.front(within, 0, false, counts -> Arrays.deepEquals(counts, pattern) ? 0 : 1);

      assertThat(BruteForce.cost(within, front.labels(point)))
          .isCloseTo(best.get(best.size() - 1)[0], within(1e-9));
    }
  }

  @Test
  void dpRefusesATableThatCannotFit() {
    Problem problem = Cases.problem(new Random(1), 1000, 3, 2, Cost.KMEANS);

    assertThatThrownBy(() -> new FairPareto().solver(Solver.DP).solve(problem, new Balance()))
        .isInstanceOf(FairParetoException.class)
        .hasMessageContaining("cells")
        .hasMessageContaining("-solver auto");
  }

  @Test
  void thinningKeepsBothEnds() throws InterruptedException {
    Problem problem = Cases.problem(new Random(4096), 400, 2, 2, Cost.KMEANS);
    Front whole = new FairPareto().solve(problem, new Balance());
    Front thinned = new FairPareto().maxPoints(5).solve(problem, new Balance());

    assertThat(whole.points())
        .hasSizeGreaterThan(20)
        .hasSize(thinned.pointsFound())
        .containsAll(thinned.points());
    assertThat(thinned.points())
        .hasSize(5)
        .startsWith(whole.points().get(0))
        .endsWith(whole.points().get(whole.points().size() - 1));
    FrontChecks.assertLabelsMatch(thinned, problem, "balance", 0, 0);
  }

  @Test
  void costsTooFarApartForTheUnitsAreRefused() {
    double[][] costs = {{0, 1, 1e20}, {1, 0, 1e20}, {0, 2, 1e20}};

    assertThatThrownBy(
            () ->
                new FairPareto()
                    .solve(new Problem(costs, new int[] {0, 1, 0}, Cost.KMEANS), new Balance()))
        .hasMessageContaining("extreme values");
  }
}
