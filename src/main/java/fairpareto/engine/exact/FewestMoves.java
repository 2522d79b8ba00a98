package fairpareto.engine.exact;

import fairpareto.engine.assign.BoxMinimiser;
import fairpareto.engine.assign.GivenRows;
import fairpareto.engine.bound.Levels;
import fairpareto.engine.bound.MovesAtLevel;
import fairpareto.engine.front.Archive;
import fairpareto.engine.front.Gaps;
import fairpareto.engine.front.Outcome;
import fairpareto.engine.front.Solution;
import fairpareto.engine.front.Task;
import fairpareto.engine.run.Budget;
import fairpareto.engine.run.Run;
import fairpareto.engine.structure.Constraint;
import fairpareto.engine.structure.Structure;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The front of rows moved against fairness, by {@link MovesAtLevel} at one level after another. The
 * levels of the tests come first. Then it halves the widest steps of the front, and at last asks
 * for the next fairer point after each, which proves the front exact if every answer is.
 */
public final class FewestMoves {
  /** Under a second's worth. */
  private static final double WORK = 5e8;

  /** A test's level gets rounds of ever more care, up to the most or until its gap is this. */
  private static final int MOST_CARE = 256;

  private static final double TEST_GAP = 0.003;

  /** Weighted rows with a wider gap there are worth the slower steps. */
  private static final double WIDE_GAP = 0.5;

  /** A front that cannot be exact is fine enough with steps of this part of the cost. */
  private static final double FINE = 0.02;

  /** A step of fewer moves than this part of the rows is as fine as one of that many. */
  private static final double FEW_MOVES = 0.01;

  /** Up to so many moves, a front may have a point for each. */
  private static final int SHORT_FRONT = 4000;

  /** Levels closer than this part of the front's range are not halved again. */
  private static final double CLOSE = 0x1p-10;

  /** How weighted rows are kept whole. It only offers points. */
  @FunctionalInterface
  public interface Rounding {
    /** The program gives the cheapest fractional pattern within some limits, or an empty one. */
    void offer(
        List<Constraint> limits, Function<List<Constraint>, double[]> program, Budget budget);
  }

  private final Outcome outcome;
  private final Optional<Rounding> rounding;
  private final Task task;
  private final Archive<Solution> archive;
  private final Budget budget;
  private final MovesAtLevel program;

  /**
   * Closed cells can make a pattern cost more than its counts say. Then these find what it does,
   * and the program's bounds still hold.
   */
  private final BoxMinimiser[] minimisers;

  private final NavigableSet<Double> tried = new TreeSet<>();

  private FewestMoves(Outcome outcome, Optional<Rounding> rounding, Run run) {
    this.rounding = rounding;
    this.outcome = outcome;
    task = outcome.task();
    archive = outcome.archive();
    budget = run.budget("Searching", WORK);
    minimisers =
        task.table().hasClosedCells() && rounding.isEmpty()
            ? BoxMinimiser.ofGroups(task.table(), run.unlimited("Searching"))
            : new BoxMinimiser[0];
    double[] present = new double[task.groups() * task.clusters()];
    double[] preferred = new double[present.length];
    IntStream.range(0, task.groups()).forEach(group -> count(group, present, preferred));
    program = new MovesAtLevel(task, present, preferred, budget);
    if (rounding.isEmpty()) {
      offer(Arrays.stream(preferred).mapToInt(count -> (int) count).toArray());
    }
  }

  public static boolean suits(Task task) {
    return task.given().isPresent()
        && task.structure().family() != Structure.Family.UNKNOWN
        && MovesAtLevel.canHold(task);
  }

  /**
   * Tells whether the front is left with nothing that steps on the rows could improve.
   *
   * @param rounding for weighted rows
   */
  public static boolean solve(Outcome outcome, Optional<Rounding> rounding, Run run) {
    return new FewestMoves(outcome, rounding, run.limited()).solve();
  }

  private boolean solve() {
    if (rounding.isEmpty() && archive.size() == 0) {
      Ends.offerCheapest(outcome, budget.run());
    } else if (rounding.isPresent()) {
      budget.attempt(
          () ->
              rounding
                  .orElseThrow()
                  .offer(task.sizes().constraints(), program::fractional, budget));
    }
    budget.attempt(budget.remaining() / 2, this::solveTests);
    // A level of a sum says little about any one cell, unless it is the last.
    if (!task.structure().limitsAreExact() || archive.size() == 0) {
      return false;
    }
    if (!task.window().isTarget()) {
      budget.attempt(this::refine);
    }
    if (rounding.isEmpty()
        && archive.entries().stream().allMatch(point -> isSettled(point.unfairness()))) {
      outcome.proveExact(archive);
    }
    double test = testLevels()[0];
    return !task.table().hasClosedCells()
        && (isWithin(WIDE_GAP, test) || (rounding.isEmpty() && !tried.isEmpty()));
  }

