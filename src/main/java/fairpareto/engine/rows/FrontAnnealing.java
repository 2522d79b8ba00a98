package fairpareto.engine.rows;

import fairpareto.engine.assign.BoxMinimiser;
import fairpareto.engine.assign.Counts;
import fairpareto.engine.assign.MoveLog;
import fairpareto.engine.bound.Levels;
import fairpareto.engine.front.Archive;
import fairpareto.engine.front.Outcome;
import fairpareto.engine.front.Solution;
import fairpareto.engine.front.Task;
import fairpareto.engine.run.Run;
import fairpareto.engine.structure.Structure;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Improves a front of small clusters, by a {@link RowSearch} at one level after another. Each
 * starts from the cheapest point known there.
 */
public final class FrontAnnealing {
  /** A few seconds' worth. A table of fewer costs gets its part. */
  private static final double WORK = 4e9;

  private static final double FEW_COSTS = 2000;

  // A small table gets many short searches, and a large one a few long ones.
  private static final int MOST_SEARCHES = 128;
  private static final int LEAST_SEARCHES = 8;

  /** Searches in a batch do not learn from each other, so threads cannot change the result. */
  private static final int BATCH = 4;

  // The highest first temperature, and the first price of a limit, in mean costs of a row.
  private static final double HEAT = 0.6;
  private static final double RATE = 0.7;

  /** A level may be out of reach, so the constraints on rows start at so many times its price. */
  private static final double CONSTRAINT_RATE = 8;

  /**
   * In so few rows, one is much of a cluster. So searches start hotter, and all that they pass is
   * offered.
   */
  private static final int TINY_TABLE = 30;

  /** A short search cools to this part of its first temperature. */
  private static final double COOLING = 0.05;

  /** Both are this much higher at a level that no point has reached, where any point will do. */
  private static final double UNREACHED = 30;

  private static final double FREE = Double.POSITIVE_INFINITY;

  /** So many points of a front are enough to start from. */
  private static final int STARTS = 200;

  /** A point that is to be mended is warmed by only this much of a row's mean cost. */
  private static final double MENDING = 0.05;

  /**
   * In moves: a repair is searched from here down to a third, as a whole move is its least step.
   */
  private static final double REPAIRING = 0.3;

  /**
   * The first temperature, the part of it that is left at the end, and the first price of a limit.
   */
  private record Heat(double hottest, double cooling, double rate) {}

  private final Task task;
  private final Archive<Solution> found;
  private final Supplier<RowCost> costs;
  private final Levels levels;

  private final RowConstraints constraints;
  private final Run run;

  /** The archive's points must keep their labels, and have these costs. */
  public FrontAnnealing(Task task, Archive<Solution> found, Supplier<RowCost> costs, Run run) {
    this(task, found, costs, RowConstraints.NONE, run);
  }

  /** The archive's points must keep the constraints too. */
  public FrontAnnealing(
      Task task,
      Archive<Solution> found,
      Supplier<RowCost> costs,
      RowConstraints constraints,
      Run run) {
    this.constraints = constraints;
    this.task = task;
    this.found = found;
    this.costs = costs;
    this.run = run;
    levels = new Levels(task);
  }

  /** At the task's own centers. */
  public static void improve(Outcome outcome, Run run) {
    Task task = outcome.task();
    Archive<Solution> found = new Archive<>();
    List<Archive.Entry<Solution>> points = Archive.thin(outcome.archive().entries(), STARTS);
    if (!points.isEmpty()) {
      MoveLog log = task.label(points, run);
      IntStream.range(0, points.size())
          .forEach(point -> new Assignment(task, log.labels(point)).offerTo(found));
    }
    // At fixed centers the other steps leave little to find in a tiny table.
    new FrontAnnealing(task, found, () -> new FixedCenters(task), run.limited())
        .search(partFor(task) * partFor(task), new Random(Double.hashCode(run.effort())));
    offer(outcome, found.entries().stream().map(Archive.Entry::item).toList(), run);
  }

