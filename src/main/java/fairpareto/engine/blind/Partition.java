package fairpareto.engine.blind;

import fairpareto.Pattern;
import fairpareto.engine.assign.Counts;
import fairpareto.engine.structure.Constraint;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The clusters that a rule gives the rows of a design, with their sums, kept up as rows move. */
final class Partition {
  final Design design;
  final int clusters;

  /** By cluster, then row. */
  final double[][] scores;

  final int[] labels;

  /** By cluster, then group. */
  final double[][] counts;

  /** By cluster, then column. The first column's is the cluster's size. */
  final double[][] sums;

  private final double[] savings;
  private double[] rule = {};

  /** With all rows in the first cluster. */
  Partition(Design design, int clusters) {
    this(design, new double[clusters][design.size()], new int[design.size()]);
    for (int row = 0; row < labels.length; row++) {
      add(row, 0, design.weights[row]);
    }
    savings[0] = design.basis.saving(sums[0]);
  }

  private Partition(Design design, double[][] scores, int[] labels) {
    this.design = design;
    this.scores = scores;
    this.labels = labels;
    clusters = scores.length;
    counts = new double[clusters][design.groups];
    sums = new double[clusters][design.basis.columns()];
    savings = new double[clusters];
  }

  /** A copy in which only these rows can move. It is true for as long as no other would. */
  Partition focusOn(int[] rows) {
    Partition part =
        new Partition(
            design.only(rows),
            Arrays.stream(scores)
                .map(ofCluster -> Design.pick(ofCluster, rows))
                .toArray(double[][]::new),
            Arrays.stream(rows).map(row -> labels[row]).toArray());
    part.rule = rule;

    for (int cluster = 0; cluster < clusters; cluster++) {

      part.counts[cluster] = counts[cluster].clone();
      part.sums[cluster] = sums[cluster].clone();
      part.savings[cluster] = savings[cluster];
    }
    return part;
  }

  /** To be read only. */
  double[] rule() {
    return rule;
  }

  /** The simple operations of one pass over all scores. */
  long work() {
    return (long) labels.length * clusters * (design.entries / 4 + 6);
  }

  /**
   * Moves the rows to where the rule puts them, and returns the least lead of any row's score over
   * its next.
   */
  double follow(double[] newRule) {
    rule = newRule;
    design.score(rule, scores);
    double[] highest = scores[0].clone();
    double[] second = new double[highest.length];
    Arrays.fill(second, Double.NEGATIVE_INFINITY);
    for (int cluster = 1; cluster < clusters; cluster++) {
      rank(scores[cluster], highest, second);
    }
    double lead = Double.POSITIVE_INFINITY;
    for (int row = 0; row < labels.length; row++) {
      lead = highest[row] - second[row] < lead ? highest[row] - second[row] : lead;
      if (scores[labels[row]][row] < highest[row] || highest[row] == second[row]) {
        add(row, labels[row], -design.weights[row]);
        labels[row] = 0;
        while (scores[labels[row]][row] < highest[row]) {
          labels[row]++;
        }
        add(row, labels[row], design.weights[row]);
      }
    }
    Arrays.setAll(savings, cluster -> design.basis.saving(sums[cluster]));
    return lead;
  }

  private static void rank(double[] scores, double[] highest, double[] second) {
    for (int row = 0; row < scores.length; row++) {
      second[row] = Math.max(second[row], Math.min(highest[row], scores[row]));
      highest[row] = Math.max(highest[row], scores[row]);
    }
  }

  /** For a rule whose rows have already been moved. */
  void advance(double[] direction, double[][] scoreChanges, double step) {
    rule = along(direction, step);
    for (int cluster = 0; cluster < clusters; cluster++) {
      Design.addMultiple(scores[cluster], scoreChanges[cluster], step, 0, labels.length);
    }
  }

  double[] along(double[] direction, double step) {
    double[] moved = new double[rule.length];
    Arrays.setAll(moved, index -> rule[index] + step * direction[index]);
    return moved;
  }

  double[] changeFrom(double[] earlier) {
    return IntStream.range(0, rule.length)
        .mapToDouble(index -> rule[index] - earlier[index])
        .toArray();
  }

  void move(int row, int to) {
    int from = labels[row];
    add(row, from, -design.weights[row]);
    add(row, to, design.weights[row]);
    labels[row] = to;
    savings[from] = design.basis.saving(sums[from]);
    savings[to] = design.basis.saving(sums[to]);
  }

  private void add(int row, int cluster, double weight) {
    design.addTo(sums[cluster], row, weight);
    counts[cluster][design.groupOfRow[row]] += weight;
  }

  /** With each center at its cluster's mean. */
  double cost() {
    double cost = design.baseCost;
    for (double saving : savings) {
      cost -= saving;
    }
    return cost;
  }

  double[] nearestMean() {
    return design.basis.nearestMean(sums);
  }

  /**
   * Returns the pattern given. A sample's weights do not add up exactly, so an emptied cell can
   * hold a trace.
   */
  Pattern fill(Counts pattern) {
    pattern.clear();
    for (int group = 0; group < pattern.groups(); group++) {
      for (int cluster = 0; cluster < clusters; cluster++) {
        pattern.add(
            cluster,
            group,
            0,
            counts[cluster][group] > Constraint.ROUNDING ? counts[cluster][group] : 0);
      }
    }
    return pattern;
  }
}
