package fairpareto.support;

import static org.assertj.core.api.Assertions.assertThat;

import fairpareto.data.table.ColumnHints;
import fairpareto.data.table.FileNames;
import fairpareto.data.table.TableReader;
import fairpareto.data.table.TableWriter;
import fairpareto.model.FrontFit;
import fairpareto.model.FrontModel;
import fairpareto.model.SplitModel;
import fairpareto.report.present.Tables;
import fairpareto.tools.SyntheticPeople;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weka.clusterers.FairParetoClusterer;
import weka.core.Attribute;
import weka.core.CommandlineRunnable;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/** Short ways to make data and fit a clusterer. */
public final class Fits {
  private Fits() {}

  public static Instances sample() throws IOException {
    return SyntheticPeople.instances(SyntheticPeople.SAMPLE_ROWS, SyntheticPeople.SAMPLE_SEED);
  }

  /** The sample, with an ID in front and a second nominal attribute before sex. */
  public static Instances sampleWithIdAndTeam() throws IOException {
    Instances data = sample();
    data.insertAttributeAt(new Attribute("id"), 0);
    data.insertAttributeAt(new Attribute("team", List.of("north", "south", "west")), 6);
    for (int row = 0; row < data.size(); row++) {
      data.get(row).setValue(0, row + 1);
      data.get(row).setValue(6, row * row % 7 % 3);
    }
    return data;
  }

  /** Attributes such as "x numeric", separated by semicolons, and rows separated by slashes. */
  public static Instances arff(String attributes, String rows) throws IOException {
    return new Instances(
        new StringReader(
            "@relation test\n@attribute "
                + attributes.replace("; ", "\n@attribute ")
                + "\n@data\n"
                + rows.replace(" / ", "\n")));
  }

  public static FairParetoClusterer fit(Instances data, String options, String... more)
      throws Exception {
    FairParetoClusterer clusterer = new FairParetoClusterer();
    clusterer.setOptions(
        Stream.concat(Arrays.stream(Utils.splitOptions(options)), Arrays.stream(more))
            .toArray(String[]::new));
    clusterer.buildClusterer(data);
    return clusterer;
  }

  public static FrontFit front(FairParetoClusterer clusterer) {
    return clusterer.fit().orElseThrow().asFront().orElseThrow();
  }

  public static SplitModel split(FairParetoClusterer clusterer) {
    return (SplitModel) clusterer.fit().orElseThrow().model();
  }

  public static FrontModel model(FairParetoClusterer clusterer) {
    return front(clusterer).model();
  }

  public static Instances read(Path file) {
    return TableReader.read("-t", file.toString(), ColumnHints.none(), note -> {});
  }

  public static Path write(Instances data, Path file) {
    TableWriter.write(data, file, FileNames.format(file.toString()));
    return file;
  }

  public static double[] column(Instances data, String name) {
    return data.attributeToDoubleArray(data.attribute(name).index());
  }

  public static double[][] values(Instances data) {
    return data.stream().map(Instance::toDoubleArray).toArray(double[][]::new);
  }

  public static int[] batchLabels(FairParetoClusterer clusterer, Instances rows)
      throws InterruptedException {
    return Arrays.stream(clusterer.distributionsForInstances(rows))
        .mapToInt(Utils::maxIndex)
        .toArray();
  }

  /** The long report on one line, so that a phrase can be found wherever it was wrapped. */
  public static String report(FairParetoClusterer clusterer) {
    return details(clusterer).replaceAll("\\s+", " ");
  }

  public static String details(FairParetoClusterer clusterer) {
    boolean given = clusterer.getDetails();
    clusterer.setDetails(true);
    String report = clusterer.toString();
    clusterer.setDetails(given);
    return report;
  }

  /** Checks the labelled rows against the counts in a row of the Pareto set. */
  public static void assertPattern(
      Instances rows, String clusterColumn, String sensitive, Instance point) {
    Map<String, Long> counts =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    row ->
                        row.stringValue(rows.attribute(clusterColumn))
                            + "_"
                            + row.stringValue(rows.attribute(sensitive)),
                    Collectors.counting()));
    counts.forEach(
        (cell, count) ->
            assertThat(point.value(point.dataset().attribute(cell)))
                .as(cell)
                .isEqualTo(count.doubleValue()));
    assertThat(
            IntStream.range(0, point.numAttributes())
                .filter(column -> point.attribute(column).name().matches("cluster\\d+_.*"))
                .mapToDouble(point::value)
                .sum())
        .isEqualTo(rows.size());
  }

  /** Something that a test does. */
  public interface Action {
    void run() throws Exception;
  }

  /** What the action prints to standard error. */
  public static String errors(Action action) throws Exception {
    PrintStream original = System.err;
    ByteArrayOutputStream captured = new ByteArrayOutputStream();
    System.setErr(new PrintStream(captured, true, StandardCharsets.UTF_8));
    try {
      action.run();
    } finally {
      System.setErr(original);
    }
    return captured.toString(StandardCharsets.UTF_8);
  }

  /** The notes and the report of the clusterer's command line. */
  public static String command(Object... arguments) throws Exception {
    StringBuilder report = new StringBuilder();
    return errors(() -> report.append(output(new FairParetoClusterer(), arguments))) + report;
  }

  /** What the command prints to standard output, run in this JVM. */
  public static String output(CommandlineRunnable scheme, Object... arguments) throws Exception {
    PrintStream original = System.out;
    ByteArrayOutputStream captured = new ByteArrayOutputStream();
    System.setOut(new PrintStream(captured, true, StandardCharsets.UTF_8));
    try {
      scheme.run(scheme, Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    } finally {
      System.setOut(original);
    }
    return captured.toString(StandardCharsets.UTF_8);
  }

  /**
   * The sample, with a column of named segments that follow income and hours, and so lean by sex.
   */
  public static Instances sampleWithSegments(int seed) throws IOException {
    Instances data = SyntheticPeople.instances(SyntheticPeople.SAMPLE_ROWS, seed);
    return Tables.append(
        data,
        "segment",
        List.of("Part time", "Standard", "<html><b>Premium"),
        data.stream()
            .mapToInt(row -> row.value(2) < 32 ? 0 : row.value(1) < 55_000 ? 1 : 2)
            .toArray());
  }
}
