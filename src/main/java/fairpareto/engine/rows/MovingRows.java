package fairpareto.engine.rows;

import fairpareto.engine.structure.ClusterSizes;

/** A clustering that a {@link RowSearch} changes in place. */
public interface MovingRows {
  int clusters();

  /** The live labels, to be read only. */
  int[] labels();

  RowCost rowCost();

  long cost();

  void move(int row, int cluster);

  /** What each cluster must and may hold in rows, or no limits if rows differ in weight. */
  ClusterSizes sizesInRows();
}
