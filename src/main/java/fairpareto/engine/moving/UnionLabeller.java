package fairpareto.engine.moving;

import fairpareto.Problem;
import fairpareto.engine.centers.CenteredFront;
import fairpareto.engine.front.FrontBuilder;
import fairpareto.engine.front.StoredFront;
import fairpareto.engine.front.Task;
import fairpareto.engine.plan.Planner;
import fairpareto.engine.run.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Labels the points of a union, set by set, and numbers the clusters alike along the front. */
final class UnionLabeller {
  private UnionLabeller() {}

  static CenteredFront label(CenterProblem job, Task task, Union union, Run run) {
    List<Union.Found> kept = union.thinned(FrontBuilder.mostPoints(task, job.plan().maxPoints()));
    // Sets are numbered anew in the order in which the front first uses them.
    List<Integer> used =
        Stream.concat(Stream.of(0), kept.stream().map(Union.Found::set)).distinct().toList();
    List<CenteredFront.CenterSet> sets = new ArrayList<>();
    for (int set : used) {
      double[][] centers = union.centers(set);
      List<Union.Found> ofSet = kept.stream().filter(point -> point.set() == set).toList();
      sets.add(
          new CenteredFront.CenterSet(
              centers, ofSet.isEmpty() ? StoredFront.EMPTY : label(job, centers, ofSet, run)));
    }
    int[] setOfPoint = kept.stream().mapToInt(point -> used.indexOf(point.set())).toArray();
    if (task.sizes().areAlike()) {
      Renumbering.along(job, sets, setOfPoint, run);
    }
    return CenteredFront.of(
        List.copyOf(sets),
        setOfPoint,
        false,
        union.front().size(),
        new CenteredFront.Curve(
            union.fixed().stream().mapToDouble(Union.Found::cost).toArray(),
            union.fixed().stream()
                .mapToDouble(point -> task.fairness(point.unfairness()))
                .toArray()));
  }

  private static StoredFront label(
      CenterProblem job, double[][] centers, List<Union.Found> points, Run run) {
    Problem problem = job.problemAt(centers, run);
    return FrontBuilder.label(
        problem,
        Planner.task(problem, job.objective(), job.plan(), run),
        points.stream().map(Union.Found::proven).toList(),
        false,
        points.size(),
        run);
  }
}
