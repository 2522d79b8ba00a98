package fairpareto.engine.moving;

import fairpareto.Cost;
import fairpareto.Problem;
import fairpareto.engine.centers.Space;
import fairpareto.engine.run.Run;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Weighted rows that stand in for the data while centers are sought.
 *
 * @param rowsOfGroup for each group its rows of the space, and last those without a group
 * @param weights laid out as the rows are
 */
record Sketch(Space space, int[][] rowsOfGroup, double[][] weights) {
  /** Every row as itself. */
  static Sketch whole(Space space, int[] groupOfRow, int groups) {
    return of(
        space,
        groupOfRow,
        IntStream.range(0, groupOfRow.length).mapToDouble(space.weights()::relative).toArray(),
        groups);
  }

  static Sketch of(Space space, int[] groupOfRow, double[] weightOfRow, int groups) {
    int[][] rows = new int[groups + 1][];
    Arrays.setAll(
        rows,
        group ->
            IntStream.range(0, groupOfRow.length)
                .filter(row -> weightOfRow[row] > 0)
                .filter(row -> groupOfRow[row] == (group < groups ? group : Problem.NO_GROUP))
                .toArray());
    return new Sketch(
        space,
        rows,
        Arrays.stream(rows)
            .map(members -> Arrays.stream(members).mapToDouble(row -> weightOfRow[row]).toArray())
            .toArray(double[][]::new));
  }

  /** The start of k-means++ (Arthur and Vassilvitskii 2007). */
  double[][] drawCenters(int clusters, Random random) {
    double[][] centers = new double[clusters][];
    double[] nearest = new double[space.size()];
    Arrays.fill(nearest, 1);
    for (int center = 0; center < clusters; center++) {
      centers[center] = draw(nearest, random);
      if (center == 0) {
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
      }
      approach(nearest, centers[center]);
    }
    return centers;
  }

  /** A row, drawn by its weight and its squared distance to the nearest of these centers. */
  double[] drawFarFrom(double[][] centers, Random random) {
    double[] nearest = new double[space.size()];
    Arrays.fill(nearest, centers.length == 0 ? 1 : Double.POSITIVE_INFINITY);
    Arrays.stream(centers).forEach(center -> approach(nearest, center));
    return draw(nearest, random);
  }

  private void approach(double[] nearest, double[] center) {
    Run.stopIfInterrupted();
    double[] embedded = space.metric().embed(center);
    for (int row = 0; row < nearest.length; row++) {
      nearest[row] = Math.min(nearest[row], space.cost(row, embedded, Cost.KMEANS));
    }
  }

  /** One pass of reservoir sampling would need a draw for each row, so it takes two. */
  private double[] draw(double[] odds, Random random) {
    double left = 0;
    int chosen = 0;
    for (int sign : new int[] {1, -1}) {
      for (int group = 0; group < rowsOfGroup.length; group++) {
        for (int member = 0; member < weights[group].length; member++) {
          chosen = left > 0 ? rowsOfGroup[group][member] : chosen;
          left += sign * weights[group][member] * odds[rowsOfGroup[group][member]];
        }
      }
      left *= 1 - random.nextDouble();
    }
    return space.rows().row(chosen);
  }

  /** The work of measuring every row against this many centers. */
  double workOfPass(CenterProblem job, int clusters) {
    return (double) space.size() * clusters * job.distanceWork();
  }
}
