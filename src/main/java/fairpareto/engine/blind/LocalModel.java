package fairpareto.engine.blind;

import fairpareto.engine.run.Budget;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * How cost and counts respond to a change of the rule: the cost to second order, and the counts to
 * first. Gradients are kept in coordinates in which the cost's curvature is the identity.
 */
final class LocalModel {
  /**
   * Curvature in every direction, as a part of that across a boundary. It keeps steps within the
   * model's reach.
   */
  private static final double RIDGE = 0.01;

  /**
   * Curvature need not be exact: each time a boundary has had so many rows for each column, it
   * skips more.
   */
  private static final int ROWS_PER_COLUMN = 8;

  private final Design design;
  private final int clusters;

  /** The columns that may change, and each column's place among them or -1. */
  private final int[] free;

  private final int[] places;

  private final int size;

  /** Of the cost, and then of the counts by cluster and group. */
  private final double[][] gradients;

  private final Cholesky curvature;
  private final double[] nearest;

  // The free entries of the row at hand.
  private final int[] rowPlaces;
  private final double[] rowValues;

  LocalModel(Partition partition, Boundaries boundaries, double band, int[] free, Budget budget) {
    this.free = free;
    design = partition.design;
    clusters = partition.clusters;
    places =
        IntStream.range(0, design.basis.columns())
            .map(column -> ArrayUtils.indexOf(free, column))
            .toArray();
    size = clusters * free.length;
    nearest = partition.nearestMean();
    rowPlaces = new int[design.entries];
    rowValues = new double[design.entries];
    Map<Integer, Boundary> byPair = new TreeMap<>();
    Boundary[] known = new Boundary[clusters * clusters];
    boundaries.forEach(
        band,
        (row, present, rival, flow) -> {
          int first = Math.min(present, rival);
          int second = Math.max(present, rival);
          int pair = first * clusters + second;
          known[pair] =
              known[pair] != null
                  ? known[pair]
                  : byPair.computeIfAbsent(pair, any -> new Boundary(first, second));
          known[pair].add(row, flow);
        });
    double[][] matrix = new double[size][size + 1 + clusters * design.groups];
    double[] ruleNorms = Boundaries.pairNorms(partition.rule(), clusters);
    double[] costNorms = Boundaries.pairNorms(nearest, clusters);
    byPair.forEach((pair, boundary) -> boundary.addTo(matrix, costNorms[pair] / ruleNorms[pair]));
    double usual =
        IntStream.range(0, size).mapToDouble(index -> matrix[index][index]).average().orElseThrow();
    // Adding the same to all scores changes nothing, so the matrix is singular without this.
    IntStream.range(0, size)
        .forEach(index -> matrix[index][index] += 1e-7 * (usual > 0 ? usual : 1));
    budget.charge(
        6L * design.size() * clusters
            + (long) (band * design.size() * design.entries * 16)
            + (long) size * size * (size / 3 + clusters * design.groups));
    curvature = new Cholesky(matrix);
    gradients = curvature.solutions();
  }

  double[] costGradient() {
    return gradients[0].clone();
  }

  double[] gradient(CountLimit limit) {
    double[] gradient = new double[size];
    for (int group = 0; group < design.groups; group++) {
      double[] ofCount = gradients[countColumn(limit.cluster(), group)];
      for (int index = 0; index < size; index++) {
        gradient[index] += limit.perGroup()[group] * ofCount[index];
      }
    }
    return gradient;
  }

  private int countColumn(int cluster, int group) {
    return 1 + cluster * design.groups + group;
  }

  /** The change of the rule that goes down this gradient to the model's least. */
  double[] descent(double[] gradient) {
    double[] step = curvature.backward(gradient.clone());
    double[] direction = new double[places.length * clusters];
    for (int index = 0; index < step.length; index++) {
      direction[free[index % free.length] * clusters + index / free.length] = -step[index];
    }
    return direction;
  }

  /** Sums over the rows between two clusters, for a rise in the first one's score. */
  private final class Boundary {
    private final int first;
    private final int second;
    private final double[] cost = new double[free.length];
    private final double[][] counts = new double[design.groups][free.length];
    private final double[][] moments = new double[free.length][free.length];
    private int measured;
    private int toSkip;

    Boundary(int first, int second) {
      this.first = first;
      this.second = second;
    }

    void add(int row, double flow) {
      double extraCost = 0;
      int used = 0;
      for (int entry = 0; entry < design.entries; entry++) {
        int column = design.column(row, entry);
        rowValues[used] = design.value(row, entry);
        rowPlaces[used] = places[column];
        extraCost +=
            rowValues[used]
                * (nearest[column * clusters + second] - nearest[column * clusters + first]);
        used += places[column] >= 0 ? 1 : 0;
      }
      double[] ofGroup = counts[design.groupOfRow[row]];
      for (int entry = 0; entry < used; entry++) {
        cost[rowPlaces[entry]] += flow * extraCost * rowValues[entry];
        ofGroup[rowPlaces[entry]] += flow * rowValues[entry];
      }
      if (toSkip-- == 0) {
        toSkip = measured++ / (ROWS_PER_COLUMN * free.length);
        for (int entry = 0; entry < used; entry++) {
          double[] line = moments[rowPlaces[entry]];
          for (int other = 0; other <= entry; other++) {
            line[rowPlaces[other]] += (1 + toSkip) * flow * rowValues[entry] * rowValues[other];
          }
        }
      }
    }

    /** The slope is how fast the extra cost rises with the score. */
    void addTo(double[][] matrix, double slope) {
      for (int place = 0; place < free.length; place++) {
        int one = first * free.length + place;
        int two = second * free.length + place;
        matrix[one][size] += cost[place];
        matrix[two][size] -= cost[place];
        for (int group = 0; group < counts.length; group++) {
          matrix[one][size + countColumn(first, group)] += counts[group][place];
          matrix[two][size + countColumn(first, group)] -= counts[group][place];
          matrix[one][size + countColumn(second, group)] -= counts[group][place];
          matrix[two][size + countColumn(second, group)] += counts[group][place];
        }
        for (int other = 0; other < free.length; other++) {
          double moment =
              slope
                  * (moments[Math.max(place, other)][Math.min(place, other)]
                      + (place == other ? RIDGE * moments[0][0] : 0));
          matrix[one][first * free.length + other] += moment;
          matrix[two][second * free.length + other] += moment;
          matrix[one][second * free.length + other] -= moment;
        }
      }
    }
  }
}
