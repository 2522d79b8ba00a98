package weka.clusterers.fairpareto.internal.data;

import fairpareto.FairParetoException;
import fairpareto.internal.run.Run;
import java.util.List;
import java.util.concurrent.CancellationException;
import weka.clusterers.SimpleKMeans;
import weka.core.DistanceFunction;
import weka.core.EuclideanDistance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.ManhattanDistance;
import weka.core.SelectedTag;
import weka.core.SerializedObject;
import weka.core.neighboursearch.PerformanceStats;

/** Centers from SimpleKMeans, run so that it reports progress and can be interrupted at once. */
final class KMeansCenters {
  private KMeansCenters() {}

  static List<Instance> find(FeatureSpace space, int clusters, int seed, int iterations, Run run) {
    InterruptibleKMeans means = new InterruptibleKMeans(run);
    try {
      means.setDistanceFunction(interruptible(space.distance()));
      means.setInitializationMethod(
          new SelectedTag(SimpleKMeans.KMEANS_PLUS_PLUS, SimpleKMeans.TAGS_SELECTION));
      means.setNumClusters(clusters);
      means.setSeed(seed);
      means.setMaxIterations(iterations);
      means.setNumExecutionSlots(run.threads());
      means.setDontReplaceMissingValues(true);
      means.setDoNotCheckCapabilities(true);
      means.setFastDistanceCalc(true);
      means.buildClusterer(space.rows());
    } catch (InterruptedException | CancellationException stopped) {
      throw new CancellationException();
    } catch (Exception failed) {
      Run.stopIfInterrupted();
      throw new FairParetoException(
          "SimpleKMeans failed: " + failed.getMessage() + ". Lower -N, or give -centers.", failed);
    } finally {
      means.stopThreads();
    }
    return means.getClusterCentroids().stream()
        .map(center -> space.row(center.toDoubleArray(), false))
        .toList();
  }

  /** SimpleKMeans looks for an interrupt once an iteration, or in Weka 3.8.6 never. */
  private static DistanceFunction interruptible(DistanceFunction original) throws Exception {
    DistanceFunction polling;
    if (original.getClass() == EuclideanDistance.class) {
      polling =
          new EuclideanDistance() {
            @Override
            public double distance(
                Instance first, Instance second, double cutOff, PerformanceStats stats) {
              Run.stopIfInterrupted();
              return super.distance(first, second, cutOff, stats);
            }
          };
    } else if (original.getClass() == ManhattanDistance.class) {
      polling =
          new ManhattanDistance() {
            @Override
            public double distance(
                Instance first, Instance second, double cutOff, PerformanceStats stats) {
              Run.stopIfInterrupted();
              return super.distance(first, second, cutOff, stats);
            }
          };
    } else {
      return (DistanceFunction) new SerializedObject(original).getObject();
    }
    polling.setOptions(original.getOptions());
    return polling;
  }

  private static final class InterruptibleKMeans extends SimpleKMeans {
    private static final long serialVersionUID = 1L;

    private final transient Run run;

    InterruptibleKMeans(Run run) {
      this.run = run;
    }

    @Override
    protected double[] moveCentroid(int index, Instances members, boolean updateInfo, boolean add) {
      run.checkpoint("Running k-means");
      return super.moveCentroid(index, members, updateInfo, add);
    }

    /** On one thread, since Weka's threaded version swallows an interrupt. */
    @Override
    protected int launchMoveCentroids(Instances[] clusters) {
      int empty = 0;
      for (int cluster = 0; cluster < m_NumClusters; cluster++) {
        if (clusters[cluster].isEmpty()) {
          empty++;
        } else {
          moveCentroid(cluster, clusters[cluster], true, true);
        }
      }
      return empty;
    }

    @Override
    protected void startExecutorPool() {
      // The distance sets itself up on its first call, which must not happen on several threads.
      m_DistanceFunction.distance(m_ClusterCentroids.get(0), m_ClusterCentroids.get(0));
      super.startExecutorPool();
    }

    void stopThreads() {
      if (m_executorPool != null) {
        m_executorPool.shutdownNow();
      }
    }
  }
}
