package fairpareto.engine.weighted;

import fairpareto.engine.assign.GivenRows;
import fairpareto.engine.assign.Labels;
import fairpareto.engine.exact.FewestMoves;
import fairpareto.engine.front.Outcome;
import fairpareto.engine.front.Task;
import fairpareto.engine.rows.Assignment;
import fairpareto.engine.run.Budget;
import fairpareto.engine.structure.Constraint;
import fairpareto.engine.structure.Facet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Whole rows for a repair of weighted ones. The linear program says how much weight each cell loses
 * or gains, and the nearest rows that fit carry it. Where this rounding breaks a limit, a scarce
 * cell is pinned or the limit is narrowed, and the program is solved again.
 */
public final class MovedWeights implements FewestMoves.Rounding {
  private static final int TRIES = 24;

  /** So many rows that are too heavy are passed over, in search of one that fits. */
  private static final int PASSED_OVER = 200;

  /** A cell below this weight, in mean rows, is scarce. It is near enough within that part. */
  private static final double SCARCE = 12;

  private static final double NEAR = 0.01;

  private static final double NOTHING = 1e-6;

  private final Outcome outcome;
  private final Task task;
  private final int clusters;
  private final GivenRows given;

  /** Where each row is, or for a new one where it fits best. */
  private final int[] start;

  private final byte[] packedStart;
  private final Assignment at;

  /** For each cell, its rows at the start. */
  private final int[][] members;

  /** For each cell and cluster: its rows' mean distance from there. */
  private final double[][] apart;

  /** By cell and cluster: the cell's rows, from the nearest to that cluster on. */
  private final Map<Integer, int[]> queues = new HashMap<>();

  public MovedWeights(Outcome outcome) {
    this.outcome = outcome;
    task = outcome.task();
    clusters = task.clusters();
    given = task.given().orElseThrow();
    start = given.start();
    packedStart = Labels.of(start, clusters).base();
    at = new Assignment(task, start.clone());
    IntStream.Builder[] builders = new IntStream.Builder[task.groups() * clusters];
    Arrays.setAll(builders, any -> IntStream.builder());
    apart = new double[builders.length][clusters];
    for (int row : task.rows().movable()) {
      int cell = task.rows().groupOfRow()[row] * clusters + start[row];
      double[] distances = given.distances().apply(row);
      builders[cell].add(row);
      Arrays.setAll(apart[cell], to -> apart[cell][to] + distances[to]);
    }
    members = Arrays.stream(builders).map(rows -> rows.build().toArray()).toArray(int[][]::new);
    Arrays.setAll(
        apart,
        cell ->
            Arrays.stream(apart[cell])
                .map(sum -> sum / Math.max(1, members[cell].length))
                .toArray());
  }

  @Override
  public void offer(
      List<Constraint> limits, Function<List<Constraint>, double[]> program, Budget budget) {
    List<Constraint> narrowed = new ArrayList<>(limits);
    BitSet pinned = new BitSet();
    for (int tried = 0; tried < TRIES; tried++) {
      double[] wanted = program.apply(narrowed);
      if (wanted.length == 0) {
        return;
      }
      IntStream.Builder made = IntStream.builder();
      IntStream.range(0, task.groups()).forEach(group -> carry(group, wanted, made));
      for (int cluster : broken(limits)) {
        scarceCells(cluster, wanted).forEach(cell -> swap(cell, wanted, made));
      }
      int[] moves = made.build().toArray();
      at.offerTo(outcome.archive(), () -> new Labels(packedStart, clusters, new int[0], 0, moves));
      int[] broken = broken(limits);
      for (int cluster : broken) {
        OptionalInt cell =
            scarceCells(cluster, wanted).filter(candidate -> !pinned.get(candidate)).findFirst();
        if (cell.isPresent()) {
          pinned.set(cell.getAsInt());
          narrowed.addAll(pin(cell.getAsInt()));
        } else {
          narrow(limits, narrowed, cluster, 1 + tried / 2.0);
        }
      }
      Arrays.stream(moves).forEach(move -> at.move(move / clusters, start[move / clusters]));
      budget.charge(150L * moves.length + 40L * limits.size());
      if (broken.length == 0) {
        return;
      }
    }
  }

  private int[] broken(List<Constraint> limits) {
    return limits.stream()
        .filter(limit -> limit.excess(at.pattern()) > 0)
        .mapToInt(Constraint::cluster)
        .distinct()
        .toArray();
  }

  private void narrow(
      List<Constraint> limits, List<Constraint> narrowed, int cluster, double times) {
    for (int index = 0; index < limits.size(); index++) {
      Constraint constraint = narrowed.get(index);
      if (constraint.cluster() == cluster) {
        double excess = Math.max(0, limits.get(index).excess(at.pattern()));
        narrowed.set(index, constraint.withLimit(constraint.limit() - times * excess));
      }
    }
  }

