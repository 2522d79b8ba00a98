package fairpareto.engine.rows;

/**
 * Limits that a search may break at a price, kept up as rows come and go. Prices are in the units
 * of the cost.
 */
public interface RowLimits {
  /** Limits that nothing can break. */
  static RowLimits none() {
    return new NoLimits();
  }

  /** What the cluster pays now. No exchange can save more there. */
  double penalty(int cluster);

  /** What it would pay, if one row left and another came. Either may be {@link RowCost#NONE}. */
  double penaltyAfter(int cluster, int leaving, int coming);

  void exchange(int cluster, int leaving, int coming);

  /** Multiplies the price of each limit that is broken, and of each that is not. */
  void reprice(double ifBroken, double ifMet);

  boolean areMet();

  /** How far the limits are from being met, whatever their prices. It is 0 only if they are met. */
  default long miss() {
    return areMet() ? 0 : 1;
  }

  /** These limits and some others. */
  default RowLimits and(RowLimits others) {
    return others instanceof NoLimits
        ? this
        : this instanceof NoLimits ? others : new BothLimits(this, others);
  }

  /**
   * These limits, taken as met while they miss by no more than this. Their prices then no longer
   * rise.
   */
  default RowLimits allowing(long miss) {
    return miss == 0 || this instanceof NoLimits ? this : new ToleratedLimits(this, miss);
  }

  /** About how many simple operations a {@link #penaltyAfter} takes. */
  int work();
}
