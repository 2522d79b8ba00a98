package fairpareto.data.prepare;

import fairpareto.Cost;
import fairpareto.data.notice.Notice;
import fairpareto.data.notice.Suggestion;
import fairpareto.data.settings.CenterOptions;
import fairpareto.data.text.Numbers;
import fairpareto.engine.centers.HamerlyKMeans;
import fairpareto.engine.centers.KMeansStart;
import fairpareto.engine.centers.Rows;
import fairpareto.engine.centers.Space;
import fairpareto.engine.run.Run;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Tells whether k-means had bad luck with its start. A sample shows whether to look, and real
 * restarts how much there is to save.
 */
final class OtherStarts {
  private static final int SAMPLE = 800;
  private static final int SAMPLE_STARTS = 4;
  private static final int SAMPLE_ITERATIONS = 10;

  // Savings, as parts of the cost: on the sample, that is worth real restarts; and that is worth a
  // warning.
  private static final double PROMISING = 0.15;
  private static final double LARGE = 0.15;

  // A large table gets fewer restarts: as many as pass over so many values for all centers, once
  // each.
  private static final double WORK = 3e7;
  private static final int LEAST_RESTARTS = 3;
  private static final int MOST_RESTARTS = 10;

  private OtherStarts() {}

  /** For Euclidean distance. The function gives the centers of a seed. */
  static Optional<Notice> check(
      Space space,
      double[][] centers,
      IntFunction<double[][]> fromSeed,
      int seed,
      Cost cost,
      Run run) {
    if (centers.length < 2 || savingOnSample(sample(space), centers, seed, cost, run) < PROMISING) {
      return Optional.empty();
    }
    int restarts =
        (int)
            Math.max(
                LEAST_RESTARTS,
                Math.min(MOST_RESTARTS, WORK / space.rows().values().length / centers.length));
    double least =
        IntStream.range(1, restarts)
            .mapToDouble(restart -> space.totalAtNearest(fromSeed.apply(seed + restart), cost))
            .min()
            .orElseThrow();
    double saving = 1 - least / space.totalAtNearest(centers, cost);
    return saving >= LARGE
        ? Optional.of(
            Notice.warning(
                    "These centers are poor: another start of k-means costs "
                        + Numbers.percent(saving)
                        + " less.")
                .suggesting(
                    "To take the best start, give",
                    Suggestion.of("Use better centers", CenterOptions.RESTARTS, restarts)))
        : Optional.empty();
  }

  /** The given centers are fitted to the sample too, or the others would win just by that. */
  private static double savingOnSample(
      Space sample, double[][] centers, int seed, Cost cost, Run run) {
    ToDoubleFunction<double[][]> fitted =
        start ->
            sample.totalAtNearest(HamerlyKMeans.from(sample, start, SAMPLE_ITERATIONS, run), cost);
    int clusters = sample.distinctRows(centers.length);
    double least =
        IntStream.rangeClosed(1, SAMPLE_STARTS)
            .mapToDouble(
                start ->
                    fitted.applyAsDouble(KMeansStart.draw(sample, clusters, seed + start, run)))
            .min()
            .orElseThrow();
    double ofGiven = fitted.applyAsDouble(centers);
    return ofGiven > 0 ? 1 - least / ofGiven : 0;
  }

  /**
   * At even steps of weight, each from a random place within its step. A small table is its own
   * sample.
   */
  private static Space sample(Space space) {
    Rows rows = space.rows();
    if (rows.size() <= SAMPLE) {
      return space;
    }
    double step = space.weights().relativeTotal(rows.size()) / SAMPLE;
    double[] values = new double[SAMPLE * rows.width()];
    Random random = new Random(1);
    double passed = space.weights().relative(0);
    for (int taken = 0, row = 0; taken < SAMPLE; taken++) {
      for (double place = step * (taken + random.nextDouble());
          passed <= place && row + 1 < rows.size(); ) {
        passed += space.weights().relative(++row);
      }
      System.arraycopy(rows.row(row), 0, values, taken * rows.width(), rows.width());
    }
    return new Space(new Rows(values, rows.labelCounts()), space.metric());
  }
}
