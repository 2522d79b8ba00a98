package fairpareto.engine.moving;

import fairpareto.FrontPoint;
import fairpareto.Objective;
import fairpareto.Pattern;
import fairpareto.engine.assign.Counts;
import fairpareto.engine.assign.GroupCosts;
import fairpareto.engine.assign.MoveLog;
import fairpareto.engine.assign.Placement;
import fairpareto.engine.assign.Walker;
import fairpareto.engine.centers.CenteredFront;
import fairpareto.engine.front.Archive;
import fairpareto.engine.front.StoredFront;
import fairpareto.engine.run.Run;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Numbers each set's clusters so that the most rows keep their number where the front first reaches
 * it. The first set on the front follows plain k-means.
 */
public final class Renumbering {
  private Renumbering() {}

  /** Replaces the sets in the list. */
  static void along(
      CenterProblem job, List<CenteredFront.CenterSet> sets, int[] setOfPoint, Run run) {
    int[] taken = new int[sets.size()];
    for (int point = 0; point < setOfPoint.length; point++) {
      int set = setOfPoint[point];
      if (taken[set]++ == 0 && (point > 0 || set > 0)) {
        int[] before =
            point == 0
                ? job.space().nearest(sets.get(0).centers())
                : sets.get(setOfPoint[point - 1]).front().labels(taken[setOfPoint[point - 1]] - 1);
        CenteredFront.CenterSet centerSet = sets.get(set);
        CenteredFront.CenterSet renumbered =
            renumber(
                centerSet,
                match(centerSet.front().labels(0), before, centerSet.centers().length, run));
        // A caller's own objective may tell the clusters apart.
        if (renumbered.front().points().stream()
            .allMatch(each -> keepsValue(job.objective(), each))) {
          sets.set(set, renumbered);
        }
      }
    }
  }

  private static boolean keepsValue(Objective objective, FrontPoint point) {
    return Math.abs(objective.value(point.pattern()) - point.fairness())
        <= Archive.noise(point.fairness());
  }

  /**
   * For each cluster its new number. This is an assignment problem with one row for each cluster.
   */
  public static int[] match(int[] labels, int[] before, int clusters, Run run) {
    long[] lost = new long[clusters * clusters];
    Arrays.fill(lost, labels.length);
    for (int row = 0; row < labels.length; row++) {
      lost[labels[row] * clusters + before[row]]--;
    }
    Placement placement = new Placement(new GroupCosts(new int[clusters], clusters, lost));
    int[] ones = new int[clusters];
    Arrays.fill(ones, 1);
    Walker.ofCounts(run.unlimited("Assigning rows"), placement).moveTo(ones);
    return IntStream.range(0, clusters).map(placement::label).toArray();
  }

  private static CenteredFront.CenterSet renumber(CenteredFront.CenterSet set, int[] numbers) {
    int[] former = inverse(numbers);
    StoredFront front = set.front();
    MoveLog moves = front.moves();
    return new CenteredFront.CenterSet(
        Arrays.stream(former).mapToObj(cluster -> set.centers()[cluster]).toArray(double[][]::new),
        new StoredFront(
            front.points().stream().map(point -> renumber(point, numbers)).toList(),
            front.exact(),
            front.pointsFound(),
            new MoveLog(
                Arrays.stream(moves.firstLabels()).map(label -> numbers[label]).toArray(),
                moves.ends(),
                moves.rows(),
                Arrays.stream(moves.clusters()).map(label -> numbers[label]).toArray()),
            front.fairerBounds()));
  }

  /** For each new number, the cluster that gets it. */
  public static int[] inverse(int[] numbers) {
    int[] former = new int[numbers.length];
    for (int cluster = 0; cluster < numbers.length; cluster++) {
      former[numbers[cluster]] = cluster;
    }
    return former;
  }

  public static FrontPoint renumber(FrontPoint point, int[] numbers) {
    int[] former = inverse(numbers);
    Pattern pattern = point.pattern();

    return new FrontPoint(
        point.cost(),
        point.fairness(),
        point.costBound(),
        Counts.copyOf(pattern, cluster -> former[cluster]),
        Arrays.stream(former).mapToObj(cluster -> numbers[point.centers().get(cluster)]).toList(),
        point.usedClusters(),
        point.moved());
  }
}
