package fairpareto.report.explain;

import fairpareto.Solver;
import fairpareto.data.notice.Notice;
import fairpareto.data.notice.Suggestion;
import fairpareto.data.settings.RuleOptions;
import fairpareto.data.settings.Settings;
import fairpareto.data.settings.SolverOptions;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.engine.plan.Trait;
import fairpareto.engine.structure.SizeLimits;
import fairpareto.model.FrontModel;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** Warns of clusters that fairness has emptied, or all but. */
final class LostClusters {
  /** A cluster has all but vanished below this part both of what it was and of an even part. */
  private static final double REMNANT = 0.1;

  private LostClusters() {}

  /** The sizes are in weight, in the baseline and at the point. */
  static Optional<Notice> warning(
      FrontModel model, Settings settings, double[] before, double[] after, int point) {
    int used = model.point(point).usedClusters();
    if (used < model.clusters()) {
      return Optional.of(
          Notice.warning(
              "This point has only "
                  + Names.count(used, "cluster")
                  + " of the "
                  + model.clusters()
                  + " asked for, as an empty cluster counts as fair."));
    }
    double even = Arrays.stream(after).sum() / after.length;
    SizeLimits limits = model.training().sizes();
    String least =
        model.weights().areGiven()
            ? Numbers.significant(2 * REMNANT * even, 2)
            : Numbers.exact(Math.ceil(2 * REMNANT * even));
    Suggestion large = Suggestion.of("Keep clusters large", RuleOptions.MIN_SIZE, least);
    return IntStream.range(0, after.length)
        .filter(
            cluster ->
                after[cluster] < REMNANT * Math.min(even, before[cluster]) && !limits.areListed())
        .boxed()
        .min(Comparator.comparingDouble(cluster -> after[cluster]))
        .map(
            cluster ->
                Notice.warning(
                        StringUtils.capitalize(model.names().inWords(cluster))
                            + " has all but vanished: it keeps "
                            + Numbers.weight(after[cluster])
                            + " of its "
                            + Numbers.weight(before[cluster])
                            + (model.weights().areGiven() ? " by weight." : " rows."))
                    .suggesting(
                        "To prevent that, give",
                        settings.combination().allows(Trait.SIZE_LIMITS)
                            ? large
                            : large.and(SolverOptions.SOLVER, Solver.AUTO)));
  }
}
