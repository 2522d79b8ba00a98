package fairpareto.report.present;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairpareto.data.notice.Notice;
import fairpareto.model.FrontModel;
import fairpareto.support.Fits;
import fairpareto.support.SharedFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.function.Failable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The written query in real databases, row by row against the model. */
class RuleQueryTest {
  private static final String HEADER =
      "id,age,\"in\"\"come\",town,view,uses,zip,extra,lat,lon,car,sex";

  private static final List<String> NAMES =
      List.of(
          "id",
          "age",
          "\"in\"\"come\"",
          "town",
          "view",
          "uses",
          "zip",
          "extra",
          "lat",
          "lon",
          "car",
          "sex");

  /** Of the columns that are not text in a typed table. */
  private static final Map<Integer, String> TYPES =
      Map.of(
          0,
          "INTEGER",
          1,
          "REAL",
          2,
          "NUMERIC(9, 2)",
          6,
          "DOUBLE PRECISION",
          8,
          "DOUBLE PRECISION",
          9,
          "DOUBLE PRECISION",
          10,
          "BOOLEAN");

  @TempDir static Path folder;

  private static List<List<String>> people;

  private static List<String> expected;

  /** New rows also have other spellings, and labels that training never saw. */
  private static List<List<String>> draw(int rows, boolean untidy) {
    Random random = new Random(rows);
    BiFunction<String, String, String> pick =
        (usual, odd) -> {
          String[] all = (usual + (untidy ? "|" + odd : "")).split("\\|", -1);
          return all[random.nextInt(all.length)];
        };
    return IntStream.range(0, rows)
        .mapToObj(
            row ->
                List.of(
                    "" + row,
                    row % 9 == 0 ? "" : row % 31 == 0 ? "NA" : "" + (18 + random.nextInt(60)),
                    row % 13 == 0 ? "99999" : "" + random.nextInt(900_000) / 100.0,
                    pick.apply(
                        "Leeds|O'Neill -- x|\u00C9vry|a\\b|unsaid|",
                        "LEEDS| leeds |\u00E9vry|York|NA|Leeds\u00A0|O'Neill\t--     x"),
                    pick.apply("Disagree|Neutral|Agree|", "agree|Don't know"),
                    pick.apply("Bus;Car|Car|Car pool;Bus|", "car ; bus|Boat|B us"),
                    pick.apply("02134|90210|10001", "2134|55555||010001"),
                    pick.apply("|a|a|a|b", "c|A|n/a"),
                    row % 17 == 0 ? "" : "" + (50 + random.nextInt(100) / 100.0),
                    "" + random.nextInt(100) / 100.0,
                    pick.apply("yes|no", "YES|"),
                    random.nextInt(10) < (row % 9 == 0 ? 8 : 4) ? "F" : "M"))
        .toList();
  }

  private static Path csv(String name, List<List<String>> rows) throws IOException {
    return Files.write(
        folder.resolve(name),
        Stream.concat(Stream.of(HEADER), rows.stream().map(row -> String.join(",", row))).toList());
  }

  @BeforeAll
  static void train() throws Exception {
    people = draw(400, true);
    Fits.command(
        "-t",
        csv("train.csv", draw(150, false)),
        "-sensitive",
        "sex",
        "-ignore",
        "id",
        "-N",
        5,
        "-blind",
        "-effort",
        0.2,
        "-missing",
        "99999,town=unsaid",
        "-read-as",
        "view=ordered,uses=multi,zip=label,extra=optional,lat=latitude,lon=longitude",
        "-d",
        folder.resolve("a.model"),
        "-rule-out",
        folder.resolve("rule.sql"));
    Fits.command(
        "-l",
        folder.resolve("a.model"),
        "-T",
        csv("next.csv", people),
        "-assignments-out",
        folder.resolve("placed.csv"));
    expected =
        Files.readAllLines(folder.resolve("placed.csv")).stream()
            .skip(1)
            .map(line -> StringUtils.substringAfterLast(line, ","))
            .toList();
  }

