package fairpareto.support;

import fairpareto.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.blossom.v5.KolmogorovWeightedPerfectMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/** The paper's own polynomial algorithms: a perfect matching in a graph G_F for each level F. */
public final class MatchingConstruction {
  private final Problem problem;
  private final Graph<Integer, DefaultWeightedEdge> graph =
      new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
  private final int[] rows;
  private double ungroupedCost;

  private MatchingConstruction(Problem problem) {
    this.problem = problem;
    rows = IntStream.range(0, problem.rows()).filter(row -> problem.groupOf(row) >= 0).toArray();
    IntStream.range(0, problem.rows())
        .filter(row -> problem.groupOf(row) < 0)
        .forEach(row -> ungroupedCost += least(center -> problem.costOf(row, center)));
    for (int first : rows) {
      for (int second : rows) {
        if (problem.groupOf(first) < problem.groupOf(second)) {
          join(
              first,
              second,
              least(center -> problem.costOf(first, center) + problem.costOf(second, center)));
        }
      }
    }
  }

  public static List<double[]> front(Problem problem, boolean sum) {
    int[] sizes = problem.groupSizes();
    int difference = Math.abs(sizes[0] - sizes[1]);
    int lowest = sum ? difference : (difference + problem.centers() - 1) / problem.centers();
    int highest = sum ? sizes[0] + sizes[1] : Math.max(sizes[0], sizes[1]);
    List<double[]> points = new ArrayList<>();
    for (int level = lowest; level <= highest; level += sum ? 2 : 1) {
      MatchingConstruction construction = new MatchingConstruction(problem);
      if (sum) {
        construction.addDummies(level);
      } else {
        construction.addDummiesForEachCluster(level);
      }
      points.add(new double[] {construction.leastCost(), level});
    }
    return BruteForce.undominated(points, false);
  }

  private void addDummies(int count) {
    for (int row : rows) {
      double nearest = least(center -> problem.costOf(row, center));
      IntStream.range(0, count).forEach(dummy -> join(row, problem.rows() + dummy, nearest));
    }
  }

  private void addDummiesForEachCluster(int count) {
    int typed = count * problem.centers();
    for (int dummy = 0; dummy < typed + (rows.length + typed) % 2; dummy++) {
      for (int other = 0; other < dummy; other++) {
        join(problem.rows() + dummy, problem.rows() + other, 0);
      }
      for (int index = 0; dummy < typed && index < rows.length; index++) {
        join(rows[index], problem.rows() + dummy, problem.costOf(rows[index], dummy / count));
      }
    }
  }

  private double leastCost() {
    return ungroupedCost + new KolmogorovWeightedPerfectMatching<>(graph).getMatching().getWeight();
  }

  private double least(IntToDoubleFunction costAtCenter) {
    return IntStream.range(0, problem.centers()).mapToDouble(costAtCenter).min().orElseThrow();
  }

  private void join(int first, int second, double weight) {
    graph.addVertex(first);
    graph.addVertex(second);
    graph.setEdgeWeight(graph.addEdge(first, second), weight);
  }
}
