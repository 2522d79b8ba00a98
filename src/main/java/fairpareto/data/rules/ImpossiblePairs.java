package fairpareto.data.rules;

import fairpareto.FairParetoException;
import fairpareto.engine.rows.Blocks;
import fairpareto.engine.run.Require;
import fairpareto.engine.structure.ClusterSizes;
import fairpareto.engine.structure.Weights;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.math.NumberUtils;

/** Proves that some pairs cannot all be kept, and says who is in the way. */
record ImpossiblePairs(Roster roster, int[][] together, int[][] apart, Blocks blocks) {
  /** The search for people who must all be apart gives up after so many steps. */
  private static final int MOST_STEPS = 100_000;

  /** Returns if it finds no proof for clusters of these sizes. */
  void refuse(ClusterSizes sizes, Weights weights) {
    Arrays.stream(apart).forEach(this::refuseIfJoined);
    int room = NumberUtils.max(sizes.most());
    for (int[] block : blocks.ofSeveral()) {
      Require.that(
          weights.vary() || block.length <= room,
          "%s rows must be together, and a cluster holds at most %s: %s. Remove a pair that joins"
              + " them, or give fewer clusters with -N.",
          block.length,
          room,
          block.length <= room ? "" : roster.namesOf(block));
    }
    int clusters = sizes.least().length;
    int[] clique = clique(clusters + 1);
    Require.that(
        clique.length == 0,
        "%s rows must all be apart%s, and there are %s clusters: %s. Remove one of their pairs, or"
            + " give -N %s.",
        clique.length,
        Arrays.stream(clique).anyMatch(row -> blocks.blockOf(row).length > 1)
            ? ", each with those it must be with"
            : "",
        clusters,
        roster.namesOf(clique),
        clique.length);
    Stream.of(together, apart)
        .flatMap(Arrays::stream)
        .flatMapToInt(Arrays::stream)
        .filter(row -> weights.relative(row) == 0)
        .findFirst()
        .ifPresent(
            row -> {
              throw new FairParetoException(
                  "A pair binds "
                      + roster.nameOf(row)
                      + ", which weighs 0. Give it a weight, or remove the pair.");
            });
  }

  private void refuseIfJoined(int[] apartSet) {
    Map<Integer, Integer> byBlock = new HashMap<>();
    for (int row : apartSet) {
      Integer other = byBlock.put(blocks.blockOf(row)[0], row);
      if (other != null) {
        throw new FairParetoException(
            roster.nameOf(other)
                + " and "
                + roster.nameOf(row)
                + " must be apart, but this chain keeps them together: "
                + chain(other, row).stream()
                    .map(roster::nameOf)
                    .collect(Collectors.joining(" with "))
                + ". Remove one of these pairs.");
      }
    }
  }

  /** Finds the shortest chain between two rows, through sets that must be together. */
  private List<Integer> chain(int from, int to) {
    int[][] setsOfRow = Blocks.setsOfRows(together, roster.size());
    int[] next = new int[roster.size()];
    Arrays.fill(next, -1);
    next[to] = to;
    Deque<Integer> reached = new ArrayDeque<>(List.of(to));
    while (next[from] < 0) {
      int row = reached.remove();
      Arrays.stream(setsOfRow[row])
          .flatMap(set -> Arrays.stream(together[set]))
          .filter(other -> next[other] < 0)
          .forEach(
              other -> {
                next[other] = row;
                reached.add(other);
              });
    }
    return Stream.concat(Stream.iterate(from, row -> row != to, row -> next[row]), Stream.of(to))
        .toList();
  }

  /**
   * Finds at least so many rows whose blocks must all be apart from each other, or else gives none.
   */
  private int[] clique(int size) {
    Map<Integer, Set<Integer>> opposed = new TreeMap<>();
    for (int[] set : apart) {
      if (set.length >= size) {
        return set;
      }
      List<Integer> firsts = Arrays.stream(set).mapToObj(row -> blocks.blockOf(row)[0]).toList();
      firsts.forEach(
          first -> opposed.computeIfAbsent(first, any -> new HashSet<>()).addAll(firsts));
    }
    opposed.values().removeIf(others -> others.size() < size);
    return clique(List.copyOf(opposed.keySet()), size, opposed, new int[] {MOST_STEPS})
        .orElse(new int[0]);
  }

  private static Optional<int[]> clique(
      List<Integer> candidates, int size, Map<Integer, Set<Integer>> neighbours, int[] stepsLeft) {
    if (size == 0) {
      return Optional.of(new int[0]);
    }
    for (int index = 0; index + size <= candidates.size() && stepsLeft[0]-- > 0; index++) {
      int first = candidates.get(index);
      List<Integer> rest =
          neighbours.getOrDefault(first, Set.of()).stream()
              .filter(other -> other > first && Collections.binarySearch(candidates, other) >= 0)
              .sorted()
              .toList();
      Optional<int[]> found = clique(rest, size - 1, neighbours, stepsLeft);
      if (found.isPresent()) {
        return Optional.of(ArrayUtils.insert(0, found.get(), first));
      }
    }
    return Optional.empty();
  }
}
