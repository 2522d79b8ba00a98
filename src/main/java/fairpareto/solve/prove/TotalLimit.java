package fairpareto.solve.prove;

/**
 * The least {@link Bill} in a box when a cluster's violations must also add up to no more than the
 * level. The limit is priced in, at the best price that a few secant steps find, and where whole
 * counts leave a gap to that bound the box is split.
 */
final class TotalLimit {
  /** Each step finds a new corner of a curve that has few. */
  private static final int SECANT_STEPS = 4;

  /** A toll so high that only violations count. */
  private static final double FORCE = 0x1p110;

  /** Counts within the limit, or beyond it by {@code excess}, and what they pay. */
  private record Corner(int[] counts, double payment, double excess) {}

  private final Bill bill;
  private final Box box;
  private final double limit;
  private final double grain;
  private Corner best;
  private int splitsLeft;

  /** A gap below the grain is not worth a split. */
  TotalLimit(Bill bill, Box box, double level, double grain, int mostSplits) {
    this.bill = bill;
    this.box = box;
    this.grain = grain;
    limit = level + Tolls.SLACK;
    splitsLeft = mostSplits;
    best = new Corner(new int[box.low.length], Double.POSITIVE_INFINITY, 0);
  }

  /** The cheapest counts within the limit that were found. */
  int[] counts() {
    return best.counts;
  }

  /** No counts in the box and within the limit pay less. It stops once that is enough. */
  double least(int[] start, double enough) {
    Corner cheap = corner(0, start);
    if (cheap.excess <= 0 || cheap.payment >= Math.min(enough, best.payment)) {
      return cheap.payment;
    }
    Corner fair = corner(FORCE, cheap.counts);
    if (fair.excess > 0) {
      return fair.excess > Tolls.SLACK ? Double.POSITIVE_INFINITY : cheap.payment;
    }
    double bound = cheap.payment;
    for (int step = 0;
        step < SECANT_STEPS && bound < enough && cheap.payment < fair.payment;
        step++) {
      double toll = Math.min(FORCE, (fair.payment - cheap.payment) / (cheap.excess - fair.excess));
      Corner between = corner(toll, cheap.counts);
      bound = Math.max(bound, between.payment + toll * between.excess);
      if (between.excess == cheap.excess || between.excess == fair.excess) {
        break;
      }
      cheap = between.excess > 0 ? between : cheap;
      fair = between.excess > 0 ? fair : between;
    }
    if (bound >= Math.min(enough, best.payment - grain) || splitsLeft-- <= 0) {
      return bound;
    }
    return Math.max(bound, split(cheap.counts, fair.counts, enough));
  }

  private Corner corner(double toll, int[] start) {
    int[] counts = start.clone();
    bill.least(toll, counts);
    Corner corner = new Corner(counts, bill.of(counts), bill.violations(counts) - limit);
    best = corner.excess <= 0 && corner.payment < best.payment ? corner : best;
    return corner;
  }

  /** Of the facets in which two counts differ, that with the fewest rows. */
  static int rarestDifference(int[] one, int[] other) {
    int rarest = -1;
    for (int facet = 0; facet < one.length; facet++) {
      boolean rarer = rarest < 0 || one[facet] + other[facet] < one[rarest] + other[rarest];
      rarest = one[facet] != other[facet] && rarer ? facet : rarest;
    }
    return rarest;
  }

  private double split(int[] cheap, int[] fair, double enough) {
    int facet = rarestDifference(cheap, fair);
    int low = box.low[facet];
    int high = box.high[facet];
    int middle = (cheap[facet] + fair[facet]) / 2;
    // Each half holds one of the two, so neither is empty.
    box.high[facet] = middle;
    double lower = least(fair, enough);
    box.high[facet] = high;
    box.low[facet] = middle + 1;
    double upper = least(fair, enough);
    box.low[facet] = low;
    return Math.min(lower, upper);
  }
}
