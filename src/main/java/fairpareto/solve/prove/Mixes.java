package fairpareto.solve.prove;

import fairpareto.Objective;
import fairpareto.objective.Balance;
import fairpareto.objective.Proportional;
import fairpareto.objective.Separately;
import fairpareto.solve.front.Facet;
import fairpareto.solve.front.Task;
import fairpareto.solve.linear.Levels;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * The counts that a cluster with any rows can have at a level of unfairness, cut into slices that
 * are boxes. The slice of some counts is their size, or for balance the largest of them.
 *
 * <p>The objectives here are mergeable, so the rows that a cluster leaves to the others must be a
 * fair mix too. Near the floor that rules out nearly all counts.
 */
final class Mixes {

  /** A facet's count is from lower to upper times the slice. */
  private record Rule(double level, boolean byLargest, double[] lower, double[] upper) {}

  private final Rule rule;

  /** The rows to share out, which are not known exactly once other clusters have taken theirs. */
  private final int[] leastSupply;

  private final int[] mostSupply;
  private final int mostRows;
  private final int leastWhole;
  private final int mostWhole;

  private Mixes(Rule rule, int[] leastSupply, int[] mostSupply, int mostRows) {
    this.rule = rule;
    this.leastSupply = leastSupply;
    this.mostSupply = mostSupply;
    this.mostRows = mostRows;
    leastWhole = rule.byLargest ? NumberUtils.max(leastSupply) : mostRows;
    mostWhole = rule.byLargest ? NumberUtils.max(mostSupply) : mostRows;
  }

  /** For all rows. */
  static Mixes at(Task task, double level) {
    Objective judge = Facet.judge(task.objective());
    int[] supply = task.byFacet(task.table().groupSizes());
    int rows = task.table().groupedRows();
    Rule rule =
        new Rule(
            level, judge instanceof Balance, new double[supply.length], new double[supply.length]);
    double ratio = Math.max(0, -level - Levels.SLACK);
    for (int facet = 0; facet < supply.length; facet++) {
      if (judge instanceof Proportional proportional) {
        rule.lower[facet] =
            Math.max(0, proportional.shareBounds().lower(facet) - level - Levels.SLACK);
        rule.upper[facet] =
            Math.min(1, proportional.shareBounds().upper(facet) + level + Levels.SLACK);
      } else {
        double share = (double) supply[facet] / rows;
        rule.lower[facet] = rule.byLargest ? ratio : ratio * share;
        rule.upper[facet] = rule.byLargest ? 1 : Math.min(1, share / ratio);
      }
    }
    return new Mixes(rule, supply, supply, rows);
  }

  /** Balance by several attributes has a largest count in each, and so no slices. */
  static boolean describe(Objective objective) {
    return Levels.prove(objective)
        && !(objective instanceof Separately && Facet.judge(objective) instanceof Balance);
  }

  /** For the rows that are left once a cluster in this slice has taken from low to high. */
  Mixes without(int slice, int[] low, int[] high) {
    int[] least = new int[low.length];
    int[] most = new int[low.length];
    for (int facet = 0; facet < low.length; facet++) {
      least[facet] = Math.max(0, leastSupply[facet] - high[facet]);
      most[facet] = mostSupply[facet] - low[facet];
    }
    return new Mixes(rule, least, most, mostRows - slice);
  }

  /** Whether a slice is the largest count, which a box does not say that any facet reaches. */
  boolean byLargest() {
    return rule.byLargest;
  }

  double level() {
    return rule.level;
  }

  int[] supply() {
    return mostSupply.clone();
  }

  /** The slices of all clusters add up to at least this, if the supply is known. */
  int lastSlice() {
    return mostWhole;
  }

  /** They add up to at most this. */
  int mostSlices() {
    return mostRows;
  }

  /** From one count for each facet, and their size. */
  double sliceOf(double[] counts, double size) {
    return rule.byLargest ? NumberUtils.max(counts) : size;
  }

  /**
   * Fills a box around the region's counts in the slices from {@code first}, which is positive, to
   * {@code last}. Tells whether it holds any.
   */
  boolean enclose(Region region, int first, int last, Box box) {
    box.least = Math.max(region.need(), first);
    box.most = rule.byLargest ? mostRows : Math.min(mostRows, last);
    int able = 0;
    for (int facet = 0; facet < mostSupply.length; facet++) {
      int leftAtMost = rule.byLargest ? mostRows : (int) (rule.upper[facet] * (mostWhole - first));
      int leftAtLeast = Math.max(0, (int) Math.ceil(rule.lower[facet] * (leastWhole - last)));
      box.low[facet] =
          NumberUtils.max(
              (int) Math.ceil(rule.lower[facet] * first),
              leastSupply[facet] - leftAtMost,
              region.low()[facet]);
      box.high[facet] =
          NumberUtils.min(
              (int) (rule.upper[facet] * last),
              mostSupply[facet] - leftAtLeast,
              region.high()[facet]);
      if (box.low[facet] > box.high[facet]) {
        return false;
      }
      able += box.high[facet] >= first ? 1 : 0;
    }
    for (int facet = 0; rule.byLargest && able == 1 && facet < mostSupply.length; facet++) {
      box.low[facet] = box.high[facet] >= first ? Math.max(first, box.low[facet]) : box.low[facet];
    }
    return (!rule.byLargest || able > 0) && box.fitSize();
  }

  /** The region without the slices at its ends that hold no counts. It may have none left. */
  Region trim(Region region, Box box) {
    int first = region.first();
    int last = region.last();
    while (first <= last && !holdsAny(region, first, box)) {
      first++;
    }
    while (last > first && !holdsAny(region, last, box)) {
      last--;
    }
    return region.inSlices(first, last);
  }

  /** Whether any slice of the region holds counts. */
  boolean meet(Region region, Box box) {
    return region.mayBeEmpty() || holdAny(region, Math.max(1, region.first()), region.last(), box);
  }

  private boolean holdAny(Region region, int first, int last, Box box) {
    int middle = (first + last) >>> 1;
    return first <= last
        && enclose(region, first, last, box)
        && (first == last
            || holdAny(region, first, middle, box)
            || holdAny(region, middle + 1, last, box));
  }

  private boolean holdsAny(Region region, int slice, Box box) {
    return slice == 0 ? region.mayBeEmpty() : enclose(region, slice, slice, box);
  }
}
