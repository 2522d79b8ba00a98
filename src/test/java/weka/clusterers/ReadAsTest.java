package weka.clusterers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fairpareto.support.Fits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/** Columns of surveys and places, from the file to the saved model. */
class ReadAsTest {
  private static final List<String> SCALE =
      List.of("Strongly disagree", "Disagree", "Neutral", "Agree", "Strongly agree");

  private static final String ALL_KINDS =
      "view=ordered,uses=multi,time=duration,zip=label,extra=optional,since=date,lat=latitude,lon=longitude";

  @TempDir Path folder;

  private final Random random = new Random(1);

  /** Sixty rows, with a sex after the given cells. */
  private Path table(String header, IntFunction<String> cells) throws IOException {
    return Files.write(
        Files.createTempFile(folder, "table", ".csv"),
        Stream.concat(
                Stream.of(header + ",sex"),
                IntStream.range(0, 60)
                    .mapToObj(row -> cells.apply(row) + (row % 5 < 2 ? ",F" : ",M")))
            .toList());
  }

  private Path survey() throws IOException {
    return table(
        "view,uses,time,zip,extra,since,lat,lon",
        row ->
            String.join(
                ",",
                SCALE.get(random.nextInt(5)),
                List.of("Bus;Car", "Car", "Car;Bike", "Bike;Bus", "").get(random.nextInt(5)),
                "2:" + (10 + random.nextInt(50)) + ":07",
                List.of("02134", "90210", "10001").get(random.nextInt(3)),
                List.of("", "", "", "a", "b").get(random.nextInt(5)),
                (13 + random.nextInt(15)) + "/03/2024",
                "" + (50 + random.nextDouble()),
                "" + random.nextDouble()));
  }

  private Instances written(String option, Path table, String options) throws Exception {
    Path out = Files.createTempDirectory(folder, "out").resolve("out.csv");
    Fits.command(
        ArrayUtils.addAll(
            new Object[] {"-t", table, "-sensitive", "sex", option, out},
            (Object[]) Utils.splitOptions(options)));
    return Fits.read(out);
  }

  private double[] costs(Path table, String options) throws Exception {
    return Fits.column(written("-front-out", table, options), "cost");
  }

  private static String report(Path table, Object... options) throws Exception {
    return Fits.command(
        ArrayUtils.addAll(new Object[] {"-t", table, "-sensitive", "sex"}, options));
  }

  @Test
  void orderedAnswersAndDurationsGiveTheFrontOfTheirNumbers() throws Exception {
    Path words =
        table("view,time", row -> SCALE.get(row * row % 7 % 5) + ",2:" + (10 + row % 37) + ":07");
    Path numbers =
        table("view,time", row -> (1 + row * row % 7 % 5) + "," + (7807 + 60 * (row % 37)));
    assertThat(report(words))
        .containsOnlyOnce("These may be misread")
        .contains("view=ordered,time=duration");
    assertThat(costs(words, "-read-as auto")).containsExactly(costs(numbers, ""), within(1e-9));
    assertThat(report(words, "-read-as", "auto"))
        .containsPattern("view most")
        .containsPattern("time 2:\\d\\d:\\d\\d");
    assertThat(report(numbers)).doesNotContain("misread");
  }

  @Test
  void aBlankTickBoxIsNotTicked() throws Exception {
    Path boxes = table("Swim,Run", row -> row % 2 == 0 ? "Swim," : ",Run");
    assertThat(report(boxes, "-select", "cheapest"))
        .contains("Read as tick boxes", "Swim ticked 100%", "Swim not ticked 100%");
    assertThat(costs(boxes, "")[0]).isZero();
  }

  @Test
  void severalAnswersWeighAsOneColumn() throws Exception {
    Path answers = table("uses", row -> row % 2 == 0 ? "a;b" : "d;c");
    assertThat(costs(answers, "-N 1 -read-as uses=multi"))
        .containsExactly(costs(table("x", row -> "" + row % 2), "-N 1"), within(1e-9));
  }

