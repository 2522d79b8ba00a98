package fairpareto.engine.front;

/** The median and the widest gap that are good enough. */
public record Aim(double median, double widest) {
  /** At default effort, for the objectives that one level describes. */
  public static final Aim TIGHT = new Aim(0.0005, 0.01);

  /** For those that add violations up and for shared centers, which are harder to bound. */
  public static final Aim LOOSE = new Aim(0.003, 0.03);

  /** For the one point of a task with a target. */
  public static final double TARGET = 0.004;

  /** Points between those worked on have a wider gap, so work goes on to this part of an aim. */
  public static final double MARGIN = 0.9;

  public Aim atEffort(double effort) {
    return new Aim(median / Math.max(1, effort), widest / Math.max(1, effort));
  }
}
