package fairpareto.centers;

import fairpareto.run.Run;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;

/**
 * The gauges from a batch of rows to every center. For plain Euclidean distance the batch is laid
 * out by feature, so that Java can work on several rows at once. Each sum still has its terms in
 * Weka's order.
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

  private final double[][] byCenter;
  private int size;

  /** The centers are embedded. */
  Gauges(Space space, double[][] centers) {
    this.space = space;
    this.centers = centers;
    byFeature =
        new double
            [space.metric() instanceof Norm norm && norm.isSumOfSquares()
                ? space.rows().width()
                : 0]
            [BATCH];
    byCenter = new double[centers.length][BATCH];
  }

  /**
   * Measures those rows of a range that are wanted. The listener gets each row and its gauges, in
   * an array that is used again.
   */
  void forEach(int from, int to, IntPredicate wanted, ObjIntConsumer<double[]> listener) {
    double[] own = new double[centers.length];
    for (int row = from; row < to; ) {
      Run.stopIfInterrupted();
      for (size = 0; size < BATCH && row < to; row++) {
        if (wanted.test(row)) {
          rows[size++] = row;
        }
      }
      measure();
      for (int index = 0; index < size; index++) {
        for (int center = 0; center < own.length; center++) {
          own[center] = byCenter[center][index];
        }
        listener.accept(own, rows[index]);
      }
    }
  }

  private void measure() {
    for (int feature = 0; feature < byFeature.length; feature++) {
      space.gather(feature, rows, size, byFeature[feature]);
    }
    for (int center = 0; center < centers.length; center++) {
      double[] sums = byCenter[center];
      Arrays.fill(sums, 0, size, 0);
      int feature = 0;
      for (; feature + 1 < byFeature.length; feature += 2) {
        addSquares(
            sums,
            byFeature[feature],
            centers[center][feature],
            byFeature[feature + 1],
            centers[center][feature + 1]);
      }
      if (feature < byFeature.length) {
        addSquares(sums, byFeature[feature], centers[center][feature], ZEROS, 0);
      }
      for (int index = 0; byFeature.length == 0 && index < size; index++) {
        sums[index] = space.gauge(rows[index], centers[center]);
      }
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
}
