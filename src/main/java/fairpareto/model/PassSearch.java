package fairpareto.model;

/** What is known of a clustering that passes, beyond what the points of a front show. */
public enum PassSearch {
  /** None was solved for. */
  NOT_MADE,
  /** The cheapest that was found, if any, is a point. */
  MADE,
  /** It is proven that no clustering with all its clusters passes. */
  IMPOSSIBLE
}
