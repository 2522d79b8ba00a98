package fairpareto.engine.rows;

import fairpareto.engine.assign.Counts;
import fairpareto.engine.assign.Labels;
import fairpareto.engine.assign.RowCosts;
import fairpareto.engine.front.Archive;
import fairpareto.engine.front.Solution;
import fairpareto.engine.front.Task;
import fairpareto.engine.structure.ClusterSizes;
import java.util.function.Supplier;

/** A clustering of whole rows, with its pattern and its cost kept up as rows move. */
public final class Assignment implements MovingRows {
  private final Task task;
  private final RowCosts rows;
  private final int[] labels;
  private final Counts counts;
  private final RowCost rowCost;
  private long cost;

  /** At the task's own centers. It takes over the labels. */
  public Assignment(Task task, int[] labels) {
    this(task, labels, new FixedCenters(task));
  }

  public Assignment(Task task, int[] labels, RowCost rowCost) {
    this.task = task;
    this.labels = labels;
    this.rowCost = rowCost;
    rows = task.rows();
    counts =
        Counts.ofLabels(labels, rows.groupOfRow(), task.groups(), task.clusters(), task.weights());
    cost = rowCost.start(labels);
  }

  public Task task() {
    return task;
  }

  @Override
  public RowCost rowCost() {
    return rowCost;
  }

  @Override
  public int clusters() {
    return task.clusters();
  }

  @Override
  public int[] labels() {
    return labels;
  }

  @Override
  public ClusterSizes sizesInRows() {
    return task.isCounted() ? task.sizes() : ClusterSizes.free(clusters());
  }

  public int label(int row) {
    return labels[row];
  }

  /** The live pattern, to be read only. */
  public Counts pattern() {
    return counts;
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
    if (rows.groupOfRow()[row] >= 0) {
      counts.move(rows.groupOfRow()[row], rows.weight(row), labels[row], cluster);
    }
    labels[row] = cluster;
  }

  /** Offers its labels, if the clusters' sizes are allowed and no row is in a closed cell. */
  public void offerTo(Archive<Solution> found) {
    offerTo(found, () -> Labels.of(labels, task.clusters()));
  }

  /** The same, where the labels can be kept in less room. */
  public void offerTo(Archive<Solution> found, Supplier<Labels> kept) {
    if (task.sizes().admits(counts) && task.table().isOpen((double) cost)) {
      double unfairness = task.unfairness(counts);
      if (found.accepts(cost, unfairness)) {
        found.offer(cost, unfairness, Solution.of(kept.get()));
      }
    }
  }
}
