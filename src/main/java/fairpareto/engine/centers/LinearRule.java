package fairpareto.engine.centers;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Gives each cluster a linear score of a row's features, in the data's own units. The row goes to
 * the highest, and of equals to the first.
 *
 * @param weights for each cluster a constant, then for each feature its coefficient, or if it is
 *     nominal what each label adds. The constant of a cluster that takes no rows is negative
 *     infinity.
 */
public record LinearRule(double[][] weights, int[] labelCounts) {
  /** Where each feature's weights start, and last how many there are. */
  public static int[] starts(int[] labelCounts) {
    int[] starts = new int[labelCounts.length + 1];
    starts[0] = 1;
    for (int feature = 0; feature < labelCounts.length; feature++) {
      starts[feature + 1] = starts[feature] + Math.max(1, labelCounts[feature]);
    }
    return starts;
  }

  public boolean isOpen(int cluster) {
    return weights[cluster][0] > Double.NEGATIVE_INFINITY;
  }

  /** Of the row that starts here in the values. */
  public double score(int cluster, double[] values, int start) {
    double[] ofCluster = weights[cluster];
    double score = ofCluster[0];
    for (int feature = 0, at = 1; feature < labelCounts.length; feature++) {
      score +=
          labelCounts[feature] == 0
              ? ofCluster[at] * values[start + feature]
              : ofCluster[at + (int) values[start + feature]];
      at += Math.max(1, labelCounts[feature]);
    }
    return score;
  }

  public int place(double[] values, int start) {
    int best = 0;
    double highest = Double.NEGATIVE_INFINITY;
    for (int cluster = 0; cluster < weights.length; cluster++) {
      double score = score(cluster, values, start);
      best = score > highest ? cluster : best;
      highest = score > highest ? score : highest;
    }
    return best;
  }

  public int[] labels(Rows rows) {
    return IntStream.range(0, rows.size())
        .map(row -> place(rows.values(), row * rows.width()))
        .toArray();
  }

  /** No score's terms add up to more than this in size, given each feature's largest size. */
  public double largestTerms(double[] largest) {
    double[] values =
        IntStream.range(0, largest.length)
            .mapToDouble(feature -> labelCounts[feature] > 0 ? 0 : largest[feature])
            .toArray();
    int[] starts = starts(labelCounts);
    LinearRule sizes =
        new LinearRule(
            Arrays.stream(weights)
                .map(ofCluster -> Arrays.stream(ofCluster).map(Math::abs).toArray())
                .toArray(double[][]::new),
            labelCounts);
    return IntStream.range(0, weights.length)
        .mapToDouble(
            cluster ->
                sizes.score(cluster, values, 0)
                    + IntStream.range(0, largest.length)
                        .filter(feature -> labelCounts[feature] > 0)
                        .mapToDouble(
                            feature ->
                                Arrays.stream(
                                        sizes.weights[cluster],
                                        starts[feature],
                                        starts[feature + 1])
                                    .max()
                                    .orElseThrow())
                        .sum())
        .max()
        .orElseThrow();
  }
}
