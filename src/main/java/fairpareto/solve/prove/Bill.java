package fairpareto.solve.prove;

import fairpareto.objective.Proportional;
import fairpareto.solve.assign.CostTable;
import fairpareto.solve.front.Facet;
import fairpareto.solve.front.Task;
import fairpareto.solve.linear.Levels;
import fairpareto.solve.run.Budget;
import java.util.Arrays;

/**
 * What one cluster pays in a {@link RowMarket} for counts in a box: for its rows, and tolls on its
 * violations. That is convex and separable, so a greedy search finds its least.
 */
final class Bill {
  /** No row costs more, so a greater bonus would only spoil the sums' precision. */
  static final double MOST_BONUS = Math.scalb(1.0, CostTable.BITS);

  /** A gain of less than this part of the terms may be their rounding. */
  private static final double NOISE = 1e-15;

  /** The work of looking at one facet's three terms. */
  private static final int WORK_PER_FACET = 12;

  /** After this many gains in a row, the step is doubled. */
  private static final int STREAK = 4;

  private final Box box;
  private final Budget budget;
  private final int cluster;
  private final double[][] sums;
  private final double[] rebates;
  private final double[] marketPrices;
  private final double[] tolls;
  private final double tollFactor;
  private final double[] lowerShares;
  private final double[] upperShares;

  private final boolean hasTolls;

  // The terms of the search at hand.
  private double[] prices;
  private boolean tolled;
  private double extraToll;
  private double perLeast;
  private double perMost;

  /** The box is the caller's, who changes it between searches. */
  Bill(Task task, Pricing pricing, Terms terms, int cluster, Box box, Budget budget) {
    RowMarket market = pricing.market();
    this.box = box;
    this.budget = budget;
    this.cluster = cluster;
    tolls = pricing.tolls().perCell()[cluster];
    tollFactor = terms.tollFactor();
    int facets = tolls.length;
    sums = new double[facets][];
    Arrays.setAll(sums, facet -> market.sums(cluster, facet));
    marketPrices = market.tariff().perFacet()[cluster];
    rebates = perFacet(market.tariff());
    for (int facet = 0; facet < facets; facet++) {
      rebates[facet] = -rebates[facet] - terms.bonuses()[facet];
    }
    prices = rebates;
    lowerShares = new double[facets];
    upperShares = new double[facets];
    hasTolls = !Levels.describe(task.objective());
    if (Facet.judge(task.objective()) instanceof Proportional proportional) {
      Arrays.setAll(lowerShares, proportional.shareBounds()::lower);
      Arrays.setAll(upperShares, proportional.shareBounds()::upper);
    }
  }

  /**
   * The price for being in the cluster goes to the facets of one attribute, which hold all rows.
   */
  private double[] perFacet(Tariff tariff) {
    double[] each = tariff.perFacet()[cluster].clone();
    for (int facet = 0; facet < each.length; facet++) {
      each[facet] += sums[facet].length > 0 ? tariff.perRow()[cluster] : 0;
    }
    return each;
  }

  /** The prices for {@link #leastAt} that charge this tariff on top. */
  double[] withTariff(Tariff tariff) {
    double[] each = perFacet(tariff);
    Arrays.setAll(each, facet -> each[facet] + rebates[facet]);
    return each;
  }

  boolean hasTolls() {
    return hasTolls;
  }

  /**
   * The prices for {@link #leastAt} that stay below the tolls throughout the box, and come closest
   * near the given counts. A violation is at least the rows beyond a share bound over the greatest
   * size, which is linear.
   */
  double[] belowTolls(int[] near, int nearSize) {
    double[] each = rebates.clone();
    double perRow = 0;
    for (int facet = 0; facet < each.length; facet++) {
      double most = tollFactor * tolls[facet] / box.most;
      double price = Math.max(-most, Math.min(most, tollFactor * marketPrices[facet]));
      price = near[facet] > upperShares[facet] * nearSize + 1 ? most : price;
      price = near[facet] < lowerShares[facet] * nearSize - 1 ? -most : price;
      each[facet] += price;
      perRow -= price * (price > 0 ? upperShares[facet] : lowerShares[facet]);
    }
    for (int facet = 0; facet < each.length; facet++) {
      each[facet] += sums[facet].length > 0 ? perRow : 0;
    }
    return each;
  }

  /** Moves the counts to where the bill is least, with this much added to each toll. */
  double least(double addedToll, int[] counts) {
    charge(rebates, hasTolls, addedToll);
    return descend(counts);
  }

  /** The same at other prices, and without tolls. */
  double leastAt(double[] otherPrices, int[] counts) {
    charge(otherPrices, false, 0);
    return descend(counts);
  }

  double of(int[] counts) {
    charge(rebates, hasTolls, 0);
    return total(counts);
  }

  /** At any size in the box, the violations of these counts add up to at least this. */
  double violations(int[] counts) {
    charge(rebates, hasTolls, 0);
    double total = 0;
    for (int facet = 0; facet < counts.length; facet++) {
      total += violation(facet, counts[facet]);
    }
    return total;
  }

  /** Before the toll factor. */
  double tollsOf(int[] counts) {
    charge(rebates, hasTolls, 0);
    double total = 0;
    for (int facet = 0; facet < counts.length; facet++) {
      total += tolls[facet] * violation(facet, counts[facet]);
    }
    return total;
  }

  /** How much more these counts cost, at the market's prices, than the cluster's own rows. */
  double detour(int[] counts) {
    double detour = 0;
    for (int facet = 0; facet < sums.length; facet++) {
      double[] own = sums[facet];
      detour +=
          own.length == 0
              ? 0
              : own[counts[facet]] - own[RowMarket.lowest(0, own.length - 1, count -> own[count])];
    }
    return detour;
  }

  private void charge(double[] newPrices, boolean withTolls, double addedToll) {
    prices = newPrices;
    tolled = withTolls;
    extraToll = addedToll;
    perLeast = 1.0 / box.least;
    perMost = 1.0 / box.most;
  }

  private double violation(int facet, int count) {
    double excess = count * perMost - upperShares[facet];
    double shortfall = lowerShares[facet] - count * perLeast;
    double worse = excess > shortfall ? excess : shortfall;
    return worse > 0 ? worse : 0;
  }

  private double term(int facet, int count) {
    double term = prices[facet] * count + (sums[facet].length > 0 ? sums[facet][count] : 0);
    return tolled ? term + (tollFactor * tolls[facet] + extraToll) * violation(facet, count) : term;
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
        noise += NOISE * (Math.abs(here) + Math.abs(prices[facet] * at[facet]));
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
