package fairpareto.engine.bound;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound on a {@link PiecewiseProgram}, for whole values of some of its variables. It
 * dives from the node with the least bound, and leaves the ranges as it found them.
 */
final class IntegerSearch {
  private static final double WHOLE = 1e-6;

  /**
   * What a search found.
   *
   * @param best the values of the variables that had to be whole; empty if it found none
   * @param bound no such solution costs less
   */
  record Result(int[] best, double bound) {}

  /** The parent's ranges, with one narrowed. */
  private record Node(@Nullable Node parent, int variable, double low, double high, double bound) {}

  private final PiecewiseProgram program;
  private final int[] whole;
  private final Function<int[], int[]> conflict;
  private final Node[] ranges;
  private final Queue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
  private int[] best = {};
  private double cutoff;
  private double leastClosed = Double.POSITIVE_INFINITY;

  /**
   * Prepares one search.
   *
   * @param whole the variables that must be whole, in the order to branch on
   * @param conflict from their values to those of them that no solution has together, or none. It
   *     catches what misses a row by less than the simplex can see.
   */
  IntegerSearch(PiecewiseProgram program, int[] whole, Function<int[], int[]> conflict) {
    this.program = program;
    this.whole = whole;
    this.conflict = conflict;
    ranges = new Node[whole.length];
    Arrays.setAll(
        ranges,
        at -> new Node(null, whole[at], program.low(whole[at]), program.high(whole[at]), 0));
  }

  /** Looks for a solution below the cost to beat by the gain or more, and then for better ones. */
  Result run(double toBeat, double gain, int nodes) {
    cutoff = toBeat - gain;
    Node next = new Node(null, whole[0], ranges[0].low, ranges[0].high, Double.NEGATIVE_INFINITY);
    for (int left = nodes; next != null && left > 0; left--) {
      Node child = visit(next, gain);
      next = child != null ? child : open.poll();
    }
    restore();
    double bound = next == null ? leastClosed : Math.min(leastClosed, next.bound);
    return new Result(best, open.isEmpty() ? bound : Math.min(bound, open.element().bound));
  }

  private void restore() {
    for (Node range : ranges) {
      program.limit(range.variable, range.low, range.high);
    }
  }

  /** Returns the child to dive into, if there is one. */
  private @Nullable Node visit(Node node, double gain) {
    double bound = node.bound > cutoff ? node.bound : Math.max(node.bound, solve(node));
    if (bound > cutoff || !program.isOptimal()) {
      leastClosed = Math.min(leastClosed, bound);
      return null;
    }
    int[] rounded = new int[whole.length];
    for (int at = 0; at < whole.length; at++) {
      double value = program.values()[whole[at]];
      rounded[at] = (int) Math.rint(value);
      if (Math.abs(value - rounded[at]) > WHOLE) {
        return split(node, whole[at], Math.floor(value), rounded[at] < value, bound);
      }
    }
    int[] together = conflict.apply(rounded);
    for (int at : together) {
      if (program.low(whole[at]) < program.high(whole[at])) {
        boolean atTop = rounded[at] == program.high(whole[at]);
        return split(node, whole[at], rounded[at] - (atTop ? 1 : 0), !atTop, bound);
      }
    }
    if (together.length == 0) {
      best = rounded;
      cutoff = bound - gain;
      leastClosed = Math.min(leastClosed, bound);
    }
    return null;
  }

  private double solve(Node node) {
    restore();
    for (Node above = node; above != null; above = above.parent) {
      program.limit(
          above.variable,
          Math.max(above.low, program.low(above.variable)),
          Math.min(above.high, program.high(above.variable)));
    }
    return program.solve();
  }

  /** Cuts the variable's range above this value, keeps one side for later and returns the other. */
  private Node split(Node node, int variable, double last, boolean lowerFirst, double bound) {
    Node lower = new Node(node, variable, program.low(variable), last, bound);
    Node upper = new Node(node, variable, last + 1, program.high(variable), bound);
    open.add(lowerFirst ? upper : lower);
    return lowerFirst ? lower : upper;
  }
}
