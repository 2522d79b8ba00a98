package weka.clusterers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fairpareto.data.table.AttributeList;
import fairpareto.report.present.Tables;
import fairpareto.support.Cases;
import fairpareto.support.Fits;
import fairpareto.support.SharedFiles;
import fairpareto.tools.SyntheticPeople;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.DenseInstance;
import weka.core.EuclideanDistance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;
import weka.core.Utils;

class FairParetoClustererTest {
  /** Small whole numbers and labels, so that many rows tie, with some values missing. */
  private static Instances mixedRows(Random random, int rows, boolean sparse) throws IOException {
    Instances data = Fits.arff("x numeric; y numeric; colour {red,green,blue}; group {a,b}", "");
    for (int row = 0; row < rows; row++) {
      int group = row < 2 ? row : random.nextInt(2);
      double[] values = {
        random.nextInt(4) + group, 10 * random.nextInt(3), random.nextInt(3), group
      };
      if (row > 1 && random.nextInt(8) == 0) {
        values[random.nextInt(4)] = Utils.missingValue();
      }
      data.add(sparse ? new SparseInstance(1, values) : new DenseInstance(1, values));
    }
    return data;
  }

  @Property(tries = 40, seed = "20", shrinking = ShrinkingMode.OFF)
  void pointZeroIsSimpleKMeans(@ForAll long seed, @ForAll boolean sparse) throws Exception {
    Random random = new Random(seed);
    Instances data = mixedRows(random, 60, sparse);
    String options =
        "-N "
            + (2 + random.nextInt(3))
            + " -S "
            + random.nextInt(100)
            + " -I "
            + (1 + random.nextInt(9));
    Instances features = new Instances(data);
    features.deleteAttributeAt(3);
    SimpleKMeans plain =
        (SimpleKMeans)
            AbstractClusterer.forName(
                "weka.clusterers.SimpleKMeans", Utils.splitOptions(options + " -init 1"));
    plain.buildClusterer(features);

    FairParetoClusterer fair =
        Fits.fit(data, options + " -effort 0.01 -num-slots " + (1 + random.nextInt(2)));

    assertThat(Fits.column(fair.getParetoSet(), "cost")[0])
        .isCloseTo(plain.getSquaredError(), within(1e-9));
    assertThat(Fits.values(fair.getClusterCenters()))
        .isDeepEqualTo(Fits.values(plain.getClusterCentroids()));
  }

  @Property(tries = 40, seed = "21", shrinking = ShrinkingMode.OFF)
  void eachPointsLabelsReproduceItsRefitCostAndPattern(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    Instances data = mixedRows(random, 30, false);
    FairParetoClusterer clusterer =
        Fits.fit(data, "-N 3 -fairness " + Cases.pick(random, Cases.ALL));
    Instances front = clusterer.getParetoSet();
    Instances filled = new Instances(data);
    for (int column = 0; column < 3; column++) {
      int own = column;
      filled.stream()
          .filter(row -> row.isMissing(own))
          .forEach(row -> row.setValue(own, data.meanOrMode(own)));
    }
    EuclideanDistance distance = new EuclideanDistance(filled);
    distance.setAttributeIndices("1-3");

    for (int point = front.size() - 1; point >= 0; point--) {
      int[] labels = clusterer.getClustering(point);
      double refit = 0;
      for (int cluster = 0; cluster < clusterer.numberOfClusters(); cluster++) {
        int own = cluster;
        Instances members = new Instances(filled, 0);
        IntStream.range(0, labels.length)
            .filter(row -> labels[row] == own)
            .forEach(row -> members.add(filled.get(row)));
        Instance mean =
            new DenseInstance(1, IntStream.range(0, 4).mapToDouble(members::meanOrMode).toArray());
        refit +=
            members.stream().mapToDouble(row -> Math.pow(distance.distance(row, mean), 2)).sum();
        assertThat(Fits.column(front, "cluster" + cluster + "_b")[point])
            .isEqualTo(members.stream().filter(row -> row.value(3) == 1).count());
      }
      assertThat(Fits.column(front, "refit_cost")[point]).isCloseTo(refit, within(1e-9));
    }
  }

  @Test
  void theCallerMayChangeItsDataAfterBuilding() throws Exception {
    Instances data = Fits.sample();
    FairParetoClusterer clusterer = Fits.fit(data, "");

    data.forEach(row -> row.setValue(0, -1));
    data.delete(0);

    assertThat(Fits.values(Fits.model(clusterer).data())).isDeepEqualTo(Fits.values(Fits.sample()));
  }

  @Test
  void theParetoSetHasTheContractsColumns() throws Exception {
    assertThat(AttributeList.namesOf(Fits.fit(Fits.sample(), "").getParetoSet()))
        .containsExactly(
            "point",
            "cost",
            "fairness",
            "cost_ratio",
            "refit_cost",
            "cost_bound",
            "clusters",
            "moved",
            "cluster0_Female",
            "cluster0_Male",
            "cluster1_Female",
            "cluster1_Male");
  }

