package fairpareto.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import fairpareto.Cost;
import fairpareto.FairPareto;
import fairpareto.FairParetoException;
import fairpareto.Front;
import fairpareto.Objective;
import fairpareto.Problem;
import fairpareto.model.FrontModel;
import fairpareto.objective.ShareBounds;
import fairpareto.support.BruteForce;
import fairpareto.support.Cases;
import fairpareto.support.Fits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.clusterers.AbstractClusterer;
import weka.clusterers.FairParetoClusterer;
import weka.core.Instances;

/** A size limit for each cluster, in rows or in weights of any size. */
class ListedSizesTest {
  /**
   * Each row weighs its copies times the unit. The limits lie about a random clustering's sizes.
   */
  private record Case(
      Problem problem, String name, int[] copies, double unit, double[] least, double[] most) {
    static Case draw(Random random, int rows, int clusters) {
      String name = random.nextInt(3) == 0 ? "additive" : Cases.pick(random, Cases.RELAXABLE);
      int[] copies = random.ints(rows, 1, random.nextBoolean() ? 2 : 5).toArray();
      double unit = Cases.pick(random, List.of(1.0, 0.25, 3e9));
      double[] sizes = new double[clusters];
      IntStream.range(0, rows)
          .forEach(row -> sizes[row < clusters ? row : random.nextInt(clusters)] += copies[row]);
      return new Case(
          Cases.problem(random, rows, clusters, Cases.groupsFor(name, random), Cost.KMEANS),
          name,
          copies,
          unit,
          Arrays.stream(sizes)
              .map(size -> unit * Math.max(0, size - random.nextInt(rows / 2)))
              .toArray(),
          Arrays.stream(sizes)
              .map(size -> random.nextInt(2) * unit * (size + 0.5 + random.nextInt(3)))
              .toArray());
    }

    Objective objective() {
      int[] totals = new int[problem.groups()];
      IntStream.range(0, copies.length)
          .filter(row -> problem.groupOf(row) >= 0)
          .forEach(row -> totals[problem.groupOf(row)] += copies[row]);
      return Cases.objective(name, ShareBounds.around(totals, 0.05), problem.centers());
    }

    Front solve() throws InterruptedException {
      return new FairPareto()
          .weights(Arrays.stream(copies).mapToDouble(own -> unit * own).toArray())
          .minSizes(least)
          .maxSizes(most)
          .effort(0.05)
          .solve(problem, objective());
    }

    boolean admits(int[] labels) {
      double[] sizes = new double[least.length];
      IntStream.range(0, labels.length).forEach(row -> sizes[labels[row]] += unit * copies[row]);
      return IntStream.range(0, sizes.length)
          .allMatch(
              own ->
                  sizes[own] >= least[own]
                      && (sizes[own] > 0 || !name.equals("additive"))
                      && (most[own] == 0 || sizes[own] <= most[own]));
    }

    /** Cost in the unit, and fairness. */
    double[] pointOf(int[] labels) {
      int[][] counts = new int[least.length][problem.groups()];
      double cost = 0;
      for (int row = 0; row < labels.length; row++) {
        cost += copies[row] * problem.costOf(row, labels[row]);
        if (problem.groupOf(row) >= 0) {
          counts[labels[row]][problem.groupOf(row)] += copies[row];
        }
      }
      return new double[] {cost, BruteForce.fairness(name, counts, 0.05)};
    }
  }

  @Property(tries = 300, seed = "93", shrinking = ShrinkingMode.OFF)
  void smallFrontsAreThoseOfEnumeration(@ForAll long seed) throws InterruptedException {
    Random random = new Random(seed);
    int clusters = 2 + random.nextInt(2);
    Case given = Case.draw(random, 5 + random.nextInt(3), clusters);
    List<double[]> all = new ArrayList<>();
    for (int code = 0; code < Math.pow(clusters, given.copies.length); code++) {
      int[] labels =
          IntStream.iterate(code, rest -> rest / clusters)
              .limit(given.copies.length)
              .map(rest -> rest % clusters)
              .toArray();
      if (given.admits(labels)) {
        all.add(given.pointOf(labels));
      }
    }
    List<double[]> expected = BruteForce.undominated(all, given.objective().higherIsFairer());
    Front front = given.solve();
    assertThat(front.exact()).isTrue();
    assertThat(front.points()).hasSameSizeAs(expected);
    for (int point = 0; point < expected.size(); point++) {
      assertThat(given.admits(front.labels(point))).isTrue();
      assertThat(given.pointOf(front.labels(point)))
          .containsExactly(expected.get(point), within(1e-9));
      assertThat(front.points().get(point).cost() / given.unit)
          .isCloseTo(expected.get(point)[0], within(1e-9));
    }
  }

  @Property(tries = 10, seed = "94", shrinking = ShrinkingMode.OFF)
  void largerFrontsKeepTheLimits(@ForAll long seed) throws InterruptedException {
    Random random = new Random(seed);
    Case given = Case.draw(random, 30 + random.nextInt(60), 3 + random.nextInt(3));
    Front front = given.solve();
    for (int point = 0; point < front.points().size(); point++) {
      assertThat(given.admits(front.labels(point))).isTrue();
      assertThat(given.pointOf(front.labels(point)))
          .containsExactly(
              new double[] {
                front.points().get(point).cost() / given.unit,
                front.points().get(point).fairness()
                    / (given.name.equals("additive") ? given.unit : 1)
              },
              within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-move-centers", "-blind", "-cost kcenter", "-fairness tau-ratio"})
  void everyClusterKeepsItsOwnLimit(String options) throws Exception {
    FrontModel model =
        Fits.model(
            (FairParetoClusterer)
                AbstractClusterer.makeCopy(
                    Fits.fit(
                        new Instances(Fits.sample(), 0, 100),
                        "-N 3 -min-size 5,0,50 -max-size 12,40,0 -effort 0.1 " + options)));
    for (int point = 0; point < model.points().size(); point++) {
      int[] sizes = model.clusterSizes(model.front().labels(point));
      assertThat(sizes[0]).isBetween(5, 12);
      assertThat(sizes[1]).isLessThanOrEqualTo(40);
      assertThat(sizes[2]).isGreaterThanOrEqualTo(50);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-max-size 10,20,30",
        "-min-size 50,40,30",
        "-min-size 30,0,0 -max-size 20,0,0",
        "-weights income -max-size 2.5",
        "-weights income -min-size 1e12,0,0"
      })
  void theCureForLimitsThatCannotBeMetWorks(String limits) throws Exception {
    Instances data = new Instances(Fits.sample(), 0, 100);
    String options = "-N 3 -effort 0.1 ";
    String cure =
        StringUtils.substringAfter(
            catchThrowableOfType(FairParetoException.class, () -> Fits.fit(data, options + limits))
                .getMessage(),
            "Give ");
    String kept = limits;
    for (String option : List.of("-min-size", "-max-size")) {
      kept = cure.contains(option) ? kept.replaceAll(option + " \\S+", "") : kept;
    }
    assertThat(Fits.fit(data, options + kept + " " + cure).getParetoSet()).isNotEmpty();
  }

  @Test
  void aListOfAnotherLengthIsRefused() {
    assertThatThrownBy(() -> Fits.fit(Fits.sample(), "-N 3 -max-size 400,400"))
        .hasMessageContaining("-max-size has 2 numbers, and there are 3 clusters");
  }
}
