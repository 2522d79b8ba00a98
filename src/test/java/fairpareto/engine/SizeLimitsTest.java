package fairpareto.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairpareto.Cost;
import fairpareto.FairPareto;
import fairpareto.Front;
import fairpareto.FrontPoint;
import fairpareto.Objective;
import fairpareto.Problem;
import fairpareto.Solver;
import fairpareto.engine.front.StoredFront;
import fairpareto.model.FrontModel;
import fairpareto.support.BruteForce;
import fairpareto.support.Cases;
import fairpareto.support.Fits;
import fairpareto.support.FrontChecks;
import fairpareto.support.SharedFiles;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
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

class SizeLimitsTest {
  private record Limited(
      Problem problem,
      String name,
      double delta,
      Objective objective,
      FairPareto solver,
      int least,
      int most) {
    static Limited draw(Random random, int rows, int clusters, List<String> names, Cost cost) {
      String name = Cases.pick(random, names);
      Problem problem = Cases.problem(random, rows, clusters, Cases.groupsFor(name, random), cost);
      double delta = Cases.delta(random);
      boolean equal = random.nextBoolean();
      int least = equal ? rows / clusters : random.nextInt(2) * random.nextInt(rows / clusters + 1);
      int most = (rows + clusters - 1) / clusters + (equal ? 0 : random.nextInt(rows / 2));
      FairPareto solver =
          equal ? new FairPareto().equalSize(true) : new FairPareto().minSize(least).maxSize(most);
      return new Limited(
          problem,
          name,
          delta,
          Cases.objective(name, problem, delta),
          solver.shareCenters(false),
          least,
          most);
    }

    void assertKeepsTheLimits(Front front) {
      FrontChecks.assertLabelsMatch(front, problem, name, delta, least);
      for (int point = 0; point < front.points().size(); point++) {
        assertThat(
                Arrays.stream(front.labels(point))
                    .boxed()
                    .collect(Collectors.groupingBy(label -> label, Collectors.counting()))
                    .values())
            .allMatch(size -> size <= most);
        assertThat(front.points().get(point).pattern().groups()).isEqualTo(problem.groups());
      }
    }
  }

  @Property(tries = 300, seed = "90", shrinking = ShrinkingMode.OFF)
  void smallFrontsAreThoseOfEnumeration(@ForAll long seed) throws InterruptedException {
    Random random = new Random(seed);
    int clusters = 2 + random.nextInt(2);
    Limited limited =
        Limited.draw(
            random,
            4 + random.nextInt(clusters == 2 ? 8 : 4),
            clusters,
            Cases.ALL,
            Cases.pick(random, List.of(Cost.values())));
    Front front =
        limited
            .solver
            .solver(Cases.pick(random, List.of(Solver.AUTO, Solver.SEARCH, Solver.DP)))
            .solve(limited.problem, limited.objective);
    FrontChecks.assertExactly(
        front,
        BruteForce.front(
            limited.problem,
            limited.least,
            limited.most,
            limited.objective.higherIsFairer(),
            counts -> BruteForce.fairness(limited.name, counts, limited.delta)));
    limited.assertKeepsTheLimits(front);
  }

  @Property(tries = 150, seed = "91", shrinking = ShrinkingMode.OFF)
  void boundsHoldAtEveryLevelAndALimitThatIsClaimedIsTrue(@ForAll long seed)
      throws InterruptedException {
    Random random = new Random(seed);
    Limited limited =
        Limited.draw(
            random, 12 + random.nextInt(14), 2 + random.nextInt(2), Cases.RELAXABLE, Cost.KMEANS);
    Front exact =
        limited.solver.solver(Solver.SEARCH).effort(0).solve(limited.problem, limited.objective);
    List<Solver> solvers =
        limited.name.matches("egalitarian|utilitarian")
            ? List.of(Solver.AUTO, Solver.RELAX, Solver.FCBC)
            : List.of(Solver.AUTO, Solver.RELAX);
    StoredFront front =
        (StoredFront)
            limited
                .solver
                .solver(Cases.pick(random, solvers))
                .effort(Cases.pick(random, List.of(1e-7, 0.1)))
                .solve(limited.problem, limited.objective);

    FrontChecks.assertBrackets(front, exact, limited.objective);
    limited.assertKeepsTheLimits(front);
    double sign = limited.objective.higherIsFairer() ? -1 : 1;
    for (int point = 0; point < front.points().size(); point++) {
      double level = sign * front.points().get(point).fairness();
      double fairer =
          exact.points().stream()
              .filter(other -> sign * other.fairness() < level - 1e-8)
              .mapToDouble(FrontPoint::cost)
              .min()
              .orElse(Double.POSITIVE_INFINITY);
      assertThat(front.fairerBounds()[point]).isLessThanOrEqualTo(fairer + 1e-9);
    }
  }

