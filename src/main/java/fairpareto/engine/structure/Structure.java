package fairpareto.engine.structure;

import fairpareto.Objective;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * All that a solver knows of an objective, beside its values. A <i>cell</i> is one facet in one
 * cluster, and a <i>level</i> is an amount of unfairness.
 *
 * @param limit what a level allows in one cell
 * @param overClusters how the cells of one facet are combined
 * @param overFacets how the facets are combined after that
 */
public record Structure(
    List<Facet> facets, CellLimit limit, Combine overClusters, Combine overFacets, Family family) {
  /** The level of the four-fifths rule under a ratio. */
  public static final double FOUR_FIFTHS = -0.8;

  /** The level of a miss by less than a row, under the additive violation. */
  public static final double WITHIN_A_ROW = 1 - 2e-9;

  /** Which theory applies, and so which solvers. */
  public enum Family {
    /** Merging clusters never makes it worse (Hakim et al. 2024, Proposition 1). */
    MERGEABLE,
    /**
     * Shares are limited to within some rows, which add up as clusters merge. No cluster may be
     * empty.
     */
    ADDITIVE,

    /** A flow solves it: every cluster needs a part of each group. */
    LEAST_PARTS,
    /** A flow solves it: two groups' counts should be equal. */
    DIFFERENCES,
    /** A caller's own. Its limit is only a guide, and proves nothing. */
    UNKNOWN
  }

  public static Structure of(Objective objective, int[] groupSizes) {
    return of(objective, Arrays.stream(groupSizes).asDoubleStream().toArray());
  }

  /** The one place where an objective is asked about itself. */
  public static Structure of(Objective objective, double[] groupSizes) {
    List<Facet> groups = Facet.of(new int[][] {IntStream.range(0, groupSizes.length).toArray()});
    if (objective instanceof Described described) {
      return described.structure(groupSizes, groups);
    }
    double[] shares = Facet.shares(groups, groupSizes);
    return worstCell(groups, new ShareTolerance(shares, shares), Family.UNKNOWN);
  }

  public static Structure worstCell(List<Facet> facets, CellLimit limit, Family family) {
    return new Structure(facets, limit, Combine.LARGEST, Combine.LARGEST, family);
  }

  /** The same for these facets. Where some groups have no label, a share is of the others alone. */
  public Structure ofLabelledRows(List<Facet> others) {
    boolean complete = others.stream().allMatch(facet -> facet.unlabelled().groups().length == 0);
    return new Structure(
        others, complete ? limit : new OfLabelledRows(limit), overClusters, overFacets, family);
  }

  public boolean isMergeable() {
    return family == Family.MERGEABLE;
  }

  /**
   * Whether it limits each cluster's mix of groups, so that a sweep of levels leads to its front.
   */
  public boolean limitsShares() {
    return isMergeable() || family == Family.ADDITIVE;
  }

  /** Whether its values are numbers of rows, and so grow with the unit of the weights. */
  public boolean isInRows() {
    return family == Family.DIFFERENCES || family == Family.ADDITIVE;
  }

  public boolean hasFlow() {
    return family == Family.LEAST_PARTS || family == Family.DIFFERENCES;
  }

  /** Whether cells must share a level among them. */
  public boolean addsUp() {
    return overClusters == Combine.SUM || overFacets == Combine.SUM;
  }

  /** Whether the limits also shut out every pattern that is less fair than their level. */
  public boolean limitsAreExact() {
    return family != Family.UNKNOWN && !addsUp();
  }

  /** Whether a sweep of levels is a sweep of the objective's own values, and bounds them. */
  public boolean sweepsByLevel() {
    return limitsShares() && !addsUp();
  }

  /** Whether each facet has one level for all clusters, and those levels add up. */
  public boolean sharesLevelByFacet() {
    return overClusters == Combine.LARGEST && overFacets == Combine.SUM;
  }

  /** A mergeable objective that adds up does so with violations of these. */
  public ShareTolerance tolerance() {
    return limit.tolerance().orElseThrow();
  }

  /** The value of cells with these violations, at {@code facet * clusters + cluster}. */
  public double combine(double[] cells) {
    int clusters = cells.length / facets.size();
    double value = 0;
    for (int facet = 0; facet < facets.size(); facet++) {
      value =
          overFacets.apply(
              value,
              Arrays.stream(cells, facet * clusters, (facet + 1) * clusters)
                  .reduce(0, overClusters::apply));
    }
    return value;
  }

  /** What the level allows in any one cell, where that has the form of bands. */
  public Optional<Bands> bands(double level) {
    return limit.bands(facets, level);
  }

  /** Whether the level is how far shares lie outside their bounds. */
  public boolean isProportional() {
    return isMergeable() && limit.tolerance().isPresent();
  }

  /** The groups that are in some facet. Any after them are not judged. */
  public int judgedGroups() {
    return 1
        + facets.stream().mapToInt(facet -> NumberUtils.max(facet.groups())).max().orElseThrow();
  }

  public int attributes() {
    return facets.get(facets.size() - 1).attribute() + 1;
  }

  /** The levels at which a verdict changes, which most users ask for, given the fairest. */
  public double[] testLevels(double floor) {
    if (family == Family.ADDITIVE) {
      return new double[] {floor, WITHIN_A_ROW};
    }
    return floor < FOUR_FIFTHS ? new double[] {FOUR_FIFTHS} : new double[] {floor};
  }
}
