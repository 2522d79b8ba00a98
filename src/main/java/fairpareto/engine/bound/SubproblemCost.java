package fairpareto.engine.bound;

import fairpareto.engine.run.Budget;
import fairpareto.engine.structure.ShareTolerance;
import fairpareto.engine.structure.Structure;
import java.util.Arrays;

/**
 * The objective of one cluster's {@link Subproblem}, for counts in a box: the reduced costs of its
 * rows, and multipliers times its violations. That is convex and separable, so a greedy search
 * finds its least.
 */
final class SubproblemCost {
  /** A gain of less than this part of the terms may be their rounding. */
  private static final double NOISE = 1e-15;

  /** The work of looking at one facet's three terms. */
  private static final int WORK_PER_FACET = 12;

  /** After this many gains in a row, the step is doubled. */
  private static final int STREAK = 4;

  private final Box box;
  private final Budget budget;
  private final double[][] sums;
  private final double[] facetPrices;

  /** For each row of a facet, what takes the prices out of the sums again. */
  private final double[] unpriced;

  /** By facet. Both are empty unless the objective adds violations up. */
  private final double[] multipliers;

  private final ShareTolerance bounds;

  // The terms of the search at hand.
  private double[] slopes;
  private boolean penalised;
  private double addedMultiplier;
  private double perLeast;
  private double perMost;

  /** The box is the caller's, who changes it between searches. */
  SubproblemCost(
      Structure structure, ReducedCosts costs, double[] multipliers, Box box, Budget budget) {
    this.box = box;
    this.budget = budget;
    this.multipliers = multipliers;
    bounds =
        structure.addsUp() ? structure.tolerance() : new ShareTolerance(multipliers, multipliers);
    sums = costs.sums();
    facetPrices = costs.facetPrices();
    unpriced = Arrays.stream(costs.pricesInSums()).map(price -> -price).toArray();
    slopes = unpriced;
  }

  boolean hasViolations() {
    return multipliers.length > 0;
  }

  /** Moves the counts to where the cost is least, with this much added to each multiplier. */
  double least(double added, int[] counts) {
    use(unpriced, hasViolations(), added);
    return descend(counts);
  }

  /**
   * A bound on the least that is closer in a wide box, and closest near the given counts. A
   * violation is at least the rows beyond a share bound over the greatest size, which is linear.
   */
  double leastLinearised(ClusterSolution near, int[] counts) {
    double[] each = unpriced.clone();
    double perRow = 0;
    for (int facet = 0; facet < each.length; facet++) {
      double most = multipliers[facet] / box.most;
      double price = Math.max(-most, Math.min(most, facetPrices[facet]));
      price = near.counts()[facet] > bounds.upper()[facet] * near.slice() + 1 ? most : price;
      price = near.counts()[facet] < bounds.lower()[facet] * near.slice() - 1 ? -most : price;
      each[facet] += price;
      perRow -= price * (price > 0 ? bounds.upper() : bounds.lower())[facet];
    }
    for (int facet = 0; facet < each.length; facet++) {
      each[facet] += sums[facet].length > 0 ? perRow : 0;
    }
    use(each, false, 0);
    return descend(counts);
  }

  double of(int[] counts) {
    use(unpriced, hasViolations(), 0);
    return total(counts);
  }

  /** At any size in the box, the violations of these counts add up to at least this. */
  double violations(int[] counts) {
    use(unpriced, true, 0);
    double total = 0;
    for (int facet = 0; facet < counts.length; facet++) {
      total += violation(facet, counts[facet]);
    }
    return total;
  }

  /**
   * How much more these counts cost, at the prices, than the rows that the prices give the cluster.
   */
  double regret(int[] counts) {
    double regret = 0;
    for (int facet = 0; facet < sums.length; facet++) {
      double[] ofFacet = sums[facet];
      regret +=
          ofFacet.length == 0
              ? 0
              : ofFacet[counts[facet]]
                  - ofFacet[Convex.lowest(0, ofFacet.length - 1, count -> ofFacet[count])];
    }
    return regret;
  }

  private void use(double[] newSlopes, boolean withViolations, double added) {
    slopes = newSlopes;
    penalised = withViolations;
    addedMultiplier = added;
    perLeast = 1.0 / box.least;
    perMost = 1.0 / box.most;
  }

  private double violation(int facet, int count) {
    double excess = count * perMost - bounds.upper()[facet];
    double shortfall = bounds.lower()[facet] - count * perLeast;
    double worse = excess > shortfall ? excess : shortfall;
    return worse > 0 ? worse : 0;
  }

  private double term(int facet, int count) {
    double term = slopes[facet] * count + (sums[facet].length > 0 ? sums[facet][count] : 0);
    return penalised
        ? term + (multipliers[facet] + addedMultiplier) * violation(facet, count)
        : term;
  }

  private double total(int[] counts) {
    double total = 0;
    for (int facet = 0; facet < counts.length; facet++) {
      total += term(facet, counts[facet]);
    }
    return total;
  }

  private double descend(int[] counts) {
    for (int index = 1; index < box.attributeStarts.length; index++) {
      descend(counts, box.attributeStarts[index - 1], box.attributeStarts[index]);
    }
    return total(counts);
  }

  /** Steps grow while they keep gaining and then shrink, until no step of one row gains. */
  private void descend(int[] at, int from, int to) {
    int size = 0;
    for (int facet = from; facet < to; facet++) {
      at[facet] = Math.max(box.low[facet], Math.min(box.high[facet], at[facet]));
      size += at[facet];
    }
    int step = Integer.highestOneBit(Math.max(1, Math.max(box.least - size, size - box.most)));
    for (int streak = 0; step > 0; ) {
      int up = -1;
      int down = -1;
      double rise = Double.POSITIVE_INFINITY;
      double fall = Double.POSITIVE_INFINITY;
      double noise = 0;
      for (int facet = from; facet < to; facet++) {
        double here = term(facet, at[facet]);
        noise += NOISE * (Math.abs(here) + Math.abs(slopes[facet] * at[facet]));
        double more =
            at[facet] + step <= box.high[facet] ? term(facet, at[facet] + step) - here : rise;
        double fewer =
            at[facet] - step >= box.low[facet] ? term(facet, at[facet] - step) - here : fall;
        up = more < rise ? facet : up;
        rise = more < rise ? more : rise;
        down = fewer < fall ? facet : down;
        fall = fewer < fall ? fewer : fall;
      }
      boolean add = up >= 0 && size + step <= (rise < -noise ? box.most : box.least);
      boolean remove = !add && down >= 0 && size - step >= (fall < -noise ? box.least : box.most);
      boolean swap = !add && !remove && up != down && rise + fall < -noise;
      if (add || swap) {
        at[up] += step;
        size += step;
      }
      if (remove || swap) {
        at[down] -= step;
        size -= step;
      }
      streak = add || remove || swap ? streak + 1 : 0;
      step = streak == 0 ? step / 2 : streak % STREAK == 0 ? 2 * step : step;
      budget.charge((long) WORK_PER_FACET * (to - from));
    }
  }
}