  private boolean isWithin(double gap, double level) {
    return movesAt(level) <= (1 + gap) * task.table().toCost(outcome.boundAt(level));
  }

  private void count(int group, double[] present, double[] preferred) {
    GivenRows given = task.given().orElseThrow();
    for (int row : task.table().group(group).rows()) {
      int cell = group * task.clusters() + given.start()[row];
      present[cell] += given.isNew(row) ? 0 : task.weights().relative(row);
      preferred[cell] += task.weights().relative(row);
    }
  }

  private void offer(int[] cells) {
    if (cells.length > 0 && minimisers.length > 0) {
      task.offer(archive, cells, minimisers);
    } else if (cells.length > 0) {
      task.offer(archive, task.countsOf(cells), (long) task.table().toUnits(program.moves(cells)));
    }
  }

  private double movesAt(double level) {
    long cost = archive.costAt(level);
    return cost == Long.MAX_VALUE ? Double.POSITIVE_INFINITY : task.table().toCost((double) cost);
  }

  private void solveAt(double level, int care) {
    if (rounding.isPresent()) {
      outcome.prove(level, task.table().toUnits(program.fractionalBound(level)));
      rounding.orElseThrow().offer(new Levels(task).at(level), program::fractional, budget);
    } else {
      MovesAtLevel.Result result = program.solve(level, movesAt(level), care);
      offer(result.cells());
      outcome.prove(level, task.table().toUnits(result.bound()));
    }
    tried.add(level);
  }

  private double[] testLevels() {
    return task.window().isTarget()
        ? new double[] {task.window().fairest()}
        : task.structure().testLevels(task.floor());
  }

  private void solveTests() {
    double[] levels = testLevels();
    for (int care = 1; care <= (rounding.isEmpty() ? MOST_CARE : 1); care *= 4) {
      for (double level : levels) {
        if (!isWithin(TEST_GAP, level)) {
          solveAt(level, care);
        }
      }
    }
  }

  private void refine() {
    for (double step = 1; step > FINE; step /= 2) {
      splitSteps(step);
    }
    if (rounding.isEmpty() && movesAt(archive.unfairness(archive.size() - 1)) <= SHORT_FRONT) {
      splitSteps(0);
      settle();
    }
  }

  /** It stops at the first point that does not yield, as the front is then inexact anyway. */
  private void settle() {
    for (int point = 0, care = 4; point < archive.size() && care < MOST_CARE; ) {
      if (isSettled(archive.unfairness(point))) {
        point++;
        care = 4;
      } else {
        long next = archive.costAt(justFairer(archive.unfairness(point)));
        solveAt(justFairer(archive.unfairness(point)), care);
        point = Math.min(point, archive.size() - 1);
        care *= archive.costAt(justFairer(archive.unfairness(point))) == next ? 4 : 1;
      }
    }
  }

  /** Works until no point costs more than the one before by over this part, or no level is left. */
  private void splitSteps(double part) {
    for (int before = -1; before < tried.size(); ) {
      before = tried.size();
      for (Archive.Entry<Solution> point : archive.entries()) {
        double level = point.unfairness();
        double next = movesAt(justFairer(level));
        if (next > movesAt(level) + part * Math.max(movesAt(level), FEW_MOVES * task.totalWeight())
            && !isSettled(level)) {
          double below =
              Math.max(
                  Objects.requireNonNullElse(tried.lower(level), task.floor()), levelAfter(level));
          boolean halve =
              next > movesAt(level) + 2
                  && level - below > CLOSE * (archive.unfairness(0) - task.floor());
          double chosen = halve ? (level + below) / 2 : justFairer(level);
          if (!tried.contains(chosen)
              && (halve || part == 0 || (rounding.isEmpty() && next <= movesAt(level) + 2))) {
            solveAt(chosen, 1);
          }
        }
      }
    }
  }

  private double levelAfter(double level) {
    int next = archive.firstAsFairAs(justFairer(level));
    return next < archive.size() ? archive.unfairness(next) : task.floor();
  }

  /** Values in rows, or parts of a group, are farther apart than shares of two clusters can be. */
  private double justFairer(double level) {
    return level
        - (task.structure().family() == Structure.Family.MERGEABLE
            ? 3 * Archive.noise(level)
            : Math.max(Gaps.JUST_FAIRER, 3 * Archive.noise(level)));
  }

  /** Whether it is proven that nothing fairer is cheaper than the next point. */
  private boolean isSettled(double level) {
    double fairer = justFairer(level);
    return fairer < task.floor() || task.table().toCost(outcome.boundAt(fairer)) >= movesAt(fairer);
  }
}
