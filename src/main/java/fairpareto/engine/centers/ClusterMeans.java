package fairpareto.engine.centers;

import java.util.Arrays;

/** The mean, or mode, of each feature in each cluster, as rows come and go. */
public final class ClusterMeans {
  private final Rows rows;
  private final int[] sizes;
  private final double[] weights;

  /** For each cluster, the sum of the weights that it had after each addition. */
  private final double[] runningWeights;

  /** Where a feature starts in a cluster's totals: one sum if numeric, else a count per label. */
  private final int[] starts;

  private final int stride;
  private final double[] totals;
  private final boolean numeric;

  /**
   * Rows are added in their order, as SimpleKMeans adds them, so the means agree to the bit. A
   * negative label is none.
   */
  public ClusterMeans(Rows rows, int clusters, int[] labels) {

    this.rows = rows;
    sizes = new int[clusters];
    weights = new double[clusters];
    runningWeights = new double[clusters];
    starts = new int[rows.width() + 1];
    for (int feature = 0; feature < rows.width(); feature++) {
      starts[feature + 1] = starts[feature] + Math.max(1, rows.labelCounts()[feature]);
    }
    stride = starts[rows.width()];
    totals = new double[clusters * stride];
    numeric = Arrays.stream(rows.labelCounts()).allMatch(count -> count == 0);
    for (int row = 0; row < labels.length; row++) {
      if (labels[row] >= 0) {
        add(row, labels[row], 1);
      }
    }
  }

  public void move(int row, int from, int to) {
    add(row, from, -1);
    add(row, to, 1);
  }

  private void add(int row, int cluster, int sign) {
    sizes[cluster] += sign;
    double weight = sign * rows.weights().relative(row);
    weights[cluster] += weight;
    runningWeights[cluster] += Math.abs(weights[cluster]) + Math.abs(weight);
    double[] values = rows.values();
    if (numeric) {
      // Without branches, as most tables take this way.
      for (int feature = 0, total = cluster * stride, at = row * stride;
          feature < stride;
          feature++) {
        totals[total + feature] += weight * values[at + feature];
      }
      return;
    }
    int[] labelCounts = rows.labelCounts();
    for (int feature = 0, at = row * labelCounts.length; feature < labelCounts.length; feature++) {
      int start = cluster * stride + starts[feature];
      if (labelCounts[feature] == 0) {
        totals[start] += weight * values[at + feature];
      } else {
        totals[start + (int) values[at + feature]] += weight;
      }
    }
  }

  public int size(int cluster) {
    return sizes[cluster];
  }

  /** Relative, as all weights here are. */
  public double weight(int cluster) {
    return weights[cluster];
  }

  /**
   * How far rounding can have put a mean from the one summed afresh, as a part of the largest
   * value. Each addition to a sum or a weight loses at most half of its last bit, in either way of
   * summing.
   */
  double roundingError(int cluster) {
    return weights[cluster] > 0
        ? Math.ulp(1.0) * (sizes[cluster] + 2 + runningWeights[cluster] / weights[cluster])
        : Double.POSITIVE_INFINITY;
  }

  /** The weight of the cluster's rows that have this label of a nominal feature. */
  public double count(int cluster, int feature, int label) {
    return totals[cluster * stride + starts[feature] + label];
  }

  /**
   * NaN for an empty cluster, and 0 as in SimpleKMeans if its rows weigh nothing. Of equally common
   * labels it takes the first.
   */
  public double center(int cluster, int feature) {
    if (sizes[cluster] == 0) {
      return Double.NaN;
    }
    if (!rows.isNominal(feature)) {
      return weights[cluster] > 0
          ? totals[cluster * stride + starts[feature]] / weights[cluster]
          : 0;
    }
    int mode = 0;
    for (int label = 1; label < rows.labelCounts()[feature]; label++) {
      mode = count(cluster, feature, label) > count(cluster, feature, mode) ? label : mode;
    }
    return mode;
  }

  public double[] center(int cluster) {
    double[] center = new double[rows.width()];
    Arrays.setAll(center, feature -> center(cluster, feature));
    return center;
  }

  /** By how much the cluster's squared distances fall when its center moves to its mean. */
  public double saving(int cluster, double[] center, Norm norm) {
    double saving = 0;
    for (int feature = 0; sizes[cluster] > 0 && feature < center.length; feature++) {
      double best = center(cluster, feature);
      if (rows.isNominal(feature)) {
        saving +=
            norm.scale(feature)
                * norm.scale(feature)
                * (count(cluster, feature, (int) best)
                    - count(cluster, feature, (int) center[feature]));
      } else {
        double shift = (best - center[feature]) * norm.scale(feature);
        saving += weights[cluster] * shift * shift;
      }
    }
    return saving;
  }
}
