package fairpareto.model;

import fairpareto.data.rules.RowRules;
import fairpareto.engine.centers.ClusterMeans;
import fairpareto.engine.plan.Change;
import fairpareto.engine.structure.ClusterSizes;
import fairpareto.engine.structure.SizeLimits;
import fairpareto.model.audit.ClusterNames;
import java.util.stream.IntStream;

/**
 * One split of the training rows into clusters, where there is no trade-off to choose from.
 *
 * @param cost the sum of squares between the clusters, or if clusters were given, the moves
 * @param fairness the objective's value, which only the Pareto set's one row shows
 * @param isByHand whether a user has changed it since the last search
 */
public record SplitModel(
    TrainingData training,
    ClusterNames names,
    int[] labels,
    double cost,
    double fairness,
    boolean isByHand)
    implements Model {
  /** The same split, of training data that differs only in its notes or the clusters' names. */
  SplitModel on(TrainingData other) {
    return new SplitModel(other, other.clusterNames(clusters()), labels, cost, fairness, isByHand);
  }

  /** The sizes are equal unless the user gave limits. */
  public static ClusterSizes sizesAsked(TrainingData training, int clusters) {
    SizeLimits limits = training.settings().plan().sizes();
    return (limits.isFree() ? new SizeLimits(0, 0, true) : limits)
        .of(training.weights(), training.data().size(), clusters);
  }

  /** The rules on rows, with that of {@code -allow}. */
  public static RowRules rules(TrainingData training, int clusters) {
    return training
        .rules()
        .allowing(training.roster(), training.known().labels(clusters), training.costing().own());
  }

  /** The rows that these labels take out of the cluster that they were given. */
  public static int[] movers(TrainingData training, int[] labels) {
    return IntStream.range(0, labels.length)
        .filter(
            row ->
                training.presentCluster(row) != Change.NEW
                    && training.presentCluster(row) != labels[row])
        .toArray();
  }

  /** Each cluster's mean, in the data's own units. */
  public double[][] means() {
    ClusterMeans means = new ClusterMeans(space().rows(), clusters(), labels);
    return IntStream.range(0, clusters()).mapToObj(means::center).toArray(double[][]::new);
  }
}
