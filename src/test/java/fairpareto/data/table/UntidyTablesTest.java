package fairpareto.data.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import fairpareto.FairParetoException;
import fairpareto.support.Cases;
import fairpareto.support.Fits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.Instances;
import weka.core.Utils;

/** Each kind of untidy file, made from one tidy table, must give that table's front. */
class UntidyTablesTest {
  private static final String HEADER = "years,pay,sex\n";

  @TempDir Path folder;

  private static String rows(Function<Integer, String> prefix) {
    Random random = new Random(5);
    return IntStream.range(0, 48)
        .mapToObj(
            row ->
                prefix.apply(row)
                    + (20 + random.nextInt(40))
                    + ","
                    + (10 + 9 * (row % 3 / 2) + random.nextInt(20))
                    + "."
                    + row % 10
                    + ","
                    + (row % 3 == 2 ? "M" : "F")
                    + "\n")
        .collect(Collectors.joining());
  }

  private static final String ROWS = rows(row -> "");

  private String run(String name, String text, String options) throws Exception {
    Path file = Files.writeString(folder.resolve(name), text);
    return Fits.command(
        ArrayUtils.addAll(
            new Object[] {"-t", file, "-front-out", folder.resolve("front.csv")},
            (Object[]) Utils.splitOptions(options)));
  }

  private double[] front() {
    Instances front = Fits.read(folder.resolve("front.csv"));
    return ArrayUtils.addAll(Fits.column(front, "cost"), Fits.column(front, "fairness"));
  }

  static Stream<Arguments> same() {
    return Stream.of(
        Arguments.of("a.dat", (HEADER + ROWS).replace(",", "   ").replace("\n", " \n  "), "", ""),
        Arguments.of("a.txt", (HEADER + ROWS).replace(',', ' ').replace('.', ','), "", ""),
        Arguments.of(
            "a.txt",
            ("\"years\",\"pay\",\"sex\"\n" + rows(row -> "\"row " + row + "\",")).replace(',', ' '),
            "",
            "row names"),
        Arguments.of("a.csv", HEADER + rows(row -> row + ","), "", "row names"),
        Arguments.of("a.csv", ROWS, "-no-header -sensitive att3", "Features: att1, att2"),
        Arguments.of(
            "a.csv", HEADER + "Open-Ended Response,,Response\n" + ROWS, "", "Line 2 was skipped"),
        Arguments.of("a.csv", HEADER + ",,Response\n" + ROWS, "", "Line 2 was skipped"),
        Arguments.of(
            "a.csv",
            HEADER + "How old?,What pay?,Your sex?\n{id1},{id2},{id3}\n" + ROWS,
            "",
            "Line 3 was skipped"),
        Arguments.of("a.csv", HEADER + "(y),EUR/h,\n" + ROWS, "", "'EUR/h'"),
        Arguments.of(
            "a.csv",
            "Q1,Q2,Q3\n" + HEADER + ROWS,
            "-sensitive Q3 -features years,q2",
            "Features: years, pay"),
        Arguments.of(
            "a.csv",
            HEADER + ROWS.replaceFirst("((.*\n){20})", "$1\uFEFF" + HEADER),
            "",
            "repeated, first on line 22"),
        Arguments.of(
            "a.csv",
            "id," + HEADER + rows(row -> "x" + row + ","),
            "-sensitive sex -features 2-3",
            "Features: years, pay"));
  }

  @ParameterizedTest
  @MethodSource
  void same(String name, String text, String options, String phrase) throws Exception {
    run("tidy.csv", HEADER + ROWS, "");
    double[] expected = front();
    assertThat(run(name, text, options)).contains(phrase).doesNotContain("Warning");
    assertThat(front()).hasSizeGreaterThan(6).isEqualTo(expected);
  }

  static Stream<Arguments> refused() {
    return Stream.of(
        Arguments.of("a.csv", ROWS, "-no-header"),
        Arguments.of("a.csv", "y,n,F\ny,y,M\nn,n,F\ny,n,F\nn,y,M\n", "-no-header"),
        Arguments.of("a.csv", HEADER + "2o,10,F\n" + ROWS, "line 2 has '2o'"),
        Arguments.of(
            "a.csv",
            "kids," + HEADER + rows(row -> row == 9 ? "l," : row % 4 + ","),
            "line 11 has 'l'"),
        Arguments.of("a.csv", HEADER + ROWS + "pay,years,sex\n" + ROWS, "in another order"),
        Arguments.of(
            "a.arff",
            "@relation r\n@attribute x numeric\n@attribute g {a}\n@data\n1,b\n",
            "line 5 has 'b', a label"),
        Arguments.of("a.csv.gz", HEADER + ROWS, "not gzipped"));
  }

  @ParameterizedTest
  @MethodSource
  void refused(String name, String text, String phrase) {
    assertThatThrownBy(() -> run(name, text, ""))
        .isInstanceOf(FairParetoException.class)
        .hasMessageContaining(phrase);
  }

  @ParameterizedTest
  @ValueSource(strings = {"3+", "3 or more", ">2", "more"})
  void aTopCodedCountIsLabels(String top) throws Exception {
    assertThat(
            run(
                "a.csv",
                "kids," + HEADER + rows(row -> (row % 4 == 3 ? top : row % 4) + ","),
                "-sensitive sex"))
        .contains("'kids' was read as labels", "Features: kids, years, pay");
  }

