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
import fairpareto.engine.front.StoredFront;
import fairpareto.model.FrontModel;
import fairpareto.objective.Additive;
import fairpareto.objective.ShareBounds;
import fairpareto.support.BruteForce;
import fairpareto.support.Cases;
import fairpareto.support.Fits;
import fairpareto.support.FrontChecks;
import fairpareto.support.SharedFiles;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.clusterers.AbstractClusterer;
import weka.clusterers.FairParetoClusterer;
import weka.core.Instances;

class AdditiveTest {
  private static final String NAME = "additive";

  @Property(tries = 400, seed = "120", shrinking = ShrinkingMode.OFF)
  void smallFrontsAreThoseOfEnumeration(@ForAll long seed) throws InterruptedException {
    Random random = new Random(seed);
    int clusters = 2 + random.nextInt(2);
    int rows = 4 + random.nextInt(clusters == 2 ? 8 : 4);
    Problem problem =
        Cases.problem(
            random,
            rows,
            clusters,
            2 + random.nextInt(2),
            Cases.pick(random, List.of(Cost.values())));
    double delta = Cases.delta(random);
    int most = random.nextInt(2) * ((rows + clusters - 1) / clusters + random.nextInt(2));
    Front front =
        new FairPareto()
            .maxSize(most)
            .solver(Cases.pick(random, List.of(Solver.AUTO, Solver.SEARCH, Solver.DP)))
            .solve(problem, Cases.objective(NAME, problem, delta));
    FrontChecks.assertExactly(
        front,
        BruteForce.front(
            problem, 1, most, false, counts -> BruteForce.fairness(NAME, counts, delta)));
    assertThat(front.points()).allMatch(point -> point.usedClusters() == clusters);
  }

  /** The bounds may shut out the groups' own shares, and there may be two attributes. */
  @Property(tries = 40, seed = "121", shrinking = ShrinkingMode.OFF)
  void theSearchAndTheBoundsAgreeWithTheTable(@ForAll long seed) throws InterruptedException {
    Random random = new Random(seed);
    int clusters = 2 + random.nextInt(3);
    int groups = 2 + random.nextInt(5 - clusters);
    Problem problem =
        Cases.withOutliers(
            random,
            new int[] {50, 30, 26}[clusters - 2] + random.nextInt(5),
            clusters,
            groups,
            Cases.pick(random, List.of(0.01, 0.5)),
            Cost.KMEANS);
    double[] shares =
        Arrays.stream(problem.groupSizes())
            .mapToDouble(size -> (double) size / problem.rows() + 0.1 * random.nextGaussian())
            .toArray();
    Objective objective =
        groups > 2 && random.nextBoolean()
            ? Cases.separately(NAME, problem, Cases.delta(random))
            : random.nextInt(3) == 0
                ? new Additive(
                    new ShareBounds(
                        shares, Arrays.stream(shares).map(share -> share + 0.05).toArray()))
                : Cases.objective(NAME, problem, Cases.delta(random));
    FairPareto solver = new FairPareto().equalSize(random.nextInt(4) == 0);
    Front exact = solver.solver(Solver.DP).solve(problem, objective);
    FrontChecks.assertExactly(
        solver.solver(Solver.SEARCH).effort(0).solve(problem, objective), FrontChecks.pairs(exact));
    StoredFront front =
        (StoredFront)
            solver
                .solver(Solver.RELAX)
                .effort(Cases.pick(random, List.of(1e-6, 0.3)))
                .solve(problem, objective);
    FrontChecks.assertBrackets(front, exact, objective);
    for (int point = 0; point < front.points().size(); point++) {
      double level = front.points().get(point).fairness();
      assertThat(front.fairerBounds()[point])
          .isLessThanOrEqualTo(
              1e-9
                  + exact.points().stream()
                      .filter(other -> other.fairness() < level - 1e-8)
                      .mapToDouble(FrontPoint::cost)
                      .min()
                      .orElse(Double.POSITIVE_INFINITY));
    }
  }

  @Property(tries = 60, seed = "122", shrinking = ShrinkingMode.OFF)
  void thereIsAPointBelowOneRowForAnySizesAndAnyEffort(@ForAll long seed)
      throws InterruptedException {
    Random random = new Random(seed);
    int clusters = 2 + random.nextInt(20);
    Problem problem =
        Cases.problem(
            random,
            clusters * (2 + random.nextInt(20)) + 3,
            clusters,
            2 + random.nextInt(5),
            Cases.pick(random, List.of(Cost.values())));
    double[] sizes = new double[clusters];
    IntStream.range(0, problem.rows())
        .forEach(
            row -> sizes[row < clusters ? row : random.nextInt(1 + random.nextInt(clusters))]++);
    Front front =
        new FairPareto()
            .effort(1e-9)
            .maxPoints(2)
            .maxSizes(random.nextBoolean() ? sizes : new double[] {0})
            .solve(problem, Cases.objective(NAME, problem, 0));
    int last = front.points().size() - 1;
    assertThat(BruteForce.fairness(NAME, BruteForce.counts(problem, front.labels(last)), 0))
        .isLessThan(1);
    assertThat(Arrays.stream(front.labels(last)).distinct()).hasSize(clusters);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-move-centers",
        "-blind",
        "-weights hours",
        "-equal-size",
        "-max-size 70,90,80",
        "-cost kcenter",
        "-sensitive sex,team -separately"
      })
  void everyPointKeepsAllClustersAndOneComesWithinARow(String options) throws Exception {
    FairParetoClusterer clusterer =
        Fits.fit(
            new Instances(Fits.sampleWithIdAndTeam(), 0, 200),
            (options.contains("-sensitive") ? "-ignore id" : "-ignore id,team")
                + " -N 3 -effort 0.2 -fairness additive -select pass "
                + options);
    FrontModel model = Fits.model((FairParetoClusterer) AbstractClusterer.makeCopy(clusterer));
    assertThat(model.points()).isNotEmpty().allMatch(point -> point.usedClusters() == 3);
    assertThat(clusterer.toString()).contains("Verdict:").doesNotContain("fails.");
    assertThat(model.points())
        .allSatisfy(
            point ->
                assertThat(point.fairness())
                    .isCloseTo(
                        model
                            .goal()
                            .judged()
                            .objective(clusterer.settings(), model.goal().bounds(), 3)
                            .value(point.pattern()),
                        within(1e-6)));
  }

  @Test
  void onAdultByRaceEveryPointIsProvenWithinOnePercent() throws Exception {
    assertThat(
            Fits.model(
                    Fits.fit(
                        SharedFiles.read("data/adult.arff"),
                        "-sensitive race -ignore sex -N 10 -fairness additive"))
                .widestGap())
        .isLessThan(0.01);
  }
}
