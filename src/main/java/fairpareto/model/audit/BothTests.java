package fairpareto.model.audit;

import fairpareto.Objective;
import fairpareto.Pattern;
import fairpareto.engine.structure.Described;
import fairpareto.engine.structure.Facet;
import fairpareto.engine.structure.Structure;
import java.util.List;
import java.util.stream.Stream;

/**
 * By how much a pattern misses the allowed shares or four-fifths, whichever is more. It is for
 * shares so wide that meeting them does not settle four-fifths.
 */
public record BothTests(Objective egalitarian, Objective impactRatio)
    implements Objective, Described {
  @Override
  public double value(Pattern pattern) {
    return bound(pattern, pattern);
  }

  @Override
  public double bound(Pattern low, Pattern high) {
    return Math.max(
        egalitarian.bound(low, high), Criterion.LEAST_RATIO - impactRatio.bound(low, high));
  }

  @Override
  public Structure structure(double[] groupSizes, List<Facet> facets) {
    Structure shares = Structure.of(egalitarian, groupSizes);
    Structure rates = Structure.of(impactRatio, groupSizes);
    return Structure.worstCell(
        shares.facets(),
        (all, cluster, facet, level) ->
            Stream.concat(
                    shares.limit().constraints(all, cluster, facet, level).stream(),
                    rates
                        .limit()
                        .constraints(all, cluster, facet, level + Structure.FOUR_FIFTHS)
                        .stream())
                .toList(),
        Structure.Family.MERGEABLE);
  }
}
