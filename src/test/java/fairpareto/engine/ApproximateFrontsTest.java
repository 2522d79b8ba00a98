package fairpareto.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairpareto.Cost;
import fairpareto.FairPareto;
import fairpareto.Front;
import fairpareto.Objective;
import fairpareto.Problem;
import fairpareto.Solver;
import fairpareto.objective.Balance;
import fairpareto.support.Cases;
import fairpareto.support.FrontChecks;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ApproximateFrontsTest {
  @Property(tries = 90, seed = "4", shrinking = ShrinkingMode.OFF)
  void relaxBracketsTheExactFront(@ForAll long seed) throws InterruptedException {
    Random random = new Random(seed);
    check(
        random,
        Cases.pick(random, Cases.RELAXABLE),
        Cases.pick(random, List.of(Cost.KMEANS, Cost.KMEDIAN)),
        Solver.RELAX,
        1);
  }

  @Property(tries = 20, seed = "5", shrinking = ShrinkingMode.OFF)
  void fcbcBracketsTheExactFront(@ForAll long seed) throws InterruptedException {
    Random random = new Random(seed);
    check(
        random,
        Cases.pick(random, List.of("egalitarian", "utilitarian")),
        Cost.KMEANS,
        Solver.FCBC,
        0.05);
  }

  @Property(tries = 400, seed = "6", shrinking = ShrinkingMode.OFF)
  void aSearchCutShortBracketsTheExactFront(@ForAll long seed) throws InterruptedException {
    Random random = new Random(seed);
    check(
        random,
        Cases.pick(random, Cases.ALL),
        Cases.pick(random, List.of(Cost.values())),
        Cases.pick(random, List.of(Solver.SEARCH, Solver.AUTO)),
        Math.pow(10, -3 - 5 * random.nextDouble()));
  }

  private static void check(Random random, String name, Cost cost, Solver solver, double effort)
      throws InterruptedException {
    int clusters = 2 + random.nextInt(2);
    Problem problem =
        Cases.problem(
            random,
            12 + random.nextInt(clusters == 2 ? 100 : 25),
            clusters,
            Cases.groupsFor(name, random),
            cost);
    double delta = Cases.delta(random);
    int minSize = Cases.minSize(random, problem);
    Objective objective = Cases.objective(name, problem, delta);
    Front exact = new FairPareto().minSize(minSize).effort(0).solve(problem, objective);

    Front front =
        new FairPareto().minSize(minSize).solver(solver).effort(effort).solve(problem, objective);

    FrontChecks.assertBrackets(front, exact, objective);
    FrontChecks.assertLabelsMatch(front, problem, name, delta, minSize);
    if (front.exact()) {
      FrontChecks.assertExactly(front, FrontChecks.pairs(exact));
    }
  }

  @Test
  void aTinyEffortGivesAnApproximateFront() throws InterruptedException {
    Problem problem = Cases.problem(new Random(4096), 2000, 12, 3, Cost.KMEANS);

    Front front =
        new FairPareto()
            .solver(Solver.SEARCH)
            .effort(1e-3)
            .solve(problem, Cases.objective("egalitarian", problem, 0.05));

    assertThat(front.exact()).isFalse();
    assertThat(front.points().get(0).moved()).isZero();
    assertThat(front.points().get(front.points().size() - 1).fairness()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"egalitarian", "utilitarian-sum", "balance", "tau-ratio"})
  void threadsDoNotChangeTheResult(String name) throws InterruptedException {
    Problem problem = Cases.problem(new Random(4096), 500, 4, 2, Cost.KMEANS);
    Objective objective = Cases.objective(name, problem, 0.05);
    FairPareto solver = new FairPareto().solver(Solver.SEARCH).effort(0.02);

    Front one = solver.threads(1).solve(problem, objective);
    Front three = solver.threads(3).solve(problem, objective);

    assertThat(three.points()).isEqualTo(one.points());
    assertThat(three.labels(one.points().size() / 2))
        .isEqualTo(one.labels(one.points().size() / 2));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  @Timeout(60)
  void anInterruptStopsAnEndlessSearch(int threads) {
    Problem problem = Cases.problem(new Random(4096), 3000, 8, 3, Cost.KMEANS);
    Thread caller = Thread.currentThread();
    AtomicBoolean sent = new AtomicBoolean();
    FairPareto solver =
        new FairPareto()
            .effort(0)
            .threads(threads)
            .progress(
                stage -> {
                  if (stage.equals("Searching") && !sent.getAndSet(true)) {
                    caller.interrupt();
                  }
                });

    assertThatThrownBy(() -> solver.solve(problem, new Balance()))
        .isInstanceOf(InterruptedException.class);
  }
}
