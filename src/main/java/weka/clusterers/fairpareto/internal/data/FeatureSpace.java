package weka.clusterers.fairpareto.internal.data;

import fairpareto.Cost;
import fairpareto.FairParetoException;
import fairpareto.internal.run.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import weka.clusterers.fairpareto.internal.text.Names;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.DistanceFunction;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.NormalizableDistance;
import weka.core.SparseInstance;

/**
 * The training rows as SimpleKMeans sees them: features only, missing values filled in, and a
 * distance.
 */
public final class FeatureSpace {
  private static final int ROWS_PER_JOB = 2048;

  private final int[] columns;
  private final double[] fills;
  private final Instances rows;
  private final DistanceFunction distance;

  /**
   * Takes over the distance function.
   *
   * @param fills what stands in for a missing value of each feature
   */
  public FeatureSpace(Instances data, int[] columns, double[] fills, DistanceFunction distance) {
    this.columns = columns;
    this.fills = fills;
    this.distance = distance;
    rows =
        new Instances(
            "features",
            new ArrayList<>(
                Arrays.stream(columns)
                    .mapToObj(column -> (Attribute) data.attribute(column).copy())
                    .toList()),
            data.size());
    for (Instance row : data) {
      Run.stopIfInterrupted();
      double[] values = new double[columns.length];
      Arrays.setAll(values, feature -> row.value(columns[feature]));
      rows.add(row(values, row instanceof SparseInstance));
    }
    try {
      distance.setInstances(rows);
      // The first call sets the function up, so that later ones only read.
      distance.distance(rows.get(0), rows.get(0));
    } catch (RuntimeException unusable) {
      throw new FairParetoException(
          "The distance given by -A fails on these "
              + Names.count(columns.length, "feature")
              + ": "
              + unusable.getMessage()
              + ". Check its options; its -R counts features only.",
          unusable);
    }
  }

  /** A row of this space, from one value for each feature. Fills the missing ones in place. */
  public Instance row(double[] values, boolean sparse) {
    for (int feature = 0; feature < values.length; feature++) {
      values[feature] = Double.isNaN(values[feature]) ? fills[feature] : values[feature];
    }
    Instance row = sparse ? new SparseInstance(1, values) : new DenseInstance(1, values);
    row.setDataset(rows);
    return row;
  }

  public int[] columns() {
    return columns;
  }

  public double[] fills() {
    return fills;
  }

  public Instances rows() {
    return rows;
  }

  public DistanceFunction distance() {
    return distance;
  }

  private double cost(Instance row, Instance center, Cost cost) {
    if (distance instanceof NormalizableDistance) {
      return cost.ofDistance(distance.distance(row, center));
    }
    // Others, such as FilteredDistance, keep state during a call.
    synchronized (distance) {
      return cost.ofDistance(distance.distance(row, center));
    }
  }

  public double[] costs(Instance row, List<Instance> centers, Cost cost) {
    double[] costs = new double[centers.size()];
    for (int center = 0; center < costs.length; center++) {
      costs[center] = cost(row, centers.get(center), cost);
    }
    return costs;
  }

  /** The cost of every row at every center. */
  public double[][] costs(List<Instance> centers, Cost cost, Run run) {
    double[][] costs = new double[rows.size()][];
    run.map(
        (costs.length + ROWS_PER_JOB - 1) / ROWS_PER_JOB,
        job -> {
          run.checkpoint("Measuring distances");
          for (int row = job * ROWS_PER_JOB;
              row < Math.min(costs.length, (job + 1) * ROWS_PER_JOB);
              row++) {
            Run.stopIfInterrupted();
            costs[row] = costs(rows.get(row), centers, cost);
          }
          return job;
        });
    return costs;
  }
}
