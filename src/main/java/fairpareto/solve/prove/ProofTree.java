package fairpareto.solve.prove;

import fairpareto.solve.assign.CostTable;
import fairpareto.solve.front.Task;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Best-first branch and bound on the clusters' counts. A bound holds at all fairer levels too, so
 * one tree follows the front towards its fair end, and works only on the branches that fall behind.
 */
final class ProofTree {
  // As parts of the tolerance: what all clusters together may leave to the grain of their search,
  // how far a cluster must be held from its fractional size for new prices to be worth finding, and
  // how much the front's cost must have risen for that.
  private static final double GRAIN = 0.25;
  private static final double FAR = 0.25;
  private static final double DRIFT = 2;

  /** A tree with more branches than this is slower to follow the front with than a new one. */
  private static final int MOST_BRANCHES = 32;

  private record Entry(Branch branch, double bound, int number) {}

  private final Workshop shop;
  private final double tolerance;
  private final double toleratedCost;

  private final Queue<Entry> open =
      new PriorityQueue<>(
          Comparator.comparingDouble(Entry::bound).thenComparingInt(entry -> -entry.number));
  private int queued;
  private double kept;

  /**
   * A tree for this level and fairer ones.
   *
   * @param tolerance the gap that is good enough
   */
  ProofTree(Workshop shop, Mixes mixes, double tolerance) {
    this(shop, tolerance);
    Task task = shop.task();
    queue(
        new Branch(
            task,
            mixes,
            shop.pricer().ofSweep(mixes.level()),
            GRAIN * toleratedCost / task.clusters(),
            shop.budget()));
  }

  private ProofTree(Workshop shop, double tolerance) {
    this.shop = shop;
    this.tolerance = tolerance;
    CostTable table = shop.task().table();
    toleratedCost = table.toUnits(table.toCost(0) * (1 + tolerance));
  }

  ProofTree copy() {
    ProofTree copy = new ProofTree(shop, tolerance);
    open.forEach(entry -> copy.open.add(new Entry(entry.branch.copy(), entry.bound, entry.number)));
    copy.queued = queued;
    return copy;
  }

  /** The costs in the markets of its branches. */
  double keptCosts() {
    Set<RowMarket> markets = Collections.newSetFromMap(new IdentityHashMap<>());
    open.forEach(entry -> markets.add(entry.branch.pricing().market()));
    return (double) markets.size() * shop.task().table().groupedRows() * shop.task().clusters();
  }

  private void queue(Branch branch) {
    open.add(new Entry(branch, branch.bound(), queued++));
  }

  /** For the level that it was last raised at. */
  double bound() {
    return open.isEmpty() ? 0 : open.element().bound;
  }

  boolean isOvergrown() {
    return open.size() > MOST_BRANCHES || kept > RowMarket.MOST_KEPT;
  }

  /**
   * Works at this level until its gap is tolerable, or its splits have not made it so. If the
   * budget cuts it short, it can be raised again.
   *
   * @param mostSplits with none it also keeps to the prices of the sweep
   */
  void raise(Mixes mixes, int mostSplits) {
    for (int splits = 0;
        !open.isEmpty() && kept <= RowMarket.MOST_KEPT && bound() < enough(mixes); ) {
      Branch lowest = open.element().branch;
      List<Branch> replacements = List.of(lowest);
      if (!advance(lowest, mixes, mostSplits > 0)) {
        replacements =
            splits++ < mostSplits ? Splits.of(lowest, mixes, shop.guide().adds()) : replacements;
        if (replacements.contains(lowest)) {
          return;
        }
      }
      open.remove();
      replacements.forEach(this::queue);
    }
  }

  private double enough(Mixes mixes) {
    return shop.gaps().boundFor(mixes.level(), tolerance);
  }

  /** Takes the cheapest step that may still help the branch at this level, if there is one. */
  private boolean advance(Branch branch, Mixes mixes, boolean thorough) {
    double level = mixes.level();
    Predicate<Branch.Step> awaits = step -> branch.awaits(step, level);
    Supplier<Tariff> tilt = () -> shop.pricer().tiltAt(level, branch.pricing());
    double cost = shop.gaps().boundFor(level, 0);
    if (awaits.test(Branch.Step.QUOTE)) {
      branch.take(Branch.Step.QUOTE, () -> branch.shop(mixes, tilt.get()));
    } else if (!thorough
        && branch.pricing().place() != shop.guide().at(level, shop.guide().noPins()).index()) {
      branch.reprice(shop.pricer().ofSweep(level));
    } else if (thorough && awaits.test(Branch.Step.RATION)) {
      branch.take(Branch.Step.RATION, () -> branch.ration(mixes, tilt.get(), cost));
    } else if (thorough && awaits.test(Branch.Step.SOLVE) && isStale(branch, mixes)) {
      branch.take(Branch.Step.SOLVE, () -> solve(branch, mixes));
    } else if (thorough && awaits.test(Branch.Step.HAGGLE)) {
      branch.take(Branch.Step.HAGGLE, () -> branch.haggle(mixes, tilt.get(), enough(mixes)));
    } else if (awaits.test(Branch.Step.DIVE)) {
      branch.take(Branch.Step.DIVE, () -> shop.diver().dive(branch, mixes, tilt.get(), cost));
    } else {
      return false;
    }
    return true;
  }

  private void solve(Branch branch, Mixes mixes) {
    branch.reprice(shop.pricer().solve(branch.regions(), mixes, branch.pins(), branch.pricing()));
    kept = open.size() > 1 ? keptCosts() : 0;
  }

  /** Whether the branch's prices were found for something quite other than it now holds. */
  private boolean isStale(Branch branch, Mixes mixes) {
    int[][] pins = branch.pins();
    double solvedAt = branch.pricing().solvedAt();
    if (Double.isNaN(solvedAt)
        || shop.gaps().boundFor(mixes.level(), 0) - shop.gaps().boundFor(solvedAt, 0)
            > DRIFT * toleratedCost
        || (shop.guide().adds() && !Arrays.deepEquals(pins, branch.pricing().pins()))) {
      return true;
    }
    for (int cluster = 0; cluster < pins.length; cluster++) {
      Region region = branch.regions().get(cluster);
      double slice = branch.fractionalSlice(cluster, mixes);
      boolean outside = slice < region.first() - 1 || slice > region.last() + 1;
      boolean solvedFor = pins[cluster].length == 0 || region.last() == 0;
      if (outside && solvedFor && branch.detour(cluster) > FAR * toleratedCost) {
        return true;
      }
    }
    return false;
  }
}
