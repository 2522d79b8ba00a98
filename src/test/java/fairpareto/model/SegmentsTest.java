package fairpareto.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairpareto.engine.centers.ClusterMeans;
import fairpareto.engine.front.Archive;
import fairpareto.report.explain.Explainer;
import fairpareto.report.present.Tables;
import fairpareto.support.Fits;
import fairpareto.tools.SyntheticPeople;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.lang3.SerializationUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

  @Test
  void testRowsGetTheirOwnOutcomeAndThePagesCommandRepeatsThemWithoutFolders() throws Exception {
    Path train =
        Files.writeString(
            folder.resolve("now.csv"),
            "x,lost,sex,segment\n0,1,F,a\n1,1,M,a\n8,0,F,b\n9,0,M,b\n5,0,F,c\n5,1,M,c\n");
    Path next =
        Files.writeString(
            folder.resolve("next.csv"),
            "x,lost,sex,segment\n0,0,F,a\n1,1,M,a\n8,1,F,b\n9,1,M,b\n5,0,F,c\n5,0,M,c\n");
    Path page = folder.resolve("page.html");
    assertThat(
            Fits.command(
                "-t",
                train,
                "-T",
                next,
                "-sensitive",
                "sex",
                "-from",
                "segment",
                "-outcome",
                "lost",
                "-report-out",
                page))
        .contains(
            "Outcome on the test rows 'lost': the clusters explain 66.7% of it. Its rate: a 50.0%,"
                + " b 100.0%, c 0.0%");
    assertThat(page)
        .content()
        .contains("-t now.csv -T next.csv -sensitive sex -N 3")
        .doesNotContain(folder.toString());
  }

  /** The larger table is labelled by one walk, and the smaller point by point. */
  @ParameterizedTest
  @CsvSource({"200,", "6000,", "200,-change distance", "200,-weights hours"})
  void aRepairsRefitCostIsTheKMeansCostOfItsLabels(int rows, String options) throws Exception {
    Instances data = SyntheticPeople.instances(rows, 3);
    data =
        Tables.append(
            data,
            "segment",
            List.of("a", "b", "c"),
            data.stream()
                .mapToInt(row -> row.value(2) < 30 ? 0 : row.value(0) < 45 ? 1 : 2)
                .toArray());
    FrontModel model =
        Fits.model(
            Fits.fit(
                data,
                "-sensitive sex -from segment -features age,commute -scale none -select pass "
                    + Objects.toString(options, "")));
    assertThat(model.points()).hasSizeGreaterThan(rows / 100);
    for (int point : Archive.thin(IntStream.range(0, model.points().size()).boxed().toList(), 6)) {
      int[] labels = model.front().labels(point);
      ClusterMeans means = new ClusterMeans(model.space().rows(), 3, labels);
      double cost =
          IntStream.range(0, 2 * rows)
              .mapToDouble(
                  cell ->
                      model.weights().unit()
                          * model.weights().relative(cell / 2)
                          * Math.pow(
                              model.space().rows().value(cell / 2, cell % 2)
                                  - means.center(labels[cell / 2], cell % 2),
                              2))
              .sum();
      assertThat(model.refitCosts()[point]).isCloseTo(cost, within(1e-9 * cost));
    }
  }
}
