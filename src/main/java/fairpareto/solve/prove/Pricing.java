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

  /** The part of the bound that no cluster's choice changes. */
  double rewards(Terms terms, Mixes mixes) {
    return market.rewards(terms.bonuses()) - terms.tollFactor() * tolls.refund(mixes.level());
  }
}
