package fairpareto.engine.rows;

/** Limits that nothing can break. */
record NoLimits() implements RowLimits {
  @Override
  public double penalty(int cluster) {
    return 0;
  }

  @Override
  public double penaltyAfter(int cluster, int leaving, int coming) {
    return 0;
  }

  @Override
  public void exchange(int cluster, int leaving, int coming) {}

  @Override
  public void reprice(double ifBroken, double ifMet) {}

  @Override
  public boolean areMet() {
    return true;
  }

  @Override
  public int work() {
    return 0;
  }
}
