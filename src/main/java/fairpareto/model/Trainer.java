package fairpareto.model;

import fairpareto.Progress;
import fairpareto.data.prepare.Distances;
import fairpareto.data.settings.CenterOptions;
import fairpareto.data.settings.Settings;
import weka.core.Instances;

/** Fits a model to data, by the settings. */
public final class Trainer {
  private Trainer() {}

  /** The model keeps the data, which must not change afterwards. */
  public static Fit fit(Settings given, Instances data, Progress progress) {
    given.ownObjective().requireKept();
    given.check();
    // Users change the distance in place, which must not reach a model that is built.
    Settings settings =
        given.with(CenterOptions.DISTANCE, Distances.copy(given.get(CenterOptions.DISTANCE)));
    Job job = Job.of(settings);
    return job.train(TrainingData.read(data, settings, job, settings.run(progress)), progress);
  }
}
