package fairpareto.engine.blind;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Rules to start a descent from. */
final class Starts {
  private static final int LLOYD_STEPS = 8;

  /** By about this angle. */
  private static final double SHAKE = 0.25;

  private final Descent descent;
  private final Partition partition;
  private final Design design;
  private final int clusters;
  private final Random random;

  /** An orthonormal basis of the directions in which the groups' means differ. */
  private final List<double[]> groupDirections = new ArrayList<>();

  Starts(Descent descent, Random random) {
    this.descent = descent;
    this.random = random;
    partition = descent.partition();
    design = partition.design;
    clusters = partition.clusters;
    double[][] sums = new double[design.groups][design.basis.columns()];
    double[] all = new double[design.basis.columns()];
    for (int row = 0; row < design.size(); row++) {
      design.addTo(sums[design.groupOfRow[row]], row, design.weights[row]);
      design.addTo(all, row, design.weights[row]);
    }
    // Some directions must be left to cluster along.
    for (int group = 0;
        group + 2 < design.groups && groupDirections.size() < (all.length - 1) / 2;
        group++) {
      double[] ofGroup = sums[group];
      double[] apart =
          uncorrelated(
              IntStream.range(0, all.length)
                  .mapToDouble(column -> ofGroup[column] / ofGroup[0] - all[column] / all[0])
                  .toArray());
      double length = Math.sqrt(Cholesky.dot(apart, apart, apart.length));
      if (length > 1e-9) {
        groupDirections.add(Arrays.stream(apart).map(value -> value / length).toArray());
      }
    }
  }

  /** The nearest coefficients whose score has the same mean in every group. In place. */
  private double[] uncorrelated(double[] coefficients) {
    for (double[] direction : groupDirections) {
      double along = Cholesky.dot(coefficients, direction, direction.length);
      Arrays.setAll(coefficients, column -> coefficients[column] - along * direction[column]);
    }
    return coefficients;
  }

  /**
   * A few of Lloyd's steps from random rows. Scores that are uncorrelated with the groups suit the
   * fair end.
   */
  void fresh(boolean uncorrelated) {
    double[][] sums = new double[clusters][design.basis.columns()];
    Arrays.stream(sums).forEach(sum -> design.addTo(sum, random.nextInt(design.size()), 1));
    for (int step = 0; step < LLOYD_STEPS; step++) {
      double[][] means =
          Arrays.stream(step == 0 ? sums : partition.sums)
              .map(double[]::clone)
              .toArray(double[][]::new);
      double[] rule = design.basis.nearestMean(means);
      for (int cluster = 0; uncorrelated && cluster < clusters; cluster++) {
        decorrelate(rule, cluster, means[cluster]);
      }
      descent.startFrom(rule);
    }
  }

  private void decorrelate(double[] rule, int cluster, double[] sums) {
    double[] direction =
        uncorrelated(
            IntStream.range(0, sums.length)
                .mapToDouble(column -> rule[column * clusters + cluster])
                .toArray());
    for (int column = 1; column < direction.length && sums[0] > 0.5; column++) {
      rule[cluster] -=
          (direction[column] - rule[column * clusters + cluster]) * sums[column] / sums[0] / 2;
      rule[column * clusters + cluster] = direction[column];
    }
  }

  /** Turns all boundaries a little, at random. */
  void shake(double[] parent) {
    double[] norms = Boundaries.pairNorms(parent, clusters);
    double[] rule = parent.clone();
    descent.startFrom(parent);
    for (int cluster = 0; cluster < clusters; cluster++) {
      double[] sums = partition.sums[cluster];
      double size =
          SHAKE
              * Arrays.stream(norms, cluster * clusters, (cluster + 1) * clusters)
                  .filter(norm -> norm > 0)
                  .min()
                  .orElse(0)
              / Math.sqrt(sums.length);
      for (int column = 1; column < sums.length && sums[0] > 0.5; column++) {
        double change = size * random.nextGaussian();
        rule[column * clusters + cluster] += change;
        rule[cluster] -= change * sums[column] / sums[0];
      }
    }
    descent.startFrom(rule);
  }

  /** Gives up one cluster of the rule, and splits another in two at its mean. */
  void jump(double[] parent) {
    jump(parent, random.nextInt(clusters), random.nextBoolean());
  }

  void jump(double[] parent, int dropped, boolean evenly) {
    descent.startFrom(parent);
    int row = random.nextInt(design.size());
    for (int tries = 0; tries < clusters && partition.labels[row] == dropped; tries++) {
      row = random.nextInt(design.size());
    }
    int split = partition.labels[row];
    double[] mean = partition.sums[split];
    double[][] two = {mean, new double[mean.length]};
    design.addTo(two[1], row, 1);
    double[] toward = design.basis.nearestMean(two);
    double[] cut =
        IntStream.range(0, mean.length)
            .mapToDouble(
                column -> column == 0 ? 0 : (toward[2 * column + 1] - toward[2 * column]) / 4)
            .toArray();
    if (evenly) {
      uncorrelated(cut);
    }
    cut[0] = -Cholesky.dot(cut, mean, mean.length) / mean[0];
    double[] rule = parent.clone();
    for (int column = 0; column < cut.length; column++) {
      rule[column * clusters + dropped] = parent[column * clusters + split] + cut[column];
      rule[column * clusters + split] = parent[column * clusters + split] - cut[column];
    }
    descent.startFrom(rule);
  }
}
