package fairpareto.engine.bound;

import fairpareto.engine.front.Outcome;
import fairpareto.engine.front.Task;
import fairpareto.engine.run.Budget;
import fairpareto.engine.structure.Facet;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.Validate;
import org.jspecify.annotations.Nullable;

/**
 * A node of branch and bound: the patterns whose clusters lie in some regions. Its children hold
 * all its fair patterns, so whichever steps are taken, {@link #boundAt} stays true.
 */
public final class Node {
  private record Evaluation(
      DualFunction dual, FairCounts fair, List<ClusterSolution> solutions, double value) {}

  private final List<Facet> facets;
  private final List<Region> regions;
  private final Budget budget;
  private final boolean root;
  private List<Node> children = List.of();
  private @Nullable Evaluation last;
  private double bound;

  /** The fairest level that its bound or its children assume. */
  private double level = Double.POSITIVE_INFINITY;

  private Node(List<Facet> facets, List<Region> regions, boolean root, Budget budget) {
    this.root = root;
    this.facets = facets;
    this.regions = regions;
    this.budget = budget;
  }

  /** All patterns within the size limits. */
  public static Node root(Task task, FairCounts fair, Budget budget) {
    return new Node(
        task.facets(),
        IntStream.range(0, task.clusters())
            .mapToObj(
                cluster -> fair.whole(task.sizes().least()[cluster], task.sizes().most()[cluster]))
            .toList(),
        true,
        budget);
  }

  public List<Region> regions() {
    return regions;
  }

  /** A root's bound holds for all patterns. */
  public void proveAt(Outcome outcome, double wanted) {
    Validate.validState(root, "Only a root holds all patterns");
    outcome.prove(wanted, boundAt(wanted));
  }

  /** None of its patterns that is as fair as this costs less, in table units. */
  public double boundAt(double wanted) {
    return wanted > level
        ? 0
        : Math.max(
            bound, children.stream().mapToDouble(child -> child.boundAt(wanted)).min().orElse(0));
  }

  /**
   * Raises the bound to the dual function's value, and returns each cluster's solution.
   *
   * @param likely for each cluster, the slice to try first
   */
  public List<ClusterSolution> evaluate(DualFunction dual, FairCounts fair, int[] likely) {
    List<ClusterSolution> solutions =
        IntStream.range(0, regions.size())
            .mapToObj(
                cluster ->
                    dual.subproblem(cluster)
                        .solve(
                            fair, regions.get(cluster), likely[cluster], Double.POSITIVE_INFINITY))
            .toList();
    double value = dual.constant(fair.level());
    for (ClusterSolution solution : solutions) {
      value += solution.value();
    }
    last = new Evaluation(dual, fair, solutions, value);
    level = Math.min(level, fair.level());
    bound = Math.max(bound, value);
    return solutions;
  }

  /**
   * Adds to the last evaluation, up to the ceiling, what it costs to share out the scarce facets
   * exactly. Returns solutions that do so, or none.
   */
  public List<ClusterSolution> shareScarceFacets(double ceiling) {
    Evaluation from = Objects.requireNonNull(last);
    ScarceKnapsack.Search search =
        (cluster, region, likely, most) ->
            from.dual.subproblem(cluster).solve(from.fair, region, likely, most);
    ScarceKnapsack.Result result =
        new ScarceKnapsack(from.fair.supply(), from.solutions, search, ceiling - from.value, budget)
            .solve(regions);
    bound = Math.max(bound, from.value + result.extra());
    return result.solutions();
  }

  /** Into the slices of one cluster below this one, above it, and itself. */
  public List<Node> splitOnSlice(int cluster, int slice, FairCounts fair) {
    Region region = regions.get(cluster);
    return split(
        cluster,
        Stream.of(
            region.inSlices(0, slice - 1),
            region.inSlices(slice + 1, region.last()),
            region.inSlices(slice, slice)),
        fair);
  }

  /** The same for one cluster's count of one facet. */
  public List<Node> splitOnCount(int cluster, int facet, int count, FairCounts fair) {
    Region region = regions.get(cluster);
    return split(
        cluster,
        Stream.concat(
            region.without(facet, count).stream(),
            Stream.of(region.withCount(facet, count, count))),
        fair);
  }

  /** Parts without fair counts are left out. */
  private List<Node> split(int cluster, Stream<Region> parts, FairCounts fair) {
    List<Node> made = new ArrayList<>();
    level = Math.min(level, fair.level());
    for (Region part : parts.toList()) {
      Node child = new Node(facets, new ArrayList<>(regions), false, budget);
      child.regions.set(cluster, part);
      child.bound = bound;
      child.level = level;
      if (part.first() <= part.last() && child.propagate(cluster, fair)) {
        made.add(child);
      }
    }
    children = made;
    last = null;
    bound = made.isEmpty() ? Double.POSITIVE_INFINITY : bound;
    return made;
  }

  /**
   * The clusters must share out all rows, so each limits the others. Tells whether any pattern is
   * left.
   */
  private boolean propagate(int changed, FairCounts fair) {
    Box box = new Box(facets);
    for (int turn = 0; turn <= regions.size(); turn++) {
      int cluster = (changed + turn) % regions.size();
      Region wanted = fair.beside(regions, cluster);
      Region trimmed = fair.trim(wanted, box);
      budget.charge(20L * (1 + wanted.last() - trimmed.last() + trimmed.first() - wanted.first()));
      if (trimmed.first() > trimmed.last()) {
        return false;
      }
      regions.set(cluster, trimmed);
    }
    return true;
  }
}
