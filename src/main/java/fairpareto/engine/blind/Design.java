package fairpareto.engine.blind;

import fairpareto.engine.centers.Rows;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Weighted rows in the columns of a {@link Basis}. Rows without a group are in one more, the last.
 */
final class Design {
  /** So many rows' values and scores stay in the processor's cache. */
  private static final int BLOCK = 1024;

  private static final double FEW_ROWS = 600;
  private static final int MOST_KEYS = 50_000;

  final Basis basis;
  final int groups;
  final int entries;
  final int[] groupOfRow;
  final double[] weights;

  /** What all rows would cost at the origin. */
  double baseCost;

  /** By entry, then row, so that scores are computed on long runs of numbers. */
  private final double[][] values;

  /** The same, but with one column for all rows where an entry is not nominal. */
  private final int[][] columns;

  /** All rows, each with its relative weight. */
  Design(Basis basis, Rows rows, int[] groupOfRow, int groups) {
    this.basis = basis;
    this.groups = groups + 1;
    this.groupOfRow = Arrays.stream(groupOfRow).map(group -> group < 0 ? groups : group).toArray();
    weights = IntStream.range(0, rows.size()).mapToDouble(rows.weights()::relative).toArray();
    entries = basis.entries();
    columns = new int[entries][];
    values = new double[entries][];
    double cost = 0;
    for (int index = 0; index < entries; index++) {
      int entry = index;
      double[] given = rows.column(Math.max(0, entry - 1));
      columns[entry] =
          Arrays.stream(given, 0, basis.isNominal(entry) ? given.length : 1)
              .mapToInt(value -> basis.column(entry, value))
              .toArray();
      values[entry] = Arrays.stream(given).map(value -> basis.value(entry, value)).toArray();
      cost +=
          IntStream.range(0, given.length)
              .mapToDouble(row -> weights[row] * basis.baseCost(entry, values[entry][row]))
              .sum();
    }
    baseCost = cost;
  }

  /** With the rows that are alike in group and features as one. */
  Design merged() {
    Map<List<Double>, Integer> firsts = new HashMap<>();
    double[] totals = new double[size()];
    for (int index = 0; index < totals.length; index++) {
      int row = index;
      List<Double> key =
          IntStream.range(0, entries)
              .mapToObj(
                  entry ->
                      entry == 0
                          ? groupOfRow[row]
                          : basis.isNominal(entry) ? column(row, entry) : values[entry][row])
              .toList();
      // Past a limit, few rows repeat, and the keys would take more room than they save.
      totals[
              firsts.size() < MOST_KEYS
                  ? firsts.computeIfAbsent(key, any -> row)
                  : firsts.getOrDefault(key, row)] +=
          weights[row];
    }
    int[] kept = IntStream.range(0, totals.length).filter(row -> totals[row] > 0).toArray();
    return new Design(this, kept, pick(totals, kept));
  }

  /**
   * About so many of the rows. Those of one group in one cluster are a stratum, and a small stratum
   * keeps more than its part, at less weight each.
   */
  Design sample(int[] labels, int clusters, int most, Random random) {
    IntUnaryOperator stratumOf = row -> groupOfRow[row] * clusters + labels[row];
    int[] sizes = new int[groups * clusters];
    IntStream.range(0, size()).forEach(row -> sizes[stratumOf.applyAsInt(row)]++);
    double least = most / (3.0 * sizes.length);
    int[] quotas =
        Arrays.stream(sizes)
            .map(
                size ->
                    (int) Math.min(size, Math.ceil(Math.max(least, (double) size * most / size()))))
            .toArray();
    int[] wanted = quotas.clone();
    int[] unseen = sizes.clone();
    IntStream.Builder taken = IntStream.builder();
    for (int row = 0; row < size(); row++) {
      int stratum = stratumOf.applyAsInt(row);
      if (random.nextInt(unseen[stratum]--) < wanted[stratum]) {
        wanted[stratum]--;
        taken.add(row);
      }
    }
    int[] chosen = taken.build().toArray();
    Design sample =
        new Design(
            this,
            chosen,
            Arrays.stream(chosen)
                .mapToDouble(
                    row ->
                        weights[row]
                            * sizes[stratumOf.applyAsInt(row)]
                            / quotas[stratumOf.applyAsInt(row)])
                .toArray());
    sample.baseCost =
        IntStream.range(0, chosen.length * entries)
            .mapToDouble(
                cell ->
                    sample.weights[cell / entries]
                        * basis.baseCost(
                            cell % entries, sample.value(cell / entries, cell % entries)))
            .sum();
    return sample;
  }

  private Design(Design whole, int[] rows, double[] weights) {
    basis = whole.basis;
    groups = whole.groups;
    entries = whole.entries;
    baseCost = whole.baseCost;
    groupOfRow = Arrays.stream(rows).map(row -> whole.groupOfRow[row]).toArray();
    this.weights = weights;
    values =
        Arrays.stream(whole.values).map(entries -> pick(entries, rows)).toArray(double[][]::new);
    columns =
        Arrays.stream(whole.columns)
            .map(
                ofEntry ->
                    ofEntry.length == 1
                        ? ofEntry
                        : Arrays.stream(rows).map(row -> ofEntry[row]).toArray())
            .toArray(int[][]::new);
  }

  /** Some of the rows, for a partition that has the totals of the others. */
  Design only(int[] rows) {
    return new Design(this, rows, pick(weights, rows));
  }

  static double[] pick(double[] values, int[] rows) {
    double[] picked = new double[rows.length];
    for (int index = 0; index < rows.length; index++) {
      picked[index] = values[rows[index]];
    }
    return picked;
  }

  /** The part of the usual work that is worth spending on so few rows, which allow few rules. */
  double partOfWork() {
    return Math.min(1, size() / FEW_ROWS);
  }

  int size() {
    return weights.length;
  }

  int column(int row, int entry) {
    return columns[entry][columns[entry].length > 1 ? row : 0];
  }

  double value(int row, int entry) {
    return values[entry][row];
  }

  /** Fills in the scores, by cluster and then row. */
  void score(double[] rule, double[][] scores) {
    for (int from = 0; from < weights.length; from += BLOCK) {
      int to = Math.min(weights.length, from + BLOCK);
      for (int cluster = 0; cluster < scores.length; cluster++) {
        Arrays.fill(scores[cluster], from, to, rule[cluster]);
        for (int entry = 1; entry < entries; entry++) {
          if (columns[entry].length == 1) {
            double coefficient = rule[columns[entry][0] * scores.length + cluster];
            addMultiple(
                scores[cluster], values[entry], coefficient, from, coefficient == 0 ? from : to);
          } else {
            for (int row = from; row < to; row++) {
              scores[cluster][row] +=
                  values[entry][row] * rule[columns[entry][row] * scores.length + cluster];
            }
          }
        }
      }
    }
  }

  static void addMultiple(double[] sums, double[] added, double factor, int from, int to) {
    for (int index = from; index < to; index++) {
      sums[index] += factor * added[index];
    }
  }

  void addTo(double[] sums, int row, double factor) {
    for (int entry = 0; entry < entries; entry++) {
      int[] entryColumns = columns[entry];
      sums[entryColumns[entryColumns.length > 1 ? row : 0]] += factor * values[entry][row];
    }
  }
}
