package fairpareto.command.cli;

import static org.assertj.core.api.Assertions.assertThat;

import fairpareto.data.notice.Notice;
import fairpareto.data.notice.Suggestion;
import fairpareto.data.settings.FairnessOptions;
import fairpareto.data.settings.Selection;
import fairpareto.data.settings.Settings;
import fairpareto.model.FrontFit;
import fairpareto.model.FrontModel;
import fairpareto.model.audit.Grade;
import fairpareto.model.audit.Mix;
import fairpareto.report.explain.Explainer;
import fairpareto.report.explain.PointFacts;
import fairpareto.support.Fits;
import fairpareto.support.SharedFiles;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.clusterers.FairParetoClusterer;
import weka.core.Instances;
import weka.core.Utils;

/**
 * Takes every cure that an awkward table's report gives, pastes it after the command, and runs
 * that.
 */
class AdviceTest {
  /** A next step may lead to one more, but not on and on. */
  private static final int MOST_STEPS = 2;

  @TempDir Path folder;

  private record Outcome(List<String> words, FrontFit fit, String report) {
    PointFacts facts() {
      return Explainer.of(fit);
    }
  }

  private static Outcome run(List<String> words) throws Exception {
    FairParetoClusterer clusterer = new FairParetoClusterer();
    StringBuilder report = new StringBuilder();
    Fits.errors(() -> report.append(Fits.output(clusterer, words.toArray())));
    return new Outcome(words, Fits.front(clusterer), report.toString());
  }

  private static Outcome follow(Outcome before, Suggestion cure) throws Exception {
    assertThat(before.report).contains(cure.toString());
    Settings settings = before.fit.settings();
    for (Suggestion.Change<?> change : cure.changes()) {
      assertThat(new Suggestion("", List.of(change)).applyTo(settings).write())
          .as("%s is given already", change)
          .isNotEqualTo(settings.write());
    }
    Outcome after =
        run(
            Stream.concat(before.words.stream(), Arrays.stream(Utils.splitOptions(cure.toString())))
                .toList());
    // A user who asks for the fairest point, or for four-fifths alone, may get one that has lost
    // clusters.
    if (!List.of(Selection.Rule.FAIREST, Selection.Rule.FOUR_FIFTHS)
        .contains(after.fit.selected().rule().rule())) {
      FrontModel model = after.fit.model();
      assertThat(model.point(after.fit.point()).usedClusters())
          .as(after.report)
          .isEqualTo(model.clusters());
      assertThat(after.facts().mix().judgedClusters()).as(after.report).isGreaterThan(1);
    }
    return after;
  }

