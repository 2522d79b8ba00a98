package fairpareto.model;

import fairpareto.Objective;
import fairpareto.Problem;
import fairpareto.data.notice.Notice;
import fairpareto.data.prepare.CenterFinder;
import fairpareto.data.settings.FairnessOptions;
import fairpareto.data.settings.JobOptions;
import fairpareto.data.settings.Settings;
import fairpareto.engine.centers.CenteredFront;
import fairpareto.engine.centers.RefitCosts;
import fairpareto.engine.centers.Rescaling;
import fairpareto.engine.front.StoredFront;
import fairpareto.engine.front.Window;
import fairpareto.engine.moving.CenterProblem;
import fairpareto.engine.plan.Plan;
import fairpareto.engine.plan.Planner;
import fairpareto.engine.run.Run;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import weka.core.Instances;

/**
 * What the jobs that find new clusters share: the first centers come from k-means or a file, and a
 * row costs its distance.
 */
abstract sealed class NewClusters implements FrontJob
    permits PlainCenters, GivenSites, MovingCenters {
  @Override
  public Optional<String> adviceWithoutFeatures(Settings settings) {
    return Optional.of("Ignore fewer attributes, or add a feature.");
  }

  @Override
  public double[][] firstCenters(
      TrainingData training, IntConsumer check, List<Notice> notices, Run run) {
    double[][] given = training.known().centers();
    check.accept(
        given.length > 0
            ? given.length
            : Math.min(training.settings().get(JobOptions.CLUSTERS), training.data().size()));
    return given.length > 0
        ? given
        : CenterFinder.find(training.space(), training.settings(), run, notices::add);
  }

  /** Solves the front at these centers alone. */
  static CenteredFront frontAt(
      TrainingData training, CenterProblem problem, double[][] centers, Run run) {
    return CenteredFront.fixedAt(
        centers,
        Planner.solve(
            new Problem(
                training.costing().table(centers, run), problem.groupOfRow(), problem.cost()),
            problem.objective(),
            problem.plan(),
            run));
  }

  /** Adds the costs at refitted centers, and restores the weights' unit. */
  static Solved finish(
      CenterProblem problem, CenteredFront front, Rescaling rescaling, double plainFairness) {
    return new Solved(
        rescaling.apply(front),
        () -> rescaling.costs(RefitCosts.of(problem.space(), problem.cost(), front)),
        plainFairness);
  }

  @Override
  public double[] refitCosts(
      TrainingData training, double[][] centers, StoredFront front, int[] groupOfRow) {
    return RefitCosts.of(
        training.space().space(), training.costing().cost(), CenteredFront.fixedAt(centers, front));
  }

  @Override
  public boolean readsGroups() {
    return true;
  }

  @Override
  public RowPlacer placer(FrontModel model, int point) {
    return new PricedPlacer(model, point, (present, distances, farthest) -> distances);
  }

  @Override
  public boolean placesAsBatch(Settings settings) {
    return settings.get(FairnessOptions.FAIR_BATCH);
  }

  @Override
  public StoredFront solveBatch(
      FrontModel model,
      Batch batch,
      Objective objective,
      Plan plan,
      IntPredicate filled,
      Window window,
      Run run) {
    return Planner.solve(batch.problem(), objective, plan, filled, window, run);
  }

  @Override
  public int[] labelsBefore(SelectedPoint selected, Instances rows, Placed placed) {
    return selected.cheapest().place(rows).labels();
  }

  @Override
  public double[] extraCosts(SelectedPoint selected, Instances rows, Placed placed) {
    double[] extra = selected.costsOf(rows, placed.labels());
    double[] before = selected.cheapest().costsOf(rows, labelsBefore(selected, rows, placed));
    Arrays.setAll(extra, row -> extra[row] - before[row]);
    return extra;
  }
}
