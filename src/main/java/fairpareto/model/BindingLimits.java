package fairpareto.model;

import fairpareto.FairParetoException;
import fairpareto.data.notice.Notice;
import fairpareto.data.prepare.ColumnRoles;
import fairpareto.data.settings.RuleOptions;
import fairpareto.data.settings.Settings;
import fairpareto.data.settings.SiteOptions;
import fairpareto.data.sites.RowCosting;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.engine.run.Run;
import fairpareto.engine.structure.SizeLimits;
import fairpareto.model.audit.Grade;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Where several limits are in force and no point comes near to passing, finds those that are the
 * cause, by solving without each in turn.
 */
final class BindingLimits {
  private final FrontModel model;
  private final TrainingData training;
  private final Run run;

  private BindingLimits(FrontModel model, Run run) {
    this.model = model;
    this.run = run;
    training = model.training();
  }

  /**
   * Empty where a point passes, or one limit is in force, which the note on the front's end names.
   */
  static Optional<Notice> note(FrontModel model, Run run) {
    TrainingData training = model.training();
    if (!training.costing().goesBeyondDistance()
        || Passing.best(model).isPresent()
        || !Passing.canBeSolvedFor(model)) {
      return Optional.empty();
    }
    List<String> closing = new ClosedCells(training, model.plainCenters()).causes();
    return closing.size() + (training.sizes().isFree() ? 0 : 1) < 2
        ? Optional.empty()
        : Optional.of(new BindingLimits(model, run).describe());
  }

  private Notice describe() {
    Settings settings = training.settings();
    RowCosting costing = training.costing();
    // A blank cost says that there is no way, so it is no limit that the user could lift.
    Map<String, Grade> without = new LinkedHashMap<>();
    if (settings.isGiven(SiteOptions.MAX_ROW_COST)) {
      without.put(
          "-max-row-cost " + Numbers.exact(costing.limit()),
          grade(costing.withoutLimit(), training.sizes()));
    }
    if (settings.isGiven(RuleOptions.ALLOW)) {
      Settings open = settings.without(RuleOptions.ALLOW);
      without.put(
          "-allow",
          grade(
              RowCosting.read(
                  training.data(),
                  ColumnRoles.asTyped(open, training.data()),
                  open,
                  training.known().labels(model.clusters()),
                  costing.space()),
              training.sizes()));
    }
    if (!training.sizes().isFree()) {
      without.put(
          settings.plan().sizes().isFree() ? "the sites' capacities" : "the size limits",
          grade(costing, SizeLimits.NONE));
    }
    Grade best = Collections.min(without.values());
    List<String> causes =
        without.keySet().stream().filter(limit -> without.get(limit) == best).toList();
    return Notice.note(
        best == Grade.FAILS
            ? "No single limit seems to be the cause: nothing that passes was found without "
                + String.join(", nor without ", without.keySet())
                + "."
            : "What puts fairness out of reach is "
                + Names.and(causes)
                + ": without "
                + (causes.size() == 1 ? "that" : "any one of these")
                + ", a clustering "
                + (best == Grade.PASSES ? "passes." : "misses by less than one person."));
  }

  private Grade grade(RowCosting costing, SizeLimits sizes) {
    try {
      return PassProblem.ofTraining(
              model, costing.table(model.plainCenters(), run), cluster -> true)
          .solve(true, PassProblem.planFor(training).apart(sizes), run)
          .grade();
    } catch (FairParetoException unmet) {
      return Grade.FAILS;
    }
  }
}
