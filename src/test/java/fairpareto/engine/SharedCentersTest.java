package fairpareto.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairpareto.Cost;
import fairpareto.FairPareto;
import fairpareto.Front;
import fairpareto.FrontPoint;
import fairpareto.Objective;
import fairpareto.Problem;
import fairpareto.Solver;
import fairpareto.objective.TauRatio;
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

class SharedCentersTest {
  @Property(tries = 90, seed = "7", shrinking = ShrinkingMode.OFF)
  void sharingEqualsTheFairestRefinementOfEachPattern(@ForAll long seed)
      throws InterruptedException {
    Random random = new Random(seed);
    String name = Cases.pick(random, List.of("imbalance-max", "tau-ratio"));
    int clusters = 2 + random.nextInt(4);
    Problem drawn =
        Cases.problem(
            random,
            new int[] {11, 8, 7, 5}[clusters - 2],
            clusters,
            2,
            Cases.pick(random, List.of(Cost.values())));
    // The paper has no rows without a group.
    Problem problem =
        new Problem(
            Cases.costs(drawn, cost -> cost),
            IntStream.range(0, drawn.rows()).map(row -> Math.max(0, drawn.groupOf(row))).toArray(),
            drawn.cost());
    List<double[]> expected =
        BruteForce.front(problem, 0, false, counts -> BruteForce.fairestRefinement(name, counts));

    for (Solver solver : List.of(Solver.AUTO, Solver.SEARCH, Solver.DP)) {
      Front front =
          new FairPareto().solver(solver).solve(problem, Cases.objective(name, problem, 0));
      FrontChecks.assertExactly(front, expected);
      FrontChecks.assertLabelsMatch(front, problem, name, 0, 0);
    }
  }

  @Test
  void onThePapersExampleOnlySharingKeepsTheCostRatioBounded() throws InterruptedException {
    for (int m : new int[] {5, 50, 500}) {
      double epsilon = 1.0 / (16 * m);
      // The cost of the paper's own fair clustering, with two centers at (0, 1) and two at (0, -1).
      double best = (8 * m - 4) * epsilon * epsilon + 8;
      Problem problem = eightSets(m, epsilon);

      assertThat(costOfFairest(new FairPareto(), problem) / best).isCloseTo(1, within(1e-9));
      assertThat(costOfFairest(new FairPareto().shareCenters(false), problem) / best)
          .isGreaterThan(0.5 * (m - 1));
    }
  }

  private static double costOfFairest(FairPareto solver, Problem problem)
      throws InterruptedException {
    Front front = solver.solve(problem, new TauRatio(0.25));
    FrontPoint fairest = front.points().get(front.points().size() - 1);
    assertThat(front.exact()).isTrue();
    assertThat(fairest.fairness()).isZero();
    return fairest.cost();
  }

  private static Problem eightSets(int m, double epsilon) {
    double[][] places = {
      {-epsilon, 1}, {epsilon, 1}, {1, 0}, {1, 0}, {epsilon, -1}, {-epsilon, -1}, {-1, 0}, {-1, 0}
    };
    double[][] centers = {{0, 1}, {1, 0}, {0, -1}, {-1, 0}};
    int[] sets =
        IntStream.range(0, 8)
            .flatMap(set -> IntStream.range(0, set % 4 < 2 ? 2 * m - 1 : 1).map(copy -> set))
            .toArray();
    double[][] costs =
        Arrays.stream(sets)
            .mapToObj(
                set ->
                    Arrays.stream(centers)
                        .mapToDouble(
                            center ->
                                Math.pow(places[set][0] - center[0], 2)
                                    + Math.pow(places[set][1] - center[1], 2))
                        .toArray())
            .toArray(double[][]::new);
    return new Problem(costs, Arrays.stream(sets).map(set -> set % 2).toArray(), Cost.KMEANS);
  }

  @Property(tries = 20, seed = "8", shrinking = ShrinkingMode.OFF)
  void tooLittleEffortForEveryMultisetStillGivesATrueBound(@ForAll long seed)
      throws InterruptedException {
    Random random = new Random(seed);
    Problem problem = Cases.problem(random, 60, 6, 2, Cost.KMEANS);
    Objective objective =
        Cases.objective(Cases.pick(random, List.of("imbalance-max", "tau-ratio")), problem, 0);

    FrontChecks.assertBrackets(
        new FairPareto().effort(2e-3).solve(problem, objective),
        new FairPareto().effort(0).solve(problem, objective),
        objective);
  }
}
