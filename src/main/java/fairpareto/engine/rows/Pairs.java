package fairpareto.engine.rows;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Rows that must share a cluster, and rows that must not. A <i>block</i> is all rows that a chain
 * of the first kind joins.
 */
public final class Pairs {
  public static final Pairs NONE = new Pairs(0, new int[0][], new int[0][]);

  private final int[][] together;

  private final int[][] apart;

  /** For each row, rising. The rows of a block share one array. */
  private final int[][] blocks;

  private final List<int[]> ofSeveral;

  /** Each set has two different rows or more. */
  public Pairs(int rows, int[][] together, int[][] apart) {
    this.together = together;
    this.apart = apart;
    int[] parents = IntStream.range(0, together.length + apart.length == 0 ? 0 : rows).toArray();
    for (int[] set : together) {
      for (int row : set) {
        parents[root(parents, row)] = root(parents, set[0]);
      }
    }
    blocks = rowsSharing(parents.length, row -> root(parents, row));
    ofSeveral =
        IntStream.range(0, blocks.length)
            .filter(row -> blocks[row].length > 1 && blocks[row][0] == row)
            .mapToObj(row -> blocks[row])
            .sorted(Comparator.comparingInt(block -> -block.length))
            .toList();
  }

  /** For each of so many rows, all with an equal key, rising. Those share one array. */
  public static int[][] rowsSharing(int rows, IntFunction<?> keyOf) {
    int[][] ofRow = new int[rows][];
    for (List<Integer> same :
        IntStream.range(0, rows).boxed().collect(Collectors.groupingBy(keyOf::apply)).values()) {
      int[] shared = same.stream().mapToInt(row -> row).toArray();
      same.forEach(row -> ofRow[row] = shared);
    }
    return ofRow;
  }

  private static int root(int[] parents, int row) {
    int at = row;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  public boolean isEmpty() {
    return blocks.length == 0;
  }

  /** The sets as they were given, to be read only. */
  public int[][] together() {
    return together;
  }

  /** Likewise. */
  public int[][] apart() {
    return apart;
  }

  /** It holds the row itself. To be read only. */
  public int[] blockOf(int row) {
    return isEmpty() ? new int[] {row} : blocks[row];
  }

  boolean hasCompany(int row) {
    return row != RowCost.NONE && together.length > 0 && blocks[row].length > 1;
  }

  /** Those of several rows, largest first. */
  public List<int[]> blocks() {
    return ofSeveral;
  }

  /** For each of so many rows, the indices of the sets that hold it. */
  public static int[][] setsOfRows(int[][] sets, int rows) {
    int[][] ofRow = new int[rows][];
    Arrays.fill(ofRow, new int[0]);
    for (int set = 0; set < sets.length; set++) {
      for (int row : sets[set]) {
        ofRow[row] = ArrayUtils.add(ofRow[row], set);
      }
    }
    return ofRow;
  }

  /** The sets of either kind that these labels break. */
  public List<int[]> brokenBy(int[] labels) {
    Function<int[], Long> clusters =
        set -> Arrays.stream(set).map(row -> labels[row]).distinct().count();
    return Stream.concat(
            Arrays.stream(together).filter(set -> clusters.apply(set) > 1),
            Arrays.stream(apart).filter(set -> clusters.apply(set) < set.length))
        .toList();
  }
}
