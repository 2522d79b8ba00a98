package fairpareto.engine.alike;

import fairpareto.engine.rows.Blocks;
import fairpareto.engine.rows.Quotas;
import fairpareto.engine.rows.RowConstraint;
import fairpareto.engine.rows.RowConstraints;
import fairpareto.engine.rows.RowLimits;
import fairpareto.engine.structure.ClusterSizes;
import java.util.List;

/**
 * All that a split is held to before likeness counts, in order: the sizes and the constraints that
 * are never broken, those that come before evenness, evenness, wishes, and the fewest moves.
 *
 * @param present each row's present cluster, or a negative number if it is new; empty unless
 *     clusters are given
 */
public record SplitRules(
    Quotas.Table even, ClusterSizes sizes, RowConstraints constraints, int[] present) {
  /** The places of the ranks in an array of misses. */
  static final int EVENNESS = 2;

  static final int WISHES = 3;
  static final int MOVES = 4;

  int clusters() {
    return sizes.least().length;
  }

  /** Rows with the same labels, which can be swapped without a change in evenness. */
  int[][] peers() {
    return Blocks.rowsSharing(even.marksOfRow().length, row -> even.marksOfRow()[row]);
  }

  /** One for each rank, in order, with this first price of a breach. */
  List<RowLimits> limits(int[] labels, double rate) {
    return List.of(
        constraints
            .limits(labels, clusters(), rate)
            .and(Quotas.rising(Quotas.Table.ofSizes(labels.length, sizes), labels, rate)),
        constraints.limits(RowConstraint.Rank.BEFORE_EVENNESS, labels, clusters(), rate),
        Quotas.rising(even, labels, rate),
        constraints.limits(RowConstraint.Rank.WISH, labels, clusters(), rate),
        present.length == 0 ? RowLimits.none() : new Moves(present, labels, clusters(), rate));
  }

  /** By how much the labels miss each rank. */
  long[] misses(int[] labels) {
    return missesOf(limits(labels, 1));
  }

  static long[] missesOf(List<RowLimits> limits) {
    long[] misses = new long[limits.size()];
    for (int rank = 0; rank < misses.length; rank++) {
      misses[rank] = limits.get(rank).miss();
    }
    return misses;
  }

  /** The limits as one, each held to its miss. */
  static RowLimits heldTo(long[] misses, List<RowLimits> limits) {
    RowLimits all = limits.get(0);
    for (int rank = 1; rank < limits.size(); rank++) {
      all = all.and(limits.get(rank).allowing(misses[rank]));
    }
    return all;
  }
}
