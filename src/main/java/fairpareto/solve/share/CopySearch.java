package fairpareto.solve.share;

import fairpareto.solve.front.Aim;
import fairpareto.solve.front.Gaps;
import fairpareto.solve.front.Task;
import fairpareto.solve.linear.Constraint;
import fairpareto.solve.linear.Levels;
import fairpareto.solve.prove.RowMarket;
import fairpareto.solve.prove.Tariff;
import fairpareto.solve.relax.DualSolver;
import fairpareto.solve.run.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * For when there are too many multisets of centers to try. At each level it asks the cuts for the
 * multiset that they bound worst, makes a cut from that one's prices, and solves it if it may be
 * better than the front (Benders decomposition).
 */
final class CopySearch {

  /** So many cuts are kept, if their markets fit. */
  private static final int MOST_CUTS = 48;

  // The prices need not have settled: a solve may take so many passes over the costs, and some more
  // work, which matters where there are few.
  private static final double PASSES = 40;
  private static final double MORE_WORK = 1e6;

  /** The widest gaps are narrowed first, in passes whose tolerance falls by this. */
  private static final double NARROWING = 4;

  private final Task task;
  private final Gaps gaps;
  private final Set<List<Integer>> solved;
  private final Consumer<int[]> solver;
  private final Budget budget;
  private final Levels levels;
  private final DualSolver dual;
  private final List<CopyCut> cuts = new ArrayList<>();
  private final double costs;

  /** The solver adds a multiset's points to the gaps' archive, and the multiset to those solved. */
  CopySearch(
      Task task, Gaps gaps, Set<List<Integer>> solved, Consumer<int[]> solver, Budget budget) {
    this.task = task;
    this.gaps = gaps;
    this.solved = solved;
    this.solver = solver;
    this.budget = budget;
    levels = new Levels(task);
    dual = new DualSolver(task, budget);
    costs = (double) task.table().groupedRows() * task.clusters();
  }

  void narrow(double effort) {
    double widest = Aim.LOOSE.atEffort(effort).widest();
    double median = Aim.LOOSE.atEffort(effort).median();
    budget.attempt(
        () -> {
          for (double tolerance = NARROWING * NARROWING * widest;
              gaps.quantile(1) > widest && tolerance >= widest;
              tolerance /= NARROWING) {
            follow(Aim.MARGIN * tolerance);
          }
          if (gaps.quantile(0.5) > median) {
            follow(Aim.MARGIN * median);
          }
        });
  }

  private void follow(double tolerance) {
    double nextTry = 0;

    for (int index = 0; index < gaps.archive().size(); ) {
      double level = gaps.archive().unfairness(index);
      if (gaps.costAt(level) >= nextTry && gaps.at(level) > tolerance) {
        raise(level, tolerance);
        nextTry = gaps.at(level) > tolerance ? gaps.costAt(level) * (1 + tolerance) : 0;
      }
      index = gaps.after(level);
    }
  }

  private void raise(double level, double tolerance) {
    int[] copies = new int[task.clusters()];
    Arrays.fill(copies, 1);
    Set<List<Integer>> cutHere = new HashSet<>();
    while (gaps.at(level) > tolerance) {
      if (!cuts.isEmpty()) {
        CopyBound bound =
            new CopyBound(cuts, level, gaps.boundFor(level, tolerance / NARROWING), solved, budget);
        gaps.prove(level, bound.bound());
        copies = bound.weakest();
      }
      if (gaps.at(level) <= tolerance || copies.length == 0) {
        return;
      } else if (cutHere.add(Arrays.stream(copies).boxed().toList())) {
        cut(copies, level);
      } else {
        solver.accept(copies);
      }
    }
  }

  private void cut(int[] copies, double level) {

    List<Constraint> constraints = levels.at(level);
    constraints.replaceAll(
        constraint -> constraint.withLimit(constraint.limit() * copies[constraint.cluster()]));
    int priced = constraints.size();
    double[] start = Arrays.copyOf(dual.multipliers(), priced);
    Arrays.setAll(start, index -> copies[constraints.get(index).cluster()] == 0 ? 0 : start[index]);
    int[] closed =
        IntStream.range(0, copies.length).filter(center -> copies[center] == 0).toArray();
    Arrays.stream(closed).forEach(center -> constraints.add(Constraint.empty(center)));
    double[] multipliers = Arrays.copyOf(start, constraints.size());
    Arrays.fill(multipliers, priced, multipliers.length, DualSolver.CLOSED);
    dual.startFrom(multipliers);
    dual.solve(constraints, PASSES * costs + MORE_WORK);
    double[] sizes = task.sizesOf(dual.counts());
    Arrays.stream(closed).forEach(center -> sizes[center] = -1);
    if (cuts.size() >= Math.min(MOST_CUTS, Math.max(2, RowMarket.MOST_KEPT / costs))) {
      cuts.remove(0);
    }
    Tariff tariff = Tariff.of(task, constraints, Arrays.copyOf(dual.multipliers(), priced));
    cuts.add(CopyCut.best(task, new RowMarket(task, tariff, sizes, budget), copies, level));
  }
}
