package fairpareto.model.audit;

/** How a clustering does on a test, from best to worst. */
public enum Grade {
  PASSES("passes"),
  /** It would pass were each count changed by less than one row. */
  WITHIN_A_ROW("fails by less than a row"),
  FAILS("fails");

  private final String words;

  Grade(String words) {
    this.words = words;
  }

  public String words() {
    return words;
  }

  public Grade orWorse(Grade other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
