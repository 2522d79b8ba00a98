package fairpareto.model;

import fairpareto.FrontPoint;
import fairpareto.Objective;
import fairpareto.Progress;
import fairpareto.data.notice.Notice;
import fairpareto.data.notice.Suggestion;
import fairpareto.data.prepare.GivenClusters;
import fairpareto.data.rules.RowRules;
import fairpareto.data.settings.JobOptions;
import fairpareto.data.settings.Settings;
import fairpareto.data.settings.SiteOptions;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.engine.assign.GivenRows;
import fairpareto.engine.assign.NearestMovers;
import fairpareto.engine.centers.CenteredFront;
import fairpareto.engine.centers.RefitCosts;
import fairpareto.engine.centers.Rescaling;
import fairpareto.engine.front.StoredFront;
import fairpareto.engine.front.Window;
import fairpareto.engine.moving.CenterProblem;
import fairpareto.engine.plan.Change;
import fairpareto.engine.plan.ChangeFront;
import fairpareto.engine.plan.Plan;
import fairpareto.engine.run.Run;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import weka.core.Instances;

/**
 * Checks the clustering of {@code -from}, and changes it as little as each level of fairness needs.
 */
final class Repair implements FrontJob {
  private static GivenClusters given(TrainingData training) {
    return training.given().orElseThrow();
  }

  private static Change change(FrontModel model) {
    return given(model.training()).change();
  }

  @Override
  public Optional<String> adviceWithoutFeatures(Settings settings) {
    return settings.get(JobOptions.CHANGE) == Change.ROWS || SiteOptions.areGiven(settings)
        ? Optional.empty()
        : Optional.of("Add a feature, or give -change rows, which needs none.");
  }

  @Override
  public double[][] firstCenters(
      TrainingData training, IntConsumer check, List<Notice> notices, Run run) {
    check.accept(given(training).names().size());
    return training.known().centers().length > 0
        ? training.known().centers()
        : given(training).means(training.space().rows());
  }

  @Override
  public Solved solve(
      TrainingData training,
      CenterProblem problem,
      double[][] centers,
      Rescaling rescaling,
      Run run) {
    GivenClusters given = given(training);
    StoredFront front =
        ChangeFront.solve(
            training.givenRows(centers),
            problem.groupOfRow(),
            given.change(),
            problem.objective(),
            problem.plan(),
            Window.WHOLE,
            run);
    return new Solved(
        CenteredFront.fixedAt(centers, rescaling.apply(front)),
        () -> rescaling.costs(refitCosts(training, centers, front, problem.groupOfRow())),
        Double.NaN);
  }

  @Override
  public double[] refitCosts(
      TrainingData training, double[][] centers, StoredFront front, int[] groupOfRow) {
    return RefitCosts.ofChanges(
        training.space().space(),
        training.costing().cost(),
        front.points(),
        () ->
            front.labelling() instanceof NearestMovers movers
                ? ChangeFront.moves(
                    training.givenRows(centers),
                    groupOfRow,
                    movers,
                    training.settings().run(Progress.SILENT))
                : front.moves());
  }

  @Override
  public Wording wording(FrontModel model) {
    return new ChangeWording(model);
  }

  /** The given clusters, with each new row at its nearest mean. */
  @Override
  public Baseline baseline(FrontModel model) {
    int[] given = given(model.training()).labels();
    return new Baseline(
        ArrayUtils.contains(given, Change.NEW)
            ? model.training().givenRows(model.plainCenters()).start()
            : given.clone(),
        model.plainCenters(),
        startsUnchanged(model));
  }

  @Override
  public boolean startsUnchanged(FrontModel model) {
    return model.point(0).moved() == 0;
  }

  /** A flow finds that of counted rows, and packing weighted rows is hard. */
  @Override
  public boolean findsCheapest(FrontModel model) {
    return startsUnchanged(model) || !model.weights().vary();
  }

  @Override
  public Optional<Suggestion> cheaperSearch(FrontModel model) {
    return Optional.empty();
  }

  @Override
  public Map<String, IntToDoubleFunction> extraColumns(FrontModel model) {
    return Map.of();
  }

  @Override
  public boolean readsGroups() {
    return true;
  }

  @Override
  public RowPlacer placer(FrontModel model, int point) {
    return new PricedPlacer(model, point, change(model)::refine);
  }

  @Override
  public boolean placesAsBatch(Settings settings) {
    return true;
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
    // Where no row has a cluster, none can move, and so only distance is left to go by.
    Change change =
        Arrays.stream(batch.present()).allMatch(cluster -> cluster == Change.NEW)
            ? Change.DISTANCE
            : change(model);
    return ChangeFront.solve(
        GivenRows.of(
            model.clusters(),
            batch.present(),
            row -> batch.costs()[row],
            Arrays.stream(batch.costs())
                .anyMatch(costs -> Double.isInfinite(NumberUtils.max(costs)))),
        batch.groupOfRow(),
        change,
        objective,
        plan,
        window,
        run);
  }

