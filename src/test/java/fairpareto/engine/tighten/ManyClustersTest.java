package fairpareto.engine.tighten;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fairpareto.Cost;
import fairpareto.FairPareto;
import fairpareto.Problem;
import fairpareto.Progress;
import fairpareto.engine.assign.CostTable;
import fairpareto.engine.bound.ClusterSolution;
import fairpareto.engine.bound.FairCounts;
import fairpareto.engine.bound.JointSubproblem;
import fairpareto.engine.bound.Levels;
import fairpareto.engine.bound.RowMultiplierBound;
import fairpareto.engine.bound.Stage;
import fairpareto.engine.front.Aim;
import fairpareto.engine.front.Gaps;
import fairpareto.engine.front.Outcome;
import fairpareto.engine.front.Task;
import fairpareto.engine.relax.Relaxation;
import fairpareto.engine.run.Run;
import fairpareto.support.Cases;
import fairpareto.support.FrontChecks;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class ManyClustersTest {
  private static final Run RUN = new Run(1, 1, Progress.SILENT);

  private static boolean hasOneLevel(Task task) {
    return task.structure().sweepsByLevel() && task.structure().attributes() == 1;
  }

  private static double[][] randomMultipliers(Random random, Task task) {
    double scale = Cases.pick(random, List.of(0.0, 0x1p50, 0x1p53));
    return Arrays.stream(task.table().groupSizes())
        .mapToObj(size -> random.doubles(size, -0.3, 1).map(part -> part * scale).toArray())
        .toArray(double[][]::new);
  }

  @Property(tries = 180, seed = "72", shrinking = ShrinkingMode.OFF)
  void noMultipliersProveMoreThanBruteForceFinds(@ForAll long seed) {
    Random random = new Random(seed);
    SolvedCase solved = SolvedCase.byBruteForce(random, Cost.KMEANS);
    Task task = solved.task();
    Assume.that(hasOneLevel(task));
    int[] joint =
        IntStream.range(0, task.clusters()).filter(any -> random.nextInt(4) > 0).toArray();
    Outcome outcome = new Outcome(task);
    RowMultiplierBound bound =
        new RowMultiplierBound(
            outcome, joint.length > 0 ? List.of(joint) : List.of(), RUN.unlimited(""));
    double[][] caps = new double[task.clusters()][task.groups()];
    Arrays.stream(caps)
        .forEach(
            own ->
                Arrays.setAll(
                    own,
                    any -> Cases.pick(random, List.of(0.0, 0x1p51, Double.POSITIVE_INFINITY))));
    ClusterSolution[] likely = new ClusterSolution[task.clusters()];
    Arrays.fill(likely, new ClusterSolution(0, 0, new int[0]));

    for (double[] point : solved.front()) {
      bound.prove(
          FairCounts.of(task, solved.levelOf(point)),
          randomMultipliers(random, task),
          caps,
          likely);
      assertThat(task.table().toCost(outcome.boundAt(solved.levelOf(point))))
          .isLessThanOrEqualTo(point[0] + 1e-9);
    }
  }

  /** With multipliers that outweigh every cost, all clusters together take all rows. */
  @Property(tries = 200, seed = "73", shrinking = ShrinkingMode.OFF)
  void aJointSubproblemOfAllClustersIsTheWholeProblem(@ForAll long seed) {
    SolvedCase solved = SolvedCase.byBruteForce(new Random(seed), Cost.KMEANS);
    Task task = solved.task();
    Assume.that(hasOneLevel(task));
    double multiplier = Math.scalb(1.0, CostTable.BITS);

    for (double[] point : solved.front()) {
      JointSubproblem joint =
          JointSubproblem.solve(
                  task,
                  IntStream.range(0, task.clusters()).toArray(),
                  SubgradientAscent.byRow(task.table(), multiplier),
                  new Levels(task).at(solved.levelOf(point)),
                  RUN.unlimited(""))
              .orElseThrow();
      assertThat(
              task.table()
                  .toCost(
                      joint.value()
                          + multiplier * task.table().groupedRows()
                          + (double) task.fixedCost()))
          .isCloseTo(point[0], within(1e-9));
    }
  }

  @Property(tries = 30, seed = "74", shrinking = ShrinkingMode.OFF)
  void pointsAndBoundsEncloseTheExactFront(@ForAll long seed) throws InterruptedException {
    SolvedCase solved = SolvedCase.byDynamicProgram(new Random(seed), Cost.KMEANS);
    Task task = solved.task();
    Outcome ends = Cases.ends(task);
    List<Stage> stages = Relaxation.of(Cases.ends(task), RUN).stages();
    Assume.that(hasOneLevel(task) && ends.archive().size() > 1);
    Gaps gaps = new Gaps(ends);

    ManyClusters.narrow(task, gaps, stages, Aim.TIGHT, RUN.part(0.005));

    for (double[] point : solved.front()) {
      double level = solved.levelOf(point);
      assertThat(point[0])
          .isBetween(
              task.table().toCost(gaps.outcome().boundAt(level)) - 1e-9, gaps.costAt(level) + 1e-9);
    }
  }

  /**
   * Fractions of a row from far away could make both outlying clusters fair, which only a joint
   * subproblem rules out.
   */
  @Test
  void twoNeighbouringClustersOfOutliersLeaveNoWideGap() throws InterruptedException {
    Random random = new Random(5);
    int[] groups = new int[800];
    double[][] costs = new double[groups.length][27];
    for (int row = 0; row < groups.length; row++) {
      double x = row < 13 ? 16 : 5 * random.nextDouble();
      double y = 5 * random.nextDouble();
      groups[row] = (row < 13 ? row < 2 : random.nextDouble() < 0.2 + x / 15) ? 0 : 1;
      Arrays.setAll(
          costs[row],
          center ->
              center < 25
                  ? Math.pow(x - center % 5 - 0.5, 2)
                      + Math.pow(y - Math.floorDiv(center, 5) - 0.5, 2)
                  : Math.pow(x - 16, 2) + Math.pow(y - (center == 25 ? 1.5 : 3.5), 2));
    }
    Problem problem = new Problem(costs, groups, Cost.KMEANS);

    double[] gaps =
        FrontChecks.gaps(
            new FairPareto().solve(problem, Cases.objective("egalitarian", problem, 0.05)));

    assertThat(gaps[gaps.length / 2]).isLessThan(0.001);
    assertThat(gaps[gaps.length - 1]).isLessThan(0.01);
  }
}
