package fairpareto.model;

import fairpareto.FairParetoException;
import fairpareto.FrontPoint;
import fairpareto.Objective;
import fairpareto.Problem;
import fairpareto.Progress;
import fairpareto.Solver;
import fairpareto.data.notice.Notice;
import fairpareto.data.prepare.Judged;
import fairpareto.data.settings.Fairness;
import fairpareto.data.settings.Selection;
import fairpareto.data.settings.Settings;
import fairpareto.data.text.Names;
import fairpareto.engine.centers.Rescaling;
import fairpareto.engine.centers.Space;
import fairpareto.engine.front.Archive;
import fairpareto.engine.front.StoredFront;
import fairpareto.engine.front.Window;
import fairpareto.engine.plan.Plan;
import fairpareto.engine.run.Limits;
import fairpareto.engine.run.Run;
import fairpareto.engine.structure.SizeLimits;
import fairpareto.engine.structure.Structure;
import fairpareto.engine.structure.Weights;
import fairpareto.model.audit.BothTests;
import fairpareto.model.audit.Criterion;
import fairpareto.model.audit.Goal;
import fairpareto.model.audit.Grade;
import fairpareto.model.audit.Mix;
import fairpareto.model.audit.RowWeights;
import fairpareto.objective.Additive;
import fairpareto.objective.Egalitarian;
import fairpareto.objective.ShareBounds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import weka.core.Instances;

/**
 * Places new rows as a whole: in the cheapest way, at the selected point's centers, that meets the
 * rule which selected it. That is one point of the batch's own front.
 */
final class FairBatch {
  /** A point of one of the batch's fronts, and how near it comes to the rule. */
  private record Choice(StoredFront front, int point, Grade grade) {
    Choice orBetter(Choice other) {
      return other.grade.compareTo(grade) < 0 ? other : this;
    }
  }

  /** A tolerance under which only the cost and the sizes count. */
  private static final double EVERY_SHARE = 1e12;

  private final SelectedPoint selected;
  private final Settings settings;
  private final double[][] costs;

  private final Weights weights;
  private final int clusters;
  private final Run run;
  private final List<Notice> warnings;

  // Numbered by the groups that the batch has.
  private final int[] groupOfRow;
  private final Goal goal;
  private final FrontJob.Batch batch;

  private SizeLimits sizes;

  private FairBatch(FrontFit fit, double[][] costs, Placed rows) {
    selected = fit.selected();
    settings = fit.settings();
    this.costs = costs;

    weights = rows.weights().orElse(Weights.NONE);
    warnings = new ArrayList<>(rows.warnings());
    FrontModel model = fit.model();
    clusters = model.clusters();
    run = settings.run(Progress.SILENT);
    double[] totals = weights.relativeSums(rows.groups(), model.groups().labels().size());
    int[] groups = IntStream.range(0, totals.length).filter(group -> totals[group] > 0).toArray();
    groupOfRow =
        groups.length == 0
            ? new int[costs.length]
            : Arrays.stream(rows.groups())
                .map(group -> ArrayUtils.indexOf(groups, group))
                .toArray();
    goal =
        among(
            model.goal().around(rows.groups(), weights, settings),
            groups.length == 0 ? new int[1] : groups,
            totals);
    batch =
        new FrontJob.Batch(
            new Problem(costs, groupOfRow, goal.cost()), costs, groupOfRow, rows.present());
    double part =
        weights.unit()
            * weights.relativeTotal(costs.length)
            / (model.weights().unit() * model.weights().relativeTotal(model.data().size()));
    sizes = settings.plan().sizes().scaled(part, !weights.areGiven());
  }

  static Placed place(FrontFit fit, Instances rows, Optional<Weights> weights) {
    FrontModel model = fit.model();
    Limits.check(rows.size(), model.clusters(), 1, 0);
    Space space = model.space().space();
    double[][] centers = space.embed(model.centersAt(fit.point()));
    List<double[]> costs = new ArrayList<>();
    Placed read =
        fit.selected()
            .rows()
            .place(
                rows,
                rows,
                weights,
                (features, group, present) -> {
                  costs.add(space.costs(features, centers, model.goal().cost()));
                  return 0;
                });
    FairBatch batch = new FairBatch(fit, costs.toArray(double[][]::new), read);
    Choice choice = batch.choose();
    batch.warnOf(choice);
    return new Placed(
        choice.front.labels(choice.point),
        read.groups(),
        read.present(),
        Placed.Way.AS_BATCH,
        weights,
        List.copyOf(batch.warnings));
  }

  private static Goal among(Goal whole, int[] groups, double[] totals) {
    Judged judged =
        whole
            .judged()
            .among(groups, Arrays.stream(totals).map(total -> total > 0 ? total : 1).toArray());
    int[] former = judged.labels().stream().mapToInt(whole.judged().labels()::indexOf).toArray();
    return whole.judging(
        judged,
        new ShareBounds(
            Arrays.stream(former).mapToDouble(whole.bounds()::lower).toArray(),
            Arrays.stream(former).mapToDouble(whole.bounds()::upper).toArray()));
  }

