package fairpareto.engine.blind;

/**
 * The factor U of a positive definite matrix U'U. It is our own so that every machine gets the same
 * bits. It works by whole rows, which Java turns into vector instructions.
 */
final class Cholesky {
  private final double[][] upper;

  /**
   * Takes over the upper triangle. Each further column b beyond the square becomes the solution of
   * U'x = b.
   */
  Cholesky(double[][] matrix) {
    upper = matrix;
    for (int row = 0; row < upper.length; row++) {
      double[] upperRow = upper[row];
      double least = 1e-12 * upperRow[row] + Double.MIN_NORMAL;
      for (int above = 0; above < row; above += 2) {
        double[] first = upper[above];
        double[] second = upper[Math.min(above + 1, row - 1)];
        subtract(upperRow, row, first, first[row], second, above + 1 < row ? second[row] : 0);
      }
      double pivot = Math.sqrt(Math.max(least, upperRow[row]));
      for (int column = row + 1; column < upperRow.length; column++) {
        upperRow[column] /= pivot;
      }
      upperRow[row] = pivot;
    }
  }

  private static void subtract(
      double[] source,
      int from,
      double[] first,
      double timesFirst,
      double[] second,
      double timesSecond) {
    if (timesFirst != 0 || timesSecond != 0) {
      for (int column = from; column < source.length; column++) {
        source[column] -= timesFirst * first[column] + timesSecond * second[column];
      }
    }
  }

  static double dot(double[] first, double[] second, int length) {
    // Four sums, so that no addition waits for the one before.
    double one = 0;
    double two = 0;
    double three = 0;
    double four = 0;
    int index = 0;
    for (; index + 4 <= length; index += 4) {
      one += first[index] * second[index];
      two += first[index + 1] * second[index + 1];
      three += first[index + 2] * second[index + 2];
      four += first[index + 3] * second[index + 3];
    }
    for (; index < length; index++) {
      one += first[index] * second[index];
    }
    return (one + two) + (three + four);
  }

  /** The solution for each of the further columns. */
  double[][] solutions() {
    double[][] vectors = new double[upper[0].length - upper.length][upper.length];
    for (int row = 0; row < upper.length; row++) {
      for (int further = 0; further < vectors.length; further++) {
        vectors[further][row] = upper[row][upper.length + further];
      }
    }
    return vectors;
  }

  /** Solves U x = b in place. */
  double[] backward(double[] vector) {
    for (int row = vector.length - 1; row >= 0; row--) {
      for (int column = row + 1; column < vector.length; column++) {
        vector[row] -= upper[row][column] * vector[column];
      }
      vector[row] /= upper[row][row];
    }
    return vector;
  }
}
