package fairpareto.engine.moving;

import fairpareto.engine.assign.BoxMinimiser;
import fairpareto.engine.centers.CenterRule;
import fairpareto.engine.centers.Members;
import fairpareto.engine.front.Archive;
import fairpareto.engine.front.Solution;
import fairpareto.engine.run.Run;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Lloyd's method on all rows with one pattern held fixed. The pattern decides the fairness, so this
 * works for any objective, and no step makes the point costlier.
 */
record Polisher(CenterProblem job, Run run) {
  /** Centers at which the pattern costs at most this much. */
  record Polished(double[][] centers, double cost, int steps) {}

  /**
   * It stops when a step gains less than the given part of the cost. Weighted rows keep their
   * labels, so one step is all.
   */
  Polished polish(double[][] start, Solution point, double leastGain, int mostSteps) {
    double[][] centers = ofClusters(start, point);
    double cost = Double.POSITIVE_INFINITY;
    int steps = 0;
    for (double gain = 1;
        steps < (point.kept() == null ? mostSteps : 1) && gain > leastGain;
        steps++) {
      run.checkpoint("Refining centers");
      Optional<int[]> labels = labels(centers, point);
      if (labels.isEmpty()) {
        break;
      }
      double before = job.space().total(centers, labels.get(), job.cost());
      centers = fit(labels.get(), centers);
      cost = job.space().total(centers, labels.get(), job.cost());
      gain = 1 - cost / before;
    }
    return new Polished(centers, cost, steps);
  }

  double[][] fit(int[] labels, double[][] present) {
    return new CenterRule(job.space(), job.cost())
        .fit(Members.of(labels, present.length, job.space().weights()), present);
  }

  /** Clusters may share centers. */
  static double[][] ofClusters(double[][] centers, Solution point) {
    return Arrays.stream(point.centersOf(centers.length))
        .mapToObj(center -> centers[center])
        .toArray(double[][]::new);
  }

  /** With each cluster at its own center. Empty for centers that the solvers refuse. */
  Optional<int[]> labels(double[][] centers, Solution point) {
    if (point.kept() != null) {
      return Optional.of(point.labels().toArray());
    }
    return CenterSearch.taskAt(job, centers, run)
        .map(
            task -> {
              long radius =
                  task.table().isRadius()
                      ? task.costOf(
                          point.cells(),
                          BoxMinimiser.ofGroups(task.table(), run.unlimited("Measuring radii")))
                      : 0;
              return task.label(
                      List.of(new Archive.Entry<>(radius, 0, Solution.of(point.cells()))), run)
                  .labels(0);
            });
  }
}
