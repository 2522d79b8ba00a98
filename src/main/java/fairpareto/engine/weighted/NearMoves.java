package fairpareto.engine.weighted;

import fairpareto.engine.assign.RowCosts;
import fairpareto.engine.rows.Assignment;
import java.util.Arrays;

/**
 * The moves of least reduced cost: so many into each cell of the pattern, and so many out of it.
 */
final class NearMoves {
  private final int each;
  private final int[] moves;

  /** For each list in turn, ascending. */
  private final double[] reducedCosts;

  /** The last of each list. */
  private final double[] costliest;

  private NearMoves(int lists, int each) {
    this.each = each;
    moves = new int[lists * each];
    reducedCosts = new double[moves.length];
    costliest = Arrays.stream(new double[lists]).map(any -> Double.POSITIVE_INFINITY).toArray();
    Arrays.fill(moves, -1);
    Arrays.fill(reducedCosts, Double.POSITIVE_INFINITY);
  }

  /** Of these rows, to the open clusters. A move is {@code row * clusters + cluster}. */
  static int[] of(Assignment at, int[] rows, int[] open, double[] prices, int each) {
    RowCosts costs = at.task().rows();
    int clusters = at.task().clusters();
    NearMoves near = new NearMoves(2 * prices.length, each);
    for (int row : rows) {
      int first = costs.groupOfRow()[row] * clusters;
      int from = at.label(row);
      double here = costs.units(row, from) + prices[first + from];
      for (int to : open) {
        double reduced = costs.units(row, to) + prices[first + to] - here;
        if ((reduced < near.costliest[2 * (first + from)]
                || reduced < near.costliest[2 * (first + to) + 1])
            && to != from) {
          near.offer(2 * (first + from), reduced, row * clusters + to);
          near.offer(2 * (first + to) + 1, reduced, row * clusters + to);
        }
      }
    }
    return distinct(near.moves);
  }

  /** Ascending, and without the negative ones. */
  static int[] distinct(int[] values) {
    int[] sorted = values.clone();
    Arrays.sort(sorted);
    int count = 0;
    for (int value : sorted) {
      if (value >= 0 && (count == 0 || sorted[count - 1] != value)) {
        sorted[count++] = value;
      }
    }
    return Arrays.copyOf(sorted, count);
  }

  private void offer(int list, double reduced, int move) {
    int place = (list + 1) * each - 1;
    if (reduced < reducedCosts[place]) {
      for (; place > list * each && reducedCosts[place - 1] > reduced; place--) {
        reducedCosts[place] = reducedCosts[place - 1];
        moves[place] = moves[place - 1];
      }
      reducedCosts[place] = reduced;
      moves[place] = move;
      costliest[list] = reducedCosts[(list + 1) * each - 1];
    }
  }
}
