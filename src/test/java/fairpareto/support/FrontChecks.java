package fairpareto.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairpareto.Front;
import fairpareto.FrontPoint;
import fairpareto.Objective;
import fairpareto.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Assertions about fronts. */
public final class FrontChecks {
  private FrontChecks() {}

  public static List<double[]> pairs(Front front) {
    return front.points().stream()
        .map(point -> new double[] {point.cost(), point.fairness()})
        .toList();
  }

  /** The points' proven gaps, in rising order. */
  public static double[] gaps(Front front) {
    return front.points().stream()
        .mapToDouble(point -> point.cost() / point.costBound() - 1)
        .sorted()
        .toArray();
  }

  public static void assertExactly(Front front, List<double[]> expected) {
    assertThat(front.exact()).as("exact").isTrue();
    assertThat(front.points()).hasSameSizeAs(expected);
    for (int index = 0; index < expected.size(); index++) {
      FrontPoint point = front.points().get(index);
      assertThat(point.cost())
          .as("cost of point %d", index)
          .isCloseTo(expected.get(index)[0], within(1e-9));
      assertThat(point.fairness())
          .as("fairness of point %d", index)
          .isCloseTo(expected.get(index)[1], within(1e-9));
      assertThat(point.costBound()).isEqualTo(point.cost());
    }
  }

  /** No point beats the true front, and no bound is above it. */
  public static void assertBrackets(Front front, Front exact, Objective objective) {
    assertThat(exact.exact()).as("the yardstick is exact").isTrue();
    double sign = objective.higherIsFairer() ? -1 : 1;
    for (FrontPoint point : front.points()) {
      double optimum =
          exact.points().stream()
              .filter(other -> sign * other.fairness() <= sign * point.fairness() + 1e-12)
              .findFirst()
              .orElseThrow()
              .cost();
      assertThat(point.cost()).isGreaterThanOrEqualTo(optimum - 1e-9);
      assertThat(point.costBound()).isLessThanOrEqualTo(optimum + 1e-9);
    }
  }

  /** Each point's labels give its cost, pattern, fairness and other columns. */
  public static void assertLabelsMatch(
      Front front, Problem problem, String objective, double delta, int minSize) {
    for (int index = 0; index < front.points().size(); index++) {
      FrontPoint point = front.points().get(index);
      int[] labels = front.labels(index);
      int[] centerOfRow = Arrays.stream(labels).map(point.centers()::get).toArray();
      int[][] counts = BruteForce.counts(problem, labels);
      assertThat(BruteForce.cost(problem, centerOfRow)).isCloseTo(point.cost(), within(1e-9));
      assertThat(BruteForce.fairness(objective, counts, delta))
          .isCloseTo(point.fairness(), within(1e-12));
      for (int cluster = 0; cluster < counts.length; cluster++) {
        int own = cluster;
        assertThat(
                IntStream.range(0, problem.groups())
                    .map(group -> point.pattern().count(own, group))
                    .toArray())
            .isEqualTo(counts[own]);
        assertThat(Arrays.stream(labels).filter(label -> label == own).count())
            .isGreaterThanOrEqualTo(minSize);
      }
      assertThat(Arrays.stream(labels).distinct().count()).isEqualTo(point.usedClusters());
      assertThat(
              IntStream.range(0, labels.length)
                  .filter(
                      row ->
                          IntStream.range(0, problem.centers())
                              .anyMatch(
                                  center ->
                                      problem.costOf(row, center)
                                          < problem.costOf(row, centerOfRow[row]) - 1e-12))
                  .count())
          .isEqualTo(point.moved());
    }
  }
}
