package fairpareto.data.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import fairpareto.support.Cases;
import fairpareto.support.Fits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weka.core.Instances;
import weka.core.converters.FairTableLoader;
import weka.filters.unsupervised.attribute.AddFairCluster;

/** What goes in comes out. */
class GivenCellsTest {
  private static final List<Function<Random, String>> COLUMNS =
      List.of(
          random -> "90000000000000000" + random.nextInt(10),
          random -> "0" + (1000 + random.nextInt(9000)),
          random -> "+49" + random.nextInt(100_000),
          random -> "+44 20 " + (1000 + random.nextInt(9000)),
          random -> random.nextInt(9) + "." + random.nextInt(10) + "0",
          random -> Double.toString(random.nextGaussian() * 1e-5),
          random ->
              Cases.pick(
                  random,
                  List.of(
                      "0",
                      "-0",
                      "0.0000001",
                      "0.000001",
                      "1.",
                      ".5",
                      "1e3",
                      "0.5",
                      "-7",
                      "123456789012345")),
          random -> (random.nextInt(200) - 100) + "%",
          random -> Cases.pick(random, List.of("$", "-$")) + (1 + random.nextInt(99)) + ",500.00",
          random -> Cases.pick(random, List.of("1", " 2", "3 ", "n/a", "-", "?", "", "NA")),
          random ->
              Cases.pick(
                  random,
                  List.of(
                      "a", " b", "?", "O'Hara", "say \"hi\"", "x;y", "\u00e9".repeat(255), "")));

  @TempDir Path folder;

  private static List<List<String>> cells(Path file) throws IOException {
    try (de.siegmar.fastcsv.reader.CsvReader<CsvRecord> records =
        de.siegmar.fastcsv.reader.CsvReader.builder().ofCsvRecord(file)) {
      return records.stream().map(CsvRecord::getFields).toList();
    }
  }

  @Property(tries = 30, seed = "31", shrinking = ShrinkingMode.OFF)
  void everyRouteWritesEachCellAsItWasGiven(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    List<Function<Random, String>> kinds =
        Stream.generate(() -> Cases.pick(random, COLUMNS)).limit(4).toList();
    List<List<String>> table =
        new ArrayList<>(List.of(List.of("x", "sex", "one", "two", "three", "four")));
    for (int row = 0; row < 12; row++) {
      table.add(
          Stream.concat(
                  Stream.of(row + ".50", row % 3 == 0 ? "F" : "M"),
                  kinds.stream().map(kind -> kind.apply(random)))
              .toList());
    }
    Path scratch = Files.createDirectories(Path.of("target", "given-cells"));
    Path input = scratch.resolve("in.csv");
    Path output = scratch.resolve("out.csv");
    Path model = scratch.resolve("m.model");
    try (CsvWriter writer =
        CsvWriter.builder()
            .fieldSeparator(Cases.pick(random, List.of(',', ';', '\t')))
            .build(input)) {
      table.forEach(writer::writeRecord);
    }
    String ignored = Cases.pick(random, List.of("one", "two,three"));
    List<Fits.Action> routes =
        List.of(
            () ->
                Fits.command(
                    "-t",
                    input,
                    "-sensitive",
                    "sex",
                    "-ignore",
                    ignored,
                    "-d",
                    model,
                    "-assignments-out",
                    output),
            () -> Fits.command("-l", model, "-select", "fairest", "-assignments-out", output),
            () -> Fits.command("-l", model, "-T", input, "-assignments-out", output),
            () ->
                Fits.output(new AddFairCluster(), "-i", input, "-sensitive", "sex", "-o", output));
    for (Fits.Action route : routes) {
      Files.deleteIfExists(output);
      Fits.errors(route);
      assertThat(cells(output).stream().map(row -> row.subList(0, 6)))
          .containsExactlyElementsOf(table);
    }
  }

  private Instances read(String name, String text) throws IOException {
    return Fits.read(Files.writeString(folder.resolve(name), text));
  }

  private String written(Instances data, String name) throws IOException {
    return Files.readString(Fits.write(data, folder.resolve(name)));
  }

  @Test
  void inArffOnlyCodesBecomeStrings() throws IOException {
    Instances data =
        read(
            "a.csv",
            "zip,phone,account,pay,fine\n"
                + "02580,+4912,900000000000000001,3.10,0.12345678901234568\n"
                + "?,+4913,900000000000000002,$4,2\n");
    assertThat(written(data, "a.arff"))
        .contains("zip string", "phone string", "account string", "pay numeric", "fine numeric")
        .endsWith(
            "02580,+4912,900000000000000001,3.1,0.12345678901234568\n"
                + "?,+4913,900000000000000002,4,2\n");
  }

  @Test
  void anArffFileKeepsItsNumbersAndItsSparseStrings() throws IOException {
    Instances data =
        read(
            "a.arff",
            "@relation r\n"
                + "@attribute sex string\n"
                + "@attribute zip numeric\n"
                + "@attribute x numeric\n"
                + "@data\n"
                + "% a comment\n"
                + "{0 'F, {',1 007,2 3.10}\n"
                + "{0 M,2 1} % more\n");
    assertThat(written(data, "a.csv")).isEqualTo("sex,zip,x\n\"F, {\",007,3.10\nM,0,1\n");
    assertThat(written(data, "b.arff")).endsWith("{0 'F, {',1 007,2 3.1}\n{0 M,1 0,2 1}\n");
  }

  @Test
  void rowsThatAFilterMovedNeverGetAnotherRowsCell() throws IOException {
    Instances data = read("a.csv", "account,zip\n900000000000000001,007\n900000000000000002,008\n");
    data.swap(0, 1);
    assertThatThrownBy(() -> written(data, "b.csv"))
        .hasMessageContaining("'account' has codes that are one number");
    data.deleteAttributeAt(0);
    assertThat(written(data, "b.csv")).isEqualTo("zip\n008\n007\n");
  }

  @Test
  void centersAreNumbersAndTheLoaderKeepsWhatItMakesMissing() throws Exception {
    String text = "zip,x,sex\n007,1,F\n007,-9,M\n009,s,F\n009,4,M\n";
    FairTableLoader loader = new FairTableLoader();
    loader.setOptions(new String[] {"-missing", "s,x=-9"});
    loader.setFile(Files.writeString(folder.resolve("a.txt"), text).toFile());
    assertThat(Fits.column(loader.getDataSet(), "x")).containsExactly(1, Double.NaN, Double.NaN, 4);
    assertThat(written(loader.getDataSet(), "b.csv")).isEqualTo(text);
    assertThat(
            written(Fits.fit(loader.getDataSet(), "-features zip").getClusterCenters(), "c.arff"))
        .contains("zip numeric");
    assertThat(loader.getFileExtensions()).contains(".tsv", ".txt");
  }
}
