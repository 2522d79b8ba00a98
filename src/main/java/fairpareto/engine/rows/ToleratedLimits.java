package fairpareto.engine.rows;

/** Limits that cannot all be met, held to the least miss that is known. */
record ToleratedLimits(RowLimits limits, long allowed) implements RowLimits {
  @Override
  public double penalty(int cluster) {
    return limits.penalty(cluster);
  }

  @Override
  public double penaltyAfter(int cluster, int leaving, int coming) {
    return limits.penaltyAfter(cluster, leaving, coming);
  }

  @Override
  public void exchange(int cluster, int leaving, int coming) {
    limits.exchange(cluster, leaving, coming);
  }

  @Override
  public void reprice(double ifBroken, double ifMet) {
    limits.reprice(areMet() ? ifMet : ifBroken, ifMet);
  }

  @Override
  public boolean areMet() {
    return limits.miss() <= allowed;
  }

  @Override
  public long miss() {
    return limits.miss();
  }

  @Override
  public int work() {
    return limits.work();
  }
}
