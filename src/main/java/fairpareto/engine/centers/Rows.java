package fairpareto.engine.centers;

import fairpareto.engine.structure.Weights;
import java.util.Arrays;

/**
 * Rows of features in the data's own units, none missing. A nominal value is its label's index.
 *
 * @param values feature f of row r, at {@code r * width + f}
 * @param labelCounts for each feature, how many labels it has; 0 if it is numeric
 */
public record Rows(double[] values, int[] labelCounts, Weights weights, int size) {
  /** Larger values overflow when they are squared and added up. */
  public static final double HUGE = 1e140;

  public Rows(double[] values, int[] labelCounts) {
    this(values, labelCounts, Weights.NONE);
  }

  /** For rows that have a feature. */
  public Rows(double[] values, int[] labelCounts, Weights weights) {
    this(values, labelCounts, weights, values.length / labelCounts.length);
  }

  public int width() {
    return labelCounts.length;
  }

  public boolean isNominal(int feature) {
    return labelCounts[feature] > 0;
  }

  public double value(int row, int feature) {
    return values[row * labelCounts.length + feature];
  }

  public double[] row(int row) {
    return Arrays.copyOfRange(values, row * width(), (row + 1) * width());
  }

  public double[] column(int feature) {
    double[] column = new double[size()];
    Arrays.setAll(column, row -> value(row, feature));
    return column;
  }
}
