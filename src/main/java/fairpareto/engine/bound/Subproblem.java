package fairpareto.engine.bound;

import fairpareto.engine.run.Budget;
import fairpareto.engine.structure.Combine;
import fairpareto.engine.structure.Structure;
import java.util.Arrays;

/**
 * One cluster's part of the {@link Lagrangian}: the least reduced cost of whole counts that are
 * fair enough. It goes through the slices outwards from a likely one, and passes over a run of them
 * when a box around it is too expensive.
 */
public final class Subproblem {
  /** The two directions take turns of this length, so that the best so far is soon a good one. */
  private static final int TURN = 16;

  private final Budget budget;
  private final boolean limitsTotal;
  private final double precision;
  private final Box box;
  private final SubproblemCost cost;
  private final int[] counts;
  private final int[] linearisedCounts;

  /** A value may be below the true least by the precision. */
  public Subproblem(
      Structure structure,
      ReducedCosts costs,
      double[] multipliers,
      double precision,
      Budget budget) {
    this.budget = budget;
    this.precision = precision;
    limitsTotal = structure.overFacets() == Combine.SUM;
    box = new Box(structure.facets());
    cost = new SubproblemCost(structure, costs, multipliers, box, budget);
    counts = new int[structure.facets().size()];
    linearisedCounts = new int[counts.length];
  }

  /** For an objective that does not add violations up. */
  public double costOf(int[] given) {
    return cost.of(given);
  }

  public double regret(ClusterSolution solution) {
    return cost.regret(solution.counts());
  }

  /** A solution whose value is the ceiling or more is only a bound, whatever its counts. */
  public ClusterSolution solve(FairCounts fair, Region region, int likely, double ceiling) {
    ClusterSolution best =
        new ClusterSolution(
            region.mayBeEmpty() ? 0 : Double.POSITIVE_INFINITY, 0, new int[counts.length]);
    double bound = best.value();
    int first = Math.max(1, region.first());
    int last = Math.min(region.last(), fair.lastSlice());
    int start = Math.max(first, Math.min(last, likely));
    int[] next = {start, Math.min(last, start - 1)};
    int[] left = {last - start + 1, next[1] - first + 1};
    int[] widths = {1, 1};
    for (int turn = 0; left[0] > 0 || left[1] > 0; turn++) {
      int side = left[0] <= 0 ? 1 : left[1] <= 0 ? 0 : turn / TURN % 2;
      int width = Math.min(widths[side], left[side]);
      int from = side == 0 ? next[0] : next[1] - width + 1;
      double enough = Math.min(ceiling, best.value() - precision);
      budget.charge(10 + 8L * counts.length);
      double value = Double.POSITIVE_INFINITY;
      if (fair.enclose(region, from, from + width - 1, box)) {
        value =
            width > 1 && cost.hasViolations()
                ? cost.leastLinearised(best, linearisedCounts)
                : Double.NEGATIVE_INFINITY;
        value = value >= enough ? value : leastInBox(fair.level(), enough + precision);
        if (!fair.bySize() && value < best.value() && fair.largest(from, counts).isEmpty()) {
          value = Math.max(value, leastReaching(fair.reaching(from)));
        }
      }
      boolean passed = value >= enough;
      if (width == 1 && value < best.value()) {
        best = new ClusterSolution(value, from, counts.clone());
      }
      if (passed || width == 1) {
        bound = Math.min(bound, value);
        next[side] += side == 0 ? width : -width;
        left[side] -= width;
      }
      widths[side] = passed ? 2 * width : Math.max(1, width / 2);
    }
    return new ClusterSolution(bound, best.slice(), best.counts());
  }

  /** The least in the box with some facet at its given count or more. */
  private double leastReaching(int[] needed) {
    double least = Double.POSITIVE_INFINITY;
    int[] tried = counts.clone();
    for (int facet = 0; facet < counts.length; facet++) {
      int low = box.low[facet];
      box.low[facet] = Math.max(low, needed[facet]);
      if (box.high[facet] >= needed[facet] && Arrays.stream(box.low).sum() <= box.most) {
        double value = cost.least(0, tried);
        if (value < least) {
          least = value;
          System.arraycopy(tried, 0, counts, 0, counts.length);
        }
      }
      box.low[facet] = low;
    }
    return least;
  }

  /** Where facets add up, one cluster's violations must stay within the level too. */
  private double leastInBox(double level, double enough) {
    double value = cost.least(0, counts);
    double limit = level + ViolationMultipliers.SLACK;
    if (limitsTotal && value < enough && cost.violations(counts) > limit) {
      ViolationLimit limited = new ViolationLimit(cost, box, limit, precision);
      value = limited.least(counts, enough);
      System.arraycopy(limited.counts(), 0, counts, 0, counts.length);
    }
    return value;
  }
}
