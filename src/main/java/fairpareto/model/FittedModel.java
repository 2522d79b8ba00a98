package fairpareto.model;

import fairpareto.Cost;
import fairpareto.FrontPoint;
import fairpareto.Pattern;
import fairpareto.data.prepare.FeatureSpace;
import fairpareto.data.prepare.GivenClusters;
import fairpareto.data.prepare.Groups;
import fairpareto.data.prepare.Reading;
import fairpareto.data.settings.Selection;
import fairpareto.data.settings.Settings;
import fairpareto.data.table.MissingValues;
import fairpareto.data.text.Notice;
import fairpareto.engine.centers.ClusteringFront;
import fairpareto.engine.front.Archive;
import fairpareto.engine.plan.Change;
import fairpareto.engine.structure.Weights;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import weka.core.Instances;

/**
 * A front with the data it was computed on. It never changes, and it holds no selection.
 *
 * @param data as given, with the values that mean missing
 * @param centersSource where the centers came from, in words
 * @param refitCosts for each point; NaN where there is none
 * @param plainFairness that of the {@link #plainLabels}; NaN for a repair, or if an old model
 *     cannot tell
 * @param notes what the user should know about how the data was taken
 */
public record FittedModel(
    Instances data,
    MissingValues missing,
    Groups groups,
    FeatureSpace space,
    String centersSource,
    Goal goal,
    ClusteringFront front,
    double[] refitCosts,
    double plainFairness,
    List<Notice> notes,
    Comparison comparison) {
  FittedModel noting(Notice notice) {
    return with(List.of(notice), comparison);
  }

  FittedModel with(List<Notice> more, Comparison compared) {
    return new FittedModel(
        data,
        missing,
        groups,
        space,
        centersSource,
        goal,
        front,
        refitCosts,
        plainFairness,
        Stream.concat(notes.stream(), more.stream()).toList(),
        compared);
  }

  public int clusters() {
    return plainCenters().length;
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

  public int select(String rule) {
    return select(rule, Settings::defaults);
  }

  /** The settings shape the advice for a rule that no point meets. */
  int select(String rule, Supplier<Settings> settings) {
    return new Selection(rule)
        .pick(
            points(),
            goal.higherIsFairer(),
            () -> goal.isAlike() ? 0 : Passing.select(this, settings),
            () -> Passing.selectFourFifths(this, settings));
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

  public boolean hasRefitCosts() {
    return !Double.isNaN(refitCosts[0]);
  }

  /**
   * Each row's nearest plain center: SimpleKMeans's own clustering, which breaks ties by number. In
   * a repair, that is only for the rows that were given no cluster.
   */
  public int[] plainLabels() {
    int[] given = goal.given().map(GivenClusters::labels).orElse(new int[0]);
    if (given.length > 0 && !ArrayUtils.contains(given, Change.NEW)) {
      return given;
    }
    int[] labels = space.space().nearest(plainCenters());
    for (int row = 0; row < given.length; row++) {
      labels[row] = given[row] == Change.NEW ? labels[row] : given[row];
    }
    return labels;
  }

  /** Whether a repair was given no cluster for this training row. */
  public boolean isNew(int row) {
    return goal.repairs() && goal.given().orElseThrow().labels()[row] == Change.NEW;
  }

  /** Whether point 0 is fairer than the plain clustering only because it breaks ties otherwise. */
  public boolean gainsFromTies() {
    return !front.centersMoved()
        && point(0).moved() == 0
        && Math.abs(plainFairness - point(0).fairness()) > Archive.noise(plainFairness);
  }

  /** Each cluster's center at a point. */
  public double[][] centersAt(int point) {
    double[][] centers = front.centers(point);
    return point(point).centers().stream().map(center -> centers[center]).toArray(double[][]::new);
  }

  public Pattern patternOf(int[] labels) {
    return groups.patternOf(labels, clusters(), weights());
  }

  public Weights weights() {
    return space.weighting().weights();
  }

  /**
   * The weight of each cluster's rows, with a group or without, under these labels of the training
   * rows.
   */
  public double[] clusterWeights(int[] labels) {
    return weights().sums(labels, clusters());
  }

  /** The fairest of the points that use the most clusters. */
  public int fairestInFull() {
    int most = points().stream().mapToInt(FrontPoint::usedClusters).max().orElseThrow();
    return IntStream.range(0, points().size())
        .filter(point -> point(point).usedClusters() == most)
        .max()
        .orElseThrow();
  }

  /** How many rows, with a group or without, each cluster has under these labels. */
  public int[] clusterSizes(int[] labels) {
    int[] sizes = new int[clusters()];
    for (int label : labels) {
      if (label != Change.NEW) {
        sizes[label]++;
      }
    }
    return sizes;
  }

  /** The sensitive attributes' names, for a heading. */
  public String sensitiveNames() {
    return String.join(", ", groups.attributeNames(data));
  }

  /** What to call the clustering of the {@link #plainLabels}. */
  public String plainName() {
    return goal.repairs() ? "as given" : "plain k-" + goal.costName().substring(1);
  }

  /** What to call point 0. */
  public String cheapestName() {
    return point(0).moved() > 0 || front.centersMoved() || gainsFromTies()
        ? startsAtCheapest() ? "cheapest" : "cheapest found"
        : plainName();
  }

  /**
   * Whether it is proven that no clustering within the size limits costs less than point 0. A flow
   * finds that of counted rows, but not the least radius, and packing weighted rows is hard.
   */
  public boolean startsAtCheapest() {
    return front.exact()
        || point(0).cost() == 0
        || (!goal.pairs().isEmpty() && point(0).costBound() == point(0).cost())
        || (goal.pairs().isEmpty()
            && !front.centersMoved()
            && !front.isBlind()
            && (point(0).moved() == 0 || (!weights().vary() && goal.cost() != Cost.KCENTER)));
  }

  /** What a point is compared with. Once centers have moved, the plain clusters are not its own. */
  public String baselineName() {
    return front.centersMoved() ? "point 0" : plainName();
  }

  /** The same after "than", such as "under plain k-means". */
  public String baselinePhrase() {
    return (goal.repairs() ? "" : front.centersMoved() ? "at " : "under ") + baselineName();
  }

  /** Whether costs mean the same in both, and fairness too. */
  public boolean measuresLike(FittedModel other) {
    return goal.measuresLike(other.goal)
        && space.names().equals(other.space.names())
        && space.readings().stream()
            .map(Reading::saved)
            .toList()
            .equals(other.space.readings().stream().map(Reading::saved).toList())
        && space.scaling().equals(other.space.scaling())
        && weights().unit() == other.weights().unit()
        && Arrays.equals(weights().allRelative(), other.weights().allRelative())
        && missing.list().equals(other.missing.list());
  }

  /** What to call the front that this one is set beside. */
  public String fixedName() {
    return front.isBlind() ? "reading the group" : "before centers moved";
  }

  /**
   * The widest proven gap at any level from the first point's to the last's, also between the
   * points.
   */
  public double widestGap() {
    return IntStream.range(0, points().size())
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
    return front.exact() || front.fairerBound(points().size() - 1) == Double.POSITIVE_INFINITY;
  }
}
