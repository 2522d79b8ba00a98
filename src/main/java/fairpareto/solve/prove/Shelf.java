package fairpareto.solve.prove;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Trees that left a wide gap, so that a later round goes on with them and does not start again. */
final class Shelf {
  /** The costs in all their markets: 64 MB. */
  private static final double MOST_KEPT = 8e6;

  private final NavigableMap<Double, ProofTree> byLevel = new TreeMap<>();

  /** Keeps a copy, as the tree itself goes on to fairer levels and is then no use at this one. */
  void put(double level, ProofTree tree) {
    byLevel.remove(level);
    if (tree.keptCosts() + byLevel.values().stream().mapToDouble(ProofTree::keptCosts).sum()
        <= MOST_KEPT) {
      byLevel.put(level, tree.copy());
    }
  }

  /** The nearest tree that holds at the level, unless a better bound than its own is known. */
  Optional<ProofTree> find(double level, double known) {
    return Optional.ofNullable(byLevel.ceilingEntry(level))
        .map(Map.Entry::getValue)
        .filter(tree -> tree.bound() >= known)
        .map(ProofTree::copy);
  }
}
