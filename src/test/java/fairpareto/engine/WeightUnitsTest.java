package fairpareto.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairpareto.Cost;
import fairpareto.FairPareto;
import fairpareto.Front;
import fairpareto.FrontPoint;
import fairpareto.Problem;
import fairpareto.data.settings.Selection;
import fairpareto.model.FrontModel;
import fairpareto.objective.ImpactRatio;
import fairpareto.support.Cases;
import fairpareto.support.Fits;
import fairpareto.support.SharedFiles;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.core.Instances;

/** A front must not jump with the unit of the weights, or with their last digits. */
class WeightUnitsTest {
  @ParameterizedTest
  @CsvSource({"true, 0.1", "true, 3.7e8", "false, 0.1", "false, 7"})
  void anyUnitGivesTheSameClusterings(boolean whole, double unit) throws InterruptedException {
    Random random = new Random(2);
    Problem problem = Cases.withOutliers(random, 300, 4, 3, 0.01, Cost.KMEANS);
    double[] weights =
        random.doubles(300, 1, 6).map(weight -> whole ? Math.floor(weight) : weight).toArray();
    Front given = new FairPareto().effort(0.2).weights(weights).solve(problem, new ImpactRatio());
    Front scaled =
        new FairPareto()
            .effort(0.2)
            .weights(Arrays.stream(weights).map(weight -> unit * weight).toArray())
            .solve(problem, new ImpactRatio());
    assertThat(scaled.points()).hasSizeGreaterThan(10).hasSameSizeAs(given.points());
    for (int point = 0; point < given.points().size(); point++) {
      FrontPoint own = given.points().get(point);
      assertThat(scaled.labels(point)).isEqualTo(given.labels(point));
      assertThat(scaled.points().get(point).cost() / own.cost() / unit).isCloseTo(1, within(1e-12));
      assertThat(scaled.points().get(point).costBound() / own.costBound() / unit)
          .isCloseTo(1, within(1e-12));
    }
  }

  @ParameterizedTest
  @CsvSource({"1000, sex, 20", "3000, race, 6"})
  void nearlyEqualWeightsComeWithinOnePercentOfEqualOnes(int rows, String sensitive, int clusters)
      throws Exception {
    Instances data = new Instances(SharedFiles.read("data/adult.arff"), 0, rows);
    String options = "-features 1-5 -scale standard -sensitive " + sensitive + " -N " + clusters;
    FrontModel equal = Fits.model(Fits.fit(data, options));
    data.get(0).setWeight(1.0000001);
    FrontModel nearly = Fits.model(Fits.fit(data, options));
    assertThat(equal.points())
        .allSatisfy(
            point ->
                assertThat(
                        nearly
                            .point(
                                nearly.select(
                                    Selection.parse("fairness:" + (point.fairness() + 1e-6))))
                            .cost())
                    .isLessThan(1.01 * point.cost()));
  }

  @Test
  void manhattanCentersAreWeightedMedians() throws Exception {
    FrontModel model =
        Fits.model(
            Fits.fit(
                Fits.read(SharedFiles.get("cases/weighted-medians.csv")),
                "-sensitive sex -weights w -cost kmedian -A weka.core.ManhattanDistance -scale"
                    + " none"));
    assertThat(model.point(0).cost()).isCloseTo(126, within(1e-9));
  }
}
