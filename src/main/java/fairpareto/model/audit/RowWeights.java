package fairpareto.model.audit;

import fairpareto.data.prepare.Judged;
import fairpareto.engine.structure.Weights;
import java.util.Arrays;

/**
 * What "a row" weighs in each judged group.
 *
 * @param effective the group's weight over its effective number of rows (Kish 1965)
 */
public record RowWeights(double[] heaviest, double[] effective) {

  public static RowWeights of(Judged judged, int[] groupOfRow, Weights weights) {
    if (!weights.vary()) {
      double[] equal = judged.facets().stream().mapToDouble(any -> weights.unit()).toArray();
      return new RowWeights(equal, equal);
    }
    double[] most = new double[judged.labelOfGroup()[0].length];
    double[] sums = new double[most.length];
    double[] squares = new double[most.length];
    for (int row = 0; row < groupOfRow.length; row++) {
      int group = groupOfRow[row];
      if (group >= 0) {
        double weight = weights.unit() * weights.relative(row);
        most[group] = Math.max(most[group], weight);
        sums[group] += weight;
        squares[group] += weight * weight;
      }
    }
    return new RowWeights(
        judged.facets().stream()
            .mapToDouble(
                facet ->
                    Arrays.stream(facet.groups())
                        .mapToDouble(group -> most[group])
                        .max()
                        .orElseThrow())
            .toArray(),
        judged.facets().stream()
            .mapToDouble(facet -> facet.sum(squares) / facet.sum(sums))
            .toArray());
  }
}
