package fairpareto.solve.share;

import fairpareto.objective.TauRatio;
import fairpareto.solve.assign.CostTable;
import fairpareto.solve.front.Task;
import fairpareto.solve.linear.Levels;
import fairpareto.solve.prove.RowMarket;
import fairpareto.solve.prove.Tariff;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A bound for every multiset of centers and every level, from the prices of one of each. A center
 * with several copies is one cluster that must meet the level's demands as many times.
 */
final class CopyCut {

  /**
   * Bonuses are tried in this many steps up to the most that a row can cost, each 2% above the
   * last.
   */
  private static final int BONUS_STEPS = 1500;

  private static final double BONUS_GROWTH = 1.02;

  private final Task task;
  private final RowMarket market;

  /** For each group, what is added to the reward of each of its rows. */
  private final double[] bonuses;

  private final int[] sizes;
  private final double tau;

  /** By center and group, the count that pays least. */
  private final int[][] liked;

  CopyCut(Task task, RowMarket market, double[] bonuses) {
    this.bonuses = bonuses;
    this.task = task;
    this.market = market;
    sizes = task.table().groupSizes();
    // An empty cluster falls short by all of tau.
    tau = task.objective() instanceof TauRatio ? task.unfairness(task.newCounts()) : 0;
    liked = new int[task.clusters()][task.groups()];
    for (int index = 0; index < liked.length; index++) {
      int center = index;
      Arrays.setAll(
          liked[center],
          group -> RowMarket.lowest(0, sizes[group], count -> payment(center, group, count)));
    }
  }

  /**
   * The cut with the bonuses that prove most for one multiset and level. Where all centers are
   * nearly full, all their prices must rise together, which the fractional solver is slow to find.
   */
  static CopyCut best(Task task, RowMarket market, int[] copies, double level) {
    double[] bonuses = new double[task.groups()];
    boolean byShare = task.objective() instanceof TauRatio;
    for (int index = 0; index < (byShare ? bonuses.length : 1); index++) {
      int group = index;
      IntFunction<double[]> changed =
          step -> {
            double[] tried = bonuses.clone();
            tried[group] =
                Math.signum(step)
                    * Math.scalb(
                        StrictMath.pow(BONUS_GROWTH, Math.abs(step) - BONUS_STEPS), CostTable.BITS);
            tried[1] = byShare ? tried[1] : -tried[0];
            return tried;
          };
      int best =
          RowMarket.lowest(
              0,
              2 * BONUS_STEPS,
              step ->
                  -new CopyCut(task, market, changed.apply(step - BONUS_STEPS))
                      .boundFor(copies, level));
      System.arraycopy(changed.apply(best - BONUS_STEPS), 0, bonuses, 0, bonuses.length);
    }
    return new CopyCut(task, market, bonuses);
  }

  private double boundFor(int[] copies, double level) {
    return rewards()
        + IntStream.range(0, copies.length)
            .mapToDouble(center -> least(center, copies[center], level))
            .sum();
  }

  double rewards() {
    return market.rewards(bonuses);
  }

  /** By center, and then by its number of copies, the least that it pays. */
  double[][] payments(double level) {

    double[][] payments = new double[liked.length][liked.length + 1];
    for (int center = 0; center < liked.length; center++) {
      for (int copies = 1; copies <= liked.length; copies++) {
        payments[center][copies] = least(center, copies, level);
      }
    }
    return payments;
  }

  private double least(int center, int copies, double level) {
    if (copies == 0) {
      return 0;
    }
    return task.objective() instanceof TauRatio
        ? withShares(center, copies, tau - level - Levels.SLACK)
        : withLead(center, copies * (long) (level + Levels.SLACK));
  }

  private double withShares(int center, int copies, double share) {
    double total = 0;
    for (int group = 0; group < sizes.length; group++) {
      long count = Math.max(liked[center][group], copies * (long) Math.ceil(share * sizes[group]));
      total +=
          count > sizes[group] ? Double.POSITIVE_INFINITY : payment(center, group, (int) count);
    }
    return total;
  }

  /** If the counts that it likes differ by too much, the best differ by just the lead. */
  private double withLead(int center, long lead) {
    int larger = liked[center][0] >= liked[center][1] ? 0 : 1;
    int smaller = 1 - larger;
    int apart = (int) Math.min(lead, liked[center][larger] - liked[center][smaller]);
    IntToDoubleFunction both =
        count -> payment(center, smaller, count) + payment(center, larger, count + apart);
    return both.applyAsDouble(
        RowMarket.lowest(
            liked[center][smaller], Math.min(sizes[smaller], liked[center][larger] - apart), both));
  }

  private double payment(int center, int group, int count) {
    Tariff tariff = market.tariff();
    return market.sums(center, group)[count]
        - count * (tariff.perRow()[center] + tariff.perFacet()[center][group] + bonuses[group]);
  }
}
