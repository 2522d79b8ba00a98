package fairpareto.model.audit;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongToDoubleFunction;

/** Fisher's exact test of whether two groups enter a cluster at the same rate. */
final class FisherTest {
  private static final double LEVEL = 0.05;

  /** Tables this much less likely than the likeliest add nothing. */
  private static final double NEGLIGIBLE = 1e-15;

  private FisherTest() {}

  static boolean isSignificant(long firstIn, long first, long secondIn, long second) {
    return chance(firstIn, first, secondIn, second) < LEVEL;
  }

  /**
   * The two-sided p-value: the chance of all tables with these totals that are no likelier than
   * this one.
   */
  static double chance(long firstIn, long first, long secondIn, long second) {
    long inside = firstIn + secondIn;
    long likeliest = (inside + 1) * (first + 1) / (first + second + 2);
    // The chance of one more from the first group, over that of this count.
    LongToDoubleFunction rise =
        count ->
            (double) (first - count)
                * (inside - count)
                / ((count + 1.0) * (second - inside + count + 1));
    Map<Long, Double> chances = new TreeMap<>(Map.of(likeliest, 1.0));
    double chance = 1;
    for (long count = likeliest; count < Math.min(first, inside) && chance > NEGLIGIBLE; count++) {
      chance *= rise.applyAsDouble(count);
      chances.put(count + 1, chance);
    }
    chance = 1;
    for (long count = likeliest - 1;
        count >= Math.max(0, inside - second) && chance > NEGLIGIBLE;
        count--) {
      chance /= rise.applyAsDouble(count);
      chances.put(count, chance);
    }
    double seen = chances.getOrDefault(firstIn, 0.0) * (1 + 1e-9);
    return chances.values().stream().mapToDouble(each -> each <= seen ? each : 0).sum()
        / chances.values().stream().mapToDouble(each -> each).sum();
  }
}
