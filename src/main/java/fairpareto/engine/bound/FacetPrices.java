package fairpareto.engine.bound;

import fairpareto.engine.front.Task;
import fairpareto.engine.structure.Constraint;
import fairpareto.engine.structure.Facet;
import java.util.List;

/**
 * Multipliers of constraints, as what a row pays in each cluster: a price for being there, and one
 * for each facet that it is in.
 *
 * @param perFacet by cluster, then facet
 */
record FacetPrices(double[] perRow, double[][] perFacet) {
  static FacetPrices of(Task task, List<Constraint> constraints, double[] multipliers) {
    List<Facet> facets = task.facets();
    FacetPrices prices =
        new FacetPrices(new double[task.clusters()], new double[task.clusters()][facets.size()]);
    for (int index = 0; index < multipliers.length; index++) {
      Constraint constraint = constraints.get(index);
      double[] ofCluster = prices.perFacet[constraint.cluster()];
      prices.perRow[constraint.cluster()] += multipliers[index] * constraint.perRow();
      if (constraint.perFirst() != 0) {
        ofCluster[facets.indexOf(constraint.first())] += multipliers[index] * constraint.perFirst();
      }
      if (constraint.perSecond() != 0) {
        ofCluster[facets.indexOf(constraint.second())] +=
            multipliers[index] * constraint.perSecond();
      }
    }
    return prices;
  }

  /** What a row of the group pays in each cluster. */
  double[] ofGroup(List<Facet> facets, int group) {
    double[] prices = perRow.clone();
    for (int facet = 0; facet < facets.size(); facet++) {
      for (int cluster = 0; facets.get(facet).has(group) && cluster < prices.length; cluster++) {
        prices[cluster] += perFacet[cluster][facet];
      }
    }
    return prices;
  }
}