  /**
   * Offers clusterings at the task's centers. Counted rows get the cheapest assignment with the
   * same pattern.
   */
  public static void offer(Outcome outcome, List<Solution> solutions, Run run) {
    Task task = outcome.task();
    if (!task.isCounted()) {
      solutions.forEach(solution -> atOwnCenters(task, solution).offerTo(outcome.archive()));
    } else if (!solutions.isEmpty()) {
      BoxMinimiser[] minimisers =
          BoxMinimiser.ofGroups(task.table(), run.unlimited("Swapping rows"));
      for (Solution solution : solutions) {
        task.offer(
            outcome.archive(),
            solution.kept() == null
                ? solution.cells()
                : atOwnCenters(task, solution).pattern().cells(),
            minimisers);
      }
    }
  }

  /** The rows that no limit counts go to their nearest centers. */
  private static Assignment atOwnCenters(Task task, Solution solution) {
    int[] given = solution.labels().toArray();
    int[] labels = task.rows().nearest().clone();
    Arrays.stream(task.rows().movable()).forEach(row -> labels[row] = given[row]);
    return new Assignment(task, labels);
  }

  /** The part of the work that a table of this size is worth. */
  public static double partFor(Task task) {
    return Math.min(1, (double) task.table().rows() * task.clusters() / FEW_COSTS);
  }

  /** With this part of the work. */
  public void search(double part, Random random) {
    double rows = task.rows().size();

    double work = WORK * part;
    // A search needs more tries for each row, the more rows there are.
    double searches =
        Math.max(
            LEAST_SEARCHES,
            Math.min(
                MOST_SEARCHES,
                work / ((40.0 + 2 * costs.get().work()) * rows * rows * task.clusters())));
    for (int taken = 0; taken < searches; taken += BATCH) {
      int first = taken;
      long[] seeds = random.longs(BATCH).toArray();
      run.map(
              BATCH,
              index ->
                  cool(
                      levelOf(first + index),
                      run.effort() * work / searches,
                      MOST_SEARCHES / searches,
                      new SplittableRandom(seeds[index])))
          .forEach(archive -> found.addAll(archive.entries()));
    }
  }

  /**
   * Searches at the level of each of these points, which are good but for the constraints. Their
   * blocks must be whole.
   */
  public void mend(List<Archive.Entry<int[]>> starts, double part, Random random) {
    long[] seeds = random.longs(starts.size()).toArray();
    run.map(
            seeds.length,
            index -> {
              Assignment at = new Assignment(task, starts.get(index).item(), costs.get());
              double usual = usualCost(at);
              return cool(
                  at,
                  starts.get(index).unfairness(),
                  run.effort() * WORK * part / seeds.length,
                  new Heat(MENDING * usual, COOLING, usual),
                  new SplittableRandom(seeds[index]));
            })
        .forEach(archive -> found.addAll(archive.entries()));
  }

  /**
   * The same for a repair, whose costs count moves. Most tries are of the rows that have moved or
   * break a constraint.
   */
  public void mendMoves(List<Archive.Entry<int[]>> starts, double part, Random random) {
    long[] seeds = random.longs(starts.size()).toArray();
    double move = task.table().toUnits(1) - task.table().toUnits(0);
    run.map(
            seeds.length,
            index -> {
              Assignment at = new Assignment(task, starts.get(index).item(), costs.get());
              return cool(
                  at,
                  starts.get(index).unfairness(),
                  run.effort() * WORK * part / seeds.length,
                  new Heat(REPAIRING * move, 1.0 / 3, move),
                  new SplittableRandom(seeds[index]),
                  () ->
                      IntStream.concat(
                              Arrays.stream(task.rows().movable())
                                  .filter(row -> task.rows().cost(row, at.label(row)) > 0),
                              constraints.rowsInBreach(at.labels()))
                          .toArray());
            })
        .forEach(archive -> found.addAll(archive.entries()));
  }

  /** Most lie between the ends, where each fills the widest space that those before have left. */
  private double levelOf(int search) {
    if (found.size() == 0 || search % 24 == 0) {
      return FREE;
    }
    double top = found.unfairness(0);
    double last = found.unfairness(found.size() - 1);
    double floor = task.floor();
    double part = search * 0.6180339887 % 1;
    if (search % 8 == 1) {
      return last;
    }
    if (search % 8 == 5) {
      return last + (floor - last) * part * part;
    }
    return search % 8 == 3 && floor <= Structure.FOUR_FIFTHS && top > Structure.FOUR_FIFTHS
        ? Structure.FOUR_FIFTHS
        : last + (top - last) * part;
  }

