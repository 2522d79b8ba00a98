package fairpareto.engine.tighten;

import static org.assertj.core.api.Assertions.assertThat;

import fairpareto.Cost;
import fairpareto.FairPareto;
import fairpareto.Front;
import fairpareto.FrontPoint;
import fairpareto.Objective;
import fairpareto.Problem;
import fairpareto.Progress;
import fairpareto.Solver;
import fairpareto.engine.bound.FairCounts;
import fairpareto.engine.bound.Stage;
import fairpareto.engine.front.Archive;
import fairpareto.engine.front.Gaps;
import fairpareto.engine.front.Outcome;
import fairpareto.engine.front.Task;
import fairpareto.engine.plan.Plan;
import fairpareto.engine.plan.Planner;
import fairpareto.engine.relax.Relaxation;
import fairpareto.engine.run.Budget;
import fairpareto.engine.run.Run;
import fairpareto.support.Cases;
import fairpareto.support.Fits;
import fairpareto.support.IntegerProgram;
import fairpareto.support.SharedFiles;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.Instances;

class TighteningTest {
  private static final Run RUN = new Run(1, 1, Progress.SILENT);

  @Property(tries = 70, seed = "60", shrinking = ShrinkingMode.OFF)
  void noTreeProvesMoreThanBruteForceFinds(@ForAll long seed) {
    Random random = new Random(seed);
    checkTrees(random, SolvedCase.byBruteForce(random, Cost.KMEANS));
  }

  @Property(tries = 40, seed = "61", shrinking = ShrinkingMode.OFF)
  void noTreeProvesMoreThanTheExactFront(@ForAll long seed) throws InterruptedException {
    Random random = new Random(seed);
    checkTrees(
        random,
        SolvedCase.byDynamicProgram(
            random, Cases.pick(random, List.of(Cost.KMEANS, Cost.KMEDIAN))));
  }

  /**
   * The trees aim at no gap at all, at times from prices that are nonsense, or with little work.
   */
  private static void checkTrees(Random random, SolvedCase solved) {
    Task task = solved.task();
    Outcome ends = Cases.ends(task);
    List<Stage> stages = Relaxation.of(Cases.ends(task), RUN).ownStages();
    ends.noteIfPerfect();
    if (ends.isExact()) {
      assertThat(solved.front()).hasSize(1);
      return;
    }
    double noise = Cases.pick(random, List.of(0.0, 0.0, 0x1p46, 0x1p52));
    List<Stage> scrambled =
        stages.stream()
            .map(
                stage ->
                    new Stage(
                        stage.allowances(),
                        Arrays.stream(stage.multipliers())
                            .map(value -> value + noise * random.nextDouble())
                            .toArray(),
                        stage.counts()))
            .toList();
    Budget budget = RUN.unlimited("");
    Gaps gaps = new Gaps(ends);
    BranchAndBound search = new BranchAndBound(task, gaps, scrambled, budget);
    int splits = Cases.pick(random, List.of(0, 3, 60));
    double work = Cases.pick(random, List.of(2e4, 2e6));
    FairCounts fair = FairCounts.of(task, task.floor());
    double[] earlier = solved.front().get(0);
    for (double[] point : solved.front()) {
      search.raise(fair.at(solved.levelOf(point)), splits, work);
      assertThat(provenCost(task, gaps, solved.levelOf(point)))
          .isLessThanOrEqualTo(point[0] + 1e-9);
      if (random.nextInt(4) == 0) {
        // The tree has gone on to a fairer level, and must not carry those bounds back.
        search.raise(fair.at(solved.levelOf(earlier)), splits, work);
      }
      assertThat(provenCost(task, gaps, solved.levelOf(earlier)))
          .isLessThanOrEqualTo(earlier[0] + 1e-9);
      earlier = point;
      assertThat(gaps.costAt(solved.levelOf(point))).isGreaterThanOrEqualTo(point[0] - 1e-9);
    }
  }

  private static double provenCost(Task task, Gaps gaps, double level) {
    return task.table().toCost(gaps.outcome().boundAt(level));
  }

  @ParameterizedTest
  @ValueSource(strings = {"egalitarian", "share-ratio"})
  void groupsWithAFewRowsForEachClusterLeaveNoWideGap(String name) throws Exception {
    Instances adult = new Instances(SharedFiles.read("data/adult.arff"), 0, 3000);
    List<FrontPoint> points =
        Fits.model(Fits.fit(adult, "-features 1-5 -sensitive race -N 6 -fairness " + name))
            .points();

    assertThat(points).allMatch(point -> point.cost() < 1.01 * point.costBound());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4})
  void boundsLieJustBelowAGeneralSolversOptimum(int seed) throws InterruptedException {
    Problem problem = Cases.withOutliers(new Random(4096L * seed), 300, 3, 2, 0.4, Cost.KMEANS);
    Front front =
        new FairPareto()
            .solver(Solver.RELAX)
            .solve(problem, Cases.objective("egalitarian", problem, 0.05));
    double mostAboveFractional = 0;
    for (FrontPoint point : Archive.thin(front.points(), 4)) {
      double level = point.fairness() + 1e-7;
      double optimum = IntegerProgram.optimum(problem, 0.05, level, true, Double.MAX_VALUE);
      assertThat(point.costBound()).isBetween(0.99 * optimum, optimum + 1e-6);
      mostAboveFractional =
          Math.max(
              mostAboveFractional,
              point.costBound()
                  / IntegerProgram.optimum(problem, 0.05, level, false, Double.MAX_VALUE));
    }
    assertThat(mostAboveFractional).as("beyond what prices alone can prove").isGreaterThan(1.1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"egalitarian", "balance", "share-ratio", "utilitarian", "utilitarian-sum"})
  void aClusterOfOutliersLeavesNoWideGapAndEffortNarrowsIt(String name)
      throws InterruptedException {
    Problem problem = Cases.withOutliers(new Random(4096), 1200, 5, 4, 1e-6, Cost.KMEANS);
    Objective objective = Cases.objective(name, problem, 0.05);
    Task task = Cases.task(problem, objective, 0);
    Plan plan = Cases.plan(Solver.RELAX);
    Gaps usual = new Gaps(Planner.outcome(task, plan, RUN));
    Gaps harder = new Gaps(Planner.outcome(task, plan, RUN.withEffort(4)));

    assertThat(usual.quantile(1)).isLessThan(name.startsWith("utilitarian") ? 0.03 : 0.01);
    // More effort may add points next to the limit, so the two are compared at the same levels.
    double[] levels =
        usual.archive().entries().stream().mapToDouble(Archive.Entry::unfairness).toArray();
    assertThat(Arrays.stream(levels)).allMatch(level -> harder.at(level) <= usual.at(level));
    assertThat(Arrays.stream(levels).map(harder::at).sum())
        .isLessThan(Arrays.stream(levels).map(usual::at).sum());
  }
}
