package weka.clusterers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fairpareto.Cost;
import fairpareto.Problem;
import fairpareto.model.FrontFit;
import fairpareto.model.Placed;
import fairpareto.model.audit.Grade;
import fairpareto.report.explain.PassChance;
import fairpareto.report.explain.TestFacts;
import fairpareto.report.explain.Verdict;
import fairpareto.support.BruteForce;
import fairpareto.support.Fits;
import fairpareto.support.SharedFiles;
import fairpareto.tools.SyntheticPeople;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.core.Utils;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.AddFairCluster;

class FairBatchTest {
  private static final String PASS = "-sensitive sex -N 3 -fairness additive -select pass";

  @TempDir Path folder;

  private static TestFacts placed(Instances training, String options, Instances batch)
      throws Exception {
    FrontFit fit = Fits.front(Fits.fit(training, options));
    return TestFacts.of(fit, fit.place(batch)).orElseThrow();
  }

  private static Instances line(Random random, int rows) throws Exception {
    return Fits.arff(
        "x numeric; sex {F,M}",
        IntStream.range(0, rows)
            .mapToObj(
                row ->
                    row % 2 == 0 || (row > 1 && random.nextInt(4) == 0)
                        ? random.nextInt(6) + ",F"
                        : 3 + random.nextInt(6) + ",M")
            .collect(Collectors.joining(" / ")));
  }

  @ParameterizedTest
  @CsvSource({
    "additive, 0.1, pass",
    "additive, 0.4, pass",
    "egalitarian, 0.2, pass",
    "impact-ratio, 0, pass",
    "balance, 0, fairness:0.5"
  })
  void aSmallBatchGetsTheCheapestPlacementThatMeetsTheRule(
      String objective, double delta, String rule) throws Exception {
    Random random = new Random(1);
    FairParetoClusterer clusterer =
        Fits.fit(
            line(random, 60),
            "-fair-batch -scale none -N 2 -fairness "
                + objective
                + " -delta "
                + delta
                + " -select "
                + rule);
    double[] centers = Fits.column(clusterer.getClusterCenters(), "x");
    int met = 0;
    for (int trial = 0; trial < 25; trial++) {
      Instances batch = line(random, 8 + random.nextInt(5));
      Problem problem =
          new Problem(
              batch.stream()
                  .map(
                      row ->
                          Arrays.stream(centers).map(x -> Math.pow(x - row.value(0), 2)).toArray())
                  .toArray(double[][]::new),
              batch.stream().mapToInt(row -> (int) row.value(1)).toArray(),
              Cost.KMEANS);
      List<double[]> front =
          BruteForce.front(problem, 1, false, counts -> meets(objective, delta, counts) ? 0 : 1);
      int[] labels = Fits.batchLabels(clusterer, batch);

      if (front.get(front.size() - 1)[1] == 0) {
        assertThat(meets(objective, delta, BruteForce.counts(problem, labels))).isTrue();
        assertThat(BruteForce.cost(problem, labels))
            .isLessThanOrEqualTo(1.01 * front.get(front.size() - 1)[0]);
        met++;
      } else {
        assertThat(clusterer.toString()).contains("Warning: No placement of the ");
      }
    }
    assertThat(met).isGreaterThan(10);
  }

  private static boolean meets(String objective, double delta, int[][] counts) {
    return objective.equals("balance")
        ? BruteForce.fairness("balance", counts, 0) >= 0.5
        : BruteForce.fairness("impact-ratio", counts, 0) >= 0.8 - 1e-12
            && (delta == 0 || BruteForce.fairness("egalitarian", counts, delta) < 1e-12);
  }

