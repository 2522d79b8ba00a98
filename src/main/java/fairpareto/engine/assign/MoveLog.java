package fairpareto.engine.assign;

import fairpareto.Pattern;
import fairpareto.engine.run.Run;
import fairpareto.engine.structure.Weights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The labels of every point of a front, as the rows that change cluster from each point to the
 * next. Replaying it is quick, and gives the same labels whatever was asked for before, ties
 * included.
 *
 * @param firstLabels the labels at point 0
 * @param ends for each point, how many of the moves lead up to it
 */
public record MoveLog(int[] firstLabels, int[] ends, int[] rows, int[] clusters)
    implements PointLabels {
  public static MoveLog of(List<Labels> points, Run run) {
    IntStream.Builder rows = IntStream.builder();
    IntStream.Builder clusters = IntStream.builder();
    int[] ends = new int[points.size()];
    byte[] before = points.get(0).toBytes();
    for (int point = 1; point < ends.length; point++) {
      run.checkpoint("Assigning rows");
      byte[] labels = points.get(point).toBytes();
      ends[point] = ends[point - 1];
      for (int row = nextChange(before, labels, 0);
          row >= 0;
          row = nextChange(before, labels, row + 1)) {
        rows.add(row);
        clusters.add(Byte.toUnsignedInt(labels[row]));
        ends[point]++;
      }
      before = labels;
    }
    return new MoveLog(
        points.get(0).toArray(), ends, rows.build().toArray(), clusters.build().toArray());
  }

  private static int nextChange(byte[] before, byte[] after, int from) {
    int offset = Arrays.mismatch(before, from, before.length, after, from, after.length);
    return offset < 0 ? -1 : from + offset;
  }

  @Override
  public int[] labels(int point) {
    int[] labels = firstLabels.clone();
    for (int move = 0; move < ends[point]; move++) {
      labels[rows[move]] = clusters[move];
    }
    return labels;
  }

  /** The pattern at every point, in relative weight. */
  public List<Pattern> patterns(int[] groupOfRow, int groups, int clusterCount, Weights weights) {
    int[] labels = firstLabels.clone();
    Counts counts = Counts.ofLabels(labels, groupOfRow, groups, clusterCount, weights);
    List<Pattern> patterns = new ArrayList<>();
    for (int point = 0, move = 0; point < ends.length; point++) {
      for (; move < ends[point]; move++) {
        int row = rows[move];
        if (groupOfRow[row] >= 0) {
          counts.move(groupOfRow[row], weights.relative(row), labels[row], clusters[move]);
        }
        labels[row] = clusters[move];
      }
      patterns.add(Counts.copyOf(counts, cluster -> cluster));
    }
    return patterns;
  }
}
