package fairpareto.engine;

import static org.assertj.core.api.Assertions.assertThat;

import fairpareto.FrontPoint;
import fairpareto.data.settings.Selection;
import fairpareto.model.FrontModel;
import fairpareto.support.Fits;
import fairpareto.support.SharedFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.Instance;
import weka.core.Instances;

/** A few rows in each cluster, where fractions of rows guide badly. */
class SmallClustersTest {
  @ParameterizedTest
  @ValueSource(strings = {"least-weight", "two-attributes", "equal-weight", "ungrouped"})
  void everyKnownAssignmentIsReachedWithinTwoPercent(String name) throws Exception {
    List<Instance> known =
        Fits.read(SharedFiles.get("reference/small.csv")).stream()
            .filter(row -> row.stringValue(0).equals(name))
            .toList();
    Path file = SharedFiles.get("reference/small/" + name + ".csv");
    Path centers = file.resolveSibling(name + ".centers.csv");
    FrontModel model =
        Fits.model(
            Fits.fit(
                Fits.read(file),
                known.get(0).stringValue(1) + " -features x,y -scale none",
                Files.exists(centers)
                    ? new String[] {"-centers", centers.toString()}
                    : new String[0]));
    for (Instance row : known) {
      assertThat(model.point(model.select(Selection.parse("fairness:" + row.value(2)))).cost())
          .isLessThan(row.isMissing(3) ? Double.POSITIVE_INFINITY : 1.02 * row.value(3));
    }
    FrontPoint first = model.point(0);
    assertThat(model.wording().cheapest().endsWith("found"))
        .isEqualTo(first.costBound() < first.cost() * (1 - 1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"-weights income -max-size 700000", "-equal-size -move-centers", "-blind"})
  void moreEffortNeverGivesAWorseFront(String options) throws Exception {
    Instances data = new Instances(Fits.sample(), 0, 40);
    FrontModel less = Fits.model(Fits.fit(data, "-N 4 -fairness impact-ratio " + options));
    FrontModel more =
        Fits.model(Fits.fit(data, "-N 4 -fairness impact-ratio -effort 1.5 " + options));
    assertThat(less.points())
        .allSatisfy(
            point ->
                assertThat(more.points())
                    .anyMatch(
                        other ->
                            other.fairness() >= point.fairness() - 1e-12
                                && other.cost() <= point.cost() * (1 + 1e-12)));
  }

  @ParameterizedTest
  @CsvSource({"topic-teams.csv, -N 6 -move-centers", "topic-teams-48.csv, -N 12"})
  void teamsOfIdenticalRowsCostNothing(String file, String options) throws Exception {
    FrontModel model =
        Fits.model(
            Fits.fit(
                Fits.read(SharedFiles.get("cases/" + file)),
                "-sensitive gender -equal-size " + options));
    assertThat(model.point(0).cost()).isZero();
  }
}
