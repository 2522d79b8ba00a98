package fairpareto.engine.moving;

import fairpareto.Cost;
import fairpareto.Pattern;
import fairpareto.engine.bound.Levels;
import fairpareto.engine.front.Task;
import fairpareto.engine.relax.AdmissibleCounts;
import fairpareto.engine.relax.Relaxation;
import fairpareto.engine.structure.Constraint;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The levels of fairness at which centers and rules are sought, as linear constraints. For an
 * objective that has none of its own they are a near relative's, which is enough to guide.
 */
public final class Ladder {
  /** The level at which only the least size is asked for. */
  public static final double FREE = Double.POSITIVE_INFINITY;

  private static final double USUAL_UNITS = 0x1p40;

  /**
   * Sets whose centers are within this part of the cost of each other are one optimum, met twice.
   */
  private static final double ALIKE = 0.02;

  private final CenterProblem job;
  private final Task task;
  private final Levels levels;
  private final double unitsPerCost;

  public Ladder(CenterProblem job, Task task) {
    this.job = job;
    this.task = task;
    levels = new Levels(task);
    double[][] anyRow = {job.space().rows().row(0)};
    double total = job.space().total(anyRow, new int[job.space().size()], cost());
    unitsPerCost =
        total > Double.MIN_NORMAL * USUAL_UNITS * job.space().size()
            ? USUAL_UNITS * job.space().size() / total
            : 1;
  }

  CenterProblem job() {
    return job;
  }

  Task task() {
    return task;
  }

  /**
   * The part of the usual work that is spent on so many centers. Beyond some tens, fractions of
   * rows are slow to assign, and no amount of work tries enough of their places.
   */
  public static double partOfWork(Task task) {
    return Math.min(1, (double) Relaxation.MANY_CLUSTERS / task.clusters());
  }

  /** A radius cannot be priced row by row. Squares also weigh the far rows most. */
  Cost cost() {
    return job.cost() == Cost.KCENTER ? Cost.KMEANS : job.cost();
  }

  double unitsPerCost() {
    return unitsPerCost;
  }

  public double floor() {
    return levels.floor();
  }

  /** The free level, and then those at these parts of the way from the fairest to the top. */
  public double[] levels(double[] parts, double top) {
    return DoubleStream.concat(
            DoubleStream.of(FREE),
            Arrays.stream(parts).map(part -> floor() + part * Math.max(0, top - floor())))
        .distinct()
        .toArray();
  }

  public double levelOf(Pattern pattern) {
    return levels.levelOf(pattern);
  }

  boolean areAlike(Trial one, Trial other) {
    return Math.max(shift(one, other), shift(other, one))
        <= ALIKE * Math.min(one.cost(), other.cost());
  }

  /** What it would cost to carry each cluster from its center to the nearest of another set. */
  private double shift(Trial from, Trial to) {
    double[][] targets = job.space().embed(to.centers());
    double total = 0;
    for (int cluster = 0; cluster < targets.length; cluster++) {
      double least =
          Arrays.stream(job.space().costs(from.centers()[cluster], targets, cost()))
              .min()
              .orElseThrow();
      for (int cell = cluster; cell < from.counts().length; cell += targets.length) {
        total += from.counts()[cell] * least;
      }
    }
    return total * unitsPerCost;
  }

  double levelOf(Trial trial) {
    return levels.levelOf(task.patternNear(trial.counts()));
  }

  /** The objective's own value where a trial was made, as nearly as can be told. */
  double unfairnessAt(double level, Trial trial) {
    return task.structure().sweepsByLevel() && level < FREE
        ? level
        : task.unfairness(task.patternNear(trial.counts()));
  }

  /**
   * Fractions of rows would let a tiny cluster pass for fair, so each must also be large enough to
   * be fair in whole rows. Sizes come first, so that multipliers carry over from any level.
   */
  List<Constraint> constraintsAt(double level) {
    return constraintsAt(level, 0);
  }

  /** With at least so many rows in each cluster in any case. */
  public List<Constraint> constraintsAt(double level, int leastSize) {
    List<Constraint> fairness =
        level == FREE ? List.of() : levels.withoutSizes(levels.everywhere(level));
    int fairSize = Math.max(leastSize, AdmissibleCounts.leastSize(task, fairness));
    return Stream.concat(
            task.sizes().constraints(task.totalWeight(), fairSize).stream(), fairness.stream())
        .toList();
  }
}
