package fairpareto.solve.prove;

import fairpareto.Objective;
import fairpareto.objective.Utilitarian;
import fairpareto.objective.UtilitarianSum;
import fairpareto.solve.front.Facet;
import fairpareto.solve.front.Task;
import fairpareto.solve.run.Budget;
import java.util.Arrays;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * Finds the least that one cluster can pay in a {@link RowMarket} for whole counts that are fair
 * enough. It goes through the slices outwards from a likely one, and passes over a run of them when
 * a box around it is too dear.
 */
final class Shopper {
  /** The two directions take turns of this length, so that the best so far is soon a good one. */
  private static final int TURN = 16;

  /** In a cluster with more rows than this, whole counts matter too little to split a box for. */
  private static final int LARGE = 400;

  /** Enough for a smaller one. */
  private static final int MOST_SPLITS = 32;

  private final Budget budget;
  private final int cluster;
  private final boolean limitsTotal;
  private final double grain;
  private final Box box;
  private final Bill bill;
  private final int[] counts;
  private final int[] tiltedCounts;

  /** A payment is found to within the grain. */
  Shopper(Task task, Pricing pricing, Terms terms, int cluster, double grain, Budget budget) {
    this.budget = budget;
    this.cluster = cluster;
    this.grain = grain;
    Objective judge = Facet.judge(task.objective());
    limitsTotal = judge instanceof Utilitarian || judge instanceof UtilitarianSum;
    box = new Box(task.facets());
    bill = new Bill(task, pricing, terms, cluster, box, budget);
    counts = new int[task.facets().size()];
    tiltedCounts = new int[counts.length];
  }

  /** For an objective without tolls. */
  double priceOf(int[] given) {
    return bill.of(given);
  }

  double tollsOf(Basket basket) {
    box.least = basket.slice();
    box.most = basket.slice();
    return basket.slice() == 0 ? 0 : bill.tollsOf(basket.counts());
  }

  double detour(Basket basket) {
    return bill.detour(basket.counts());
  }

  /** Whether a basket from a wider choice is still allowed, and so still the cheapest. */
  boolean stands(Basket basket, Mixes mixes, Region region) {
    int slice = basket.slice();
    if (slice == 0 || slice < region.first() || slice > region.last()) {
      return slice == 0 && region.mayBeEmpty();
    }
    return mixes.enclose(region, slice, slice, box)
        && box.holds(basket.counts())
        && (!limitsTotal || bill.violations(basket.counts()) <= mixes.level() + Tolls.SLACK);
  }

  /** The tilt is from constraints that all fair counts meet. It only speeds the search. */
  Basket cheapest(Mixes mixes, Region region, int likely, Tariff tilt) {
    return cheapest(mixes, region, likely, tilt, Double.POSITIVE_INFINITY);
  }

  /** The same, but a basket that pays the ceiling or more is only a bound, whatever its counts. */
  Basket cheapest(Mixes mixes, Region region, int likely, Tariff tilt, double ceiling) {
    double[] tilted = bill.withTariff(tilt);
    Basket best =
        new Basket(region.mayBeEmpty() ? 0 : Double.POSITIVE_INFINITY, 0, new int[counts.length]);
    double bound = best.payment();
    int first = Math.max(1, region.first());
    int last = Math.min(region.last(), mixes.lastSlice());
    int start = Math.max(first, Math.min(last, likely));
    int[] next = {start, Math.min(last, start - 1)};
    int[] left = {last - start + 1, next[1] - first + 1};
    int[] widths = {1, 1};
    for (int turn = 0; left[0] > 0 || left[1] > 0; turn++) {
      int side = left[0] <= 0 ? 1 : left[1] <= 0 ? 0 : turn / TURN % 2;
      int width = Math.min(widths[side], left[side]);
      int from = side == 0 ? next[0] : next[1] - width + 1;
      double enough = Math.min(ceiling, best.payment() - grain);
      budget.charge(10 + 8L * counts.length);
      double payment = Double.POSITIVE_INFINITY;
      if (mixes.enclose(region, from, from + width - 1, box)) {
        double[] prices =
            bill.hasTolls() && width > 1 ? bill.belowTolls(best.counts(), best.slice()) : tilted;
        payment =
            width > 1
                ? bill.leastAt(prices, tiltedCounts) - tilt.refunds()[cluster]
                : Double.NEGATIVE_INFINITY;
        payment = payment >= enough ? payment : payment(mixes.level(), enough, width == 1);
        if (mixes.byLargest() && payment < best.payment() && NumberUtils.max(counts) < from) {
          payment = Math.max(payment, reaching(from));
        }
      }
      boolean passed = payment >= enough;
      if (width == 1 && payment < best.payment()) {
        best = new Basket(payment, from, counts.clone());
      }
      if (passed || width == 1) {
        bound = Math.min(bound, payment);
        next[side] += side == 0 ? width : -width;
        left[side] -= width;
      }
      widths[side] = passed ? 2 * width : Math.max(1, width / 2);
    }
    return new Basket(bound, best.slice(), best.counts());
  }

  /** The least payment with some facet at this count or more. */
  private double reaching(int count) {
    double least = Double.POSITIVE_INFINITY;
    int[] tried = counts.clone();
    for (int facet = 0; facet < counts.length; facet++) {
      int low = box.low[facet];
      box.low[facet] = Math.max(low, count);
      if (box.high[facet] >= count && Arrays.stream(box.low).sum() <= box.most) {
        double payment = bill.least(0, tried);
        if (payment < least) {
          least = payment;
          System.arraycopy(tried, 0, counts, 0, counts.length);
        }
      }
      box.low[facet] = low;
    }
    return least;
  }

  private double payment(double level, double enough, boolean oneSlice) {
    double payment = bill.least(0, counts);
    if (!limitsTotal
        || bill.violations(counts) <= level + Tolls.SLACK
        || payment >= enough + grain) {
      return payment;
    }
    TotalLimit limit =
        new TotalLimit(bill, box, level, grain, oneSlice && box.most <= LARGE ? MOST_SPLITS : 0);
    payment = limit.least(counts, enough + grain);
    System.arraycopy(limit.counts(), 0, counts, 0, counts.length);
    return payment;
  }
}
