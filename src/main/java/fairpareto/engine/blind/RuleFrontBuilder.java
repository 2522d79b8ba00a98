package fairpareto.engine.blind;

import fairpareto.Cost;
import fairpareto.FrontPoint;
import fairpareto.Pattern;
import fairpareto.engine.assign.Counts;
import fairpareto.engine.centers.CenteredFront;
import fairpareto.engine.centers.ClusterMeans;
import fairpareto.engine.centers.LinearRule;
import fairpareto.engine.centers.RuleFront;
import fairpareto.engine.front.Archive;
import fairpareto.engine.front.Task;
import fairpareto.engine.moving.CenterProblem;
import fairpareto.engine.moving.Renumbering;
import fairpareto.engine.run.Require;
import fairpareto.engine.run.Run;
import fairpareto.engine.structure.Weights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Turns the rules found into a front. Each is put in the data's own units, and measured afresh on
 * all rows.
 */
final class RuleFrontBuilder {
  // Each point takes a pass over all scores. There are as many as this many scores allow, within
  // limits.
  private static final double SCORES = 2e8;
  private static final int LEAST_POINTS = 200;
  private static final int MOST_POINTS = 1500;

  /**
   * Each cluster's score is lowered by this part of the rule's size more than the one before, so
   * that no row rests on a tie.
   */
  private static final double TIE_BREAK = 1e-11;

  /** Far more than the rounding of a score, as a part of its largest terms. */
  private static final double ROUNDING = 1e-13;

  /** A cost below this part of the base cost would lose digits if it were taken as a difference. */
  private static final double PRECISE = 1e-2;

  private static final int POINTS_PER_JOB = 100;

  /** The numbers are those that its clusters have at the point before. */
  private record Measured(LinearRule rule, double[][] centers, FrontPoint point, int[] numbers) {}

  private final CenterProblem job;
  private final Task task;
  private final Design all;
  private final Run run;

  /** The design has every row as itself. */
  RuleFrontBuilder(CenterProblem job, Task task, Design all, Run run) {
    this.job = job;
    this.task = task;
    this.all = all;
    this.run = run;
  }

  RuleFront build(List<double[]> found, double[][] plainCenters, CenteredFront.Curve ordinary) {
    int affordable =
        (int) Math.max(LEAST_POINTS, Math.min(MOST_POINTS, SCORES / all.size() / task.clusters()));
    int asked = job.plan().maxPoints();
    List<double[]> kept =
        Archive.thin(found, asked == 0 ? affordable : Math.min(asked, affordable));
    double[] largest =
        IntStream.range(0, job.space().rows().width())
            .mapToDouble(
                feature ->
                    Arrays.stream(job.space().rows().column(feature))
                        .map(Math::abs)
                        .max()
                        .orElseThrow())
            .toArray();
    int[] plain = job.space().nearest(plainCenters);
    List<Measured> measured =
        run
            .map(
                (kept.size() + POINTS_PER_JOB - 1) / POINTS_PER_JOB,
                block -> {
                  Meter meter = new Meter(plain.clone(), largest);
                  int from = block * POINTS_PER_JOB;
                  // A job starts with the point before its own, for that one's labels.
                  List<Measured> ofBlock =
                      kept
                          .subList(
                              Math.max(0, from - 1), Math.min(kept.size(), from + POINTS_PER_JOB))
                          .stream()
                          .map(meter::next)
                          .toList();
                  return ofBlock.subList(from > 0 ? 1 : 0, ofBlock.size());
                })
            .stream()
            .flatMap(List::stream)
            .toList();
    List<Measured> front =
        undominated(task.sizes().areAlike() ? numberedAlike(measured) : measured);
    Require.that(
        !front.isEmpty(),
        "No linear rule was found that meets the limits on the clusters' sizes. Ease them, or drop"
            + " -blind.");
    return new RuleFront(
        front.stream().map(Measured::point).toList(),
        front.stream().map(Measured::rule).toList(),
        front.stream().map(Measured::centers).toList(),
        job.space().rows(),
        plainCenters,
        ordinary,
        Math.max(found.size(), front.size()));
  }

  /**
   * Measures one rule after another. They differ in few rows, so sums are kept up and not made
   * anew.
   */
  private final class Meter {
    private final Partition byRule = new Partition(all, task.clusters());
    private final Partition byMeans = new Partition(all, task.clusters());
    private final double[] largest;
    private final int[] labels;
    private final ClusterMeans means;
    private final Weights weights = job.space().weights();
    private final int heaviest =
        Math.max(0, ArrayUtils.indexOf(weights.allRelative(), weights.relativeHeaviest()));