  @Override
  public int[] labelsBefore(SelectedPoint selected, Instances rows, Placed placed) {
    return placed.present();
  }

  @Override
  public double[] extraCosts(SelectedPoint selected, Instances rows, Placed placed) {
    Change change = change(selected.model());
    return selected.ofDistances(
        rows,
        (distances, row) -> change.costs(placed.present()[row], distances)[placed.labels()[row]]);
  }

  /** The words for a cost that is the size of a change. */
  private static final class ChangeWording extends Wording {
    ChangeWording(FrontModel model) {
      super(model);
    }

    @Override
    public String costName() {
      if (change(model) == Change.DISTANCE) {
        return (Trips.areKnown(model.training()) ? "costs" : "squared distances")
            + " of the rows moved";
      }
      return model.goal().weighted() ? "weight moved" : "rows moved";
    }

    @Override
    public String costSummary() {
      return costName()
          + ", out of the "
          + model.clusters()
          + " clusters of "
          + given(model.training()).column()
          + ", on "
          + Names.count(model.data().size(), "row");
    }

    @Override
    public String costExplained() {
      return "Cost is the size of the change: the "
          + costName()
          + "."
          + (model.space().columns().length > 0
              ? " Those who move are the ones who fit their new cluster best."
              : "");
    }

    @Override
    public String costAxis(boolean brief, boolean refitted) {
      return refitted
          ? "Cost at refitted centers (sum of squared distances)"
          : StringUtils.capitalize(costName());
    }

    @Override
    public boolean comparesCosts() {
      return false;
    }

    @Override
    public CostLimit costLimit() {
      return new CostLimit(
          "% moved",
          "part of the rows moved",
          percent ->
              IntStream.range(0, model.points().size())
                  .filter(
                      point -> 100.0 * model.point(point).moved() <= percent * model.data().size())
                  .max()
                  .orElse(0));
    }

    @Override
    public String price(int index) {
      FrontPoint point = model.point(index);
      boolean inRows = change(model) == Change.ROWS;
      boolean byWeight = inRows && model.weights().vary();
      double part =
          byWeight
              ? point.cost()
                  / (model.weights().unit() * model.weights().relativeTotal(model.data().size()))
              : (double) point.moved() / model.data().size();
      return briefPrice(index)
          + " ("
          + Numbers.percent(part)
          + (byWeight ? " of the weight" : " of the rows")
          + (inRows ? ")" : ", at a cost of " + Numbers.brief(point.cost(), 4) + ")");
    }

    @Override
    public String briefPrice(int point) {
      return Names.count(model.point(point).moved(), "move");
    }

    @Override
    public String priceAndMoves(int point) {
      return price(point);
    }

    @Override
    public String tradeOff(int point) {
      if (point > 0) {
        return "With "
            + price(point)
            + ", "
            + measure()
            + " goes "
            + fromTo(model.point(0).fairness(), point)
            + ".";
      }
      RowRules rules = model.training().rules();
      String cause =
          rules.isEmpty()
              ? (model.training().costing().goesBeyondDistance()
                  ? "The limits need "
                  : "The size limits need ")
              : "The " + rules.name() + " and any size limits take ";
      return (model.point(0).moved() == 0 ? "No row moves" : cause + price(0))
          + ", and "
          + measure()
          + " is "
          + fairnessAt(0)
          + ".";
    }

    @Override
    public String passesAt(int point) {
      return "The "
          + nameOfPassing(point).orElseThrow()
          + " is point "
          + point
          + ", with "
          + price(point)
          + ".";
    }

    @Override
    public Optional<String> nameOfPassing(int point) {
      return Optional.of(
          "least change "
              + (Passing.leastCost(model, point) >= model.point(point).cost() ? "" : "found ")
              + "that passes");
    }

    @Override
    public String plainName() {
      return "as given";
    }

    @Override
    public String baselineName() {
      return plainName();
    }

    @Override
    public String baselinePhrase() {
      return plainName();
    }

    @Override
    public String guarantee(int index) {
      FrontPoint point = model.point(index);
      if (point.costBound() == point.cost()) {
        return "No smaller change is as fair as the selected one.";
      }
      return point.costBound() > 0
          ? "The selected change costs "
              + Numbers.brief(point.cost(), 5)
              + ", and none as fair can cost less than "
              + Numbers.brief(point.costBound(), 5)
              + "."
          : "A smaller change may be as fair as the selected one.";
    }

    @Override
    public String placing(SelectedPoint selected) {
      return placing();
    }
  }
}
