package fairpareto.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairpareto.data.settings.Selection;
import fairpareto.support.Fits;
import fairpareto.support.SharedFiles;
import fairpareto.tools.SyntheticDistrict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.clusterers.FairParetoClusterer;
import weka.core.Instances;

/** Sending people to sites, from the files to the rows. */
class SitesTest {
  private static final String HOMES =
      "pupil,x,y,meals,sibling_at\n"
          + "Ann,0,0,free,\n"
          + "Bob,1,0,free,\n"
          + "Cy,0,1,free,Ash\n"
          + "Dee,9,0,paid,\n"
          + "Ed,10,1,paid,\n"
          + "Fay,4,0,paid,\n"
          + "Gus,6,0,free,\n"
          + "Hal,3,3,paid,\n";
  private static final String SCHOOLS = "name,x,y,capacity,head\nAsh,0,0,4,A\nElm,10,0,5,B\n";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private String run(String homes, String schools, String options) throws Exception {
    return Fits.command(
        (Object[])
            ArrayUtils.addAll(
                new String[] {
                  "-t",
                  file("homes.csv", homes).toString(),
                  "-sites",
                  file("schools.csv", schools).toString(),
                  "-sensitive",
                  "meals",
                  "-id",
                  "pupil",
                  "-assignments-out",
                  folder.resolve("rows.csv").toString()
                },
                options.split(" ")));
  }

  @Test
  void theReportAndTheRowsSpeakOfSitesAndTrips() throws Exception {
    String report =
        run(HOMES, SCHOOLS, "-allow sibling_at -fairness additive -select pass -details");
    assertThat(report)
        .contains("Ash", "4 of 4", "mean distance", "test passes", "Left out of the sites")
        .doesNotContain("k-means", "move-centers", "cluster0");
    assertThat(Files.readAllLines(folder.resolve("rows.csv")))
        .contains("pupil,x,y,meals,sibling_at,cluster,row_cost", "Cy,0,1,free,Ash,Ash,1");
  }

  @Test
  void aLimitEndsTheFrontEarlyAndIsNamed() throws Exception {
    assertThat(
            run(
                HOMES,
                SCHOOLS.replace(",4,", ",6,"),
                "-max-row-cost 4.5 -fairness additive -select pass"))
        .contains("test fails", "nothing fairer under -max-row-cost 4.5");
    assertThat(Fits.column(Fits.read(folder.resolve("rows.csv")), "row_cost"))
        .hasSize(8)
        .satisfies(costs -> assertThat(NumberUtils.max(costs)).isLessThanOrEqualTo(4.5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "||-max-row-cost 4.1|No site is open to 'Hal'. The nearest is 'Ash', at 4.243",
        "||-max-row-cost 5|1 place is lacking: 5 people can only go to 'Ash', with room for 4. They"
            + " are 'Ann', 'Bob', 'Cy', 'Fay', 'Hal'",
        "free,Ash|free,Asch|-allow sibling_at|Line 4 has 'Asch' in 'sibling_at', and no cluster has"
            + " that name. The nearest is 'Ash'",
        "Elm,10|ash,10|-N 2|names 'ash' a second time",
        ",5,B|,3,B|-N 2|7 places for 8 people",
        "Dee,9|Dee,|-N 2|has no number for 'x'",
        "||-costs x,y|-costs names the column 'x', and no site has that name"
      })
  void badInputIsNamed(String old, String changed, String options, String message) {
    UnaryOperator<String> edit = text -> old == null ? text : text.replace(old, changed);
    assertThatThrownBy(() -> run(edit.apply(HOMES), edit.apply(SCHOOLS), options))
        .hasMessageContaining(message);
  }

  @Test
  void choicesCostTheirRankAndBlankCostsClose() throws Exception {
    Instances wishes =
        Fits.arff(
            "g {F,M}; first {A,B,C}; second {A,B,C}; A numeric; B numeric",
            "F,A,B,1,? / M,A,C,2,3 / F,B,?,?,5 / M,C,A,0,1");
    assertThat(
            Fits.fit(wishes, "-sensitive g -choices first,second -max-size 2 -select fairest")
                .toString())
        .contains("first choice", "none of them");
    FrontModel model = Fits.model(Fits.fit(wishes, "-sensitive g -costs A,B"));
    assertThat(model.point(0).cost()).isEqualTo(8);
    IntStream.range(0, model.points().size())
        .forEach(
            point ->
                assertThat(model.front().labels(point))
                    .startsWith(0)
                    .satisfies(labels -> assertThat(labels[2]).isOne()));
    wishes.get(1).setValue(3, -2);
    assertThatThrownBy(() -> Fits.fit(wishes, "-sensitive g -costs A,B"))
        .hasMessageContaining("which is no cost");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-select pass",
        "-select pass -fair-batch",
        "-cost kcenter -select fairest",
        "-fairness imbalance-max",
        "-weights w -select pass",
        "-apart rival -select fairest",
        "-from now -select pass",
        "-from now -change distance -select pass"
      })
  void noRowIsEverInAClosedCellNorAfterSaving(String options) throws Exception {
    SyntheticDistrict district = SyntheticDistrict.of(60, 3, 4);
    Random random = new Random(1);
    List<String> lines = district.homes().lines().toList();
    Instances data =
        Fits.read(
            file(
                "homes.csv",
                lines.get(0)
                    + ",w,rival,now\n"
                    + lines.stream()
                        .skip(1)
                        .map(
                            line ->
                                line
                                    + ","
                                    + (1 + random.nextInt(2))
                                    + ","
                                    + (line.contains(" 00") && line.charAt(12) > '7' ? "r" : "")
                                    + ","
                                    + List.of("Ash", "Beech", "Cedar").get(random.nextInt(3)))
                        .collect(Collectors.joining("\n"))));
    FairParetoClusterer clusterer =
        SerializationUtils.roundtrip(
            Fits.fit(
                data,
                "-sensitive meals -allow sibling_at -max-row-cost 4.2 " + options,
                "-sites",
                file("schools.csv", district.schools().replace(",22\n", ",45\n")).toString()));
    FrontModel model = Fits.model(clusterer);
    IntFunction<double[]> costs = model.training().costing().byRow(model.plainCenters());
    assertThat(
            IntStream.range(0, 60)
                .filter(row -> Double.isInfinite(NumberUtils.max(costs.apply(row)))))
        .hasSizeGreaterThan(10);
    List<int[]> all =
        new ArrayList<>(
            IntStream.range(0, model.points().size()).mapToObj(model.front()::labels).toList());
    all.add(Fits.batchLabels(clusterer, new Instances(data, 0, 45)));
    assertThat(all)
        .allSatisfy(
            labels ->
                assertThat(
                        IntStream.range(0, labels.length)
                            .mapToDouble(row -> costs.apply(row)[labels[row]]))
                    .allMatch(cost -> cost <= 4.2));
  }

