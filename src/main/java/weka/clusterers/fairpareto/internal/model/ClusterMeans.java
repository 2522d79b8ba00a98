package weka.clusterers.fairpareto.internal.model;

import fairpareto.Cost;
import fairpareto.FrontPoint;
import fairpareto.internal.assign.MoveLog;
import fairpareto.internal.front.StoredFront;
import fairpareto.internal.run.Run;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import weka.clusterers.fairpareto.internal.data.FeatureSpace;
import weka.core.EuclideanDistance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.NormalizableDistance;
import weka.core.Range;
import weka.core.Utils;

/** The mean, or mode, of each feature in each cluster, as rows come and go. */
public final class ClusterMeans {
  private final Instances rows;
  private final int[] sizes;

  /** By cluster and feature: the sum of a numeric feature, or the count of each label. */
  private final double[][][] totals;

  public ClusterMeans(Instances rows, int clusters, int[] labels) {
    this.rows = rows;
    sizes = new int[clusters];
    totals = new double[clusters][rows.numAttributes()][];
    for (double[][] cluster : totals) {
      Arrays.setAll(
          cluster, feature -> new double[Math.max(1, rows.attribute(feature).numValues())]);
    }
    for (int row = 0; row < labels.length; row++) {
      add(row, labels[row], 1);
    }
  }

  private void add(int row, int cluster, int sign) {
    Run.stopIfInterrupted();
    sizes[cluster] += sign;
    double[] values = rows.get(row).toDoubleArray();
    for (int feature = 0; feature < values.length; feature++) {
      if (rows.attribute(feature).isNumeric()) {
        totals[cluster][feature][0] += sign * values[feature];
      } else {
        totals[cluster][feature][(int) values[feature]] += sign;
      }
    }
  }

  public int size(int cluster) {
    return sizes[cluster];
  }

  /** NaN for an empty cluster. */
  public double center(int cluster, int feature) {
    if (sizes[cluster] == 0) {
      return Double.NaN;
    }
    double[] total = totals[cluster][feature];
    return rows.attribute(feature).isNumeric() ? total[0] / sizes[cluster] : Utils.maxIndex(total);
  }

  /** For each point, the k-means cost with every center moved to its cluster's mean; else NaN. */
  public static double[] refitCosts(
      FeatureSpace space, List<Instance> centers, Cost cost, StoredFront front) {
    double[] refit = new double[front.points().size()];
    if (cost != Cost.KMEANS || space.distance().getClass() != EuclideanDistance.class) {
      Arrays.fill(refit, Double.NaN);
      return refit;
    }
    double[] scales = scales((EuclideanDistance) space.distance(), space.columns().length);
    MoveLog log = front.moves();
    int[] labels = log.labels(0);
    ClusterMeans means = new ClusterMeans(space.rows(), centers.size(), labels);
    for (int point = 0, move = 0; point < refit.length; point++) {
      Run.stopIfInterrupted();
      for (; move < log.ends()[point]; move++) {
        int row = log.rows()[move];
        means.add(row, labels[row], -1);
        labels[row] = log.clusters()[move];
        means.add(row, labels[row], 1);
      }
      FrontPoint at = front.points().get(point);
      double saving = 0;
      for (int cluster = 0; cluster < centers.size(); cluster++) {
        saving += means.saving(cluster, centers.get(at.centers().get(cluster)), scales);
      }
      refit[point] = Math.max(0, at.cost() - saving);
    }
    return refit;
  }

  /** By how much the cluster's cost falls when its center moves to its mean. */
  private double saving(int cluster, Instance center, double[] scales) {
    double saving = 0;
    for (int feature = 0; sizes[cluster] > 0 && feature < scales.length; feature++) {
      double best = center(cluster, feature);
      if (rows.attribute(feature).isNumeric()) {
        double shift = (best - center.value(feature)) * scales[feature];
        saving += sizes[cluster] * shift * shift;
      } else {
        double[] counts = totals[cluster][feature];
        saving += scales[feature] * (counts[(int) best] - counts[(int) center.value(feature)]);
      }
    }
    return saving;
  }

  /** What a difference of 1 in each feature adds to the distance; 0 for one it leaves out. */
  private static double[] scales(EuclideanDistance distance, int features) {
    Range used = new Range(distance.getAttributeIndices());
    used.setInvert(distance.getInvertSelection());
    used.setUpper(features - 1);
    return IntStream.range(0, features)
        .mapToDouble(feature -> used.isInRange(feature) ? scale(distance, feature) : 0)
        .toArray();
  }

  private static double scale(EuclideanDistance distance, int feature) {
    if (distance.getDontNormalize() || distance.getInstances().attribute(feature).isNominal()) {
      return 1;
    }
    try {
      double width = distance.getRanges()[feature][NormalizableDistance.R_WIDTH];
      return width == 0 ? 0 : 1 / width;
    } catch (Exception noRanges) {
      throw new IllegalStateException("The feature space has set the ranges", noRanges);
    }
  }
}
