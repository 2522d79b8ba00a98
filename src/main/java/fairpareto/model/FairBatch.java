package fairpareto.model;

import fairpareto.FairParetoException;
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
import fairpareto.engine.front.Archive;
import fairpareto.engine.front.StoredFront;
import fairpareto.engine.front.Window;
import fairpareto.engine.plan.Plan;
import fairpareto.engine.run.Limits;
import fairpareto.engine.run.Run;
import fairpareto.engine.structure.SizeLimits;
import fairpareto.engine.structure.Structure;
import fairpareto.engine.structure.Weights;
import fairpareto.model.audit.Goal;
import fairpareto.model.audit.Grade;
import fairpareto.model.audit.Mix;
import fairpareto.model.audit.TestedRows;
import fairpareto.objective.Egalitarian;
import fairpareto.objective.ShareBounds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import weka.core.Instances;

/**
 * Places new rows as a whole: in the cheapest way, at the selected point's centers, that meets the
 * rule which selected it. That is one point of the batch's own front.
 */
final class FairBatch {
  /** A point of one of the batch's fronts, and how near it comes to the rule. */
  private record Choice(StoredFront front, int point, Grade grade) {}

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

  private final TestedRows tested;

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
    Goal ofBatch = model.goal().around(rows.groups(), weights, settings);
    goal = among(ofBatch, groups.length == 0 ? new int[1] : groups, totals);
    batch =
        new FrontJob.Batch(
            new Problem(costs, groupOfRow, goal.cost()), costs, groupOfRow, rows.present());
    TestedRows finer = model.training().tested(ofBatch, rows);
    tested =
        finer.isFiner() && finer.groups() <= Limits.MAX_GROUPS
            ? finer
            : new TestedRows(goal, groupOfRow, weights, false);
    double part =
        weights.unit()
            * weights.relativeTotal(costs.length)
            / (model.weights().unit() * model.weights().relativeTotal(model.data().size()));
    sizes = model.training().sizes().scaled(part, !weights.areGiven());
  }

  static Placed place(FrontFit fit, Instances rows, Optional<Weights> weights) {
    FrontModel model = fit.model();
    Limits.check(rows.size(), model.clusters(), 1, 0);
    Function<RowPlacer.Row, double[]> costing = model.costsAt(fit.point());
    List<double[]> costs = new ArrayList<>();
    Placed read =
        fit.selected()
            .rows()
            .place(
                rows,
                rows,
                weights,
                row -> {
                  costs.add(costing.apply(row));
                  return 0;
                });
    FairBatch batch = new FairBatch(fit, costs.toArray(double[][]::new), read);
    Choice choice = batch.choose();
    batch.warnOf(choice);
    return new Placed(
        choice.front.labels(choice.point),
        read.groups(),
        read.sensitive(),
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

  /** A batch with fewer judged rows than there are clusters cannot fill them all. */
  private Choice passing() {
    int[] groups = tested.groupOfRow();
    boolean fills = Arrays.stream(groups).filter(group -> group >= 0).count() >= clusters;
    PassProblem problem =
        new PassProblem(
            selected.model(),
            tested,
            new FrontJob.Batch(
                new Problem(costs, groups, goal.cost()), costs, groups, batch.present()),
            cluster -> fills && mayBeFilled(cluster));
    PassProblem.Result result = withinSizes(plan -> problem.solve(true, plan, run));
    return new Choice(result.front(), result.point(), result.grade());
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
    return Rescaling.of(weights, goal.cost(), objective, batch.problem().groupSizes())
        .apply(
            this.<StoredFront>withinSizes(
                plan ->
                    selected
                        .model()
                        .job()
                        .solveBatch(
                            selected.model(),
                            batch,
                            objective,
                            plan,
                            cluster -> allClusters && mayBeFilled(cluster),
                            window,
                            run)));
  }

  /** Solves without the size limits, and with a warning, if no placement is found within them. */
  private <T> T withinSizes(Function<Plan, T> solving) {
    try {
      return solving.apply(settings.plan().with(Solver.AUTO).apart(sizes).weighing(weights));
    } catch (FairParetoException unmet) {
      if (sizes.isFree()) {
        throw unmet;
      }
      warnings.add(
          Notice.warning(
              "No placement of the new rows was found within the size limits, scaled to them. They"
                  + " were placed without."));
      sizes = SizeLimits.NONE;
      return withinSizes(solving);
    }
  }

  private boolean mayBeFilled(int cluster) {
    return Arrays.stream(costs).anyMatch(ofRow -> Double.isFinite(ofRow[cluster]));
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