  @Test
  void namesGiveKAndCanChangeAfterTraining() throws Exception {
    Path centers = folder.resolve("centers.csv");
    Path model = folder.resolve("named.model");
    Path data = Fits.write(Fits.sample(), folder.resolve("people.arff"));
    assertThat(
            Fits.command(
                "-t",
                data,
                "-sensitive",
                "sex",
                "-names",
                "Low,Mid,High",
                "-centers-out",
                centers,
                "-d",
                model))
        .contains("Mid");
    assertThat(Fits.command("-t", data, "-sensitive", "sex", "-centers", centers)).contains("High");
    assertThat(Fits.command("-l", model, "-names", "X1,X2,X3"))
        .contains("X3")
        .doesNotContain("High");
    assertThatThrownBy(() -> Fits.command("-l", model, "-names", "X1,X2"))
        .hasMessageContaining("the model has 3 clusters");
  }

  @Test
  void realWishesReachTheKnownCosts() throws Exception {
    FrontModel model =
        Fits.model(
            Fits.fit(
                Fits.read(SharedFiles.get("data/sites/wpi-2017.csv")),
                "-sensitive gender -id student -costs 3-last -fairness additive",
                "-sites",
                SharedFiles.get("data/sites/wpi-2017.sites.csv").toString()));
    assertThat(model.point(model.select(Selection.parse("fairness:0.999"))).cost()).isEqualTo(46);
  }

  @Test
  void ofSeveralLimitsTheOneThatPutsFairnessOutOfReachIsNamed() throws Exception {
    String homes =
        "pupil,x,y,meals,sibling_at\n"
            + IntStream.range(0, 24)
                .mapToObj(
                    row ->
                        "P"
                            + row
                            + (row < 12 ? ",1,0,free," : ",9,0,paid,")
                            + (row == 0 ? "Ash" : "")
                            + "\n")
                .collect(Collectors.joining());
    String schools = "name,x,y,capacity\nAsh,0,0,14\nElm,10,0,14\n";
    assertThat(run(homes, schools, "-allow sibling_at -max-row-cost 5"))
        .contains("What puts fairness out of reach is -max-row-cost 5: without that");
    assertThat(
            run(
                homes.replaceAll("free,\n", "free,Ash\n"),
                schools,
                "-allow sibling_at -max-row-cost 9.5"))
        .contains("out of reach is -allow: without that");
    assertThat(
            run(
                homes.replaceAll("free,\n", "free,Ash\n"),
                schools,
                "-allow sibling_at -max-row-cost 5"))
        .contains("No single limit");
  }
}
