package fairpareto.engine.alike;

import fairpareto.engine.rows.RowCost;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The sum of squares between clusters: each one's size times its mean's squared distance from the
 * mean of all.
 */
final class BetweenSquares implements RowCost {
  /** By row plus one, about the mean of all. The first stands for no row. */
  private final double[][] points;

  private final double unitsPerCost;

  /** Saves a division in each try. */
  private final double[] unitsBySize;

  private final int[] movable;

  /** The clusters in their order, from each on. */
  private final int[][] rotations;

  private final double[][] sums;

  private final int[] sizes;

  private final long[] costs;

  private int turn;

  BetweenSquares(double[][] rows, int clusters) {
    int width = rows[0].length;
    double[] mean = new double[width];
    for (double[] row : rows) {
      for (int feature = 0; feature < width; feature++) {
        mean[feature] += row[feature] / rows.length;
      }
    }
    points = new double[rows.length + 1][width];
    double total = 0;
    for (int row = 0; row < rows.length; row++) {
      for (int feature = 0; feature < width; feature++) {
        double offset = rows[row][feature] - mean[feature];
        points[row + 1][feature] = offset;
        total += offset * offset;
      }
    }
    unitsPerCost = total > 1e-200 ? 0x1p60 / total : 0;
    unitsBySize =
        IntStream.rangeClosed(0, rows.length + 1)
            .mapToDouble(size -> size == 0 ? 0 : unitsPerCost / size)
            .toArray();
    movable = IntStream.range(0, rows.length).toArray();
    rotations = new int[clusters][];
    Arrays.setAll(
        rotations,
        first ->
            IntStream.range(first, first + clusters)
                .map(position -> position % clusters)
                .toArray());
    sums = new double[clusters][width];
    sizes = new int[clusters];
    costs = new long[clusters];
  }

  @Override
  public long start(int[] labels) {
    Arrays.stream(sums).forEach(sum -> Arrays.fill(sum, 0));
    Arrays.fill(sizes, 0);
    Arrays.fill(costs, 0);
    for (int row = 0; row < labels.length; row++) {
      exchange(labels[row], NONE, row);
    }
    return Arrays.stream(costs).sum();
  }

  double toCost(long units) {
    return unitsPerCost == 0 ? 0 : (double) units / unitsPerCost;
  }

  @Override
  public double origin() {
    return 0;
  }

  @Override
  public long change(int cluster, int leaving, int coming) {
    double[] sum = sums[cluster];
    double[] out = points[leaving + 1];
    double[] in = points[coming + 1];
    double squares = 0;
    for (int feature = 0; feature < sum.length; feature++) {
      double after = sum[feature] + (in[feature] - out[feature]);
      squares += after * after;
    }
    int size = sizes[cluster] + growth(leaving, coming);
    return (long) (squares * unitsBySize[size]) - costs[cluster];
  }

  private static int growth(int leaving, int coming) {
    return (coming == NONE ? 0 : 1) - (leaving == NONE ? 0 : 1);
  }

  @Override
  public long exchange(int cluster, int leaving, int coming) {
    long change = change(cluster, leaving, coming);
    costs[cluster] += change;
    sizes[cluster] += growth(leaving, coming);
    double[] sum = sums[cluster];
    for (int feature = 0; feature < sum.length; feature++) {
      sum[feature] += points[coming + 1][feature] - points[leaving + 1][feature];
    }
    return change;
  }

  @Override
  public int[] movable() {
    return movable;
  }

  /** None is likelier than another, so they take turns. */
  @Override
  public int[] targets(int row, int cluster) {
    turn = (turn + 1) % rotations.length;
    return rotations[turn];
  }

  @Override
  public int work() {
    return 4 + 2 * sums[0].length;
  }
}
