package fairpareto.data.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairpareto.FairParetoException;
import fairpareto.support.Fits;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import weka.clusterers.FairParetoClusterer;
import weka.core.Instances;

class AwkwardDataTest {
  private static final String PLAIN = "x numeric; sex {F,M}";
  private static final String ROWS = "0,F / 1,F / 2,M / 8,F / 9,M / 10,M";

  static Stream<Arguments> refusals() {
    return Stream.of(
        Arguments.of(PLAIN, "", "", "has no rows"),
        Arguments.of("'x;sex' {'1;F','2;M'}", "'1;F' / '2;M'", "", "separator"),
        Arguments.of(PLAIN, "1,? / 2,?", "", "No row has a value"),
        Arguments.of(PLAIN, "1,F / Infinity,M", "", "Row 2 has an infinite value for 'x'"),
        Arguments.of(PLAIN, "1e200,F / 2,M", "", "too large"),
        Arguments.of(PLAIN, "1,F / 2,M,{-3}", "", "has the weight -3"),
        Arguments.of(PLAIN, ROWS, "-sensitive gender", "Choose from 'x', 'sex'"),
        Arguments.of(PLAIN, ROWS, "-sensitive 3", "numbered 1 to 2"),
        Arguments.of(PLAIN, ROWS, "-ignore x", "No numeric or nominal attribute is left"),
        Arguments.of(
            "x numeric; 'sex ' {F,M}; Sex {F,M}", "1,F,F", "-sensitive SEX", "could mean any of"),
        Arguments.of("x numeric; y numeric", "1,0.5 / 2,0.7", "-sensitive y", "-bands y="),
        Arguments.of("x numeric; y numeric", "1,0 / 2,1", "", "name it with -sensitive"),
        Arguments.of(PLAIN, ROWS, "-bounds F=0.7:0.8", "lower bounds add up to 1.175"),
        Arguments.of(PLAIN, ROWS, "-bounds X=0.4:0.8", "which is no group"),
        Arguments.of(PLAIN, ROWS, "-min-size 4", "Lower -min-size to 3"),
        Arguments.of(
            "x numeric; g {a,b,c}", "1,a / 2,b / 3,c", "-fairness imbalance-sum", "two groups"),
        Arguments.of(
            PLAIN, ROWS, "-solver fcbc -fairness balance", "handles egalitarian and utilitarian"),
        Arguments.of(PLAIN, ROWS, "-solver flow", "not egalitarian"),
        Arguments.of(PLAIN, ROWS, "-solver relax -cost kcenter", "not kcenter"),
        Arguments.of(PLAIN, ROWS, "-A weka.core.ChebyshevDistance", "give -centers"),
        Arguments.of(PLAIN, ROWS, "-A \"weka.core.EuclideanDistance -R 5\"", "-R counts features"));
  }

  @ParameterizedTest
  @MethodSource
  void refusals(String attributes, String rows, String options, String message) {
    assertThatThrownBy(() -> Fits.fit(Fits.arff(attributes, rows), options))
        .isInstanceOf(FairParetoException.class)
        .hasMessageContaining(message);
  }

