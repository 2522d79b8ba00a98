package fairpareto.model.audit;

import fairpareto.Cost;
import fairpareto.FairParetoException;
import fairpareto.data.prepare.Judged;
import fairpareto.data.settings.Fairness;
import fairpareto.data.settings.Settings;
import fairpareto.engine.structure.Weights;
import fairpareto.objective.ShareBounds;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * What a front trades off.
 *
 * @param objectiveName the option's value, or the name of a caller's own objective
 * @param bounds the allowed shares of the judged groups, which only some objectives use
 * @param tests none where there are no groups
 * @param loneGroup the one group that is judged where the data has several. Then nothing passes.
 * @param sharesCenters whether clusters were allowed to share a center
 * @param weighted whether any row weighs other than 1
 */
public record Goal(
    Cost cost,
    Fairness fairness,
    String objectiveName,
    boolean higherIsFairer,
    Judged judged,
    ShareBounds bounds,
    List<Criterion> tests,
    Optional<String> loneGroup,
    boolean sharesCenters,
    boolean weighted,
    ClusterNames names) {

  /** Whether the objective or a test has allowed shares, so that they are worth showing. */
  public boolean hasAllowedShares() {
    return fairness.usesBounds() || tests.contains(Criterion.ALLOWED_SHARES);
  }

  /** Whether a fairness means the same under both. */
  public boolean measuresLike(Goal other) {
    return objectiveName.equals(other.objectiveName)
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

  public Goal named(ClusterNames others) {
    return new Goal(
        cost,
        fairness,
        objectiveName,
        higherIsFairer,
        judged,
        bounds,
        tests,
        loneGroup,
        sharesCenters,
        weighted,
        others);
  }

  /** The same tests, of other groups or with other bounds. */
  public Goal judging(Judged others, ShareBounds theirBounds) {
    return new Goal(
        cost,
        fairness,
        objectiveName,
        higherIsFairer,
        others,
        theirBounds,
        tests,
        loneGroup,
        sharesCenters,
        weighted,
        names);
  }

  /** For rows with these groups: the shares that {@code -delta} allows lie around their own. */
  public Goal around(int[] groupOfRow, Weights weights, Settings settings) {
    double[] totals = weights.relativeSums(groupOfRow, judged.labelOfGroup()[0].length);
    Judged ofRows = judged.ofOther(totals);
    try {
      return NumberUtils.max(totals) > 0 ? judging(ofRows, ofRows.bounds(settings)) : this;
    } catch (FairParetoException atOddsWithGivenBounds) {
      return judging(ofRows, bounds);
    }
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
}
