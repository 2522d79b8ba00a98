package fairpareto.engine.assign;

import fairpareto.Problem;
import fairpareto.engine.structure.Weights;
import java.util.stream.IntStream;

/** A {@link CostTable} row by row, with the rows' weights, for the steps that move single rows. */
public final class RowCosts {
  private final int clusters;
  private final Weights weights;
  private final int[] groupOfRow;
  private final int[] nearest;
  private final int[] movable;
  private final double[] units;

  public RowCosts(CostTable table, Weights weights) {
    this.weights = weights;
    clusters = table.clusters();
    groupOfRow = new int[table.rows()];
    nearest = new int[table.rows()];
    units = new double[table.rows() * clusters];
    for (int group = 0; group <= table.groups(); group++) {
      GroupCosts costs = GroupLabeller.costs(table, group);
      for (int member = 0; member < costs.size(); member++) {
        int row = costs.rows()[member];
        groupOfRow[row] = group < table.groups() ? group : Problem.NO_GROUP;
        nearest[row] = costs.nearest(member);
        for (int cluster = 0; cluster < clusters; cluster++) {
          units[row * clusters + cluster] = (double) costs.cost(member, cluster);
        }
      }
    }
    movable =
        IntStream.range(0, nearest.length)
            .filter(row -> groupOfRow[row] >= 0 && weight(row) > 0)
            .toArray();
  }

  public int size() {
    return groupOfRow.length;
  }

  /** Negative for a row that stays at its nearest center. To be read only. */
  public int[] groupOfRow() {
    return groupOfRow;
  }

  /** Each row's nearest center, to be read only. */
  public int[] nearest() {
    return nearest;
  }

  /** The rows that have a group and weigh something, to be read only. */
  public int[] movable() {
    return movable;
  }

  public double weight(int row) {
    return weights.relative(row);
  }

  /** For each unit of the row's weight. */
  public double units(int row, int cluster) {
    return units[row * clusters + cluster];
  }

  /** For all of the row's weight, rounded down. */
  public long cost(int row, int cluster) {
    return (long) (weight(row) * units(row, cluster));
  }

  /** The greatest of one row's costs that is not that of a closed cell. */
  public static double largestOpen(double[] costs) {
    double largest = 0;
    for (double cost : costs) {
      largest = cost > largest && cost < Double.POSITIVE_INFINITY ? cost : largest;
    }
    return largest;
  }
}
