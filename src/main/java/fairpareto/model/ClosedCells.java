package fairpareto.model;

import fairpareto.FairParetoException;
import fairpareto.data.settings.RuleOptions;
import fairpareto.data.settings.Settings;
import fairpareto.data.settings.SiteOptions;
import fairpareto.data.sites.RowCosting;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.engine.assign.RowCosts;
import fairpareto.engine.plan.Shortage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * Says, in the names of people and clusters, what closes a cluster to a training row, and who is
 * then left without a place.
 */
public record ClosedCells(TrainingData training, double[][] centers) {
  /**
   * Of all who have no place, it names the one who is farthest from any, so that one change of the
   * limit is enough.
   */
  void refuseIfAnyHasNoPlace() {
    RowCosting costing = training.costing();
    if (!costing.goesBeyondDistance()) {
      return;
    }
    IntFunction<double[]> unlimited = costing.withoutLimit().byRow(centers);
    double[] least =
        IntStream.range(0, training.data().size())
            .mapToDouble(row -> NumberUtils.min(unlimited.apply(row)))
            .toArray();
    int worst = ArrayUtils.indexOf(least, NumberUtils.max(least));
    int[] others =
        IntStream.range(0, least.length)
            .filter(
                row ->
                    row != worst && (least[row] > costing.limit() || Double.isInfinite(least[row])))
            .toArray();
    costing.requireOpen(
        training.space().rows().row(worst),
        costing.ownOf(worst),
        costing.space().embed(centers),
        () ->
            training.roster().nameOf(worst)
                + (others.length > 0 ? " (nor to " + training.roster().namesOf(others) + ")" : ""),
        training.known().labels(centers.length));
  }

  /** Solves, and puts any shortage of places in the user's names. */
  <T> T naming(Supplier<T> solving) {
    try {
      return solving.get();
    } catch (FairParetoException refused) {
      if (refused.getCause() instanceof Shortage shortage) {
        throw new FairParetoException(
            shortage.message(
                training.roster()::nameOf,
                cluster -> Names.quote(training.known().labels(centers.length).get(cluster))),
            refused);
      }
      throw refused;
    }
  }

  /** The options that close some cell, such as "-max-row-cost 6". */
  public List<String> causes() {
    RowCosting costing = training.costing();
    Settings settings = training.settings();
    List<String> causes = new ArrayList<>();
    IntFunction<double[]> unlimited = costing.withoutLimit().byRow(centers);
    if (settings.isGiven(SiteOptions.MAX_ROW_COST)
        && IntStream.range(0, training.data().size())
            .anyMatch(row -> RowCosts.largestOpen(unlimited.apply(row)) > costing.limit())) {
      causes.add("-max-row-cost " + Numbers.exact(costing.limit()));
    }
    if (Arrays.stream(training.roles().of(SiteOptions.COSTS))
        .anyMatch(column -> training.data().stream().anyMatch(row -> row.isMissing(column)))) {
      causes.add("the blank costs");
    }
    if (settings.isGiven(RuleOptions.ALLOW)) {
      causes.add("-allow");
    }
    return causes;
  }
}
