package fairpareto.model;

import fairpareto.data.notice.Suggestion;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.engine.centers.Rescaling;
import fairpareto.engine.moving.CenterProblem;
import fairpareto.engine.moving.CenterSearch;
import fairpareto.engine.run.Run;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Finds new clusters, with the best centers that it can find for each level of fairness. */
sealed class MovingCenters extends NewClusters permits BlindRules {
  @Override
  public Solved solve(
      TrainingData training,
      CenterProblem problem,
      double[][] centers,
      Rescaling rescaling,
      Run run) {
    return finish(problem, CenterSearch.solve(problem, centers, run), rescaling, Double.NaN);
  }

  @Override
  public Wording wording(FrontModel model) {
    return new MovedWording(model);
  }

  /** The plain clusters are not those of any point, so point 0 takes their place. */
  @Override
  public Baseline baseline(FrontModel model) {
    return new Baseline(model.front().labels(0), model.centersAt(0), true);
  }

  @Override
  public boolean startsUnchanged(FrontModel model) {
    return false;
  }

  @Override
  public boolean findsCheapest(FrontModel model) {
    return false;
  }

  @Override
  public Optional<Suggestion> cheaperSearch(FrontModel model) {
    return Optional.empty();
  }

  @Override
  public Map<String, IntToDoubleFunction> extraColumns(FrontModel model) {
    return Map.of("center_set", model.front()::centerSet);
  }

  /** The words for points that each have centers of their own. */
  static class MovedWording extends DistanceWording {
    MovedWording(FrontModel model) {
      super(model);
    }

    @Override
    String beforeSource() {
      return ", moved from those of ";
    }

    @Override
    int movers(int point) {
      return moversSinceFirstPoint(point);
    }

    @Override
    public String baselineName() {
      return "point 0";
    }

    @Override
    public String baselinePhrase() {
      return "at point 0";
    }

    @Override
    public String quality(boolean details) {
      return bestFound()
          + " on "
          + Names.count(
              IntStream.range(0, model.points().size())
                  .map(model.front()::centerSet)
                  .distinct()
                  .count(),
              "set")
          + " of centers";
    }

    @Override
    public String guarantee(int point) {
      return boundOf(point) + ". Other centers may be cheaper still.";
    }

    @Override
    public String gapInBrief(int point) {
      return gapFollowedBy(point, " at its own centers");
    }

    @Override
    public Optional<Reference> reference() {
      return Optional.of(new Reference("before centers moved", false, this::savings));
    }

    /** Says what moving the centers gains at a point, and at most. */
    private String savings(int point) {
      double most =
          IntStream.range(0, model.points().size())
              .mapToDouble(model::saving)
              .filter(Double::isFinite)
              .max()
              .orElse(0);
      double here = model.saving(point);
      return (Double.isNaN(here)
              ? "No point this fair was found with "
                  + firstCenters()
                  + "; elsewhere moving them saves"
              : "Against "
                  + firstCenters()
                  + " it saves "
                  + Numbers.percent(here)
                  + " at the selected point, and")
          + " up to "
          + Numbers.percent(most)
          + ".";
    }

    @Override
    public String legend() {
      return super.legend() + ", moved";
    }
  }
}