  /** An integer program solved by HiGHS shows that no placement of the one slice can pass. */
  @ParameterizedTest
  @CsvSource({"sex -fairness additive, -1", "race -fairness impact-ratio -min-size 1, 12000"})
  void laterSlicesOfAdultPassTogetherIfTheyCan(String options, int impossible) throws Exception {
    Instances adult = SharedFiles.read("data/adult.arff");
    FrontFit fit =
        Fits.front(
            Fits.fit(
                new Instances(adult, 0, 4000),
                "-features 1-5 -N 5 -select pass -fair-batch -sensitive " + options));

    for (int first = 4000; first < 20_000; first += 2000) {
      Placed placed = fit.place(new Instances(adult, first, 2000));
      assertThat(TestFacts.of(fit, placed).orElseThrow().verdicts().stream().map(Verdict::grade))
          .containsOnly(first == impossible ? Grade.WITHIN_A_ROW : Grade.PASSES);
      assertThat(placed.labels()).contains(0, 1, 2, 3, 4);
    }
  }

  @Test
  void identicalRowsAreParted() throws Exception {
    String people = String.join(" / ", "0,F / ".repeat(9) + "0,M", "9,M / ".repeat(9) + "9,F");
    Instances training = Fits.arff("x numeric; sex {F,M}", people);
    Instances again = Fits.arff("x numeric; sex {F,M}", people + " / " + people);
    String options = "-fairness impact-ratio -min-size 5 -select four-fifths";

    assertThat(placed(training, options, again).verdicts()).noneMatch(Verdict::passes);
    assertThat(placed(training, options + " -fair-batch", again).verdicts())
        .allMatch(Verdict::passes);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,a | All rows are in one cluster",
        "1,a / 9,a / 2,a | All rows are in one group",
        "1,a / 9,a / 2,b / 8,b | test passes. At worst, every group enters each cluster at the same"
            + " rate. The batch has no row of 'c'.",
        "1,a / 9,a / 2,b / 8,b / 5,c | The batch is too small: it has fewer rows of 'c' than"
            + " clusters.",
        "1,? / 9,? | The test rows have no verdict"
      })
  void aBatchThatCannotPassIsPlacedAndSaysWhy(String rows, String reason) throws Exception {
    String columns = "x numeric; kind {a,b,c}";
    Instances batch = Fits.arff(columns, rows);

    TestFacts facts =
        placed(
            Fits.arff(columns, "1,a / 1,b / 1,c / 9,a / 9,b / 9,c"),
            "-fairness additive -select pass -fair-batch",
            batch);

    assertThat(facts.placed().labels()).hasSize(batch.size());
    assertThat(String.join(" ", facts.verdictLines())).contains(reason);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-cost kcenter",
        "-weights hours",
        "-fairness tau-ratio",
        "-fairness utilitarian -move-centers",
        "-fairness imbalance-sum"
      })
  void withoutARuleTheBatchIsAsFairAsThePoint(String options) throws Exception {
    FrontFit fit =
        Fits.front(Fits.fit(new Instances(Fits.sample(), 0, 200), "-N 3 -fair-batch " + options));

    TestFacts facts = TestFacts.of(fit, fit.place(SyntheticPeople.instances(150, 2))).orElseThrow();

    assertThat(
            facts
                .audit()
                .goal()
                .judged()
                .objective(fit.settings(), facts.audit().goal().bounds(), 3)
                .value(facts.audit().mix().pattern()))
        .isLessThanOrEqualTo(fit.model().point(fit.point()).fairness() + 1e-12);
  }

  @Test
  void sizeLimitsAreScaledToTheBatch() throws Exception {
    TestFacts facts =
        placed(
            Fits.sample(),
            PASS + " -fair-batch -max-size 300,100,220",
            SyntheticPeople.instances(150, 2));

    double[] sizes = facts.audit().mix().sizes();
    assertThat(List.of(75 - sizes[0], 25 - sizes[1], 55 - sizes[2])).allMatch(room -> room >= 0);
    assertThat(facts.verdicts()).allMatch(Verdict::passes);
  }

  @Test
  void aLoadedModelSaysTheNewRowsVerdictFirstAndOffersTheCure() throws Exception {
    Path model = folder.resolve("people.model");
    Path next = Fits.write(SyntheticPeople.instances(200, 2), folder.resolve("next.csv"));
    Path page = folder.resolve("page.html");
    SerializationHelper.write(model.toString(), Fits.fit(Fits.sample(), PASS));

    String alone =
        Fits.output(new FairParetoClusterer(), "-l", model, "-T", next, "-report-out", page);
    String together =
        Fits.output(new FairParetoClusterer(), "-l", model, "-T", next, "-fair-batch", "-strict");

    assertThat(alone.lines().toList().get(3))
        .startsWith("Verdict on the test rows: the allowed shares test fails");
    assertThat(alone)
        .containsPattern(
            "a batch of 200 new rows has [^.]*% chance to pass. To place it together, give"
                + " -fair-batch");
    assertThat(Files.readString(page))
        .containsPattern(
            "<title>[^<]*on the 200 test rows it fails[^<]*; on the training rows it passes both"
                + " tests<");
    assertThat(together.lines().toList().get(3))
        .startsWith("Verdict on the test rows: the allowed shares test passes");
    assertThat(together).doesNotContain("chance");
  }

  @Test
  void theFilterHoldsALaterBatchBackUntilItIsWhole() throws Exception {
    AddFairCluster filter = new AddFairCluster();
    filter.setOptions(Utils.splitOptions(PASS + " -fair-batch"));
    filter.setInputFormat(Fits.sample());
    Filter.useFilter(Fits.sample(), filter);
    FairParetoClusterer clusterer = Fits.fit(Fits.sample(), PASS + " -fair-batch");

    for (int seed = 2; seed < 4; seed++) {
      Instances batch = SyntheticPeople.instances(200, seed);
      double[] expected =
          Arrays.stream(Fits.batchLabels(clusterer, batch)).asDoubleStream().toArray();
      String told =
          Fits.errors(
              () ->
                  assertThat(Fits.column(Filter.useFilter(batch, filter), "cluster"))
                      .isEqualTo(expected));
      assertThat(told).contains("Verdict on the test rows: the four-fifths test passes");
    }
  }

  @Test
  void singleRowsArePlacedAsEverWithOneWarning() throws Exception {
    FairParetoClusterer together = Fits.fit(Fits.sample(), PASS + " -fair-batch");
    Instances batch = SyntheticPeople.instances(20, 2);
    int[] labels = new int[batch.size()];

    String told =
        Fits.errors(
            () -> {
              for (int row = 0; row < labels.length; row++) {
                labels[row] = together.clusterInstance(batch.get(row));
              }
            });

    assertThat(labels).isEqualTo(Fits.batchLabels(Fits.fit(Fits.sample(), PASS), batch));
    assertThat(told).containsOnlyOnce("one at a time");
    assertThatThrownBy(() -> Fits.fit(Fits.sample(), "-fair-batch -blind"))
        .hasMessageContaining("-blind never does");
  }

  @ParameterizedTest
  @CsvSource({"0.8, 1000", "0.95, 300", "0.95, 1500"})
  void theStatedChanceIsNearTheRateAtWhichBatchesPass(double ratio, int rows) throws Exception {
    FrontFit fit =
        Fits.front(
            Fits.fit(
                SyntheticPeople.instances(20_000, 1),
                "-N 2 -fairness impact-ratio -select fairness:" + ratio));

    int passed = 0;
    for (int seed = 2; seed < 202; seed++) {
      Placed placed = fit.place(SyntheticPeople.instances(rows, seed));
      int[][] counts = new int[2][2];
      IntStream.range(0, rows).forEach(row -> counts[placed.labels()[row]][placed.groups()[row]]++);
      passed += meets("impact-ratio", 0, counts) ? 1 : 0;
    }

    assertThat(PassChance.of(fit.model(), fit.point(), rows))
        .isCloseTo(passed / 200.0, within(0.12));
  }
}