  private static void followAll(Path file, String options) throws Exception {
    Outcome first =
        run(
            Stream.concat(
                    Stream.of("-t", file.toString(), "-details", "-effort", "0.1"),
                    Arrays.stream(Utils.splitOptions(options)))
                .toList());
    assertThat(first.report).doesNotContain("-effort");
    int cures = 0;
    for (Notice notice : first.facts().notices()) {
      for (Suggestion cure : notice.suggestions()) {
        cures++;
        assertThat(!cure.changes(FairnessOptions.SELECT) || cure.onlySelection().isPresent())
            .as("%s leaves the user's rule alone", cure)
            .isTrue();
        assertThat(follow(first, cure).facts().notices())
            .as("after %s", cure)
            .noneMatch(other -> other.text().equals(notice.text()));
      }
    }
    Outcome outcome = first;
    for (int steps = 0; outcome.facts().nextStep().isPresent(); steps++, cures++) {
      assertThat(steps).as(outcome.report).isLessThan(MOST_STEPS);
      outcome = follow(outcome, outcome.facts().nextStep().orElseThrow().suggestion());
    }
    assertThat(outcome.facts().verdicts())
        .as(outcome.report)
        .noneMatch(verdict -> verdict.grade() == Grade.FAILS);
    assertThat(cures).as(first.report).isPositive();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cases/one-rare-answer.csv | -sensitive gender -N 3",
        "cases/one-rare-answer.csv | -sensitive gender -N 3 -fairness impact-ratio -select"
            + " four-fifths",
        "cases/pupils.csv | -sensitive sex,SEN -separately -N 5 -equal-size",
        "cases/clinics.csv | -sensitive group -N 8 -cost kmedian -max-size 160",
        "cases/oversampled.csv | -sensitive sex -N 3 -features x,y -weights w -select cheapest",
        "cases/survey-weight.csv | -sensitive sex -N 3 -fairness additive -select pass",
        "cases/sentinel.csv | -sensitive sex -N 3 -select point:3",
        "cases/copy-of-sensitive.csv | -sensitive Sex -N 3 -select fairest",
        "data/adult-head.csv | -sensitive sex -N 3 -ignore final-weight,native-country -select"
            + " fairest",
        "data/adult-head.csv | -sensitive sex,workclass -separately -N 3 -features"
            + " age,hours-per-week,occupation -fairness additive -select fairest",
        "data/bank.csv | -sensitive marital -features age,balance,housing,loan -N 6",
        "reference/adult-3000.arff | -sensitive race -scale none -ignore sex -N 8 -fairness"
            + " impact-ratio -select four-fifths",
        "reference/adult-3000.arff | -sensitive race -scale none -ignore sex -N 4 -select fairest"
      })
  void onTheCorpusEveryCureRunsKeepsAllClustersAndLeadsToAnEnd(String file, String options)
      throws Exception {
    followAll(SharedFiles.get(file), options);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-select cheapest",
        "-fairness balance -select fairest",
        "-fairness tau-ratio -solver flow -select cheapest",
        "-fairness imbalance-sum -select cheapest",
        "-solver fcbc -select cheapest",
        "-delta 0.4 -fairness additive -select pass",
        "-delta 0.4",
        "-blind",
        "-weights hours",
        "-cost kcenter -select cheapest",
        "-fairness additive -select max-cost:1.01"
      })
  void withOtherOptionsToo(String options) throws Exception {
    followAll(
        Fits.write(new Instances(Fits.sampleWithIdAndTeam(), 0, 203), folder.resolve("a.arff")),
        "-sensitive sex -N 3 " + options);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "four-women-six-teams.csv | -sensitive sex -N 6 -equal-size -select pass | 1",
        "pupils.csv | -sensitive sex,SEN -separately -N 5 -equal-size -select fairest | 5"
      })
  void whereWholeRowsAllowNoMoreNoAdviceFollows(String file, String options, int mostOfTheRarest)
      throws Exception {
    Outcome outcome =
        run(
            Stream.concat(
                    Stream.of("-t", SharedFiles.get("cases/" + file).toString()),
                    Arrays.stream(Utils.splitOptions(options)))
                .toList());
    assertThat(outcome.report)
        .contains("fails by less than a row")
        .doesNotContain("Next step", "Give -");
    Mix mix = outcome.facts().mix();
    int rarest = Utils.minIndex(mix.judged().shares());
    assertThat(
            IntStream.range(0, mix.sizes().length)
                .mapToDouble(cluster -> mix.count(cluster, rarest))
                .max())
        .hasValue(mostOfTheRarest);
  }

  @Test
  void poorCentersAreWarnedOfWithTheSavingThatTheCureGives() throws Exception {
    Instances bank = Fits.read(SharedFiles.get("data/bank.csv"));
    String options = "-sensitive marital -features age,balance,housing,loan -N 6 -effort 0.01";
    FairParetoClusterer given = Fits.fit(bank, options);
    double saving =
        1
            - Fits.model(Fits.fit(bank, options + " -restarts 10")).point(0).cost()
                / Fits.model(given).point(0).cost();
    assertThat(given.toString())
        .contains("costs " + Math.round(100 * saving) + "% less", "-restarts 10");
    assertThat(Fits.fit(Fits.sample(), "-N 3").toString()).doesNotContain("-restarts");
  }
}
