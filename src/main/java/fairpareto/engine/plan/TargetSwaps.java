package fairpareto.engine.plan;

import fairpareto.engine.assign.MoveLog;
import fairpareto.engine.assign.RowCosts;
import fairpareto.engine.front.Archive;
import fairpareto.engine.front.Gaps;
import fairpareto.engine.front.Outcome;
import fairpareto.engine.front.Solution;
import fairpareto.engine.front.Task;
import fairpareto.engine.rows.FixedCenters;
import fairpareto.engine.rows.FrontAnnealing;
import fairpareto.engine.run.Run;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * Moves and swaps whole rows towards a task's target, where rounding has missed it or has reached
 * it at a high cost. It starts from the points beside the target, and from each group dealt out
 * evenly, which is fair but far from cheap.
 */
final class TargetSwaps {
  /** The part of a whole annealing that the largest table gets. */
  private static final double WORK = 0.25;

  /** A target that is reached within this gap is left alone. */
  private static final double NARROW = 0.03;

  private TargetSwaps() {}

  static boolean areWanted(Outcome outcome) {
    Task task = outcome.task();
    return task.window().isTarget()
        && !task.table().isRadius()
        && task.clusters() > 1
        && outcome.archive().size() > 0
        && (!outcome.reaches(task.window().fairest())
            || (!task.isCounted() && new Gaps(outcome).at(task.window().fairest()) > NARROW));
  }

  static void reach(Outcome outcome, Run run) {
    Task task = outcome.task();
    double level = task.window().fairest();
    Archive<Solution> archive = outcome.archive();
    int next = Math.min(archive.size() - 1, archive.firstAsFairAs(level));
    MoveLog beside =
        task.label(
            List.of(archive.entries().get(Math.max(0, next - 1)), archive.entries().get(next)),
            run);
    List<Archive.Entry<int[]>> starts =
        Stream.of(beside.labels(0), beside.labels(1), beside.labels(1), dealt(task))
            .map(labels -> new Archive.Entry<>(0, level, labels))
            .toList();
    Archive<Solution> found = new Archive<>();
    new FrontAnnealing(task, found, () -> new FixedCenters(task), run.limited())
        .mend(
            starts, WORK * FrontAnnealing.partFor(task), new Random(Double.hashCode(run.effort())));
    FrontAnnealing.offer(outcome, found.entries().stream().map(Archive.Entry::item).toList(), run);
  }

  /** Each group's rows, heaviest first, go where most of the group is lacking. */
  private static int[] dealt(Task task) {
    RowCosts rows = task.rows();
    double[] sizes = task.sizes().spread(task.totalWeight(), 0);
    double[][] lacking =
        Arrays.stream(task.groupWeights())
            .mapToObj(
                total ->
                    Arrays.stream(sizes).map(size -> size * total / task.totalWeight()).toArray())
            .toArray(double[][]::new);
    int[] labels = rows.nearest().clone();
    Arrays.stream(rows.movable())
        .boxed()
        .sorted(Comparator.comparingDouble(row -> -rows.weight(row)))
        .forEach(
            row -> {
              double[] ofGroup = lacking[rows.groupOfRow()[row]];
              labels[row] = ArrayUtils.indexOf(ofGroup, NumberUtils.max(ofGroup));
              ofGroup[labels[row]] -= rows.weight(row);
            });
    return labels;
  }
}