  @Property(tries = 150, seed = "92", shrinking = ShrinkingMode.OFF)
  void theFlowsForFixedSizesAgreeWithTheTable(@ForAll long seed) throws InterruptedException {
    Random random = new Random(seed);
    String name =
        Cases.pick(random, List.of("egalitarian", "share-ratio", "balance", "impact-ratio"));
    Problem problem =
        Cases.withOutliers(
            random,
            3 * (4 + random.nextInt(6)),
            3,
            name.matches("balance|impact.*") ? 2 : 3,
            0.5,
            Cost.KMEANS);
    Objective objective = Cases.objective(name, problem, Cases.delta(random));
    Front flows = new FairPareto().equalSize(true).effort(1e-9).solve(problem, objective);
    FrontChecks.assertExactly(
        flows,
        FrontChecks.pairs(
            new FairPareto().equalSize(true).solver(Solver.DP).solve(problem, objective)));
  }

  @Test
  void manyTeamsOfFiveEndAtAPerfectMix() throws Exception {
    FairParetoClusterer clusterer =
        Fits.fit(
            Fits.read(SharedFiles.get("cases/teams-600.csv")),
            "-sensitive sex -N 120 -min-size 5 -select fairest");
    assertThat(clusterer.isFrontExact()).isTrue();
    assertThat(Fits.column(clusterer.getParetoSet(), "fairness")).endsWith(0);
    assertThat(
            Fits.model(clusterer)
                .clusterSizes(clusterer.getClustering(clusterer.getSelectedPoint())))
        .hasSize(120)
        .containsOnly(5);
  }

  @Test
  void whereWholeNumbersAllowNoPerfectMixTheReportSaysThatIsTheLimit() throws Exception {
    // 268 of the 600 are women, so some clusters of 12 have five and some six.
    FairParetoClusterer clusterer = Fits.fit(Fits.sample(), "-N 50 -equal-size");
    assertThat(Fits.report(clusterer))
        .contains("whole numbers allow nothing fairer", "to 3.1 percentage points");
    assertThat(Fits.report(Fits.fit(Fits.sample(), "-N 47 -equal-size")))
        .contains("whole numbers allow nothing fairer");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-move-centers", "-blind", "-cost kcenter", "-fairness tau-ratio"})
  void equalSizesHoldWithRowsThatHaveNoGroup(String options) throws Exception {
    Instances data = new Instances(Fits.sample(), 0, 101);
    IntStream.range(0, 30).forEach(row -> data.get(row).setMissing(5));
    FrontModel model =
        Fits.model(
            (FairParetoClusterer)
                AbstractClusterer.makeCopy(
                    Fits.fit(data, "-N 4 -equal-size -effort 0.05 " + options)));
    assertThat(model.points()).hasSizeGreaterThan(1);
    for (int point = 0; point < model.points().size(); point++) {
      assertThat(model.clusterSizes(model.front().labels(point)))
          .containsExactlyInAnyOrder(25, 25, 25, 26);
    }
  }

  @Test
  void equalSizesKeepEveryClusterThatKMeansCannot() throws Exception {
    FairParetoClusterer clusterer =
        Fits.fit(
            Fits.arff("x numeric; sex {F,M}", "0,F / 0,M / 0,F / 0,M / 9,F / 9,M"),
            "-N 3 -equal-size");
    assertThat(Fits.model(clusterer).clusterSizes(clusterer.getClustering(0)))
        .containsExactly(2, 2, 2);
  }

  @Test
  void aLimitThatCannotBeMetIsRefusedWithTheNearestThatCan() {
    assertThatThrownBy(() -> Fits.fit(Fits.sample(), "-N 7 -max-size 85"))
        .hasMessageContaining("Raise -max-size to 86 or more, or -N to 8");
  }
}
