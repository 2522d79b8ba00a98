package fairpareto.engine.centers;

import fairpareto.Cost;
import fairpareto.Progress;
import fairpareto.engine.run.Run;
import fairpareto.engine.structure.Weights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Rows with a distance. Centers are given in the data's own units, one array each. */
public final class Space {
  /** Enough work to be worth handing to a thread. */
  private static final int ROWS_PER_JOB = 4096;

  private final Rows rows;
  private final Metric metric;
  private final double[] coordinates;
  private final int width;

  public Space(Rows rows, Metric metric) {
    this.rows = rows;
    this.metric = metric;
    coordinates = metric.embed(rows.values());
    width = rows.width();
  }

  public Rows rows() {
    return rows;
  }

  public Metric metric() {
    return metric;
  }

  public Weights weights() {
    return rows.weights();
  }

  public int size() {
    return rows.size();
  }

  /**
   * Each job needs buffers of its own, so there are not many. No result may depend on where they
   * are cut.
   */
  int rowsPerJob(Run run) {
    return Math.max(ROWS_PER_JOB, 1 + size() / (2 * run.threads()));
  }

  /** Copies one coordinate of the first so many of these rows. */
  void gather(int feature, int[] chosen, int count, double[] into) {
    for (int index = 0; index < count; index++) {
      into[index] = coordinates[chosen[index] * width + feature];
    }
  }

  /**
   * Measures the wanted rows against embedded centers, and hands on each batch, from any thread.
   */
  void measure(double[][] embedded, IntPredicate wanted, Run run, Consumer<Gauges> listener) {
    run.inBlocks(
        size(),
        rowsPerJob(run),
        (from, to) -> {
          Gauges batch = new Gauges(this, embedded);
          for (int row = from; row < to; ) {
            row = batch.measure(row, to, wanted);
            listener.accept(batch);
          }
        });
  }

  /**
   * One test serves all such passes, since Java inlines it only where it meets no more than two
   * kinds.
   */
  private void measureAll(double[][] centers, Run run, Consumer<Gauges> listener) {
    measure(embed(centers), any -> true, run, listener);
  }

  public double[][] embed(double[][] centers) {
    return Arrays.stream(centers).map(metric::embed).toArray(double[][]::new);
  }

  public double coordinate(int row, int feature) {
    return coordinates[row * width + feature];
  }

  /** The metric's gauge from a row to a center that is already embedded. */
  public double gauge(int row, double[] embedded) {
    return metric.gauge(coordinates, row * width, embedded, 0);
  }

  /** Embedded centers, by feature and then center. */
  public double[][] byFeature(double[][] embedded) {
    return IntStream.range(0, width)
        .mapToObj(
            feature -> Arrays.stream(embedded).mapToDouble(center -> center[feature]).toArray())
        .toArray(double[][]::new);
  }

  /**
   * For Euclidean distance: from one row to all centers, which Java can work on several at a time.
   */
  public void squaredDistances(int row, double[][] byFeature, double[] into) {
    Arrays.fill(into, 0);
    for (int feature = 0; feature < width; feature++) {
      double coordinate = coordinates[row * width + feature];
      double[] places = byFeature[feature];
      if (rows.isNominal(feature)) {
        double scale = ((Norm) metric).scale(feature);
        for (int center = 0; center < into.length; center++) {
          into[center] += coordinate == places[center] ? 0 : scale * scale;
        }
      } else {
        for (int center = 0; center < into.length; center++) {
          into[center] += (coordinate - places[center]) * (coordinate - places[center]);
        }
      }
    }
  }

  public double cost(int row, double[] embedded, Cost cost) {
    return cost.ofDistance(metric.distance(gauge(row, embedded)));
  }

  /** The cost of any row, such as a new one, at each embedded center. */
  public double[] costs(double[] row, double[][] embedded, Cost cost) {
    double[] place = metric.embed(row);
    double[] costs = new double[embedded.length];
    for (int center = 0; center < costs.length; center++) {
      costs[center] = cost.ofDistance(metric.distance(metric.gauge(place, 0, embedded[center], 0)));
    }
    return costs;
  }

  /** The cost of every row at every center. */
  public double[][] costs(double[][] centers, Cost cost, Run run) {
    run.checkpoint("Measuring distances");
    double[][] costs = new double[size()][];
    measureAll(
        centers,
        run,
        batch -> {
          for (int index = 0; index < batch.size(); index++) {
            double[] ofRow = new double[centers.length];
            for (int center = 0; center < ofRow.length; center++) {
              ofRow[center] = cost.ofDistance(metric.distance(batch.gauge(index, center)));
            }
            costs[batch.row(index)] = ofRow;
          }
        });
    return costs;
  }

  public int[] nearest(double[][] centers) {
    return nearest(centers, new Run(1, 1, Progress.SILENT));
  }

  /** Each row's nearest center, and of equals the first, as SimpleKMeans has it. */
  public int[] nearest(double[][] centers, Run run) {
    int[] labels = new int[size()];
    measureAll(
        centers,
        run,
        batch -> {
          batch.rank();
          for (int index = 0; index < batch.size(); index++) {
            labels[batch.row(index)] = batch.nearest(index);
          }
        });
    return labels;
  }

  /**
   * The cost, in relative weight, of the clustering that puts each row at the center of its label.
   */
  public double total(double[][] centers, int[] labels, Cost cost) {
    double[][] embedded = embed(centers);
    double total = 0;
    for (int row = 0; row < labels.length; row++) {
      double rowCost = cost(row, embedded[labels[row]], cost);
      total =
          cost == Cost.KCENTER
              ? Math.max(total, rowCost)
              : total + weights().relative(row) * rowCost;
    }
    return total;
  }

  /** The same with each row at its nearest center. */
  public double totalAtNearest(double[][] centers, Cost cost) {
    return total(centers, nearest(centers), cost);
  }

  /** How many rows differ from each other, counted no further than {@code enough}. */
  public int distinctRows(int enough) {
    List<double[]> distinct = new ArrayList<>();
    for (int row = 0; row < size() && distinct.size() < enough; row++) {
      Run.stopIfInterrupted();
      int index = row;
      if (distinct.stream().allMatch(other -> cost(index, other, Cost.KMEDIAN) > 1e-100)) {
        distinct.add(metric.embed(rows.row(row)));
      }
    }
    return distinct.size();
  }

  /** For each row, its squared distances to these centers, measured when they are asked for. */
  public IntFunction<double[]> squaredDistances(double[][] centers) {
    double[][] embedded = embed(centers);
    return row -> {
      double[] ofRow = new double[embedded.length];
      for (int center = 0; center < ofRow.length; center++) {
        ofRow[center] = cost(row, embedded[center], Cost.KMEANS);
      }
      return ofRow;
    };
  }
}
