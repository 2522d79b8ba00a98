package fairpareto.model;

import fairpareto.Cost;
import fairpareto.FairParetoException;
import fairpareto.FrontPoint;
import fairpareto.Objective;
import fairpareto.Progress;
import fairpareto.data.prepare.CenterFinder;
import fairpareto.data.prepare.Columns;
import fairpareto.data.prepare.FeatureSpace;
import fairpareto.data.prepare.GivenClusters;
import fairpareto.data.prepare.Groups;
import fairpareto.data.prepare.Judged;
import fairpareto.data.prepare.Reading;
import fairpareto.data.prepare.Roster;
import fairpareto.data.prepare.RowReader;
import fairpareto.data.settings.CompareOption;
import fairpareto.data.settings.Fairness;
import fairpareto.data.settings.Options;
import fairpareto.data.settings.Settings;
import fairpareto.data.table.ColumnHints;
import fairpareto.data.table.TableReader;
import fairpareto.data.text.Notice;
import fairpareto.engine.alike.Alike;
import fairpareto.engine.blind.RuleSearch;
import fairpareto.engine.centers.CenteredFront;
import fairpareto.engine.centers.ClusteringFront;
import fairpareto.engine.centers.RefitCosts;
import fairpareto.engine.centers.Rescaling;
import fairpareto.engine.centers.RuleFront;
import fairpareto.engine.centers.Silhouette;
import fairpareto.engine.front.StoredFront;
import fairpareto.engine.front.Window;
import fairpareto.engine.moving.CenterSearch;
import fairpareto.engine.moving.Job;
import fairpareto.engine.plan.PairedFront;
import fairpareto.engine.plan.Plan;
import fairpareto.engine.plan.Planner;
import fairpareto.engine.plan.Repairs;
import fairpareto.engine.rows.Pairs;
import fairpareto.engine.run.Limits;
import fairpareto.engine.run.Run;
import fairpareto.engine.structure.Weights;
import fairpareto.objective.ShareBounds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import weka.core.Instances;

/** Fits a model to data, by the settings. */
public final class Trainer {
  /** Beside the costs: a row's object, and the copies of it that SimpleKMeans makes. */
  private static final int BYTES_PER_ROW = 200;

  /** A feature's value as given, as a coordinate, and in SimpleKMeans's rows. */
  private static final int BYTES_PER_VALUE = 24;

  private record Solved(ClusteringFront front, double[] refitCosts, double plainFairness) {}

  private final Settings settings;
  private final Plan plan;
  private final Cost cost;
  private final Optional<Objective> own;
  private final Run run;
  private final List<Notice> notices = new ArrayList<>();

  private Trainer(Settings settings, Progress progress) {
    own = settings.ownObjective().get();
    settings.check();
    this.settings = settings;
    plan = settings.plan();
    cost = settings.get(Options.COST);
    run = new Run(plan.threads(), plan.effort(), progress);
  }

  /** The model keeps the data, which must not change afterwards. */
  public static Fit fit(Settings settings, Instances data, Progress progress) {
    FittedModel model = new Trainer(settings, progress).fit(data);
    // A rule that no point meets is refused before the other k are run.
    int point = model.select(settings.get(Options.SELECT), () -> settings);
    return new Fit(
        settings,
        new SelectedModel(compare(model, settings, progress), settings.get(Options.SELECT), point));
  }

