package fairpareto.model;

import static org.assertj.core.api.Assertions.assertThat;

import fairpareto.FrontPoint;
import fairpareto.Objective;
import fairpareto.report.explain.Findings;
import fairpareto.report.explain.Verdict;
import fairpareto.support.Fits;
import fairpareto.support.SharedFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.SerializationUtils;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.clusterers.FairParetoClusterer;
import weka.core.Instances;

/**
 * The rule pass, held against every clustering of small tables, with the tests worked out here from
 * their definitions.
 */
class PassTest {
  /** Rows on a line, with a label or a blank (-1) in each of two columns. */
  private record Table(double[] places, int[][] labels, int[] weights, double[] centers) {
    static Table random(Random random, int rows, int clusters, boolean blanks, boolean weighted) {
      int[][] labels = new int[2][rows];
      for (int[] column : labels) {
        Arrays.setAll(
            column,
            row -> row < 2 ? row : blanks && random.nextInt(7) == 0 ? -1 : random.nextInt(2));
      }
      return new Table(
          random.ints(rows, 0, 12).asDoubleStream().toArray(),
          labels,
          random.ints(rows, 1, weighted ? 4 : 2).toArray(),
          random
              .ints(0, 12)
              .distinct()
              .limit(clusters)
              .asDoubleStream()
              .map(place -> place + 0.25)
              .toArray());
    }

    Instances instances() throws IOException {
      IntFunction<String> label = value -> value < 0 ? "?" : value == 0 ? "p" : "q";
      return Fits.arff(
          "x numeric; w numeric; a {p,q}; b {p,q}",
          IntStream.range(0, places.length)
              .mapToObj(
                  row ->
                      places[row]
                          + ","
                          + weights[row]
                          + ","
                          + label.apply(labels[0][row])
                          + ","
                          + label.apply(labels[1][row]))
              .collect(Collectors.joining(" / ")));
    }

    double cost(int[] clusters) {
      return IntStream.range(0, clusters.length)
          .mapToDouble(row -> weights[row] * Math.pow(places[row] - centers[clusters[row]], 2))
          .sum();
    }

    boolean passes(int[] clusters, int columns, double delta, boolean shares, boolean rates) {
      boolean[] filled = new boolean[centers.length];
      for (int column = 0; column < columns; column++) {
        double[][] counts = new double[centers.length][2];
        double[] totals = new double[2];
        for (int row = 0; row < clusters.length; row++) {
          int label = labels[column][row];
          if (label >= 0) {
            counts[clusters[row]][label] += weights[row];
            totals[label] += weights[row];
            filled[clusters[row]] = true;
          }
        }
        for (double[] ofCluster : counts) {
          double size = ofCluster[0] + ofCluster[1];
          for (int label = 0; label < 2; label++) {
            double fair = size * totals[label] / (totals[0] + totals[1]);
            if ((shares && Math.abs(ofCluster[label] - fair) > delta * fair + 1e-9)
                || (rates
                    && ofCluster[label] / totals[label]
                        < 0.8 * ofCluster[1 - label] / totals[1 - label] - 1e-9)) {
              return false;
            }
          }
        }
      }
      return !ArrayUtils.contains(filled, false);
    }

    /** Infinite if no clustering is accepted. */
    double leastCost(Predicate<int[]> accepted) {
      double least = Double.POSITIVE_INFINITY;
      int[] clusters = new int[places.length];
      for (int code = 0; code < Math.pow(centers.length, clusters.length); code++) {
        for (int row = 0, rest = code; row < clusters.length; row++, rest /= centers.length) {
          clusters[row] = rest % centers.length;
        }
        least = cost(clusters) < least && accepted.test(clusters) ? cost(clusters) : least;
      }
      return least;
    }
  }

  @TempDir Path folder;