  @Test
  void everyRuleSelectsItsPoint() throws Exception {
    FairParetoClusterer clusterer = Fits.fit(Fits.sample(), "");
    double[] ratio = Fits.column(clusterer.getParetoSet(), "cost_ratio");
    double[] fairness = Fits.column(clusterer.getParetoSet(), "fairness");
    int last = ratio.length - 1;
    ToIntFunction<String> select =
        rule -> {
          clusterer.setSelect(rule);
          return clusterer.getSelectedPoint();
        };

    assertThat(Stream.of("cheapest", "fairest", "point:12").map(select::applyAsInt))
        .containsExactly(0, last, 12);
    assertThat(select.applyAsInt("max-cost:1.03"))
        .isEqualTo(Arrays.stream(ratio).filter(value -> value <= 1.03).count() - 1);
    assertThat(select.applyAsInt("fairness:0.02"))
        .isEqualTo(Arrays.stream(fairness).filter(value -> value > 0.02).count());
    assertThat(select.applyAsInt("knee"))
        .isEqualTo(
            Utils.minIndex(
                IntStream.rangeClosed(0, last)
                    .mapToDouble(
                        point ->
                            (ratio[point] - 1) / (ratio[last] - 1) + fairness[point] / fairness[0])
                    .toArray()));
    assertThatThrownBy(() -> select.applyAsInt("point:9999"))
        .hasMessageContaining("points from 0 to " + last);
    assertThatThrownBy(() -> select.applyAsInt("max-cost:0.5"))
        .hasMessageContaining("cost ratios from 1 to 1.06");
    assertThatThrownBy(() -> select.applyAsInt("fairness:-1")).hasMessageContaining("to 0;");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-N 3",
        "-N 3 -select fairest",
        "-N 4 -cost kmedian -A weka.core.ManhattanDistance -effort 0.05",
        "-N 3 -cost kcenter -select fairest",
        "-N 2 -fairness balance -select fairest",
        "-N 5 -fairness imbalance-sum"
      })
  void rowsPlacedOneByOneFollowTheSelectedPoint(String options) throws Exception {
    Instances data = Fits.sample();
    FairParetoClusterer clusterer = Fits.fit(data, options);
    int[] labels = clusterer.getClustering(clusterer.getSelectedPoint());

    int differing = 0;
    for (int row = 0; row < labels.length; row++) {
      differing += clusterer.clusterInstance(data.get(row)) == labels[row] ? 0 : 1;
    }

    assertThat(Fits.column(clusterer.getParetoSet(), "moved")[clusterer.getSelectedPoint()])
        .isGreaterThan(10);
    assertThat(differing).isZero();
  }

  @Test
  void aRowOfAnUnknownGroupGoesToItsNearestCenter() throws Exception {
    Instances data = Fits.sample();
    FairParetoClusterer clusterer = Fits.fit(data, "-N 3 -select fairest");
    Instances strangers =
        new Instances(
            new StringReader(
                data.toString()
                    .replace("Female", "Other")
                    .replace(",Male", ",?")
                    .replace("{Other,?}", "{Other}")));

    assertThat(Fits.batchLabels(clusterer, strangers)).isEqualTo(clusterer.getClustering(0));
  }

  @Test
  void newRowsAreSpreadOverClustersThatShareACenter() throws Exception {
    Instances data = Fits.sample();
    data.get(0).setValue(1, 5e6);
    FairParetoClusterer clusterer =
        Fits.fit(
            data,
            "-N 3 -cost kmedian -fairness tau-ratio -select fairest -A"
                + " \"weka.core.EuclideanDistance -D\"");
    Instances front = clusterer.getParetoSet();
    Instances fresh = SyntheticPeople.instances(3000, 2);

    int[] labels = Fits.batchLabels(clusterer, fresh);

    assertThat(
            IntStream.range(0, 3)
                .mapToObj(
                    cluster -> front.lastInstance().value(front.attribute("center" + cluster)))
                .distinct())
        .hasSizeLessThan(3);
    for (int cluster = 0; cluster < 3; cluster++) {
      int own = cluster;
      assertThat(Arrays.stream(labels).filter(label -> label == own).count())
          .isBetween(850L, 1150L);
    }
    assertThat(Fits.batchLabels((FairParetoClusterer) AbstractClusterer.makeCopy(clusterer), fresh))
        .isEqualTo(labels);
  }

  @Test
  void repeatedRowsGetTheExactPatternThroughWekasEvaluation() throws Exception {
    Instances data = SharedFiles.read("data/bluebike.arff");
    FairParetoClusterer clusterer = Fits.fit(data, "-N 3 -delta 0.01 -select fairest");
    ClusterEvaluation evaluation = new ClusterEvaluation();
    evaluation.setClusterer(clusterer);

    evaluation.evaluateClusterer(data);

    Fits.assertPattern(
        Tables.appendClusters(
            data,
            "cluster",
            Fits.model(clusterer),
            Arrays.stream(evaluation.getClusterAssignments())
                .mapToInt(label -> (int) label)
                .toArray()),
        "cluster",
        "gender",
        clusterer.getParetoSet().lastInstance());
  }

  @Test
  void severalSensitiveAttributesFormTheirIntersections() throws Exception {
    FairParetoClusterer clusterer =
        Fits.fit(
            Fits.sampleWithIdAndTeam(),
            "-sensitive last,team -ignore first -bounds male_west=0:0.2 -effort 0.05");

    assertThat(AttributeList.namesOf(clusterer.getParetoSet()))
        .contains("cluster0_Female_north", "cluster1_Male_west")
        .hasSize(8 + 2 * 6);
    assertThat(clusterer.getClusterCenters().numAttributes()).isEqualTo(5);
    assertThat(Fits.report(clusterer))
        .containsPattern("Male_west [\\d.]+% \\(allowed 0.0%-20.0%\\)");
  }

  @Test
  void restartsKeepTheCheapestCenters() throws Exception {
    Instances data = Fits.sample();
    List<Double> costs = new ArrayList<>();
    for (String options : List.of("-S 1", "-S 2", "-S 3", "-S 1 -restarts 3")) {
      costs.add(
          Fits.column(
              Fits.fit(data, "-N 7 -fairness imbalance-sum " + options).getParetoSet(), "cost")[0]);
    }

    assertThat(costs.get(3))
        .isEqualTo(Collections.min(costs.subList(0, 3)))
        .isLessThan(Collections.max(costs));
  }

  @Test
  void givenCentersWorkWithAnyDistance(@TempDir Path folder) throws Exception {
    Instances data =
        Fits.arff("x numeric; y numeric; group {a,b}", "0,1,a / 1,3,a / 9,0,b / 7,1,b");
    Path centers = Files.writeString(folder.resolve("centers.csv"), "Y, X\n0,0\n0,10\n");

    Instances front =
        Fits.fit(
                data,
                "-cost kcenter -A \"weka.core.ChebyshevDistance -D\"",
                "-centers",
                centers.toString())
            .getParetoSet();

    assertThat(Fits.column(front, "cost")).containsExactly(3, 9);
    assertThat(front.firstInstance().isMissing(front.attribute("refit_cost"))).isTrue();
  }

  @Test
  void aCallersObjectiveIsUsedAndNeverSilentlyLost() throws Exception {
    FairParetoClusterer clusterer = new FairParetoClusterer();
    clusterer.setCustomObjective(
        pattern -> Math.abs(pattern.clusterSize(0) - pattern.clusterSize(1)));
    clusterer.buildClusterer(Fits.sample());
    FairParetoClusterer copy = (FairParetoClusterer) AbstractClusterer.makeCopy(clusterer);

    int difference = Math.abs(600 - 2 * Arrays.stream(copy.getClustering(0)).sum());
    assertThat(Fits.column(copy.getParetoSet(), "fairness"))
        .startsWith(difference, difference - 2)
        .endsWith(2, 0);
    assertThatThrownBy(() -> copy.buildClusterer(Fits.sample()))
        .hasMessageContaining("setCustomObjective");
  }

  @Test
  void theReportSaysHowGoodTheFrontIs() throws Exception {
    assertThat(Fits.fit(Fits.sample(), "").toString()).contains("\nFront: exact, ");
    assertThat(Fits.fit(Fits.sample(), "-max-points 5").toString())
        .contains("\nFront: thinned, 5 of the ");
    assertThat(Fits.fit(Fits.sample(), "-solver relax").toString())
        .containsPattern("\nFront: approximate, .*the selected point's gap is");
    assertThat(Fits.fit(Fits.sample(), "-solver relax -details").toString())
        .containsPattern("\nFront: approximate, .*proven gap");
  }

  @Test
  void everyMixOfObjectiveCostAndKGivesAFront() throws Exception {
    Instances data = SyntheticPeople.instances(80, 3);
    for (String objective : Cases.ALL) {
      for (String cost : List.of("kmeans", "kmedian", "kcenter")) {
        for (int clusters : new int[] {1, 2, 7}) {
          FairParetoClusterer clusterer =
              Fits.fit(
                  data,
                  "-effort 0.003 -fairness " + objective + " -cost " + cost + " -N " + clusters);
          assertThat(Fits.column(clusterer.getParetoSet(), "cost"))
              .isSorted()
              .doesNotHaveDuplicates();
          assertThat(Fits.column(clusterer.getParetoSet(), "moved")[0])
              .as("%s %s %d", objective, cost, clusters)
              .matches(moved -> moved == 0 || cost.equals("kcenter"));
          assertThat(clusterer.toString()).contains("Selected point");
        }
      }
    }
  }
}
