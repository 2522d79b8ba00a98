package fairpareto.model;

import fairpareto.FairParetoException;
import fairpareto.FrontPoint;
import fairpareto.data.settings.Selection;
import fairpareto.engine.centers.Silhouette;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * The same run at several k, as {@code -compare-k} asks.
 *
 * @param rule what picked each run's point; a later selection does not change it
 */
public record Comparison(Selection rule, List<Row> rows) {
  public static final Comparison NONE = new Comparison(Selection.KNEE, List.of());

  /** Released, as the columns of {@code -compare-out}. */
  public static final List<String> COLUMNS =
      List.of(
          "k",
          "plain_cost",
          "plain_fairness",
          "cost",
          "fairness",
          "smallest_cluster",
          "silhouette");

  /** NaN stands for what a run could not give. A cluster that is empty or dropped has size 0. */
  public record Row(
      int k,
      double plainCost,
      double plainFairness,
      double cost,
      double fairness,
      double smallest,
      double silhouette) {
    static Row refused(int k) {
      return withoutPoint(k, Double.NaN, Double.NaN);
    }

    private static Row withoutPoint(int k, double plainCost, double plainFairness) {
      return new Row(k, plainCost, plainFairness, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }

    static Row of(int k, FrontModel model, Selection rule, Silhouette silhouette) {
      FrontPoint plain = model.point(0);
      int point;
      try {
        point = model.select(rule);
      } catch (FairParetoException unmet) {
        return withoutPoint(k, plain.cost(), plain.fairness());
      }
      int[] labels = model.front().labels(point);
      return new Row(
          k,
          plain.cost(),
          plain.fairness(),
          model.point(point).cost(),
          model.point(point).fairness(),
          model.clusters() < k ? 0 : NumberUtils.min(model.clusterWeights(labels)),
          silhouette.of(labels));
    }

    public static Row of(double[] values) {
      return new Row(
          (int) values[0], values[1], values[2], values[3], values[4], values[5], values[6]);
    }

    public double[] values() {
      return new double[] {k, plainCost, plainFairness, cost, fairness, smallest, silhouette};
    }

    public boolean hasPoint() {
      return !Double.isNaN(cost);
    }
  }

  /** The runs that use all their clusters, the best silhouette first, and of equals the least k. */
  public List<Row> ranked() {
    return rows.stream()
        .filter(row -> row.smallest() > 0 && !Double.isNaN(row.silhouette()))
        .sorted(Comparator.comparingDouble(Row::silhouette).reversed())
        .toList();
  }
}
