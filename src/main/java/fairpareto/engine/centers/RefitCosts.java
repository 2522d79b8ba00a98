package fairpareto.engine.centers;

import fairpareto.Cost;
import fairpareto.FrontPoint;
import fairpareto.engine.assign.MoveLog;
import fairpareto.engine.front.StoredFront;
import fairpareto.engine.run.Run;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** The k-means cost of each point of a front, with every center moved to its cluster's mean. */
public final class RefitCosts {
  private RefitCosts() {}

  /** All NaN unless the cost is k-means with Euclidean distance. */
  public static double[] of(Space space, Cost cost, CenteredFront front) {
    List<double[]> bySet =
        front.sets().stream().map(set -> of(space, set.centers(), cost, set.front())).toList();
    int[] taken = new int[bySet.size()];
    return Arrays.stream(front.setOfPoint())
        .mapToDouble(set -> bySet.get(set)[taken[set]++])
        .toArray();
  }

  /**
   * The same for clusterings that were not costed at centers, such as repairs. Their labels are
   * asked for only if there is a cost to give.
   */
  public static double[] ofChanges(
      Space space, Cost cost, List<FrontPoint> points, Supplier<MoveLog> log) {
    if (space.rows().width() == 0 || !isDefined(space, cost)) {
      return none(points);
    }
    int[] oneCluster = new int[space.rows().size()];
    double[][] mean = {new ClusterMeans(space.rows(), 1, oneCluster).center(0)};
    double[] embedded = space.embed(mean)[0];
    double total = 0;
    for (int row = 0; row < oneCluster.length; row++) {
      total += space.rows().weights().relative(row) * space.cost(row, embedded, cost);
    }
    double[] refit = savings(space, points, log.get(), center -> mean[0]);
    for (int point = 0; point < refit.length; point++) {
      refit[point] = Math.max(0, total - refit[point]);
    }
    return refit;
  }

  private static double[] of(Space space, double[][] centers, Cost cost, StoredFront front) {
    List<FrontPoint> points = front.points();
    if (points.isEmpty() || !isDefined(space, cost)) {
      return none(points);
    }
    double[] refit = savings(space, points, front.moves(), center -> centers[center]);
    Arrays.setAll(refit, point -> Math.max(0, points.get(point).cost() - refit[point]));
    return refit;
  }

  private static boolean isDefined(Space space, Cost cost) {
    return cost == Cost.KMEANS && space.metric() instanceof Norm norm && norm.isEuclidean();
  }

  private static double[] none(List<FrontPoint> points) {
    double[] none = new double[points.size()];
    Arrays.fill(none, Double.NaN);
    return none;
  }

  /** For each point, what it saves to move each cluster's center to its mean. */
  private static double[] savings(
      Space space, List<FrontPoint> points, MoveLog log, IntFunction<double[]> centerOf) {
    double[] savings = new double[points.size()];
    int[] labels = log.labels(0);
    ClusterMeans means = new ClusterMeans(space.rows(), points.get(0).centers().size(), labels);
    for (int point = 0, move = 0; point < savings.length; point++) {
      Run.stopIfInterrupted();
      for (; move < log.ends()[point]; move++) {
        int row = log.rows()[move];
        means.move(row, labels[row], log.clusters()[move]);
        labels[row] = log.clusters()[move];
      }
      List<Integer> centers = points.get(point).centers();
      for (int cluster = 0; cluster < centers.size(); cluster++) {
        savings[point] +=
            means.saving(cluster, centerOf.apply(centers.get(cluster)), (Norm) space.metric());
      }
    }
    return savings;
  }
}
