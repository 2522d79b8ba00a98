package fairpareto.model;

import fairpareto.Cost;
import fairpareto.data.notice.Suggestion;
import fairpareto.data.settings.CenterOptions;
import fairpareto.engine.centers.CenteredFront;
import fairpareto.engine.centers.Rescaling;
import fairpareto.engine.moving.CenterProblem;
import fairpareto.engine.run.Run;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** Finds new clusters at centers that ignore fairness, as the paper does. */
final class PlainCenters extends NewClusters {
  @Override
  public Solved solve(
      TrainingData training,
      CenterProblem problem,
      double[][] centers,
      Rescaling rescaling,
      Run run) {
    CenteredFront front = frontAt(training, problem, centers, run);
    return finish(
        problem,
        front,
        rescaling,
        training.costing().goesBeyondDistance()
            ? Double.NaN
            : problem
                .objective()
                .value(
                    training
                        .groups()
                        .patternOf(
                            problem.space().nearest(centers, run),
                            centers.length,
                            training.weights())));
  }

  @Override
  public Wording wording(FrontModel model) {
    return new DistanceWording(model);
  }

  /** SimpleKMeans's own clustering, which breaks ties by the clusters' numbers. */
  @Override
  public Baseline baseline(FrontModel model) {
    return new Baseline(
        model.space().space().nearest(model.plainCenters()),
        model.plainCenters(),
        model.point(0).moved() == 0 && !model.training().costing().goesBeyondDistance());
  }

  @Override
  public boolean startsUnchanged(FrontModel model) {
    return model.point(0).moved() == 0
        && !model.gainsFromTies()
        && !model.training().costing().goesBeyondDistance();
  }

  /**
   * A flow finds that of counted rows, but not the least radius, and packing weighted rows is hard.
   */
  @Override
  public boolean findsCheapest(FrontModel model) {
    return model.point(0).moved() == 0
        || (!model.weights().vary() && model.goal().cost() != Cost.KCENTER);
  }

  @Override
  public Optional<Suggestion> cheaperSearch(FrontModel model) {
    return Optional.of(Suggestion.of("Move the centers", CenterOptions.MOVE_CENTERS, true))
        .filter(moving -> moving.applyTo(model.settings()).combination().allows());
  }

  @Override
  public Map<String, IntToDoubleFunction> extraColumns(FrontModel model) {
    return Map.of();
  }
}
