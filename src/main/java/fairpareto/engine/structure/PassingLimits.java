package fairpareto.engine.structure;

import fairpareto.Objective;
import fairpareto.Pattern;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * The most rows by which a pattern misses any of the tests, which is 0 just where it passes. Every
 * test is linear in one cluster's counts.
 *
 * <p>Shares within their bounds give rates within a known ratio of each other. Where that ratio is
 * four-fifths or more, the second test adds nothing and is left out.
 */
public final class PassingLimits implements Objective, Described {
  private final Structure structure;

  /** By cluster. */
  private final List<Constraint> atZero = new ArrayList<>();

  /**
   * States the tests for one table.
   *
   * @param shares the allowed shares, if they are tested
   * @param leastJudged for each cluster, the weight with a group that it must hold, beyond what the
   *     size limits see to
   */
  public PassingLimits(
      List<Facet> facets,
      double[] groupWeights,
      Optional<ShareTolerance> shares,
      boolean fourFifths,
      double[] leastJudged) {
    double[] own = Facet.shares(facets, groupWeights);
    Optional<CountRatio> rates =
        Optional.of(
                new CountRatio(
                    facets.stream().mapToDouble(facet -> facet.sum(groupWeights)).toArray()))
            .filter(
                any ->
                    fourFifths
                        && shares
                            .map(allowed -> !keepFourFifths(facets, allowed, own))
                            .orElse(true));
    CellLimit limit =
        rates.isEmpty() && NumberUtils.max(leastJudged) == 0
            ? new RowTolerance(shares.orElseThrow())
            : new AllTests(
                shares.map(RowTolerance::new),
                rates,
                own,
                Facet.of(new int[1][groupWeights.length]).get(0),
                leastJudged);
    structure =
        Structure.worstCell(facets, limit, Structure.Family.ADDITIVE).ofLabelledRows(facets);
    for (int cell = 0; cell < facets.size() * leastJudged.length; cell++) {
      atZero.addAll(
          structure.limit().constraints(facets, cell / facets.size(), cell % facets.size(), 0));
    }
  }

  private static boolean keepFourFifths(List<Facet> facets, ShareTolerance allowed, double[] own) {
    return IntStream.range(0, own.length)
        .allMatch(
            low ->
                IntStream.range(0, own.length)
                    .allMatch(
                        high ->
                            low == high
                                || facets.get(low).attribute() != facets.get(high).attribute()
                                || allowed.lower()[low] / own[low]
                                    > (CellLimit.SLACK - Structure.FOUR_FIFTHS)
                                        * allowed.upper()[high]
                                        / own[high]));
  }

  @Override
  public String name() {
    return "the tests";
  }

  @Override
  public double value(Pattern pattern) {
    double worst = 0;
    for (Constraint constraint : atZero) {
      worst = Math.max(worst, constraint.excess(pattern));
    }
    return asViolation(worst);
  }

  @Override
  public double bound(Pattern low, Pattern high) {
    double worst = 0;
    for (Constraint constraint : atZero) {
      double excess = -constraint.limit();
      for (int group = 0; group < low.groups(); group++) {
        double coefficient = constraint.coefficient(group);
        excess += coefficient * (coefficient > 0 ? low : high).weight(constraint.cluster(), group);
      }
      worst = Math.max(worst, excess);
    }
    return asViolation(worst);
  }

  private static double asViolation(double excess) {
    return excess > Constraint.ROUNDING ? RowTolerance.onGrid(excess + RowTolerance.GRID) : 0;
  }

  @Override
  public Structure structure(double[] groupSizes, List<Facet> facets) {
    return structure;
  }

  /** Each test's constraints, with as many rows to spare as the level. */
  private record AllTests(
      Optional<RowTolerance> shares,
      Optional<CountRatio> rates,
      double[] own,
      Facet judged,
      double[] leastJudged)
      implements CellLimit {
    @Override
    public List<Constraint> constraints(List<Facet> facets, int cluster, int facet, double level) {
      List<Constraint> all = new ArrayList<>();
      shares.ifPresent(allowed -> all.addAll(allowed.constraints(facets, cluster, facet, level)));
      rates.ifPresent(
          ratio ->
              ratio
                  .constraints(facets, cluster, facet, Structure.FOUR_FIFTHS)
                  .forEach(constraint -> all.add(constraint.withLimit(level + RowTolerance.GRID))));
      if (facet == 0 && leastJudged[cluster] > 0) {
        all.add(
            Constraint.on(
                cluster, 0, judged, -1, level + RowTolerance.GRID - leastJudged[cluster]));
      }
      return all;
    }

    /**
     * A group's share is least where all others enter at the highest rate that four-fifths allows,
     * and most at the lowest.
     */
    @Override
    public Optional<ShareTolerance> impliedShares(double level) {
      double ratio = rates.isPresent() ? -Structure.FOUR_FIFTHS : 0;
      double[] lower =
          Arrays.stream(own)
              .map(share -> ratio == 0 ? 0 : ratio * share / (ratio * share + 1 - share))
              .toArray();
      double[] upper =
          Arrays.stream(own).map(share -> share / (share + ratio * (1 - share))).toArray();
      shares.ifPresent(
          allowed -> {
            Arrays.setAll(lower, facet -> Math.max(lower[facet], allowed.shares().lower()[facet]));
            Arrays.setAll(upper, facet -> Math.min(upper[facet], allowed.shares().upper()[facet]));
          });
      return level == 0 ? Optional.of(new ShareTolerance(lower, upper)) : Optional.empty();
    }
  }
}