  static Stream<Arguments> results() {
    return Stream.of(
        Arguments.of(PLAIN, "0,F / 1,F / 9,F", "", "no trade-off"),
        Arguments.of(PLAIN, "4,F", "", "k is 1, not 2"),
        Arguments.of(PLAIN, ROWS + " / 5,?", "", "The group is missing for 1 row"),
        Arguments.of(
            PLAIN,
            "0,F / 1,M / 5,M / 9,M",
            "-N 3",
            "fewer rows than there are clusters, so cannot be in all of them: 'F'"),
        Arguments.of(PLAIN, "0,F / 0,F / 1,M / 1,M", "-N 3", "only 2 distinct rows"),
        Arguments.of(PLAIN, "7,F / 7,M / 7,M", "", "only 1 distinct row"),
        Arguments.of(
            "e numeric; " + PLAIN, "?,0,F / ?,1,M / ?,5,M", "", "as no row has a value: 'e'"),
        Arguments.of(
            "n string; d date yyyy; " + PLAIN,
            "a,2001,0,F / b,2002,1,M / c,2003,5,M",
            "",
            "as text, dates or relations: 'n', 'd'"),
        Arguments.of(
            "x numeric; sex {Male,' male',Female,Other}",
            "0,Male / 1,' male' / 5,Female / 6,Female",
            "",
            "Groups: Male 50.0% (allowed 47.5%-52.5%), Female 50.0% (allowed 47.5%-52.5%)"
                + " Fairness"),
        Arguments.of(
            "x numeric; sex {Male,' male',Female}",
            "0,Male / 1,' male' / 5,Female",
            "",
            "are one group: 'Male'"),
        Arguments.of(
            "x numeric; sex numeric",
            "0,1 / 1,1 / 5,2 / 6,2",
            "-sensitive \" SEX\"",
            "Groups: sex=1 50.0%"),
        Arguments.of(
            "x numeric; sex string", "0,F / 1,f / 5,M / 6,M", "-sensitive sex", "Groups: F 50.0%"),
        Arguments.of(PLAIN, ROWS, "-bounds F=0.6:0.7,M=0.3:0.4", "No clustering can meet -bounds"),
        Arguments.of(
            PLAIN,
            "1e100,F / -1e100,M / 3,M",
            "-A \"weka.core.EuclideanDistance -D\"",
            "Front: exact"));
  }

  @ParameterizedTest
  @MethodSource
  void results(String attributes, String rows, String options, String phrase) throws Exception {
    assertThat(Fits.report(Fits.fit(Fits.arff(attributes, rows), options))).contains(phrase);
  }

  @Test
  void aClassOrAConstantColumnChangesNothing() throws Exception {
    Instances data = Fits.sampleWithIdAndTeam();
    data.setClassIndex(6);
    data.forEach(row -> row.setValue(0, 5));

    FairParetoClusterer clusterer = Fits.fit(data, "");

    assertThat(Fits.report(clusterer)).contains("as the class: 'team'");
    assertThat(Fits.column(clusterer.getParetoSet(), "cost"))
        .isEqualTo(Fits.column(Fits.fit(Fits.sample(), "").getParetoSet(), "cost"));
  }

  @Test
  void anIdIsWarnedOfAsAFeatureAndRefusedAsTheGroup() throws Exception {
    Instances named =
        Fits.arff(
            "x numeric; name string",
            IntStream.range(0, 150)
                .mapToObj(row -> row + ",n" + row)
                .collect(Collectors.joining(" / ")));

    assertThat(Fits.report(Fits.fit(Fits.sampleWithIdAndTeam(), "")))
        .contains("Warning: 'id' looks like a row ID")
        .doesNotContain("'income' looks");
    assertThatThrownBy(() -> Fits.fit(named, "-sensitive name"))
        .hasMessageContaining("150 groups")
        .hasMessageContaining("ID");
  }

  @Test
  void tooManyClustersAreRefused() {
    assertThatThrownBy(() -> Fits.fit(Fits.sample(), "-N 201"))
        .hasMessageContaining("limit of 200");
    assertThatThrownBy(() -> Fits.fit(Fits.sample(), "-N 201 -cost kcenter"))
        .hasMessageContaining("limit of 200");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "y;1;2|has no column 'x'",
        "x,z;1,2;3,4|columns that the data lacks: 'z'",
        "x;1;?|missing or unknown value in row 2",
        "x|no rows"
      })
  void centersWithTheWrongColumnsAreRefused(String lines, String message, @TempDir Path folder)
      throws Exception {
    Path centers = Files.writeString(folder.resolve("centers.csv"), lines.replace(';', '\n'));

    assertThatThrownBy(() -> Fits.fit(Fits.arff(PLAIN, ROWS), "", "-centers", centers.toString()))
        .hasMessageContaining(message);
  }
}
