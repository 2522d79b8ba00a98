package fairpareto.model;

import fairpareto.Cost;
import fairpareto.FrontPoint;
import fairpareto.data.notice.Suggestion;
import fairpareto.data.settings.Settings;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.engine.centers.Rescaling;
import fairpareto.engine.moving.CenterProblem;
import fairpareto.engine.run.Run;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.lang3.StringUtils;

/** Sends rows to real places, which never move. A row's cost there is in the user's own unit. */
final class GivenSites extends NewClusters {
  @Override
  public Optional<String> adviceWithoutFeatures(Settings settings) {
    return Optional.empty();
  }

  @Override
  public Solved solve(
      TrainingData training,
      CenterProblem problem,
      double[][] centers,
      Rescaling rescaling,
      Run run) {
    return finish(problem, frontAt(training, problem, centers, run), rescaling, Double.NaN);
  }

  @Override
  public Wording wording(FrontModel model) {
    return new SiteWording(model);
  }

  /** The cheapest assignment, within the capacities. */
  @Override
  public Baseline baseline(FrontModel model) {
    return new Baseline(model.front().labels(0), model.plainCenters(), true);
  }

  @Override
  public boolean startsUnchanged(FrontModel model) {
    return false;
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
    return Optional.empty();
  }

  @Override
  public Map<String, IntToDoubleFunction> extraColumns(FrontModel model) {
    return Map.of();
  }

  private static final class SiteWording extends DistanceWording {
    private final Trips.Measure measure;

    SiteWording(FrontModel model) {
      super(model);
      measure = Trips.Measure.of(model.training());
    }

    @Override
    public String costName() {
      return (isLongest() ? "largest " : "total ") + measure.noun() + measure.unit();
    }

    private boolean isLongest() {
      return model.goal().cost() == Cost.KCENTER;
    }

    @Override
    public String costSummary() {
      return costName()
          + ", of "
          + Names.count(model.data().size(), "row")
          + " at "
          + Names.count(model.clusters(), "site");
    }

    @Override
    public String costExplained() {
      return "Cost is the "
          + costName()
          + " of the people at their sites."
          + (measure == Trips.Measure.RANK
              ? " A first choice counts 0, a second 1, and a site that was not chosen twice the"
                  + " number of choices."
              : "");
    }

    @Override
    public String costAxis(boolean brief, boolean refitted) {
      return StringUtils.capitalize(costName());
    }

    @Override
    public String price(int point) {
      FrontPoint at = model.point(point);
      double ratio = model.costRatio(point);
      return isLongest() || Double.isNaN(ratio)
          ? "a " + costName() + " of " + Numbers.brief(at.cost(), 4)
          : "+" + Numbers.percent(ratio - 1) + " " + measure.noun();
    }

    /**
     * Capacities keep many from their cheapest site already, so moves are counted from the cheapest
     * assignment.
     */
    @Override
    String moves(int point) {
      int moved = moversSinceFirstPoint(point);
      return point == 0
          ? "the " + costName() + " is " + Numbers.brief(model.point(0).cost(), 6)
          : moved + (moved == 1 ? " person changes" : " people change") + " site";
    }

    @Override
    public String plainName() {
      return "the cheapest assignment";
    }

    @Override
    public String baselinePhrase() {
      return "in " + plainName();
    }

    @Override
    String atCenters() {
      return "at these sites";
    }

    @Override
    public String legend() {
      return Names.count(model.clusters(), "site");
    }
  }
}