  private Choice choose() {
    Judged judged = goal.judged();
    boolean complete = judged.size() == selected.model().goal().judged().size();
    // A caller's own objective may count on every group.
    if (!judged.compares(any -> true) || (goal.fairness() == Fairness.CUSTOM && !complete)) {
      return new Choice(
          front(judged.by(new Egalitarian(judged.around(EVERY_SHARE))), false, Window.WHOLE),
          0,
          Grade.PASSES);
    }
    Selection rule = selected.rule();
    return switch (rule.rule()) {
      case PASS -> passing();
      case FOUR_FIFTHS -> reaching(judged.impactRatio(), -Structure.FOUR_FIFTHS);
      case FAIRNESS -> reaching(judged.objective(settings, goal.bounds(), clusters), rule.value());
      case KNEE, CHEAPEST, FAIREST, POINT, MAX_COST ->
          reaching(
              judged.objective(settings, goal.bounds(), clusters),
              selected.model().point(selected.point()).fairness());
    };
  }

  /** Each way to pass is tried in turn. The first within a row is kept, in case none passes. */
  private Choice passing() {
    Judged judged = goal.judged();
    boolean bounded = goal.fairness().usesBounds();
    Objective additive =
        judged.by(new Additive(bounded ? goal.bounds() : judged.around(Passing.WIDEST_DELTA)));
    Choice best =
        bounded ? passing(additive, 0) : passing(judged.impactRatio(), Structure.FOUR_FIFTHS);
    List<FrontPoint> points = best.front.points();
    if (best.grade != Grade.PASSES && bounded && points.get(points.size() - 1).fairness() == 0) {
      best =
          best.orBetter(
              passing(
                  new BothTests(judged.by(new Egalitarian(goal.bounds())), judged.impactRatio()),
                  0));
    }
    if (best.grade == Grade.PASSES) {
      return best;
    }
    return passing(additive, Structure.WITHIN_A_ROW).orBetter(best);
  }

  private Choice passing(Objective objective, double level) {
    StoredFront front = front(objective, true, Window.target(level));
    int used = front.points().get(0).usedClusters();
    RowWeights rows = RowWeights.of(goal.judged(), groupOfRow, weights);
    return Passing.best(goal, front.points(), used, rows, Criterion.of(goal))
        .map(best -> new Choice(front, best.point(), best.grade()))
        .orElseGet(() -> nearest(front));
  }

  /** One cluster for all would meet most levels, but is no clustering. */
  private Choice reaching(Objective objective, double fairness) {
    // The solvers measure rows in relative weight.
    double level =
        Structure.of(objective, batch.problem().groupSizes()).isInRows()
            ? fairness / weights.unit()
            : fairness;
    Window target = Window.target(objective.higherIsFairer() ? -level : level);
    return first(front(objective, false, target), objective, fairness)
        .orElseGet(
            () -> {
              StoredFront whole = front(objective, true, Window.WHOLE);
              return first(whole, objective, fairness).orElseGet(() -> nearest(whole));
            });
  }

  private Optional<Choice> first(StoredFront front, Objective objective, double fairness) {
    double sign = objective.higherIsFairer() ? -1 : 1;
    return IntStream.range(0, front.points().size())
        .filter(
            point ->
                sign * (front.points().get(point).fairness() - fairness) <= Archive.noise(fairness))
        .filter(
            point ->
                point == 0
                    || Mix.of(goal.judged(), front.points().get(point).pattern()).judgedClusters()
                        > 1)
        .mapToObj(point -> new Choice(front, point, Grade.PASSES))
        .findFirst();
  }

  private Choice nearest(StoredFront front) {
    int used = front.points().get(0).usedClusters();
    return new Choice(
        front, Passing.using(used, goal.judged(), front.points()).max().orElse(0), Grade.FAILS);
  }

  private StoredFront front(Objective objective, boolean allClusters, Window window) {
    Plan plan = settings.plan().with(Solver.AUTO).apart(sizes).weighing(weights);

    try {
      StoredFront front =
          selected
              .model()
              .job()
              .solveBatch(selected.model(), batch, objective, plan, allClusters, window, run);
      return Rescaling.of(weights, goal.cost(), objective, batch.problem().groupSizes())
          .apply(front);
    } catch (FairParetoException unmet) {
      if (sizes.isFree()) {
        throw unmet;
      }
      warnings.add(
          Notice.warning(
              "No placement of the new rows was found within the size limits, scaled to them. They"
                  + " were placed without."));
      sizes = SizeLimits.NONE;
      return front(objective, allClusters, window);
    }
  }

  private void warnOf(Choice choice) {
    String rows = Names.count(costs.length, "new row");
    if (choice.grade != Grade.PASSES) {
      warnings.add(
          Notice.warning(
              "No placement of the "
                  + rows
                  + " was found that meets the rule, so they come as near as was found. A larger"
                  + " batch has more room."));
    }
    int lost =
        choice.front.points().get(0).usedClusters()
            - choice.front.points().get(choice.point).usedClusters();
    if (lost > 0) {
      warnings.add(
          Notice.warning(
              "The "
                  + rows
                  + " meet the rule by leaving "
                  + Names.count(lost, "cluster")
                  + " empty, as that counts as fair. The rule pass keeps all."));
    }
  }
}
