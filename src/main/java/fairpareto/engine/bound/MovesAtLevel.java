package fairpareto.engine.bound;

import fairpareto.engine.assign.Counts;
import fairpareto.engine.bound.PiecewiseProgram.Row;
import fairpareto.engine.bound.PiecewiseProgram.Variable;
import fairpareto.engine.front.Archive;
import fairpareto.engine.front.Task;
import fairpareto.engine.run.Budget;
import fairpareto.engine.structure.Constraint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The fewest rows that must move to reach one level. A pattern costs what its cells lose, so this
 * is an integer program in the cells alone, whatever the number of rows.
 *
 * <p>Only the groups' totals tie the clusters together. With those priced, each cluster is a tiny
 * integer program, and their sum is a bound that has paid for every cluster's rounding.
 */
public final class MovesAtLevel {
  /** Tiny costs break the many ties. All of them add up to less than this, in rows. */
  private static final double TIE_COSTS = 0.02;

  /** A search for one cluster stops once it could gain less than this, in rows. */
  private static final double SLIGHT = 0.02;

  private static final int CLUSTER_NODES = 40;

  /** The simplex keeps a square matrix of the cells. */
  private static final int MOST_CELLS = 1200;

  // Beyond so many moves, the last few are not worth a search.
  private static final int MANY_MOVES = 4000;
  private static final double NEAR_ENOUGH = 0.002;

  /**
   * What was found at a level.
   *
   * @param cells the pattern; empty if none was found that is cheaper than the one to beat
   * @param bound no pattern at the level moves fewer rows
   */
  public record Result(int[] cells, double bound) {}

  private final Task task;
  private final int clusters;
  private final int groups;
  private final Levels levels;
  private final List<Variable> variables;
  private final Budget budget;

  /** Rare groups and small clusters are rounded first, as the large ones can absorb that. */
  private final int[] groupOrder;

  private final int[] clusterOrder;

  /**
   * Prepares the programs of one task.
   *
   * @param present the rows that each cell has now
   * @param preferred the same, with the new rows where they fit best
   */
  public MovesAtLevel(Task task, double[] present, double[] preferred, Budget budget) {
    this.task = task;
    this.budget = budget;
    clusters = task.clusters();
    groups = task.groups();
    levels = new Levels(task);
    groupOrder = rising(task.groupWeights());
    clusterOrder = rising(task.sizesOf(preferred));
    Random random = new Random(0);
    double tiny = TIE_COSTS / 4 / task.totalWeight();
    variables =
        IntStream.range(0, present.length)
            .mapToObj(
                cell ->
                    new Variable(
                        task.groupWeights()[cell / clusters],
                        new double[] {present[cell], preferred[cell]},
                        new double[] {
                          -1 - tiny * random.nextDouble(),
                          tiny * random.nextDouble(),
                          tiny * (2 + random.nextDouble())
                        }))
            .toList();
  }

  public static boolean canHold(Task task) {
    return task.groups() * task.clusters() <= MOST_CELLS;
  }

  private static int[] rising(double[] sizes) {
    return IntStream.range(0, sizes.length)
        .boxed()
        .sorted(Comparator.comparingDouble(index -> sizes[index]))
        .mapToInt(index -> index)
        .toArray();
  }

  /** In whole rows. The care multiplies the nodes of every search. */
  public Result solve(double level, double toBeat, int care) {
    List<Constraint> constraints = levels.at(level);
    PiecewiseProgram program = program(constraints);
    double bound = whole(program.solve());
    if (bound >= toBeat || !program.isOptimal()) {
      return new Result(new int[0], bound);
    }
    double[] prices = IntStream.range(0, groups).mapToDouble(program::multiplier).toArray();
    double enough = bound > MANY_MOVES ? NEAR_ENOUGH * bound : 0;
    int[] cells = roundByCluster(program, level, Math.max(SLIGHT, enough / clusters), care);
    double least = Math.min(toBeat, moves(cells));
    if (bound + enough < least) {
      bound = Math.max(bound, whole(boundByCluster(constraints, prices, level, care)));
    }
    if (bound + enough < least) {
      IntegerSearch.Result all =
          search(program, clusterOrder, level).run(least, 1 - 2 * TIE_COSTS, care * CLUSTER_NODES);
      bound = Math.max(bound, whole(all.bound()));
      cells = all.best().length > 0 ? cellsOf(all.best(), clusterOrder, new int[cells()]) : cells;
    }
    return new Result(cells, bound);
  }

  /** No assignment at the level moves less weight, even if rows may be split. */
  public double fractionalBound(double level) {
    return Math.max(0, program(levels.at(level)).solve() - TIE_COSTS);
  }

  /** The weight of each cell if rows may be split; empty if the constraints cannot be met. */
  public double[] fractional(List<Constraint> constraints) {
    PiecewiseProgram program = program(constraints);
    program.solve();
    return program.isOptimal() ? program.values() : new double[0];
  }

  private int cells() {
    return variables.size();
  }

  private static double whole(double bound) {
    return Math.max(0, Math.ceil(bound - TIE_COSTS));
  }

  /** Infinite for no pattern. */
  public double moves(int[] cells) {
    double moves = cells.length == 0 ? Double.POSITIVE_INFINITY : 0;
    for (int cell = 0; cell < cells.length; cell++) {
      moves += Math.max(0, variables.get(cell).kinks()[0] - cells[cell]);
    }
    return moves;
  }

