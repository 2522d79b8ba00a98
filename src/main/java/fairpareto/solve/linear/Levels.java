package fairpareto.solve.linear;

import fairpareto.Objective;
import fairpareto.Pattern;
import fairpareto.objective.Balance;
import fairpareto.objective.Egalitarian;
import fairpareto.objective.ImbalanceMax;
import fairpareto.objective.ImbalanceSum;
import fairpareto.objective.Proportional;
import fairpareto.objective.ShareBounds;
import fairpareto.objective.TauRatio;
import fairpareto.solve.front.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The linear constraints that say "at most this unfair", followed by those for the least cluster
 * size. Every level gives its constraints in the same order.
 */
public final class Levels {
  /** Adds the constraints that hold one cell of the pattern to a level. */
  @FunctionalInterface
  private interface Form {
    void add(int cluster, int group, double level, List<Constraint> constraints);
  }

  private final Task task;
  private final Task measure;
  private final Form form;

  /**
   * The other proportional objectives get the egalitarian constraints, which they imply. A caller's
   * own objective gets those for equal shares, as a guide that proves nothing.
   */
  public Levels(Task task) {
    this.task = task;
    Objective objective = task.objective();
    if (objective instanceof Balance) {
      measure = task;
      form = this::addRatios;
    } else if (objective instanceof TauRatio) {
      measure = task;
      // An empty cluster falls short by all of tau.
      double tau = task.unfairness(task.newCounts());
      form =
          (cluster, group, level, constraints) ->
              constraints.add(
                  Constraint.onGroup(cluster, 0, group, -1, (level - tau) * task.table().group(group).size()));
    } else if (objective instanceof ImbalanceMax || objective instanceof ImbalanceSum) {
      // The sum is least once the smaller group leads nowhere, so only that lead is held down.
      int[] sizes = task.table().groupSizes();
      int free = objective instanceof ImbalanceMax ? -1 : sizes[0] >= sizes[1] ? 0 : 1;
      measure = free < 0 ? task : measuredBy(new Lead(1 - free));
      form =
          (cluster, group, level, constraints) -> {
            if (group != free) {
              constraints.add(new Constraint(cluster, 0, group, 1, 1 - group, -1, level));
            }
          };
    } else {
      ShareBounds bounds =
          objective instanceof Proportional proportional
              ? proportional.shareBounds()
              : ShareBounds.around(task.table().groupSizes(), 0);
      measure = measuredBy(new Egalitarian(bounds));
      form =
          (cluster, group, level, constraints) -> {
            constraints.add(Constraint.onGroup(cluster, -bounds.upper(group) - level, group, 1, 0));
            constraints.add(Constraint.onGroup(cluster, bounds.lower(group) - level, group, -1, 0));
          };
    }
  }

  /** The most by which one of two groups outnumbers the other in any cluster. */
  private record Lead(int group) implements Objective {
    @Override
    public double value(Pattern pattern) {
      return bound(pattern, pattern);
    }

    @Override
    public double bound(Pattern low, Pattern high) {
      return IntStream.range(0, low.clusters())
          .map(cluster -> low.count(cluster, group) - high.count(cluster, 1 - group))
          .reduce(0, Math::max);
    }
  }

  private Task measuredBy(Objective objective) {
    return new Task(task.table(), objective, task.minSize(), task.known());
  }

  private void addRatios(int cluster, int group, double level, List<Constraint> constraints) {
    for (int other = 0; other < task.groups(); other++) {
      if (other != group) {
        constraints.add(new Constraint(cluster, 0, group, -level, other, -1, 0));
      }
    }
  }

  /** Whether a sweep of levels bounds the objective: each pattern is within that of its value. */
  public static boolean prove(Objective objective) {
    return objective instanceof Balance || objective instanceof Proportional;
  }

  /** Whether the constraints also shut out every pattern that is less fair than their level. */
  public static boolean describe(Objective objective) {
    return objective instanceof Balance || objective instanceof Egalitarian;
  }

  public double levelOf(Pattern pattern) {
    return measure.unfairness(pattern);
  }

  public double floor() {
    return measure.floor();
  }

  public double[] everywhere(double level) {
    double[] allowances = new double[task.groups() * task.clusters()];
    Arrays.fill(allowances, level);
    return allowances;
  }

  public double[] byGroup(double[] levels) {
    return IntStream.range(0, levels.length * task.clusters())
        .mapToDouble(cell -> levels[cell / task.clusters()])
        .toArray();
  }

  public List<Constraint> at(double level) {
    return at(everywhere(level));
  }

  /** With a level for each cell. Share bounds come first, as upper then lower for each cell. */
  public List<Constraint> at(double[] allowances) {
    List<Constraint> constraints = withoutSizes(allowances);
    constraints.addAll(sizes(task));
    return constraints;
  }

  public List<Constraint> withoutSizes(double[] allowances) {
    List<Constraint> constraints = new ArrayList<>();
    for (int cell = 0; cell < allowances.length; cell++) {
      form.add(cell % task.clusters(), cell / task.clusters(), allowances[cell], constraints);
    }
    return constraints;
  }

  public static List<Constraint> sizes(Task task) {
    return IntStream.range(0, task.clusters())
        .filter(cluster -> task.need(cluster) > 0)
        .mapToObj(cluster -> Constraint.leastSize(cluster, task.need(cluster)))
        .toList();
  }
}
