package fairpareto.solve.prove;

import fairpareto.solve.front.Facet;
import fairpareto.solve.front.Task;
import fairpareto.solve.linear.Constraint;
import java.util.List;

/**
 * Multipliers turned into what a row pays in each cluster: something for being there, and something
 * for each facet that it is in.
 *
 * @param perFacet by cluster, then facet
 * @param refunds for each cluster, its multipliers times its constraints' limits
 */
public record Tariff(double[] perRow, double[][] perFacet, double[] refunds) {
  public static Tariff of(Task task, List<Constraint> constraints, double[] multipliers) {
    List<Facet> facets = task.facets();
    Tariff tariff =
        new Tariff(
            new double[task.clusters()],
            new double[task.clusters()][facets.size()],
            new double[task.clusters()]);
    for (int index = 0; index < multipliers.length; index++) {
      Constraint constraint = constraints.get(index);
      double multiplier = multipliers[index];
      int cluster = constraint.cluster();
      if (multiplier > 0) {
        tariff.perRow[cluster] += multiplier * constraint.perRow();
        tariff.refunds[cluster] += multiplier * constraint.limit();
        if (constraint.perFirst() != 0) {
          tariff.perFacet[cluster][facets.indexOf(constraint.first())] +=
              multiplier * constraint.perFirst();
        }
        if (constraint.perSecond() != 0) {
          tariff.perFacet[cluster][facets.indexOf(constraint.second())] +=
              multiplier * constraint.perSecond();
        }
      }
    }
    return tariff;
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
