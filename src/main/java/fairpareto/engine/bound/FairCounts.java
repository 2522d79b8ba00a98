package fairpareto.engine.bound;

import fairpareto.engine.front.Task;
import fairpareto.engine.structure.Bands;
import fairpareto.engine.structure.Structure;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * The counts that a non-empty cluster can have at a level of unfairness. A <i>slice</i> is those
 * with one value of the measure of {@link Bands}, and lies in a box.
 *
 * <p>The rows that a cluster leaves to the others must be fair together too, within the sum of
 * their slacks. Near the floor that rules out nearly all counts.
 */
public final class FairCounts {
  /** In rows, more than the rounding of a scale times a difference of two measures. */
  private static final double ROUNDING = 1e-7;

  private final Structure structure;
  private final double level;
  private final int clusters;
  private final Bands bands;
  private final Bands ofOthers;
  private final ScaledCounts scaled;

  /** The rows to share out, by facet. */
  private final int[] supply;

  private final int rows;
  private final double measureOfAll;

  private FairCounts(
      Structure structure, int clusters, double level, ScaledCounts scaled, int[] supply) {
    this.clusters = clusters;
    this.structure = structure;
    this.level = level;
    this.scaled = scaled;
    this.supply = supply;
    bands = structure.bands(level).orElseThrow();
    ofOthers = bands.merging(clusters - 1);
    rows = Arrays.stream(supply).sum() / structure.attributes();
    measureOfAll = bands.measure(facet -> supply[facet], rows);
  }

  /** Whether the objective's limits have this form. */
  public static boolean describe(Structure structure) {
    return structure.limitsShares() && structure.bands(0).isPresent();
  }

  public static FairCounts of(Task task, double level) {
    int[] supply = task.byFacet(task.table().groupSizes());
    return new FairCounts(
        task.structure(),
        task.clusters(),
        level,
        ScaledCounts.of(supply, task.structure().bands(level).orElseThrow().wholeScales()),
        supply);
  }

  public FairCounts at(double otherLevel) {
    return new FairCounts(structure, clusters, otherLevel, scaled, supply);
  }

  /** For the rows that are left once a cluster has taken these. */
  public FairCounts without(int[] counts) {
    return new FairCounts(
        structure,
        clusters,
        level,
        scaled,
        IntStream.range(0, supply.length).map(facet -> supply[facet] - counts[facet]).toArray());
  }

  public double level() {
    return level;
  }

  public int[] supply() {
    return supply.clone();
  }

  public int lastSlice() {
    return bands.bySize() ? rows : scaled.last();
  }

  /** All counts of a cluster with these limits on its size. */
  public Region whole(int leastSize, int mostSize) {
    return new Region(
        0,
        bands.bySize() ? Math.min(rows, mostSize) : lastSlice(),
        new int[supply.length],
        supply(),
        leastSize,
        mostSize);
  }

  /** True only if all rows must be in one cluster: of two, one would have at most half of them. */
  public boolean allowsOnlyOneCluster() {
    Region upToHalf = whole(1, rows / 2);
    return !holdAny(upToHalf, 1, upToHalf.last(), new Box(structure.facets()));
  }

  /** The fewest rows that a fair cluster can have, or all of them. */
  public int leastSize() {
    Box box = new Box(structure.facets());
    Region all = whole(0, Integer.MAX_VALUE);
    return IntStream.rangeClosed(1, all.last())
        .filter(slice -> enclose(all, slice, slice, box))
        .map(any -> box.least)
        .findFirst()
        .orElse(rows);
  }

  /**
   * False if no clusters within the region can add up to all rows: each facet's share of the data
   * must lie between the least and the greatest that it can have of one cluster.
   */
  public boolean couldShareOut(Region region, int clusters) {
    Box box = new Box(structure.facets());
    if (bands.bySize() && region.leastSize() > 0 && region.mostSize() - region.leastSize() <= 1) {
      return couldShareOutEqually(region, clusters, box);
    }
    BitSet possible = new BitSet();
    for (int slice = 1;
        slice <= region.last() && possible.cardinality() < 2 * supply.length;
        slice++) {
      boolean any = enclose(region, slice, slice, box);
      for (int facet = 0; any && facet < supply.length; facet++) {
        possible.set(
            2 * facet,
            possible.get(2 * facet)
                || (long) box.low[facet] * rows <= (long) supply[facet] * box.most);
        possible.set(
            2 * facet + 1,
            possible.get(2 * facet + 1)
                || (long) box.high[facet] * rows >= (long) supply[facet] * box.least);
      }
    }
    return possible.cardinality() == 2 * supply.length;
  }

