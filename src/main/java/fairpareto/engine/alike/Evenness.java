package fairpareto.engine.alike;

import fairpareto.engine.rows.Quotas;
import fairpareto.engine.structure.ClusterSizes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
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
  public static Quotas.Table of(int[][] labelsByAttribute, ClusterSizes sizes) {
    int rows = labelsByAttribute[0].length;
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
}
