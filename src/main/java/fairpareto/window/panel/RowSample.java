package fairpareto.window.panel;

import fairpareto.Problem;
import fairpareto.data.prepare.FeatureSpace;
import fairpareto.engine.centers.Rows;
import fairpareto.model.FrontModel;
import fairpareto.model.Trips;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import weka.core.Utils;

/**
 * The rows that the scatter shows: all of them, or evenly spaced ones of large data. Slow to make.
 */
final class RowSample {
  private static final int MOST_ROWS = 50_000;

  /**
   * Each sampled row's cluster at a point, and whether that is away from its nearest center or
   * given cluster.
   */
  record Snapshot(int point, int[] labels, BitSet moved) {}

  private final FrontModel model;
  private final int[] rows;

  /** For each sampled row, the centers nearest to it, in the set of centers that was last shown. */
  private BitSet[] nearest = {};

  private int nearestSet = -1;

  RowSample(FrontModel model) {
    this.model = model;
    int total = model.data().size();
    int size = Math.min(total, MOST_ROWS);
    rows = IntStream.range(0, size).map(index -> (int) ((long) index * total / size)).toArray();
  }

  private BitSet[] nearestAt(int point) {
    int size = rows.length;

    Problem problem =
        new Problem(
            Arrays.stream(rows)
                .mapToObj(model.training().costing().byRow(model.front().centers(point)))
                .toArray(double[][]::new),
            new int[size],
            model.goal().cost());
    return IntStream.range(0, size)
        .mapToObj(
            index ->
                IntStream.range(0, model.clusters())
                    .filter(center -> problem.isNearest(index, center))
                    .collect(BitSet::new, BitSet::set, BitSet::or))
        .toArray(BitSet[]::new);
  }

  int size() {
    return rows.length;
  }

  Snapshot at(int point) {
    int[] all = model.front().labels(point);
    int[] labels = Arrays.stream(rows).map(row -> all[row]).toArray();
    if (model.training().given().isPresent() || model.training().known().sites().isPresent()) {
      int[] given = model.job().baseline(model).labels();
      BitSet left = new BitSet();
      for (int index = 0; index < labels.length; index++) {
        left.set(
            index, !model.training().isNew(rows[index]) && labels[index] != given[rows[index]]);
      }
      return new Snapshot(point, labels, left);
    }
    List<Integer> centers = model.point(point).centers();
    if (model.front().centerSet(point) != nearestSet) {
      nearest = nearestAt(point);
      nearestSet = model.front().centerSet(point);
    }
    BitSet moved = new BitSet();
    for (int index = 0; index < labels.length; index++) {
      moved.set(index, !nearest[index].get(centers.get(labels[index])));
    }
    return new Snapshot(point, labels, moved);
  }

  /** Labels and small whole numbers are jittered, so that rows do not hide each other. */
  double[] coordinates(int feature) {
    FeatureSpace space = model.space();
    double[] values =
        Arrays.stream(rows)
            .mapToDouble(row -> Trips.onMap(space, space.rows().row(row), feature))
            .toArray();
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    boolean discrete =
        !Trips.haveMap(model.training())
            && range.getMax() - range.getMin() < 120
            && Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    Random random = new Random(feature);
    return discrete
        ? Arrays.stream(values).map(value -> value + 0.7 * (random.nextDouble() - 0.5)).toArray()
        : values;
  }

  /**
   * A place's map, or else the features, numeric ones first, by how well they separate the clusters
   * of point 0.
   */
  int[] mostTellingFeatures() {
    for (int reading = 0; reading < model.space().readings().size(); reading++) {
      if (model.space().readings().get(reading).isPlace()) {
        int east = model.space().firstFeature(reading);
        return new int[] {east, east + 1};
      }
    }
    if (Trips.haveMap(model.training())) {
      return IntStream.range(0, model.space().rows().width()).toArray();
    }
    int[] labels = at(0).labels();
    Rows features = model.space().rows();
    double[] scores =
        IntStream.range(0, features.width())
            .mapToDouble(
                feature ->
                    !features.isNominal(feature) && feature < 200
                        ? separation(feature, labels)
                        : -1)
            .toArray();
    return IntStream.range(0, scores.length)
        .boxed()
        .sorted(Comparator.comparingDouble(feature -> -scores[feature]))
        .mapToInt(feature -> feature)
        .toArray();
  }

  /** By ranks, so that a cluster of outliers does not decide. */
  private double separation(int feature, int[] labels) {
    int[] order = Utils.stableSort(coordinates(feature));
    double[] rankSums = new double[model.clusters()];
    int[] sizes = new int[model.clusters()];
    for (int rank = 0; rank < order.length; rank++) {
      rankSums[labels[order[rank]]] += rank - order.length / 2.0;
      sizes[labels[order[rank]]]++;
    }
    return IntStream.range(0, sizes.length)
        .mapToDouble(cluster -> rankSums[cluster] * rankSums[cluster] / Math.max(1, sizes[cluster]))
        .sum();
  }
}
