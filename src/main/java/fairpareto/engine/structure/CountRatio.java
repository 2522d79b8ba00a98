package fairpareto.engine.structure;

import fairpareto.Pattern;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * Any two facets of one attribute have counts within a ratio of each other, once each is divided by
 * its scale. The level is minus that ratio.
 */
public record CountRatio(double[] scales) implements CellLimit {
  @Override
  public List<Constraint> constraints(List<Facet> facets, int cluster, int facet, double level) {
    List<Constraint> constraints = new ArrayList<>();
    for (int other = 0; other < facets.size(); other++) {
      if (other != facet && facets.get(other).attribute() == facets.get(facet).attribute()) {
        double unit = Math.min(scales[facet], scales[other]);
        constraints.add(
            new Constraint(
                cluster,
                0,
                facets.get(facet),
                -level * unit / scales[facet],
                facets.get(other),
                -unit / scales[other],
                0));
      }
    }
    return constraints;
  }

  /** Several attributes have a largest count each, and so no one measure. */
  @Override
  public Optional<Bands> bands(List<Facet> facets, double level) {
    double ratio = Math.max(0, -level - SLACK);
    if (facets.size() == 2 && facets.get(1).attribute() == 0) {
      // With two groups, a ratio of counts is a limit on their shares.
      IntToDoubleFunction least =
          facet -> ratio * scales[facet] / (ratio * scales[facet] + scales[1 - facet]);
      return Optional.of(
          Bands.ofSize(2, least, facet -> 1 - least.applyAsDouble(1 - facet) + SLACK));
    }
    return facets.get(facets.size() - 1).attribute() > 0
        ? Optional.empty()
        : Optional.of(
            new Bands(Arrays.stream(scales).map(scale -> ratio * scale).toArray(), scales, scales));
  }

  /** The ratio of no pattern with counts from low to high is greater. */
  public static double bound(Pattern low, Pattern high, IntToDoubleFunction scale) {
    double least = 1;
    for (int cluster = 0; cluster < low.clusters(); cluster++) {
      // Fractions are compared as products, so equal rates give exactly 1.
      double fewest = high.weight(cluster, 0);
      double most = low.weight(cluster, 0);
      double fewestOf = scale.applyAsDouble(0);
      double mostOf = fewestOf;
      for (int group = 1; group < low.groups(); group++) {
        double factor = scale.applyAsDouble(group);
        if (factor > 0
            && (fewestOf == 0 || high.weight(cluster, group) * fewestOf < fewest * factor)) {
          fewest = high.weight(cluster, group);
          fewestOf = factor;
        }
        if (factor > 0 && (mostOf == 0 || low.weight(cluster, group) * mostOf > most * factor)) {
          most = low.weight(cluster, group);
          mostOf = factor;
        }
      }
      if (most > 0) {
        least = Math.min(least, fewest * mostOf / (most * fewestOf));
      }
    }
    return least;
  }
}
