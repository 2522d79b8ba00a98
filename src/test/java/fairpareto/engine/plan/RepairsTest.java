package fairpareto.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairpareto.Cost;
import fairpareto.FrontPoint;
import fairpareto.Objective;
import fairpareto.Problem;
import fairpareto.Progress;
import fairpareto.Solver;
import fairpareto.engine.assign.Counts;
import fairpareto.engine.assign.GivenRows;
import fairpareto.engine.fcbc.CostCaps;
import fairpareto.engine.front.StoredFront;
import fairpareto.engine.front.Window;
import fairpareto.engine.run.Run;
import fairpareto.engine.structure.SizeLimits;
import fairpareto.engine.structure.Weights;
import fairpareto.objective.ShareBounds;
import fairpareto.support.BruteForce;
import fairpareto.support.Cases;
import fairpareto.support.FrontChecks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RepairsTest {
  private static final int CASES = Integer.getInteger("cases", 150);
  private static final List<String> OBJECTIVES =
      Stream.concat(Cases.ALL.stream(), Stream.of("additive")).toList();

  /** A clustering that leans, with some rows that are new or have no group. */
  private record Case(
      int[] present,
      int[] groups,
      double[][] distances,
      Change change,
      Objective objective,
      Plan plan) {
    static Case of(Random random, int rows, int clusters, boolean weighted) {
      String name = Cases.pick(random, OBJECTIVES);
      Problem problem =
          Cases.problem(random, rows, clusters, Cases.groupsFor(name, random), Cost.KMEANS);
      int[] groups = IntStream.range(0, rows).map(problem::groupOf).toArray();
      int blanks = random.nextInt(3) == 0 ? 4 : Integer.MAX_VALUE;
      int[] present = new int[rows];
      Arrays.setAll(
          present,
          row ->
              row > 0 && random.nextInt(blanks) == 0
                  ? Change.NEW
                  : random.nextBoolean()
                      ? Math.max(0, groups[row]) % clusters
                      : random.nextInt(clusters));
      Weights weights =
          weighted ? Weights.of(random.ints(rows, 1, 4).asDoubleStream().toArray()) : Weights.NONE;
      double[] totals = weights.relativeSums(groups, problem.groups());
      double[] shares =
          Arrays.stream(totals).map(total -> total / Arrays.stream(totals).sum()).toArray();
      double delta = Cases.delta(random);
      ShareBounds bounds =
          new ShareBounds(
              Arrays.stream(shares).map(share -> share * (1 - delta)).toArray(),
              Arrays.stream(shares).map(share -> share * (1 + delta)).toArray());
      SizeLimits limits =
          weighted || random.nextInt(3) > 0
              ? SizeLimits.NONE
              : new SizeLimits(
                  random.nextInt(rows / clusters + 1),
                  random.nextBoolean() ? 0 : rows / clusters + 1,
                  false);
      return new Case(
          present,
          groups,
          Cases.costs(problem, cost -> cost),
          random.nextInt(4) == 0 ? Change.DISTANCE : Change.ROWS,
          problem.groups() == 3
                  && Cases.RELAXABLE.contains(name)
                  && !weighted
                  && random.nextBoolean()
              ? Cases.separately(name, problem, delta)
              : Cases.objective(name, bounds, clusters),
          new Plan(Solver.AUTO, 1, limits, 0, false, 1, CostCaps.PAPER).weighing(weights));
    }

    StoredFront solve(Plan own) {
      return ChangeFront.solve(
          GivenRows.of(clusters(), present, row -> distances[row], false),
          groups,
          change,
          objective,
          own,
          Window.WHOLE,
          new Run(1, 1, Progress.SILENT));
    }

    int clusters() {
      return distances[0].length;
    }

    Counts pattern(int[] labels) {
      return Counts.ofLabels(
          labels,
          groups,
          1 + Arrays.stream(groups).max().orElseThrow(),
          clusters(),
          plan.weights());
    }

    /** Written out from the definition. */
    double cost(int[] labels) {
      double cost = 0;
      for (int row = 0; row < labels.length; row++) {
        double distance = distances[row][labels[row]];
        double best = Arrays.stream(distances[row]).min().orElseThrow();
        double worst = Arrays.stream(distances[row]).max().orElseThrow();
        double own =
            present[row] == Change.NEW
                ? distance - best
                : present[row] == labels[row]
                    ? 0
                    : Math.max(distance, 1e-9 * (worst > 0 ? worst : 1));
        cost +=
            plan.weights().relative(row)
                * (change == Change.DISTANCE ? own : moves(row, labels) ? 1 : 0);
      }
      return cost;
    }

    boolean moves(int row, int[] labels) {
      return present[row] != Change.NEW && present[row] != labels[row];
    }

    double distance(int[] labels) {
      return IntStream.range(0, labels.length)
          .mapToDouble(row -> distances[row][labels[row]])
          .sum();
    }

    boolean allows(int[] labels) {
      boolean limited = !plan.sizes().isFree();
      int[] before = new int[clusters()];
      int[] after = new int[clusters()];
      for (int row = 0; row < labels.length; row++) {
        if (!limited && groups[row] < 0) {
          double own = distances[row][labels[row]];
          if (moves(row, labels)
              || (present[row] < 0
                  && own > Arrays.stream(distances[row]).min().orElseThrow() + 1e-12)) {
            return false;
          }
          continue;
        }
        after[labels[row]]++;
        before[Math.max(0, present[row])] += present[row] < 0 ? 0 : 1;
      }
      double most = plan.sizes().most()[0] > 0 ? plan.sizes().most()[0] : labels.length;
      return IntStream.range(0, clusters())
          .allMatch(
              own ->
                  after[own] >= Math.max(plan.sizes().least()[0], Math.min(1, before[own]))
                      && after[own] <= most);
    }

    void forEachAllowed(Consumer<int[]> visitor) {
      int[] labels = new int[present.length];
      for (int row = 0; row < labels.length; ) {
        if (allows(labels)) {
          visitor.accept(labels);
        }
        for (row = 0; row < labels.length && ++labels[row] == clusters(); row++) {
          labels[row] = 0;
        }
      }
    }

    void assertLabelsMatch(StoredFront front) {
      for (int index = 0; index < front.points().size(); index++) {
        FrontPoint point = front.points().get(index);
        int[] labels = front.labels(index);
        assertThat(allows(labels)).isTrue();
        assertThat(cost(labels)).isCloseTo(point.cost(), within(1e-9));
        assertThat(objective.value(pattern(labels))).isCloseTo(point.fairness(), within(1e-12));
        assertThat(IntStream.range(0, labels.length).filter(row -> moves(row, labels)))
            .hasSize(point.moved());
      }
    }
  }

  @Test
  void frontsAreThoseOfBruteForce() {
    for (int seed = 0; seed < CASES; seed++) {
      Random random = new Random(seed * 7919L);
      Case own = Case.of(random, 5 + random.nextInt(4), 2 + random.nextInt(2), seed % 4 == 0);
      List<double[]> all = new ArrayList<>();
      own.forEachAllowed(
          labels ->
              all.add(new double[] {own.cost(labels), own.objective.value(own.pattern(labels))}));

      StoredFront front = own.solve(own.plan);

      FrontChecks.assertExactly(front, BruteForce.undominated(all, own.objective.higherIsFairer()));
      own.assertLabelsMatch(front);
    }
  }

  @Test
  void ofEqualChangesThoseMoveWhoFitBest() {
    int compared = 0;
    for (int seed = 0; seed < CASES; seed++) {
      Case own = Case.of(new Random(seed * 7919L), 7, 3, false);
      if (own.change == Change.ROWS && own.plan.sizes().isFree()) {
        Map<String, Double> least = new HashMap<>();
        own.forEachAllowed(
            labels ->
                least.merge(
                    own.pattern(labels) + " " + own.cost(labels), own.distance(labels), Math::min));
        StoredFront front = own.solve(own.plan);
        for (int point = 0; point < front.points().size(); point++, compared++) {
          int[] labels = front.labels(point);
          assertThat(own.distance(labels))
              .isCloseTo(least.get(own.pattern(labels) + " " + own.cost(labels)), within(1e-9));
        }
      }
    }
    assertThat(compared).isGreaterThan(CASES / 2);
  }

  @Test
  void theProgramsInTheCountsAgreeWithThePapersTable() {
    int exact = 0;
    int tried = 0;
    for (int seed = 0; seed < CASES; seed++) {
      Random random = new Random(seed * 7919L);
      Case own = Case.of(random, 14 + random.nextInt(10), 3, false);
      if (own.change == Change.ROWS) {
        StoredFront front = own.solve(own.plan.taking(Step.FEWEST_MOVES));
        StoredFront table = own.solve(own.plan.with(Solver.DP));

        FrontChecks.assertBrackets(front, table, own.objective);
        own.assertLabelsMatch(front);
        if (front.exact()) {
          FrontChecks.assertExactly(front, FrontChecks.pairs(table));
          exact++;
        }
        tried++;
      }
    }
    // Four of the eleven objectives are sums, of which these programs solve only the end.
    assertThat(exact).isGreaterThan(tried / 2);
  }

  @Test
  void weightedRowsAreRoundedWholeWithinValidBounds() {
    for (int seed = 0; seed < CASES; seed++) {
      Case own = Case.of(new Random(seed * 7919L), 8, 3, true);
      if (own.change == Change.ROWS) {
        StoredFront front = own.solve(own.plan.taking(Step.FEWEST_MOVES, Step.ENDS));

        FrontChecks.assertBrackets(front, own.solve(own.plan), own.objective);
        own.assertLabelsMatch(front);
      }
    }
  }
}