  /**
   * The model, with the runs of {@code -compare-k} and its own. One that is refused leaves a note.
   */
  private static FittedModel compare(FittedModel own, Settings settings, Progress progress) {
    int[] others = CompareOption.parse(settings.get(Options.COMPARE_K));
    if (others.length == 0) {
      return own;
    }
    int ownK = settings.get(Options.CLUSTERS);
    String rule = settings.get(Options.SELECT);
    Silhouette silhouette = new Silhouette(own.space().space(), settings.get(Options.SEED));
    List<Comparison.Row> rows = new ArrayList<>();
    List<Notice> refusals = new ArrayList<>();
    for (int k : Arrays.stream(ArrayUtils.add(others, ownK)).distinct().sorted().toArray()) {
      try {
        FittedModel model =
            k == ownK
                ? own
                : new Trainer(
                        settings.with(Options.CLUSTERS, k),
                        stage -> progress.working("k = " + k + ": " + stage))
                    .fit(own.data());
        rows.add(Comparison.Row.of(k, model, rule, silhouette));
      } catch (FairParetoException refused) {
        rows.add(Comparison.Row.refused(k));
        refusals.add(Notice.note("k = " + k + " is not compared. " + refused.getMessage()));
      }
    }
    return own.with(refusals, new Comparison(rule, List.copyOf(rows)));
  }

  private FittedModel fit(Instances data) {
    run.checkpoint("Checking the data");

    Instances input = settings.missing().mask(data);
    Columns columns = new Columns(input, settings, notices);
    Groups groups = columns.groups();
    List<Reading> features = columns.features(groups.columns());
    Optional<GivenClusters> present = columns.givenClusters();
    Roster roster = columns.roster();
    Optional<Instances> given = givenCenters(input);
    int wanted =
        present
            .map(own -> own.names().size())
            .or(() -> given.map(file -> Math.max(1, file.size())))
            .orElse(Math.min(settings.get(Options.CLUSTERS), input.size()));
    Limits.check(
        input.size(),
        wanted,
        groups.labels().size(),
        input.size() * (BYTES_PER_ROW + (long) BYTES_PER_VALUE * features.size()));
    Weights weights = columns.weighting().weights();
    Judged judged =
        Judged.of(groups, weights, input, settings.get(Options.SEPARATELY) || isAlike());
    ShareBounds shares = judged.bounds(settings);
    plan.weighing(weights)
        .check(
            judged.objective(settings, shares, wanted), cost, input.size(), wanted, groups.sizes());

    FeatureSpace space =
        run.beside(
            () -> columns.inspect(features, groups.columns()),
            () ->
                FeatureSpace.of(
                    input,
                    columns.weighting(),
                    features,
                    settings.get(Options.DISTANCE),
                    settings.get(Options.SCALE)));
    notices.addAll(space.notices());
    Prepared prepared = new Prepared(data, groups, judged, space, roster);
    if (isAlike()) {
      return new AlikeTraining(prepared, settings).fit(notices, run);
    }
    return fitFront(
        prepared,
        present,
        present.map(own -> own.means(space.rows())).orElseGet(() -> firstCenters(given, space)));
  }

  private FittedModel fitFront(
      Prepared prepared, Optional<GivenClusters> present, double[][] centers) {
    Instances data = prepared.data();
    Groups groups = prepared.groups();
    Judged judged = prepared.judged();
    FeatureSpace space = prepared.space();
    Roster roster = prepared.roster();
    Weights weights = prepared.weights();
    ShareBounds shares = judged.bounds(settings);
    Objective objective = judged.objective(settings, shares, centers.length);
    Job job =
        new Job(
            space.space(),
            groups.groupOfRow(),
            cost,
            objective,
            (present.isPresent() || !roster.pairs().isEmpty() ? plan.apart(plan.sizes()) : plan)
                .weighing(weights),
            settings.get(Options.SEED));
    Rescaling rescaling = Rescaling.of(weights, cost, objective, groups.sizes());
    roster.check(plan.sizes().of(weights, data.size(), centers.length), weights, data.size());
    PairedFront.Request pairs =
        new PairedFront.Request(roster.pairs(), job.seed(), roster::notFound);
    Solved solved =
        present
            .map(own -> repair(own, job, pairs, centers, rescaling))
            .orElseGet(() -> frontOf(job, pairs, groups, centers, rescaling));
    Goal goal = goal(job, judged, shares, present, roster.pairs());
    notices.addAll(FairnessLimits.of(groups, weights, goal, centers.length, settings));
    return new FittedModel(
        data,
        settings.missing(),
        groups,
        space,
        centersSource(),
        goal,
        solved.front(),
        solved.refitCosts(),
        solved.plainFairness(),
        List.copyOf(notices),
        Comparison.NONE);
  }

