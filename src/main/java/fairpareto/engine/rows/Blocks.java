package fairpareto.engine.rows;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * The rows that must share a cluster. A <i>block</i> is all rows that a chain of joined sets links.
 */
public final class Blocks {

  /** For each row, rising. The rows of a block share one array. */
  private final int[][] blocks;

  private final List<int[]> ofSeveral;

  /** Each set has two different rows or more. */
  public Blocks(int rows, List<int[]> joined) {
    if (joined.isEmpty()) {
      blocks = new int[0][];
      ofSeveral = List.of();
      return;
    }
    int[] parents = IntStream.range(0, rows).toArray();
    for (int[] set : joined) {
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

  /** The row's block, which holds the row itself. The caller must not change it. */
  public int[] blockOf(int row) {
    return blocks.length == 0 ? new int[] {row} : blocks[row];
  }

  boolean hasCompany(int row) {
    return row != RowCost.NONE && blocks.length > 0 && blocks[row].length > 1;
  }

  /** The blocks of several rows, largest first. */
  public List<int[]> ofSeveral() {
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
}
