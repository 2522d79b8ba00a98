package fairpareto.engine.tighten;

import static org.assertj.core.api.Assertions.assertThat;

import fairpareto.Cost;
import fairpareto.FairPareto;
import fairpareto.Front;
import fairpareto.FrontPoint;
import fairpareto.Problem;
import fairpareto.Progress;
import fairpareto.engine.front.Archive;
import fairpareto.engine.front.Outcome;
import fairpareto.engine.front.Task;
import fairpareto.engine.run.Limits;
import fairpareto.engine.run.Run;
import fairpareto.support.Cases;
import fairpareto.support.FrontChecks;
import fairpareto.support.IntegerProgram;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RadiusTighteningTest {
  private static final Run RUN = new Run(1, 1, Progress.SILENT);

  @Property(tries = 240, seed = "62", shrinking = ShrinkingMode.OFF)
  void boundsAndPointsBracketBruteForce(@ForAll long seed) {
    Random random = new Random(seed);
    check(random, SolvedCase.byBruteForce(random, Cost.KCENTER));
  }

  @Property(tries = 40, seed = "63", shrinking = ShrinkingMode.OFF)
  void boundsAndPointsBracketTheExactFront(@ForAll long seed) throws InterruptedException {
    Random random = new Random(seed);
    check(random, SolvedCase.byDynamicProgram(random, Cost.KCENTER));
  }

  /** No search goes before, so all that is proven is proven here. */
  private static void check(Random random, SolvedCase solved) {
    Task task = solved.task();
    Run run = RUN.withEffort(Cases.pick(random, List.of(1e-4, 1.0, 50.0)));
    Outcome outcome = Cases.ends(task);
    RadiusTightening.narrow(outcome, run);
    for (double[] point : solved.front()) {
      double level = solved.levelOf(point);
      assertThat(task.table().toCost(outcome.boundAt(level))).isLessThanOrEqualTo(point[0] + 1e-9);
      assertThat(task.table().toCost((double) outcome.archive().costAt(level)))
          .isGreaterThanOrEqualTo(point[0] - 1e-9);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 16})
  void aGeneralSolverFindsNothingBelowTheBounds(int clusters) throws InterruptedException {
    Problem problem =
        Cases.withOutliers(new Random(8192), 300, clusters, 2, clusters / 8.0, Cost.KCENTER);
    Front front =
        new FairPareto().effort(0.05).solve(problem, Cases.objective("egalitarian", problem, 0.05));
    FrontChecks.assertLabelsMatch(front, problem, "egalitarian", 0.05, 0);
    List<FrontPoint> points = front.points();
    assertThat(points).hasSizeGreaterThan(1);
    for (FrontPoint point : Archive.thin(points.subList(1, points.size()), 3)) {
      assertThat(point.cost() / point.costBound()).isLessThan(1.02);
      assertThat(
              IntegerProgram.optimum(
                  problem, 0.05, point.fairness() + 1e-7, true, point.costBound() - 1e-6))
          .isInfinite();
    }
  }

  @Test
  void theMostClustersWork() throws InterruptedException {
    Problem problem = Cases.problem(new Random(4096), 260, Limits.MAX_CLUSTERS, 2, Cost.KCENTER);
    Front front =
        new FairPareto().effort(0.02).solve(problem, Cases.objective("egalitarian", problem, 0.05));
    FrontChecks.assertLabelsMatch(front, problem, "egalitarian", 0.05, 0);
    assertThat(front.points().get(front.points().size() - 1).fairness()).isZero();
  }
}