  private double weightIn(int cell) {
    return at.pattern().weight(cell % clusters, cell / clusters);
  }

  /** Those of a few rows that are off their weight, the lightest first. */
  private IntStream scarceCells(int cluster, double[] wanted) {
    return IntStream.range(0, task.groups())
        .mapToObj(group -> group * clusters + cluster)
        .filter(
            cell ->
                wanted[cell] < SCARCE
                    && Math.abs(weightIn(cell) - wanted[cell]) > NEAR * wanted[cell] + NOTHING)
        .sorted(Comparator.comparingDouble(cell -> wanted[cell]))
        .mapToInt(cell -> cell);
  }

  /** Holds a cell at the weight that it has, or if it has none, at a row or more. */
  private List<Constraint> pin(int cell) {
    Facet group = Facet.of(cell / clusters);
    double weight = weightIn(cell);
    return weight > 0
        ? List.of(
            Constraint.on(cell % clusters, 0, group, 1, weight),
            Constraint.on(cell % clusters, 0, group, -1, -weight))
        : List.of(Constraint.on(cell % clusters, 0, group, -1, -1));
  }

  /** Two moves that bring a scarce cell to its weight are cheaper than resizing the cluster. */
  private void swap(int cell, double[] wanted, IntStream.Builder made) {
    int first = cell - cell % clusters;
    int donor =
        IntStream.range(first, first + clusters)
            .filter(other -> other != cell)
            .boxed()
            .max(Comparator.comparingDouble(this::weightIn))
            .orElseThrow();
    double lacking = wanted[cell] - weightIn(cell);
    double least = Math.abs(lacking) / 2;
    int[] best = {};
    int[] coming = unmoved(queue(donor, cell % clusters));
    for (int out : unmoved(queue(cell, donor % clusters))) {
      for (int in : coming) {
        double error = Math.abs(lacking - task.rows().weight(in) + task.rows().weight(out));
        best = error < least ? new int[] {out, in} : best;
        least = Math.min(least, error);
      }
    }
    if (best.length > 0) {
      move(best[0], donor % clusters, made);
      move(best[1], cell % clusters, made);
    }
  }

  private int[] unmoved(int[] rows) {
    return Arrays.stream(rows)
        .filter(row -> at.label(row) == start[row])
        .limit(PASSED_OVER)
        .toArray();
  }

  /** The pairs of clusters that lie nearest trade first. */
  private void carry(int group, double[] wanted, IntStream.Builder made) {
    int first = group * clusters;
    double[] spare = new double[clusters];
    Arrays.setAll(spare, cluster -> at.pattern().weight(cluster, group) - wanted[first + cluster]);
    IntStream.range(0, clusters * clusters)
        .filter(pair -> spare[pair / clusters] > NOTHING && spare[pair % clusters] < -NOTHING)
        .boxed()
        .sorted(Comparator.comparingDouble(pair -> apart[first + pair / clusters][pair % clusters]))
        .forEachOrdered(
            pair -> {
              int from = pair / clusters;
              int to = pair % clusters;
              double carried = send(first + from, to, Math.min(spare[from], -spare[to]), made);
              spare[from] -= carried;
              spare[to] += carried;
            });
  }

  /** Moves as nearly this much as the cell's rows allow, and returns how much that is. */
  private double send(int cell, int to, double amount, IntStream.Builder made) {
    int[] queue = amount > NOTHING ? queue(cell, to) : new int[0];
    double left = amount;
    int lightest = -1;
    for (int next = 0, passed = 0; next < queue.length && passed < PASSED_OVER; next++) {
      int row = queue[next];
      double weight = task.rows().weight(row);
      if (at.label(row) != start[row]) {
        continue;
      }
      if (weight <= left + NOTHING) {
        left -= move(row, to, made);
      } else {
        passed++;
        lightest = lightest < 0 || weight < task.rows().weight(lightest) ? row : lightest;
      }
    }
    if (lightest >= 0 && task.rows().weight(lightest) < 2 * left) {
      left -= move(lightest, to, made);
    }
    return amount - left;
  }

  private double move(int row, int to, IntStream.Builder made) {
    at.move(row, to);
    made.add(row * clusters + to);
    return task.rows().weight(row);
  }

  /** New rows come first, as they move for nothing. */
  private int[] queue(int cell, int to) {
    return queues.computeIfAbsent(
        cell * clusters + to,
        any -> {
          int[] rows = members[cell];
          double[] added =
              Arrays.stream(rows)
                  .mapToObj(given.distances())
                  .mapToDouble(distances -> distances[to] - distances[cell % clusters])
                  .toArray();
          return IntStream.range(0, rows.length)
              .boxed()
              .sorted(
                  Comparator.<Integer, Boolean>comparing(index -> !given.isNew(rows[index]))
                      .thenComparingDouble(index -> added[index]))
              .mapToInt(index -> rows[index])
              .toArray();
        });
  }
}
