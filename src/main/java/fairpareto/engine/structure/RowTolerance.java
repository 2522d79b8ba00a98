package fairpareto.engine.structure;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Each facet's count in a cluster lies within its share bounds, give or take as many rows as the
 * level.
 */
public record RowTolerance(ShareTolerance shares) implements CellLimit {
  /** Violations are whole multiples of this, so that two that differ only by rounding are equal. */
  public static final double GRID = 1e-10;

  private static final double STEPS_PER_ROW = 1e10;

  /** More than the rounding of a share times a size, as a part of that size. */
  private static final double ROUNDING = 2e-15;

  /** The upper bound, then the lower. */
  @Override
  public List<Constraint> constraints(List<Facet> facets, int cluster, int facet, double level) {
    return List.of(
        Constraint.on(cluster, -upper(facet), facets.get(facet), 1, level + GRID),
        Constraint.on(cluster, lower(facet), facets.get(facet), -1, level + GRID));
  }

  @Override
  public Optional<Bands> bands(List<Facet> facets, double level) {
    return Optional.of(
        new Bands(
            IntStream.range(0, facets.size())
                .mapToDouble(facet -> Math.max(0, lower(facet) - ROUNDING))
                .toArray(),
            IntStream.range(0, facets.size())
                .mapToDouble(facet -> upper(facet) + ROUNDING)
                .toArray(),
            new double[0],
            level + GRID));
  }

  @Override
  public Optional<ShareTolerance> impliedShares(double level) {
    return level == 0 ? Optional.of(shares) : Optional.empty();
  }

  /** The rows by which a count is above its bound, if it is. */
  public double excess(int facet, double count, double size) {
    return shares.excess(facet, count, size) > 0 ? count - upper(facet) * size : 0;
  }

  public double shortfall(int facet, double count, double size) {
    return shares.shortfall(facet, count, size) > 0 ? lower(facet) * size - count : 0;
  }

  /** A violation stays one, however slight. */
  public static double onGrid(double violation) {
    return violation > 0 ? Math.max(1, Math.rint(violation * STEPS_PER_ROW)) / STEPS_PER_ROW : 0;
  }

  // Bounds beyond 0 and 1 never bind, and would give coefficients that are too large.
  private double lower(int facet) {
    return Math.max(0, Math.min(1, shares.lower()[facet]));
  }

  private double upper(int facet) {
    return Math.max(0, Math.min(1, shares.upper()[facet]));
  }
}
