package fairpareto.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairpareto.report.explain.Explainer;
import fairpareto.support.Fits;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.lang3.SerializationUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weka.clusterers.FairParetoClusterer;
import weka.core.Instances;

/** Segments in a business's terms, and from one quarter to the next. */
class SegmentsTest {
  @TempDir Path folder;

  @Test
  void anOutcomeIsNoFeatureAndItsExplainedPartIsThatOfTheDefinition() throws Exception {
    FairParetoClusterer clusterer =
        Fits.fit(
            Fits.arff(
                "x numeric; lost numeric; plan {a,b}; sex {F,M}",
                "0,1,a,F / 1,1,a,F / 2,0,a,M / 8,0,b,M / 9,0,b,M / 10,0,a,F"),
            "-sensitive sex -outcome lost,plan -select fairest -min-size 2");
    assertThat(Fits.column(clusterer.getParetoSet(), "explained_lost")[0])
        .isCloseTo(0.5, within(1e-12));
    assertThat(Fits.column(clusterer.getParetoSet(), "explained_plan")[0])
        .isCloseTo(0.5, within(1e-12));
    assertThat(Fits.report(clusterer))
        .contains("Features: x ", "against 50.0% before. Its rate:", "66.7% ->", "The rate of 'b'");
    assertThat(Explainer.of(Fits.front(clusterer)).outcomes().apply(5))
        .noneMatch(words -> words.contains("->"));
  }

  @Test
  void newClustersTakeTheOrderAndNamesOfEarlierOnes() throws Exception {
    Instances data = Fits.arff("x numeric; sex {F,M}", "0,F / 1,M / 10,F / 11,M / 30,F / 31,M");
    String earlier =
        Files.writeString(folder.resolve("earlier.csv"), "name,x\nHigh,31\nLow,0\nMiddle,18\n")
            .toString();
    FairParetoClusterer same = Fits.fit(data, "-sensitive sex -N 3 -restarts 5", "-match", earlier);
    assertThat(Fits.front(same).labels()).containsExactly(1, 1, 2, 2, 0, 0);
    assertThat(same.toString()).contains("may be another segment now: 'Middle'.");
    assertThat(Fits.model(SerializationUtils.roundtrip(same)).names().all())
        .containsExactly("High", "Low", "Middle");
    assertThat(Fits.fit(data, "-sensitive sex -N 2 -restarts 5", "-match", earlier).toString())
        .contains("as k is less: 'Middle'.");
    assertThat(Fits.fit(data, "-sensitive sex -N 4", "-match", earlier).toString())
        .contains("as k is greater: 'new'.");
  }
}
