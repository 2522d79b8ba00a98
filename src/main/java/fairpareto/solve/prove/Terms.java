package fairpareto.solve.prove;

/**
 * What can be changed in a market without pricing its rows again. Any terms give a valid bound.
 *
 * @param bonuses for each facet, what is added to the reward of each of its rows
 * @param tollFactor what all tolls are multiplied by; not negative
 */
record Terms(double[] bonuses, double tollFactor) {
  static Terms plain(int facets) {
    return new Terms(new double[facets], 1);
  }

  /** Terms are numbered by facet, and the toll factor is last. */
  Terms moved(int term, double step) {
    if (term == bonuses.length) {
      return new Terms(bonuses, Math.max(0, tollFactor + step));
    }
    double[] changed = bonuses.clone();
    changed[term] += step;
    return new Terms(changed, tollFactor);
  }
}
