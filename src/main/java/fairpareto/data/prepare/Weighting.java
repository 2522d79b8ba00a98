package fairpareto.data.prepare;

import fairpareto.FairParetoException;
import fairpareto.data.notice.Notice;
import fairpareto.data.settings.ColumnOptions;
import fairpareto.data.settings.Settings;
import fairpareto.data.table.AttributeList;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.engine.run.Require;
import fairpareto.engine.structure.Weights;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/**
 * The training rows' weights, and where they came from.
 *
 * @param column the name of the column of {@code -weights}; empty for the rows' own weights, or
 *     none
 */
public record Weighting(Weights weights, String column) {
  public static final Weighting NONE = new Weighting(Weights.NONE, "");

  /** The column is that of {@code -weights}, or -1. */
  static Weighting of(Instances data, int column, Settings settings, List<Notice> notices) {
    if (!areOffered(data, column)) {
      return NONE;
    }
    if (settings.get(ColumnOptions.IGNORE_WEIGHTS)) {
      notices.add(Notice.note("The rows' weights were ignored: each row counts once."));
      return NONE;
    }
    String name = column < 0 ? "" : data.attribute(column).name();
    Require.that(
        column < 0 || data.attribute(column).type() == Attribute.NUMERIC,
        "-weights names %s, which is not numeric. Name a column of numbers.",
        Names.quote(name));
    if (column >= 0 && areOffered(data, -1)) {
      notices.add(
          Notice.note(
              "The weights are those of " + Names.quote(name) + ", in place of the rows' own."));
    }
    double[] values = values(data, column);
    int[] faulty =
        IntStream.range(0, values.length).filter(row -> !Weights.isUsable(values[row])).toArray();
    if (faulty.length > 0) {
      double value = values[faulty[0]];
      throw new FairParetoException(
          "Row "
              + (faulty[0] + 1)
              + " (line "
              + (faulty[0] + 2)
              + " of a table with one header line) has "
              + (Double.isNaN(value) ? "no weight" : "the weight " + Numbers.exact(value))
              + (column < 0 ? "" : " in " + Names.quote(name))
              + (faulty.length > 1 ? ", the first of " + faulty.length + " such rows" : "")
              + ". A weight must be a number from 0 to 1e15, and 0 leaves a row out. Correct it, or"
              + " add -ignore-weights.");
    }
    return new Weighting(Weights.of(values), name);
  }

  /**
   * Whether there are weights to use: in the column, or where that is -1, on the rows themselves.
   */
  public static boolean areOffered(Instances data, int column) {
    boolean offered = column >= 0;
    for (int row = 0; !offered && row < data.size(); row++) {
      offered = data.get(row).weight() != 1;
    }
    return offered;
  }

  private static double[] values(Instances rows, int column) {
    return column < 0
        ? rows.stream().mapToDouble(Instance::weight).toArray()
        : rows.attributeToDoubleArray(column);
  }

  public boolean isUsed() {
    return weights.areGiven() || !column.isEmpty();
  }

  /**
   * The weights of other rows, from the same source. Placing them needs none, so it is no fault if
   * they have none to use.
   */
  public Optional<Weights> ofOther(Instances rows) {

    int index = column.isEmpty() ? -1 : Names.find(column, AttributeList.namesOf(rows));
    if (!column.isEmpty() && (index < 0 || !rows.attribute(index).isNumeric())) {
      return Optional.empty();
    }
    try {
      return Optional.of(Weights.of(values(rows, index)));
    } catch (FairParetoException unusable) {
      return Optional.empty();
    }
  }
}