  @Test
  void findsTheCheapestClusteringThatPassesOrSaysThatNoneCan() throws Exception {
    Random random = new Random(5);
    int passed = 0;
    int impossible = 0;
    for (int trial = 0; trial < 160; trial++) {
      int clusters = 2 + trial % 2;
      int columns = 1 + random.nextInt(2);
      Table table =
          Table.random(random, clusters == 2 ? 12 : 9, clusters, columns == 2, trial % 5 == 0);
      double delta = List.of(0.05, 0.2, 0.5).get(random.nextInt(3));
      String tests = List.of("shares", "four-fifths", "shares,four-fifths").get(random.nextInt(3));
      String options =
          "-features x -scale none -weights w -select pass -delta "
              + delta
              + " -tests "
              + tests
              + (columns == 1 ? " -sensitive a" : " -sensitive a,b -separately")
              + " -fairness "
              + List.of("additive", "egalitarian", "impact-ratio", "utilitarian-sum")
                  .get(random.nextInt(4));
      Path centers =
          Files.writeString(
              folder.resolve("centers.csv"),
              Arrays.stream(table.centers)
                  .mapToObj(Double::toString)
                  .collect(Collectors.joining("\n", "x\n", "\n")));
      FrontFit fit =
          Fits.front(Fits.fit(table.instances(), options, "-centers", centers.toString()));
      Predicate<int[]> passes =
          labels ->
              table.passes(
                  labels, columns, delta, tests.contains("shares"), tests.contains("four"));
      double least = table.leastCost(passes);
      String name = "trial " + trial + ": " + options;
      boolean filled = fit.model().mixAt(fit.point()).judgedClusters() == clusters;
      assertThat(filled && Verdict.allPass(Findings.verdictsOn(fit)))
          .as(name)
          .isEqualTo(passes.test(fit.labels()));
      if (fit.model().mixAt(0).judgedClusters() < fit.model().point(0).usedClusters()) {
        continue;
      }
      assertThat(passes.test(fit.labels())).as(name).isEqualTo(Double.isFinite(least));
      if (Double.isFinite(least)) {
        passed++;
        assertThat(table.cost(fit.labels()))
            .as(name)
            .isCloseTo(least, Percentage.withPercentage(1))
            .isCloseTo(fit.model().point(fit.point()).cost(), Percentage.withPercentage(1e-6));
      } else {
        impossible += fit.model().passSearch() == PassSearch.IMPOSSIBLE ? 1 : 0;
      }
    }
    assertThat(passed).isGreaterThan(50);
    assertThat(impossible).isGreaterThan(20);
  }

  @Test
  void aFrontWithBlanksInSomeColumnsHasTrueBounds() throws Exception {
    Random random = new Random(8);
    for (int trial = 0; trial < 40; trial++) {
      Table table = Table.random(random, 11, 2, true, false);
      Path centers =
          Files.writeString(
              folder.resolve("centers.csv"),
              "x\n" + table.centers[0] + "\n" + table.centers[1] + "\n");
      String objective =
          List.of("egalitarian", "utilitarian", "egalitarian-sum", "share-ratio").get(trial % 4);
      FrontModel model =
          Fits.model(
              Fits.fit(
                  table.instances(),
                  "-features x -scale none -sensitive a,b -separately -fairness "
                      + objective
                      + (trial % 3 == 0 ? " -solver relax" : ""),
                  "-centers",
                  centers.toString()));
      Objective judge = model.goal().judged().objective(model.settings(), model.goal().bounds(), 2);
      double sign = judge.higherIsFairer() ? -1 : 1;
      for (FrontPoint point : model.points()) {
        double least =
            table.leastCost(
                labels ->
                    sign * (judge.value(model.patternOf(labels)) - point.fairness()) <= 1e-12);
        assertThat(least)
            .as("trial %s", trial)
            .isBetween(point.costBound() - 1e-6, point.cost() + 1e-6);
      }
    }
  }

