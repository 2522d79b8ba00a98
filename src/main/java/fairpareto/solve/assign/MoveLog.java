package fairpareto.solve.assign;

/**
 * The labels of every point of a front, as the rows that change cluster from each point to the
 * next. Replaying it is quick, and gives the same labels whatever was asked for before, ties
 * included.
 *
 * @param firstLabels the labels at point 0
 * @param ends for each point, how many of the moves lead up to it
 */
public record MoveLog(int[] firstLabels, int[] ends, int[] rows, int[] clusters) {
  public int[] labels(int point) {
    int[] labels = firstLabels.clone();
    for (int move = 0; move < ends[point]; move++) {
      labels[rows[move]] = clusters[move];
    }
    return labels;
  }
}