  /** Two places for each, a known distance apart on the ground. */
  @ParameterizedTest
  @CsvSource({
    "0,179.95,0,-179.95,11.12",
    "89.95,10,89.95,-170,11.12",
    "60,5,60,5.2,11.12",
    "-33,151,-33.1,151,11.12"
  })
  void placesAreTrueToTheGround(
      String lat, String lon, String otherLat, String otherLon, double kilometres)
      throws Exception {
    Path places =
        table("lat,lon", row -> row % 2 == 0 ? lat + "," + lon : otherLat + "," + otherLon);
    double squares = costs(places, "-N 1 -scale none -read-as auto")[0];
    assertThat(2 * Math.sqrt(squares / 60)).isCloseTo(kilometres, within(0.01));
    assertThat(report(places, "-N", 1, "-read-as", "auto")).contains("5.6 km");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-move-centers",
        "-scale standard",
        "-A weka.core.ManhattanDistance -cost kmedian"
      })
  void centersThatWereWrittenGiveTheSameCostAgain(String more) throws Exception {
    Path survey = survey();
    Path centers = folder.resolve("centers.csv");
    String options =
        "-N 3 -select cheapest -feature-weights zip=2,lat=3 -read-as " + ALL_KINDS + " ";
    double cost = costs(survey, options + more + " -centers-out " + centers)[0];
    assertThat(
            costs(survey, options + more.replace("-move-centers", "") + " -centers " + centers)[0])
        .isCloseTo(cost, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-select cheapest", "-blind -select fairest"})
  void aSavedModelReadsNewRowsAlikeAndLeavesTheirCells(String more) throws Exception {
    Path survey = survey();
    Path model = folder.resolve("a.model");
    Path first = folder.resolve("first.csv");
    Path again = folder.resolve("again.csv");
    costs(
        survey,
        more + " -N 3 -read-as " + ALL_KINDS + " -d " + model + " -assignments-out " + first);
    Fits.command("-l", model, "-T", survey, "-assignments-out", again);
    assertThat(again).hasSameTextualContentAs(first);
    assertThat(
            Files.readAllLines(again).stream()
                .map(line -> StringUtils.substringBeforeLast(line, ",").replace("\"", "")))
        .isEqualTo(Files.readAllLines(survey));
  }

  @Test
  void aRuleFileScoresOrderedAnswersAndPlacesAsTheModelDoes() throws Exception {
    Path table =
        table(
            "view,lat,lon",
            row ->
                SCALE.get(random.nextInt(5))
                    + ","
                    + (50 + random.nextDouble())
                    + ","
                    + random.nextDouble());
    Path rules = folder.resolve("rule.csv");
    Instances rows =
        written("-assignments-out", table, "-N 3 -blind -read-as auto -rule-out " + rules);
    Instances rule = Fits.read(rules);
    for (Instance row : rows) {
      double lat = Math.toRadians(row.value(1));
      double lon = Math.toRadians(row.value(2));
      Map<String, Double> terms =
          Map.of(
              "constant",
              1.0,
              "view=" + row.stringValue(0),
              1.0,
              "sin(lat)",
              Math.sin(lat),
              "cos(lat)*cos(lon)",
              Math.cos(lat) * Math.cos(lon),
              "cos(lat)*sin(lon)",
              Math.cos(lat) * Math.sin(lon));
      double[] scores =
          rule.stream()
              .mapToDouble(
                  own ->
                      terms.keySet().stream()
                          .mapToDouble(term -> terms.get(term) * own.value(rule.attribute(term)))
                          .sum())
              .toArray();
      assertThat(rule.get(Utils.maxIndex(scores)).stringValue(0)).isEqualTo(row.stringValue(4));
    }
  }

  @Test
  void aWeightOfTwoIsTheColumnTwice() throws Exception {
    IntFunction<String> pair = row -> row * row % 11 + "," + "abc".charAt(row % 7 % 3);
    Path once = table("x,town,y", row -> pair.apply(row) + "," + row % 13);
    Path twice =
        table("x,town,x2,town2,y", row -> pair.apply(row) + "," + pair.apply(row) + "," + row % 13);
    assertThat(costs(once, "-feature-weights x=2,town=2 -restarts 20"))
        .containsExactly(costs(twice, "-restarts 20"), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-read-as view=colour|Give number, label",
        "-read-as view=Agree<Neutral|no step of its order",
        "-read-as lat=latitude|needs a latitude and a longitude",
        "-read-as uses=ordered|knows no order",
        "-read-as sex=multi|is for features",
        "-feature-weights lat=-1|-feature-weights"
      })
  void aKindThatCannotBeIsRefused(String options, String message) throws Exception {
    Path survey = survey();
    assertThatThrownBy(() -> Fits.fit(Fits.read(survey), options + " -sensitive sex"))
        .hasMessageContaining(message);
  }

  @Test
  void straysAreNamed() throws Exception {
    Path table =
        table("hired,x", row -> 44_000 + 7 * (row % 23) + "," + (row == 9 ? "NA" : row % 9));
    List<String> lines = new ArrayList<>(Files.readAllLines(table));
    lines.add(1, "-,-,-");
    lines.addAll(List.of("44000,1,M.", "44000,2,NA"));
    assertThat(report(Files.write(table, lines), "-details").replaceAll("\\s+", " "))
        .contains("only dashes", "'M.'", "spreadsheet's dates")
        .doesNotContainPattern("NA \\d+.\\d%");
  }
}