  /** The groups' totals are its first rows. */
  private PiecewiseProgram program(List<Constraint> constraints) {
    List<Row> rows = new ArrayList<>();
    double[] ones = new double[clusters];
    Arrays.fill(ones, 1);
    for (int group = 0; group < groups; group++) {
      int[] cells = IntStream.range(group * clusters, (group + 1) * clusters).toArray();
      rows.add(new Row(cells, ones, task.groupWeights()[group], true));
    }
    constraints.forEach(constraint -> rows.add(row(constraint, clusters, constraint.cluster())));
    return new PiecewiseProgram(variables, rows, budget);
  }

  /** A group's variable is at its number times the stride, plus the offset. */
  private Row row(Constraint constraint, int stride, int offset) {
    int[] used = new int[groups];
    double[] coefficients = new double[groups];
    int terms = 0;
    for (int group = 0; group < groups; group++) {
      used[terms] = group * stride + offset;
      coefficients[terms] = constraint.coefficient(group);
      terms += coefficients[terms] == 0 ? 0 : 1;
    }
    boolean whole =
        Arrays.stream(coefficients).allMatch(coefficient -> coefficient == Math.rint(coefficient));
    double limit = constraint.limit() + Constraint.ROUNDING / 2 + 1e-15 * task.totalWeight();
    return new Row(
        Arrays.copyOf(used, terms),
        Arrays.copyOf(coefficients, terms),
        whole && task.isCounted() ? Math.floor(limit) : limit + 1e-14 * task.totalWeight(),
        false);
  }

  /** Makes one cluster after another whole, with the later ones still fractional. */
  private int[] roundByCluster(PiecewiseProgram program, double level, double gain, int care) {
    int[] cells = new int[cells()];
    for (int next = 0; next < clusters && cells.length > 0; ) {
      // The last cluster takes what is left, so it is rounded with the one before.
      int[] some =
          Arrays.copyOfRange(clusterOrder, next, next + 2 >= clusters ? clusters : next + 1);
      int[] best =
          search(program, some, level)
              .run(Double.POSITIVE_INFINITY, gain, care * CLUSTER_NODES)
              .best();
      cells = best.length == 0 ? best : cellsOf(best, some, cells);
      for (int at = 0; at < best.length; at++) {
        program.limit(cell(at, some), best[at], best[at]);
      }
      next += some.length;
    }
    for (int cell = 0; cell < cells(); cell++) {
      program.limit(cell, 0, variables.get(cell).most());
    }
    return cells;
  }

  /** The cell at this place in the order of branching. */
  private int cell(int at, int[] some) {
    return groupOrder[at % groups] * clusters + some[at / groups];
  }

  private int[] cellsOf(int[] values, int[] some, int[] into) {
    for (int at = 0; at < values.length; at++) {
      into[cell(at, some)] = values[at];
    }
    return into;
  }

  private IntegerSearch search(PiecewiseProgram program, int[] some, double level) {
    int[] whole = new int[some.length * groups];
    Arrays.setAll(whole, at -> cell(at, some));
    return new IntegerSearch(program, whole, values -> unfairCluster(values, some, level));
  }

  /** The places of a cluster whose counts the objective itself finds beyond the level, or none. */
  private int[] unfairCluster(int[] values, int[] some, double level) {
    if (!task.structure().limitsAreExact() || !isBeyond(values, some, 0, values.length, level)) {
      return new int[0];
    }
    for (int first = 0; first < values.length; first += groups) {
      if (isBeyond(values, some, first, first + groups, level)) {
        return IntStream.range(first, first + groups).toArray();
      }
    }
    return IntStream.range(0, values.length).toArray();
  }

  /** Whether every pattern with the values from one place up to another is less fair. */
  private boolean isBeyond(int[] values, int[] some, int from, int to, double level) {
    budget.charge(20L * cells());
    int[] low = new int[cells()];
    int[] high = new int[cells()];
    Arrays.setAll(high, cell -> (int) task.groupWeights()[cell / clusters]);
    for (int at = from; at < to; at++) {
      low[cell(at, some)] = values[at];
      high[cell(at, some)] = values[at];
    }
    Counts least = task.countsOf(low);
    return task.leastUnfairness(least, task.countsOf(high)) > level + Archive.noise(level);
  }

  /** The Lagrangian of the groups' totals, with every cluster's counts whole. */
  private double boundByCluster(
      List<Constraint> constraints, double[] prices, double level, int care) {
    List<List<Row>> rows = new ArrayList<>();
    IntStream.range(0, clusters).forEach(cluster -> rows.add(new ArrayList<>()));
    constraints.forEach(constraint -> rows.get(constraint.cluster()).add(row(constraint, 1, 0)));
    double bound = 0;
    for (int group = 0; group < groups; group++) {
      bound -= prices[group] * task.groupWeights()[group];
    }
    for (int cluster = 0; cluster < clusters; cluster++) {
      List<Variable> priced = new ArrayList<>();
      for (int group = 0; group < groups; group++) {
        Variable count = variables.get(group * clusters + cluster);
        double[] slopes = count.slopes().clone();
        for (int segment = 0; segment < slopes.length; segment++) {
          slopes[segment] += prices[group];
        }
        priced.add(new Variable(count.most(), count.kinks(), slopes));
        bound += prices[group] * count.kinks()[0];
      }
      int[] one = {cluster};
      bound +=
          new IntegerSearch(
                  new PiecewiseProgram(priced, rows.get(cluster), budget),
                  groupOrder,
                  values -> unfairCluster(values, one, level))
              .run(Double.POSITIVE_INFINITY, SLIGHT, care * CLUSTER_NODES)
              .bound();
    }
    return bound;
  }
}
