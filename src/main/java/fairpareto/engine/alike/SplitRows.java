package fairpareto.engine.alike;

import fairpareto.engine.rows.MovingRows;
import fairpareto.engine.rows.RowCost;
import fairpareto.engine.structure.ClusterSizes;

/** Rows in clusters that have no centers, with their cost kept up. */
final class SplitRows implements MovingRows {
  private final int[] labels;

  private final RowCost rowCost;

  private final ClusterSizes sizes;

  private long cost;

  SplitRows(int[] labels, RowCost rowCost, ClusterSizes sizes) {
    this.labels = labels.clone();
    this.rowCost = rowCost;
    this.sizes = sizes;
    cost = rowCost.start(labels);
  }

  @Override
  public int clusters() {
    return sizes.least().length;
  }

  @Override
  public int[] labels() {
    return labels;
  }

  @Override
  public RowCost rowCost() {
    return rowCost;
  }

  @Override
  public long cost() {
    return cost;
  }

  @Override
  public void move(int row, int cluster) {
    cost +=
        rowCost.exchange(labels[row], row, RowCost.NONE)
            + rowCost.exchange(cluster, RowCost.NONE, row);
    labels[row] = cluster;
  }

  @Override
  public ClusterSizes sizesInRows() {
    return sizes;
  }
}
