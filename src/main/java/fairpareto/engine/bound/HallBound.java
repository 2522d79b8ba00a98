package fairpareto.engine.bound;

import fairpareto.engine.assign.GroupCosts;
import fairpareto.engine.front.Outcome;
import fairpareto.engine.front.Task;
import fairpareto.engine.run.Budget;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Hall's condition for k-center, on the centers that the rows can reach within a radius. Rows that
 * reach the same are one type.
 *
 * <p>A set of clusters must hold the rows that reach no others, and can hold only those that reach
 * one of them. If they are all fair enough, then so is their union. So a set for which no fair mix
 * lies between those limits proves the radius too small.
 */
public final class HallBound {
  /** Rows that reach few centers are what binds, so only so many of their sets are tried. */
  private static final int MOST_SETS = 256;

  /** Halvings of the range of levels: to a millionth of it. */
  private static final int HALVINGS = 20;

  private final Outcome outcome;
  private final Task task;
  private final long radius;
  private final Budget budget;
  private final Box box;
  private final int words;
  private final List<BitSet> sets;

  /** By type and then word, the centers reached; and by type and then group, the rows. */
  private final long[] masks;

  private final int[][] rows;

  public HallBound(Outcome outcome, long radius, Budget budget) {
    this.outcome = outcome;
    this.radius = radius;
    task = outcome.task();
    this.budget = budget;
    box = new Box(task.facets());
    words = (task.clusters() + Long.SIZE - 1) / Long.SIZE;
    Map<BitSet, int[]> types = new LinkedHashMap<>();
    BitSet reached = new BitSet();
    for (int group = 0; group < task.groups(); group++) {
      GroupCosts costs = task.table().group(group);
      budget.charge((2L * task.clusters() + 20) * costs.size());
      for (int member = 0; member < costs.size(); member++) {
        for (int cluster = 0; cluster < task.clusters(); cluster++) {
          reached.set(cluster, costs.cost(member, cluster) <= radius);
        }
        int[] counts = types.get(reached);
        if (counts == null) {
          counts = new int[task.groups()];
          types.put((BitSet) reached.clone(), counts);
        }
        counts[group]++;
      }
    }
    masks = types.keySet().stream().flatMapToLong(type -> Arrays.stream(wordsOf(type))).toArray();
    rows = types.values().toArray(int[][]::new);
    Stream<BitSet> singles = IntStream.range(0, task.clusters()).mapToObj(HallBound::only);
    sets =
        Stream.concat(
                singles,
                types.keySet().stream()
                    .sorted(Comparator.comparingInt(BitSet::cardinality))
                    .limit(MOST_SETS))
            .distinct()
            .toList();
  }

  private static BitSet only(int cluster) {
    BitSet set = new BitSet();
    set.set(cluster);
    return set;
  }

  private long[] wordsOf(BitSet set) {
    return Arrays.copyOf(set.toLongArray(), words);
  }

  /**
   * Proves levels out of reach, and returns the least fair one, from that of the given counts up to
   * one that is known to be within reach. It is negative infinity if none is.
   */
  public double outOfReach(FairCounts fairest, double leastFair) {
    double proven = Double.NEGATIVE_INFINITY;
    FairCounts open = fairest;
    for (BitSet set : sets) {
      Region region = regionOf(set, open);
      if (!open.holdAny(region, 0, region.last(), box)) {
        double within = leastFair;
        proven = open.level();
        for (int halving = 0; halving < HALVINGS; halving++) {
          double middle = (proven + within) / 2;
          boolean met = open.at(middle).holdAny(region, 0, region.last(), box);
          within = met ? middle : within;
          proven = met ? proven : middle;
        }
        open = open.at(within);
      }
    }
    outcome.prove(proven, (double) radius);
    return proven;
  }

  /** The limits on the counts of the set's clusters together. */
  private Region regionOf(BitSet set, FairCounts fair) {
    budget.charge(200 + (4L + task.groups()) * masks.length);
    long[] setWords = wordsOf(set);
    int[] forced = new int[task.groups()];
    int[] able = new int[task.groups()];
    for (int type = 0; type < rows.length; type++) {
      long inside = 0;
      long outside = 0;
      for (int word = 0; word < words; word++) {
        inside |= masks[type * words + word] & setWords[word];
        outside |= masks[type * words + word] & ~setWords[word];
      }
      for (int group = 0; inside != 0 && group < able.length; group++) {
        able[group] += rows[type][group];
        forced[group] += outside == 0 ? rows[type][group] : 0;
      }
    }
    return new Region(
        0,
        fair.lastSlice(),
        task.byFacet(forced),
        task.byFacet(able),
        set.stream().map(cluster -> task.sizes().least()[cluster]).sum(),
        (int)
            Math.min(
                Integer.MAX_VALUE,
                set.stream().mapToLong(cluster -> task.sizes().most()[cluster]).sum()));
  }
}
