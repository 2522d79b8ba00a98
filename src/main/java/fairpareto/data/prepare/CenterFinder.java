package fairpareto.data.prepare;

import fairpareto.Cost;
import fairpareto.data.notice.Notice;
import fairpareto.data.settings.CenterOptions;
import fairpareto.data.settings.JobOptions;
import fairpareto.data.settings.Settings;
import fairpareto.data.text.Names;
import fairpareto.engine.centers.FarthestFirst;
import fairpareto.engine.centers.Norm;
import fairpareto.engine.centers.SizedCenters;
import fairpareto.engine.centers.Space;
import fairpareto.engine.run.Run;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/**
 * Computes centers that ignore fairness: by SimpleKMeans, or for k-center by a farthest-first
 * traversal.
 */
public final class CenterFinder {
  private CenterFinder() {}

  /**
   * The cheapest of {@code -restarts} runs, with seeds counted up from {@code -S}. It may have
   * fewer centers than were asked for.
   */
  public static double[][] find(
      FeatureSpace features, Settings settings, Run run, Consumer<Notice> notices) {
    Space space = features.space();
    Cost cost = settings.get(CenterOptions.COST);
    int clusters = settings.get(JobOptions.CLUSTERS);
    int restarts = settings.get(CenterOptions.RESTARTS);
    int possible = space.distinctRows(clusters);
    IntFunction<double[][]> fromSeed =
        cost == Cost.KCENTER
            ? seed -> FarthestFirst.centers(space, possible, seed, run)
            : new KMeansCenters(features, possible, settings.get(CenterOptions.ITERATIONS), run)
                ::find;
    double[][] best = {};
    double least = Double.POSITIVE_INFINITY;
    for (int restart = 0; restart < restarts; restart++) {
      double[][] centers = fromSeed.apply(settings.get(CenterOptions.SEED) + restart);
      double total = restarts == 1 ? 0 : space.totalAtNearest(centers, cost);
      if (restart == 0 || total < least) {
        best = centers;
        least = total;
      }
    }
    // The searches for centers and rules try other starts themselves, and under an upper limit this
    // cost says little.
    if (restarts == 1
        && cost != Cost.KCENTER
        && space.metric() instanceof Norm norm
        && norm.isEuclidean()
        && !settings.get(CenterOptions.MOVE_CENTERS)
        && !settings.get(CenterOptions.BLIND)
        && !settings.plan().sizes().hasMost()) {
      OtherStarts.check(space, best, fromSeed, settings.get(CenterOptions.SEED), cost, run)
          .ifPresent(notices);
    }
    best = SizedCenters.of(space, best, clusters, settings.plan().sizes(), run);
    if (best.length < clusters && !settings.plan().sizes().hasMost()) {
      notices.accept(
          Notice.note(
              "k is "
                  + best.length
                  + ", not "
                  + clusters
                  + ": "
                  + (best.length < possible
                      ? "SimpleKMeans dropped clusters that became empty."
                      : "the data has only " + Names.count(possible, "distinct row") + ".")));
    }
    return best;
  }
}