  /**
   * A long search is one of a large table. There broken limits are seldom all mended at once, so
   * they cost more from the start.
   */
  private Archive<Solution> cool(
      double level, double work, double length, SplittableRandom random) {
    int start = found.firstAsFairAs(level == FREE ? Double.MAX_VALUE : level);
    Assignment at =
        new Assignment(
            task,
            found.size() == 0
                ? task.rows().nearest().clone()
                : found.item(Math.min(found.size() - 1, start)).labels().toArray(),
            costs.get());
    double usual = (start < found.size() ? 1 : UNREACHED) * usualCost(at);
    boolean tiny = task.rows().size() <= TINY_TABLE;
    double hottest = Math.scalb(HEAT * usual, (tiny ? 3 : 0) - random.nextInt(tiny ? 6 : 3));
    return cool(
        at,
        level,
        work,
        new Heat(hottest, COOLING / Math.sqrt(length), RATE * length * usual),
        random);
  }

  /** Of one row. */
  private double usualCost(Assignment at) {
    return Math.min(0x1p56, Math.max(1, (double) at.cost() - at.rowCost().origin()))
        / task.totalWeight();
  }

  private Archive<Solution> cool(
      Assignment at, double level, double work, Heat heat, SplittableRandom random) {
    return cool(at, level, work, heat, random, () -> ArrayUtils.EMPTY_INT_ARRAY);
  }

  private Archive<Solution> cool(
      Assignment at,
      double level,
      double work,
      Heat heat,
      SplittableRandom random,
      Supplier<int[]> focus) {
    int start = found.firstAsFairAs(level == FREE ? Double.MAX_VALUE : level);
    // Judging a clustering takes long, so those far above the front are not offered.
    long ceiling = start + 2 < found.size() ? found.cost(start + 2) : Long.MAX_VALUE;
    Archive<Solution> reached = Archive.of(found.entries());
    boolean tiny = task.rows().size() <= TINY_TABLE;
    RowLimits fair = limits(at, level, heat.rate, random);
    RowLimits ofRows =
        constraints.limits(at.labels(), task.clusters(), CONSTRAINT_RATE * heat.rate);
    RowLimits limits = constraints.isEmpty() ? fair : fair.and(ofRows);
    new RowSearch(at, limits, constraints, new int[0][], random.nextLong())
        .focusedOn(focus)
        .cool(
            heat.hottest,
            heat.hottest * heat.cooling,
            work,
            () -> {
              if (!ofRows.areMet() || (!tiny && (at.cost() >= ceiling || !limits.areMet()))) {
                return 0;
              }
              at.offerTo(reached);
              return 8L * at.pattern().cells().length;
            },
            run.unlimited("Swapping rows"));
    return reached;
  }

  private RowLimits limits(Assignment at, double level, double rate, SplittableRandom random) {
    Structure structure = task.structure();
    if (level == FREE) {
      return Penalties.at(at, task.sizes().constraints(), rate);
    }
    if (!structure.isProportional() || !structure.addsUp()) {
      return Penalties.at(at, levels.at(level), rate);
    }
    return structure.sharesLevelByFacet()
        ? Penalties.at(at, levels.at(shared(level, at.pattern(), random)), rate)
        : Penalties.at(at, task.sizes().constraints(), rate)
            .and(new SummedViolations(at, level, rate * task.totalWeight() / task.clusters()));
  }

  /** Shares the level among the facets, about as the pattern does. */
  private double[] shared(double level, Counts pattern, SplittableRandom random) {
    double[] parts = new double[task.facets().size()];
    double[] violations = levels.violations(pattern);
    Arrays.setAll(
        parts,
        facet ->
            (1 + random.nextDouble() / 2)
                * Arrays.stream(violations, facet * task.clusters(), (facet + 1) * task.clusters())
                    .reduce(level / 20 + Double.MIN_NORMAL, Math::max));
    double sum = Arrays.stream(parts).sum();
    return levels.byFacet(Arrays.stream(parts).map(part -> level * part / sum).toArray());
  }
}
