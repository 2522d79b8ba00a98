package fairpareto.engine.structure;

import java.util.List;
import java.util.Optional;

/** What a level of unfairness allows of one facet in one cluster. Higher levels allow more. */
public interface CellLimit {
  /** More than the noise between two ways to compute a level. */
  double SLACK = 1e-12;

  /** As many at every level, each linear in the level, and with no coefficient beyond 2. */
  List<Constraint> constraints(List<Facet> facets, int cluster, int facet, double level);

  /** The same limits as bands, where they have that form. They err on the wide side. */
  default Optional<Bands> bands(List<Facet> facets, double level) {
    return Optional.empty();
  }

  /** The share bounds, where the level is how far shares lie outside them. */
  default Optional<ShareTolerance> tolerance() {
    return Optional.empty();
  }

  /** Bounds that the level puts on every share exactly, with no rows to spare, if it does. */
  default Optional<ShareTolerance> impliedShares(double level) {
    return Optional.empty();
  }
}
