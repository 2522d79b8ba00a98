package weka.clusterers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairpareto.model.Fit;
import fairpareto.model.FrontModel;
import fairpareto.support.Fits;
import fairpareto.support.SharedFiles;
import fairpareto.tools.SyntheticPupils;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.Instances;
import weka.core.Utils;

/** Classes that are alike, and pairs, as a teacher meets them. */
class ClassesTest {
  private static final String PAIRS =
      " -sensitive sex,SEN -id name -together friends -apart keep_from -effort 0.2 ";

  private static final String ALIKE = PAIRS + "-ignore class -N 5 -alike spreads ";

  private static final Path PUPILS = Path.of("sample/synthetic-pupils.csv");

  @TempDir Path folder;

  private static int[] labels(FairParetoClusterer fitted) {
    return fitted.getClustering(fitted.getSelectedPoint());
  }

  private static void assertPairsKept(int[] labels) {
    for (int row = 0; row < labels.length; row++) {
      assertThat(row % 8 != 1 || labels[row] == labels[row - 1]).isTrue();
      assertThat(
              row % 12 != 11 || (labels[row] != labels[row - 5] && labels[row] != labels[row - 10]))
          .isTrue();
    }
  }

  private static int widestDifference(Instances data, int[] labels, String column) {
    int[][] counts = new int[data.attribute(column).numValues()][5];
    IntStream.range(0, labels.length)
        .forEach(row -> counts[(int) data.get(row).value(data.attribute(column))][labels[row]]++);
    return Arrays.stream(counts)
        .mapToInt(own -> NumberUtils.max(own) - NumberUtils.min(own))
        .max()
        .orElseThrow();
  }

  @Test
  void theTableSaysWhenItLeavesLabelsOut() throws Exception {
    Instances data = Fits.read(PUPILS);
    String few = "-sensitive sex -N 2 -alike means -effort 0.1 -features school";
    assertThat(Fits.fit(data, few).toString()).doesNotContain("labels are shown");
    assertThat(Fits.fit(data, few + ",friends").toString()).contains("labels are shown");
  }

  @Test
  void classesAreEvenAndKeepThePairsAndAnotherSeedGivesOthers() throws Exception {
    Instances data = Fits.read(PUPILS);
    FairParetoClusterer fitted = Fits.fit(data, ALIKE);
    assertPairsKept(labels(fitted));
    assertThat(
            Stream.of("sex", "SEN", "school")
                .map(column -> widestDifference(data, labels(fitted), column)))
        .allMatch(difference -> difference <= 1);
    assertThat(fitted.getParetoSet()).hasSize(1);
    assertThat(Fits.report(fitted))
        .contains("5 classes of 24, alike and even", "All pairs are kept: 15 together and 20 apart")
        .doesNotContain("center", "gap", "new row", "Front");
    assertThat(labels(Fits.fit(data, ALIKE + "-num-slots 2"))).isEqualTo(labels(fitted));
    assertThat(labels(Fits.fit(data, ALIKE + "-S 3"))).isNotEqualTo(labels(fitted));
  }

  @Test
  void eachClassHasItsOwnLimit() throws Exception {
    FairParetoClusterer fitted = Fits.fit(Fits.read(PUPILS), ALIKE + "-max-size 30,30,30,20,12");
    assertThat(Fits.split(fitted).clusterSizes(labels(fitted))).endsWith(20, 12);
    assertThat(fitted.toString()).contains("as evenly as whole numbers allow");
  }

  @Test
  void lastYearsClassesChangeLittle() throws Exception {
    Instances data = Fits.read(PUPILS);
    FairParetoClusterer fitted =
        Fits.fit(
            data,
            PAIRS
                + "-from class -equal-size -separately -fairness additive -delta 0 -select"
                + " fairest");
    FrontModel model = Fits.model(fitted);
    IntStream.range(0, model.points().size())
        .forEach(point -> assertPairsKept(model.front().labels(point)));
    assertThat(
            Stream.of("sex", "SEN").map(column -> widestDifference(data, labels(fitted), column)))
        .allMatch(difference -> difference <= 1);
    assertThat(model.point(fitted.getSelectedPoint()).moved()).isLessThan(30);
    assertThat(Fits.report(fitted)).contains("best found");
  }

  @Test
  void ordinaryClustersPlaceNewRowsWithoutPairsAndSaySo() throws Exception {
    Path next = Files.writeString(folder.resolve("next.csv"), SyntheticPupils.csv(24, 2));
    assertThat(
            Fits.command(
                (Object[])
                    ArrayUtils.addAll(
                        Utils.splitOptions(PAIRS),
                        "-t",
                        PUPILS.toString(),
                        "-T",
                        next.toString(),
                        "-details")))
        .contains("Pairs bind only the training rows")
        .doesNotContain("-fair-batch");
  }

  /** Without features, only the names tell the two tables apart. */
  @ParameterizedTest
  @ValueSource(strings = {"-id name", "-ignore name"})
  void anotherTableWithTheSameGroupsIsNotTheTrainingSet(String role) throws Exception {
    String header = "name string; sex {F,M}";
    Instances data = Fits.arff(header, "a,F / b,F / c,M / d,M");
    FairParetoClusterer fitted = Fits.fit(data, "-alike means -sensitive sex " + role);
    assertThat(Fits.batchLabels(fitted, data)).isEqualTo(labels(fitted));
    assertThatThrownBy(() -> Fits.batchLabels(fitted, Fits.arff(header, "w,F / x,F / y,M / z,M")))
        .hasMessageContaining("cannot place other rows");
  }

