package fairpareto.engine.bound;

import fairpareto.engine.run.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the clusters share out the rarest facets exactly. Near the fair end a cluster can have only
 * a few counts of those, and the ones that the clusters like best seldom add up. Each cluster's
 * choices are listed from the cheapest up, and a multiple-choice knapsack picks one of each.
 */
public final class ScarceKnapsack {
  /** A cluster's cheapest solution in a region; any value from the ceiling up is as good. */
  @FunctionalInterface
  interface Search {
    ClusterSolution cheapest(int cluster, Region region, int likely, double ceiling);
  }

  /**
   * @param extra no solutions that add up cost less than this on top of the cheapest ones
   * @param solutions the cheapest that were found to add up, or none
   */
  record Result(double extra, List<ClusterSolution> solutions) {}

  /** With more rows than this for each cluster, a facet's counts add up at next to no cost. */
  private static final int SCARCE = 20;

  /** Each further facet multiplies the choices. */
  private static final int MOST_FACETS = 2;

  /** On Adult, half as many leave gaps open, and four times as many close no more. */
  private static final int CHOICES_PER_CLUSTER = 16;

  /** The work of one step of the knapsack, in a hash map. */
  private static final int WORK_PER_STEP = 8;

  /**
   * A map with more plans than this is out of the processor's cache, and a step takes this much.
   */
  private static final int CACHED_PLANS = 2048;

  private static final int WORK_PER_UNCACHED_STEP = 80;

  private record Choice(
      int cluster, Region region, ClusterSolution solution, double extra, int number) {}

  private record Plan(double extra, @Nullable Choice last, @Nullable Plan before) {}

  private final int[] facets;
  private final int[] supply;
  private final List<ClusterSolution> cheapest;
  private final Search search;
  private final double ceiling;
  private final Budget budget;
  private final List<List<Choice>> listed = new ArrayList<>();
  private final Queue<Choice> unlisted =
      new PriorityQueue<>(
          Comparator.comparingDouble(Choice::extra).thenComparingInt(Choice::number));
  private int queued;

  /** An extra cost beyond the ceiling is of no interest. */
  ScarceKnapsack(
      int[] supply, List<ClusterSolution> cheapest, Search search, double ceiling, Budget budget) {
    this.supply = supply;
    this.cheapest = cheapest;
    this.search = search;
    this.ceiling = ceiling;
    this.budget = budget;
    facets = scarce(supply, cheapest.size());
  }

  /** The rarest first. */
  public static int[] scarce(int[] supply, int clusters) {
    return IntStream.range(0, supply.length)
        .filter(facet -> supply[facet] <= SCARCE * clusters)
        .boxed()
        .sorted(Comparator.comparingInt(facet -> supply[facet]))
        .limit(MOST_FACETS)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  Result solve(List<Region> regions) {
    int clusters = regions.size();
    for (int cluster = 0; cluster < clusters; cluster++) {
      listed.add(new ArrayList<>());
      list(new Choice(cluster, regions.get(cluster), cheapest.get(cluster), 0, queued++));
    }
    Plan best = pack();
    for (int count = clusters;
        count < CHOICES_PER_CLUSTER * clusters && leastUnlisted() < best.extra;
        count *= 2) {
      for (int more = 0; more < count && leastUnlisted() < best.extra; more++) {
        list(unlisted.remove());
      }
      best = pack();
    }
    ClusterSolution[] solutions = new ClusterSolution[best.last == null ? 0 : clusters];
    for (Plan plan = best; plan != null && plan.last != null; plan = plan.before) {
      solutions[plan.last.cluster] = plan.last.solution;
    }
    return new Result(Math.min(leastUnlisted(), best.extra), List.of(solutions));
  }

  private double leastUnlisted() {
    return unlisted.isEmpty() ? ceiling : unlisted.element().extra;
  }

  /** The choice stands for all of its region with the same scarce counts; the rest is queued. */
  private void list(Choice choice) {
    listed.get(choice.cluster).add(choice);
    Region same = choice.region;
    for (int facet : facets) {
      int count = choice.solution.counts()[facet];
      same.without(facet, count).forEach(rest -> queue(choice, rest));
      same = same.withCount(facet, count, count);
    }
  }

  private void queue(Choice parent, Region region) {
    double least = cheapest.get(parent.cluster).value();
    ClusterSolution solution =
        search.cheapest(parent.cluster, region, parent.solution.slice(), least + ceiling);
    if (solution.value() < least + ceiling) {
      double extra = Math.max(parent.extra, solution.value() - least);
      unlisted.add(new Choice(parent.cluster, region, solution, extra, queued++));
    }
  }

  /** The cheapest listed choices that take all scarce rows, or else none, at the ceiling. */
  private Plan pack() {
    Map<Long, Plan> byTaken = Map.of(0L, new Plan(0, null, null));
    for (List<Choice> choices : listed) {
      Map<Long, Plan> next = new LinkedHashMap<>();
      long workPerStep = byTaken.size() > CACHED_PLANS ? WORK_PER_UNCACHED_STEP : WORK_PER_STEP;
      budget.charge(workPerStep * byTaken.size() * choices.size());
      for (Choice choice : choices) {
        long choiceKey = key(choice.solution.counts());
        byTaken.forEach(
            (taken, plan) -> {
              double extra = plan.extra + choice.extra;
              if (extra < ceiling && isInSupply(taken + choiceKey)) {
                next.merge(
                    taken + choiceKey,
                    new Plan(extra, choice, plan),
                    (old, other) -> other.extra < old.extra ? other : old);
              }
            });
      }
      byTaken = next;
    }
    return byTaken.getOrDefault(key(supply), new Plan(ceiling, null, null));
  }

  /** Sixteen bits for each scarce count, which is more than twice any supply needs. */
  private long key(int[] counts) {
    long key = 0;
    for (int index = 0; index < facets.length; index++) {
      key |= (long) counts[facets[index]] << (Short.SIZE * index);
    }
    return key;
  }

  private boolean isInSupply(long key) {
    for (int index = 0; index < facets.length; index++) {
      if ((char) (key >> (Short.SIZE * index)) > supply[facets[index]]) {
        return false;
      }
    }
    return true;
  }
}
