package fairpareto.model;

import fairpareto.Progress;
import fairpareto.data.settings.CenterOptions;
import fairpareto.data.settings.JobOptions;
import fairpareto.data.settings.Settings;
import fairpareto.data.settings.SiteOptions;
import java.util.Optional;

/**
 * What the user asks for. A job holds no state: its input is the {@link TrainingData}, whose
 * settings name it again when a model is loaded.
 */
public sealed interface Job permits FrontJob, AlikeClasses {
  /** The job that the settings ask for. They must go together. */
  static Job of(Settings settings) {
    if (settings.isGiven(JobOptions.ALIKE)) {
      return new AlikeClasses();
    }
    if (settings.isGiven(JobOptions.FROM)) {
      return new Repair();
    }
    if (SiteOptions.areGiven(settings)) {
      return new GivenSites();
    }
    if (settings.isGiven(CenterOptions.BLIND)) {
      return new BlindRules();
    }
    return settings.isGiven(CenterOptions.MOVE_CENTERS) ? new MovingCenters() : new PlainCenters();
  }

  /** What a refusal advises if no feature is left. It is empty if the job can do without. */
  Optional<String> adviceWithoutFeatures(Settings settings);

  Fit train(TrainingData training, Progress progress);
}
