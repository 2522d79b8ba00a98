package fairpareto.command.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairpareto.model.FrontFit;
import fairpareto.model.audit.Grade;
import fairpareto.report.explain.Explainer;
import fairpareto.report.explain.Verdict;
import fairpareto.support.Fits;
import fairpareto.support.SharedFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.clusterers.AbstractClusterer;
import weka.clusterers.FairParetoClusterer;
import weka.core.Instances;
import weka.filters.unsupervised.attribute.AddFairCluster;

/** The rule pass, small groups, the exit status, and the short report. */
class PassingTest {
  @TempDir Path folder;

  /** Two clusters far apart, with so many of F and M in the first, and then in the second. */
  private static Instances apart(int... counts) throws Exception {
    return Fits.arff(
        "x numeric; sex {F,M}",
        IntStream.range(0, 4)
            .mapToObj(
                cell ->
                    Collections.nCopies(
                        counts[cell], 100 * (cell / 2) + (cell % 2 == 0 ? ",F" : ",M")))
            .flatMap(List::stream)
            .collect(Collectors.joining(" / ")));
  }

  @ParameterizedTest
  @CsvSource({
    "10, 10, 10, 10, PASSES, PASSES", "5, 6, 6, 5, WITHIN_A_ROW, PASSES",
        "3, 4, 4, 3, WITHIN_A_ROW, WITHIN_A_ROW",
    "9, 11, 11, 9, FAILS, PASSES", "3, 5, 5, 3, FAILS, WITHIN_A_ROW", "7, 11, 11, 7, FAILS, FAILS"
  })
  void aMissOfExactlyOneRowIsNotLessThanARow(
      int first, int second, int third, int fourth, Grade shares, Grade fourFifths)
      throws Exception {
    FrontFit fit =
        Fits.front(Fits.fit(apart(first, second, third, fourth), "-delta 0 -select cheapest"));
    assertThat(Explainer.of(fit).verdicts())
        .extracting(Verdict::grade)
        .containsExactly(shares, fourFifths);
  }

  @Test
  void withWeightsARowIsTheHeaviestOfItsGroup() throws Exception {
    Instances data = apart(7, 11, 11, 7);
    data.get(18).setWeight(6);
    data.get(30).setWeight(6);
    assertThat(Fits.fit(data, "-delta 0 -select cheapest").toString())
        .contains("shares test fails by less than a row");
    data.get(30).setWeight(1);
    assertThat(Fits.fit(data, "-delta 0 -select cheapest").toString())
        .contains("shares test fails.");
  }

  @Test
  void aFailureOnSmallNumbersSaysSo() throws Exception {
    assertThat(Fits.fit(apart(0, 30, 5, 70), "-select cheapest").toString())
        .containsPattern("four-fifths test fails.*0 of 5.*small numbers");
    assertThat(Fits.fit(apart(0, 30, 15, 70), "-select cheapest").toString())
        .contains("four-fifths test fails.")
        .doesNotContain("small numbers");
  }

  @Test
  void oneClusterIsNoPassOnThePageEither() throws Exception {
    Path page = folder.resolve("page.html");
    String report =
        Fits.fit(
                apart(9, 0, 0, 10),
                "-fairness impact-ratio -select fairest -report-out",
                page.toString())
            .toString();
    assertThat(report)
        .contains("test fails. All rows are in one cluster")
        .doesNotContain("test passes");
    assertThat(Files.readString(page))
        .containsPattern("<title>1 cluster.*fails")
        .doesNotContain("class=\"verdict\"");
  }

  @Test
  void passIsTheCheapestPointThatPassesAndElseIsSolvedFor() throws Exception {
    FairParetoClusterer clusterer =
        Fits.fit(Fits.sample(), "-N 3 -fairness impact-ratio -select pass");
    double[] ratios = Fits.column(clusterer.getParetoSet(), "fairness");
    assertThat(ratios[clusterer.getSelectedPoint()]).isGreaterThanOrEqualTo(0.8);
    assertThat(ratios[clusterer.getSelectedPoint() - 1]).isLessThan(0.8);
    assertThat(
            Fits.fit(apart(60, 0, 0, 10), "-fairness balance -select pass -max-points 2")
                .toString())
        .contains("passes")
        .doesNotContain("fails");
  }

  @Test
  void aSmallGroupIsAsIfMissingAndIsNamedAlsoAfterSaving() throws Exception {
    String rows = "1,F / 2,F / 3,M / 9,M / 10,M / 11,F / 12,F / 4,";
    Instances data = Fits.arff("x numeric; sex {F,M,X}", rows + "X");
    FairParetoClusterer clusterer =
        (FairParetoClusterer) AbstractClusterer.makeCopy(Fits.fit(data, "-min-group 2"));
    assertThat(Fits.values(clusterer.getParetoSet()))
        .isDeepEqualTo(
            Fits.values(
                Fits.fit(Fits.arff("x numeric; sex {F,M,X}", rows + "?"), "").getParetoSet()));
    assertThat(clusterer.toString()).contains("fewer than 2 rows: 'X'").doesNotContain("missing");
    assertThat(Fits.errors(() -> clusterer.clusterInstance(data.lastInstance()))).isEmpty();
    assertThatThrownBy(() -> Fits.fit(data, "-min-group 5"))
        .hasMessageContaining("leaves no group");
    data.lastInstance().setWeight(0);
    assertThat(Fits.fit(data, "").toString()).contains("weigh 0: 'X'").doesNotContain("missing");
  }

