package fairpareto.data.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import fairpareto.data.notice.Notice;
import fairpareto.data.prepare.Columns;
import fairpareto.data.settings.ColumnOptions;
import fairpareto.data.settings.Settings;
import fairpareto.data.text.Names;
import fairpareto.support.Cases;
import fairpareto.support.Fits;
import fairpareto.support.SharedFiles;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.clusterers.AbstractClusterer;
import weka.clusterers.Clusterer;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;
import weka.filters.unsupervised.attribute.AddFairCluster;

class OrdinaryColumnsTest {
  @TempDir Path folder;

  private Path table(String header, IntFunction<String> row) throws IOException {
    return Files.writeString(
        folder.resolve("a.csv"),
        header
            + ",x,sex\n"
            + IntStream.range(0, 60)
                .mapToObj(
                    index ->
                        row.apply(index)
                            + ","
                            + index * 7 % 31
                            + ","
                            + (index % 3 == 0 ? "F" : "M")
                            + "\n")
                .collect(Collectors.joining()));
  }

  private String run(Path file, String options) throws Exception {
    return Fits.command(
        ArrayUtils.addAll(
            new Object[] {"-t", file, "-front-out", folder.resolve("front.csv")},
            (Object[]) Utils.splitOptions(options)));
  }

  private String front(Path file, String options) throws Exception {
    run(file, options);
    return Files.readString(folder.resolve("front.csv"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"#%", "# %", "%#", "$#", "US$ #.00", "#\u20ac", "\"#,0 \u20ac\"", "\u00a3#"})
  void aSignIsNoPartOfTheNumber(String form) throws Exception {
    String expected = front(table("pay", row -> "" + row * 13 % 47), "");
    Path signed = table("pay", row -> form.replace("#", "" + row * 13 % 47));
    assertThat(front(signed, "")).isEqualTo(expected);
    assertThat(run(signed, "-bands pay=20 -features x"))
        .contains("'pay' was read without its", "under 20", "20 or more");
  }

  @Test
  void aFewAmountsStayTheLabelsOfASensitiveColumn() throws Exception {
    assertThat(front(table("rate", row -> row % 2 == 0 ? "2.5%" : "5%"), "-sensitive rate"))
        .contains("cluster0_2.5%");
  }

  @ParameterizedTest
  @ValueSource(strings = {"99999999", "-999", "-9", "9998"})
  void aSentinelGetsAWarningWhoseCureMakesItMissing(String code) throws Exception {
    String expected =
        front(table("\"pay, net\"", row -> row % 9 == 0 ? "?" : "" + row * row % 101), "");
    Path coded = table("\"pay, net\"", row -> row % 9 == 0 ? code : "" + row * row % 101);
    String cure = StringUtils.substringBetween(run(coded, ""), "If it is one, give ", "\n");
    assertThat(run(coded, cure)).doesNotContain("Warning");
    assertThat(front(coded, cure)).isEqualTo(expected);
    assertThat(front(Fits.write(Fits.read(coded), folder.resolve("a.arff")), cure))
        .isEqualTo(expected);
  }

  @Test
  void missingHoldsForNewRowsAndInASavedModel() throws Exception {
    Instances data = Fits.sample();
    Clusterer saved = AbstractClusterer.makeCopy(Fits.fit(data, "-N 3 -missing income=1e9"));
    for (Instance row : new Instances(data, 0, 50)) {
      row.setMissing(1);
      int expected = saved.clusterInstance(row);
      row.setValue(1, 1e9);
      assertThat(saved.clusterInstance(row)).isEqualTo(expected);
    }
    assertThat(Fits.report(Fits.fit(data, "-missing incom=0")))
        .contains("Warning: -missing has 'incom=0'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"s", "#kg"})
  void oneRefusalNamesEveryColumnAndItsCureWorks(String stray) throws Exception {
    List<String> names = IntStream.range(0, 30).mapToObj(column -> "mark " + column).toList();
    Path file =
        table(
            String.join(",", names) + ",size,old",
            row ->
                ((row % 4 == 3 ? stray.replace("#", "" + row) : row) + ",").repeat(30)
                    + (row % 2 == 0 ? "s" : "m")
                    + ",1");
    String message = catchThrowable(() -> run(file, "-sensitive sex -ignore old")).getMessage();
    assertThat(message).contains(names.stream().map(Names::quote).toList());
    String cure =
        message.substring(message.lastIndexOf(stray.equals("s") ? "-missing" : "-ignore"));
    assertThat(run(file, "-details -sensitive sex " + cure)).contains("Selected point", "size");
    assertThat(cure).doesNotContain(",s,").contains(stray.equals("s") ? "mark 29=s" : "old,");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"QX #|#", "C#|#", "10.0.0.#|192.168.100.#", "192.168.101.#|192.168.100.#", "#A|#"})
  void codesThatSometimesLookLikeNumbersAreText(String forms) throws Exception {
    assertThat(
            run(
                table(
                    "code",
                    row -> forms.split("\\|")[row % 5 == 0 ? 0 : 1].replace("#", "" + (100 + row))),
                ""))
        .contains("'code' was read as text", "Features: x\n");
  }

  @Property(tries = 200, seed = "32", shrinking = ShrinkingMode.OFF)
  void whatWekasCsvSaverWritesIsReadBack(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<String> labels =
        List.of(
            "plain",
            "Bachelor's, or more",
            "a, b, c",
            "50%+",
            "say \"hi\"",
            "C:\\temp",
            "two words",
            "tab\there");
    Instances data =
        new Instances(
            "r",
            new ArrayList<>(
                List.of(
                    new Attribute("x"),
                    new Attribute(Cases.pick(random, labels) + " name", labels))),
            0);
    int plainRows = Cases.pick(random, List.of(0, 400));
    for (int row = 0; row < plainRows + 6; row++) {
      data.add(
          new DenseInstance(
              1, new double[] {row, row < plainRows ? 0 : random.nextInt(labels.size())}));
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    weka.core.converters.CSVSaver saver = new weka.core.converters.CSVSaver();
    saver.setInstances(data);
    saver.setDestination(bytes);
    saver.writeBatch();
    Instances read =
        TableReader.read(
            new ByteArrayInputStream(bytes.toByteArray()), ColumnHints.none(), note -> {});
    assertThat(AttributeList.namesOf(read)).isEqualTo(AttributeList.namesOf(data));
    assertThat(read.stream().map(Object::toString))
        .containsExactlyElementsOf(data.stream().map(Object::toString).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"o.arff.gz", "o.csv.gz", "o.CSV.GZ"})
  void aGzippedNameGetsItsFormatGzipped(String name) throws Exception {
    Path output = folder.resolve(name);
    Fits.output(
        new AddFairCluster(),
        "-i",
        Files.move(table("y", row -> "" + row % 5), folder.resolve("P.DATA")),
        "-o",
        output);
    try (InputStream input = new GZIPInputStream(Files.newInputStream(output))) {
      assertThat(new String(input.readAllBytes(), StandardCharsets.UTF_8))
          .startsWith(name.contains("arff") ? "@relation" : "y,x,sex,cluster");
    }
    assertThat(Fits.read(Files.move(output, folder.resolve("people.gz")))).hasSize(60);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "weka-saved.csv|-sensitive edu|Bachelor's, or more",
        "percent.csv|-sensitive kind|without its % sign",
        "currency.csv|-sensitive sex|without its $ sign",
        "percent-bands.csv|-sensitive minority_share -bands minority_share=50|50 or more",
        "suppressed.csv|-sensitive area -missing s|Features: reading, maths, writing",
        "sentinel.csv|-sensitive sex|-missing income=99999999",
        "mixed-code.csv|-sensitive sex|'booking' was read as text",
        "weight-names.csv|-sensitive SEX|WTSUPP,HWTSUPP",
        "id-per-wave.csv|-sensitive sex|'caseid' looks like a row ID",
        "comma-name.csv|-sensitive \"Gender,Your faith, if any\"|F_yes"
      })
  void theSharedCasesGetTheirRightResults(String file, String options, String phrase)
      throws Exception {
    assertThat(run(SharedFiles.get("cases/" + file), options)).contains(phrase);
  }

  @ParameterizedTest
  @CsvSource({
    "adult.arff,sex",
    "adult-48842.arff.gz,sex",
    "bluebike.arff,gender",
    "credit-g.arff,personal_status",
    "bank.csv,marital",
    "bank-40k.csv.gz,marital",
    "diabetes.csv.gz,gender",
    "creditcard.csv.gz,SEX",
    "adult-head.csv,sex"
  })
  void publicTablesRaiseNoFalseAlarm(String file, String sensitive) {
    List<Notice> notices = new ArrayList<>();
    Columns columns =
        new Columns(
            Fits.read(SharedFiles.get("data/" + file)),
            Settings.defaults().with(ColumnOptions.SENSITIVE, sensitive),
            notices);
    assertThat(columns.groups().labels()).isNotEmpty();
    columns.inspect(columns.features(Optional.empty()));
    assertThat(notices.stream().filter(Notice::isWarning).map(Notice::text))
        .allMatch(
            text ->
                text.matches("'(ID|fnlwgt|final-weight)' looks like .*")
                    || (file.startsWith("bluebike")
                        && text.endsWith(
                            "'end-lon': a place, with each axis stretched on its own.")));
  }
}
