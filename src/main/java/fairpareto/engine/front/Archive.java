package fairpareto.engine.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The undominated items found so far, by rising cost and so by falling unfairness. Unfairness is
 * the objective's value, negated if higher is fairer. Costs are whole units, so that ties are
 * exact. Of two items that are equally good, the earlier stays.
 */
public final class Archive<T> {
  /** Costs closer than this, relative to their size, differ only by rounding. */
  public static final double COST_NOISE = 1e-12;

  /** An item and what it achieves. */
  public record Entry<T>(long cost, double unfairness, T item) {}

  private final List<Entry<T>> entries = new ArrayList<>();

  // The entries' own, in arrays for the searches' inner loops.
  private long[] costs = new long[16];
  private double[] levels = new double[16];

  public static <T> Archive<T> of(List<Entry<T>> entries) {
    Archive<T> archive = new Archive<>();
    archive.addAll(entries);
    return archive;
  }

  /**
   * The undominated ones of some finished points, cheapest first. Costs are not negative, and tie
   * within the noise.
   */
  public static <P> List<P> undominated(
      Stream<P> points, ToDoubleFunction<P> cost, ToDoubleFunction<P> unfairness, double noise) {
    // Such numbers sort as their bits do.
    List<Entry<P>> front =
        of(points
                .map(
                    point ->
                        new Entry<>(
                            Double.doubleToLongBits(cost.applyAsDouble(point) + 0.0),
                            unfairness.applyAsDouble(point),
                            point))
                .toList())
            .entries;
    return IntStream.range(0, front.size())
        .filter(
            index ->
                index + 1 == front.size()
                    || cost.applyAsDouble(front.get(index + 1).item)
                        > cost.applyAsDouble(front.get(index).item) * (1 + noise))
        .mapToObj(index -> front.get(index).item)
        .toList();
  }

  /** Evenly spaced items, both ends among them. Zero means no limit. */
  public static <P> List<P> thin(List<P> items, int most) {
    if (most == 0 || items.size() <= most) {
      return items;
    }
    return IntStream.range(0, most)
        .mapToObj(index -> items.get((int) Math.round(index * (items.size() - 1.0) / (most - 1))))
        .toList();
  }

  /** Unfairness that differs by less than this is the same value, computed in two ways. */
  public static double noise(double unfairness) {
    return 1e-13 * Math.max(1, Math.min(Math.abs(unfairness), Double.MAX_VALUE));
  }

  public int size() {
    return entries.size();
  }

  public long cost(int index) {
    return costs[index];
  }

  public double unfairness(int index) {
    return levels[index];
  }

  public T item(int index) {
    return entries.get(index).item;
  }

  /** As they are now. */
  public List<Entry<T>> entries() {
    return List.copyOf(entries);
  }

  /** The index of the fairest point that costs at most this much, or -1. */
  public int lastCostingAtMost(long cost) {
    int found = Arrays.binarySearch(costs, 0, size(), cost);
    return found >= 0 ? found : -found - 2;
  }

  /** The index of the cheapest point that is at least this fair, or the size. */
  public int firstAsFairAs(double unfairness) {
    double limit = unfairness + noise(unfairness);
    int from = 0;
    int to = size();
    while (from < to) {
      int middle = (from + to) >>> 1;
      if (levels[middle] > limit) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from;
  }

  /** The cost of the cheapest point that is at least this fair, or the largest long. */
  public long costAt(double unfairness) {
    int index = firstAsFairAs(unfairness);
    return index < size() ? costs[index] : Long.MAX_VALUE;
  }

  /** Whether no known point is as good. Callers ask first where an item is expensive to make. */
  public boolean accepts(long cost, double unfairness) {
    int before = lastCostingAtMost(cost);
    return before < 0 || levels[before] > unfairness + noise(unfairness);
  }

  /** Keeps the item unless a known point is as good. Returns how many points it shifted. */
  public int offer(long cost, double unfairness, T item) {
    return accepts(cost, unfairness) ? insert(new Entry<>(cost, unfairness, item)) : 0;
  }

  /** Takes O(n log n) time, where offering one by one could shift the rest each time. */
  public void addAll(List<Entry<T>> others) {
    List<Entry<T>> all = new ArrayList<>(entries);
    all.addAll(others);
    all.sort(Comparator.comparingLong(Entry::cost));
    entries.clear();
    for (Entry<T> entry : all) {
      if (accepts(entry.cost, entry.unfairness)) {
        insert(entry);
      }
    }
  }

  private int insert(Entry<T> entry) {
    int before = lastCostingAtMost(entry.cost);
    int start = before >= 0 && costs[before] == entry.cost ? before : before + 1;
    int end = before + 1;
    while (end < size() && levels[end] >= entry.unfairness - noise(entry.unfairness)) {
      end++;
    }
    if (size() == costs.length) {
      costs = Arrays.copyOf(costs, 2 * size());
      levels = Arrays.copyOf(levels, 2 * size());
    }
    int tail = end == start + 1 ? 0 : size() - end;
    System.arraycopy(costs, end, costs, start + 1, tail);
    System.arraycopy(levels, end, levels, start + 1, tail);
    costs[start] = entry.cost;
    levels[start] = entry.unfairness;
    if (end == start) {
      entries.add(start, entry);
    } else {
      entries.set(start, entry);
    }
    if (end > start + 1) {
      entries.subList(start + 1, end).clear();
    }
    return tail;
  }

  /** The points between two levels of unfairness, and the next one on each side. */
  public Archive<T> slice(double fairest, double leastFair) {
    int from = Math.max(0, firstAsFairAs(leastFair) - 1);
    return of(entries.subList(from, Math.min(size(), firstAsFairAs(fairest) + 1)));
  }
}
