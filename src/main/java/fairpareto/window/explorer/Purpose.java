package fairpareto.window.explorer;

import fairpareto.data.settings.CenterOptions;
import fairpareto.data.settings.Fairness;
import fairpareto.data.settings.FairnessOptions;
import fairpareto.data.settings.FileOptions;
import fairpareto.data.settings.JobOptions;
import fairpareto.data.settings.Selection;
import fairpareto.data.settings.Settings;
import fairpareto.engine.alike.Alike;

/** The three jobs that the first dialog offers. */
enum Purpose {
  FIND("Find new clusters that are fair"),
  REPAIR("Check clusters that I have, and repair them"),
  CLASSES("Form classes or teams that are alike");

  /** Up to so many rows, the best of many starts takes only seconds. */
  private static final int FEW_ROWS = 100_000;

  private final String words;

  Purpose(String words) {
    this.words = words;
  }

  String words() {
    return words;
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
    };
  }
}
