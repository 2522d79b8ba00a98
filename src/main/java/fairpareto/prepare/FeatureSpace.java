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
    Instances filled = new Instances(header, data.size());
    double[] flat = new double[data.size() * columns.length];
    for (Instance row : data) {
      Run.stopIfInterrupted();
      double[] values = new double[columns.length];
      for (int feature = 0; feature < values.length; feature++) {
        values[feature] = row.value(columns[feature]);
      }
      System.arraycopy(fill(values), 0, flat, filled.size() * values.length, values.length);
      filled.add(
          firstFormat && row instanceof SparseInstance
              ? new SparseInstance(1, values)
              : new DenseInstance(1, values));
    }
    int[] labelCounts =
        Arrays.stream(columns).map(column -> data.attribute(column).numValues()).toArray();
    space = new Space(new Rows(flat, labelCounts), Distances.metric(distance, filled, labelCounts));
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
