package fairpareto.data.prepare;

import fairpareto.FairParetoException;
import fairpareto.engine.centers.CenterRule;
import fairpareto.engine.centers.HamerlyKMeans;
import fairpareto.engine.centers.KMeansStart;
import fairpareto.engine.centers.Norm;
import fairpareto.engine.centers.Space;
import fairpareto.engine.run.Run;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import weka.clusterers.SimpleKMeans;
import weka.core.DenseInstance;
import weka.core.EuclideanDistance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.ManhattanDistance;
import weka.core.SelectedTag;

/**
 * Centers from SimpleKMeans. With Euclidean distance, {@link KMeansStart} and {@link HamerlyKMeans}
 * give the same ones sooner.
 */
final class KMeansCenters {
  private final FeatureSpace features;
  private final int clusters;
  private final int iterations;
  private final Run run;

  KMeansCenters(FeatureSpace features, int clusters, int iterations, Run run) {
    if (!(features.distance() instanceof EuclideanDistance
        || features.distance() instanceof ManhattanDistance)) {
      throw new FairParetoException(
          "SimpleKMeans takes only Euclidean or Manhattan distance, not "
              + features.distance().getClass().getSimpleName()
              + ". Change -A, give -centers, or use -cost kcenter.");
    }
    this.features = features;
    this.clusters = clusters;
    this.iterations = iterations;
    this.run = run;
  }

  double[][] find(int seed) {
    run.checkpoint("Running k-means");
    Space space = features.space();
    return space.metric() instanceof Norm norm && norm.isEuclidean()
        ? HamerlyKMeans.from(space, KMeansStart.draw(space, clusters, seed, run), iterations, run)
        : bySimpleKMeans(seed);
  }

  private double[][] bySimpleKMeans(int seed) {
    Instances rows = features.toInstances(features.rows().size(), features.rows()::row);
    IntStream.range(0, rows.size())
        .forEach(row -> rows.get(row).setWeight(features.rows().weights().relative(row)));
    // A row that weighs nothing must not become a center, or move one.
    rows.removeIf(row -> row.weight() == 0);
    Stoppable means = new Stoppable();
    try {
      means.setDistanceFunction(GuardedDistance.of(features));
      means.setInitializationMethod(
          new SelectedTag(SimpleKMeans.KMEANS_PLUS_PLUS, SimpleKMeans.TAGS_SELECTION));
      means.setNumClusters(clusters);
      means.setSeed(seed);
      means.setMaxIterations(iterations);
      means.setNumExecutionSlots(run.threads());
      means.setDontReplaceMissingValues(true);
      means.setDoNotCheckCapabilities(true);
      means.setFastDistanceCalc(true);
      means.buildClusterer(rows);
    } catch (InterruptedException | CancellationException stopped) {
      throw new CancellationException();
    } catch (Exception failed) {
      Run.stopIfInterrupted();
      throw new FairParetoException(
          "SimpleKMeans failed on these rows. Lower -N, or give -centers.", failed);
    } finally {
      means.stopThreads();
    }

    return means.getClusterCentroids().stream()
        .map(Instance::toDoubleArray)
        .map(features::fill)
        .toArray(double[][]::new);
  }

  private static double median(Instances members, int feature) {
    return CenterRule.median(
        members.attributeToDoubleArray(feature), row -> members.get(row).weight());
  }

  /** SimpleKMeans with weighted medians, progress, and threads that can be stopped. */
  private final class Stoppable extends SimpleKMeans {
    private static final long serialVersionUID = 1L;

    @Override
    protected double[] moveCentroid(int index, Instances members, boolean updateInfo, boolean add) {
      run.checkpoint("Running k-means");
      double[] center = super.moveCentroid(index, members, updateInfo, add);
      if (features.rows().weights().vary() && features.distance() instanceof ManhattanDistance) {
        // Weka's medians ignore weights.
        IntStream.range(0, center.length)
            .filter(feature -> members.attribute(feature).isNumeric())
            .forEach(feature -> center[feature] = median(members, feature));
        if (add) {
          m_ClusterCentroids.set(m_ClusterCentroids.size() - 1, new DenseInstance(1, center));
        }
      }
      return center;
    }

    /** On one thread, since Weka's threaded version swallows an interrupt. */
    @Override
    protected int launchMoveCentroids(Instances[] members) {
      int empty = 0;
      for (int cluster = 0; cluster < m_NumClusters; cluster++) {
        if (members[cluster].isEmpty()) {
          empty++;
        } else {
          moveCentroid(cluster, members[cluster], true, true);
        }
      }
      return empty;
    }

    void stopThreads() {
      if (m_executorPool != null) {
        m_executorPool.shutdownNow();
      }
    }
  }
}
