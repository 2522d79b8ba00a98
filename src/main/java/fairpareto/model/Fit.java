package fairpareto.model;

import fairpareto.data.settings.Fairness;
import fairpareto.data.settings.Options;
import fairpareto.data.settings.Settings;
import fairpareto.data.text.Notice;
import java.util.Optional;
import weka.core.Instances;

/** A fitted model at its selected point, with the settings that made it. */
public record Fit(Settings settings, SelectedModel selected) {
  public FittedModel model() {
    return selected.model();
  }

  /** Whether the rows of a batch are placed as a whole, and not one by one. */
  public boolean placesTogether() {
    return (model().goal().repairs() && model().goal().pairs().isEmpty())
        || (settings.get(Options.FAIR_BATCH) && !model().front().isBlind());
  }

  public Placed place(Instances rows) {
    return selected.place(rows, !settings.get(Options.IGNORE_WEIGHTS), together());
  }

  /** For a batch that Weka may have collected from a stream. */
  public Placed placeCollected(Instances rows) {
    return selected.placeCollected(rows, !settings.get(Options.IGNORE_WEIGHTS), together());
  }

  private Optional<Settings> together() {
    if (settings.get(Options.FAIR_BATCH) && model().front().isBlind()) {
      settings.with(Options.BLIND, true).combination().check();
    }
    return placesTogether() ? Optional.of(settings) : Optional.empty();
  }

  /** The same front, at the point of another rule. */
  public Fit selecting(String rule) {
    return new Fit(settings.with(Options.SELECT, rule), selected.selecting(rule));
  }

  /**
   * For a window, which asks an additive front for its fairest point, as that rule cannot be
   * refused.
   */
  public Fit preferringPass() {
    return model().goal().fairness() == Fairness.ADDITIVE
            && selected.rule().equals("fairest")
            && Passing.boundsCanBeMet(model())
        ? selecting("pass")
        : this;
  }

  /** The same, with one more thing for the report to say. */
  public Fit noting(Notice notice) {
    return new Fit(
        settings, new SelectedModel(model().noting(notice), selected.rule(), selected.point()));
  }
}
