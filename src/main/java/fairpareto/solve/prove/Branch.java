package fairpareto.solve.prove;

import fairpareto.solve.front.Task;
import fairpareto.solve.linear.Levels;
import fairpareto.solve.run.Budget;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The patterns whose clusters lie in some regions, and what is proven about their cost. */
final class Branch {
  /** A cluster with less than this part of the mean size is small. */
  private static final double SMALL = 0.125;

  /** A cluster of this many times its fractional size has grown. */
  private static final double GROWN = 1.5;

  /** What can be done for a branch once at a level. */
  enum Step {
    QUOTE,
    RATION,
    SOLVE,
    HAGGLE,
    DIVE
  }

  private final Task task;
  private final List<Region> regions;
  private final double grain;
  private final Budget budget;
  private final Set<Step> taken = EnumSet.noneOf(Step.class);
  private double level = Double.NaN;
  private double bound;
  private Quote quote;

  /** Baskets that share out the scarce facets exactly, if some were found for the quote. */
  private List<Basket> rations = List.of();

  /** All patterns. Payments are found to within the grain. */
  Branch(Task task, Mixes mixes, Pricing pricing, double grain, Budget budget) {
    this(
        task,
        IntStream.range(0, task.clusters())
            .mapToObj(cluster -> Region.whole(task, cluster, mixes))
            .toList(),
        unasked(task, pricing),
        grain,
        budget);
  }

  private Branch(Task task, List<Region> regions, Quote quote, double grain, Budget budget) {
    this.task = task;
    this.regions = regions;
    this.quote = quote;
    this.grain = grain;
    this.budget = budget;
  }

  private static Quote unasked(Task task, Pricing pricing) {
    return new Quote(pricing, Terms.plain(task.facets().size()), List.of(), List.of(), 0);
  }

  /** The part with one cluster in a smaller region, unless no pattern of these mixes is in it. */
  Optional<Branch> part(int cluster, Region region, Mixes mixes) {
    List<Region> narrowed = new ArrayList<>(regions);
    narrowed.set(cluster, region);
    Box box = new Box(task.facets());
    // The clusters must share out all rows, so each limits the others.
    for (int turn = 0; turn <= narrowed.size(); turn++) {
      int index = (cluster + turn) % narrowed.size();
      Region own = narrowed.get(index);
      long othersAtMost = narrowed.stream().mapToLong(Region::last).sum() - own.last();
      int othersAtLeast = narrowed.stream().mapToInt(Region::first).sum() - own.first();
      Region wanted =
          own.inSlices(
              (int) Math.max(0, mixes.lastSlice() - othersAtMost),
              mixes.mostSlices() - othersAtLeast);
      Region trimmed = mixes.trim(wanted, box);
      budget.charge(20L * (1 + wanted.last() - trimmed.last() + trimmed.first() - wanted.first()));
      if (trimmed.first() > trimmed.last()) {
        return Optional.empty();
      }
      narrowed.set(index, trimmed);
    }
    Branch part = new Branch(task, narrowed, quote, grain, budget);
    part.bound = bound;
    return Optional.of(part);
  }

  /** Holds at the level at which it was found, and at all fairer ones. */
  double bound() {
    return bound;
  }

  List<Region> regions() {
    return regions;
  }

  Quote quote() {
    return quote;
  }

  Pricing pricing() {
    return quote.pricing();
  }

  Basket basket(int cluster) {
    return (rations.isEmpty() ? quote.baskets() : rations).get(cluster);
  }

  double detour(int cluster) {
    return quote.shoppers().get(cluster).detour(basket(cluster));
  }

  boolean isRationed() {
    return !rations.isEmpty();
  }

  /** Tells whether the step is still to be taken at this level. */
  boolean awaits(Step step, double wanted) {
    if (level != wanted) {
      level = wanted;
      taken.clear();
    }
    return !taken.contains(step);
  }

  /** The step counts as taken only once it is done, since the budget may end within it. */
  void take(Step step, Runnable work) {
    work.run();
    taken.add(step);
  }

  Branch copy() {
    Branch copy = new Branch(task, regions, quote, grain, budget);
    copy.taken.addAll(taken);
    copy.level = level;
    copy.rations = rations;
    copy.bound = bound;
    return copy;
  }

  void reprice(Pricing pricing) {
    rations = List.of();
    quote = unasked(task, pricing);
    taken.clear();
  }

