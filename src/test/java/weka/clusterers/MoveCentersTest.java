package weka.clusterers;

import static org.assertj.core.api.Assertions.assertThat;

import fairpareto.FrontPoint;
import fairpareto.Objective;
import fairpareto.data.settings.Selection;
import fairpareto.engine.structure.ClusterSizes;
import fairpareto.engine.structure.Weights;
import fairpareto.model.FrontModel;
import fairpareto.support.Fits;
import fairpareto.support.SharedFiles;
import fairpareto.tools.BestKnownBenchmark;
import fairpareto.tools.SyntheticPeople;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SerializationHelper;

class MoveCentersTest {
  @TempDir Path folder;

  private static void assertNeverWorse(FrontModel moved, FrontModel fixed) {
    double sign = fixed.goal().higherIsFairer() ? -1 : 1;
    for (FrontPoint point : fixed.points()) {
      assertThat(moved.points())
          .anyMatch(
              other ->
                  other.cost() <= point.cost() * (1 + 1e-11)
                      && sign * (other.fairness() - point.fairness()) <= 1e-12);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-fairness balance -max-points 7",
        "-fairness utilitarian -bounds Female=0.4:0.5 -min-size 40",
        "-fairness egalitarian-sum -cost kmedian",
        "-fairness utilitarian-sum -cost kmedian -A weka.core.ManhattanDistance",
        "-fairness imbalance-sum -A weka.core.ManhattanDistance",
        "-fairness imbalance-max",
        "-fairness tau-ratio",
        "-cost kcenter",
        "-cost kcenter -A weka.core.ChebyshevDistance",
        "-solver fcbc"
      })
  void itIsNeverWorseAndSomewhereBetter(String options) throws Exception {
    Instances data = new Instances(Fits.sampleWithIdAndTeam(), 0, 150);
    String common = "-N 3 -ignore id -effort 0.1 " + options;
    FrontModel moved = Fits.model(Fits.fit(data, common + " -move-centers"));
    assertNeverWorse(moved, Fits.model(Fits.fit(data, common)));
    assertThat(IntStream.range(0, moved.points().size()).mapToDouble(moved::saving))
        .anyMatch(saving -> saving > 0.002);
  }

  @Test
  void teamsOfFiveAreFormedFromLikePeople() throws Exception {
    Instances data = Fits.read(SharedFiles.get("cases/teams-600.csv"));
    FrontModel moved =
        Fits.model(Fits.fit(data, "-sensitive sex -N 120 -equal-size -move-centers -effort 0.2"));
    // A row in a team of another department costs 1, and at SimpleKMeans's centers the cheapest
    // point costs 54.
    assertThat(moved.point(0).cost()).isLessThan(6);
    assertThat(moved.point(moved.select(Selection.parse("fairness:0"))).cost()).isLessThan(155);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-equal-size",
        "-max-size 25 -fairness balance",
        "-min-size 8 -fairness tau-ratio"
      })
  void smallClustersKeepTheirLimitsWhateverTheThreads(String options) throws Exception {
    Instances data = new Instances(Fits.sampleWithIdAndTeam(), 0, 100);
    IntStream.range(0, 7).forEach(row -> data.get(row).setMissing(data.attribute("sex")));
    String common = "-N 5 -ignore id -sensitive sex -effort 0.05 " + options;
    FairParetoClusterer clusterer = Fits.fit(data, common + " -move-centers");
    FrontModel moved = Fits.model(clusterer);
    assertNeverWorse(moved, Fits.model(Fits.fit(data, common)));
    ClusterSizes range = clusterer.settings().plan().sizes().of(Weights.NONE, 100, 5);
    for (int point = 0; point < moved.points().size(); point++) {
      assertThat(Arrays.stream(moved.clusterSizes(moved.front().labels(point))))
          .allMatch(size -> range.admits(0, size));
    }
    assertThat(Fits.model(Fits.fit(data, common + " -move-centers -num-slots 3")).points())
        .isEqualTo(moved.points());
  }

  @Test
  void aCallersObjectiveMayTellTheClustersApart() throws Exception {
    Objective own = pattern -> Math.abs(pattern.count(0, 0) - 2 * pattern.count(1, 0));
    FairParetoClusterer clusterer = new FairParetoClusterer();
    clusterer.setCustomObjective(own);
    clusterer.buildClusterer(SyntheticPeople.instances(200, 1));
    FrontModel fixed = Fits.model(clusterer);
    clusterer.setMoveCenters(true);
    clusterer.buildClusterer(SyntheticPeople.instances(200, 1));
    FrontModel moved = Fits.model(clusterer);
    assertNeverWorse(moved, fixed);
    assertThat(moved.points()).allMatch(point -> own.value(point.pattern()) == point.fairness());
    assertThat(moved.saving(moved.points().size() - 1)).isGreaterThan(0.001);
  }

  @Test
  void everythingFollowsTheSelectedPointsCentersAlsoOnceSaved() throws Exception {
    Instances data = Fits.sample();
    Path train = Fits.write(data, folder.resolve("train.arff"));
    Path model = folder.resolve("m.model");
    Path centers = folder.resolve("centers.csv");
    String report =
        Fits.output(
            new FairParetoClusterer(),
            "-t",
            train,
            "-N",
            3,
            "-move-centers",
            "-details",
            "-d",
            model);
    assertThat(report).contains("\nFront: best found, ", "SimpleKMeans's centers");
    assertThat(
            Fits.output(
                new FairParetoClusterer(),
                "-t",
                train,
                "-N",
                3,
                "-details",
                "-d",
                folder.resolve("fixed.model")))
        .contains("-move-centers");
    assertThat(Files.size(model)).isLessThan(2 * Files.size(folder.resolve("fixed.model")));

    Fits.output(
        new FairParetoClusterer(), "-l", model, "-select", "fairest", "-centers-out", centers);
    FairParetoClusterer loaded = (FairParetoClusterer) SerializationHelper.read(model.toString());
    loaded.setSelect("fairest");
    Instance fairest = loaded.getParetoSet().lastInstance();
    assertThat(loaded.isFrontExact()).isFalse();
    assertThat(fairest.value(fairest.dataset().attribute("center_set"))).isPositive();
    assertThat(Fits.values(Fits.read(centers)))
        .isDeepEqualTo(Fits.values(loaded.getClusterCenters()));
    Instance again =
        Fits.fit(data, "", "-centers", centers.toString()).getParetoSet().lastInstance();
    assertThat(again.value(1)).isBetween(fairest.value(5), fairest.value(1) + 1e-9);
    int[] labels = loaded.getClustering(loaded.getSelectedPoint());
    for (int row = 0; row < labels.length; row++) {
      assertThat(loaded.clusterInstance(data.get(row))).isEqualTo(labels[row]);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tiny-a.arff|-fairness balance -N 5|1|0.7215",
        "adult.arff|-sensitive race -ignore sex -N 5|0|1360.86",
        "bank.csv|-sensitive marital -ignore 2,4,5,7-11,13-17 -N 6|0.05|42.84"
      })
  void itReachesTheBestKnownCosts(String file, String options, double fairness, double most)
      throws Exception {
    FrontModel model =
        Fits.model(
            Fits.fit(Fits.read(SharedFiles.get("data/" + file)), options + " -move-centers"));
    assertThat(BestKnownBenchmark.leastRefitCost(model, fairness)).isLessThan(most);
  }
}
