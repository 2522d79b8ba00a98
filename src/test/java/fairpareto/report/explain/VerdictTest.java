package fairpareto.report.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairpareto.data.settings.Selection;
import fairpareto.model.FrontModel;
import fairpareto.support.BruteForce;
import fairpareto.support.Cases;
import fairpareto.support.Fits;
import fairpareto.support.SharedFiles;
import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import weka.clusterers.FairParetoClusterer;
import weka.core.DenseInstance;
import weka.core.Instances;

class VerdictTest {
  private static List<String> verdicts(String report) {
    return report.lines().filter(line -> line.startsWith("Verdict:")).toList();
  }

  @Property(tries = 120, seed = "70", shrinking = ShrinkingMode.OFF)
  void everyVerdictIsThatOfTheDefinitions(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    String name =
        Cases.pick(random, List.of("egalitarian", "utilitarian-sum", "impact-ratio", "balance"));
    Instances data = Fits.arff("x numeric; kind {a,b,c}", "");
    for (int row = 0, rows = 20 + random.nextInt(25), groups = 2 + random.nextInt(2);
        row < rows;
        row++) {
      int group = row < groups ? row : random.nextInt(groups);
      data.add(new DenseInstance(1, new double[] {random.nextInt(20) + 4 * group, group}));
    }
    FairParetoClusterer clusterer = Fits.fit(data, "-delta 0.2 -fairness " + name);
    FrontModel model = Fits.model(clusterer);
    IntPredicate fourFifths =
        point ->
            BruteForce.fairness("impact-ratio", counts(clusterer, data, point), 0) >= 0.8 - 1e-12;
    int point = random.nextInt(model.points().size());
    clusterer.setSelect("point:" + point);

    List<String> lines = verdicts(clusterer.toString());
    assertThat(lines).hasSize(name.contains("tarian") ? 2 : 1);
    boolean several = model.point(point).usedClusters() > 1;
    assertOutcome(lines.get(lines.size() - 1), "four-fifths", several && fourFifths.test(point));
    IntPredicate shares =
        each -> BruteForce.fairness("egalitarian", counts(clusterer, data, each), 0.2) < 1e-12;
    if (lines.size() == 2) {
      assertOutcome(lines.get(0), "allowed shares", several && shares.test(point));
    }
    IntPredicate passing =
        fourFifths
            .and(each -> lines.size() == 1 || shares.test(each))
            .and(each -> model.point(each).usedClusters() == model.clusters());
    IntStream.range(0, model.points().size())
        .filter(passing)
        .findFirst()
        .ifPresent(
            cheapest -> {
              assertThat(model.select(Selection.parse("pass"))).isEqualTo(cheapest);
              assertThat(clusterer.toString().contains("Next step: Point " + cheapest + " passes"))
                  .isEqualTo(!passing.test(point));
            });
    OptionalInt first = IntStream.range(0, model.points().size()).filter(fourFifths).findFirst();
    if (first.isPresent()) {
      assertThat(model.select(Selection.parse("four-fifths"))).isEqualTo(first.getAsInt());
    } else {
      assertThatThrownBy(() -> model.select(Selection.parse("four-fifths")))
          .hasMessageContaining("-select pass");
    }
  }

  private static void assertOutcome(String line, String test, boolean passes) {
    assertThat(line)
        .contains(test, passes ? "passes" : "fails")
        .doesNotContain(passes ? "fails" : "passes");
  }

  private static int[][] counts(FairParetoClusterer clusterer, Instances data, int point) {
    int[][] counts =
        new int[clusterer.numberOfClusters()][Fits.model(clusterer).groups().labels().size()];
    int[] labels = clusterer.getClustering(point);
    IntStream.range(0, labels.length)
        .forEach(row -> counts[labels[row]][(int) data.get(row).value(1)]++);
    return counts;
  }

  private static Instances twoTowns(int... womenAndMen) throws IOException {
    Instances data = Fits.arff("x numeric; sex {F,M}", "");
    for (int cell = 0; cell < womenAndMen.length; cell++) {
      for (int row = 0; row < womenAndMen[cell]; row++) {
        data.add(new DenseInstance(1, new double[] {cell < 2 ? row % 3 : 100 + row % 3, cell % 2}));
      }
    }
    return data;
  }

  @Test
  void aRatioOfJustFourFifthsPassesAndOneRowLessFails() throws Exception {
    assertThat(
            verdicts(Fits.fit(twoTowns(400, 500, 600, 500), "-select cheapest").toString()).get(1))
        .contains("passes", "(400 of 1000)", "(500 of 1000)", "0.80");
    assertThat(
            verdicts(Fits.fit(twoTowns(399, 500, 601, 500), "-select cheapest").toString()).get(1))
        .contains("fails", "0.79", "(399 of 1000)");
  }

  @Test
  void testRowsGetAVerdictTheirCountsAndTheirChance() throws Exception {
    FairParetoClusterer clusterer = Fits.fit(twoTowns(500, 500, 500, 500), "");
    assertThat(clusterer.toString()).doesNotContain("too small", "fails");
    Fits.batchLabels(clusterer, twoTowns(10, 40, 40, 10));
    assertThat(Fits.report(clusterer))
        .contains("Verdict on the test rows: the four-fifths test fails", "a ratio of 0.25")
        // Simulated with NumPy, it is 7.5%.
        .containsPattern("a batch of 100 new rows has about a (5|10)% chance")
        .containsPattern("F 50 (10! 40!|40! 10!)");
  }

  @Test
  void onAdultSharesWithinFourFifthsAreNotRatesWithinIt() throws Exception {
    Instances adult = new Instances(SharedFiles.read("data/adult.arff"), 0, 6000);
    String options = "-sensitive race -ignore sex -N 5 -solver relax -effort 0.1 -fairness ";
    assertThat(verdicts(Fits.fit(adult, options + "share-ratio -select fairness:80%").toString()))
        .singleElement()
        .asString()
        .contains("fails");
    assertThat(verdicts(Fits.fit(adult, options + "impact-ratio -select four-fifths").toString()))
        .singleElement()
        .asString()
        .contains("passes");
  }

  @Test
  void separatelyComparesGroupsWithinEachAttribute() throws Exception {
    // Each sex and each team is split evenly, though no intersection is.
    Instances data =
        Fits.arff("x numeric; sex {F,M}; team {a,b}", "0,F,a / 1,M,b / 9,F,b / 10,M,a");
    assertThat(
            verdicts(
                    Fits.fit(
                            data,
                            "-sensitive sex,team -separately -fairness impact-ratio -select"
                                + " cheapest")
                        .toString())
                .get(0))
        .contains("passes");
    assertThat(
            verdicts(
                    Fits.fit(data, "-sensitive sex,team -fairness impact-ratio -select cheapest")
                        .toString())
                .get(0))
        .contains("fails");
  }
}
