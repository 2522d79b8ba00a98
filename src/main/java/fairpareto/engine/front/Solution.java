package fairpareto.engine.front;

import fairpareto.engine.assign.Labels;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a point's labels come from. Counted rows need only a pattern, as a flow finds its cheapest
 * assignment. For weighted rows that is a knapsack problem, so they keep their labels.
 *
 * @param cells the pattern; empty where there are labels
 * @param centers each cluster's center, or empty for those of the task at hand
 */
public record Solution(int[] cells, int[] centers, @Nullable Labels kept) {
  private static final int[] NONE = {};

  public static Solution of(int[] cells) {
    return new Solution(cells, NONE, null);
  }

  public static Solution of(Labels labels) {
    return new Solution(NONE, NONE, labels);
  }

  public Labels labels() {
    return Objects.requireNonNull(kept);
  }

  /** With these centers, if it has none yet. */
  public Solution at(int[] newCells) {
    return centers.length > 0 ? this : new Solution(cells, newCells, kept);
  }

  public int[] centersOf(int clusters) {
    return centers.length > 0 ? centers : IntStream.range(0, clusters).toArray();
  }
}
