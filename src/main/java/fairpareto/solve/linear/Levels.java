package fairpareto.solve.linear;

import fairpareto.Objective;
import fairpareto.Pattern;
import fairpareto.objective.Balance;
import fairpareto.objective.Egalitarian;
import fairpareto.objective.ImbalanceMax;
import fairpareto.objective.ImbalanceSum;
import fairpareto.objective.Proportional;
import fairpareto.objective.Separately;
import fairpareto.objective.ShareBounds;
import fairpareto.objective.ShareRatio;
import fairpareto.objective.TauRatio;
import fairpareto.solve.front.Facet;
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
  /** More than the noise between two ways to compute a level. */
  public static final double SLACK = 1e-12;

  /** Adds the constraints that hold one cell, a facet in a cluster, to a level. */
  @FunctionalInterface
  private interface Form {
    void add(int cluster, int facet, double level, List<Constraint> constraints);
  }

  private final Task task;
  private final Task measure;
  private final Form form;
  private final List<Facet> facets;

  /**
   * The other proportional objectives get the egalitarian constraints, which they imply. A caller's
   * own objective gets those for equal shares, as a guide that proves nothing.
   */
  public Levels(Task task) {
    this.task = task;
    facets = task.facets();
    Objective objective = Facet.judge(task.objective());
    int[] sizes = task.table().groupSizes();
    if (objective instanceof Balance) {
      measure = task;
      form = this::addRatios;
    } else if (objective instanceof ShareRatio) {
      measure = task;
      form =
          (cluster, facet, level, constraints) -> {
            double share = (double) facets.get(facet).sum(sizes) / task.table().groupedRows();
            constraints.add(Constraint.on(cluster, -share, facets.get(facet), -level, 0));
            constraints.add(Constraint.on(cluster, -level * share, facets.get(facet), -1, 0));
          };
    } else if (objective instanceof TauRatio) {
      measure = task;
      // An empty cluster falls short by all of tau.
      double tau = task.unfairness(task.newCounts());
      form =
          (cluster, group, level, constraints) ->
              constraints.add(
                  Constraint.on(cluster, 0, facets.get(group), -1, (level - tau) * sizes[group]));
    } else if (objective instanceof ImbalanceMax || objective instanceof ImbalanceSum) {
      // The sum is least once the smaller group leads nowhere, so only that lead is held down.
      int free = objective instanceof ImbalanceMax ? -1 : sizes[0] >= sizes[1] ? 0 : 1;
      measure = free < 0 ? task : measuredBy(new Lead(1 - free));
      form =
          (cluster, group, level, constraints) -> {
            if (group != free) {
              constraints.add(
                  new Constraint(
                      cluster, 0, facets.get(group), 1, facets.get(1 - group), -1, level));
            }
          };
    } else {
      ShareBounds bounds =
          objective instanceof Proportional proportional
              ? proportional.shareBounds()
              : ShareBounds.around(sizes, 0);
      Objective worst = new Egalitarian(bounds);
      measure =
          measuredBy(
              task.objective() instanceof Separately given
                  ? new Separately(worst, given.labelOfGroup())
                  : worst);
      form =
          (cluster, facet, level, constraints) -> {
            constraints.add(
                Constraint.on(cluster, -bounds.upper(facet) - level, facets.get(facet), 1, 0));
            constraints.add(
                Constraint.on(cluster, bounds.lower(facet) - level, facets.get(facet), -1, 0));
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

  private void addRatios(int cluster, int facet, double level, List<Constraint> constraints) {
    Facet own = facets.get(facet);
    for (int other = 0; other < facets.size(); other++) {
      if (other != facet && facets.get(other).attribute() == own.attribute()) {
        constraints.add(new Constraint(cluster, 0, own, -level, facets.get(other), -1, 0));
      }
    }
  }

  /** Whether a sweep of levels bounds the objective: each pattern is within that of its value. */
  public static boolean prove(Objective objective) {
    return describe(objective) || Facet.judge(objective) instanceof Proportional;
  }

  /** Whether the constraints also shut out every pattern that is less fair than their level. */
  public static boolean describe(Objective objective) {
    Objective judge = Facet.judge(objective);
    return judge instanceof Balance || judge instanceof ShareRatio || judge instanceof Egalitarian;
  }

  public double levelOf(Pattern pattern) {
    return measure.unfairness(pattern);
  }

  public double floor() {
    return measure.floor();
  }

  /** For a proportional objective: each facet's violation in the data as a whole. */
  public double[] floors() {
    ShareBounds bounds = ((Proportional) Facet.judge(task.objective())).shareBounds();
    int[] sizes = task.table().groupSizes();
    return IntStream.range(0, facets.size())
        .mapToDouble(
            facet ->
                bounds.violation(facet, facets.get(facet).sum(sizes), task.table().groupedRows()))
        .toArray();
  }

  public double[] everywhere(double level) {
    double[] allowances = new double[facets.size() * task.clusters()];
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