  /** The clusters, by id. */
  private static List<String> query(String database, boolean typed, List<List<String>> rows)
      throws Exception {
    String path = System.getenv("PATH");
    SharedFiles.requireOrSkip(
        Stream.of(path.split(java.io.File.pathSeparator))
                .anyMatch(own -> Files.isExecutable(Path.of(own, database)))
            && (database.equals("sqlite3") || System.getenv("PG_CLUSTER_CONF_ROOT") != null),
        "needs sqlite3, and psql under pg_virtualenv");
    String columns =
        IntStream.range(0, NAMES.size())
            .mapToObj(
                column ->
                    NAMES.get(column) + " " + (typed ? TYPES.getOrDefault(column, "TEXT") : "TEXT"))
            .collect(Collectors.joining(", "));
    String values =
        rows.stream()
            .map(
                row ->
                    row.stream()
                        .map(
                            cell ->
                                typed && cell.matches("|NA")
                                    ? "NULL"
                                    : "'" + cell.replace("'", "''") + "'")
                        .collect(Collectors.joining(", ", "(", ")")))
            .collect(Collectors.joining(",\n"));
    Path script =
        Files.writeString(
            folder.resolve("script.sql"),
            "CREATE TEMP TABLE people ("
                + columns
                + ");\nINSERT INTO people VALUES "
                + values
                + ";\n"
                + Files.readString(folder.resolve("rule.sql")));
    ProcessBuilder command =
        new ProcessBuilder(
            database.equals("psql")
                ? List.of("psql", "-XAtq", "-v", "ON_ERROR_STOP=1")
                : List.of("sqlite3", "-bail"));
    command.environment().put("PGCLIENTENCODING", "UTF8");
    Process process = command.redirectInput(script.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output
        .lines()
        .sorted(
            Comparator.comparingDouble(
                line -> Double.parseDouble(StringUtils.substringBefore(line, "|"))))
        .map(line -> StringUtils.substringAfterLast(line, "|"))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"sqlite3,true", "sqlite3,false", "psql,true", "psql,false"})
  void everyRowGetsTheModelsCluster(String database, boolean typed) throws Exception {
    assertThat(Set.copyOf(expected)).hasSizeGreaterThan(3);
    assertThat(query(database, typed, people)).isEqualTo(expected);
  }

  /** One person, once with each of these ages. */
  private static List<String> withAges(String database, String... ages) throws Exception {
    List<List<String>> rows = new ArrayList<>();
    for (String age : ages) {
      List<String> row = new ArrayList<>(people.get(1));
      row.set(0, "" + rows.size());
      row.set(1, age);
      rows.add(row);
    }
    return query(database, false, rows);
  }

  @ParameterizedTest
  @CsvSource({"sqlite3", "psql"})
  void textAmongNumbersGivesNoCluster(String database) throws Exception {
    String[] texts =
        "forty|18-24|2024-03-26|1.2.3|E5|1e|1e+|--5|+-5|5-|+|..|1,234|4 0|89%|1e5.5|1e2e3|12E456"
            .split("\\|");
    assertThat(withAges(database, texts)).hasSameSizeAs(texts).containsOnly("");
  }

  @ParameterizedTest
  @CsvSource({"sqlite3", "psql"})
  void everySpellingOfANumberGivesItsCluster(String database) throws Exception {
    assertThat(withAges(database, "-4000", "-4e3", "-.4E+4", "-40000e-01", " -4000. "))
        .containsOnly(withAges(database, "-4000").get(0))
        .doesNotContain("")
        .doesNotContainAnyElementsOf(withAges(database, "+4000", "4e3"));
  }

  @Test
  void aDurationIsRefusedBeforeAnyFileIsWritten() throws Exception {
    Path times =
        Files.writeString(
            folder.resolve("times.csv"), "time,sex\n1:10,F\n2:20,M\n3:30,F\n4:40,M\n");
    Path front = folder.resolve("front.csv");
    Path rule = folder.resolve("times.sql");
    assertThatThrownBy(
            () ->
                Fits.command(
                    "-t",
                    times,
                    "-blind",
                    "-read-as",
                    "time=duration",
                    "-front-out",
                    front,
                    "-rule-out",
                    rule))
        .hasMessageContaining("'time' as a duration");
    assertThat(front).doesNotExist();
    assertThat(rule).doesNotExist();
  }

  @Test
  void aSavedModelWithADurationIsRefusedToo() throws Exception {
    FrontModel model =
        Fits.model(
            Fits.fit(
                Fits.arff(
                    "time {1:10,2:20,3:30,4:40}; sex {F,M}", "1:10,F / 2:20,M / 3:30,F / 4:40,M"),
                "-blind -effort 0.1 -read-as time=duration"));
    assertThatThrownBy(() -> RuleQuery.of(model, 0)).hasMessageContaining("'time' as a duration");
  }

  @Test
  void aRuleOfMoreTermsThanSqliteTakesGetsAWarning() throws Exception {
    IntFunction<Optional<Notice>> warning =
        Failable.<Integer, Optional<Notice>>asFunction(
                features ->
                    RuleQuery.sizeWarning(
                        Fits.model(
                                Fits.fit(
                                    Fits.arff(
                                        IntStream.range(0, features)
                                                .mapToObj(column -> "x" + column + " numeric; ")
                                                .collect(Collectors.joining())
                                            + "sex {F,M}",
                                        "0,".repeat(features)
                                            + "F / "
                                            + "1,".repeat(features)
                                            + "M"),
                                    ""))
                            .space()))
            ::apply;
    assertThat(warning.apply(949)).isEmpty();
    assertThat(warning.apply(950).orElseThrow().text()).contains("950 terms", "PostgreSQL");
  }
}
