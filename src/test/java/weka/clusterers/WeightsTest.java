package weka.clusterers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fairpareto.Cost;
import fairpareto.FairParetoException;
import fairpareto.engine.centers.Space;
import fairpareto.model.FrontFit;
import fairpareto.model.FrontModel;
import fairpareto.objective.Egalitarian;
import fairpareto.report.explain.TestFacts;
import fairpareto.report.present.ParetoSet;
import fairpareto.support.BruteForce;
import fairpareto.support.Fits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.Attribute;
import weka.core.Instances;
import weka.core.SerializedObject;
import weka.core.Utils;

class WeightsTest {
  private static final String OPTIONS = "-sensitive sex -N 3 ";

  @TempDir private Path folder;

  /** The sample, with a column w that weighs the first group three times as much. */
  private static Instances survey() throws IOException {
    Instances data = Fits.sample();
    data.insertAttributeAt(new Attribute("w"), 0);
    Random random = new Random(1);
    data.forEach(
        row ->
            row.setValue(
                0,
                (row.value(data.attribute("sex")) == 0 ? 3 : 1)
                    * (1 + random.nextInt(400))
                    / 10.0));
    return data;
  }

  private static Instances asInstanceWeights(Instances survey) {
    Instances data = new Instances(survey);
    data.forEach(row -> row.setWeight(row.value(0)));
    data.deleteAttributeAt(0);
    return data;
  }

