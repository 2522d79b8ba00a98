package fairpareto.engine.structure;

import fairpareto.FairParetoException;
import fairpareto.engine.run.Require;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * The size limits as they were asked for: in rows, or with weights in weight. Each array has one
 * number for all clusters, or one for each.
 *
 * @param most 0 for no limit
 * @param equal whether sizes may differ by one row at most, or with weights from an even part by
 *     the heaviest row
 */
public record SizeLimits(double[] least, double[] most, boolean equal) {
  public static final SizeLimits NONE = new SizeLimits(0, 0, false);

  public SizeLimits {
    Require.that(
        least.length > 0 && Arrays.stream(least).allMatch(SizeLimits::isSize),
        "-min-size is %s. Give 0 or more.",
        text(least));
    Require.that(
        most.length > 0 && Arrays.stream(most).allMatch(SizeLimits::isSize),
        "-max-size is %s. Give 0 for no limit, or more.",
        text(most));
  }

  public SizeLimits(double least, double most, boolean equal) {
    this(new double[] {least}, new double[] {most}, equal);
  }

  private static boolean isSize(double limit) {
    return limit >= 0 && limit < Double.POSITIVE_INFINITY;
  }

  public boolean isFree() {
    return NumberUtils.max(least) == 0 && !hasMost();
  }

  public boolean hasMost() {
    return NumberUtils.max(most) > 0 || equal;
  }

  /** Whether there is a limit for each cluster, and so a number of clusters. */
  public boolean areListed() {
    return least.length > 1 || most.length > 1;
  }

  /** Refuses limits that no clustering of these rows can meet, with the nearest that one can. */
  public ClusterSizes of(Weights weights, int rows, int clusters) {
    requireOneEach("-min-size", least, clusters);
    requireOneEach("-max-size", most, clusters);
    double even = weights.relativeTotal(rows) / clusters;
    double heaviest = weights.relativeHeaviest();
    double evenFrom = !equal ? 0 : weights.vary() ? even - heaviest : Math.floor(even);
    double evenTo =
        !equal ? Double.POSITIVE_INFINITY : weights.vary() ? even + heaviest : Math.ceil(even);
    ClusterSizes sizes =
        new ClusterSizes(
            IntStream.range(0, clusters)
                .mapToDouble(cluster -> Math.max(evenFrom, leastOf(cluster) / weights.unit()))
                .toArray(),
            IntStream.range(0, clusters)
                .mapToDouble(cluster -> Math.min(evenTo, mostOf(cluster) / weights.unit()))
                .toArray());
    ClusterSizes whole = weights.vary() ? sizes : ClusterSizes.ofRows(sizes.least(), sizes.most());
    if (whole.canHold(weights.relativeTotal(rows))
        && IntStream.range(0, clusters).anyMatch(cluster -> whole.hasRoomFor(cluster, heaviest))) {
      return whole;
    }
    throw new FairParetoException(
        weights.areGiven()
            ? "With weights, the size limits are in weight, and no "
                + clusters
                + " clusters can meet them. "
                + advice(weights, rows, clusters)
            : refusalInRows(rows, clusters));
  }

  private static void requireOneEach(String option, double[] limits, int clusters) {
    Require.that(
        limits.length == 1 || limits.length == clusters,
        "%s has %s numbers, and there are %s clusters. Give one number, or one for each cluster.",
        option,
        limits.length,
        clusters);
  }

  private double leastOf(int cluster) {
    return least[cluster % least.length];
  }

  private double mostOf(int cluster) {
    return most[cluster % most.length] > 0 ? most[cluster % most.length] : Double.POSITIVE_INFINITY;
  }

  private String refusalInRows(int rows, int clusters) {
    if (areListed()) {
      return "No "
          + clusters
          + " clusters of the "
          + rows
          + " rows can meet these size limits. "
          + advice(Weights.NONE, rows, clusters);
    }
    int each = (int) Math.min(rows, mostOf(0));
    return Math.ceil(least[0]) * clusters > rows
        ? clusters
            + " clusters of at least "
            + text(least)
            + " rows need more than the "
            + rows
            + " rows there are. Lower -min-size to "
            + rows / clusters
            + " or less."
        : clusters
            + " clusters of at most "
            + text(most)
            + " rows cannot hold the "
            + rows
            + " rows there are. Raise -max-size to "
            + (rows + clusters - 1) / clusters
            + " or more"
            + (each > 0 && each >= least[0] ? ", or -N to " + (rows + each - 1) / each + "." : ".");
  }

  /** Limits near these that are sure to be met: each row in turn can go where most is lacking. */
  public String advice(Weights weights, int rows, int clusters) {
    double total = weights.unit() * weights.relativeTotal(rows);
    double play = weights.areGiven() ? weights.unit() * weights.relativeHeaviest() : 0;
    double[] sizes =
        new ClusterSizes(
                IntStream.range(0, clusters)
                    .mapToDouble(cluster -> equal ? 0 : Math.min(leastOf(cluster), mostOf(cluster)))
                    .toArray(),
                IntStream.range(0, clusters)
                    .mapToDouble(cluster -> equal ? total : mostOf(cluster))
                    .toArray())
            .spread(total, play);
    // Whole numbers are easier to read, but too coarse for weights that are small.
    int decimals =
        Math.max(
            0, -(int) Math.floor(StrictMath.log10(weights.unit() * weights.relativeHeaviest())));
    double[] lower =
        IntStream.range(0, areListed() ? clusters : 1)
            .mapToDouble(
                cluster ->
                    Math.min(
                        leastOf(cluster),
                        rounded(Math.max(0, sizes[cluster] - play), decimals, RoundingMode.FLOOR)))
            .toArray();
    double[] upper =
        IntStream.range(0, lower.length)
            .mapToDouble(
                cluster ->
                    Double.isInfinite(mostOf(cluster))
                        ? 0
                        : Math.max(
                            mostOf(cluster),
                            rounded(sizes[cluster] + play, decimals, RoundingMode.CEILING)))
            .toArray();
    return "Give" + changed("-min-size", least, lower) + changed("-max-size", most, upper);
  }

  private static double rounded(double value, int decimals, RoundingMode mode) {
    return new BigDecimal(value).setScale(decimals, mode).doubleValue();
  }

  private static String changed(String option, double[] given, double[] wanted) {
    return IntStream.range(0, wanted.length)
            .allMatch(cluster -> wanted[cluster] == given[cluster % given.length])
        ? ""
        : " " + option + " " + text(wanted);
  }

  /** As the options take them. */
  public static String text(double[] limits) {
    return Arrays.stream(limits)
        .mapToObj(
            limit ->
                Double.isFinite(limit)
                    ? new BigDecimal(limit)
                        .round(new MathContext(15))
                        .stripTrailingZeros()
                        .toPlainString()
                    : String.valueOf(limit))
        .collect(Collectors.joining(","));
  }

  /** For rows that weigh this part of those that the limits were given for. Whole limits widen. */
  public SizeLimits scaled(double part, boolean whole) {
    return new SizeLimits(
        Arrays.stream(least)
            .map(limit -> whole ? Math.floor(limit * part + 1e-9) : limit * part)
            .toArray(),
        Arrays.stream(most)
            .map(limit -> whole ? Math.max(0, Math.ceil(limit * part - 1e-9)) : limit * part)
            .toArray(),
        equal);
  }
}
