package weka.clusterers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairpareto.FairParetoException;
import fairpareto.FrontPoint;
import fairpareto.model.FrontFit;
import fairpareto.model.FrontModel;
import fairpareto.support.Fits;
import fairpareto.support.LeastChange;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.Instance;
import weka.core.Instances;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.AddCluster;

class FromTest {
  /** Two women must swap with two men, or four rows of one sex must move. */
  private static final String TEAMS =
      """
      x,sex,team
      1,F,North
      2,F,North
      3,F,North
      4,F,North
      1,M,North
      2,M,North
      9,F,<i>South
      8,F,<i>South
      9,M,<i>South
      8,M,<i>South
      7,M,<i>South
      6,M,<i>South
      """;

  @TempDir Path folder;

  private Path file(String name, String text) throws Exception {
    return Files.writeString(folder.resolve(name), text);
  }

  /** The sample, with the labels of Weka's own filter. */
  private static Instances segmented() throws Exception {
    AddCluster filter = new AddCluster();
    filter.setOptions(new String[] {"-W", "weka.clusterers.SimpleKMeans -N 4", "-I", "last"});
    filter.setInputFormat(Fits.sample());
    return Filter.useFilter(Fits.sample(), filter);
  }

  @Test
  void theKnownLeastChangesAreReachedAndProven() throws Exception {
    for (LeastChange known : LeastChange.all()) {
      FrontFit fit = Fits.front(Fits.fit(known.data(), known.options()));
      FrontPoint point = fit.model().point(fit.point());

      assertThat(point.cost()).as("%s", known).isBetween(1.0 * known.moves(), 1.01 * known.moves());
      assertThat(point.costBound()).as("%s", known).isLessThanOrEqualTo(known.moves());
      assertThat(FrontModel.gap(point)).as("%s", known).isLessThanOrEqualTo(0.01);
    }
  }

  @Test
  void theReportOpensWithTheClusteringAsGivenAndThenTheLeastChange() throws Exception {
    String report =
        Fits.output(
            new FairParetoClusterer(),
            "-t",
            file("teams.csv", TEAMS),
            "-from",
            "team",
            "-select",
            "point:1");

    assertThat(report.lines().skip(3))
        .satisfies(
            lines ->
                assertThat(lines.get(0))
                    .startsWith("Verdict on 'team' as given: the allowed shares test fails"));
    assertThat(report)
        .containsSubsequence(
            "as given",
            "The least change that passes is point 2, with 2 moves",
            "Selected point 1",
            "Verdict: ",
            "Front: exact")
        .contains("cluster 'North'", "6->5")
        .doesNotContainIgnoringCase("k-means");
  }

  @Test
  void theRowsKeepTheirNamesAndSayWhoMoves() throws Exception {
    Path rows = folder.resolve("rows.csv");
    Path page = folder.resolve("page.html");

    String report =
        Fits.command(
            "-t",
            file("teams.csv", TEAMS + "5,F,\n1,M,\n"),
            "-from",
            "team",
            "-select",
            "pass",
            "-delta",
            0,
            "-explain",
            "-details",
            "-assignments-out",
            rows,
            "-report-out",
            page);

    assertThat(Files.readAllLines(rows))
        .startsWith("x,sex,team,cluster,plain_cluster,extra_cost,moved")
        .contains("5,F,,<i>South,,0,no", "1,M,,North,,0,no")
        .filteredOn(line -> line.endsWith("yes"))
        .containsExactly("4,F,North,<i>South,North,1,yes");
    assertThat(report)
        .contains("1 from 'North' to '<i>South'", "'team' is blank for 2 rows")
        .doesNotContain("k-means");
    assertThat(Files.readString(page))
        .containsPattern(
            "<title>2 clusters, checked by sex: .*as given fails.*; after 1 move it passes both"
                + " tests<")
        .contains("North before", "North after")
        .doesNotContain("<i>South", "k-means");
  }

