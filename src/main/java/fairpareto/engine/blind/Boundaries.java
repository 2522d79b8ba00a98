package fairpareto.engine.blind;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The rows near the boundaries between clusters. A small change of the rule moves only those, so a
 * kernel estimate over them says how cost and counts respond.
 */
final class Boundaries {
  /** A cluster's band holds at least so many rows, however far they are. */
  private static final int LEAST_ROWS = 24;

  /** The band's width is read from about so many rows of each cluster. */
  private static final int WIDTH_SAMPLE = 200;

  /** There are fewer than 256 clusters. */
  private static final long RIVAL_BITS = 255;

  /** Hears of a row near a boundary, and how much of it crosses for each unit of score. */
  @FunctionalInterface
  interface Listener {
    void near(int row, int present, int rival, double flow);
  }

  private final Partition partition;
  private final int clusters;
  private final int[] rivals;
  private final long[] nearest;

  private final double[] distances;

  Boundaries(Partition partition) {
    this.partition = partition;
    clusters = partition.clusters;
    rivals = new int[partition.labels.length];
    distances = new double[rivals.length];
    nearest = new long[rivals.length];
  }

  /** For each pair of clusters, the length of the difference of their coefficients. */
  static double[] pairNorms(double[] rule, int clusters) {
    double[] norms = new double[clusters * clusters];
    for (int first = 0; first < clusters; first++) {
      for (int second = 0; second < first; second++) {
        double squares = 0;
        for (int at = clusters; at < rule.length; at += clusters) {
          double difference = rule[at + first] - rule[at + second];
          squares += difference * difference;
        }
        norms[first * clusters + second] = Math.sqrt(squares);
        norms[second * clusters + first] = norms[first * clusters + second];
      }
    }
    return norms;
  }

  /** The band holds about this part of the rows. */
  void forEach(double part, Listener listener) {
    double[] norms = pairNorms(partition.rule(), clusters);
    double[] widths = widths(findRivals(norms), part);
    for (int row = 0; row < rivals.length; row++) {
      int present = partition.labels[row];
      double width = rivals[row] < 0 ? 0 : Math.max(widths[present], widths[rivals[row]]);
      if (distances[row] < width) {
        double place = distances[row] / width;
        // Epanechnikov's kernel.
        listener.near(
            row,
            present,
            rivals[row],
            partition.design.weights[row]
                * 0.75
                * (1 - place * place)
                / (width * norms[present * clusters + rivals[row]]));
      }
    }
  }

  /** Notes each row's nearest boundary, and returns how many rows have one of each cluster's. */
  private int[] findRivals(double[] norms) {
    int[] labels = partition.labels;
    // A distance's bits sort as it does, and the lowest hold the rival, so the least needs no
    // branch.
    long none = Double.doubleToLongBits(Double.POSITIVE_INFINITY);
    Arrays.fill(nearest, none);
    Arrays.setAll(distances, row -> partition.scores[labels[row]][row]);
    for (int other = 0; other < clusters; other++) {
      double[] inverses =
          Arrays.stream(norms, other * clusters, (other + 1) * clusters)
              .map(norm -> 1 / norm)
              .toArray();
      double[] scores = partition.scores[other];
      for (int row = 0; row < labels.length; row++) {
        // Not a number, and so beyond any distance, for the row's own cluster.
        long bits =
            Double.doubleToRawLongBits((distances[row] - scores[row]) * inverses[labels[row]]);
        long difference = ((bits & Long.MAX_VALUE & ~RIVAL_BITS) | other) - nearest[row];
        nearest[row] += difference & (difference >> 63);
      }
    }
    int[] involved = new int[clusters];
    for (int row = 0; row < labels.length; row++) {
      rivals[row] = nearest[row] == none ? -1 : (int) (nearest[row] & RIVAL_BITS);
      distances[row] = Double.longBitsToDouble(nearest[row] & ~RIVAL_BITS);
      if (rivals[row] >= 0) {
        involved[labels[row]]++;
        involved[rivals[row]]++;
      }
    }
    return involved;
  }

  private double[] widths(int[] involved, double part) {
    double[][] samples = new double[clusters][2 * WIDTH_SAMPLE];
    int[] taken = new int[clusters];
    int[] toSkip = new int[clusters];
    for (int row = 0; row < rivals.length; row++) {
      for (int side = 0; rivals[row] >= 0 && side < 2; side++) {
        int cluster = side == 0 ? partition.labels[row] : rivals[row];
        if (toSkip[cluster]-- == 0) {
          toSkip[cluster] = Math.max(0, involved[cluster] / WIDTH_SAMPLE - 1);
          samples[cluster][taken[cluster]++] = distances[row];
        }
      }
    }
    return IntStream.range(0, clusters)
        .mapToDouble(
            cluster -> {
              Arrays.sort(samples[cluster], 0, taken[cluster]);
              double wanted = Math.max(part, (double) LEAST_ROWS / Math.max(1, involved[cluster]));
              // Where many rows are equally far, they should still have some weight.
              return 1e-3
                  + 1.2
                      * samples[cluster][
                          Math.max(
                              0, Math.min(taken[cluster] - 1, (int) (wanted * taken[cluster])))];
            })
        .toArray();
  }
}