    Meter(int[] first, double[] largest) {
      this.largest = largest;
      labels = first;
      means = new ClusterMeans(job.space().rows(), task.clusters(), first);
    }

    Measured next(double[] found) {
      run.checkpoint("Measuring rules");
      double size = Arrays.stream(found).map(Math::abs).max().orElseThrow();
      double[] untied = found.clone();
      IntStream.range(0, task.clusters())
          .forEach(cluster -> untied[cluster] -= TIE_BREAK * size * cluster);
      LinearRule rule = all.basis.inOwnUnits(untied);
      // Where every row has a clear lead, the quicker scores give the labels that the rule does.
      boolean clear = byRule.follow(untied) > ROUNDING * rule.largestTerms(largest);
      int[] now = clear ? byRule.labels : rule.labels(job.space().rows());
      int[] numbers = Renumbering.match(now, labels, task.clusters(), run);
      for (int row = 0; row < labels.length; row++) {
        if (now[row] != labels[row]) {
          means.move(row, labels[row], now[row]);
          labels[row] = now[row];
        }
      }
      double[][] centers = new double[task.clusters()][];
      for (int cluster = 0; cluster < centers.length; cluster++) {
        // An empty cluster takes no new rows either, and its center is no nearer to any row.
        centers[cluster] = means.center(means.weight(cluster) > 0 ? cluster : labels[heaviest]);
        rule.weights()[cluster][0] =
            means.size(cluster) > 0 ? rule.weights()[cluster][0] : Double.NEGATIVE_INFINITY;
      }
      boolean precise = clear && !weights.vary() && byRule.cost() > PRECISE * all.baseCost;
      return new Measured(
          rule,
          centers,
          point(centers, precise ? byRule.cost() : job.space().total(centers, labels, Cost.KMEANS)),
          numbers);
    }

    private FrontPoint point(double[][] centers, double cost) {
      Pattern pattern =
          Counts.ofLabels(
              labels, job.groupOfRow(), task.structure().judgedGroups(), centers.length, weights);
      double[] sizes = IntStream.range(0, centers.length).mapToDouble(means::weight).toArray();
      byMeans.follow(all.basis.nearestCenter(centers));
      double noise = ROUNDING * all.baseCost;
      int moved = 0;
      for (int row = 0; row < labels.length; row++) {
        int nearest = byMeans.labels[row];
        moved +=
            nearest != labels[row]
                    && byMeans.scores[nearest][row] > byMeans.scores[labels[row]][row] + noise
                ? 1
                : 0;
      }
      return new FrontPoint(
          IntStream.range(0, sizes.length)
                  .allMatch(cluster -> task.sizes().admits(cluster, sizes[cluster]))
              ? cost
              : Double.POSITIVE_INFINITY,
          job.objective().value(pattern),
          Double.NaN,
          pattern,
          IntStream.range(0, centers.length).boxed().toList(),
          (int) Arrays.stream(sizes).filter(size -> size > 0).count(),
          moved);
    }
  }

  private List<Measured> numberedAlike(List<Measured> points) {
    List<Measured> renumbered = new ArrayList<>();
    int[] numbers = IntStream.range(0, task.clusters()).toArray();
    for (Measured measured : points) {
      int[] before = numbers;
      numbers = Arrays.stream(measured.numbers).map(cluster -> before[cluster]).toArray();
      int[] former = Renumbering.inverse(numbers);
      renumbered.add(
          new Measured(
              new LinearRule(
                  Arrays.stream(former)
                      .mapToObj(cluster -> measured.rule.weights()[cluster])
                      .toArray(double[][]::new),
                  measured.rule.labelCounts()),
              Arrays.stream(former)
                  .mapToObj(cluster -> measured.centers[cluster])
                  .toArray(double[][]::new),
              Renumbering.renumber(measured.point, numbers),
              numbers));
    }
    return renumbered;
  }

  private List<Measured> undominated(List<Measured> points) {
    return Archive.undominated(
        points.stream().filter(measured -> measured.point.cost() < Double.POSITIVE_INFINITY),
        measured -> measured.point.cost(),
        measured -> task.fairness(measured.point.fairness()),
        Archive.COST_NOISE);
  }
}
