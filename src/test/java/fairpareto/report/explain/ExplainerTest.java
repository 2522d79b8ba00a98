package fairpareto.report.explain;

import static org.assertj.core.api.Assertions.assertThat;

import fairpareto.data.text.Numbers;
import fairpareto.support.BruteForce;
import fairpareto.support.Fits;
import fairpareto.support.SharedFiles;
import fairpareto.tools.SyntheticPeople;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import weka.clusterers.FairParetoClusterer;
import weka.core.DenseInstance;
import weka.core.Instances;

class ExplainerTest {
  private static final String UNSCALED = "-A \"weka.core.EuclideanDistance -D\" ";

  @Test
  void theFactsOfASmallCaseAreThoseWorkedOutByHand() throws Exception {
    // The centers are at x = 1 and 11. Fairness swaps the woman at 3 and the man at 9.
    Instances data =
        Fits.arff(
            "x numeric; same numeric; sex {F,M}",
            "0,5,F / 0,5,F / 3,5,F / 1,5,M / 12,5,M / 12,5,M / 9,5,M / 11,5,F");
    PointFacts facts = Explainer.of(Fits.front(Fits.fit(data, UNSCALED + "-select fairest")));
    assertThat(facts.movers().groups())
        .containsExactly(
            new Movers.Burden("F", 4, 1, 0.25, 6 / 4.0, 66 / 4.0),
            new Movers.Burden("M", 4, 1, 0.25, 6 / 4.0, 66 / 4.0));
    assertThat(facts.movers().flows())
        .containsExactlyInAnyOrder(new Movers.Flow(0, 1, 1), new Movers.Flow(1, 0, 1));
    assertThat(List.of(facts.profileText(0, 20), facts.profileText(1, 20)))
        .containsExactlyInAnyOrder("x 2.5 (all 6)", "x 9.5 (all 6)");
    assertThat(List.of(facts.baseline().share(0, 0), facts.baseline().share(1, 0)))
        .containsExactlyInAnyOrder(0.75, 0.25);
    assertThat(facts.mix().share(0, 0)).isEqualTo(0.5);
  }

  @Test
  void anIgnoredAttributeThatFairnessMakesLopsidedIsWarnedOf() throws Exception {
    // Only the renters of each sex live near the boundary, so only they are moved across it.
    Instances data = Fits.arff("x numeric; home {rents,owns,other}; sex {F,M}", "");
    for (int row = 0; row < 100; row++) {
      boolean near = row % 2 == 0;
      data.add(new DenseInstance(1, new double[] {near ? 4 + row / 1e3 : 0, near ? 0 : 1, 0}));
      data.add(new DenseInstance(1, new double[] {near ? 6 + row / 1e3 : 10, near ? 1 : 0, 1}));
    }
    String options = "-sensitive sex -ignore home -delta 0 -select ";
    assertThat(Fits.report(Fits.fit(data, options + "cheapest")))
        .contains("all 100 rows with 'rents' are in cluster")
        .doesNotContain("determines", "less even");
    assertThat(Fits.report(Fits.fit(data, options + "fairest")))
        .contains(
            "Warning: 'home' all but determines the clusters", "-sensitive sex,home -separately");
    assertThat(Fits.report(Fits.fit(data, options + "fairness:0.17")))
        .contains("Warning: 'home' is much less even than under plain k-means");
  }

  @Test
  void onAdultSexAsAFeatureSplitsTheClustersAndFairnessIsNearlyFreeAtTwo() throws Exception {
    Instances adult = SharedFiles.read("data/adult.arff");
    assertThat(Fits.report(Fits.fit(adult, "-sensitive race -N 6 -solver relax")))
        .contains("Warning: 'sex' all but determines the clusters", "-ignore sex");
    assertThat(Fits.report(Fits.fit(adult, "-sensitive sex -ignore race")))
        .contains("costs next to nothing", "give -select fairest");
  }

  @Test
  void theReportHasOneUnitVerdictsAndWarningsFirstAndFitsAScreen() throws Exception {
    FairParetoClusterer clusterer = Fits.fit(Fits.sampleWithIdAndTeam(), "-N 3");
    List<String> lines = clusterer.toString().lines().toList();
    String start = Numbers.brief(100 * Fits.column(clusterer.getParetoSet(), "fairness")[0], 3);
    assertThat(lines)
        .hasSizeLessThan(50)
        .noneMatch(line -> line.contains("Note:") && line.contains("Warning:"));
    assertThat(lines.subList(3, 5)).allMatch(line -> line.startsWith("Verdict: "));
    assertThat(lines.get(6)).startsWith("Selected point");
    assertThat(lines.get(7)).startsWith("Next step: ");
    assertThat(lines.get(9)).startsWith("Warning: ");
    assertThat(Fits.report(clusterer))
        .contains("from " + start + " to ", "+0% " + start + " ", "fairness (pp)")
        .doesNotContainPattern("to [\\d.]+ points");
  }

  @Test
  void testRowsGetTheirOwnFairnessBesideTheTrainingFigure() throws Exception {
    FairParetoClusterer clusterer =
        Fits.fit(Fits.sample(), "-N 3 -fairness share-ratio -select fairness:0.8 -solver relax");
    Instances test = SyntheticPeople.instances(500, 2);
    int[] labels = Fits.batchLabels(clusterer, test);
    int[][] counts = new int[3][2];
    IntStream.range(0, 500).forEach(row -> counts[labels[row]][(int) test.get(row).value(5)]++);
    assertThat(Fits.report(clusterer))
        .contains(
            "On the 500 test rows, the share ratio is "
                + Numbers.brief(BruteForce.fairness("share-ratio", counts, 0), 3)
                + "; on the training rows it is 0.8");
  }

  @Test
  void withMovingCentersSharesAndMoversHaveOneBaseline() throws Exception {
    PointFacts facts =
        Explainer.of(
            Fits.front(
                Fits.fit(
                    SyntheticPeople.instances(150, 3),
                    "-N 4 -move-centers -effort 0.1 -select cheapest")));
    assertThat(facts.baseline().pattern()).isEqualTo(facts.mix().pattern());
    assertThat(facts.movers().rows()).isZero();
    assertThat(facts.model().wording().baselineName()).isEqualTo("point 0");
  }

  @Test
  void theMeanOfCenteredDataIsZero() throws Exception {
    Instances data = Fits.arff("x numeric; sex {F,M}", "0.1,F / 0.2,M / -0.3,F / 0.7,M / -0.7,F");
    assertThat(Fits.report(Fits.fit(data, ""))).contains("(all 0)").doesNotContain("E-1");
  }

  @Test
  void manyGroupsAreShownWorstFirstUnderHeadingsThatDiffer() throws Exception {
    Instances data =
        Fits.arff(
            "x numeric; kind {"
                + IntStream.range(0, 12)
                    .mapToObj(kind -> "a_long_common_start_" + kind + "_and_a_common_end")
                    .collect(Collectors.joining(","))
                + "}",
            "");
    IntStream.range(0, 480)
        .forEach(
            row ->
                data.add(
                    new DenseInstance(
                        1, new double[] {row % 12 == 11 ? 0 : row / 12 % 2, row % 12})));
    String[] headings =
        Fits.fit(data, "-select cheapest -effort 0.01 -details")
            .toString()
            .lines()
            .filter(line -> line.startsWith("cluster"))
            .findFirst()
            .orElseThrow()
            .split(" +");
    assertThat(headings).doesNotHaveDuplicates().hasSizeGreaterThan(3);
    assertThat(headings[2]).contains("11");
  }
}
