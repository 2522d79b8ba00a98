package fairpareto.centers;

import fairpareto.solve.run.Run;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;

/**
 * SimpleKMeans's iterations, with the bounds of Hamerly (2010), "Making k-means even faster". A row
 * is measured again only when the centers have drifted enough to tempt it away.
 *
 * <p>Each iteration ends exactly as SimpleKMeans's does: ties go to the first center, means are
 * summed in row order, and an emptied cluster is dropped. It takes Euclidean distance only.
 */
public final class HamerlyKMeans {
  /** Bounds this close, relative to the longest distance seen, may have crossed by rounding. */
  private static final double SLACK = 1e-9;

  private final Space space;
  private final Run run;
  private final int[] labels;

  /** For each row, at least the distance to its center, and at most that to any other. */
  private final double[] upper;

  private final double[] lower;
  private double[][] centers;
  private double[][] embedded;

  /** For each center, how far it last moved, and the farthest that any other did. */
  private double[] drift;

  private double[] othersDrift;
  private final double slack;

  private HamerlyKMeans(Space space, double[][] start, Run run) {
    this.space = space;
    this.run = run;
    labels = new int[space.size()];
    upper = new double[labels.length];
    lower = new double[labels.length];
    centers = start;
    embedded = space.embed(start);
    drift = new double[start.length];
    othersDrift = new double[start.length];
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
    double farthest = 0;
    for (int row = 0; row < labels.length; row++) {
      farthest = Math.max(farthest, space.gauge(row, embedded[0]));
    }
    slack = SLACK * Math.sqrt(farthest);
  }

  /** The centers with which SimpleKMeans, from this start, would begin its last iteration. */
  public static double[][] beforeLastIteration(
      Space space, double[][] start, int maxIterations, Run run) {
    HamerlyKMeans state = new HamerlyKMeans(space, start, run);
    for (int iteration = 1; iteration < maxIterations && state.assign(); iteration++) {
      state.moveCenters();
    }
    return state.centers;
  }

  /** Tells whether any label changed. */
  private boolean assign() {
    run.checkpoint("Running k-means");
    double[] halfGaps = halfGaps();
    AtomicBoolean changed = new AtomicBoolean();
    run.inBlocks(
        labels.length,
        Space.ROWS_PER_JOB,
        (from, to) -> {
          Run.stopIfInterrupted();
          if (assign(from, to, halfGaps)) {
            changed.set(true);
          }
        });
    return changed.get();
  }

  private boolean assign(int from, int to, double[] halfGaps) {
    boolean changed = false;
    for (int row = from; row < to; row++) {
      int label = labels[row];
      upper[row] += drift[label];
      lower[row] -= othersDrift[label];
      double safe = Math.max(lower[row], halfGaps[label]) - slack;
      if (upper[row] >= safe) {
        changed |= measure(row, safe);
      }
    }
    return changed;
  }

  /** Tells whether the row changed its cluster. */
  private boolean measure(int row, double safe) {
    int label = labels[row];
    if (upper[row] < Double.POSITIVE_INFINITY) {
      upper[row] = Math.sqrt(space.gauge(row, embedded[label]));
      if (upper[row] < safe) {
        return false;
      }
    }
    double least = Double.POSITIVE_INFINITY;
    double second = Double.POSITIVE_INFINITY;
    for (int center = 0; center < embedded.length; center++) {
      double gauge = space.gauge(row, embedded[center]);
      if (gauge < least) {
        second = least;
        least = gauge;
        labels[row] = center;
      } else if (gauge < second) {
        second = gauge;
      }
    }
    upper[row] = Math.sqrt(least);
    lower[row] = Math.sqrt(second);
    return labels[row] != label;
  }

  /** A row nearer to its center than half the way to the next center stays. */
  private double[] halfGaps() {
    double[] halfGaps = new double[drift.length];
    Arrays.fill(halfGaps, Double.POSITIVE_INFINITY);
    for (int first = 0; first < embedded.length; first++) {
      for (int second = 0; second < first; second++) {
        double half = between(embedded[first], embedded[second]) / 2;
        halfGaps[first] = Math.min(halfGaps[first], half);
        halfGaps[second] = Math.min(halfGaps[second], half);
      }
    }
    return halfGaps;
  }

  private void moveCenters() {
    ClusterMeans means = new ClusterMeans(space.rows(), centers.length, labels);
    double[][] before = embedded;
    centers =
        IntStream.range(0, centers.length)
            .filter(cluster -> means.size(cluster) > 0)
            .mapToObj(means::center)
            .toArray(double[][]::new);
    embedded = space.embed(centers);
    // Labels keep their old numbers until they are measured again, so these keep their length.
    drift = new double[before.length];
    othersDrift = new double[before.length];
    if (centers.length < before.length) {
      Arrays.fill(upper, Double.POSITIVE_INFINITY);
      return;
    }
    Arrays.setAll(drift, center -> between(before[center], embedded[center]));
    for (int center = 0; center < drift.length; center++) {
      for (int other = 0; other < drift.length; other++) {
        othersDrift[center] = Math.max(othersDrift[center], other == center ? 0 : drift[other]);
      }
    }
  }

  private double between(double[] first, double[] second) {
    return Math.sqrt(space.metric().gauge(first, 0, second, 0));
  }
}
