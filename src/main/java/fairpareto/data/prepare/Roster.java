package fairpareto.data.prepare;

import fairpareto.FairParetoException;
import fairpareto.data.text.Names;
import fairpareto.engine.rows.Pairs;
import fairpareto.engine.run.Require;
import fairpareto.engine.structure.ClusterSizes;
import fairpareto.engine.structure.Weights;
import java.util.ArrayDeque;
import java.util.ArrayList;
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
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * Pairs, with the rows' names. It refuses those that cannot be kept, and says who is in the way.
 *
 * @param nameOf ready for a sentence
 */
public record Roster(Pairs pairs, IntFunction<String> nameOf) {
  private static final int NAMES_SHOWN = 12;

  /** The search for people who must all be apart gives up after so many steps. */
  private static final int MOST_STEPS = 100_000;

  /** Refuses what is proven impossible in clusters of these sizes. */
  public void check(ClusterSizes sizes, Weights weights, int rows) {
    for (int[] set : pairs.apart()) {
      Map<Integer, Integer> byBlock = new HashMap<>();
      for (int row : set) {
        Integer other = byBlock.put(pairs.blockOf(row)[0], row);
        if (other != null) {
          throw new FairParetoException(
              nameOf.apply(other)
                  + " and "
                  + nameOf.apply(row)
                  + " must be apart, but this chain keeps them together: "
                  + chain(other, row, rows).stream()
                      .map(nameOf::apply)
                      .collect(Collectors.joining(" with "))
                  + ". Remove one of these pairs.");
        }
      }
    }
    int clusters = sizes.least().length;
    int room = NumberUtils.max(sizes.most());
    for (int[] block : pairs.blocks()) {
      Require.that(
          weights.vary() || block.length <= room,
          "%s rows must be together, and a cluster holds at most %s: %s. Remove a pair that joins"
              + " them, or give fewer clusters with -N.",
          block.length,
          room,
          block.length <= room ? "" : names(Arrays.stream(block).boxed().toList()));
    }
    List<Integer> crowd = crowd(clusters + 1);
    Require.that(
        crowd.isEmpty(),
        "%s rows must all be apart%s, and there are %s clusters: %s. Remove one of their pairs, or"
            + " give -N %s.",
        crowd.size(),
        crowd.stream().anyMatch(row -> pairs.blockOf(row).length > 1)
            ? ", each with those it must be with"
            : "",
        clusters,
        names(crowd),
        crowd.size());
    Stream.of(pairs.together(), pairs.apart())
        .flatMap(Arrays::stream)
        .flatMapToInt(Arrays::stream)
        .filter(row -> weights.relative(row) == 0)
        .findFirst()
        .ifPresent(
            row -> {
              throw new FairParetoException(
                  "A pair binds "
                      + nameOf.apply(row)
                      + ", which weighs 0. Give it a weight, or remove the pair.");
            });
  }

  /** The shortest, through sets that must be together. */
  private List<Integer> chain(int from, int to, int rows) {
    int[][] setsOfRow = Pairs.setsOfRows(pairs.together(), rows);
    int[] next = new int[rows];
    Arrays.fill(next, -1);
    next[to] = to;
    Deque<Integer> reached = new ArrayDeque<>(List.of(to));
    while (next[from] < 0) {
      int row = reached.remove();
      Arrays.stream(setsOfRow[row])
          .flatMap(set -> Arrays.stream(pairs.together()[set]))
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

  /** At least so many rows whose blocks must all be apart, or none if that is not found. */
  private List<Integer> crowd(int size) {
    Map<Integer, Set<Integer>> opposed = new TreeMap<>();
    for (int[] set : pairs.apart()) {
      if (set.length >= size) {
        return Arrays.stream(set).boxed().toList();
      }
      List<Integer> blocks = Arrays.stream(set).mapToObj(row -> pairs.blockOf(row)[0]).toList();
      blocks.forEach(
          block -> opposed.computeIfAbsent(block, any -> new HashSet<>()).addAll(blocks));
    }
    opposed.values().removeIf(own -> own.size() < size);
    return clique(List.copyOf(opposed.keySet()), size, opposed, new int[] {MOST_STEPS})
        .orElse(List.of());
  }

  private static Optional<List<Integer>> clique(
      List<Integer> candidates, int size, Map<Integer, Set<Integer>> neighbours, int[] stepsLeft) {
    if (size == 0) {
      return Optional.of(new ArrayList<>());
    }
    for (int index = 0; index + size <= candidates.size() && stepsLeft[0]-- > 0; index++) {
      int first = candidates.get(index);
      List<Integer> rest =
          neighbours.getOrDefault(first, Set.of()).stream()
              .filter(other -> other > first && Collections.binarySearch(candidates, other) >= 0)
              .sorted()
              .toList();
      Optional<List<Integer>> found = clique(rest, size - 1, neighbours, stepsLeft);
      if (found.isPresent()) {
        found.get().add(0, first);
        return found;
      }
    }
    return Optional.empty();
  }

  /**
   * From the labels that came nearest. If they break no pair, then blocks did not fit the sizes.
   */
  public FairParetoException notFound(int[] labels) {
    List<int[]> broken = pairs.brokenBy(labels);
    boolean sizes = broken.isEmpty();
    List<int[]> sets =
        sizes ? pairs.blocks().isEmpty() ? List.of(pairs.apart()) : pairs.blocks() : broken;
    return new FairParetoException(
        "No way was found to keep all pairs in clusters of these sizes, though it is not proven"
            + " that there is none. In the way: "
            + sets.stream()
                .limit(3)
                .map(
                    set ->
                        names(Arrays.stream(set).boxed().toList())
                            + (sizes && !pairs.blocks().isEmpty() ? " together" : " apart"))
                .collect(Collectors.joining("; "))
            + ". Remove one of these pairs, change -N or the size limits, or search longer with"
            + " -effort 16.");
  }

  private String names(List<Integer> rows) {
    return Names.first(NAMES_SHOWN, rows.size(), index -> nameOf.apply(rows.get(index)));
  }
}
