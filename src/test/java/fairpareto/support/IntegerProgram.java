package fairpareto.support;

import fairpareto.Problem;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * The egalitarian problem at one level, for ojAlgo's general solver: a variable for each kind of
 * row and center.
 */
public final class IntegerProgram {
  private IntegerProgram() {}

  /**
   * The least cost, or infinity if nothing is that fair.
   *
   * @param whole whether the counts must be whole, which makes the assignment so too
   * @param reach only costs up to this are allowed
   */
  public static double optimum(
      Problem problem, double delta, double level, boolean whole, double reach) {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    int[] sizes = problem.groupSizes();
    double total = Arrays.stream(sizes).sum();
    Expression[][] tallies = new Expression[problem.centers()][sizes.length];
    for (Expression[] ofCenter : tallies) {
      Variable[] counts = new Variable[sizes.length];
      Arrays.setAll(
          counts, group -> model.addVariable().lower(0).upper(sizes[group]).integer(whole));
      for (int group = 0; group < sizes.length; group++) {
        ofCenter[group] = model.addExpression().level(0).set(counts[group], -1);
        Expression upper = model.addExpression().upper(0);
        Expression lower = model.addExpression().lower(0);
        for (int other = 0; other < sizes.length; other++) {
          double member = other == group ? 1 : 0;
          upper.set(counts[other], member - ((1 + delta) * sizes[group] / total + level));
          lower.set(counts[other], member - ((1 - delta) * sizes[group] / total - level));
        }
      }
    }
    for (List<Integer> alike : rowsAlike(problem)) {
      int row = alike.get(0);
      Expression once = model.addExpression().level(alike.size());
      for (int center = 0; center < tallies.length; center++) {
        double cost = problem.costOf(row, center);
        Variable part =
            model.addVariable().lower(0).upper(cost <= reach ? alike.size() : 0).weight(cost);
        once.set(part, 1);
        if (problem.groupOf(row) >= 0) {
          tallies[center][problem.groupOf(row)].set(part, 1);
        }
      }
    }
    Optimisation.Result result = model.minimise();
    return result.getState().isFeasible() ? result.getValue() : Double.POSITIVE_INFINITY;
  }

  private static Collection<List<Integer>> rowsAlike(Problem problem) {
    double[][] costs = Cases.costs(problem, cost -> cost);
    return IntStream.range(0, problem.rows())
        .boxed()
        .collect(
            Collectors.groupingBy(
                row -> problem.groupOf(row) + Arrays.toString(costs[row]),
                TreeMap::new,
                Collectors.toList()))
        .values();
  }
}