  @Test
  void separatelyAGroupIsALabel() throws Exception {
    Instances data =
        Fits.arff("x numeric; sex {F,M}; town {a,b,c}", "1,F,a / 2,F,b / 3,M,a / 9,M,b / 10,M,c");
    assertThat(
            Fits.model(Fits.fit(data, "-sensitive sex,town -separately -min-group 2"))
                .goal()
                .judged()
                .labels())
        .containsExactly("sex=F", "sex=M", "town=a", "town=b");
  }

  @Test
  void strictFailsForTrainingOrNewRowsOnceTheFilesAreWritten() throws Exception {
    Path even = Fits.write(apart(10, 10, 10, 10), folder.resolve("even.arff"));
    Path lopsided = Fits.write(apart(10, 0, 0, 10), folder.resolve("lopsided.arff"));
    Path model = folder.resolve("a.model");
    assertThat(Fits.command("-t", even, "-T", even, "-strict")).doesNotContain("fails");
    assertThatThrownBy(() -> Fits.command("-t", even, "-T", lopsided, "-strict"))
        .hasMessageContaining("-strict");
    assertThatThrownBy(
            () -> Fits.command("-t", lopsided, "-select", "cheapest", "-strict", "-d", model))
        .hasMessageContaining("-strict");
    assertThatThrownBy(() -> Fits.command("-l", model)).hasMessageContaining("-strict");
    assertThatThrownBy(
            () ->
                Fits.output(
                    new AddFairCluster(),
                    "-i",
                    even,
                    "-o",
                    folder.resolve("o.arff"),
                    "-b",
                    "-r",
                    lopsided,
                    "-s",
                    folder.resolve("s.arff"),
                    "-strict"))
        .hasMessageContaining("-strict");
    assertThat(folder.resolve("s.arff")).exists();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "adult.arff | -sensitive race -ignore sex -N 10",
        "adult.arff | -sensitive sex -ignore race -N 5 -fairness additive -select pass",
        "bank.csv | -sensitive marital -N 6",
        "credit-g.arff | -sensitive personal_status -N 4",
        "adult-head.csv | -sensitive sex -N 3"
      })
  void theShortReportHasAtMost300Words(String file, String options) throws Exception {
    String report =
        Fits.command(
            ArrayUtils.addAll(
                new Object[] {"-t", SharedFiles.get("data/" + file)},
                (Object[]) options.split(" ")));
    assertThat(StringUtils.split(report)).as(report).hasSizeLessThanOrEqualTo(300);
    assertThat(report)
        .contains("Verdict:", "Front:", "Who moves:")
        .doesNotContain("between them", "new rows");
  }

  @Test
  void aFeatureThatSeparatesIsADetailButAMinorityIsNot() throws Exception {
    for (int every : new int[] {2, 10}) {
      Instances data =
          Fits.arff(
              "q7 {a,b}; x numeric; sex {F,M}",
              IntStream.range(0, 300)
                  .mapToObj(
                      row ->
                          (row / 2 % every == 0 ? "a," : "b,")
                              + row % 3 / 10.0
                              + (row % 2 == 0 ? ",F" : ",M"))
                  .collect(Collectors.joining(" / ")));
      FairParetoClusterer clusterer = Fits.fit(data, "-sensitive sex -scale none -restarts 10");
      assertThat(Fits.report(clusterer)).contains("Warning: 'q7'");
      assertThat(clusterer.toString().contains("Warning: 'q7'")).isEqualTo(every == 10);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "clinics.csv | -sensitive group -N 8 -cost kmedian -max-size 160 -select fairest | Warning:"
            + " 'B' pays most",
        "oversampled.csv | -sensitive sex -N 3 -features x,y -weights w -select cheapest | Warning:"
            + " 'race' is segregated",
        "exactly-four-fifths.csv | -sensitive sex -weights w -select cheapest | four-fifths test"
            + " passes"
      })
  void theShortReportSaysWhatMatters(String file, String options, String words) throws Exception {
    assertThat(Fits.fit(Fits.read(SharedFiles.get("cases/" + file)), options).toString())
        .contains(words);
  }

  @Test
  void aClusterThatHasAllButVanishedIsWarnedOfAndTheCureKeepsIt() throws Exception {
    String options = "-fairness additive -select fairest ";
    assertThat(Fits.fit(apart(100, 150, 50, 0), options).toString()).doesNotContain("vanished");
    Instances data =
        Fits.arff(
            "x numeric; sex {F,M}",
            String.join(" / ", Collections.nCopies(300, "0,M"))
                + " / 10,F / "
                + String.join(" / ", Collections.nCopies(60, "10,F")));
    assertThat(Fits.fit(data, options).toString()).contains("all but vanished", "-min-size 37");
    assertThat(Fits.fit(data, options + "-min-size 37").toString()).doesNotContain("vanished");
  }
}
