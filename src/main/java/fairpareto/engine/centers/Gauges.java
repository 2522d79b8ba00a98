package fairpareto.engine.centers;

import fairpareto.engine.run.Run;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The gauges from a batch of rows to every center. For Euclidean distance the batch is laid out by
 * feature, so that Java can work on several rows at once. Each sum still has its terms in Weka's
 * order.
 */
final class Gauges {
  /** So many rows' coordinates stay in the processor's cache. */
  private static final int BATCH = 256;

  private static final double[] ZEROS = new double[BATCH];

  private final Space space;
  private final double[][] centers;
  private final int[] rows = new int[BATCH];

  /** Empty for other distances. */
  private final double[][] byFeature;

  private final boolean[] nominal;
  private final double[][] byCenter;
  private final double[] least = new double[BATCH];
  private final double[] second = new double[BATCH];
  private int size;

  /** The centers are embedded. */
  Gauges(Space space, double[][] centers) {
    this.space = space;
    this.centers = centers;
    nominal =
        space.metric() instanceof Norm norm && norm.isEuclidean() ? norm.nominal() : new boolean[0];
    byFeature = new double[nominal.length][BATCH];
    byCenter = new double[centers.length][BATCH];
  }

  /**
   * Measures the next batch of the wanted rows of a range, and returns where the rest of the range
   * starts.
   */
  int measure(int from, int to, IntPredicate wanted) {
    Run.stopIfInterrupted();
    int rest = collect(from, to, wanted);
    // By feature, so that the processor fetches many rows from memory at once.
    for (int feature = 0; feature < byFeature.length; feature++) {
      space.gather(feature, rows, size, byFeature[feature]);
    }
    for (int center = 0; center < centers.length; center++) {
      measure(centers[center], byCenter[center]);
    }
    return rest;
  }

  private int collect(int from, int to, IntPredicate wanted) {
    int row = from;
    int count = 0;
    for (; count < BATCH && row < to; row++) {
      rows[count] = row;
      count += wanted.test(row) ? 1 : 0;
    }
    size = count;
    return row;
  }

  private void measure(double[] center, double[] sums) {
    Arrays.fill(sums, 0, size, 0);
    for (int feature = 0; feature < byFeature.length; ) {
      boolean pair = !nominal[feature] && feature + 1 < nominal.length && !nominal[feature + 1];
      if (nominal[feature]) {
        addMismatches(
            sums, byFeature[feature], center[feature], ((Norm) space.metric()).scale(feature));
      } else {
        addSquares(
            sums,
            byFeature[feature],
            center[feature],
            pair ? byFeature[feature + 1] : ZEROS,
            pair ? center[feature + 1] : 0);
      }
      feature += pair ? 2 : 1;
    }
    for (int index = 0; byFeature.length == 0 && index < size; index++) {
      sums[index] = space.gauge(rows[index], center);
    }
  }

  /** Two features at a time, which halves the stores. */
  private void addSquares(
      double[] sums, double[] first, double firstFrom, double[] second, double secondFrom) {
    for (int index = 0, end = size; index < end; index++) {
      double one = first[index] - firstFrom;
      double other = second[index] - secondFrom;
      sums[index] = sums[index] + one * one + other * other;
    }
  }

  /** Two labels that differ lie at least about the scale apart. */
  private void addMismatches(double[] sums, double[] labels, double from, double scale) {
    double cost = scale * scale;
    for (int index = 0, end = size; index < end; index++) {
      double difference = labels[index] - from;
      sums[index] += Math.min(cost, 2 * difference * difference);
    }
  }

  /** The rows in the batch. */
  int size() {
    return size;
  }

  int row(int index) {
    return rows[index];
  }

  double gauge(int index, int center) {
    return byCenter[center][index];
  }

  /** Finds the least and the second least gauge of each row. */
  void rank() {
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    Arrays.fill(second, Double.POSITIVE_INFINITY);
    for (double[] gauges : byCenter) {
      keepTwoLeast(gauges, least, second, size);
    }
  }

  private static void keepTwoLeast(double[] gauges, double[] least, double[] second, int size) {
    for (int index = 0; index < size; index++) {
      second[index] = Math.min(second[index], Math.max(least[index], gauges[index]));
      least[index] = Math.min(least[index], gauges[index]);
    }
  }

  /** After {@link #rank}; of equals the first. */
  int nearest(int index) {
    int center = 0;
    while (byCenter[center][index] > least[index]) {
      center++;
    }
    return center;
  }

  /** After {@link #rank}; infinite if there is only one center. */
  double secondLeast(int index) {
    return second[index];
  }
}
