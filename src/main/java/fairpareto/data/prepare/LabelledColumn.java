package fairpareto.data.prepare;

import fairpareto.data.text.Names;
import fairpareto.engine.structure.Weights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import weka.core.Instances;

/**
 * A column with few values, as labels: those in use, with ones that differ only in case or spaces
 * as one.
 *
 * @param labelOfRow -1 where the value is missing
 */
public record LabelledColumn(int index, List<String> labels, short[] labelOfRow) {
  /** Empty if it has fewer than two labels, or more than the most. */
  public static Optional<LabelledColumn> of(Instances data, int index, int mostLabels) {
    Map<Double, Integer> byValue = new HashMap<>();
    Map<String, Integer> byKey = new HashMap<>();
    List<String> labels = new ArrayList<>();
    Function<Double, Integer> labelOf =
        value -> {
          String label = Groups.label(data.attribute(index), value);
          int number = byKey.computeIfAbsent(Names.key(label), key -> labels.size());
          if (number == labels.size()) {
            labels.add(label);
          }
          return number;
        };
    // Boxing each value would take longer than reading the file did.
    short[] byIndex = new short[data.attribute(index).numValues()];
    Arrays.fill(byIndex, (short) -1);
    short[] labelOfRow = new short[data.size()];
    for (int row = 0; row < labelOfRow.length && labels.size() <= mostLabels; row++) {
      double value = data.get(row).value(index);
      if (Double.isNaN(value)) {
        labelOfRow[row] = -1;
      } else if (byIndex.length == 0) {
        labelOfRow[row] = byValue.computeIfAbsent(value, labelOf).shortValue();
      } else {
        short known = byIndex[(int) value];
        labelOfRow[row] = known >= 0 ? known : labelOf.apply(value).shortValue();
        byIndex[(int) value] = labelOfRow[row];
      }
    }
    return labels.size() < 2 || labels.size() > mostLabels
        ? Optional.empty()
        : Optional.of(new LabelledColumn(index, labels, labelOfRow));
  }

  /**
   * The rows' relative weight by another number that they have, from 0 to below the count or -1,
   * and then by label.
   */
  public double[][] cross(IntUnaryOperator ofRow, int count, Weights weights) {
    double[][] counts = new double[count][labels.size()];
    for (int row = 0; row < labelOfRow.length; row++) {
      if (labelOfRow[row] >= 0 && ofRow.applyAsInt(row) >= 0) {
        counts[ofRow.applyAsInt(row)][labelOfRow[row]] += weights.relative(row);
      }
    }
    return counts;
  }
}
