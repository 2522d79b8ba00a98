package fairpareto.window.questions;

import fairpareto.data.settings.CenterOptions;
import fairpareto.data.settings.Fairness;
import fairpareto.data.settings.FairnessOptions;
import fairpareto.data.settings.FileOptions;
import fairpareto.data.settings.JobOptions;
import fairpareto.data.settings.Selection;
import fairpareto.data.settings.Settings;
import fairpareto.data.settings.SiteOptions;
import fairpareto.engine.alike.Alike;

/** The four jobs that the first dialog offers. */
public enum Purpose {
  FIND("Find new clusters that are fair", "clusters"),
  REPAIR("Check clusters that I have, and repair them", "repaired"),
  CLASSES("Form classes or teams that are alike", "classes"),
  SITES("Send people to sites, such as schools or projects", "sites");

  /** Up to so many rows, the best of many starts takes only seconds. */
  private static final int FEW_ROWS = 100_000;

  private final String words;
  private final String result;

  Purpose(String words, String result) {
    this.words = words;
    this.result = result;
  }

  /** The job that these settings come nearest to. */
  public static Purpose of(Settings settings) {
    if (settings.isGiven(JobOptions.ALIKE)) {
      return CLASSES;
    }
    return settings.isGiven(JobOptions.FROM)
        ? REPAIR
        : SiteOptions.areGiven(settings) ? SITES : FIND;
  }

  String words() {
    return words;
  }

  /** The word after their number in a result's name, such as "classes". */
  public String result() {
    return result;
  }

  /**
   * What the job implies, for so many rows. A window then opens at the cheapest point that passes.
   */
  Settings applyTo(Settings settings, int rows) {
    Settings passing =
        settings
            .with(FairnessOptions.FAIRNESS, Fairness.ADDITIVE)
            .with(FairnessOptions.SELECT, Selection.PASS);
    return switch (this) {
      case FIND -> passing.with(CenterOptions.RESTARTS, rows <= FEW_ROWS ? 10 : 3);
      case REPAIR -> passing.with(FileOptions.EXPLAIN, true);
      case CLASSES -> settings.with(JobOptions.ALIKE, Alike.SPREADS);
      case SITES -> passing;
    };
  }
}
