package fairpareto.data.kinds;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import weka.core.Instance;
import weka.core.Instances;

/**
 * The least and the greatest value of every column, and how many values it has, from one pass over
 * the rows. A column with no values has infinite ones, the wrong way round.
 */
public record ColumnRanges(double[] least, double[] most, int[] present) {
  public static ColumnRanges of(Instances data) {
    double[] least = new double[data.numAttributes()];
    double[] most = new double[least.length];
    int[] present = new int[least.length];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    Arrays.fill(most, Double.NEGATIVE_INFINITY);
    for (Instance row : data) {
      for (int column = 0; column < least.length; column++) {
        double value = row.value(column);
        present[column] += Double.isNaN(value) ? 0 : 1;
        if (value < least[column]) {
          least[column] = value;
        }
        if (value > most[column]) {
          most[column] = value;
        }
      }
    }
    return new ColumnRanges(least, most, present);
  }

  public boolean has(int column, DoublePredicate atAnEnd) {
    return least[column] <= most[column]
        && (atAnEnd.test(least[column]) || atAnEnd.test(most[column]));
  }

  /** If the column holds whole numbers, at most this part of them differ. */
  public double mostDiffering(int column) {
    return present[column] == 0 ? 0 : (most[column] - least[column] + 1) / present[column];
  }
}
