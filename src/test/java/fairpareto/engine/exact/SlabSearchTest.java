package fairpareto.engine.exact;

import fairpareto.Cost;
import fairpareto.Front;
import fairpareto.Objective;
import fairpareto.Problem;
import fairpareto.Progress;
import fairpareto.engine.bound.Stage;
import fairpareto.engine.front.Archive;
import fairpareto.engine.front.FrontBuilder;
import fairpareto.engine.front.Outcome;
import fairpareto.engine.front.Task;
import fairpareto.engine.relax.Relaxation;
import fairpareto.engine.run.Run;
import fairpareto.support.Cases;
import fairpareto.support.FrontChecks;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** The planner leaves small cases to the search without prices, so slabs are tested directly. */
class SlabSearchTest {
  @Property(tries = 110, seed = "11", shrinking = ShrinkingMode.OFF)
  void slabsAgreeWithTheSearchWithoutPrices(@ForAll long seed) {
    Random random = new Random(seed);
    int clusters = 2 + random.nextInt(3);
    int groups = 2 + random.nextInt(2);
    int rows =
        8 + random.nextInt(new int[][] {{600, 200}, {120, 40}, {36, 14}}[clusters - 2][groups - 2]);
    Problem problem = Cases.problem(random, rows, clusters, groups, Cost.KMEANS);
    Objective objective =
        Cases.objective(
            Cases.pick(random, List.of("balance", "egalitarian", "share-ratio")),
            problem,
            Cases.delta(random));
    Task task = Cases.task(problem, objective, Cases.minSize(random, problem));
    Run run = new Run(1, 0, Progress.SILENT);
    Outcome unpriced = Cases.ends(task);
    Assume.that(unpriced.archive().unfairness(0) > task.floor() + Archive.noise(task.floor()));
    new Search(unpriced, run, false).whole(1);
    Front expected = FrontBuilder.build(problem, unpriced, 0, run);
    Outcome cut = Cases.ends(task);
    List<Stage> stages = Relaxation.of(cut, new Run(1, 1, Progress.SILENT)).stages();

    // Starting from the ends alone, the slabs must find every point themselves.
    Outcome whole = Cases.ends(task);
    new Search(whole, run, false).inSlabs(stages);
    Run brief = new Run(1, Math.pow(10, -3 - 2 * random.nextDouble()), Progress.SILENT);
    new Search(cut, brief, random.nextBoolean()).inSlabs(stages);

    FrontChecks.assertExactly(
        FrontBuilder.build(problem, whole, 0, run), FrontChecks.pairs(expected));
    FrontChecks.assertBrackets(FrontBuilder.build(problem, cut, 0, run), expected, objective);
  }
}
