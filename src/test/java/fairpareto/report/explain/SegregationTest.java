package fairpareto.report.explain;

import static org.assertj.core.api.Assertions.assertThat;

import fairpareto.data.notice.Notice;
import fairpareto.data.notice.Suggestion;
import fairpareto.data.prepare.ProtectedColumns;
import fairpareto.support.Fits;
import fairpareto.support.SharedFiles;
import fairpareto.tools.SyntheticPeople;
import java.util.List;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.clusterers.AbstractClusterer;
import weka.clusterers.FairParetoClusterer;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;

class SegregationTest {
  private static List<Notice> warnings(Instances data, String options) throws Exception {
    return Explainer.of(Fits.front(Fits.fit(data, options + " -solver relax -effort 0.05")))
        .notices()
        .stream()
        .filter(Notice::isWarning)
        .toList();
  }

  private static void addColumn(
      Instances data, String name, String labels, ToIntFunction<Instance> label) {
    data.insertAttributeAt(new Attribute(name, List.of(labels.split(","))), data.numAttributes());
    data.forEach(row -> row.setValue(data.numAttributes() - 1, label.applyAsInt(row)));
  }

  @Test
  void onAdultOneRaceInOneClusterComesFirstAndEachCureWorks() throws Exception {
    Instances adult = SharedFiles.read("data/adult.arff");
    Notice first = warnings(adult, "-sensitive sex -N 6").get(0);
    assertThat(first.text())
        .contains("all 3124 rows with 'Black'", "protected", "part of the distance");
    assertThat(first.suggestions())
        .map(Suggestion::toString)
        .containsExactly("-ignore race", "-sensitive sex,race -separately");
    assertThat(warnings(adult, "-sensitive sex -N 6 -ignore race"))
        .noneMatch(warning -> warning.text().contains("race"));
  }

  @Test
  void ordinaryFeaturesDoNotBuryAColumnWhoseLabelsAreReligions() throws Exception {
    Instances data = Fits.sample();
    for (int column = 0; column < 6; column++) {
      addColumn(
          data,
          "band" + column,
          "low,middle,high",
          row -> row.value(1) < 38_000 ? 0 : row.value(1) < 58_000 ? 1 : 2);
    }
    addColumn(
        data,
        "q7",
        "Catholic,Muslim,None",
        row -> row.value(1) < 22_000 ? 1 : (int) row.value(4) % 2 * 2);
    List<Notice> warnings = warnings(data, "-sensitive sex -N 3 -ignore q7");
    assertThat(warnings.get(0).text())
        .startsWith("'q7' is segregated")
        .contains("'Muslim'")
        .doesNotContain("part of the distance");
    assertThat(warnings).filteredOn(warning -> warning.text().startsWith("'band")).hasSize(3);
  }

  @Test
  void aLabelThatIsShutOutOfSeveralClustersIsNamed() throws Exception {
    Instances data = Fits.arff("x numeric; sex {F,M}; home {rents,owns}", "");
    IntStream.range(0, 800)
        .forEach(
            row ->
                data.add(
                    new DenseInstance(
                        1,
                        new double[] {
                          row / 200 * 50 + row % 7, row % 2, row < 400 && row % 5 == 0 ? 0 : 1
                        })));
    assertThat(warnings(data, "-sensitive sex -N 4 -ignore home -restarts 5"))
        .singleElement()
        .asString()
        .contains("2 clusters hold 0 of the 80 rows with 'rents'");
  }

  @Property(tries = 40, seed = "71", shrinking = ShrinkingMode.OFF)
  void columnsThatAreIndependentOfTheClustersGetNoWarning(@ForAll int seed) throws Exception {
    Random random = new Random(seed);
    Instances data = SyntheticPeople.instances(60 + random.nextInt(500), seed);
    addColumn(data, "race", "a,b,c,d", row -> random.nextInt(3) > 0 ? 0 : 1 + random.nextInt(3));
    assertThat(
            warnings(
                data, "-sensitive sex -ignore race -select cheapest -N " + (2 + random.nextInt(5))))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Gender|a,b|true",
        "applicantRace|a,b|true",
        "native-country|a,b|true",
        "has_disability|yes,no|true",
        "v1|M,F|true",
        "v2|White,Black,Asian|true",
        "status|male single,female married|true",
        "Essex|a,b|false",
        "trace|a,b|false",
        "colour|black,white|false",
        "size|S,M,L|false",
        "job|manager,foreman,clerk|false"
      })
  void protectedColumnsAreToldByNameOrLabels(String name, String labels, boolean expected)
      throws Exception {
    Instances data = new Instances(Fits.sample(), 0, 5);
    addColumn(data, name, labels, row -> 0);
    assertThat(ProtectedColumns.looksProtected(data, data.numAttributes() - 1)).isEqualTo(expected);
  }

  @Test
  void aCopyOfTheSensitiveColumnGetsOneWarningWhoseCureSurvivesSaving() throws Exception {
    Instances data = Fits.sample();
    data.insertAttributeAt(new Attribute("GenderCode"), 0);
    data.forEach(row -> row.setValue(0, 2 - row.value(6)));
    data.get(7).setValue(0, 3 - data.get(7).value(0));
    FairParetoClusterer saved =
        (FairParetoClusterer)
            AbstractClusterer.makeCopy(Fits.fit(data, "-sensitive sex -select cheapest"));
    Notice warning = Fits.model(saved).notes().get(0);
    assertThat(warning)
        .hasToString(
            "Warning: 'GenderCode' looks like a copy of 'sex', yet it is part of the distance."
                + " Leave it out with -ignore GenderCode");
    assertThat(saved.toString()).containsOnlyOnce("Warning");
    assertThat(warning.suggestions().get(0).applyTo(saved.settings()).write())
        .containsSequence("-ignore", "GenderCode")
        .containsSequence("-sensitive", "sex");
  }
}