  @Test
  void labelsThatDifferOnlyInSpellingAreOneAndUnseenOnesAreCounted() throws Exception {
    List<String> towns = List.of("Malm\u00f6", "Le Mans");
    run("a.csv", "town," + HEADER + rows(row -> towns.get(row % 2) + ","), "");
    double[] expected = front();
    List<String> respelt = List.of("Malm\u00f6", "Le Mans", "MALMO\u0308", "le  mans");
    Path test =
        Files.writeString(
            folder.resolve("b.csv"),
            "town," + HEADER + "Oslo,30,12,F\nOslo,30,12,X\nLE MANS,30,12,f\n");
    assertThat(
            run("a.csv", "town," + HEADER + rows(row -> respelt.get(row % 4) + ","), "-T " + test))
        .contains(
            "Note: Labels of 'town' that differ",
            "Warning: In 2 rows to be placed, 'town' has a label that training never saw, such as"
                + " 'Oslo'",
            "Warning: In 1 row to be placed, 'sex'");
    assertThat(front()).isEqualTo(expected);
  }

  @Test
  void aTableMayBeWiderThanASpreadsheet() {
    String header =
        IntStream.range(0, 17_000)
            .mapToObj(column -> "c" + column)
            .collect(Collectors.joining(","));
    String row = "\n" + "1,".repeat(16_999) + "2";
    assertThat(
            TableReader.read(
                    new ByteArrayInputStream((header + row + row).getBytes(StandardCharsets.UTF_8)),
                    ColumnHints.none(),
                    note -> {})
                .numAttributes())
        .isEqualTo(17_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"real", "{F,M", "string", "{F,M}", "date"})
  @Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void anArffFileCutOffInItsHeaderIsRefused(String type) {
    byte[] cut = ("@relation r\n@attribute x " + type).getBytes(StandardCharsets.UTF_8);
    assertThatThrownBy(
            () -> TableReader.read(new ByteArrayInputStream(cut), ColumnHints.none(), note -> {}))
        .isInstanceOf(FairParetoException.class)
        .hasMessageContaining(" ends ");
  }

  @Test
  void aMutatedFileGivesATableOrOneClearMessage() {
    long read = new Random(26).longs(2500).filter(UntidyTablesTest::isReadAfterMutation).count();
    assertThat(read).as("files that were read, of 2500").isBetween(500L, 2000L);
  }

  /** Checks the message if it is refused. */
  private static boolean isReadAfterMutation(long seed) {
    Random random = new Random(seed);
    List<String> originals =
        same()
            .map(arguments -> (String) arguments.get()[1])
            .collect(Collectors.toCollection(ArrayList::new));
    originals.add(
        "@relation r\n@attribute x numeric\n@attribute y real\n@attribute g {F,M}\n@data\n" + ROWS);
    String original = Cases.pick(random, originals);
    StringBuilder text =
        new StringBuilder(
            original.substring(0, Math.min(original.length(), 100 + random.nextInt(400))));
    // Nearly every file that ends inside a row is refused, so most are cut after one.
    text.setLength(random.nextInt(10) == 0 ? text.length() : text.lastIndexOf("\n") + 1);
    for (int change = 1 + random.nextInt(1 + random.nextInt(4)); change > 0; change--) {
      int at = random.nextInt(text.length() + 1);
      text.replace(
          at,
          Math.min(text.length(), at + random.nextInt(4)),
          Cases.pick(
              random,
              List.of("", ",", " ", "\n", "\"", "'", ";", "\t", "?", "3+", "{", "%", "\r")));
    }
    Throwable thrown =
        catchThrowable(
            () ->
                TableReader.read(
                    new ByteArrayInputStream(text.toString().getBytes(StandardCharsets.UTF_8)),
                    (random.nextBoolean()
                            ? ColumnHints.none()
                            : ColumnHints.forTraining("", "first-last", ""))
                        .withHeader(random.nextInt(5) > 0),
                    note -> {}));
    if (thrown != null) {
      assertThat(thrown).isInstanceOf(FairParetoException.class);
      assertThat(thrown.getMessage())
          .as(text.toString())
          .doesNotContain("Exception", "Token[", "null", "\n");
      assertThat(
              thrown.getCause() instanceof FairParetoException
                  || text.toString().startsWith("@relation"))
          .as(text.toString())
          .isTrue();
    }
    return thrown == null;
  }

  @Test
  void anAddressOfTwoLinesAndApostrophesAreCells(@TempDir Path own) throws IOException {
    String text = "x,sex,note\n1,F,'A'\n2,M,\"12 High St\nLeeds, West Yorkshire, UK\"\n3,F,ok\n";
    Instances data = Fits.read(Files.writeString(own.resolve("in.csv"), text));
    assertThat(Fits.write(data, own.resolve("out.csv")))
        .content()
        .isEqualToNormalizingNewlines(text.replace("'A'", "\"'A'\""));
  }

  @Test
  void dashesUnderSomeOfTheHeaderAreNoRow(@TempDir Path own) throws IOException {
    assertThat(
            Fits.read(
                Files.writeString(own.resolve("in.csv"), "sex,x,y\n,-,-\nF,1,2\nM,3,4\nF,5,6\n")))
        .hasSize(3);
  }
}
