package fairpareto.data.prepare;

import fairpareto.data.text.Names;

/**
 * What a column looks like, if it is no ordinary feature.
 *
 * @param words what follows "looks like"
 */
public record Suspicion(Sort sort, String words) {
  /** What decides how the column is treated. */
  public enum Sort {
    WEIGHT,
    ID,
    SENSITIVE_COPY,
    DATES
  }

  static final Suspicion WEIGHT = new Suspicion(Sort.WEIGHT, "a survey weight");
  static final Suspicion ID = new Suspicion(Sort.ID, "a row ID");
  static final Suspicion NAME = new Suspicion(Sort.ID, "a name or a row ID");
  static final Suspicion DATES = new Suspicion(Sort.DATES, "a spreadsheet's dates");

  static Suspicion copyOf(String sensitiveName) {
    return new Suspicion(Sort.SENSITIVE_COPY, "a copy of " + Names.quote(sensitiveName));
  }
}
