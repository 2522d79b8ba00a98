package fairpareto.data.kinds;

import fairpareto.data.table.Cells;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import weka.core.Attribute;

/** One value of a row, whatever type Weka gave its column. */
public record Cell(Attribute attribute, double value) {
  static final Cell BLANK = new Cell(new Attribute("blank"), Double.NaN);

  boolean isBlank() {
    return Double.isNaN(value);
  }

  /** Empty if it is blank. */
  public String text() {
    if (isBlank()) {
      return "";
    }
    return attribute.isNumeric() ? Numbers.exact(value) : Names.tidy(attribute.value((int) value));
  }

  /** Whether it is blank, or a mark such as NA. */
  public boolean saysNothing() {
    return isBlank() || (!attribute.isNumeric() && Cells.isMissing(text()));
  }

  /** NaN if it is none. */
  public double number() {
    return isBlank() || attribute.isNumeric() ? value : Cells.number(text());
  }
}
