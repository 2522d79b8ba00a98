package fairpareto.engine.centers;

import fairpareto.Cost;
import fairpareto.engine.run.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Where a cluster's center belongs. Means are best for k-means with Euclidean distance, and medians
 * for k-median with Manhattan distance. Otherwise it takes the cheapest of several candidates,
 * which is never worse than the present center.
 */
public record CenterRule(Space space, Cost cost) {
  /** Weiszfeld's steps for each fit. The next fit goes on from there. */
  private static final int MEDIAN_STEPS = 3;

  /**
   * Steps toward the farthest row (Badoiu and Clarkson 2003), for a radius within a few percent.
   */
  private static final int BALL_STEPS = 24;

  public boolean takesMeans() {
    return cost == Cost.KMEANS && space.metric() instanceof Norm norm && norm.isEuclidean();
  }

  /** An empty cluster keeps its center. */
  public double[][] fit(Members[] members, double[][] present) {
    double[][] centers = new double[present.length][];
    Arrays.setAll(centers, cluster -> fit(members[cluster], present[cluster]));
    return centers;
  }

  public double[] fit(Members members, double[] present) {
    Run.stopIfInterrupted();
    if (members.size() == 0) {
      return present;
    }
    if (takesMeans()) {
      return mean(members);
    }
    boolean norm = space.metric() instanceof Norm;
    boolean euclidean = space.metric() instanceof Norm known && known.isEuclidean();
    if (cost == Cost.KMEDIAN && norm && !euclidean) {
      return median(members);
    }
    double[] mean = mean(members);
    List<double[]> candidates = new ArrayList<>(List.of(present, mean));
    if (!euclidean) {
      candidates.add(median(members));
      candidates.add(space.rows().row(extreme(members, mean, -1)));
    }
    double[] best = cheapest(members, candidates);
    if (cost == Cost.KCENTER) {
      return towardFarthest(members, best);
    }
    return euclidean ? cheapest(members, List.of(best, weiszfeld(members, best))) : best;
  }

  /** What the members cost at this center. */
  public double costAt(Members members, double[] center) {
    double[] embedded = space.metric().embed(center);
    double total = 0;
    for (int index = 0; index < members.size(); index++) {
      double rowCost = space.cost(members.row(index), embedded, cost);
      total =
          cost == Cost.KCENTER ? Math.max(total, rowCost) : total + members.weight(index) * rowCost;
    }
    return total;
  }

  private double[] cheapest(Members members, List<double[]> candidates) {
    double[] best = candidates.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (double[] candidate : candidates) {
      double total = costAt(members, candidate);
      if (total < least) {
        least = total;
        best = candidate;
      }
    }
    return best;
  }

  /** With modes for nominal features. */
  public double[] mean(Members members) {
    Rows rows = space.rows();
    double[] values = rows.values();
    double[] mean = new double[rows.width()];
    double total = 0;
    for (int index = 0; index < members.size(); index++) {
      double weight = members.weight(index);
      total += weight;
      for (int feature = 0, start = members.row(index) * mean.length;
          feature < mean.length;
          feature++) {
        mean[feature] += weight * values[start + feature];
      }
    }
    for (int feature = 0; feature < mean.length; feature++) {
      mean[feature] = rows.isNominal(feature) ? mode(members, feature) : mean[feature] / total;
    }
    return mean;
  }

  private int mode(Members members, int feature) {
    double[] counts = new double[space.rows().labelCounts()[feature]];
    for (int index = 0; index < members.size(); index++) {
      counts[(int) space.rows().value(members.row(index), feature)] += members.weight(index);
    }
    int mode = 0;
    for (int label = 1; label < counts.length; label++) {
      mode = counts[label] > counts[mode] ? label : mode;
    }
    return mode;
  }

  private double[] median(Members members) {
    double[] median = new double[space.rows().width()];
    Arrays.setAll(
        median,
        feature ->
            space.rows().isNominal(feature) ? mode(members, feature) : median(members, feature));
    return median;
  }

  private double median(Members members, int feature) {
    double[] values = new double[members.size()];
    Arrays.setAll(values, index -> space.rows().value(members.row(index), feature));
    return median(values, members::weight);
  }

  /** The least value with half the weight at or below it, by bisection on the sorted values. */
  public static double median(double[] values, IntToDoubleFunction weight) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int from = 0;
    int to = sorted.length - 1;
    while (from < to) {
      int middle = (from + to) >>> 1;
      double lead = 0;
      for (int index = 0; index < values.length; index++) {
        lead +=
            values[index] <= sorted[middle]
                ? weight.applyAsDouble(index)
                : -weight.applyAsDouble(index);
      }
      if (lead >= 0) {
        to = middle;
      } else {
        from = middle + 1;
      }
    }
    return sorted[from];
  }

  /** The member farthest from the center, or with a negative sign the nearest. */
  private int extreme(Members members, double[] center, int sign) {
    double[] embedded = space.metric().embed(center);
    int found = members.row(0);
    double most = Double.NEGATIVE_INFINITY;
    for (int index = 0; index < members.size(); index++) {
      double gauge = sign * space.gauge(members.row(index), embedded);
      if (gauge > most) {
        most = gauge;
        found = members.row(index);
      }
    }
    return found;
  }

  private double[] weiszfeld(Members members, double[] start) {
    double[] center = start;
    Members pulled = new Members();
    for (int step = 0; step < MEDIAN_STEPS; step++) {
      double[] embedded = space.metric().embed(center);
      pulled.clear();
      for (int index = 0; index < members.size(); index++) {
        double distance = space.cost(members.row(index), embedded, cost);
        // A row on the center would hold it there for good.
        if (distance > 0) {
          pulled.add(members.row(index), members.weight(index) / distance);
        }
      }
      center = pulled.size() == 0 ? center : mean(pulled);
    }
    return center;
  }

  private double[] towardFarthest(Members members, double[] start) {
    double[] best = start;
    double least = Double.POSITIVE_INFINITY;
    double[] center = start;
    for (int step = 0; step <= BALL_STEPS; step++) {
      int farthest = extreme(members, center, 1);
      double radius = space.gauge(farthest, space.metric().embed(center));
      if (radius < least) {
        least = radius;
        best = center;
      }
      center = center.clone();
      for (int feature = 0; feature < center.length; feature++) {
        if (!space.rows().isNominal(feature)) {
          center[feature] +=
              (space.rows().value(farthest, feature) - center[feature]) / (2 * step + 4);
        }
      }
    }
    return best;
  }
}
