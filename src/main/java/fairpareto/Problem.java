package fairpareto;

import java.util.Arrays;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.math.NumberUtils;

/** Rows to assign to fixed centers: what each costs at each center, and its group. */
public final class Problem {
  /** The group of a row that goes to its nearest center and counts in the cost alone. */
  public static final int NO_GROUP = -1;

  private final double[][] costs;
  private final int[] groupOfRow;
  private final Cost cost;
  private final int[] groupSizes;

  /**
   * The arrays are not copied, and must not change afterwards.
   *
   * @param costs {@link Cost#ofDistance} for each row and center. An infinite cost is a closed
   *     cell: no point puts that row there.
   * @param groupOfRow 0, 1, 2, ... with no number left out, or {@link #NO_GROUP}
   */
  public Problem(double[][] costs, int[] groupOfRow, Cost cost) {
    if (costs.length == 0 || costs[0].length == 0 || costs.length != groupOfRow.length) {
      throw new FairParetoException(
          "Give at least one row and center, and one group for each row.");
    }
    this.costs = costs;
    this.groupOfRow = groupOfRow;
    this.cost = cost;
    this.groupSizes = countGroups(groupOfRow);
    for (int row = 0; row < costs.length; row++) {
      checkCosts(row);
    }
  }

  private static int[] countGroups(int[] groupOfRow) {
    int[] sizes = new int[groupOfRow.length];
    int groups = 0;
    boolean valid = true;
    for (int group : groupOfRow) {
      valid &= group >= NO_GROUP && group < sizes.length;
      if (valid && group >= 0) {
        sizes[group]++;
        groups = Math.max(groups, group + 1);
      }
    }
    int[] used = Arrays.copyOf(sizes, groups);
    if (valid && groups > 0 && !ArrayUtils.contains(used, 0)) {
      return used;
    }
    throw new FairParetoException("Number the groups 0, 1, 2, ..., each with at least one row.");
  }

  private void checkCosts(int row) {
    if (costs[row].length != centers()) {
      throw new FairParetoException("Row " + (row + 1) + " needs one cost for each center.");
    }
    if (NumberUtils.min(costs[row]) == Double.POSITIVE_INFINITY) {
      throw new FairParetoException(
          "Every center is closed to row " + (row + 1) + ". Give it a finite cost at one.");
    }
    for (double value : costs[row]) {
      if (!(value >= 0 && (value < 1e290 || value == Double.POSITIVE_INFINITY))) {
        throw new FairParetoException(
            "The cost of row "
                + (row + 1)
                + " at a center is "
                + value
                + ". Costs must be numbers below 1e290 and not negative, or infinite for a closed"
                + " cell: correct or rescale the extreme values.");
      }
    }
  }

  public int rows() {
    return costs.length;
  }

  public int centers() {
    return costs[0].length;
  }

  public int groups() {
    return groupSizes.length;
  }

  public int[] groupSizes() {
    return groupSizes.clone();
  }

  public int groupOf(int row) {
    return groupOfRow[row];
  }

  public double costOf(int row, int center) {
    return costs[row][center];
  }

  /** Whether no center is nearer to the row, but for the rounding of distances. */
  public boolean isNearest(int row, int center) {
    for (double other : costs[row]) {
      if (other < costs[row][center] * (1 - 1e-14)) {
        return false;
      }
    }
    return true;
  }

  public Cost cost() {
    return cost;
  }
}
