package fairpareto;

/** The ways to compute a front. */
public enum Solver {
  /** Exact where that is affordable, else approximate with a proven bound. */
  AUTO,
  /** Branch and bound over patterns, until it finishes or the effort is spent. */
  SEARCH,
  /** The paper's Algorithm 1, for small data. */
  DP,
  /** The polynomial algorithms for the imbalance objectives and tau-ratio. */
  FLOW,
  /** Rounded linear programs with a proven bound, for balance and the proportional objectives. */
  RELAX,
  /** The paper's Algorithm 2, for the egalitarian and utilitarian objectives. */
  FCBC
}
