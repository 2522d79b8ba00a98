package weka.clusterers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairpareto.FairParetoException;
import fairpareto.data.settings.Selection;
import fairpareto.data.text.Numbers;
import fairpareto.model.FrontModel;
import fairpareto.support.Fits;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.AddFairCluster;

class BlindTest {
  private static final String BLIND = "-sensitive sex -ignore id -N 3 -blind -effort 0.02 ";

  @TempDir Path folder;

  /** With a nominal feature, and missing values in both kinds. */
  private static Instances gappy() throws IOException {
    Instances data = new Instances(Fits.sampleWithIdAndTeam(), 0, 240);
    for (int row = 0; row < data.size(); row += 7) {
      data.get(row).setMissing(1 + row % 6);
    }
    return data;
  }

  private static List<Map<String, String>> csv(Path file) throws IOException {
    List<String[]> lines =
        Files.readAllLines(file).stream().map(line -> line.split(",", -1)).toList();
    return lines.stream()
        .skip(1)
        .map(
            cells ->
                IntStream.range(0, cells.length)
                    .boxed()
                    .collect(
                        Collectors.toMap(column -> lines.get(0)[column], column -> cells[column])))
        .toList();
  }

  /** As the manual says, from the two files' text alone, in the 15 digits of a spreadsheet. */
  private static String byHand(List<Map<String, String>> rule, Map<String, String> row) {
    String best = "";
    BigDecimal highest = null;
    for (Map<String, String> line : rule) {
      Function<String, BigDecimal> cell =
          name -> new BigDecimal(line.get(name), new MathContext(15));
      BigDecimal score = cell.apply("constant");
      for (String feature :
          line.keySet().stream()
              .filter(name -> name.endsWith("=?"))
              .map(name -> StringUtils.substringBefore(name, "="))
              .toList()) {
        String value = row.get(feature);
        score =
            score.add(
                value.isEmpty()
                    ? cell.apply(feature + "=?")
                    : line.containsKey(feature)
                        ? cell.apply(feature).multiply(new BigDecimal(value))
                        : cell.apply(
                            feature
                                + "="
                                + (line.containsKey(feature + "=" + value) ? value : "?")));
      }
      if (highest == null || score.compareTo(highest) > 0) {
        highest = score;
        best = line.get("cluster");
      }
    }
    return best;
  }

  @Test
  void theRuleFileGivesTheClustersOfTrainingRowsAndOfNewRowsWithoutAGroup() throws Exception {
    Path model = folder.resolve("m.model");
    Path training = Fits.write(gappy(), folder.resolve("data.csv"));
    Fits.command(
        ArrayUtils.addAll(
            new Object[] {"-t", training, "-d", model}, (Object[]) Utils.splitOptions(BLIND)));
    Instances later = new Instances(Fits.sampleWithIdAndTeam(), 300, 200);
    later.deleteAttributeAt(later.numAttributes() - 1);
    later.renameAttributeValue(6, 0, "never seen");
    later.get(3).setMissing(2);
    for (String rule : List.of("cheapest", "knee", "fairest")) {
      for (Path rows : List.of(training, Fits.write(later, folder.resolve("new.csv")))) {
        Fits.command(
            "-l",
            model,
            "-T",
            rows,
            "-select",
            rule,
            "-rule-out",
            folder.resolve("rule.csv"),
            "-assignments-out",
            folder.resolve("rows.csv"));
        List<Map<String, String>> lines = csv(folder.resolve("rule.csv"));
        assertThat(csv(folder.resolve("rows.csv")))
            .isNotEmpty()
            .allSatisfy(row -> assertThat(row.get("cluster")).isEqualTo(byHand(lines, row)));
      }
    }
    assertThat(Files.readAllLines(folder.resolve("rule.csv")).get(0))
        .startsWith("cluster,constant,age,")
        .contains("team=north", "team=?", "age=?")
        .doesNotContain("sex");
  }

