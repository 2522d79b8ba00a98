package fairpareto.engine.rows;

import fairpareto.engine.assign.RowCosts;
import fairpareto.engine.front.Task;
import fairpareto.engine.structure.Combine;
import fairpareto.engine.structure.Constraint;
import fairpareto.engine.structure.ShareTolerance;
import fairpareto.engine.structure.Structure;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A level of an objective that adds violations up over the clusters. No one cluster has a limit
 * there, so each pays for all its violations, at a rate for each facet that rises while their sum
 * is too great.
 */
final class SummedViolations implements RowLimits {
  private final Structure structure;
  private final ShareTolerance tolerance;
  private final RowCosts rows;
  private final double level;

  /**
   * By group plus one, then facet: 1 if it is in that. After the facets, 1 for each attribute in
   * which it has a label.
   */
  private final double[][] members;

  /** For each facet, where its attribute stands in those arrays. */
  private final int[] wholes;

  /** By cluster, then in the same order. */
  private final double[][] weights;

  private final double[][] violations;
  private final double[] sums;
  private final double[] rates;

  SummedViolations(Assignment at, double level, double rate) {
    Task task = at.task();
    this.level = level;
    structure = task.structure();
    tolerance = structure.tolerance();
    rows = task.rows();
    int facets = task.facets().size();
    wholes = task.facets().stream().mapToInt(facet -> facets + facet.attribute()).toArray();
    members = new double[task.groups() + 1][facets + structure.attributes()];
    weights = new double[task.clusters()][facets + structure.attributes()];
    violations = new double[task.clusters()][facets];
    sums = new double[facets];
    rates = new double[facets];
    Arrays.fill(rates, rate);
    for (int facet = 0; facet < facets; facet++) {
      for (int group : task.facets().get(facet).groups()) {
        members[group + 1][facet] = 1;
        members[group + 1][wholes[facet]] = 1;
      }
    }
    IntStream.range(0, rows.size()).forEach(row -> exchange(at.label(row), RowCost.NONE, row));
  }

  private double part(int row, int facet) {
    return row == RowCost.NONE ? 0 : members[rows.groupOfRow()[row] + 1][facet] * rows.weight(row);
  }

  @Override
  public double penalty(int cluster) {
    double penalty = 0;
    for (int facet = 0; facet < rates.length; facet++) {
      penalty += rates[facet] * violations[cluster][facet];
    }
    return penalty;
  }

  @Override
  public double penaltyAfter(int cluster, int leaving, int coming) {
    double penalty = 0;
    for (int facet = 0; facet < rates.length; facet++) {
      int whole = wholes[facet];
      double size = weights[cluster][whole] - part(leaving, whole) + part(coming, whole);
      penalty +=
          rates[facet]
              * tolerance.violation(
                  facet,
                  weights[cluster][facet] - part(leaving, facet) + part(coming, facet),
                  size);
    }
    return penalty;
  }

  @Override
  public void exchange(int cluster, int leaving, int coming) {
    double[] ofCluster = weights[cluster];
    Arrays.setAll(
        ofCluster, facet -> ofCluster[facet] - part(leaving, facet) + part(coming, facet));
    for (int facet = 0; facet < rates.length; facet++) {
      sums[facet] -= violations[cluster][facet];
      violations[cluster][facet] =
          tolerance.violation(facet, ofCluster[facet], ofCluster[wholes[facet]]);
      sums[facet] += violations[cluster][facet];
    }
  }

  private boolean isBroken(int facet) {
    double value = sums[facet];
    for (int other = 0; structure.overFacets() == Combine.SUM && other < sums.length; other++) {
      value += other == facet ? 0 : sums[other];
    }
    return value > level + Constraint.ROUNDING;
  }

  /** The rates must find where the sum is just met, so they fall as fast as they rise. */
  @Override
  public void reprice(double ifBroken, double ifMet) {
    double change = Math.sqrt(ifBroken);
    Arrays.setAll(
        rates,
        facet ->
            Math.max(
                1,
                Math.min(
                    Penalties.MOST_RATE,
                    isBroken(facet) ? rates[facet] * change : rates[facet] / change)));
  }

  @Override
  public boolean areMet() {
    for (int facet = 0; facet < sums.length; facet++) {
      if (isBroken(facet)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int work() {
    return 10 * rates.length;
  }
}
