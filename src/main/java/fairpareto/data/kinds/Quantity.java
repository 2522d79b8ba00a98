package fairpareto.data.kinds;

import java.util.List;
import java.util.Optional;

/** The kind {@code number}, for a column that holds numbers as labels or text. */
record Quantity() implements ColumnKind {
  @Override
  public List<String> saved() {
    return List.of("number");
  }

  @Override
  public boolean parse(List<Cell> cells, double[] into, int at) {
    into[at] = cells.get(0).number();
    return Double.isFinite(into[at]) || cells.get(0).saysNothing();
  }

  @Override
  public Optional<SqlFeature.Writer> sql() {
    return Optional.of(SqlFeature::asNumber);
  }
}
