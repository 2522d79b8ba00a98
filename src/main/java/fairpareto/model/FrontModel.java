package fairpareto.model;

import fairpareto.FrontPoint;
import fairpareto.data.notice.Notice;
import fairpareto.data.settings.Selection;
import fairpareto.data.sites.RowCosting;
import fairpareto.engine.centers.ClusteringFront;
import fairpareto.engine.front.Archive;
import fairpareto.engine.run.Once;
import fairpareto.model.audit.ClusterNames;
import fairpareto.model.audit.Goal;
import fairpareto.model.audit.Mix;
import fairpareto.model.audit.RowWeights;
import fairpareto.model.audit.TestedRows;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * A front with the data it was computed on. It holds no selection.
 *
 * @param tested the training rows, as the tests see them
 * @param refit see {@link FrontJob.Solved}
 * @param plainFairness see {@link FrontJob.Solved}; NaN too if an old model cannot tell
 */
public record FrontModel(
    TrainingData training,
    FrontJob job,
    Goal goal,
    TestedRows tested,
    ClusteringFront front,
    Once<double[]> refit,
    double plainFairness,
    PassSearch passSearch,
    Comparison comparison)
    implements Model {
  FrontModel with(ClusteringFront amended, Supplier<double[]> itsRefitCosts) {
    return new FrontModel(
        training,
        job,
        goal,
        tested,
        amended,
        new Once<>(itsRefitCosts),
        plainFairness,
        passSearch,
        comparison);
  }

  FrontModel searched(PassSearch result) {
    return new FrontModel(
        training, job, goal, tested, front, refit, plainFairness, result, comparison);
  }

  FrontModel with(List<Notice> more, Comparison compared) {
    return new FrontModel(
        training.noting(more),
        job,
        goal,
        tested,
        front,
        refit,
        plainFairness,
        passSearch,
        compared);
  }

  @Override
  public ClusterNames names() {
    return goal.names();
  }

  public Wording wording() {
    return job.wording(this);
  }

  /** Each judged group's part of each cluster at a point. */
  public Mix mixAt(int point) {
    return Mix.of(goal.judged(), point(point).pattern());
  }

  public RowWeights rowWeights() {
    return RowWeights.of(goal.judged(), groups().groupOfRow(), weights());
  }

  /** The centers that ignore fairness. */
  public double[][] plainCenters() {
    return front.plainCenters();
  }

  public List<FrontPoint> points() {
    return front.points();
  }

  public FrontPoint point(int point) {
    return front.points().get(point);
  }

  /** Finds the point that the rule asks for, and refuses a rule that none meets. */
  public int select(Selection rule) {
    return rule.pick(
        rule.rule() == Selection.Rule.POINT ? points() : front.tradeOff(),
        goal.higherIsFairer(),
        () -> Passing.select(this),
        () -> Passing.selectFourFifths(this));
  }

  /** The last point of the trade-off. */
  public int fairest() {
    return front.tradeOff().size() - 1;
  }

  /** NaN where point 0 costs nothing and this point does. */
  public double costRatio(int point) {
    double cheapest = point(0).cost();
    return point == 0 ? 1 : cheapest > 0 ? point(point).cost() / cheapest : Double.NaN;
  }

  /**
   * The part of the cost that a point saves against the cheapest point as fair at the first
   * centers. NaN if there is none.
   */
  public double saving(int point) {
    double fixed = fixedCostAsFairAs(point);
    return fixed == 0 ? 0 : Math.max(0, 1 - point(point).cost() / fixed);
  }

  /**
   * Of the cheapest point as fair on the front that this one is set beside. NaN if there is none.
   */
  public double fixedCostAsFairAs(int point) {
    double sign = goal.higherIsFairer() ? -1 : 1;
    double wanted = sign * point(point).fairness();
    double[] fairness = front.fixed().fairness();
    int from = 0;
    int to = fairness.length;
    while (from < to) {
      int middle = (from + to) >>> 1;
      if (sign * fairness[middle] > wanted + Archive.noise(wanted)) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from < fairness.length ? front.fixed().costs()[from] : Double.NaN;
  }

  /**
   * Whether each point's cost is the number of rows that move, so that an axis has no use for
   * fractions.
   */
  public boolean costCountsRows() {
    return !wording().comparesCosts()
        && points().stream().allMatch(point -> point.cost() == point.moved());
  }

  public boolean hasRefitCosts() {
    return !Double.isNaN(refitCosts()[0]);
  }

  /** For each point, to be read only. */
  public double[] refitCosts() {
    return refit.get();
  }

  /** Whether point 0 is fairer than the plain clustering only because it breaks ties otherwise. */
  public boolean gainsFromTies() {
    // Sums of weights in another order differ by more than the noise of counts.
    return point(0).moved() == 0
        && (goal.higherIsFairer() ? -1 : 1) * (plainFairness - point(0).fairness())
            > (weights().vary() ? 1e-7 * Math.abs(plainFairness) : 0)
                + Archive.noise(plainFairness);
  }

  /** For any row, its cost at each cluster of the point. It refuses a row to which none is open. */
  Function<RowPlacer.Row, double[]> costsAt(int point) {
    RowCosting costing = training.costing();
    double[][] centers = costing.space().embed(centersAt(point));
    return row -> {
      double[] costs = costing.of(row.features(), row.own(), centers);
      if (Double.isInfinite(NumberUtils.min(costs))) {
        costing.requireOpen(
            row.features(), row.own(), centers, row.name(), training.known().labels(clusters()));
      }
      return costs;
    };
  }

  /** With the names of {@code -names}, or else those that the input gave. */
  FrontModel named(String list) {
    TrainingData renamed = training.named(list, clusters());
    ClusterNames names = renamed.clusterNames(clusters());
    return new FrontModel(
        renamed,
        job,
        goal.named(names),
        new TestedRows(
            tested.goal().named(names), tested.groupOfRow(), tested.weights(), tested.isFiner()),
        front,
        refit,
        plainFairness,
        passSearch,
        comparison);
  }

  /** Each cluster's center at a point. */
  public double[][] centersAt(int point) {
    double[][] centers = front.centers(point);
    return point(point).centers().stream().map(center -> centers[center]).toArray(double[][]::new);
  }

  /** The fairest of the points that use the most clusters. */
  public int fairestInFull() {
    int most = front.tradeOff().stream().mapToInt(FrontPoint::usedClusters).max().orElseThrow();
    return IntStream.rangeClosed(0, fairest())
        .filter(point -> point(point).usedClusters() == most)
        .max()
        .orElseThrow();
  }

  /**
   * Whether it is proven that no clustering within the size limits and the rules on rows costs less
   * than point 0.
   */
  public boolean startsAtCheapest() {
    return front.exact()
        || point(0).cost() == 0
        || (training.rules().isEmpty()
            ? job.findsCheapest(this)
            : point(0).costBound() == point(0).cost());
  }

  /** Whether costs mean the same in both, and fairness too. */
  public boolean measuresLike(FrontModel other) {
    return wording().costName().equals(other.wording().costName())
        && goal.measuresLike(other.goal)
        && training.measuresLike(other.training);
  }

  /** By what part of its bound the point may cost more than the best clustering as fair. */
  public static double gap(FrontPoint point) {
    return point.cost() == point.costBound() ? 0 : point.cost() / point.costBound() - 1;
  }

  /**
   * The widest proven gap at any level from the first point's to the last's, also between the
   * points.
   */
  public double widestGap() {
    return IntStream.rangeClosed(0, fairest())
        .mapToDouble(
            point -> {
              double bound =
                  Math.min(
                      point(point).costBound(),
                      point == 0 ? Double.POSITIVE_INFINITY : front.fairerBound(point - 1));
              return point(point).cost() <= bound ? 0 : point(point).cost() / bound - 1;
            })
        .max()
        .orElseThrow();
  }

  /**
   * Whether it is proven that no clustering within the size limits is fairer than the last point.
   */
  public boolean reachesLimit() {
    return front.exact() || front.fairerBound(fairest()) == Double.POSITIVE_INFINITY;
  }
}
