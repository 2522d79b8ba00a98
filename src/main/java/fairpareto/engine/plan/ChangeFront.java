package fairpareto.engine.plan;

import fairpareto.Cost;
import fairpareto.FrontPoint;
import fairpareto.Objective;
import fairpareto.Problem;
import fairpareto.engine.assign.CostTable;
import fairpareto.engine.assign.Counts;
import fairpareto.engine.assign.GivenRows;
import fairpareto.engine.assign.Labeller;
import fairpareto.engine.assign.Labels;
import fairpareto.engine.assign.MoveLog;
import fairpareto.engine.assign.NearestMovers;
import fairpareto.engine.assign.RowCosts;
import fairpareto.engine.front.Archive;
import fairpareto.engine.front.FrontBuilder;
import fairpareto.engine.front.Outcome;
import fairpareto.engine.front.Solution;
import fairpareto.engine.front.StoredFront;
import fairpareto.engine.front.Task;
import fairpareto.engine.front.Window;
import fairpareto.engine.run.Run;
import fairpareto.engine.structure.Weights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The front of changes to a clustering that exists. No cluster is emptied. */
public final class ChangeFront {
  /** Up to so many rows times points, it takes a blink to label each point on its own. */
  private static final long LABELLED_ONE_BY_ONE = 300_000;

  private final GivenRows rows;
  private final int[] groupOfRow;
  private final Plan plan;

  /**
   * Without limits of the user's, rows without a group stay, and a cluster must keep a judged row.
   */
  private final boolean allMayMove;

  private ChangeFront(GivenRows rows, int[] groupOfRow, Plan plan) {
    this.rows = rows;
    this.groupOfRow = groupOfRow;
    this.plan = plan;
    allMayMove = !plan.sizes().isFree();
  }

  /** Costs and patterns are in relative weight. The plan must share no centers. */
  public static StoredFront solve(
      GivenRows rows,
      int[] groupOfRow,
      Change change,
      Objective objective,
      Plan plan,
      Window window,
      Run run) {
    return new ChangeFront(rows, groupOfRow, plan).solve(change, objective, window, run);
  }

  private StoredFront solve(Change change, Objective objective, Window window, Run run) {
    boolean[] filled = new boolean[rows.clusters()];
    for (int row = 0; row < groupOfRow.length; row++) {
      filled[rows.start()[row]] |= !rows.isNew(row) && counts(row);
    }
    Problem problem = new Problem(costs(change), groupOfRow, Cost.KMEANS);
    Task task =
        Planner.task(problem, objective, plan, cluster -> filled[cluster], run).within(window);
    Outcome outcome =
        Planner.outcome(change == Change.ROWS ? task.countingMoves(rows) : task, plan, run);
    if (change == Change.ROWS && task.isCounted() && plan.constraints().isEmpty()) {
      return rows.hasClosedCells()
          ? withMoves(withBestMovers(problem, outcome, run))
          : ofCounts(problem, outcome);
    }
    return withMoves(Planner.front(problem, objective, outcome, plan, run));
  }

  /**
   * Of the assignments with a point's counts and as few moves, takes the one whose rows fit best.
   */
  private StoredFront withBestMovers(Problem problem, Outcome outcome, Run run) {
    List<Archive.Entry<Solution>> found = FrontBuilder.distinct(outcome);
    List<Archive.Entry<Solution>> kept = Archive.thin(found, plan.maxPoints());

    Task task = outcome.task();
    Task ranking =
        task.on(
            CostTable.of(refined(rows, groupOfRow), task.weights(), task.hasUnjudgedGroup(), run));
    return FrontBuilder.ofLabels(
        problem,
        task,
        FrontBuilder.proven(outcome, kept),
        ranking.label(kept, run),
        outcome.isExact(),
        found.size());
  }