  @Test
  void aClusteringThatIsLeftAloneHasOneSetOfVerdicts() throws Exception {
    String report =
        Fits.command("-t", file("teams.csv", TEAMS), "-from", "team", "-select", "cheapest");

    assertThat(report.lines().filter(line -> line.startsWith("Verdict")))
        .hasSize(2)
        .allMatch(line -> line.startsWith("Verdict: for 'team' as given, "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-fairness additive -select pass",
        "-fairness utilitarian-sum -select pass",
        "-fairness balance -change distance",
        "-fairness imbalance-max -select fairest",
        "-fairness tau-ratio -select fairest",
        "-weights hours -select pass",
        "-equal-size -select pass",
        "-sensitive sex,age -bands age=40 -separately -select pass"
      })
  void everyKindOfRepairKeepsItsClustersAndSurvivesSaving(String options) throws Exception {
    Instances data = segmented();
    FairParetoClusterer clusterer = Fits.fit(data, "-from cluster " + options);
    FairParetoClusterer copy = (FairParetoClusterer) AbstractClusterer.makeCopy(clusterer);
    Instances front = clusterer.getParetoSet();

    for (int point : List.of(0, clusterer.getSelectedPoint(), front.size() - 1)) {
      int[] labels = clusterer.getClustering(point);
      Instance row = front.get(point);
      assertThat(
              IntStream.range(0, labels.length)
                  .filter(own -> labels[own] != data.get(own).value(6)))
          .hasSize((int) row.value(front.attribute("moved")));
      assertThat(labels).contains(0, 1, 2, 3).isEqualTo(copy.getClustering(point));
    }
    assertThat(front.get(0).value(front.attribute("moved")) == 0)
        .isEqualTo(!options.contains("size"));
    assertThat(Fits.details(copy))
        .isEqualTo(Fits.details(clusterer))
        .doesNotContain("k-means", "centers");
    assertThat(clusterer.toString().contains("\nVerdict: the allowed shares test passes"))
        .isEqualTo(options.endsWith("pass"));
  }

  @Test
  void numbersNameClustersInTheirOrderAndNeedNoFeatures() throws Exception {
    Path rows = folder.resolve("rows.arff");
    Path model = folder.resolve("bare.model");
    Fits.command(
        "-t",
        file("bare.csv", "zone,sex\n10,F\n10,F\n09,M\n09,M\n-1,F\n-1,M\n"),
        "-from",
        "zone",
        "-select",
        "pass",
        "-d",
        model);

    String report = Fits.command("-l", model, "-assignments-out", rows);

    assertThat(Files.readString(rows)).contains("@attribute cluster {-1,09,10}");
    assertThat(report).contains("With 2 moves", "Features: none");
  }

  @Test
  void newRowsBringTheirClusterAndAreRepairedTogether() throws Exception {
    Path model = folder.resolve("teams.model");
    Fits.command("-t", file("teams.csv", TEAMS), "-from", "team", "-select", "pass", "-d", model);
    Path next = file("next.csv", "team,x,sex\nnorth,1,F\nNorth,5,F\n<i>South,5,M\nEast,2,M\n");

    String output = Fits.command("-l", model, "-T", next, "-p", 0);

    assertThat(output)
        .startsWith("Verdict on the test rows: the allowed shares test passes")
        .contains("placed together with 1 move,", "such as 'East'")
        .contains("0 0 \n1 1 \n2 1 \n3 0 \n");
    assertThatThrownBy(() -> Fits.command("-l", model, "-T", file("bare.csv", "x,sex\n1,F\n2,M\n")))
        .hasMessageContaining("no column 'team'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-from x -sensitive sex | has 201 labels, and the limit is 200",
        "-from same | only one label",
        "-from sex -sensitive sex | name the same column",
        "-from team,sex | names 2 columns",
        "-from team -blind | Drop one of the two",
        "-from team -move-centers | Drop one of the two",
        "-from team -cost kmedian | that of -change",
        "-change distance | Name their column with -from",
        "-from team -sensitive sex -ignore x,same -change distance | give -change rows"
      })
  void whatCannotWorkIsRefused(String options, String message) throws Exception {
    Instances data =
        Fits.arff(
            "x numeric; same {a}; sex {F,M}; team {p,q}",
            IntStream.rangeClosed(0, 200)
                .mapToObj(
                    row -> row + ",a," + (row % 2 == 0 ? "F," : "M,") + (row < 90 ? "p" : "q"))
                .collect(Collectors.joining(" / ")));

    assertThatThrownBy(() -> Fits.fit(data, options))
        .isInstanceOf(FairParetoException.class)
        .hasMessageContaining(message);
  }
}