  @Test
  void theGroupNeverChangesTheClusterThroughAnyCaller() throws Exception {
    Instances data = gappy();
    FairParetoClusterer clusterer = Fits.fit(data, BLIND + "-select fairest -min-size 30");
    int[] labels = clusterer.getClustering(clusterer.getSelectedPoint());
    Instances flipped = new Instances(data);
    flipped.forEach(row -> row.setValue(7, 1 - row.value(7)));
    flipped.get(0).setMissing(7);
    FairParetoClusterer saved = (FairParetoClusterer) AbstractClusterer.makeCopy(clusterer);

    assertThat(Fits.errors(() -> assertThat(Fits.batchLabels(saved, flipped)).isEqualTo(labels)))
        .isEmpty();
    for (int row = 0; row < labels.length; row++) {
      assertThat(clusterer.clusterInstance(flipped.get(row))).isEqualTo(labels[row]);
    }
    AddFairCluster filter = new AddFairCluster();
    filter.setOptions(Utils.splitOptions(BLIND + "-select fairest -min-size 30"));
    filter.setInputFormat(data);
    Filter.useFilter(data, filter);
    assertThat(
            Arrays.stream(Fits.column(Filter.useFilter(flipped, filter), "cluster"))
                .mapToInt(label -> (int) label)
                .toArray())
        .isEqualTo(labels);
    assertThat(Fits.model(clusterer).clusterSizes(labels))
        .hasSize(3)
        .satisfies(sizes -> assertThat(NumberUtils.min(sizes)).isGreaterThanOrEqualTo(30));
    assertThat(saved.getParetoSet()).hasToString(clusterer.getParetoSet().toString());
  }

  @Test
  void theFrontHasTheColumnsAndTheReportTheWordsOfTheManual() throws Exception {
    FairParetoClusterer clusterer = Fits.fit(gappy(), BLIND + "-fairness impact-ratio");
    Instances front = clusterer.getParetoSet();
    assertThat(Fits.column(front, "cost")).isEqualTo(Fits.column(front, "refit_cost"));
    assertThat(Arrays.stream(Fits.column(front, "cost_bound"))).allMatch(bound -> bound.isNaN());
    assertThat(front.attribute("center_set")).isNull();
    assertThat(Fits.column(front, "cost")[0])
        .isLessThanOrEqualTo(
            Fits.column(Fits.fit(gappy(), BLIND.replace("-blind", "")).getParetoSet(), "cost")[0]
                + 1e-9);
    assertThat(Fits.report(clusterer))
        .contains("Verdict:", "Front: best found", "ot reading the group", "It never reads sex");
  }

  @Test
  void attributesCanBeJudgedSeparatelyWithinGivenBounds() throws Exception {
    FairParetoClusterer clusterer =
        Fits.fit(
            gappy(),
            "-sensitive sex,team -ignore id -separately -delta 0.3 -bounds Female=0.4:0.52 -blind"
                + " -effort 0.05 -select fairest");
    assertThat(Fits.report(clusterer))
        .contains("the allowed shares test passes", "allowed 40.0%-52.0%")
        .doesNotContain("This point has only");
  }

  @Test
  void withoutItTheReportCountsTheRowsWhoseGroupDecidesAndNewRowsWithoutOneAreWarnedOf()
      throws Exception {
    Instances data = Fits.sample();
    FairParetoClusterer clusterer = Fits.fit(data, "-select fairest");
    int changed = 0;
    for (Instance row : data) {
      Instance other = (Instance) row.copy();
      other.setValue(5, 1 - row.value(5));
      changed += clusterer.clusterInstance(other) == clusterer.clusterInstance(row) ? 0 : 1;
    }
    assertThat(changed).isPositive();
    assertThat(Fits.report(clusterer))
        .contains(Numbers.share(changed / 600.0) + " of the people, changing only that", "-blind");
    data.get(0).setMissing(5);
    assertThat(Fits.errors(() -> Fits.batchLabels(clusterer, data)))
        .contains("Warning: In 1 row to be placed, 'sex' is missing", "fairness is lost");
  }

  @ParameterizedTest
  @CsvSource({
    "-blind -cost kmedian,Use -cost kmeans",
    "-blind -A weka.core.ManhattanDistance,EuclideanDistance",
    "-blind -fairness tau-ratio,not tau-ratio",
    "-rule-out r.csv,Train with -blind"
  })
  void whatCannotWorkIsRefused(String options, String cure) {
    assertThatThrownBy(() -> Fits.fit(Fits.sample(), options))
        .isInstanceOf(FairParetoException.class)
        .hasMessageContaining(cure);
  }

  @Test
  void aFewOutliersThatAreFairByThemselvesKeepTheirCluster() throws Exception {
    Instances data = new Instances(Fits.sample(), 0, 400);
    for (int row = 0; row < 6; row++) {
      data.get(row).setValue(4, 5e6);
      data.get(row).setValue(5, row % 2);
    }
    FrontModel model = Fits.model(Fits.fit(data, "-N 4 -blind -delta 0.2 -effort 0.3"));
    assertThat(
            model.clusterSizes(model.front().labels(model.select(Selection.parse("fairness:0")))))
        .contains(6);
  }
}