  private static double[][] front(FairParetoClusterer clusterer) {
    return Fits.values(clusterer.getParetoSet());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-equal-size",
        "-min-size 3000 -max-size 9000",
        "-move-centers -effort 0.1",
        "-blind -effort 0.05",
        "-fairness impact-ratio -scale standard"
      })
  void everyPointIsWhatItsWeightedRowsMakeItAlsoOnceSaved(String options) throws Exception {
    Instances data = survey();
    FairParetoClusterer clusterer =
        Fits.fit(data, OPTIONS + "-weights w -max-points 12 " + options);
    FairParetoClusterer saved = (FairParetoClusterer) new SerializedObject(clusterer).getObject();
    assertThat(Arrays.deepToString(front(saved))).isEqualTo(Arrays.deepToString(front(clusterer)));
    assertThat(saved.toString()).isEqualTo(clusterer.toString());
    FrontModel model = Fits.model(saved);
    Space space = model.space().space();
    double[] weights = Fits.column(data, "w");
    double even = Arrays.stream(weights).sum() / 3;
    assertThat(model.points()).hasSizeGreaterThan(3);
    for (int point = 0; point < model.points().size(); point++) {
      int[] labels = model.front().labels(point);
      double[][] centers = space.embed(model.centersAt(point));
      double[][] cells = new double[3][2];
      double cost = 0;
      for (int row = 0; row < labels.length; row++) {
        cells[labels[row]][(int) data.get(row).value(data.attribute("sex"))] += weights[row];
        cost += weights[row] * space.cost(row, centers[labels[row]], Cost.KMEANS);
      }
      double[] columns = ParetoSet.row(model, point);
      assertThat(columns[1]).isCloseTo(cost, withinPercentage(1e-7));
      assertThat(Arrays.copyOfRange(columns, 8, 14))
          .containsExactly(
              Arrays.stream(cells).flatMapToDouble(Arrays::stream).toArray(), within(1e-6));
      int[][] tenths =
          Arrays.stream(cells)
              .map(
                  own -> Arrays.stream(own).mapToInt(cell -> (int) Math.round(10 * cell)).toArray())
              .toArray(int[][]::new);
      assertThat(columns[2])
          .isCloseTo(BruteForce.fairness(model.goal().objectiveName(), tenths, 0.05), within(1e-9));
      for (double[] own : cells) {
        double play =
            options.contains("-equal-size") ? NumberUtils.max(weights) : Double.POSITIVE_INFINITY;
        assertThat(own[0] + own[1]).isBetween(even - play, even + play);
        assertThat(
                !options.contains("-min-size") || Math.abs(own[0] + own[1] - 6000) <= 3000 + 1e-6)
            .isTrue();
      }
    }
  }

  @Test
  void mediansAreInWeightAndRowsThatWeighNothingMoveNone() throws Exception {
    String heavy =
        "0,F,{50} / 0,M,{50} / 8,F / 9,M / 10,F / 100,F,{50} / 100,M,{50} / 108,F / 109,M / 110,M";
    for (String rows : List.of(heavy, heavy + " / 9000,F,{0}".repeat(20))) {
      FrontModel model =
          Fits.model(
              Fits.fit(
                  Fits.arff("x numeric; sex {F,M}", rows),
                  "-cost kmedian -A weka.core.ManhattanDistance -scale none"));
      assertThat(Arrays.stream(model.plainCenters()).map(center -> center[0]))
          .containsExactlyInAnyOrder(0.0, 100.0);
      assertThat(model.point(0).cost()).isEqualTo(54);
    }
  }

  @Test
  void theCentersAreThoseOfSimpleKMeansOnTheWeightedRows() throws Exception {
    Instances data = asInstanceWeights(survey());
    IntStream.range(0, 40).forEach(row -> data.get(row).setMissing(row % 3));
    data.get(50).setWeight(0);
    Instances features = new Instances(data);
    features.deleteAttributeAt(features.attribute("sex").index());
    SimpleKMeans means = new SimpleKMeans();
    means.setOptions(Utils.splitOptions("-init 1 -N 3"));
    means.buildClusterer(features);
    double[][] centers = Fits.model(Fits.fit(data, OPTIONS)).plainCenters();
    for (int center = 0; center < 3; center++) {
      assertThat(centers[center])
          .containsExactly(means.getClusterCentroids().get(center).toDoubleArray(), within(1e-6));
    }
  }

  @Test
  void aColumnAndInstanceWeightsAreAlikeAndBothCanBeIgnored() throws Exception {
    Instances own = asInstanceWeights(survey());
    assertThat(front(Fits.fit(survey(), OPTIONS + "-weights w")))
        .isDeepEqualTo(front(Fits.fit(own, OPTIONS)));
    assertThat(front(Fits.fit(survey(), OPTIONS + "-weights w -ignore-weights")))
        .isDeepEqualTo(front(Fits.fit(Fits.sample(), OPTIONS)));
  }

  @ParameterizedTest
  @CsvSource({"egalitarian,1", "imbalance-max,0.1"})
  void equalWeightsGiveTheUnweightedClusterings(String fairness, double factor) throws Exception {
    Instances data = Fits.sample();
    FrontModel plain = Fits.model(Fits.fit(data, "-N 2 -min-size 200 -fairness " + fairness));
    data.forEach(row -> row.setWeight(0.1));
    FrontModel tenths = Fits.model(Fits.fit(data, "-N 2 -min-size 20 -fairness " + fairness));
    assertThat(tenths.front().exact()).isEqualTo(plain.front().exact());
    assertThat(tenths.points()).hasSameSizeAs(plain.points());
    for (int point = 0; point < plain.points().size(); point++) {
      assertThat(tenths.front().labels(point)).isEqualTo(plain.front().labels(point));
      assertThat(tenths.point(point).cost()).isEqualTo(0.1 * plain.point(point).cost());
      assertThat(tenths.point(point).fairness()).isEqualTo(factor * plain.point(point).fairness());
      assertThat(tenths.point(point).pattern().weight(0, 0))
          .isEqualTo(0.1 * plain.point(point).pattern().count(0, 0));
    }
  }

  @Test
  void whatIsFairInTheSampleFailsInThePopulation() throws Exception {
    Instances data = Fits.arff("x numeric; sex {F,M}", "0,F,{9} / 0,M / 9,F / 9,M,{9} / 9,M,{0}");
    assertThat(Fits.report(Fits.fit(data, "-select cheapest")))
        .contains(
            "four-fifths test fails",
            "(1 of 10 by weight)",
            "20 in all, as precise as 2 equal rows",
            "under a 5% chance to pass");
    data.remove(4);
    assertThat(Fits.report(Fits.fit(data, "-select cheapest -ignore-weights")))
        .contains("four-fifths test passes");
  }

  @Test
  void newRowsArePlacedWithoutWeightsAndJudgedWithThem() throws Exception {
    Instances data = survey();
    FrontFit fit = Fits.front(Fits.fit(data, OPTIONS + "-weights w -select fairest"));
    data.randomize(new Random(1));
    TestFacts weighed = TestFacts.of(fit, fit.place(data)).orElseThrow();
    assertThat(weighed.audit().mix().total(0) + weighed.audit().mix().total(1))
        .isCloseTo(Utils.sum(Fits.column(data, "w")), within(1e-6));
    assertThat(new Egalitarian(fit.model().goal().bounds()).value(weighed.audit().mix().pattern()))
        .isLessThan(fit.model().point(0).fairness() / 5);
    int[] labels = fit.place(data).labels();
    data.deleteAttributeAt(0);
    assertThat(fit.place(data).labels()).isEqualTo(labels);
    assertThat(TestFacts.of(fit, fit.place(data)).orElseThrow().sentence())
        .contains("lack usable weights");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-cost kcenter|weights do not change",
        "-solver dp|-solver dp counts rows",
        "-weights sex|name the same column",
        "-weights 1-2|Name one"
      })
  void whatMakesNoSenseIsRefused(String options, String message) {
    assertThatThrownBy(
            () ->
                Fits.fit(
                    survey(),
                    OPTIONS + (options.startsWith("-weights") ? "" : "-weights w ") + options))
        .isInstanceOf(FairParetoException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-min-size 99999", "-max-size 9"})
  void limitsThatCannotBeMetHaveACureInWeight(String limit) throws Exception {
    String message =
        org.assertj.core.api.Assertions.catchThrowable(
                () -> Fits.fit(survey(), OPTIONS + "-weights w " + limit))
            .getMessage();
    assertThat(
            Fits.model(
                    Fits.fit(
                        survey(),
                        OPTIONS + "-weights w " + StringUtils.substringAfter(message, "Give ")))
                .point(0)
                .usedClusters())
        .isEqualTo(3);
  }

  @Test
  void aClusterWhoseRowsWeighNothingHasACenter() throws Exception {
    Instances data = Fits.arff("x numeric; c {a,b}; sex {F,M}", "0,a,F / 1,a,M,{2} / 99,b,F,{0}");
    double[][] centers =
        Fits.model(Fits.fit(data, "-sensitive sex -N 3 -A weka.core.ManhattanDistance"))
            .plainCenters();
    assertThat(Arrays.stream(centers).flatMapToDouble(Arrays::stream))
        .isNotEmpty()
        .allMatch(Double::isFinite);
  }

  @Test
  void aBadWeightIsRefusedWithItsLine() throws Exception {
    Path file = Files.writeString(folder.resolve("rows.csv"), "x,w,sex\n1,2,F\n2,,M\n3,-1,F\n");
    assertThatThrownBy(() -> Fits.command("-t", file, "-weights", "w"))
        .hasMessageContaining("Row 2 (line 3")
        .hasMessageContaining("no weight in 'w', the first of 2");
  }

  @Test
  void aColumnOfLabelsIsNoWeight() {
    assertThatThrownBy(() -> Fits.fit(Fits.sampleWithIdAndTeam(), "-sensitive sex -weights team"))
        .hasMessageContaining("not numeric");
  }
}
