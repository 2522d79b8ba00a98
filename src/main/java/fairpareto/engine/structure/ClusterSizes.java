package fairpareto.engine.structure;

import fairpareto.FairParetoException;
import fairpareto.Pattern;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;

/** What each cluster must and may hold, in relative weight, which without weights is rows. */
public final class ClusterSizes {
  /** Ten rows of weight 0.1 should meet a limit of 1. */
  private static final double ROUNDING = 1e-11;

  private final double[] lightest;
  private final double[] heaviest;
  private final int[] least;
  private final int[] most;

  /** A cluster without an upper limit has an infinite one. */
  ClusterSizes(double[] lightest, double[] heaviest) {
    this.lightest = lightest;
    this.heaviest = heaviest;
    least =
        Arrays.stream(lightest)
            .mapToInt(weight -> (int) Math.ceil(weight * (1 - ROUNDING)))
            .toArray();
    most = Arrays.stream(heaviest).mapToInt(weight -> (int) (weight * (1 + ROUNDING))).toArray();
  }

  public static ClusterSizes ofRows(int[] least, int[] most) {
    return new ClusterSizes(
        Arrays.stream(least).asDoubleStream().toArray(),
        Arrays.stream(most)
            .mapToDouble(limit -> limit == Integer.MAX_VALUE ? Double.POSITIVE_INFINITY : limit)
            .toArray());
  }

  public static ClusterSizes free(int clusters) {
    return ofRows(
        new int[clusters], IntStream.range(0, clusters).map(any -> Integer.MAX_VALUE).toArray());
  }

  /** In rows, and to be read only. */
  public int[] least() {
    return least;
  }

  /** In rows, and to be read only. The largest int is no limit. */
  public int[] most() {
    return most;
  }

  public boolean isFree() {
    return mayAllBeEmpty() && NumberUtils.min(heaviest) == Double.POSITIVE_INFINITY;
  }

  public boolean mayAllBeEmpty() {
    return NumberUtils.max(lightest) == 0;
  }

  /** Whether all clusters have the same limits, so that they may trade their numbers. */
  public boolean areAlike() {
    return IntStream.range(0, least.length)
        .allMatch(cluster -> lightest[cluster] == lightest[0] && heaviest[cluster] == heaviest[0]);
  }

  public boolean admits(int cluster, double size) {
    return size >= lightest[cluster] * (1 - ROUNDING) && size <= heaviest[cluster] * (1 + ROUNDING);
  }

  boolean hasRoomFor(int cluster, double weight) {
    return admits(cluster, Math.max(weight, lightest[cluster]));
  }

  public boolean admits(Pattern pattern) {
    return mayAdmit(pattern, pattern);
  }

  /** Whether each cluster has an allowed size somewhere from low to high. */
  public boolean mayAdmit(Pattern low, Pattern high) {
    for (int cluster = 0; cluster < least.length; cluster++) {
      if (high.clusterWeight(cluster) < lightest[cluster] * (1 - ROUNDING)
          || low.clusterWeight(cluster) > heaviest[cluster] * (1 + ROUNDING)) {
        return false;
      }
    }
    return true;
  }

  public boolean canHold(double total) {
    return IntStream.range(0, least.length).allMatch(cluster -> admits(cluster, lightest[cluster]))
        && Arrays.stream(lightest).sum() * (1 - ROUNDING) <= total
        && Arrays.stream(heaviest).sum() * (1 + ROUNDING) >= total;
  }

  public List<Constraint> constraints() {
    return constraints(
        IntStream.range(0, least.length)
            .filter(cluster -> lightest[cluster] > 0)
            .mapToObj(cluster -> Constraint.leastSize(cluster, lightest[cluster])));
  }

  /** With at least so much in every cluster as well, if an even part of the total allows. */
  public List<Constraint> constraints(double total, int atLeast) {
    double[] even = spread(total, 0);
    return constraints(
        IntStream.range(0, least.length)
            .mapToObj(
                cluster ->
                    Constraint.leastSize(
                        cluster,
                        Math.min(
                            even[cluster],
                            Math.max(lightest[cluster], atLeast <= even[cluster] ? atLeast : 0)))));
  }

