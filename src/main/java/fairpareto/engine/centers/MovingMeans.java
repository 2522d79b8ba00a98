package fairpareto.engine.centers;

import fairpareto.engine.rows.RowCost;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The k-means cost with every center at its cluster's mean and modes. It is a constant less what
 * each cluster saves by that, so the clusters' sums tell exactly what an exchange of rows gains,
 * the shift of the centers included (Hartigan and Wong 1979).
 */
public final class MovingMeans implements RowCost {
  /**
   * The clusters' neighbours are found again after so many exchanges for each row and each pair of
   * clusters.
   */
  private static final int NEIGHBOURS_LIFE = 4;

  /**
   * By row plus one: the weight, the numeric coordinates about their mean times that, and the
   * nominal features' labels. The first weighs nothing.
   */
  private final double[] weights;

  private final double[][] numbers;
  private final int[][] labels;
  private final int[] movable;

  /** For each nominal feature, what a mismatch costs. */
  private final double[] mismatches;

  private final double[] sizes;
  private final double[][] sums;

  /** By cluster, nominal feature and label. */
  private final double[][][] counts;

  private final long[] savings;

  /** The cost of all rows at the origin, with no label in common. */
  private final double constant;

  private final double unitsPerCost;
  private int[][] neighbours = {};
  private int exchangesLeft;

  /** The space's metric must be Euclidean. */
  public MovingMeans(Space space, int clusters) {
    Norm norm = (Norm) space.metric();
    Rows rows = space.rows();
    int[] numeric =
        IntStream.range(0, rows.width()).filter(feature -> !rows.isNominal(feature)).toArray();
    int[] nominal =
        IntStream.range(0, rows.width())
            .filter(feature -> rows.isNominal(feature) && norm.scale(feature) > 0)
            .toArray();
    mismatches =
        Arrays.stream(nominal)
            .mapToDouble(feature -> norm.scale(feature) * norm.scale(feature))
            .toArray();
    double[] middle = norm.embed(new ClusterMeans(rows, 1, new int[rows.size()]).center(0));
    weights = new double[rows.size() + 1];
    numbers = new double[weights.length][numeric.length];
    labels = new int[weights.length][nominal.length];
    double total = 0;
    for (int row = 0; row < rows.size(); row++) {
      weights[row + 1] = rows.weights().relative(row);
      for (int place = 0; place < numeric.length; place++) {
        double offset = space.coordinate(row, numeric[place]) - middle[numeric[place]];
        numbers[row + 1][place] = weights[row + 1] * offset;
        total += weights[row + 1] * offset * offset;
      }
      for (int place = 0; place < nominal.length; place++) {
        labels[row + 1][place] = (int) rows.value(row, nominal[place]);
        total += mismatches[place] * weights[row + 1];
      }
    }
    constant = total;
    unitsPerCost = total > 1e-200 ? 0x1p52 / total : 1;
    movable = IntStream.range(0, rows.size()).filter(row -> weights[row + 1] > 0).toArray();
    sizes = new double[clusters];
    sums = new double[clusters][numeric.length];
    counts = new double[clusters][nominal.length][];
    for (double[][] ofCluster : counts) {
      Arrays.setAll(ofCluster, index -> new double[rows.labelCounts()[nominal[index]]]);
    }
    savings = new long[clusters];
  }

  @Override
  public long start(int[] clusterOfRow) {
    long cost = (long) (constant * unitsPerCost);
    for (int row = 0; row < clusterOfRow.length; row++) {
      cost += exchange(clusterOfRow[row], NONE, row);
    }
    return cost;
  }

  @Override
  public double origin() {
    return 0;
  }

  public double toCost(long units) {
    return (double) units / unitsPerCost;
  }

  @Override
  public long change(int cluster, int leaving, int coming) {
    double[] sum = sums[cluster];
    double[] out = numbers[leaving + 1];
    double[] in = numbers[coming + 1];
    double squares = 0;
    for (int index = 0; index < sum.length; index++) {
      double after = sum[index] - out[index] + in[index];
      squares += after * after;
    }
    double size = sizes[cluster] - weights[leaving + 1] + weights[coming + 1];
    double saving = size > 0 ? squares / size : 0;
    for (int index = 0; index < labels[0].length; index++) {
      saving +=
          mismatches[index]
              * heaviestLabel(
                  counts[cluster][index],
                  labels[leaving + 1][index],
                  weights[leaving + 1],
                  labels[coming + 1][index],
                  weights[coming + 1]);
    }
    return savings[cluster] - (long) (saving * unitsPerCost);
  }

  @Override
  public long exchange(int cluster, int leaving, int coming) {
    long change = change(cluster, leaving, coming);
    savings[cluster] -= change;
    sizes[cluster] += weights[coming + 1] - weights[leaving + 1];
    for (int index = 0; index < sums[cluster].length; index++) {
      sums[cluster][index] += numbers[coming + 1][index] - numbers[leaving + 1][index];
    }
    for (int index = 0; index < labels[0].length; index++) {
      counts[cluster][index][labels[leaving + 1][index]] -= weights[leaving + 1];
      counts[cluster][index][labels[coming + 1][index]] += weights[coming + 1];
    }
    exchangesLeft--;
    return change;
  }

  /** Its weight, once some of one label has left and some of another has come. */
  private static double heaviestLabel(
      double[] ofLabel, int out, double outWeight, int in, double inWeight) {
    double most = 0;
    for (int label = 0; label < ofLabel.length; label++) {
      most =
          Math.max(
              most, ofLabel[label] - (label == out ? outWeight : 0) + (label == in ? inWeight : 0));
    }
    return most;
  }

  @Override
  public int[] movable() {
    return movable;
  }

  /** The other clusters, by the distance of their means. */
  @Override
  public int[] targets(int row, int cluster) {
    if (exchangesLeft < 0) {
      exchangesLeft = NEIGHBOURS_LIFE * (movable.length + sizes.length * sizes.length);
      neighbours =
          IntStream.range(0, sizes.length).mapToObj(this::neighboursOf).toArray(int[][]::new);
    }
    return neighbours[cluster];
  }

  private int[] neighboursOf(int home) {
    double[] distances = new double[sizes.length];
    for (int other = 0; other < sizes.length; other++) {
      for (int index = 0; index < sums[home].length; index++) {
        double apart = sums[home][index] / sizes[home] - sums[other][index] / sizes[other];
        distances[other] += apart * apart;
      }
      for (int index = 0; index < labels[0].length; index++) {
        for (int label = 0; label < counts[home][index].length; label++) {
          distances[other] +=
              Math.abs(
                      counts[home][index][label] / sizes[home]
                          - counts[other][index][label] / sizes[other])
                  / 2;
        }
      }
    }
    return IntStream.range(0, sizes.length)
        .filter(other -> other != home)
        .boxed()
        .sorted(Comparator.comparingDouble(other -> sizes[other] > 0 ? distances[other] : 0))
        .mapToInt(other -> other)
        .toArray();
  }

  @Override
  public int work() {
    return 4
        + 2 * sums[0].length
        + Arrays.stream(counts[0]).mapToInt(ofFeature -> 8 + 3 * ofFeature.length).sum();
  }
}
