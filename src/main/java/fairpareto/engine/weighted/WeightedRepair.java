package fairpareto.engine.weighted;

import fairpareto.engine.assign.RowCosts;
import fairpareto.engine.bound.Prices;
import fairpareto.engine.front.Task;
import fairpareto.engine.rows.Assignment;
import fairpareto.engine.rows.Penalties;
import fairpareto.engine.rows.RowCost;
import fairpareto.engine.run.Budget;
import fairpareto.engine.structure.Constraint;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Brings a rounded assignment within linear constraints, by guided local search on cost plus {@link
 * Penalties}. It makes single moves, and where none gains, pairs: two rows of nearly the same
 * weight shift less than any one row can.
 */
final class WeightedRepair {
  /** By then a penalty has grown 10,000-fold, so near moves cannot mend what is left. */
  private static final int ROUNDS = 10;

  /** A broken constraint's rate grows by this each round: fast, yet cheap fixes come first. */
  private static final double GROWTH = 2.5;

  /** A gain of fewer units than this may be rounding. */
  private static final double LEAST_GAIN = 1 << 20;

  /** Pairs are sought among so many moves, those of least reduced cost. */
  private static final int PAIRED = 60;

  private final Assignment at;

  private final RowCosts rows;
  private final int clusters;
  private final Penalties penalties;
  private final double[] prices;
  private final Budget budget;
  private final IntStream.Builder undo = IntStream.builder();
  private int[] made = {};
  private int[] moves = {};

  WeightedRepair(
      Assignment at,
      List<Constraint> constraints,
      double[] multipliers,
      double leastRate,
      Budget budget) {
    this.at = at;
    this.budget = budget;
    Task task = at.task();
    rows = task.rows();
    clusters = task.clusters();
    penalties = Penalties.beyond(at, constraints, multipliers, leastRate);
    prices = Prices.of(task, constraints, multipliers).perCell();
  }

  /**
   * Spends at most the allowance, and leaves the assignment as it found it.
   *
   * @param nearMoves the moves worth trying at some prices
   * @param negligible a loss, in units, that is not worth a search for pairs
   * @param listener hears after each step of all moves made so far
   */
  void run(
      Function<double[], int[]> nearMoves,
      double negligible,
      double allowance,
      Consumer<int[]> listener) {

    listener.accept(made);
    budget.attempt(
        allowance,
        () -> {
          for (int round = 0; round < ROUNDS && (round == 0 || !penalties.areMet()); round++) {
            penalties.reprice(round == 0 ? 1 : GROWTH, 1);
            moves = round % 3 == 0 ? nearMoves.apply(prices) : moves;
            while (makeBestMove() || (penalties.loss() > negligible && makeBestPair())) {
              listener.accept(made);
            }
          }
        });
    int[] back = undo.build().toArray();
    ArrayUtils.reverse(back);
    Arrays.stream(back).forEach(move -> at.move(move / clusters, move % clusters));
  }

  /** In cost plus penalties; infinite if the row is there already. */
  private double change(int move) {
    int row = move / clusters;
    int to = move - row * clusters;
    int from = at.label(row);
    return from == to
        ? Double.POSITIVE_INFINITY
        : rows.weight(row) * (rows.units(row, to) - rows.units(row, from))
            + (penalties.penaltyAfter(from, row, RowCost.NONE) - penalties.penalty(from))
            + (penalties.penaltyAfter(to, RowCost.NONE, row) - penalties.penalty(to));
  }

  private void shiftPenalties(int row, int from, int to) {
    penalties.exchange(from, row, RowCost.NONE);
    penalties.exchange(to, RowCost.NONE, row);
  }

  private double reducedCost(int move) {
    int row = move / clusters;
    int to = move - row * clusters;
    int from = at.label(row);
    int first = rows.groupOfRow()[row] * clusters;
    return from == to
        ? Double.POSITIVE_INFINITY
        : rows.weight(row)
            * (rows.units(row, to)
                + prices[first + to]
                - rows.units(row, from)
                - prices[first + from]);
  }

  private boolean makeBestMove() {
    budget.charge(2L * moves.length * penalties.work());
    double loss = penalties.loss();
    int best = -1;
    double least = -LEAST_GAIN;
    for (int move : moves) {
      double change = reducedCost(move) - loss < least ? change(move) : 0;
      if (change < least) {
        least = change;
        best = move;
      }
    }
    if (best >= 0) {
      make(best);
    }
    return best >= 0;
  }

  private boolean makeBestPair() {
    double loss = penalties.loss();
    int[] paired = cheapestMoves(loss);
    double[] reduced = Arrays.stream(paired).mapToDouble(this::reducedCost).toArray();
    int[] best = {};
    double least = -LEAST_GAIN;
    for (int first = 0;
        first + 1 < paired.length && reduced[first] + reduced[first + 1] - loss < least;
        first++) {
      int row = paired[first] / clusters;
      int from = at.label(row);
      int to = paired[first] % clusters;
      double firstChange = change(paired[first]);
      shiftPenalties(row, from, to);
      int tried = 0;
      for (int second = first + 1;
          second < paired.length && reduced[first] + reduced[second] - loss < least;
          second++) {
        if (paired[second] / clusters != row && touches(paired[second], from, to)) {
          double change = firstChange + change(paired[second]);
          tried++;
          if (change < least) {
            least = change;
            best = new int[] {paired[first], paired[second]};
          }
        }
      }
      shiftPenalties(row, to, from);
      budget.charge(4L * paired.length + 2L * tried * penalties.work());
    }
    Arrays.stream(best).forEach(this::make);
    return best.length > 0;
  }

  /**
   * By rising reduced cost. A float's bits sort as it does once it is made positive, and leave room
   * for the move.
   */
  private int[] cheapestMoves(double loss) {
    long[] keys = new long[moves.length];
    int count = 0;
    for (int move : moves) {
      double reduced = reducedCost(move);
      if (reduced < loss) {
        keys[count++] =
            (long) Float.floatToIntBits((float) Math.max(0, reduced + loss)) << Integer.SIZE | move;
      }
    }
    Arrays.sort(keys, 0, count);
    budget.charge(20L * moves.length);
    return Arrays.stream(keys, 0, Math.min(count, PAIRED)).mapToInt(key -> (int) key).toArray();
  }

  /** Moves with no cluster in common gain no more together than apart. */
  private boolean touches(int move, int one, int other) {
    int from = at.label(move / clusters);
    int to = move % clusters;
    return from == one || from == other || to == one || to == other;
  }

  private void make(int move) {
    int row = move / clusters;
    int back = row * clusters + at.label(row);
    shiftPenalties(row, at.label(row), move % clusters);
    at.move(row, move % clusters);
    undo.add(back);
    made = ArrayUtils.add(made, move);
    moves = ArrayUtils.contains(moves, back) ? moves : ArrayUtils.add(moves, back);
  }
}
