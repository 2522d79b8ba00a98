package fairpareto.solve.prove;

import fairpareto.solve.relax.Stage;

/**
 * The market that one solved fractional problem gives.
 *
 * @param stage its multipliers are for the level's constraints, and then for those of any regions
 * @param sizes of the fractional pattern's clusters; negative for those that were kept empty
 * @param pins by cluster, the counts that a small one was taken to have; empty for the others
 * @param place in the sweep, for which it was made
 * @param solvedAt the level at which it was solved, or NaN if it was read from the sweep
 */
record Pricing(
    Stage stage,
    double[] sizes,
    int[][] pins,
    int place,
    double solvedAt,
    RowMarket market,
    Tolls tolls) {
  /** For each row, more than the relative error of a sum that holds its bonus. */
  private static final double ERROR_PER_ROW = 1e-14;

  /** The part of the bound that no cluster's choice changes. */
  double rewards(Terms terms, Mixes mixes) {
    int[] supply = mixes.supply();
    double total = market.rewards() - terms.tollFactor() * tolls.refund(mixes.level());
    for (int facet = 0; facet < supply.length; facet++) {
      double bonus = terms.bonuses()[facet] * supply[facet];
      total += bonus - Math.abs(bonus) * ERROR_PER_ROW * mixes.mostSlices();
    }
    return total;
  }
}
