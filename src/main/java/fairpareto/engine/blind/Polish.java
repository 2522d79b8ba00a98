package fairpareto.engine.blind;

import fairpareto.engine.run.Budget;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Improves a rule where a smooth model misleads: for small clusters, repeated rows, and the last
 * few rows before a limit. It turns one cluster's boundaries in random directions, by exact
 * searches on the rows nearest to them. Each cluster pays for breaking its limits at a price that
 * rises while it does and falls while it does not.
 */
final class Polish {
  private static final int NEAR_ROWS = 800;
  private static final int TURNS = 30;

  /** A turn may reach this part of the way to the farthest of the near rows. */
  private static final double REACH = 0.3;

  private static final double PRICE_RISE = 1.5;
  private static final double PRICE_FALL = 0.85;

  private final Partition partition;
  private final LineSearch line;
  private final Random random;
  private final Budget budget;
  private final int clusters;
  private final double[] prices;
  private final double[] distances;

  Polish(Partition partition, LineSearch line, Random random, Budget budget) {
    this.partition = partition;
    this.line = line;
    this.random = random;
    this.budget = budget;
    clusters = partition.clusters;
    prices = new double[clusters];
    Arrays.fill(prices, partition.design.baseCost / partition.design.size() + Double.MIN_NORMAL);
    distances = new double[partition.labels.length];
  }

  /** Works on one cluster, most often one that breaks a limit. */
  void improve(LimitSet limits) {
    int[] broken = limits.broken(partition.counts);
    int cluster =
        random.nextInt(4) == 0
            ? random.nextInt(clusters)
            : random.nextBoolean() && broken.length > 0
                ? broken[random.nextInt(broken.length)]
                : costliest();
    prices[cluster] =
        Math.min(
            partition.design.baseCost,
            prices[cluster] * (ArrayUtils.contains(broken, cluster) ? PRICE_RISE : PRICE_FALL));
    double[] norms = Boundaries.pairNorms(partition.rule(), clusters);
    double width = measure(cluster, norms);
    Partition near =
        partition.focusOn(
            IntStream.range(0, distances.length).filter(row -> distances[row] <= width).toArray());
    LineSearch nearLine = new LineSearch(near, (any, rule) -> {}, budget);
    double length =
        Arrays.stream(norms, cluster * clusters, (cluster + 1) * clusters)
            .filter(norm -> norm > 0)
            .min()
            .orElse(1);
    for (int turn = 0; turn < TURNS && near.labels.length > 0; turn++) {
      nearLine.search(
          turn(near.design, cluster, length),
          0,
          REACH * (Math.min(width, 10) + 1e-3) / (1 << random.nextInt(3)),
          each -> prices[each] * limits.violation(each, near.counts));
    }
    // Rows that were not watched may cross too, so the change is searched again on all.
    double[] change = near.changeFrom(partition.rule());
    if (Arrays.stream(change).anyMatch(value -> value != 0)) {
      line.search(change, 0, 1.2, each -> prices[each] * limits.violation(each, partition.counts));
    }
  }

  /** Drawn by the prices, which are high where limits are hard to meet. */
  private int costliest() {
    double left = random.nextDouble() * Arrays.stream(prices).sum();
    int cluster = 0;
    for (; cluster + 1 < clusters && left >= prices[cluster]; cluster++) {
      left -= prices[cluster];
    }
    return cluster;
  }

  /**
   * Notes each row's distance from the cluster's edge, and returns about that of the last near row.
   */
  private double measure(int cluster, double[] norms) {
    budget.charge(partition.work() / 2);
    double[][] scores = partition.scores;
    for (int row = 0; row < distances.length; row++) {
      int present = partition.labels[row];
      distances[row] =
          (scores[present][row] - scores[cluster][row]) / norms[present * clusters + cluster];
      for (int other = 0; present == cluster && other < clusters; other++) {
        double distance =
            (scores[present][row] - scores[other][row]) / norms[present * clusters + other];
        distances[row] =
            distance < distances[row] || Double.isNaN(distances[row]) ? distance : distances[row];
      }
    }
    int stride = 1 + distances.length / (4 * NEAR_ROWS);
    double[] some =
        IntStream.range(0, distances.length / stride)
            .mapToDouble(index -> distances[index * stride])
            .sorted()
            .toArray();
    return some[Math.min(some.length - 1, (NEAR_ROWS >> random.nextInt(4)) / stride)];
  }

  /** About one of the near rows, along one or two features; or a shift. */
  private double[] turn(Design near, int cluster, double length) {
    int row = random.nextInt(near.size());
    double[] direction = new double[partition.rule().length];
    for (int features = 1 + random.nextInt(3); features > 0; features--) {
      int entry = random.nextInt(near.entries);
      double slope = length * random.nextGaussian();
      direction[cluster] -=
          entry == 0 || near.basis.isNominal(entry) ? 0 : slope * near.value(row, entry);
      direction[near.column(row, entry) * clusters + cluster] += slope;
    }
    return direction;
  }
}
