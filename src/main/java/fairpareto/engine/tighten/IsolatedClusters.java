package fairpareto.engine.tighten;

import fairpareto.engine.assign.CostTable;
import fairpareto.engine.assign.GroupCosts;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds sets of a few small clusters whose rows lie near each other and far from all other centers.
 */
final class IsolatedClusters {
  /* A joint subproblem grows quickly with its clusters and its rows. */
  private static final int MOST_CLUSTERS = 4;
  private static final int MOST_ROWS = 60;

  /** No row leaves such a set for less than this many usual margins. */
  private static final double FAR = 12;

  /** If more of the rows than this lie in such sets, they are no outliers. */
  private static final double MOST_PART = 0.1;

  private IsolatedClusters() {}

  /**
   * No two sets share a cluster, and two clusters or more are in none. The margin is a usual cost
   * of moving a row.
   */
  static List<int[]> of(CostTable table, double margin) {
    int clusters = table.clusters();
    int[] rows = new int[clusters];
    Components components = new Components(clusters);
    for (int group = 0; group < table.groups(); group++) {
      GroupCosts costs = table.group(group);
      for (int member = 0; member < costs.size(); member++) {
        int nearest = costs.nearest(member);
        rows[nearest]++;
        for (int other = 0; other < clusters; other++) {
          if ((double) costs.cost(member, other) < FAR * margin) {
            components.join(nearest, other);
          }
        }
      }
    }
    List<int[]> sets =
        IntStream.range(0, clusters)
            .mapToObj(
                root ->
                    IntStream.range(0, clusters)
                        .filter(cluster -> components.of(cluster) == root)
                        .toArray())
            .filter(
                set ->
                    set.length > 0
                        && set.length <= MOST_CLUSTERS
                        && Arrays.stream(set).map(cluster -> rows[cluster]).sum() <= MOST_ROWS)
            .toList();
    int[] all = sets.stream().flatMapToInt(Arrays::stream).toArray();
    return all.length + 2 <= clusters
            && Arrays.stream(all).map(cluster -> rows[cluster]).sum()
                <= MOST_PART * table.groupedRows()
        ? sets
        : List.of();
  }
}
