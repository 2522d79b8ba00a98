package fairpareto.engine.alike;

import fairpareto.engine.rows.Quotas;
import fairpareto.engine.structure.ClusterSizes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * What it means that labels are spread evenly: each cluster has its part of each, rounded up or
 * down.
 */
public final class Evenness {
  /** A part that is whole but for rounding is whole. */
  private static final double ROUNDING = 1e-7;

  private Evenness() {}

  /**
   * The marks are the labels, one attribute after another, and last that of all rows: sizes are as
   * equal as their limits allow.
   *
   * @param labelsByAttribute for each attribute each row's label, or -1
   */
  public static Quotas.Table of(int[][] labelsByAttribute, int rows, ClusterSizes sizes) {
    int[] firsts = new int[labelsByAttribute.length + 1];
    Arrays.setAll(
        firsts,
        next ->
            next == 0 ? 0 : firsts[next - 1] + NumberUtils.max(labelsByAttribute[next - 1]) + 1);
    int[] totals = new int[firsts[labelsByAttribute.length] + 1];
    Map<List<Integer>, int[]> shared = new HashMap<>();
    int[][] marksOfRow = new int[rows][];
    for (int row = 0; row < rows; row++) {
      List<Integer> marks = new ArrayList<>(List.of(totals.length - 1));
      for (int attribute = 0; attribute < labelsByAttribute.length; attribute++) {
        if (labelsByAttribute[attribute][row] >= 0) {
          marks.add(firsts[attribute] + labelsByAttribute[attribute][row]);
        }
      }
      marks.forEach(mark -> totals[mark]++);
      marksOfRow[row] =
          shared.computeIfAbsent(marks, key -> key.stream().mapToInt(mark -> mark).toArray());
    }
    double[] targets = sizes.spread(rows, 0);
    Function<DoubleUnaryOperator, int[][]> parts =
        round ->
            Arrays.stream(targets)
                .mapToObj(
                    size ->
                        Arrays.stream(totals)
                            .map(total -> (int) round.applyAsDouble(total * size / rows))
                            .toArray())
                .toArray(int[][]::new);
    return new Quotas.Table(
        marksOfRow,
        parts.apply(part -> Math.floor(part + ROUNDING)),
        parts.apply(part -> Math.ceil(part - ROUNDING)));
  }

  /**
   * Gathers a label that has too few rows for two in each cluster: as many clusters as can be get
   * two, and the others none. The attribute's other labels share the rest of each cluster. It
   * changes the table in place.
   *
   * @param others the marks of those other labels
   * @param labels a clustering whose clusters with most of the label keep it; negative for a row
   *     that has no say
   */
  public static void gather(Quotas.Table even, int mark, int[] others, int[] labels) {
    int clusters = even.least().length;
    int all = even.least()[0].length - 1;
    int[] totals = even.counts(new int[labels.length])[0];
    if (totals[mark] < 2 || totals[mark] >= 2 * clusters) {
      return;
    }
    int[][] counts = even.counts(labels);
    int[] order =
        IntStream.range(0, clusters)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(cluster -> -counts[cluster][mark])
                    .thenComparingInt(cluster -> -even.most()[cluster][all]))
            .mapToInt(cluster -> cluster)
            .toArray();
    for (int place = 0; place < clusters; place++) {
      int[] least = even.least()[order[place]];
      int[] most = even.most()[order[place]];
      least[mark] = place >= totals[mark] / 2 ? 0 : place == 0 ? 2 + totals[mark] % 2 : 2;
      most[mark] = least[mark];
      for (int other : others) {
        double part = (double) totals[other] / (totals[all] - totals[mark]);
        least[other] = (int) Math.floor(Math.max(0, least[all] - least[mark]) * part + ROUNDING);
        most[other] = (int) Math.ceil(Math.max(0, most[all] - least[mark]) * part - ROUNDING);
      }
    }
  }
}
