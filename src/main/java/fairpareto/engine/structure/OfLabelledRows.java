package fairpareto.engine.structure;

import java.util.List;
import java.util.Optional;

/**
 * A limit on shares, where some groups have no label. Those are taken out of each cluster's size
 * again.
 */
record OfLabelledRows(CellLimit limit) implements CellLimit {
  @Override
  public List<Constraint> constraints(List<Facet> facets, int cluster, int facet, double level) {
    return limit.constraints(facets, cluster, facet, level).stream()
        .map(
            constraint ->
                constraint.perRow() == 0
                    ? constraint
                    : new Constraint(
                        cluster,
                        constraint.perRow(),
                        constraint.first(),
                        constraint.perFirst(),
                        facets.get(facet).unlabelled(),
                        -constraint.perRow(),
                        constraint.limit()))
        .toList();
  }

  @Override
  public Optional<ShareTolerance> tolerance() {
    return limit.tolerance();
  }

  @Override
  public Optional<ShareTolerance> impliedShares(double level) {
    return limit.impliedShares(level);
  }
}
