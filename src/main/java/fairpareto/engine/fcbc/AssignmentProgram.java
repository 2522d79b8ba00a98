package fairpareto.engine.fcbc;

import fairpareto.FairParetoException;
import fairpareto.engine.assign.GroupCosts;
import fairpareto.engine.bound.Prices;
import fairpareto.engine.front.Task;
import fairpareto.engine.run.Budget;
import fairpareto.engine.run.Run;
import fairpareto.engine.structure.Constraint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Access1D;

/**
 * The cheapest fractional assignment within linear constraints, by column generation. A column is
 * one whole assignment of one group, so ojAlgo's simplex sees a few rows, not one for each data
 * row. Useful columns are kept from one solve to the next.
 */
final class AssignmentProgram {
  private static final double TOLERANCE = 1e-9;
  private static final double LOOSENING = 2e-8;
  private static final int ATTEMPTS = 6;

  /** For each row and column of the master. A simplex that needs more is cycling. */
  private static final int MOST_PIVOTS = 20;

  static {
    // Otherwise ojAlgo prints a note about the hardware to standard output.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  /**
   * An optimum, in table units.
   *
   * @param multipliers those that prove most, whatever the tolerances of the simplex
   */
  record Optimum(double cost, double[] multipliers, double[] counts) {}

  private record Column(int group, double[] counts, double cost) {}

  private final Task task;
  private final Budget budget;
  private final int clusters;
  private final double rows;

  /** Every group split alike over the clusters: feasible whenever anything is. */
  private final List<Column> evenSplits;

  private final double costScale;
  private List<Column> columns = new ArrayList<>();

  AssignmentProgram(Task task, Budget budget) {
    this.task = task;
    this.budget = budget;
    clusters = task.clusters();
    rows = task.table().groupedRows();
    evenSplits = IntStream.range(0, task.groups()).mapToObj(this::evenSplit).toList();
    costScale = Math.max(1, evenSplits.stream().mapToDouble(Column::cost).sum()) / rows;
  }

  private Column evenSplit(int group) {
    GroupCosts costs = task.table().group(group);
    double[] sizes = task.sizes().spread(task.totalWeight(), 0);
    double[] counts = new double[clusters];
    double cost = 0;
    for (int cluster = 0; cluster < clusters; cluster++) {
      double part = sizes[cluster] / rows;
      counts[cluster] = part * costs.size();
      cost += part * (double) task.table().costWithin(costs, new int[] {cluster});
    }
    return new Column(group, counts, cost);
  }

  /** The constraints must hold for clusters that have the population's shares. */
  Optimum solve(List<Constraint> constraints) {
    double bound = 0;
    double[] bestMultipliers = new double[constraints.size()];
    List<Column> master = new ArrayList<>(evenSplits);
    master.addAll(columns);
    while (true) {
      budget.charge(
          20L * constraints.size() * constraints.size() * master.size()
              + 4L * (long) rows * clusters);
      Optimisation.Result result = solveMaster(master, constraints);
      double[] multipliers = multipliers(result, constraints.size());
      int known = master.size();
      // Prices between the best so far and the master's own zigzag less, and so converge sooner.
      double[] steadied = bestMultipliers.clone();
      Arrays.setAll(steadied, index -> 0.7 * steadied[index] + 0.3 * multipliers[index]);
      for (double[] tried : List.of(steadied, multipliers)) {
        Prices prices = Prices.of(task, constraints, tried);
        double proven = prices.bound(task);
        if (proven > bound) {
          bound = proven;
          bestMultipliers = tried;
        }
        addCheapestColumns(master, prices);
      }
      Optimum solution = solution(master.subList(0, known), result, bestMultipliers);
      if (master.size() == known || solution.cost() - bound <= TOLERANCE * costScale * rows) {
        columns =
            IntStream.range(evenSplits.size(), known)
                .filter(
                    index ->
                        result.doubleValue(index) > 0 || index >= known - 2 * constraints.size())
                .mapToObj(master::get)
                .toList();
        return solution;
      }
    }
  }

  /**
   * Limits of zero make the simplex cycle at times. Loosening each by another trifle stops that.
   */
  private Optimisation.Result solveMaster(List<Column> master, List<Constraint> constraints) {
    double workPerPivot = (double) constraints.size() * (master.size() + constraints.size());
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      int pivots =
          (int)
              Math.min(
                  MOST_PIVOTS * (master.size() + constraints.size()),
                  1 + budget.remaining() / workPerPivot);
      LinearSolver.Builder builder =
          LinearSolver.newBuilder(
              master.stream().mapToDouble(column -> column.cost() / costScale).toArray());
      IntStream.range(0, task.groups())
          .forEach(
              group ->
                  builder.equality(
                      1,
                      master.stream()
                          .mapToDouble(column -> column.group() == group ? 1 : 0)
                          .toArray()));
      Random random = new Random(attempt);
      for (Constraint constraint : constraints) {
        builder.inequality(
            constraint.limit() + (1 + random.nextDouble()) * LOOSENING * (1 << (3 * attempt)),
            master.stream()
                .mapToDouble(
                    column ->
                        constraint.coefficient(column.group())
                            * column.counts()[constraint.cluster()])
                .toArray());
      }
      Optimisation.Result result = builder.build(stoppingAfter(pivots)).solve();
      if (result.getState().isOptimal()) {
        return result;
      }
      Run.stopIfInterrupted();
      budget.charge((long) (pivots * workPerPivot));
    }
    throw new FairParetoException(
        "A linear program of -solver fcbc failed on this data. Use -solver relax.");
  }

  /** Once it has a feasible point, ojAlgo uses only the limits that say what suffices. */
  static Optimisation.Options stoppingAfter(int pivots) {
    Optimisation.Options options = new Optimisation.Options();
    options.iterations_abort = pivots;
    options.iterations_suffice = pivots;
    options.time_abort = Long.MAX_VALUE;
    options.time_suffice = Long.MAX_VALUE;
    return options;
  }

  private double[] multipliers(Optimisation.Result result, int count) {
    // ojAlgo lists those of the inequalities first.
    Access1D<?> all = result.getMultipliers().orElseThrow();
    return IntStream.range(0, count)
        .mapToDouble(index -> Math.max(0, all.doubleValue(index)) * costScale)
        .toArray();
  }

  private void addCheapestColumns(List<Column> master, Prices prices) {
    for (int group = 0; group < task.groups(); group++) {
      int[] counts = new int[clusters];
      double cost =
          task.table().group(group).cheapestAtPrices(prices.perCell(), group * clusters, counts);
      Column column = new Column(group, Arrays.stream(counts).asDoubleStream().toArray(), cost);
      if (master.stream()
          .noneMatch(
              other ->
                  other.group() == column.group()
                      && Arrays.equals(other.counts(), column.counts())
                      && other.cost() <= cost)) {
        master.add(column);
      }
    }
  }

  private Optimum solution(List<Column> master, Optimisation.Result result, double[] multipliers) {
    double[] totals = new double[task.groups()];
    for (int index = 0; index < master.size(); index++) {
      totals[master.get(index).group()] += Math.max(0, result.doubleValue(index));
    }
    double cost = (double) task.fixedCost();
    double[] counts = new double[task.groups() * clusters];
    for (int index = 0; index < master.size(); index++) {
      Column column = master.get(index);
      double weight = Math.max(0, result.doubleValue(index)) / totals[column.group()];
      cost += weight * column.cost();
      for (int cluster = 0; cluster < clusters; cluster++) {
        counts[column.group() * clusters + cluster] += weight * column.counts()[cluster];
      }
    }
    return new Optimum(cost, multipliers, counts);
  }
}