  /** The counts that each small or closed cluster likes; empty for the others. */
  int[][] pins() {
    double small = SMALL * task.table().groupedRows() / task.clusters();
    int[][] pins = new int[task.clusters()][0];
    IntPredicate isClosed = cluster -> regions.get(cluster).last() == 0;
    IntPredicate isSmall =
        cluster ->
            Math.max(pricing().sizes()[cluster], basket(cluster).slice()) < small
                && !mustGrow(cluster);
    // Once the large clusters are closed, the small ones have to grow.
    boolean anyLarge = IntStream.range(0, pins.length).anyMatch(isClosed.or(isSmall).negate());
    for (int cluster = 0; cluster < pins.length; cluster++) {
      if (isClosed.test(cluster) || (anyLarge && isSmall.test(cluster))) {
        pins[cluster] = basket(cluster).counts();
      }
    }
    return pins;
  }

  /**
   * A market sees only a part of what such a cluster pays for its new rows, unless it is priced.
   */
  private boolean mustGrow(int cluster) {
    Region region = regions.get(cluster);
    return Levels.describe(task.objective())
        && region.isOneSlice()
        && region.first() > GROWN * Math.abs(pricing().sizes()[cluster]);
  }

  /** The slice of the fractional pattern's cluster. */
  double fractionalSlice(int cluster, Mixes mixes) {
    double[] counts = new double[task.facets().size()];
    for (int facet = 0; facet < counts.length; facet++) {
      for (int group : task.facets().get(facet).groups()) {
        counts[facet] += pricing().stage().counts()[group * task.clusters() + cluster];
      }
    }
    return Math.max(0, mixes.sliceOf(counts, pricing().sizes()[cluster]));
  }

  /**
   * Raises the bound to what the market proves at this level, which is no less fair than before.
   */
  void shop(Mixes mixes, Tariff tilt) {
    accept(quoteOn(quote.terms(), !quote.baskets().isEmpty(), mixes, tilt));
  }

  void haggle(Mixes mixes, Tariff tilt, double enough) {
    Quote best = Haggler.improve(quote, terms -> quoteOn(terms, false, mixes, tilt), mixes, enough);
    if (best.bound() > quote.bound()) {
      accept(best);
    }
  }

  /** Raises the bound, up to the ceiling, by what it costs to share out the scarce facets. */
  void ration(Mixes mixes, Tariff tilt, double ceiling) {
    Mixes rest = leftBySettledClusters(mixes);
    if (rest == null || Rationing.scarce(mixes.supply(), task.clusters()).length == 0) {
      return;
    }
    Rationing.Search search =
        (cluster, region, likely, most) ->
            quote
                .shoppers()
                .get(cluster)
                .cheapest(
                    regions.get(cluster).isOneSlice() ? mixes : rest, region, likely, tilt, most);
    Rationing.Result result =
        new Rationing(mixes.supply(), quote.baskets(), search, ceiling - quote.bound(), budget)
            .solve(regions);
    rations = result.baskets();
    bound = Math.max(bound, quote.bound() + result.extra());
  }

  private void accept(Quote better) {
    rations = List.of();
    quote = better;
    bound = Math.max(bound, better.bound());
  }

  private Quote quoteOn(Terms terms, boolean asBefore, Mixes mixes, Tariff tilt) {
    Mixes rest = leftBySettledClusters(mixes);
    if (rest == null) {
      return new Quote(pricing(), terms, List.of(), List.of(), Double.POSITIVE_INFINITY);
    }
    List<Shopper> shoppers =
        asBefore
            ? quote.shoppers()
            : IntStream.range(0, task.clusters())
                .mapToObj(cluster -> new Shopper(task, pricing(), terms, cluster, grain, budget))
                .toList();
    List<Basket> baskets = new ArrayList<>();
    double total = pricing().rewards(terms, mixes);
    for (int cluster = 0; cluster < task.clusters(); cluster++) {
      Region region = regions.get(cluster);
      Mixes own = region.isOneSlice() ? mixes : rest;
      Shopper shopper = shoppers.get(cluster);
      int likely =
          quote.baskets().isEmpty()
              ? (int) fractionalSlice(cluster, mixes)
              : quote.baskets().get(cluster).slice();
      baskets.add(
          asBefore && shopper.stands(quote.baskets().get(cluster), own, region)
              ? quote.baskets().get(cluster)
              : shopper.cheapest(own, region, likely, tilt));
      total += baskets.get(cluster).payment();
    }
    return new Quote(pricing(), terms, shoppers, baskets, total);
  }

  /** What the clusters with one slice leave to the others; null if that cannot be a fair mix. */
  private @Nullable Mixes leftBySettledClusters(Mixes mixes) {
    Mixes rest = mixes;
    Box box = new Box(task.facets());
    for (Region region : regions) {
      if (region.isOneSlice() && region.first() > 0) {
        if (!rest.enclose(region, region.first(), region.first(), box)) {
          return null;
        }
        rest = rest.without(region.first(), box.low, box.high);
      }
    }
    return rest;
  }
}
