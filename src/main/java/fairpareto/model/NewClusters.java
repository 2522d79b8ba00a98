package fairpareto.model;

import fairpareto.Objective;
import fairpareto.data.notice.Notice;
import fairpareto.data.prepare.CenterFinder;
import fairpareto.data.prepare.RowReader;
import fairpareto.data.settings.CenterOptions;
import fairpareto.data.settings.FairnessOptions;
import fairpareto.data.settings.JobOptions;
import fairpareto.data.settings.Settings;
import fairpareto.data.table.ColumnHints;
import fairpareto.data.table.TableReader;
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
import weka.core.Instances;

/**
 * What the jobs that find new clusters share: the first centers come from k-means or a file, and a
 * row costs its distance.
 */
abstract sealed class NewClusters implements FrontJob permits PlainCenters, MovingCenters {
  @Override
  public Optional<String> adviceWithoutFeatures(Settings settings) {
    return Optional.of("Ignore fewer attributes, or add a feature.");
  }

  @Override
  public double[][] firstCenters(
      TrainingData training, IntConsumer check, List<Notice> notices, Run run) {
    Settings settings = training.settings();
    int asked = settings.get(JobOptions.CLUSTERS);
    if (!settings.isGiven(CenterOptions.CENTERS)) {
      check.accept(Math.min(asked, training.data().size()));
      return CenterFinder.find(training.space(), settings, run, notices::add);
    }
    Instances file =
        TableReader.read(
            "-centers",
            settings.get(CenterOptions.CENTERS),
            ColumnHints.none().withSource(settings.source()).like(training.masked()),
            note -> notices.add(Notice.note(note)));
    check.accept(Math.max(1, file.size()));
    if (settings.isGiven(JobOptions.CLUSTERS) && asked != file.size()) {
      notices.add(
          Notice.note(
              "k is " + file.size() + ", not " + asked + ", as -centers gives the clusters."));
    }
    return RowReader.centers(file, training.space());
  }

  /** Solves the front at these centers alone. */
  static CenteredFront frontAt(CenterProblem problem, double[][] centers, Run run) {
    return CenteredFront.fixedAt(
        centers,
        Planner.solve(problem.problemAt(centers, run), problem.objective(), problem.plan(), run));
  }

  /** Adds the costs at refitted centers, and restores the weights' unit. */
  static Solved finish(
      CenterProblem problem, CenteredFront front, Rescaling rescaling, double plainFairness) {
    return new Solved(
        rescaling.apply(front),
        rescaling.costs(RefitCosts.of(problem.space(), problem.cost(), front)),
        plainFairness);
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
      boolean allClusters,
      Window window,
      Run run) {
    return Planner.solve(batch.problem(), objective, plan, allClusters, window, run);
  }

  @Override
  public int[] labelsBefore(SelectedPoint selected, Instances rows, Placed placed) {
    return selected.cheapest().place(rows).labels();
  }

  @Override
  public double[] extraCosts(SelectedPoint selected, Instances rows, Placed placed) {
    double[] extra = costs(selected, rows, placed.labels());
    double[] before = costs(selected.cheapest(), rows, labelsBefore(selected, rows, placed));
    Arrays.setAll(extra, row -> extra[row] - before[row]);
    return extra;
  }

  private static double[] costs(SelectedPoint selected, Instances rows, int[] labels) {
    return selected.ofDistances(rows, (distances, row) -> distances[labels[row]]);
  }
}
