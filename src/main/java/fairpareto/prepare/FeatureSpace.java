package fairpareto.prepare;

import fairpareto.centers.Rows;
import fairpareto.centers.Space;
import fairpareto.solve.run.Run;
import fairpareto.table.AttributeList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.DistanceFunction;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SparseInstance;

/**
 * The training rows as SimpleKMeans sees them: features only, missing values filled in, and a
 * distance.
 */
public final class FeatureSpace {
  private final int[] columns;
  private final double[] fills;
  private final DistanceFunction distance;
  private final DistanceFunction setUp;
  private final Instances header;
  private final boolean firstFormat;
  private final Space space;

  /**
   * Leaves the distance function as it is.
   *
   * @param fills what stands in for a missing value of each feature
   * @param firstFormat whether to measure as a model of format 1 was trained, whose ranges were
   *     Weka's own for sparse rows. Those can miss the last columns.
   */
  public FeatureSpace(
      Instances data,
      int[] columns,
      double[] fills,
      DistanceFunction distance,
      boolean firstFormat) {
    this.firstFormat = firstFormat;
    this.columns = columns;
    this.fills = fills;
    this.distance = Distances.copy(distance);
    header =
        new Instances(
            "features",
            new ArrayList<>(
                Arrays.stream(columns)
                    .mapToObj(column -> (Attribute) data.attribute(column).copy())
                    .toList()),
            0);
    double[] flat = new double[data.size() * columns.length];
    for (int row = 0, at = 0; row < data.size(); row++) {
      Run.stopIfInterrupted();
      Instance given = data.get(row);
      for (int feature = 0; feature < columns.length; feature++) {
        double value = given.value(columns[feature]);
        flat[at++] = Double.isNaN(value) ? fills[feature] : value;
      }
    }
    int[] labelCounts =
        Arrays.stream(columns).map(column -> data.attribute(column).numValues()).toArray();
    Rows rows = new Rows(flat, labelCounts);
    setUp = Distances.setUp(distance, rowsForRanges(data, rows));
    space = new Space(rows, Distances.metric(setUp, header, labelCounts));
  }

  private Instances rowsForRanges(Instances data, Rows rows) {
    if (Distances.isNorm(distance) && !firstFormat) {
      double[][] extremes = Distances.extremes(rows);
      return toInstances(extremes.length, row -> extremes[row]);
    }
    Instances all = toInstances(rows.size(), rows::row);
    for (int row = 0; firstFormat && row < all.size(); row++) {
      if (data.get(row) instanceof SparseInstance) {
        all.set(row, new SparseInstance(all.get(row)));
      }
    }
    return all;
  }

  /** Weka's own function, with the ranges of the training rows. */
  DistanceFunction setUpDistance() {
    return setUp;
  }

  /** Fills missing values with the mean or mode, as SimpleKMeans does. */
  public static FeatureSpace of(Instances data, int[] columns, DistanceFunction distance) {
    return new FeatureSpace(
        data,
        columns,
        Arrays.stream(columns).mapToDouble(data::meanOrMode).toArray(),
        distance,
        false);
  }

  public boolean isFirstFormat() {
    return firstFormat;
  }

  /** Replaces the missing values of a row of features, in place. */
  double[] fill(double[] values) {
    for (int feature = 0; feature < values.length; feature++) {
      values[feature] = Double.isNaN(values[feature]) ? fills[feature] : values[feature];
    }
    return values;
  }

  /** Rows of features, such as centers, as Weka data. */
  public Instances toInstances(int count, IntFunction<double[]> row) {
    Instances rows = new Instances(header, count);
    for (int index = 0; index < count; index++) {
      rows.add(new DenseInstance(1, row.apply(index)));
    }
    return rows;
  }

  public int[] columns() {
    return columns;
  }

  public double[] fills() {
    return fills;
  }

  public Attribute attribute(int feature) {
    return header.attribute(feature);
  }

  public List<String> names() {
    return AttributeList.namesOf(header);
  }

  /** The function as {@code -A} gave it, with no data. */
  public DistanceFunction distance() {
    return distance;
  }

  public Space space() {
    return space;
  }

  public Rows rows() {
    return space.rows();
  }
}
