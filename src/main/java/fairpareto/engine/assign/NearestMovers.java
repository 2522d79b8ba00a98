package fairpareto.engine.assign;

import fairpareto.Progress;
import fairpareto.engine.run.Run;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * Who moves, in a repair that counts moves: of the ways to reach a point's counts with the fewest,
 * that with the least total distance. It is a transport problem for each group, on the new rows and
 * those of the cells that shrink. A point is labelled only when asked for, as that is most of the
 * work on a large table.
 */
public final class NearestMovers implements PointLabels {
  private final GivenRows rows;
  private final int[] groupOfRow;
  private final int groups;
  private final int[][] cells;

  private int lastPoint = -1;
  private int[] lastLabels = {};

  /** Each point's cells may have one more group, the last, for the rows without one. */
  public NearestMovers(GivenRows rows, int[] groupOfRow, int groups, int[][] cells) {
    this.rows = rows;
    this.groupOfRow = groupOfRow;
    this.groups = groups;
    this.cells = cells;
  }

  /** Not counting that of the rows without one. */
  public int groups() {
    return groups;
  }

  /** For each point, to be read only. */
  public int[][] cells() {
    return cells;
  }

  @Override
  public synchronized int[] labels(int point) {
    if (point != lastPoint) {
      lastLabels = reach(cells[point]);
      lastPoint = point;
    }
    return lastLabels.clone();
  }

  private int groupOf(int row) {
    return groupOfRow[row] < 0 ? groups : groupOfRow[row];
  }

  private int[] reach(int[] wanted) {
    int clusters = rows.clusters();
    int[] labels = rows.start().clone();
    int[] present = new int[(groups + 1) * clusters];
    for (int row = 0; row < labels.length; row++) {
      present[groupOf(row) * clusters + labels[row]] += rows.isNew(row) ? 0 : 1;
    }
    IntStream.Builder[] members = new IntStream.Builder[wanted.length / clusters];
    Arrays.setAll(members, any -> IntStream.builder());
    int[] open = wanted.clone();
    for (int row = 0; row < labels.length; row++) {
      int cell = groupOf(row) * clusters + labels[row];
      if (cell < wanted.length && (rows.isNew(row) || wanted[cell] < present[cell])) {
        members[groupOf(row)].add(row);
      } else if (cell < wanted.length) {
        open[cell]--;
      }
    }
    for (int group = 0; group < members.length; group++) {
      place(
          members[group].build().toArray(),
          Arrays.copyOfRange(open, group * clusters, (group + 1) * clusters),
          labels);
    }
    return labels;
  }

  /** Only the clusters that these rows are in, or that get some of them, take part. */
  private void place(int[] members, int[] counts, int[] labels) {
    boolean[] used = new boolean[counts.length];
    Arrays.stream(members).forEach(row -> used[labels[row]] = true);
    int[] columns =
        IntStream.range(0, counts.length)
            .filter(index -> used[index] || counts[index] > 0)
            .toArray();
    if (members.length > 0) {
      Placement placement = new Placement(costs(members, columns));
      Walker.ofCounts(new Run(1, 1, Progress.SILENT).unlimited("Assigning rows"), placement)
          .moveTo(Arrays.stream(columns).map(cluster -> counts[cluster]).toArray());
      IntStream.range(0, members.length)
          .forEach(member -> labels[members[member]] = columns[placement.label(member)]);
    }
  }

  /** A move costs more than a chain through all clusters could gain in distance. */
  private GroupCosts costs(int[] members, int[] columns) {
    double[] distances = new double[members.length * columns.length];
    for (int member = 0, at = 0; member < members.length; member++) {
      double[] ofMember = rows.distances().apply(members[member]);
      for (int cluster : columns) {
        distances[at++] = ofMember[cluster];
      }
    }
    long move = (1L << CostTable.BITS) / Math.max(members.length, 2L * columns.length);
    double farthest = NumberUtils.max(distances);
    double scale = farthest > 0 ? (double) move / (2 * columns.length) / farthest : 0;
    long[] units = new long[distances.length];
    for (int member = 0, at = 0; member < members.length; member++) {
      for (int cluster : columns) {
        units[at] =
            (long) (scale * distances[at]) + (rows.moves(members[member], cluster) ? move : 0);
        at++;
      }
    }
    return new GroupCosts(members, columns.length, units);
  }
}