  @Test
  void rowsWithOtherPairsAreNotTheTrainingSet() throws Exception {
    String header = "x numeric; sex {F,M}; with {a}";
    Instances data = Fits.arff(header, "1,F,a / 2,M,? / 8,F,? / 9,M,a");
    Fit fit = Fits.fit(data, "-sensitive sex -together with").fit().orElseThrow();
    assertThat(fit.isTrainingSet(data)).isTrue();
    assertThat(fit.isTrainingSet(Fits.arff(header, "1,F,? / 2,M,a / 8,F,a / 9,M,?"))).isFalse();
  }

  @Test
  void aSavedModelKnowsItsOwnRowsAndRefusesOthers() throws Exception {
    Instances data = Fits.read(PUPILS);
    FairParetoClusterer fitted = Fits.fit(data, ALIKE);
    FairParetoClusterer copy = (FairParetoClusterer) AbstractClusterer.makeCopy(fitted);
    assertThat(copy).hasToString(fitted.toString());
    for (int row = 0; row < data.size(); row++) {
      assertThat(copy.clusterInstance(data.get(row))).isEqualTo(labels(fitted)[row]);
    }
    Instances others =
        Fits.read(Files.writeString(folder.resolve("next.csv"), SyntheticPupils.csv(24, 2)));
    assertThatThrownBy(() -> Fits.batchLabels(copy, others))
        .hasMessageContaining("cannot place other rows")
        .hasMessageContaining("-from cluster");
  }

  /** Each case has rows of a name, those to be with, and those to keep from. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Ann,, / Bob,Anne,|Line 4 has 'Anne' in 'with', and no row has that in 'name'. The nearest"
            + " is 'Ann'",
        "Ann,Bob,Cy / Bob,Cy, / Cy,,|'Ann' and 'Cy' must be apart, but this chain keeps them"
            + " together: 'Ann' with 'Bob' with 'Cy'",
        "A,B;C;D;E;F, / B,, / C,, / D,, / E,, / F,,|6 rows must be together, and a cluster holds at"
            + " most 4: 'A', 'B'",
        "A,,B;C / B,,C / C,,|3 rows must all be apart, and there are 2 clusters: 'A', 'B', 'C'",
        "A,,B / B,,C / C,,D / D,,E / E,,A|not proven that there is none. In the way: '",
        "A,, / A,, / B,A,|2 rows have that",
        "A,,A|the row's own name"
      })
  void pairsThatCannotBeKeptAreRefusedWithThoseInTheWay(String rows, String message)
      throws IOException {
    List<String> people = new ArrayList<>(List.of(rows.split(" / ", -1)));
    people.addAll(List.of("Y,,", "Zed,,"));
    Path file =
        Files.write(
            folder.resolve("list.csv"),
            Stream.concat(
                    Stream.of("name,with,without,x,sex", ""),
                    IntStream.range(0, people.size())
                        .mapToObj(
                            row -> people.get(row) + "," + row + (row % 2 == 0 ? ",F" : ",M")))
                .toList());
    for (String job : List.of("-alike means", "-equal-size")) {
      assertThatThrownBy(
              () ->
                  Fits.fit(
                      Fits.read(file),
                      job + " -sensitive sex -id name -together with -apart without"))
          .hasMessageContaining(message);
    }
  }

  @Test
  void aGroupThatThePairsKeepUnevenIsNamedAndFailsStrict() throws Exception {
    Instances data =
        Fits.arff(
            "x numeric; sex {F,M}; with {a}",
            "1,F,a / 2,F,a / 3,F,a / 4,F,? / 5,M,? / 6,M,? / 7,M,? / 8,M,?");
    assertThat(Fits.fit(data, "-alike means -sensitive sex -together with").toString())
        .contains(
            "not quite even",
            "'sex F' is uneven, at 1 to 3 in a class: 3 of them must be together.");
    Path file = Fits.write(data, folder.resolve("four.arff"));
    assertThatThrownBy(
            () -> Fits.command("-t", file, "-alike", "means", "-together", "with", "-strict"))
        .hasMessageContaining("-strict");
  }

  @Test
  void spreadsAreMatchedOnlyIfAsked() throws Exception {
    Instances data =
        Fits.arff("x numeric; sex {F}", "-9,F / 9,F / -9,F / 9,F / -1,F / 1,F / -1,F / 1,F");
    assertThat(Fits.fit(data, "-alike spreads").toString())
        .containsPattern("x +0.00 \\(6.40\\) +0.00 \\(6.40\\)");
  }

  @ParameterizedTest
  @CsvSource({
    "schaper96.csv,3,0.024855",
    "schaper96.csv,6,0.10664",
    "abalone4177.csv.gz,4,0.0067628"
  })
  void publicCasesAreAsAlikeAsTheBestKnown(String file, int clusters, double known)
      throws Exception {
    assertThat(
            Fits.split(
                    Fits.fit(
                        Fits.read(SharedFiles.get("data/alike/" + file)),
                        "-alike means -scale none -sensitive group -N " + clusters))
                .cost())
        .isLessThan(1.01 * known);
  }
}
