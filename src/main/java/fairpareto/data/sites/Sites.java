package fairpareto.data.sites;

import fairpareto.data.text.Numbers;
import fairpareto.data.text.SavedFields;
import fairpareto.engine.run.Require;
import fairpareto.engine.structure.SizeLimits;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * The real places that rows are sent to.
 *
 * @param minimum for each site; 0 if it has none
 * @param capacity for each site; 0 if it has none
 */
public record Sites(List<String> names, double[] minimum, double[] capacity) {
  /** The limits of the options, made narrower by the sites' own. */
  public SizeLimits within(SizeLimits asked) {
    if (asked.areListed()
        && Stream.of(asked.least(), asked.most())
            .anyMatch(limits -> limits.length > 1 && limits.length != names.size())) {
      return asked;
    }
    double[] least = new double[names.size()];
    double[] most = new double[least.length];
    for (int site = 0; site < least.length; site++) {
      double limit = asked.most()[site % asked.most().length];
      least[site] = Math.max(minimum[site], asked.least()[site % asked.least().length]);
      most[site] =
          limit == 0 || capacity[site] == 0
              ? limit + capacity[site]
              : Math.min(limit, capacity[site]);
    }
    return NumberUtils.max(minimum) + NumberUtils.max(capacity) == 0
        ? asked
        : new SizeLimits(least, most, asked.equal());
  }

  /** Refuses, in the sites' own words, totals that cannot hold this weight of rows. */
  public void check(double total) {
    double room = Arrays.stream(capacity).sum();
    double needed = Arrays.stream(minimum).sum();
    Require.that(
        ArrayUtils.contains(capacity, 0) || room >= total * (1 - 1e-12),
        "The sites have %s places for %s people, so %s are lacking. Raise some capacities.",
        Numbers.weight(room),
        Numbers.weight(total),
        Numbers.weight(total - room));
    Require.that(
        needed <= total * (1 + 1e-12),
        "The sites' minimums add up to %s, and there are only %s people. Lower some.",
        Numbers.weight(needed),
        Numbers.weight(total));
  }

  public void save(SavedFields fields) {
    fields.put("siteNames", names.toArray(String[]::new));
    fields.put("siteMinimum", minimum);
    fields.put("siteCapacity", capacity);
  }

  public static Optional<Sites> restore(SavedFields fields) {
    return fields
        .find("siteNames", String[].class)
        .map(
            names ->
                new Sites(
                    List.of(names),
                    fields.get("siteMinimum", double[].class),
                    fields.get("siteCapacity", double[].class)));
  }
}
