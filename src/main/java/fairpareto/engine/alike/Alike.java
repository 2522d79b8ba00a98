package fairpareto.engine.alike;

/** In what the clusters should resemble each other: the value of {@code -alike}. */
public enum Alike {
  /** In nothing: they are ordinary clusters. */
  NONE,
  MEANS,
  /** In the numeric features' variances too (Papenberg's k-plus). */
  SPREADS
}
