package fairpareto.data.kinds;

import fairpareto.data.text.Numbers;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import weka.core.Attribute;

/**
 * How the cells of one column, or of a place's two, become features. Every method that takes names
 * gets those of the columns.
 */
public interface ColumnKind {
  /** A cluster in the owner's terms, and all rows in the same terms. */
  record Description(String cluster, String overall) {}

  /** Its name in {@code -read-as}, and then all that it has learnt. Saved models hold these. */
  List<String> saved();

  default List<Attribute> features(List<String> names) {
    return List.of(new Attribute(names.get(0)));
  }

  /**
   * Writes its features from this place on, NaN where they are missing. False if it met a cell that
   * is none of its kind.
   */
  boolean parse(List<Cell> cells, double[] into, int at);

  /**
   * Writes its features in SQL, as {@link #parse} reads them. It is empty if SQLite and PostgreSQL
   * have no one way to do that.
   */
  Optional<SqlFeature.Writer> sql();

  /** One feature's value, as for an axis. */
  default String print(double value) {
    return Numbers.brief(value, 6);
  }

  /** A mean with its standard deviation. Empty where plain numbers say it. */
  default Optional<String> printMean(double mean, double deviation) {
    return Optional.empty();
  }

  /** Empty where a mean or a label's share says it. */
  default Optional<Description> describe(Tally cluster, Tally all) {
    return Optional.empty();
  }

  /**
   * What makes a distance of 1 in each feature, given what would if each were a column of its own.
   *
   * @param scaled false under {@code -scale none}
   */
  default double[] units(double[] alone, boolean scaled, boolean euclidean) {
    return alone;
  }

  /** The columns of a file of centers, which are means, and so need not be values of the kind. */
  default List<Attribute> centerColumns(List<String> names) {
    return features(names);
  }

  default double[] toCenter(double[] features) {
    return features;
  }

  /** From the cells of {@link #centerColumns}. */
  default void parseCenter(List<Cell> cells, double[] into, int at) {
    if (!parse(cells, into, at)) {
      into[at] = cells.get(0).number();
    }
  }

  /** The numeric terms of a blind rule's file, each with the features that one of it amounts to. */
  default Map<String, double[]> terms(List<String> names) {
    return Map.of(names.get(0), new double[] {1});
  }

  /** The features of a row that has blanks here. */
  default double[] ofBlank(int features) {
    double[] values = new double[features];
    parse(List.of(Cell.BLANK, Cell.BLANK), values, 0);
    return values;
  }
}
