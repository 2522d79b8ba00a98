package fairpareto.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairpareto.Cost;
import fairpareto.FairPareto;
import fairpareto.Front;
import fairpareto.Objective;
import fairpareto.Problem;
import fairpareto.Progress;
import fairpareto.Solver;
import fairpareto.data.table.AttributeList;
import fairpareto.engine.bound.Stage;
import fairpareto.engine.exact.Search;
import fairpareto.engine.front.FrontBuilder;
import fairpareto.engine.front.Outcome;
import fairpareto.engine.front.Task;
import fairpareto.engine.relax.Relaxation;
import fairpareto.engine.run.Run;
import fairpareto.support.BruteForce;
import fairpareto.support.Cases;
import fairpareto.support.Fits;
import fairpareto.support.FrontChecks;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import weka.clusterers.AbstractClusterer;
import weka.clusterers.FairParetoClusterer;
import weka.core.Instances;

class SeparatelyTest {

  /** From each attribute's own value, by the definition. */
  private static double fairness(String name, int[][] counts, double delta) {
    DoubleStream each =
        Arrays.stream(Cases.labels(counts[0].length))
            .mapToDouble(
                labels -> {
                  int[][] merged = new int[counts.length][2];
                  for (int cell = 0; cell < counts.length * labels.length; cell++) {
                    merged[cell / labels.length][labels[cell % labels.length]] +=
                        counts[cell / labels.length][cell % labels.length];
                  }
                  return BruteForce.fairness(name, merged, delta);
                });
    return name.startsWith("utilitarian")
        ? each.sum()
        : name.startsWith("egalitarian") ? each.max().orElseThrow() : each.min().orElseThrow();
  }

  @Property(tries = 60, seed = "50", shrinking = ShrinkingMode.OFF)
  void exactSolversEqualBruteForce(@ForAll long seed) throws InterruptedException {
    Random random = new Random(seed);
    String name = Cases.pick(random, Cases.RELAXABLE);
    int clusters = 2 + random.nextInt(2);
    Problem problem =
        Cases.problem(
            random,
            clusters == 2 ? 12 : 8,
            clusters,
            3 + random.nextInt(2),
            Cases.pick(random, List.of(Cost.values())));
    double delta = Cases.delta(random);
    int minSize = Cases.minSize(random, problem);
    Objective objective = Cases.separately(name, problem, delta);
    List<double[]> expected =
        BruteForce.front(
            problem, minSize, objective.higherIsFairer(), counts -> fairness(name, counts, delta));
    for (Solver solver : List.of(Solver.AUTO, Solver.DP)) {
      FrontChecks.assertExactly(
          new FairPareto().solver(solver).minSize(minSize).solve(problem, objective), expected);
    }
  }

  @Property(tries = 40, seed = "51", shrinking = ShrinkingMode.OFF)
  void boundsAndSlabsHold(@ForAll long seed) throws InterruptedException {
    Random random = new Random(seed);
    int clusters = 2 + random.nextInt(2);
    Problem problem =
        Cases.problem(
            random, clusters == 2 ? 70 : 22, clusters, 3 + random.nextInt(2), Cost.KMEANS);
    Objective objective =
        Cases.separately(Cases.pick(random, Cases.RELAXABLE), problem, Cases.delta(random));
    int least = Cases.minSize(random, problem);
    FairPareto solver = new FairPareto().minSize(least);
    Front exact = solver.solver(Solver.DP).solve(problem, objective);
    FrontChecks.assertBrackets(
        solver.solver(Solver.RELAX).solve(problem, objective), exact, objective);
    Task task = Cases.task(problem, objective, 0);
    Run run = new Run(1, 1, Progress.SILENT);
    List<Stage> stages = Relaxation.of(Cases.ends(task), run).stages();
    Outcome searched = Cases.ends(task);
    if (task.structure().sweepsByLevel() && searched.archive().size() > 1) {
      new Search(searched, run, false).inSlabs(stages);
      FrontChecks.assertExactly(
          FrontBuilder.build(problem, searched, 0, run),
          FrontChecks.pairs(
              least == 0 ? exact : new FairPareto().solver(Solver.DP).solve(problem, objective)));
    }
  }

  @Test
  void itWorksWithBoundsMovingCentersNewRowsAndASavedModel() throws Exception {
    Instances data = Fits.sampleWithIdAndTeam();
    FairParetoClusterer built =
        Fits.fit(
            data,
            "-sensitive sex,team -separately -ignore id -N 3 -bounds west=0.2:0.3 -move-centers"
                + " -effort 0.2 -select fairest");
    FairParetoClusterer saved = (FairParetoClusterer) AbstractClusterer.makeCopy(built);
    assertThat(Fits.report(saved))
        .isEqualTo(Fits.report(built))
        .contains(
            "each judged separately", "west 28.7% (allowed 20.0%-30.0%)", "to 0 percentage points");
    assertThat(AttributeList.namesOf(saved.getParetoSet())).contains("cluster2_Male_west");
    Instances shuffled = new Instances(data);
    Collections.reverse(shuffled);
    int[] labels = Fits.batchLabels(saved, shuffled);
    ArrayUtils.reverse(labels);
    assertThat(labels).isEqualTo(built.getClustering(built.getSelectedPoint()));
    assertThatThrownBy(() -> Fits.fit(data, "-sensitive sex,team -separately -fairness tau-ratio"))
        .hasMessageContaining("-separately does not apply");
  }
}
