package fairpareto.engine.plan;

import fairpareto.Cost;
import fairpareto.FrontPoint;
import fairpareto.Objective;
import fairpareto.Problem;
import fairpareto.engine.assign.MoveLog;
import fairpareto.engine.front.FrontBuilder;
import fairpareto.engine.front.Outcome;
import fairpareto.engine.front.StoredFront;
import fairpareto.engine.front.Task;
import fairpareto.engine.run.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.math.NumberUtils;

/** The front of a change to a clustering that exists. No cluster is emptied. */
public final class Repairs {
  private final int[] present;
  private final Problem refined;
  private final int[] groupOfRow;
  private final double[][] costs;
  private final Change change;

  /**
   * Takes over the distances.
   *
   * @param present each row's cluster, or {@link Change#NEW}
   * @param distances from each row to each cluster's present mean, squared
   */
  public Repairs(int[] present, int[] groupOfRow, double[][] distances, Change change) {
    this.present = present;
    this.groupOfRow = groupOfRow;
    this.change = change;
    costs = distances;
    double farthest = Arrays.stream(distances).mapToDouble(NumberUtils::max).max().orElseThrow();
    Arrays.setAll(costs, row -> change.refine(present[row], distances[row], farthest));
    refined = new Problem(costs, groupOfRow, Cost.KMEANS);
  }

  /** Costs and patterns are in relative weight. The plan must share no centers. */
  public StoredFront solve(Objective objective, Plan plan, Run run) {
    // Without limits of the user's, rows without a group stay, and a cluster must keep a judged
    // row.
    boolean allMayMove = !plan.sizes().isFree();
    IntPredicate counts =
        row ->
            plan.weights().relative(row) > 0 && (allMayMove || groupOfRow[row] != Problem.NO_GROUP);
    boolean[] filled = new boolean[refined.centers()];
    for (int row = 0; row < present.length; row++) {
      if (present[row] != Change.NEW && counts.test(row)) {
        filled[present[row]] = true;
      }
    }
    Problem problem = change == Change.ROWS ? inMoves(counts) : refined;
    Task task = Planner.task(problem, objective, plan, cluster -> filled[cluster], run);
    Outcome outcome =
        Planner.outcome(change == Change.ROWS ? task.countingMoves(refined, run) : task, plan, run);
    return withMoves(FrontBuilder.build(problem, outcome, plan.maxPoints(), run));
  }

  /** A new row that counts in no limit is held where it fits best. */
  private Problem inMoves(IntPredicate counts) {
    double[][] byPresent = new double[refined.centers() + 1][];
    Arrays.setAll(byPresent, own -> Change.ROWS.costs(own - 1, new double[refined.centers()]));
    double[][] moves = new double[present.length][];
    for (int row = 0; row < moves.length; row++) {
      boolean held = present[row] == Change.NEW && !counts.test(row);
      moves[row] =
          byPresent[
              1
                  + (held
                      ? ArrayUtils.indexOf(costs[row], NumberUtils.min(costs[row]))
                      : present[row])];
    }
    return new Problem(moves, groupOfRow, Cost.KMEANS);
  }

  /** A row has moved if it has left its cluster, whatever that costs. */
  private StoredFront withMoves(StoredFront front) {
    MoveLog log = front.moves();
    int[] labels = log.labels(0);
    int moved = IntStream.range(0, labels.length).map(row -> away(row, labels[row])).sum();
    List<FrontPoint> points = new ArrayList<>();
    for (int index = 0, move = 0; index < front.points().size(); index++) {
      for (; move < log.ends()[index]; move++) {
        int row = log.rows()[move];
        moved += away(row, log.clusters()[move]) - away(row, labels[row]);
        labels[row] = log.clusters()[move];
      }
      FrontPoint point = front.points().get(index);
      points.add(
          new FrontPoint(
              point.cost(),
              point.fairness(),
              point.costBound(),
              point.pattern(),
              point.centers(),
              point.usedClusters(),
              moved));
    }
    return new StoredFront(
        List.copyOf(points), front.exact(), front.pointsFound(), log, front.fairerBounds());
  }

  private int away(int row, int cluster) {
    return present[row] == Change.NEW || present[row] == cluster ? 0 : 1;
  }
}
