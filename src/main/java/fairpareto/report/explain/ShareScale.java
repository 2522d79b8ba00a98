package fairpareto.report.explain;

import fairpareto.model.audit.Goal;
import fairpareto.model.audit.Mix;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The range of shares over which one group is drawn, so that a small group reads as well as a
 * large. It is the same for every point of a front.
 *
 * @param lower the least share allowed, or the population's if the objective has no bounds
 */
public record ShareScale(double from, double to, double lower, double population, double upper) {
  private static final double MARGIN = 0.06;

  /** It covers the plain clustering, the cheapest, and the allowed range. */
  static ShareScale of(Goal goal, int group, List<Mix> mixes) {
    double population = goal.judged().shares()[group];
    boolean bounded = goal.hasAllowedShares();
    double lower = bounded ? Math.max(0, goal.bounds().lower(group)) : population;
    double upper = bounded ? Math.min(1, goal.bounds().upper(group)) : population;
    DoubleSummaryStatistics range =
        DoubleStream.concat(
                DoubleStream.of(lower, upper, 0.9 * population, Math.min(1, 1.1 * population)),
                mixes.stream()
                    .flatMapToDouble(
                        mix ->
                            IntStream.range(0, mix.sizes().length)
                                .mapToDouble(cluster -> mix.share(cluster, group))))
            .filter(Double::isFinite)
            .summaryStatistics();
    return new ShareScale(range.getMin(), range.getMax(), lower, population, upper);
  }

  /** Where a share lies, from 0 to 1. One beyond the range lies at its edge. */
  public double place(double share) {
    return Math.max(
        MARGIN / 2,
        Math.min(1 - MARGIN / 2, MARGIN + (1 - 2 * MARGIN) * (share - from) / (to - from)));
  }
}
