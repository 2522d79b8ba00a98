package fairpareto.solve.share;

import fairpareto.objective.TauRatio;
import fairpareto.solve.front.Task;
import fairpareto.solve.prove.RowMarket;
import fairpareto.solve.prove.Tariff;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * A bound for every multiset of centers and every level, from the prices of one of each. A center
 * with several copies is one cluster that must meet the level's demands as many times.
 */
final class CopyCut {
  /** More than the noise between two ways to compute a level. */
  private static final double SLACK = 1e-12;

  private final Task task;
  private final RowMarket market;

  /** By center and group, the count that pays least. */
  private final int[][] liked;

  CopyCut(Task task, RowMarket market) {
    this.task = task;
    this.market = market;
    int[] sizes = task.table().groupSizes();
    liked = new int[task.clusters()][task.groups()];
    for (int index = 0; index < liked.length; index++) {
      int center = index;
      Arrays.setAll(liked[center], group -> RowMarket.lowest(0, sizes[group], count -> payment(center, group, count)));
    }
  }

  double rewards() {
    return market.rewards();
  }

  /** By center, and then by its number of copies, the least that it pays. */
  double[][] payments(double level) {
    boolean byShare = task.objective() instanceof TauRatio;
    // An empty cluster falls short by all of tau.
    double share = byShare ? task.unfairness(task.newCounts()) - level - SLACK : 0;
    int[] sizes = task.table().groupSizes();
    double[][] payments = new double[liked.length][liked.length + 1];
    for (int center = 0; center < liked.length; center++) {
      for (int copies = 1; copies <= liked.length; copies++) {
        payments[center][copies] = byShare ? withShares(center, copies, share, sizes) : withLead(center, copies * (long) (level + SLACK), sizes);
      }
    }
    return payments;
  }

  private double withShares(int center, int copies, double share, int[] sizes) {
    double total = 0;
    for (int group = 0; group < sizes.length; group++) {
      long count = Math.max(liked[center][group], copies * (long) Math.ceil(share * sizes[group]));
      total += count > sizes[group] ? Double.POSITIVE_INFINITY : payment(center, group, (int) count);
    }
    return total;
  }

  /** If the counts that it likes differ by too much, the best differ by just the lead. */
  private double withLead(int center, long lead, int[] sizes) {
    int larger = liked[center][0] >= liked[center][1] ? 0 : 1;
    int smaller = 1 - larger;
    int apart = (int) Math.min(lead, liked[center][larger] - liked[center][smaller]);
    IntToDoubleFunction both = count -> payment(center, smaller, count) + payment(center, larger, count + apart);
    return both.applyAsDouble(RowMarket.lowest(liked[center][smaller], Math.min(sizes[smaller], liked[center][larger] - apart), both));
  }

  private double payment(int center, int group, int count) {
    Tariff tariff = market.tariff();
    return market.sums(center, group)[count] - count * (tariff.perRow()[center] + tariff.perFacet()[center][group]);
  }

  
}
