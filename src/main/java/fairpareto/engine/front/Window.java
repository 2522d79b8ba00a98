package fairpareto.engine.front;

/**
 * The range of unfairness that is wanted. A solver may leave out the points outside it.
 *
 * @param isTarget whether only the cheapest point at one level is wanted, and that proven
 */
public record Window(double fairest, double leastFair, boolean isTarget) {
  public static final Window WHOLE = new Window(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  public Window(double fairest, double leastFair) {
    this(fairest, leastFair, false);
  }

  public static Window target(double level) {
    return new Window(level, level, true);
  }

  public boolean isWhole() {
    return fairest == WHOLE.fairest && leastFair == WHOLE.leastFair;
  }

  public boolean meets(double one, double other) {
    return Math.max(one, other) >= fairest && Math.min(one, other) <= leastFair;
  }
}
