package fairpareto.engine.centers;

import java.util.Arrays;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Euclidean or Manhattan distance on scaled features, with a nominal mismatch counted as a
 * difference of 1. Every operation is in the order that Weka's distances use, so the results agree
 * to the last bit.
 */
public final class Norm implements Metric {
  private final boolean euclidean;
  private final double[] origins;
  private final double[] units;
  private final double[] scales;
  private final boolean[] nominal;
  private final boolean anyNominal;

  /**
   * A feature's coordinate is (value - origin) / unit.
   *
   * @param units 0 for a feature that is left out
   */
  public Norm(boolean euclidean, double[] origins, double[] units, int[] labelCounts) {
    this.euclidean = euclidean;
    this.origins = origins;
    this.units = units;
    scales = Arrays.stream(units).map(unit -> unit == 0 ? 0 : 1 / unit).toArray();
    nominal = new boolean[units.length];
    for (int feature = 0; feature < nominal.length; feature++) {
      nominal[feature] = labelCounts[feature] > 0;
    }
    anyNominal = ArrayUtils.contains(nominal, true);
  }

  public boolean isEuclidean() {
    return euclidean;
  }

  /** What a difference of 1 in the feature adds to the distance; 0 if it is left out. */
  public double scale(int feature) {
    return scales[feature];
  }

  @Override
  public double[] embed(double[] rows) {
    double[] coordinates = new double[rows.length];
    for (int start = 0; start < rows.length; start += units.length) {
      for (int feature = 0; feature < units.length; feature++) {
        coordinates[start + feature] =
            units[feature] == 0 ? 0 : (rows[start + feature] - origins[feature]) / units[feature];
      }
    }
    return coordinates;
  }

  @Override
  public double gauge(double[] first, int firstStart, double[] second, int secondStart) {
    double sum = 0;
    if (euclidean && !anyNominal) {
      for (int feature = 0; feature < nominal.length; feature++) {
        double difference = first[firstStart + feature] - second[secondStart + feature];
        sum += difference * difference;
      }
      return sum;
    }
    for (int feature = 0; feature < nominal.length; feature++) {
      double difference = Math.abs(first[firstStart + feature] - second[secondStart + feature]);
      difference = nominal[feature] && difference > 0 ? scales[feature] : difference;
      sum += euclidean ? difference * difference : difference;
    }
    return sum;
  }

  /** For each feature, to be read only. */
  boolean[] nominal() {
    return nominal;
  }

  @Override
  public double distance(double gauge) {
    return euclidean ? Math.sqrt(gauge) : gauge;
  }
}
