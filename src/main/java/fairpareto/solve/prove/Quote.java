package fairpareto.solve.prove;

import java.util.List;

/**
 * What each cluster would take in one market on given terms, and the bound that this proves.
 *
 * @param bound infinite if some cluster can have no counts
 */
record Quote(
    Pricing pricing, Terms terms, List<Shopper> shoppers, List<Basket> baskets, double bound) {
  /** How fast the bound rises with one of the terms. */
  double slope(int term, Mixes mixes) {
    if (term < terms.bonuses().length) {
      return mixes.supply()[term]
          - baskets.stream().mapToInt(basket -> basket.counts()[term]).sum();
    }
    double slope = -pricing.tolls().refund(mixes.level());
    for (int cluster = 0; cluster < baskets.size(); cluster++) {
      slope += shoppers.get(cluster).tollsOf(baskets.get(cluster));
    }
    return slope;
  }
}