  /** Sex is lopsided only among those whose race is blank. */
  private static Instances lopsidedAmongBlanks() throws IOException {
    return Fits.arff(
        "x numeric; sex {F,M}; race {A,B}",
        Stream.of(
                "0,F,A / 0,M,A / 0,F,B / 0,M,B / 0,F,? / 1,F,?",
                "9,F,A / 9,M,A / 9,F,B / 9,M,B / 9,M,? / 8,M,?")
            .collect(Collectors.joining(" / ")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " -separately"})
  void aBlankInOneColumnHidesNoFailureInAnother(String how) throws Exception {
    FairParetoClusterer clusterer =
        Fits.fit(lopsidedAmongBlanks(), "-sensitive sex,race -select cheapest" + how);
    assertThat(clusterer.toString())
        .contains("allowed shares test fails", "'sex=")
        .doesNotContain("test passes");
    assertThat(clusterer.toString().contains("Combinations are judged on 8 of the 12 rows"))
        .isEqualTo(how.isEmpty());
    FrontFit passing =
        Fits.front(Fits.fit(lopsidedAmongBlanks(), "-sensitive sex,race -select pass" + how));
    assertThat(Findings.verdictsOn(passing)).hasSize(2).allMatch(Verdict::passes);
    assertThat(passing.model().point(passing.point()).moved()).isEqualTo(2);
  }

  @Test
  void oneJudgedGroupOfSeveralFails() throws Exception {
    assertThat(
            Fits.fit(Fits.sample(), "-sensitive sex -N 3 -min-group 300 -select pass").toString())
        .contains("Only 'Male' is judged, so there is nothing to compare", "-min-group 1")
        .doesNotContain("passes");
  }

  @Test
  void aTickBoxIsTwoGroups() throws Exception {
    assertThat(
            Fits.model(
                    Fits.fit(
                        Fits.arff("x numeric; need {Y}", "0,Y / 1,? / 8,? / 9,Y"),
                        "-sensitive need"))
                .goal()
                .judged()
                .labels())
        .containsExactly("Y", "need=(blank)");
  }

  @Test
  void withoutGroupsThereIsOnePointAndNoTest() throws Exception {
    FairParetoClusterer clusterer =
        Fits.fit(
            Fits.sample(), "-sensitive none -N 3 -max-size 210 -fairness tau-ratio -select pass");
    assertThat(Fits.model(clusterer).points()).hasSize(1);
    assertThat(clusterer.toString())
        .contains("No groups, and so no test", "-fairness has no effect")
        .doesNotContain("Verdict");
  }

  @Test
  void aSavedModelKeepsItsPointsAndGainsOneThatPasses() throws Exception {
    Instances data =
        Fits.arff(
            "x numeric; g {A,B}", "0,A / 0,B / 1,A / 1,B / 2,A / 2,B / 3,A / 3,B / 4,A / 4,B");
    Path centers = Files.writeString(folder.resolve("far.csv"), "x\n1\n3\n40\n");
    FairParetoClusterer clusterer =
        Fits.fit(data, "-sensitive g -scale none", "-centers", centers.toString());
    List<FrontPoint> before = Fits.model(clusterer).points();
    clusterer.setSelect("pass");
    FrontFit fit = Fits.front(SerializationUtils.roundtrip(clusterer));
    assertThat(fit.model().points())
        .extracting(FrontPoint::cost)
        .hasSize(before.size() + 1)
        .startsWith(before.stream().map(FrontPoint::cost).toArray(Double[]::new));
    assertThat(fit.point()).isEqualTo(before.size());
    assertThat(fit.labels()).isEqualTo(Fits.front(clusterer).labels()).contains(0, 1, 2);
    assertThat(Findings.verdictsOn(fit)).allMatch(Verdict::passes);
  }

  @Test
  void rareLabelsPassAsCheaplyAsTheReference() throws Exception {
    FrontFit fit =
        Fits.front(
            Fits.fit(
                Fits.read(SharedFiles.get("reference/pass/credit-wide.csv.gz")),
                "-sensitive sex,age,marital -separately -scale none -fairness additive -select pass"
                    + " -effort 0.25",
                "-centers",
                SharedFiles.get("reference/pass/credit-wide.centers.csv").toString()));
    assertThat(Findings.verdictsOn(fit)).allMatch(Verdict::passes);
    assertThat(fit.model().point(fit.point()).cost()).isLessThan(301.9 * 1.01);
  }
}
