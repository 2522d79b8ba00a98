package fairpareto.solve.prove;

import fairpareto.objective.Utilitarian;
import fairpareto.solve.front.Facet;
import fairpareto.solve.front.Task;
import fairpareto.solve.linear.Constraint;
import fairpareto.solve.linear.Levels;
import fairpareto.solve.relax.DualSolver;
import fairpareto.solve.relax.Stage;
import fairpareto.solve.run.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** Solves the fractional problem of a branch, and opens a market at its prices. */
final class Pricer {

  // The prices need not have settled: a solve may take so many passes over the costs, and some more
  // work, which matters where there are few.
  private static final double PASSES = 24;
  private static final double MORE_WORK = 1e6;

  /** A solve that jumps cannot keep to the rows near a boundary, and is this much slower again. */
  private static final int JUMP_WORK = 1;

  private final Task task;
  private final Guide guide;
  private final Levels levels;
  private final Budget budget;
  private final int clusters;
  private final int own;
  private @Nullable DualSolver dual;

  Pricer(Task task, Guide guide, Budget budget) {
    this.task = task;
    this.guide = guide;
    this.budget = budget;
    levels = guide.levels();
    clusters = task.clusters();
    own = levels.at(0).size();
  }

  /** The sweep has solved the problem without regions already. */
  Pricing ofSweep(double level) {
    Guide.Start start = guide.at(level, guide.noPins());
    Stage stage = start.stage();
    double[] sizes = task.sizesOf(stage.counts());
    Tariff tariff = Tariff.of(task, levels.at(stage.allowances()), stage.multipliers());
    return new Pricing(
        stage,
        sizes,
        guide.noPins(),
        start.index(),
        Double.NaN,
        new RowMarket(task, tariff, sizes, budget),
        Tolls.of(task, stage));
  }

  /**
   * A pinned cluster is left without constraints. It is too small to change the others' prices
   * much, its own do not matter in the market, and they would be slow to settle.
   */
  Pricing solve(List<Region> regions, Mixes mixes, int[][] pins, Pricing near) {
    Guide.Start start = guide.at(mixes.level(), pins);
    List<Constraint> limits = new ArrayList<>();
    IntStream.range(0, clusters)
        .forEach(cluster -> addLimits(cluster, regions.get(cluster), mixes, limits));
    int[] closed =
        IntStream.range(0, clusters)
            .filter(cluster -> pins[cluster].length > 0 && NumberUtils.max(pins[cluster]) == 0)
            .toArray();
    Function<double[], List<Constraint>> constraintsAt =
        allowances -> constraints(allowances, limits, pins, closed);
    List<Constraint> constraints = constraintsAt.apply(start.stage().allowances());
    int priced = own + limits.size();
    double[] multipliers = Arrays.copyOf(near.stage().multipliers(), constraints.size());
    for (int index = 0; index < multipliers.length; index++) {
      boolean pinned = pins[constraints.get(index).cluster()].length > 0;
      multipliers[index] = index >= priced ? DualSolver.CLOSED : pinned ? 0 : multipliers[index];
    }
    Stage solved = solveFrom(multipliers, start.stage().allowances(), constraintsAt, pins);
    Stage stage =
        new Stage(
            solved.allowances(), Arrays.copyOf(solved.multipliers(), priced), solved.counts());
    double[] sizes = task.sizesOf(stage.counts());
    Arrays.stream(closed).forEach(cluster -> sizes[cluster] = -1);
    Tariff tariff = Tariff.of(task, constraintsAt.apply(stage.allowances()), stage.multipliers());
    // For a sum over clusters, fixed allowances tell the price of the level less well than the
    // sweep.
    Tolls tolls = Tolls.of(task, sharesLevel() ? stage : start.stage());
    return new Pricing(
        stage,
        sizes,
        pins,
        start.index(),
        mixes.level(),
        new RowMarket(task, tariff, sizes, budget),
        tolls);
  }

  private boolean sharesLevel() {
    return Facet.judge(task.objective()) instanceof Utilitarian;
  }

  private Stage solveFrom(
      double[] multipliers,
      double[] allowances,
      Function<double[], List<Constraint>> constraintsAt,
      int[][] pins) {
    DualSolver solver = dual == null ? new DualSolver(task, budget) : dual;
    dual = solver;
    long before = budget.spent();
    double work = PASSES * task.table().groupedRows() * clusters + MORE_WORK;
    solver.startFrom(multipliers);
    double[] reached = allowances;
    if (sharesLevel()) {
      double[] ofFacets =
          IntStream.range(0, task.facets().size())
              .mapToDouble(facet -> allowances[facet * clusters])
              .toArray();
      reached =
          levels.byGroup(
              solver.solveSharing(
                  ofFacets,
                  guide.floors(pins),
                  each -> constraintsAt.apply(levels.byGroup(each)),
                  2 * work));
    } else {
      solver.solve(constraintsAt.apply(allowances), work);
    }
    budget.charge(JUMP_WORK * (budget.spent() - before));
    return new Stage(reached, solver.multipliers(), solver.counts());
  }

  /** The level's, then the limits, then one that empties each closed cluster. */
  private List<Constraint> constraints(
      double[] allowances, List<Constraint> limits, int[][] pins, int[] closed) {
    List<Constraint> constraints = levels.at(allowances);
    constraints.addAll(limits);
    constraints.replaceAll(
        constraint ->
            pins[constraint.cluster()].length > 0
                ? constraint.withLimit(beyondReach())
                : constraint);
    Arrays.stream(closed).forEach(cluster -> constraints.add(Constraint.empty(cluster)));
    return constraints;
  }

  private double beyondReach() {
    return 4.0 * task.table().groupedRows();
  }

  /** As many for every region, so that multipliers keep their places. */
  private void addLimits(int cluster, Region region, Mixes mixes, List<Constraint> limits) {
    List<Facet> facets = task.facets();
    Box box = new Box(facets);
    boolean open =
        mixes.enclose(region, Math.max(1, region.first()), Math.max(1, region.last()), box);
    boolean floored = open && !region.mayBeEmpty();
    boolean capped = open && region.last() < mixes.lastSlice();
    limits.add(Constraint.on(cluster, 1, Facet.NONE, 0, capped ? box.most : beyondReach()));
    limits.add(Constraint.leastSize(cluster, floored ? box.least : -beyondReach()));
    for (int facet = 0; facet < facets.size(); facet++) {
      limits.add(
          Constraint.on(
              cluster, 0, facets.get(facet), 1, capped ? box.high[facet] : beyondReach()));
      limits.add(
          Constraint.on(
              cluster, 0, facets.get(facet), -1, floored ? -box.low[facet] : beyondReach()));
    }
  }

  /** The pricing's multipliers, on constraints that every pattern within the level meets. */
  Tariff tiltAt(double level, Pricing pricing) {
    budget.charge(30L * own);
    return guide.adds()
        ? Tariff.of(task, List.of(), new double[0])
        : Tariff.of(
            task,
            levels.at(level + Levels.SLACK),
            Arrays.copyOf(pricing.stage().multipliers(), own));
  }
}
