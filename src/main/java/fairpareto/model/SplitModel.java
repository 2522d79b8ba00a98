package fairpareto.model;

import fairpareto.engine.centers.ClusterMeans;
import fairpareto.engine.structure.ClusterSizes;
import fairpareto.engine.structure.SizeLimits;
import fairpareto.model.audit.ClusterNames;
import java.util.stream.IntStream;

/**
 * One split of the training rows into clusters, where there is no trade-off to choose from.
 *
 * @param cost the sum of squares between the clusters
 * @param fairness the objective's value, which only the Pareto set's one row shows
 */
public record SplitModel(
    TrainingData training, ClusterNames names, int[] labels, double cost, double fairness)
    implements Model {
  /** The sizes are equal unless the user gave limits. */
  public static ClusterSizes sizesAsked(TrainingData training, int clusters) {
    SizeLimits limits = training.settings().plan().sizes();
    return (limits.isFree() ? new SizeLimits(0, 0, true) : limits)
        .of(training.weights(), training.data().size(), clusters);
  }

  /** Each cluster's mean, in the data's own units. */
  public double[][] means() {
    ClusterMeans means = new ClusterMeans(space().rows(), clusters(), labels);
    return IntStream.range(0, clusters()).mapToObj(means::center).toArray(double[][]::new);
  }
}
