package fairpareto.solve.prove;

import fairpareto.solve.front.Task;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;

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

  /** Branches keep their markets, so a tree stops at this many costs in them: 128 MB. */
  private static final double MOST_KEPT = 16e6;

  private record Entry(Branch branch, double bound, int number) {}

  private final Workshop shop;
  private final double tolerance;
  private final double toleratedCost;
  private final int mostSplits;
  private final Queue<Entry> open =
      new PriorityQueue<>(
          Comparator.comparingDouble(Entry::bound).thenComparingInt(entry -> -entry.number));
  private int queued;
  private double kept;

  /**
   * A tree for this level and fairer ones.
   *
   * @param tolerance the gap that is good enough
   * @param mostSplits at each level; with none it also keeps to the prices of the sweep
   */
  ProofTree(Workshop shop, Mixes mixes, double tolerance, int mostSplits) {
    this.shop = shop;
    this.tolerance = tolerance;
    this.mostSplits = mostSplits;
    Task task = shop.task();
    toleratedCost = task.table().toUnits(task.table().toCost(0) * (1 + tolerance));
    queue(
        new Branch(
            task,
            mixes,
            shop.pricer().ofSweep(mixes.level()),
            GRAIN * toleratedCost / task.clusters(),
            shop.budget()));
  }

  private void queue(Branch branch) {
    open.add(new Entry(branch, branch.bound(), queued++));
  }

  /** For the level that it was last raised at. */
  double bound() {
    return open.isEmpty() ? 0 : open.element().bound;
  }

  boolean isOvergrown() {
    return open.size() > MOST_BRANCHES || kept > MOST_KEPT;
  }

  /** Works at this level until its gap is tolerable, or its splits have not made it so. */
  void raise(Mixes mixes) {
    for (int splits = 0; !open.isEmpty() && kept <= MOST_KEPT && bound() < enough(mixes); ) {
      Branch lowest = open.element().branch;
      List<Branch> replacements = List.of(lowest);
      if (!advance(lowest, mixes)) {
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
  private boolean advance(Branch branch, Mixes mixes) {
    double level = mixes.level();
    Pricer pricer = shop.pricer();
    if (branch.begins(Branch.Step.QUOTE, level)) {
      branch.shop(mixes, pricer.tiltAt(level, branch.pricing()));
    } else if (mostSplits == 0
        && branch.pricing().place() != shop.guide().at(level, shop.guide().noPins()).index()) {
      branch.reprice(pricer.ofSweep(level));
    } else if (mostSplits > 0
        && isStale(branch, mixes)
        && branch.begins(Branch.Step.SOLVE, level)) {
      branch.reprice(pricer.solve(branch.regions(), mixes, branch.pins(), branch.pricing()));
      kept +=
          open.size() > 1 ? (double) shop.task().table().groupedRows() * shop.task().clusters() : 0;
    } else if (mostSplits > 0 && branch.begins(Branch.Step.HAGGLE, level)) {
      branch.haggle(mixes, pricer.tiltAt(level, branch.pricing()), enough(mixes));
    } else if (branch.begins(Branch.Step.DIVE, level)) {
      shop.diver()
          .dive(
              branch,
              mixes,
              pricer.tiltAt(level, branch.pricing()),
              shop.gaps().boundFor(level, 0));
    } else {
      return false;
    }
    return true;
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
      if (outside && solvedFor && branch.quote().detour(cluster) > FAR * toleratedCost) {
        return true;
      }
    }
    return false;
  }
}
