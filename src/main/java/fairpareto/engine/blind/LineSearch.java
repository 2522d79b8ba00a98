package fairpareto.engine.blind;

import fairpareto.engine.run.Budget;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * An exact search along a line of rules. Cost and counts change only where a row crosses from one
 * cluster to another, so it sorts the crossings and takes them in turn.
 */
final class LineSearch {
  /**
   * Crossings nearer to each other than this part of the step count as one, so that no rule rests
   * on a tie.
   */
  private static final double APART = 1e-5;

  /** Two clusters' weights must differ by this part of the largest weight. */
  private static final double CLEAR = 1e-6;

  /** What the limits add to the cost. */
  @FunctionalInterface
  interface Penalty {
    double of(int cluster);
  }

  private final Partition partition;
  private final int clusters;
  private final double[][] changes;
  private final double[] highest;

  private final BiConsumer<Partition, Supplier<double[]>> listener;
  private final Budget budget;

  // For each crossing: its step as a float above its index, its row, and the cluster that it
  // enters.
  private long[] keys = new long[1024];
  private int[] rows = new int[1024];
  private int[] targets = new int[1024];
  private int crossings;

  /**
   * The listener hears of every partition on the way, and can ask for its rule, which is empty if
   * it cannot be trusted.
   */
  LineSearch(
      Partition partition, BiConsumer<Partition, Supplier<double[]>> listener, Budget budget) {
    this.partition = partition;
    this.listener = listener;
    this.budget = budget;
    clusters = partition.clusters;
    changes = new double[clusters][partition.labels.length];
    highest = new double[partition.labels.length];
  }

  /**
   * Moves to the step from the shortest to the longest with the least cost plus penalty, and
   * returns that step.
   */
  double search(double[] direction, double shortest, double longest, Penalty penalty) {
    partition.design.score(direction, changes);
    crossings = 0;
    // Only a row that ends in another cluster has crossed.
    Arrays.fill(highest, Double.NEGATIVE_INFINITY);
    for (int cluster = 0; cluster < clusters; cluster++) {
      raise(highest, partition.scores[cluster], changes[cluster], longest);
    }
    for (int row = 0; row < highest.length; row++) {
      int present = partition.labels[row];
      if (partition.scores[present][row] + longest * changes[present][row] < highest[row]) {
        findCrossings(row, longest);
      }
    }
    Arrays.sort(keys, 0, crossings);
    budget.charge(
        partition.work()
            + crossings
                * (100L
                    + 8L * partition.design.basis.columns()
                    + 4L * partition.design.groups * partition.design.groups));
    double[] penalties = IntStream.range(0, clusters).mapToDouble(penalty::of).toArray();
    double least = merit(penalties);
    double bestStep = 0;
    int bestTaken = 0;
    for (int taken = 1; taken <= crossings; taken++) {
      int index = (int) keys[taken - 1];
      int to = targets[index];
      int from = swap(index);
      penalties[from] = penalty.of(from);
      penalties[to] = penalty.of(to);
      double here = stepOf(taken - 1);
      double next = taken < crossings ? stepOf(taken) : longest;
      if (next - here > APART * next) {
        double step = (here + next) / 2;
        listener.accept(partition, () -> clearRule(direction, step));
        if (merit(penalties) < least || here < shortest) {
          least = merit(penalties);
          bestStep = step;
          bestTaken = taken;
        }
      }
    }
    if (bestTaken > 0 && clearRule(direction, bestStep).length == 0) {
      bestTaken = 0;
      bestStep = 0;
    }
    for (int taken = crossings; taken > bestTaken; taken--) {
      swap((int) keys[taken - 1]);
    }
    partition.advance(direction, changes, bestStep);
    return bestStep;
  }

  private static void raise(double[] highest, double[] scores, double[] changes, double step) {
    for (int row = 0; row < highest.length; row++) {
      highest[row] = Math.max(highest[row], scores[row] + step * changes[row]);
    }
  }

  /** Empty if two clusters' weights have come so near that rounding could decide between them. */
  private double[] clearRule(double[] direction, double step) {
    double[] rule = partition.along(direction, step);
    double least = CLEAR * Math.max(NumberUtils.max(rule), -NumberUtils.min(rule));
    for (int pair = 0; pair < clusters * clusters; pair++) {
      int first = pair / clusters;
      int second = pair % clusters;
      boolean apart =
          first >= second || partition.sums[first][0] < 0.5 || partition.sums[second][0] < 0.5;
      for (int at = 0; !apart && at < rule.length; at += clusters) {
        apart = Math.abs(rule[at + first] - rule[at + second]) > least;
      }
      if (!apart) {
        return new double[0];
      }
    }
    return rule;
  }

  private double merit(double[] penalties) {
    double merit = partition.cost();
    for (double penalty : penalties) {
      merit += penalty;
    }
    return merit;
  }

  private double stepOf(int rank) {
    return Float.intBitsToFloat((int) (keys[rank] >>> Integer.SIZE));
  }

  /** Takes a crossing, or takes it back. Returns the cluster that the row left. */
  private int swap(int index) {
    int from = partition.labels[rows[index]];
    partition.move(rows[index], targets[index]);
    targets[index] = from;
    return from;
  }

  /** Follows the upper envelope of the row's scores. */
  private void findCrossings(int row, double longest) {
    double[][] scores = partition.scores;
    double reached = 0;
    for (int present = partition.labels[row]; ; ) {
      int next = -1;
      double first = longest;
      double score = scores[present][row];
      double change = changes[present][row];
      for (int other = 0; other < clusters; other++) {
        double gain = changes[other][row] - change;
        if (score - scores[other][row] < first * gain && gain > 0) {
          first = (score - scores[other][row]) / gain;
          next = other;
        }
      }
      if (next < 0) {
        return;
      }
      reached = first > reached ? first : reached;
      add(reached, row, next);
      present = next;
    }
  }

  private void add(double step, int row, int target) {
    if (crossings == keys.length) {
      keys = Arrays.copyOf(keys, 2 * crossings);
      rows = Arrays.copyOf(rows, keys.length);
      targets = Arrays.copyOf(targets, keys.length);
    }
    keys[crossings] = (long) Float.floatToRawIntBits((float) step) << Integer.SIZE | crossings;
    rows[crossings] = row;
    targets[crossings++] = target;
  }
}
