package fairpareto.model;

import fairpareto.Cost;
import fairpareto.FairParetoException;
import fairpareto.Objective;
import fairpareto.Progress;
import fairpareto.data.notice.Notice;
import fairpareto.data.prepare.Groups;
import fairpareto.data.prepare.Judged;
import fairpareto.data.settings.CenterOptions;
import fairpareto.data.settings.CompareOption;
import fairpareto.data.settings.FairnessOptions;
import fairpareto.data.settings.JobOptions;
import fairpareto.data.settings.Settings;
import fairpareto.engine.centers.Rescaling;
import fairpareto.engine.centers.Silhouette;
import fairpareto.engine.moving.CenterProblem;
import fairpareto.engine.plan.Plan;
import fairpareto.engine.run.Once;
import fairpareto.engine.run.Run;
import fairpareto.engine.structure.Weights;
import fairpareto.model.audit.Goal;
import fairpareto.objective.ShareBounds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;

/** The steps that every front's training takes, whatever its job. */
final class FrontTraining {
  private FrontTraining() {}

  static FrontFit fit(FrontJob job, TrainingData training, Progress progress) {
    Settings settings = training.settings();
    FrontModel model = solve(job, training, settings.run(progress));
    // A rule that no point meets is refused before the other k are run.
    int point = model.select(settings.selection());
    return new FrontFit(
        settings,
        new SelectedPoint(
            settings.isGiven(CenterOptions.COMPARE_K) ? compare(model, progress) : model,
            settings.selection(),
            point));
  }

  private static FrontModel solve(FrontJob job, TrainingData training, Run run) {
    Settings settings = training.settings();
    Groups groups = training.groups();
    Weights weights = training.weights();
    int rows = training.data().size();
    Cost cost = training.costing().cost();
    Plan plan = training.plan();
    training
        .known()
        .sites()
        .ifPresent(sites -> sites.check(weights.unit() * weights.relativeTotal(rows)));
    Judged judged =
        Judged.of(groups, weights, training.data(), settings.get(FairnessOptions.SEPARATELY));
    ShareBounds shares = judged.bounds(settings);
    List<Notice> notices = new ArrayList<>();
    double[][] centers =
        job.firstCenters(
            training,
            wanted -> {
              training.checkSize(wanted);
              plan.check(
                  judged.objective(settings, shares, wanted), cost, rows, wanted, groups.sizes());
            },
            notices,
            run);
    if (settings.isGiven(CenterOptions.MATCH)
        && settings.combination().hasEffect(CenterOptions.MATCH)) {
      MatchedCenters matched = MatchedCenters.of(training, centers, run);
      notices.addAll(matched.notices());
      return solveAt(
          matched.centers(), job, training.knownAs(matched.names()).noting(notices), judged, run);
    }
    return solveAt(centers, job, training.noting(notices), judged, run);
  }

  private static FrontModel solveAt(
      double[][] centers, FrontJob job, TrainingData training, Judged judged, Run run) {
    Settings settings = training.settings();
    Groups groups = training.groups();
    Weights weights = training.weights();
    int rows = training.data().size();
    Cost cost = training.costing().cost();
    Plan plan = training.plan();
    ShareBounds shares = judged.bounds(settings);
    Objective objective = judged.objective(settings, shares, centers.length);
    training.rules().refuseIfImpossible(plan.sizes().of(weights, rows, centers.length), weights);
    ClosedCells closed = new ClosedCells(training, centers);
    closed.refuseIfAnyHasNoPlace();
    FrontJob.Solved solved =
        closed.naming(
            () ->
                job.solve(
                    training,
                    new CenterProblem(
                        training.space().space(),
                        groups.groupOfRow(),
                        cost,
                        objective,
                        plan,
                        settings.get(CenterOptions.SEED)),
                    centers,
                    Rescaling.of(weights, cost, objective, groups.sizes()),
                    run));
    Goal goal =
        training.goal(
            objective.name(),
            objective.higherIsFairer(),
            judged,
            shares,
            plan.sharesCenters(objective),
            centers.length);
    FrontModel model =
        PassSolver.amend(
            new FrontModel(
                training.noting(FairnessLimits.of(groups, goal, objective, plan)),
                job,
                goal,
                training.tested(goal, row -> true),
                solved.front(),
                new Once<>(solved.refitCosts()),
                solved.plainFairness(),
                PassSearch.NOT_MADE,
                Comparison.NONE),
            settings.selection(),
            true,
            run);
    return model.with(BindingLimits.note(model, run).stream().toList(), Comparison.NONE);
  }

  /** Adds the runs of {@code -compare-k} and the model's own. One that is refused leaves a note. */
  private static FrontModel compare(FrontModel asked, Progress progress) {
    Settings settings = asked.settings();
    int askedK = settings.get(JobOptions.CLUSTERS);
    Silhouette silhouette = new Silhouette(asked.space().space(), settings.get(CenterOptions.SEED));
    List<Comparison.Row> rows = new ArrayList<>();
    List<Notice> refusals = new ArrayList<>();
    for (int k :
        Arrays.stream(
                ArrayUtils.add(CompareOption.parse(settings.get(CenterOptions.COMPARE_K)), askedK))
            .distinct()
            .sorted()
            .toArray()) {
      try {
        FrontModel model =
            k == askedK
                ? asked
                : solve(
                    asked.job(),
                    asked.training().withClusters(k),
                    settings.run(stage -> progress.working("k = " + k + ": " + stage)));
        rows.add(Comparison.Row.of(k, model, settings.selection(), silhouette));
      } catch (FairParetoException refused) {
        rows.add(Comparison.Row.refused(k));
        refusals.add(Notice.note("k = " + k + " is not compared. " + refused.getMessage()));
      }
    }
    return asked.with(refusals, new Comparison(settings.selection(), List.copyOf(rows)));
  }
}
