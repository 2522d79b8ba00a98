package weka.clusterers;

import static org.assertj.core.api.Assertions.assertThat;

import fairpareto.support.Fits;
import fairpareto.tools.SyntheticPeople;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weka.core.EuclideanDistance;
import weka.core.Instances;
import weka.core.SerializationHelper;

/** A model keeps the settings that trained it, whatever is set afterwards. */
class TrainedSettingsTest {
  private static final String BATCH =
      "-sensitive sex -N 3 -fairness additive -select pass -fair-batch";

  @Test
  void laterSettersDoNotChangeHowABatchIsPlacedEvenInACopy() throws Exception {
    Instances batch = SyntheticPeople.instances(200, 7);
    FairParetoClusterer fitted = Fits.fit(Fits.sample(), BATCH);
    int[] before = Fits.batchLabels(fitted, batch);
    assertThat(Fits.batchLabels(Fits.fit(Fits.sample(), BATCH + " -delta 0.1"), batch))
        .isNotEqualTo(before);
    fitted.setDelta(0.1);
    fitted.setMaxSize(210);
    assertThat(Fits.batchLabels(fitted, batch)).isEqualTo(before);
    assertThat(Fits.batchLabels((FairParetoClusterer) AbstractClusterer.makeCopy(fitted), batch))
        .isEqualTo(before);
  }

  @Test
  void aCopyKeepsTheLaterOptionsForItsNextBuild() throws Exception {
    FairParetoClusterer fitted = Fits.fit(Fits.sample(), BATCH);
    fitted.setNumClusters(2);
    FairParetoClusterer copy = (FairParetoClusterer) AbstractClusterer.makeCopy(fitted);
    assertThat(copy.numberOfClusters()).isEqualTo(3);
    copy.buildClusterer(Fits.sample());
    assertThat(copy.numberOfClusters()).isEqualTo(2);
  }

  @Test
  void theCommandOnTheSavedModelsPageIsThatWhichTrainedIt(@TempDir Path folder) throws Exception {
    FairParetoClusterer fitted = Fits.fit(Fits.sample(), BATCH + " -delta 0.08");
    fitted.setDelta(0.3);
    fitted.setBlind(true);
    ((EuclideanDistance) fitted.getDistanceFunction()).setDontNormalize(true);
    SerializationHelper.write(folder.resolve("a.model").toString(), fitted);
    Fits.command("-l", folder.resolve("a.model"), "-report-out", folder.resolve("a.html"));
    assertThat(folder.resolve("a.html"))
        .content()
        .contains("-delta 0.08")
        .doesNotContain("-delta 0.3", "-blind", "EuclideanDistance");
  }

  @Test
  void aSplitsReportDoesNotFollowLaterSizes() throws Exception {
    FairParetoClusterer fitted =
        Fits.fit(Fits.sample(), "-sensitive sex -N 3 -alike means -effort 0.01");
    String report = fitted.toString();
    fitted.setMinSize(100_000);
    assertThat(fitted).hasToString(report);
  }

  @Test
  void theOptionsOfALoadedModelStillApply() throws Exception {
    Instances batch = SyntheticPeople.instances(200, 7);
    FairParetoClusterer fitted = Fits.fit(Fits.sample(), "-sensitive sex -N 3 -fairness additive");
    int[] oneByOne = Fits.batchLabels(fitted, batch);
    fitted.setSelect("pass");
    fitted.setFairBatch(true);
    fitted.setDetails(true);
    assertThat(Fits.batchLabels(fitted, batch))
        .isNotEqualTo(oneByOne)
        .isEqualTo(Fits.batchLabels(Fits.fit(Fits.sample(), BATCH), batch));
    assertThat(fitted.toString()).contains("Placing a row");
  }
}
