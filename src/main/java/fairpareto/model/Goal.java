package fairpareto.model;

import fairpareto.Cost;
import fairpareto.FairParetoException;
import fairpareto.data.prepare.GivenClusters;
import fairpareto.data.prepare.Judged;
import fairpareto.data.settings.Fairness;
import fairpareto.data.settings.Settings;
import fairpareto.data.text.Names;
import fairpareto.engine.alike.Alike;
import fairpareto.engine.plan.Change;
import fairpareto.engine.rows.Pairs;
import fairpareto.engine.structure.Weights;
import fairpareto.objective.ShareBounds;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * What a front trades off.
 *
 * @param objectiveName the option's value, or the name of a caller's own objective
 * @param bounds the allowed shares of the judged groups, which only some objectives use
 * @param sharesCenters whether clusters were allowed to share a center
 * @param weighted whether any row weighs other than 1
 * @param given the clustering that is to be changed, if there is one
 */
public record Goal(
    Cost cost,
    Fairness fairness,
    String objectiveName,
    boolean higherIsFairer,
    Judged judged,
    ShareBounds bounds,
    boolean sharesCenters,
    boolean weighted,
    Optional<GivenClusters> given,
    Alike alike,
    Pairs pairs) {

  /** Whether this is one split into clusters that resemble each other, and no front. */
  public boolean isAlike() {
    return alike != Alike.NONE;
  }

  /** Whether a cost and a fairness mean the same under both. */
  public boolean measuresLike(Goal other) {
    return costDescription().equals(other.costDescription())
        && given.map(GivenClusters::column).equals(other.given.map(GivenClusters::column))
        && Arrays.deepEquals(pairs.together(), other.pairs.together())
        && Arrays.deepEquals(pairs.apart(), other.pairs.apart())
        && objectiveName.equals(other.objectiveName)
        && judged.labels().equals(other.judged.labels())
        && IntStream.range(0, bounds.groups())
            .allMatch(
                group ->
                    bounds.lower(group) == other.bounds.lower(group)
                        && bounds.upper(group) == other.bounds.upper(group));
  }

  /**
   * Whether the judged group's share of all rows is within its bounds. If not, no clustering can
   * meet them.
   */
  public boolean holdsOwnShare(int group) {
    return bounds.violation(group, judged.shares()[group], 1) == 0;
  }

  public String costName() {
    return cost.name().toLowerCase(Locale.ROOT);
  }

  /** The same tests, of other groups or with other bounds. */
  Goal judging(Judged others, ShareBounds theirBounds) {
    return new Goal(
        cost,
        fairness,
        objectiveName,
        higherIsFairer,
        others,
        theirBounds,
        sharesCenters,
        weighted,
        given,
        alike,
        pairs);
  }

  /** For rows with these groups: the shares that {@code -delta} allows lie around their own. */
  public Goal around(int[] groupOfRow, Weights weights, Settings settings) {
    double[] totals = weights.relativeSums(groupOfRow, judged.labelOfGroup()[0].length);
    Judged own = judged.ofOther(totals);
    try {
      return NumberUtils.max(totals) > 0 ? judging(own, own.bounds(settings)) : this;
    } catch (FairParetoException atOddsWithGivenBounds) {
      return judging(own, bounds);
    }
  }

  /** Whether this is the repair of a clustering that exists. */
  public boolean repairs() {
    return given.isPresent();
  }

  /** For a table: its given name, or its number. */
  public String clusterName(int cluster) {
    return given.map(own -> own.names().get(cluster)).orElseGet(() -> Integer.toString(cluster));
  }

  /** For a sentence, such as "cluster 3" or "cluster 'Gold'". */
  public String clusterInWords(int cluster) {
    return "cluster " + (repairs() ? Names.quote(clusterName(cluster)) : clusterName(cluster));
  }

  /** As the output's {@code cluster} column has it. */
  public String clusterLabel(int cluster) {
    return (repairs() ? "" : "cluster") + clusterName(cluster);
  }

  /** A value of the objective, such as "3 rows". */
  public String withUnit(double value) {
    return fairness.withUnit(value, weighted);
  }

  public String shortUnit() {
    return fairness.shortUnit(weighted);
  }

  public String axisLabel() {
    return fairness.axisLabel(weighted);
  }

  public String costDescription() {
    if (isAlike()) {
      return "sum of squares between the clusters";
    }
    if (repairs()) {
      return given.orElseThrow().change() == Change.DISTANCE
          ? "squared distances of the rows moved"
          : weighted ? "weight moved" : "rows moved";
    }
    return switch (cost) {
      case KMEANS -> "sum of squared distances";
      case KMEDIAN -> "sum of distances";
      case KCENTER -> "largest distance";
    };
  }
}