  private List<Constraint> constraints(Stream<Constraint> fromBelow) {
    return Stream.concat(
            fromBelow,
            IntStream.range(0, most.length)
                .filter(cluster -> heaviest[cluster] < Double.POSITIVE_INFINITY)
                .mapToObj(cluster -> Constraint.mostSize(cluster, heaviest[cluster])))
        .toList();
  }

  /** With a row in every cluster. */
  public ClusterSizes withNoneEmpty(Weights weights, int rows) {
    return filling(
            cluster -> true, IntStream.range(0, rows).mapToDouble(weights::relative).toArray())
        .orElseThrow(
            () ->
                new FairParetoException(
                    "-fairness additive leaves no cluster empty, and the rows and size limits do"
                        + " not allow that for "
                        + least.length
                        + " clusters. Use fewer, or -fairness egalitarian."));
  }

  /** With a row in each of these clusters, if the limits and rows of these weights allow that. */
  public Optional<ClusterSizes> filling(IntPredicate filled, double[] weights) {
    double[] positive = Arrays.stream(weights).filter(weight -> weight > 0).toArray();
    double oneRow = NumberUtils.min(positive);
    double[] raised = lightest.clone();
    Arrays.setAll(raised, cluster -> Math.max(raised[cluster], filled.test(cluster) ? oneRow : 0));
    return Optional.of(new ClusterSizes(raised, heaviest))
        .filter(
            sizes ->
                positive.length >= IntStream.range(0, least.length).filter(filled).count()
                    && sizes.canHold(Arrays.stream(positive).sum()));
  }

  /** Those of the first so many clusters. */
  public ClusterSizes ofFirst(int clusters) {
    return new ClusterSizes(Arrays.copyOf(lightest, clusters), Arrays.copyOf(heaviest, clusters));
  }

  /** For rows that each weigh from the first to the second. They admit no less. */
  public ClusterSizes inRowsOf(double lightestRow, double heaviestRow) {
    ClusterSizes scaled =
        new ClusterSizes(
            Arrays.stream(lightest).map(weight -> weight / heaviestRow * (1 - ROUNDING)).toArray(),
            Arrays.stream(heaviest).map(weight -> weight / lightestRow * (1 + ROUNDING)).toArray());
    return ofRows(scaled.least, scaled.most);
  }

  /** The same limits, narrowed to what the others leave each cluster of so many rows. */
  public ClusterSizes sharing(int rows) {
    long spare = rows - Arrays.stream(least).asLongStream().sum();
    long room = Arrays.stream(most).asLongStream().sum() - rows;
    return ofRows(
        IntStream.range(0, least.length)
            .map(cluster -> (int) Math.max(least[cluster], most[cluster] - room))
            .toArray(),
        IntStream.range(0, least.length)
            .map(cluster -> (int) Math.min(most[cluster], least[cluster] + spare))
            .toArray());
  }

  /** Of the sizes that the cluster may have, out of this total. */
  public double middle(int cluster, double total) {
    return (lightest[cluster] + Math.min(total, heaviest[cluster])) / 2;
  }

  /** The most rows by which any cluster's size can vary. */
  public int play() {
    return IntStream.range(0, least.length)
        .map(cluster -> most[cluster] - least[cluster])
        .max()
        .orElseThrow();
  }

  /**
   * Sizes that add up to the total, and are as even as they can be at this margin from the limits.
   */
  public double[] spread(double total, double margin) {
    double low = 0;
    for (double step = total; step > Math.ulp(total); step /= 2) {
      low += Arrays.stream(nearest(low + step, margin)).sum() <= total ? step : 0;
    }
    double[] sizes = nearest(low, margin);
    double sum = Arrays.stream(sizes).sum();
    return areAlike()
        ? Arrays.stream(sizes).map(any -> total / sizes.length).toArray()
        : Arrays.stream(sizes).map(size -> size * total / sum).toArray();
  }

  private double[] nearest(double size, double margin) {
    return IntStream.range(0, least.length)
        .mapToDouble(
            cluster -> {
              double usable = Math.min(margin, (heaviest[cluster] - lightest[cluster]) / 2);
              return Math.max(
                  lightest[cluster] > 0 ? lightest[cluster] + usable : 0,
                  Math.min(heaviest[cluster] - usable, size));
            })
        .toArray();
  }
}
