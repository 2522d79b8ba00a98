package weka.clusterers.fairpareto.internal.data;

import fairpareto.Cost;
import fairpareto.FairParetoException;
import fairpareto.internal.run.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import weka.clusterers.fairpareto.internal.text.Names;
import weka.core.EuclideanDistance;
import weka.core.Instance;
import weka.core.ManhattanDistance;
import weka.core.Utils;

/**
 * Computes centers that ignore fairness: by SimpleKMeans, or for k-center by a farthest-first
 * traversal.
 */
public final class CenterFinder {
  private final FeatureSpace space;
  private final Cost cost;
  private final Run run;

  public CenterFinder(FeatureSpace space, Cost cost, Run run) {
    this.space = space;
    this.cost = cost;
    this.run = run;
    if (cost != Cost.KCENTER
        && !(space.distance() instanceof EuclideanDistance
            || space.distance() instanceof ManhattanDistance)) {
      throw new FairParetoException(
          "SimpleKMeans takes only Euclidean or Manhattan distance, not "
              + space.distance().getClass().getSimpleName()
              + ". Change -A, give -centers, or use -cost kcenter.");
    }
  }

  /**
   * The cheapest of several runs, with seeds counted up from the first. It may have fewer centers.
   */
  public List<Instance> find(
      int clusters, int seed, int iterations, int restarts, List<String> notes) {
    int possible = distinctRows(clusters);
    List<Instance> best = List.of();
    double least = Double.POSITIVE_INFINITY;
    for (int restart = 0; restart < restarts; restart++) {
      List<Instance> centers =
          cost == Cost.KCENTER
              ? farthestFirst(possible, seed + restart)
              : KMeansCenters.find(space, possible, seed + restart, iterations, run);
      double total = restarts == 1 ? 0 : total(centers);
      if (best.isEmpty() || total < least) {
        best = centers;
        least = total;
      }
    }
    if (best.size() < clusters) {
      notes.add(
          "k is "
              + best.size()
              + ", not "
              + clusters
              + ": "
              + (best.size() < possible
                  ? "SimpleKMeans dropped clusters that became empty."
                  : "the data has only " + Names.count(possible, "distinct row") + "."));
    }
    return best;
  }

  private int distinctRows(int enough) {
    List<Instance> distinct = new ArrayList<>();
    for (int row = 0; row < space.rows().size() && distinct.size() < enough; row++) {
      Run.stopIfInterrupted();
      if (Arrays.stream(space.costs(space.rows().get(row), distinct, Cost.KMEDIAN))
          .allMatch(distance -> distance > 1e-100)) {
        distinct.add(space.rows().get(row));
      }
    }
    return distinct.size();
  }

  private double total(List<Instance> centers) {
    DoubleStream nearest =
        Arrays.stream(space.costs(centers, cost, run))
            .mapToDouble(row -> Arrays.stream(row).min().orElseThrow());
    return cost == Cost.KCENTER ? nearest.max().orElseThrow() : nearest.reduce(0, Double::sum);
  }

  /** Gonzalez (1985): within twice the least radius. */
  private List<Instance> farthestFirst(int clusters, int seed) {
    List<Instance> centers = new ArrayList<>();
    double[] nearest = new double[space.rows().size()];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    for (int next = new Random(seed).nextInt(nearest.length);
        centers.size() < clusters;
        next = Utils.maxIndex(nearest)) {
      Instance center = space.row(space.rows().get(next).toDoubleArray(), false);
      centers.add(center);
      double[][] distances = space.costs(List.of(center), cost, run);
      Arrays.setAll(nearest, row -> Math.min(nearest[row], distances[row][0]));
    }
    return centers;
  }
}
