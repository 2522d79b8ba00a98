package fairpareto.engine.rows;

/** Two kinds of limit at once. */
record BothLimits(RowLimits first, RowLimits second) implements RowLimits {
  @Override
  public double penalty(int cluster) {
    return first.penalty(cluster) + second.penalty(cluster);
  }

  @Override
  public double penaltyAfter(int cluster, int leaving, int coming) {
    return first.penaltyAfter(cluster, leaving, coming)
        + second.penaltyAfter(cluster, leaving, coming);
  }

  @Override
  public void exchange(int cluster, int leaving, int coming) {
    first.exchange(cluster, leaving, coming);
    second.exchange(cluster, leaving, coming);
  }

  @Override
  public void reprice(double ifBroken, double ifMet) {
    first.reprice(ifBroken, ifMet);
    second.reprice(ifBroken, ifMet);
  }

  @Override
  public boolean areMet() {
    return first.areMet() && second.areMet();
  }

  @Override
  public int work() {
    return first.work() + second.work();
  }

  @Override
  public long miss() {
    return first.miss() + second.miss();
  }
}
