package fairpareto;

import java.util.List;

/**
 * One undominated clustering.
 *
 * @param cost the cost at the fixed centers
 * @param fairness the objective's value
 * @param costBound no assignment to these centers that is at least this fair costs less
 * @param centers each cluster's center; its own index unless clusters share centers
 * @param usedClusters the number of clusters that hold a row
 * @param moved the number of rows that are not at a nearest center
 */
public record FrontPoint(
    double cost,
    double fairness,
    double costBound,
    Pattern pattern,
    List<Integer> centers,
    int usedClusters,
    int moved) {}