  /** It is known how many clusters have each of the two sizes. */
  private boolean couldShareOutEqually(Region region, int clusters, Box box) {
    long[][] totals = new long[2][supply.length];
    int small = rows / clusters;
    for (int size = small; size <= small + 1; size++) {
      long count = size > small ? rows % clusters : clusters - rows % clusters;
      if (count > 0 && !enclose(region, size, size, box)) {
        return false;
      }
      for (int facet = 0; facet < supply.length; facet++) {
        totals[0][facet] += count * box.low[facet];
        totals[1][facet] += count * box.high[facet];
      }
    }
    return IntStream.range(0, supply.length)
        .allMatch(facet -> totals[0][facet] <= supply[facet] && supply[facet] <= totals[1][facet]);
  }

  /** About the slice of fractional counts. */
  public int sliceOf(double[] counts, double size) {
    return nearestSlice(bands.measure(facet -> counts[facet], size));
  }

  /**
   * If the measure is the largest count: what each facet needs to be that in this slice. Else
   * empty.
   */
  int[] reaching(int slice) {
    return Arrays.stream(bands.wholeScales()).map(scale -> scaled.ceiling(slice, scale)).toArray();
  }

  /** A facet whose count sets the slice, if the measure is the largest count. */
  public OptionalInt largest(int slice, int[] counts) {
    int[] needed = reaching(slice);
    return IntStream.range(0, slice == 0 ? 0 : needed.length)
        .filter(facet -> counts[facet] >= needed[facet])
        .findFirst();
  }

  boolean bySize() {
    return bands.bySize();
  }

  /**
   * Fills a box around the region's counts in the slices from {@code first}, which is positive, to
   * {@code last}. Tells whether it holds any.
   */
  public boolean enclose(Region region, int first, int last, Box box) {
    boolean bySize = bands.bySize();

    box.least = Math.max(region.leastSize(), bySize ? first : 1);
    box.most = Math.min(region.mostSize(), bySize ? Math.min(rows, last) : rows);
    for (int facet = 0; facet < supply.length; facet++) {
      int ownAtMost =
          bySize ? bands.most(facet, last) : scaled.floor(last, (int) bands.scales()[facet]);
      int leftAtMost = bySize ? ofOthers.most(facet, rows - first) : rows;
      int leftAtLeast =
          Math.max(
              0,
              (int)
                  Math.ceil(
                      bands.lower()[facet] * (measureOfAll - measure(last))
                          - ofOthers.slack()
                          - ROUNDING));
      box.low[facet] =
          NumberUtils.max(
              bands.fewest(facet, measure(first)), supply[facet] - leftAtMost, region.low()[facet]);
      box.high[facet] =
          NumberUtils.min(ownAtMost, supply[facet] - leftAtLeast, region.high()[facet]);
      if (box.low[facet] > box.high[facet]) {
        return false;
      }
    }
    return (bySize || letOneReach(first, box)) && box.fitSize();
  }

  /** Some facet must be the largest. If only one can, it has to. */
  private boolean letOneReach(int slice, Box box) {
    int able = -1;
    for (int facet = 0; facet < supply.length; facet++) {
      if (box.high[facet] >= scaled.ceiling(slice, (int) bands.scales()[facet])) {
        if (able >= 0) {
          return true;
        }
        able = facet;
      }
    }
    if (able >= 0) {
      box.low[able] = Math.max(box.low[able], scaled.ceiling(slice, (int) bands.scales()[able]));
    }
    return able >= 0;
  }

  /**
   * One cluster's region without the slices that the others rule out, as all measures add up to at
   * least that of all rows.
   */
  Region beside(List<Region> regions, int cluster) {
    Region ofCluster = regions.get(cluster);
    double lacking =
        measureOfAll
            + measure(ofCluster.last())
            - regions.stream().mapToDouble(region -> measure(region.last())).sum();
    int taken = regions.stream().mapToInt(Region::first).sum() - ofCluster.first();
    return ofCluster.inSlices(
        nearestSlice(lacking - ROUNDING), bands.bySize() ? rows - taken : ofCluster.last());
  }

  private double measure(int slice) {
    return bands.bySize() ? slice : scaled.value(slice);
  }

  private int nearestSlice(double wanted) {
    return Convex.lowest(0, lastSlice(), slice -> Math.abs(measure(slice) - wanted));
  }

  /** The region without the slices at its ends that hold no counts. It may have none left. */
  Region trim(Region region, Box box) {
    int first = region.first();
    int last = region.last();
    while (first <= last && !holdAny(region, first, first, box)) {
      first++;
    }
    while (last > first && !holdAny(region, last, last, box)) {
      last--;
    }
    return region.inSlices(first, last);
  }

  /** Whether any of these slices of the region holds counts. */
  boolean holdAny(Region region, int first, int last, Box box) {
    if (first == 0) {
      return region.mayBeEmpty() || holdAny(region, 1, last, box);
    }
    int middle = (first + last) >>> 1;
    return first <= last
        && enclose(region, first, last, box)
        && (first == last
            || holdAny(region, first, middle, box)
            || holdAny(region, middle + 1, last, box));
  }
}
