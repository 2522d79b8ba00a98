package fairpareto.model;

import fairpareto.settings.Options;
import fairpareto.settings.Settings;
import fairpareto.text.Notice;

/** A fitted model at its selected point, with the settings that made it. */
public record Fit(Settings settings, SelectedModel selected) {
  public FittedModel model() {
    return selected.model();
  }

  /** The same front, at the point of another rule. */
  public Fit selecting(String rule) {
    return new Fit(settings.with(Options.SELECT, rule), selected.selecting(rule));
  }

  /** The same, with one more thing for the report to say. */
  public Fit noting(Notice notice) {
    return new Fit(
        settings, new SelectedModel(model().noting(notice), selected.rule(), selected.point()));
  }
}
