package weka.clusterers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fairpareto.FrontPoint;
import fairpareto.Objective;
import fairpareto.model.FrontFit;
import fairpareto.model.FrontModel;
import fairpareto.model.SplitModel;
import fairpareto.support.Fits;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.Instances;
import weka.core.Utils;

/** Alike clusters and fronts with pairs, against every assignment of a few rows. */
class SmallSplitsTest {
  private static final int CASES = Integer.getInteger("cases", 60);

  /**
   * Rows of x, y, sex, needs, a label to be together by, and one to be apart by. Small numbers give
   * ties.
   */
  private record Table(int clusters, int[][] rows) {
    static Table draw(int seed) {
      Random random = new Random(seed * 7919L);
      int[][] rows = new int[6 + random.nextInt(3)][];
      int range = seed % 2 == 0 ? 4 : 50;
      Arrays.setAll(
          rows,
          row ->
              new int[] {
                row < 3 ? row : random.nextInt(range),
                random.nextInt(range),
                row < 2 ? row : random.nextInt(2),
                random.nextInt(2),
                random.nextInt(8) - 5,
                random.nextInt(7) - 5
              });
      return new Table(2 + random.nextInt(2), rows);
    }

    Instances data() throws IOException {
      return Fits.arff(
          "x numeric; y numeric; sex {0,1}; needs {0,1}; with numeric; without numeric",
          Arrays.stream(rows)
              .map(
                  row ->
                      Arrays.stream(row)
                          .mapToObj(cell -> cell < 0 ? "?" : "" + cell)
                          .collect(Collectors.joining(",")))
              .collect(Collectors.joining(" / ")));
    }

    Stream<int[]> assignments() {
      return IntStream.range(0, (int) Math.pow(clusters, rows.length))
          .mapToObj(
              code ->
                  IntStream.range(0, rows.length)
                      .map(row -> code / (int) Math.pow(clusters, row) % clusters)
                      .toArray())
          .filter(this::keepsPairs);
    }

    boolean keepsPairs(int[] labels) {
      return IntStream.range(0, rows.length)
          .allMatch(
              one ->
                  IntStream.range(0, one)
                      .noneMatch(
                          other -> {
                            int column = labels[one] == labels[other] ? 5 : 4;
                            return rows[one][column] >= 0
                                && rows[one][column] == rows[other][column];
                          }));
    }

    int[] counts(int[] labels, IntPredicate marked) {
      int[] counts = new int[clusters];
      IntStream.range(0, rows.length).filter(marked).forEach(row -> counts[labels[row]]++);
      return counts;
    }

    boolean isEven(int[] labels, IntPredicate marked) {
      return NumberUtils.max(counts(labels, marked)) - NumberUtils.min(counts(labels, marked)) <= 1;
    }

    boolean isEven(int[] labels) {
      return IntStream.range(0, 4)
          .allMatch(mark -> isEven(labels, row -> rows[row][2 + mark / 2] == mark % 2));
    }

    double between(int[] labels) {
      double sum = 0;
      for (int feature : new int[] {0, 1}) {
        double mean = Arrays.stream(rows).mapToInt(row -> row[feature]).average().orElseThrow();
        for (int cluster : IntStream.range(0, clusters).toArray()) {
          double[] own =
              IntStream.range(0, rows.length)
                  .filter(row -> labels[row] == cluster)
                  .mapToDouble(row -> rows[row][feature])
                  .toArray();
          sum += own.length * Math.pow(Utils.mean(own) - mean, 2);
        }
      }
      return sum;
    }

    double cost(int[] labels, double[][] centers) {
      return IntStream.range(0, rows.length)
          .mapToDouble(
              row ->
                  Math.pow(rows[row][0] - centers[labels[row]][0], 2)
                      + Math.pow(rows[row][1] - centers[labels[row]][1], 2))
          .sum();
    }

    String options() {
      return "-scale none -features x,y -together with -apart without -N " + clusters;
    }
  }

  @Test
  void theSplitIsTheBestEvenOneAndIsRefusedOnlyIfThereIsNone() throws Exception {
    int compared = 0;
    for (int seed = 0; seed < CASES; seed++) {
      Table table = Table.draw(seed);
      String options = table.options() + " -alike means -sensitive sex,needs";
      List<int[]> possible =
          table.assignments().filter(labels -> table.isEven(labels, row -> true)).toList();
      if (possible.isEmpty()) {
        assertThatThrownBy(() -> Fits.fit(table.data(), options))
            .as("seed %d", seed)
            .hasMessageMatching("(?s).*(must|No way was found).*");
        continue;
      }
      FairParetoClusterer fitted = Fits.fit(table.data(), options);
      SplitModel model = Fits.split(fitted);
      int[] labels = model.labels();
      assertThat(possible).as("seed %d", seed).anyMatch(own -> Arrays.equals(own, labels));
      assertThat(model.cost()).isCloseTo(table.between(labels), within(1e-7));
      java.util.OptionalDouble best =
          possible.stream().filter(table::isEven).mapToDouble(table::between).min();
      assertThat(fitted.toString().contains("is uneven"))
          .as("seed %d", seed)
          .isEqualTo(best.isEmpty());
      if (best.isPresent()) {
        compared++;
        assertThat(table.isEven(labels)).isTrue();
        assertThat(table.between(labels))
            .as("seed %d", seed)
            .isCloseTo(best.getAsDouble(), within(1e-7));
      }
    }
    assertThat(compared).isGreaterThan(CASES / 4);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "egalitarian",
        "additive",
        "utilitarian-sum",
        "balance",
        "impact-ratio",
        "imbalance-max",
        "tau-ratio"
      })
  void everyPointKeepsThePairsAndItsBoundHolds(String fairness) throws Exception {
    int checked = 0;
    for (int seed = 0; checked < CASES / 10; seed++) {
      assertThat(seed).as("tables drawn to find enough with pairs that bind").isLessThan(CASES);
      Table table = Table.draw(seed + Math.abs(fairness.hashCode() % 1000));
      Instances data = table.data();
      List<int[]> possible =
          table
              .assignments()
              .filter(
                  labels ->
                      !fairness.equals("additive")
                          || NumberUtils.min(table.counts(labels, row -> true)) > 0)
              .toList();
      if (possible.isEmpty()
          || table.assignments().count() == Math.pow(table.clusters, table.rows.length)) {
        continue;
      }
      checked++;
      FrontFit fit =
          Fits.front(
              Fits.fit(
                  data, table.options() + " -effort 0.2 -sensitive sex -fairness " + fairness));
      FrontModel model = fit.model();
      Objective objective =
          model.goal().judged().objective(fit.settings(), model.goal().bounds(), table.clusters);
      double sign = objective.higherIsFairer() ? -1 : 1;
      assertThat(model.front().exact()).isFalse();
      for (int index = 0; index < model.points().size(); index++) {
        FrontPoint point = model.point(index);
        int[] labels = model.front().labels(index);
        double least =
            possible.stream()
                .filter(
                    own ->
                        sign * objective.value(model.patternOf(own))
                            <= sign * point.fairness() + 1e-9)
                .mapToDouble(own -> table.cost(own, model.plainCenters()))
                .min()
                .orElseThrow();
        assertThat(table.keepsPairs(labels)).as("seed %d", seed).isTrue();
        assertThat(point.cost())
            .isCloseTo(table.cost(labels, model.plainCenters()), within(1e-6))
            .as("seed %d", seed)
            .isCloseTo(least, within(1e-6));
        assertThat(point.costBound()).isLessThanOrEqualTo(least + 1e-6);
      }
    }
  }
}
