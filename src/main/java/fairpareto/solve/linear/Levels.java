package fairpareto.solve.linear;

import fairpareto.Objective;
import fairpareto.Pattern;
import fairpareto.objective.Balance;
import fairpareto.objective.Egalitarian;
import fairpareto.objective.Proportional;
import fairpareto.objective.ShareBounds;
import fairpareto.solve.front.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The linear constraints that say "at most this unfair" for balance or the egalitarian objective,
 * followed by those for the least cluster size. Every level gives its constraints in the same
 * order.
 */
public final class Levels {
  private final Task task;
  private final Task measure;
  private final @Nullable ShareBounds bounds;

  /**
   * The other proportional objectives get the egalitarian constraints, which they imply. Any other
   * objective gets those for equal shares, as a guide that proves nothing.
   */
  public Levels(Task task) {
    this.task = task;
    if (task.objective() instanceof Balance) {
      bounds = null;
      measure = task;
    } else {
      bounds =
          task.objective() instanceof Proportional proportional
              ? proportional.shareBounds()
              : ShareBounds.around(task.table().groupSizes(), 0);
      measure = new Task(task.table(), new Egalitarian(bounds), task.minSize(), task.known());
    }
  }

  /** Whether every pattern meets the constraints at the level of its own unfairness. */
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
    List<Constraint> constraints = new ArrayList<>();
    for (int cell = 0; cell < allowances.length; cell++) {
      int group = cell / task.clusters();
      int cluster = cell % task.clusters();
      double level = allowances[cell];
      if (bounds != null) {
        constraints.add(Constraint.onGroup(cluster, -bounds.upper(group) - level, group, 1, 0));
        constraints.add(Constraint.onGroup(cluster, bounds.lower(group) - level, group, -1, 0));
      } else {
        for (int other = 0; other < task.groups(); other++) {
          if (other != group) {
            constraints.add(new Constraint(cluster, 0, group, -level, other, -1, 0));
          }
        }
      }
    }
    constraints.addAll(sizes(task));
    return constraints;
  }

  public static List<Constraint> sizes(Task task) {
    return IntStream.range(0, task.clusters())
        .filter(cluster -> task.need(cluster) > 0)
        .mapToObj(cluster -> Constraint.onGroup(cluster, -1, 0, 0, -task.need(cluster)))
        .toList();
  }
}