  private Goal goal(
      Job job, Judged judged, ShareBounds shares, Optional<GivenClusters> present, Pairs pairs) {
    return new Goal(
        cost,
        own.isPresent() ? Fairness.CUSTOM : settings.get(Options.FAIRNESS),
        job.objective().name(),
        job.objective().higherIsFairer(),
        judged,
        shares,
        job.plan().sharesCenters(job.objective()),
        job.plan().weights().areGiven(),
        present,
        Alike.NONE,
        pairs);
  }

  private boolean isAlike() {
    return settings.get(Options.ALIKE) != Alike.NONE;
  }

  private double[][] firstCenters(Optional<Instances> given, FeatureSpace space) {
    return given
        .map(file -> RowReader.centers(file, space))
        .orElseGet(() -> CenterFinder.find(space, settings, run, notices::add));
  }

  private Solved repair(
      GivenClusters given,
      Job job,
      PairedFront.Request pairs,
      double[][] means,
      Rescaling rescaling) {
    StoredFront front =
        Repairs.solve(
            given.rowsIn(job.space(), means),
            job.groupOfRow(),
            given.change(),
            job.objective(),
            job.plan(),
            Window.WHOLE,
            pairs,
            run);
    double[] none = front.points().stream().mapToDouble(any -> Double.NaN).toArray();
    return new Solved(CenteredFront.fixedAt(means, rescaling.apply(front)), none, Double.NaN);
  }

  private Solved frontOf(
      Job job, PairedFront.Request pairs, Groups groups, double[][] centers, Rescaling rescaling) {
    CenteredFront ordinary = solve(job, pairs, centers);
    double plain =
        job.objective()
            .value(
                groups.patternOf(
                    job.space().nearest(centers, run), centers.length, job.space().weights()));
    if (!settings.get(Options.BLIND)) {
      return new Solved(
          rescaling.apply(ordinary),
          rescaling.costs(RefitCosts.of(job.space(), cost, ordinary)),
          plain);
    }
    RuleFront rules =
        rescaling.apply(
            RuleSearch.solve(
                job,
                centers,
                ordinary.refitted(job.space(), job.objective().higherIsFairer()),
                run));
    return new Solved(
        rules, rules.points().stream().mapToDouble(FrontPoint::cost).toArray(), plain);
  }

  /** The front that reads the group. */
  private CenteredFront solve(Job job, PairedFront.Request pairs, double[][] centers) {
    if (!pairs.pairs().isEmpty()) {
      return CenteredFront.fixedAt(
          centers,
          PairedFront.solve(job.problemAt(centers, run), job.objective(), job.plan(), pairs, run));
    }
    return settings.get(Options.MOVE_CENTERS)
        ? CenterSearch.solve(job, centers, run)
        : CenteredFront.fixedAt(
            centers, Planner.solve(job.problemAt(centers, run), job.objective(), job.plan(), run));
  }

  private Optional<Instances> givenCenters(Instances data) {
    return Optional.of(settings.get(Options.CENTERS))
        .filter(StringUtils::isNotEmpty)
        .map(
            file ->
                TableReader.read(
                    "-centers",
                    file,
                    ColumnHints.none().withSource(settings.source()).like(data),
                    note -> notices.add(Notice.note(note))));
  }

  private String centersSource() {
    if (!settings.get(Options.FROM).isBlank()) {
      return "the given clusters' means";
    }
    if (!settings.get(Options.CENTERS).isEmpty()) {
      return "a file";
    }
    return cost == Cost.KCENTER ? "a farthest-first traversal" : "SimpleKMeans";
  }
}
