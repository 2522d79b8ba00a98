package fairpareto.engine.weighted;

import fairpareto.engine.assign.Labels;
import fairpareto.engine.bound.Stage;
import fairpareto.engine.front.Archive;
import fairpareto.engine.front.Solution;
import fairpareto.engine.front.Task;
import fairpareto.engine.relax.WeightedSweeps;
import fairpareto.engine.rows.FixedCenters;
import fairpareto.engine.run.Budget;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Looks for cheaper points where rounding lost much against the fractional problem. It pins the
 * scarce cells, rarest group first, and solves again for the other rows. Then it closes the
 * lightest clusters and does the same without them.
 */
final class WeightedDive {
  /** A point this much costlier than the fractional one is worth a dive. */
  private static final double WIDE = 0.004;

  /** Closing a cluster costs more than this, as a rule. */
  private static final double WORTH_CLOSING = 0.02;

  /** Closing goes on until it has twice gained nothing, or for as long as a gap is this wide. */
  private static final double HOPELESS = 0.3;

  /** This part of the open clusters is closed at a time. */
  private static final int CLOSED_PART = 5;

  /** The wide stages are shared among so many dives. */
  private static final int DIVES = 8;

  private final Task task;
  private final PathRounding rounding;
  private final Archive<Solution> found;
  private final Budget budget;
  private int[] open;

  WeightedDive(Task task, PathRounding rounding, Archive<Solution> found, Budget budget) {
    this.task = task;
    this.rounding = rounding;
    this.found = found;
    this.budget = budget;
    open = IntStream.range(0, task.clusters()).toArray();
  }

  void improve(List<WeightedSweeps.Rounded> whole) {
    List<WeightedSweeps.Rounded> path = whole;
    diveAlong(path);
    boolean mayClose = task.structure().isMergeable() && task.sizes().isFree();
    for (int vain = 0; mayClose && open.length > 2 && budget.remaining() > 0; ) {
      double[] before = excessCosts(path);
      double worthwhile = vain < 2 ? WORTH_CLOSING : HOPELESS;
      int first =
          IntStream.range(0, before.length)
              .filter(index -> before[index] > worthwhile)
              .findFirst()
              .orElse(-1);
      if (first < 0) {
        return;
      }
      List<WeightedSweeps.Rounded> wider = path;
      path = closeLightest(path.subList(Math.max(0, first - 1), path.size()));
      diveAlong(path);
      vain = Arrays.equals(excessCosts(wider), before) ? vain + 1 : 0;
    }
  }

  /**
   * For each stage, how much costlier the cheapest point as fair is than its rounding. As a rule
   * only one cluster has a ratio of exactly 1, so that level is left out.
   */
  private double[] excessCosts(List<WeightedSweeps.Rounded> path) {
    return path.stream()
        .mapToDouble(
            each -> {
              double level =
                  task.structure().sweepsByLevel()
                      ? each.stage().level()
                      : Math.max(
                          task.floor(), task.unfairness(task.patternNear(each.stage().counts())));
              double cost =
                  task.table()
                      .toCost(
                          (double)
                              new FixedCenters(task)
                                  .start(Labels.of(each.labels(), task.clusters()).toArray()));
              return level <= task.floor() && !task.measuresViolation()
                  ? 0
                  : task.table().toCost((double) found.costAt(level)) / cost - 1;
            })
        .toArray();
  }

  private WeightedSweeps restricted() {
    BitSet isOpen = new BitSet();
    Arrays.stream(open).forEach(isOpen::set);
    return new WeightedSweeps(task, (row, cluster) -> isOpen.get(cluster), budget);
  }

  private List<WeightedSweeps.Rounded> closeLightest(List<WeightedSweeps.Rounded> path) {
    double[] sizes = task.sizesOf(path.get(path.size() - 1).stage().counts());
    open =
        Arrays.stream(open)
            .boxed()
            .sorted(Comparator.comparingDouble(cluster -> sizes[cluster]))
            .skip(Math.max(1, open.length / CLOSED_PART))
            .mapToInt(cluster -> cluster)
            .sorted()
            .toArray();
    WeightedSweeps sweeps = restricted();
    List<WeightedSweeps.Rounded> fewer =
        Archive.thin(path, DIVES + 1).stream().map(each -> sweeps.at(each.stage())).toList();
    rounding.offer(fewer, open, found);
    return fewer;
  }

  /** The fairest stages come first, as the work may run out. */
  private void diveAlong(List<WeightedSweeps.Rounded> path) {
    double[] excess = excessCosts(path);
    int stride = 1 + (int) Arrays.stream(excess).filter(each -> each > WIDE).count() / DIVES;
    for (int to = path.size() - 1; to > 0 && budget.remaining() > 0; to--) {
      if (excess[to] > WIDE) {
        int from = Math.max(0, to - stride);
        dive(
            path.get(from).stage(),
            path.get(to),
            path.get(Math.min(path.size() - 1, to + 1)).stage());
        to = from + 1;
      }
    }
  }

  private void dive(Stage looser, WeightedSweeps.Rounded start, Stage stricter) {
    WeightedSweeps sweeps = restricted();
    sweeps.startFrom(start.stage());
    WeightedSweeps.Rounded reached = start;
    for (int group :
        IntStream.range(0, task.groups())
            .boxed()
            .sorted(Comparator.comparingDouble(group -> task.groupWeights()[group]))
            .limit(task.groups() - 1L)
            .toList()) {
      ScarceCells cells = new ScarceCells(task, group, reached, sweeps.margin());
      if (cells.any() && budget.remaining() > 0) {
        sweeps.restrict(group, cells.pin(budget));
        reached = sweeps.at(start.stage());
      }
    }
    if (!reached.equals(start)) {
      WeightedSweeps.Rounded beyond = sweeps.at(stricter);
      sweeps.startFrom(reached.stage());
      rounding.offer(List.of(sweeps.at(looser), reached, beyond), open, found);
    }
  }
}