  /** The problem whose costs count moves first, and then distance. */
  private static Problem refined(GivenRows rows, int[] groupOfRow) {
    double[][] costs = new double[groupOfRow.length][];
    Arrays.setAll(costs, row -> rows.distances().apply(row).clone());
    double farthest = Arrays.stream(costs).mapToDouble(RowCosts::largestOpen).max().orElseThrow();
    Arrays.setAll(costs, row -> Change.ROWS.refine(rows.present()[row], costs[row], farthest));
    return new Problem(costs, groupOfRow, Cost.KMEANS);
  }

  /**
   * Who moves at every point of a front that keeps only its counts. A large one is labelled by one
   * walk along it, which may choose otherwise than its own labels among rows that fit equally well.
   */
  public static MoveLog moves(GivenRows rows, int[] groupOfRow, NearestMovers movers, Run run) {
    int[][] cells = movers.cells();
    if ((long) cells.length * groupOfRow.length <= LABELLED_ONE_BY_ONE) {
      return MoveLog.of(
          IntStream.range(0, cells.length)
              .mapToObj(point -> Labels.of(movers.labels(point), rows.clusters()))
              .toList(),
          run);
    }
    int[] centers = IntStream.range(0, rows.clusters()).toArray();
    return Labeller.label(
        CostTable.of(
            refined(rows, groupOfRow),
            Weights.NONE,
            cells[0].length > movers.groups() * centers.length,
            run),
        Arrays.stream(cells).map(counts -> new Labeller.Target(counts, centers, 0)).toList(),
        run);
  }

  /** Whether any limit counts the row. */
  private boolean counts(int row) {
    return plan.weights().relative(row) > 0 && (allMayMove || groupOfRow[row] != Problem.NO_GROUP);
  }

  /**
   * Rows of one cluster share their costs in moves. A new row that no limit counts is held where it
   * fits.
   */
  private double[][] costs(Change change) {
    double[][] moves = new double[rows.clusters() + 1][];
    Arrays.setAll(moves, index -> Change.ROWS.costs(index - 1, new double[rows.clusters()]));
    double[][] costs = new double[groupOfRow.length][];
    for (int row = 0; row < costs.length; row++) {
      costs[row] =
          change == Change.ROWS && !rows.hasClosedCells()
              ? moves[1 + (counts(row) ? rows.present()[row] : rows.start()[row])]
              : change.costs(rows.present()[row], rows.distances().apply(row));
    }
    return costs;
  }

  /** The counts say all about a point but who moves. */
  private StoredFront ofCounts(Problem problem, Outcome outcome) {
    List<Archive.Entry<Solution>> found = FrontBuilder.distinct(outcome);
    List<FrontBuilder.Proven> kept =
        FrontBuilder.proven(outcome, Archive.thin(found, plan.maxPoints()));
    Task task = outcome.task();
    boolean[] held = new boolean[rows.clusters()];
    Arrays.stream(task.table().ungrouped().rows()).forEach(row -> held[rows.start()[row]] = true);
    List<Integer> centers = IntStream.range(0, held.length).boxed().toList();
    List<FrontPoint> points = new ArrayList<>();
    for (FrontBuilder.Proven point : kept) {
      Counts all = task.countsOf(point.entry().item().cells());
      int used =
          (int)
              centers.stream()
                  .filter(cluster -> held[cluster] || all.clusterSize(cluster) > 0)
                  .count();
      int moved = (int) Math.round(task.table().toCost((double) point.entry().cost()));
      points.add(
          point.toPoint(
              task,
              outcome.isExact(),
              FrontBuilder.judged(all.cells(), problem),
              centers,
              used,
              moved));
    }
    int[][] cells = kept.stream().map(point -> point.entry().item().cells()).toArray(int[][]::new);
    return new StoredFront(
        List.copyOf(points),
        outcome.isExact(),
        found.size(),
        new NearestMovers(rows, groupOfRow, problem.groups(), cells),
        FrontBuilder.fairerBounds(task, kept));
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
    return rows.moves(row, cluster) ? 1 : 0;
  }
}
