package fairpareto.data.kinds;

import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * One feature of a column, as a query is to compute it.
 *
 * @param cells those of the column, or of a place's two
 * @param part which of the column's features it is
 * @param fill what stands in for a missing value, as SQL
 * @param countedAs for a nominal feature, the label that each label counts as
 */
public record SqlFeature(List<SqlCell> cells, int part, String fill, IntUnaryOperator countedAs) {
  /** Writes the expression of one feature. */
  @FunctionalInterface
  public interface Writer {
    String expression(SqlFeature feature);
  }

  SqlCell cell() {
    return cells.get(0);
  }

  /** Reads the cell as a plain number. */
  public String asNumber() {
    return cell().number(fill);
  }

  /** Reads the cell as the index of one of these labels. */
  public String asLabel(List<String> labels) {
    return cell().byLabel(labels, countedAs, fill, fill);
  }
}
