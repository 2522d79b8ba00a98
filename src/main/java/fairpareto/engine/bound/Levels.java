package fairpareto.engine.bound;

import fairpareto.Pattern;
import fairpareto.engine.front.Task;
import fairpareto.engine.structure.Constraint;
import fairpareto.engine.structure.Structure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The linear constraints that say "at most this unfair", followed by the size limits. Every level
 * gives its constraints in the same order.
 */
public final class Levels {
  private final Task task;
  private final Structure structure;
  private final int clusters;
  private final List<Constraint> sizeConstraints;

  public Levels(Task task) {
    this.task = task;
    structure = task.structure();
    clusters = task.clusters();
    sizeConstraints = task.sizes().constraints();
  }

  /** The least level whose constraints the pattern meets. */
  public double levelOf(Pattern pattern) {
    if (structure.limitsAreExact()) {
      return task.unfairness(pattern);
    }
    List<Constraint> atZero = withoutSizes(everywhere(0));
    List<Constraint> atOne = withoutSizes(everywhere(1));
    double level = 0;
    for (int index = 0; index < atZero.size(); index++) {
      double excess = atZero.get(index).excess(pattern);
      level =
          excess > Constraint.ROUNDING
              ? Math.max(level, excess / (excess - atOne.get(index).excess(pattern)))
              : level;
    }
    return level;
  }

  public double floor() {
    return structure.limitsAreExact() ? task.floor() : levelOf(task.allIn(0));
  }

  /** For a proportional objective: each facet's violation in the data as a whole. */
  public double[] floors() {
    double[] sizes =
        structure.facets().stream().mapToDouble(facet -> facet.sum(task.groupWeights())).toArray();
    return IntStream.range(0, sizes.length)
        .mapToDouble(
            facet ->
                structure
                    .tolerance()
                    .violation(
                        facet,
                        sizes[facet],
                        structure.facets().get(facet).labelledSum(task.groupWeights())))
        .toArray();
  }

  /**
   * For a proportional objective: each cell's violation. A cluster with less than half a row has
   * none.
   */
  public double[] violations(Pattern pattern) {
    return IntStream.range(0, structure.facets().size() * clusters)
        .mapToDouble(
            cell -> {
              int cluster = cell % clusters;
              double size =
                  structure.facets().get(cell / clusters).labelledWeight(pattern, cluster);
              return size < 0.5
                  ? 0
                  : structure
                      .tolerance()
                      .violation(
                          cell / clusters,
                          structure.facets().get(cell / clusters).weight(pattern, cluster),
                          size);
            })
        .toArray();
  }

  public double[] everywhere(double level) {
    double[] allowances = new double[structure.facets().size() * clusters];
    Arrays.fill(allowances, level);
    return allowances;
  }

  public double[] byFacet(double[] levels) {
    return IntStream.range(0, levels.length * clusters)
        .mapToDouble(cell -> levels[cell / clusters])
        .toArray();
  }

  public List<Constraint> at(double level) {
    return at(everywhere(level));
  }

  /** With a level for each cell. */
  public List<Constraint> at(double[] allowances) {
    List<Constraint> constraints = withoutSizes(allowances);
    constraints.addAll(sizeConstraints);
    return constraints;
  }

  public List<Constraint> withoutSizes(double[] allowances) {
    List<Constraint> constraints = new ArrayList<>();
    for (int cell = 0; cell < allowances.length; cell++) {
      constraints.addAll(
          structure
              .limit()
              .constraints(structure.facets(), cell % clusters, cell / clusters, allowances[cell]));
    }
    return constraints;
  }

  /**
   * For a proportional objective: what a unit of each cell's level is worth, by the multipliers of
   * its two share bounds.
   */
  public static double[] cellWorths(double[] multipliers, double[] sizes, int facets) {
    double[] worths = new double[facets * sizes.length];
    for (int index = 0; index < Math.min(multipliers.length, 2 * worths.length); index++) {
      worths[index / 2] += multipliers[index] * sizes[index / 2 % sizes.length];
    }
    return worths;
  }
}
