package fairpareto.engine.assign;

import fairpareto.Problem;
import fairpareto.engine.run.Require;
import fairpareto.engine.run.Run;
import fairpareto.engine.structure.Weights;
import java.util.Arrays;

/**
 * Where a {@link CostTable} counts from, and in what steps.
 *
 * <p>A closed cell gets a cost above that of any whole assignment to open cells. The solvers then
 * need not know of it: every bound still holds, as they solve a relaxation, and a point uses a
 * closed cell just if it costs that much.
 *
 * @param nearest each row's least cost
 * @param unit a power of two
 * @param closed in units, what no assignment to open cells costs; the largest long if no cell is
 *     closed
 */
record CostScale(double[] nearest, double unit, long closed) {
  /** The most that rounding to units may blur a typical total, relative to it. */
  private static final double RESOLUTION = 1e-6;

  /** Fixed, so that the sums do not depend on the threads. */
  private static final int ROWS_PER_JOB = 1 << 15;

  /** Sums over some rows. */
  private static final class Spans {
    /** Of the most that each can cost beyond its least. */
    double widest;

    double nextNearest;

    /** Of the rows with a closed cell, each by how far its weight is from 1. */
    double closing;
  }

  static CostScale of(Problem problem, Weights weights, Run run) {
    double[] nearest = new double[problem.rows()];
    Spans[] parts = new Spans[1 + nearest.length / ROWS_PER_JOB];
    Arrays.setAll(parts, any -> new Spans());
    run.inBlocks(
        nearest.length,
        ROWS_PER_JOB,
        (from, to) -> {
          for (int row = from; row < to; row++) {
            nearest[row] = add(problem, row, weights.relative(row), parts[from / ROWS_PER_JOB]);
          }
        });
    double span = Arrays.stream(parts).mapToDouble(part -> part.widest).sum();
    double nextNearestSpan = Arrays.stream(parts).mapToDouble(part -> part.nextNearest).sum();
    Require.that(
        nextNearestSpan == 0
            || span == 0
            || unitFor(span) * nearest.length <= RESOLUTION * nextNearestSpan,
        "One center lies so far from the others that their differences are lost in rounding. Remove"
            + " or correct the extreme values, such as a code for 'unknown'.");
    double closing = Arrays.stream(parts).mapToDouble(part -> part.closing).sum();
    if (closing == 0) {
      return new CostScale(nearest, unitFor(span), Long.MAX_VALUE);
    }
    double closed = span > 0 ? 1.01 * span : 1;
    double unit = unitFor(span + 2 * closed * closing);
    return new CostScale(nearest, unit, (long) (closed / unit) + nearest.length);
  }

  /** Returns the row's least cost. */
  private static double add(Problem problem, int row, double weight, Spans spans) {
    double least = Double.POSITIVE_INFINITY;
    double second = Double.POSITIVE_INFINITY;
    double most = 0;
    boolean anyClosed = false;
    for (int center = 0; center < problem.centers(); center++) {
      double cost = problem.costOf(row, center);
      second = cost < second ? Math.max(cost, least) : second;
      least = cost < least ? cost : least;
      anyClosed |= cost == Double.POSITIVE_INFINITY;
      most = cost > most && cost < Double.POSITIVE_INFINITY ? cost : most;
    }
    spans.widest += Math.max(1, weight) * (most - least);
    spans.nextNearest += Math.min(second, most);
    spans.closing += !anyClosed ? 0 : weight > 0 ? Math.max(weight, 1 / weight) : 1;
    return least;
  }

  private static double unitFor(double span) {
    return Math.scalb(
        1.0, Math.max(Math.getExponent(span) + 1 - CostTable.BITS, Double.MIN_EXPONENT));
  }

  /**
   * What a closed cell costs for each unit of a row's weight, so that even a light row pays in
   * full.
   */
  long closedFor(double weight) {
    return (long) Math.ceil((double) closed * (1 + 1e-9) / (weight > 0 ? Math.min(1, weight) : 1))
        + 1;
  }
}
