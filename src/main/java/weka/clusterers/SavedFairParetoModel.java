package weka.clusterers;

import fairpareto.FairParetoException;
import fairpareto.command.training.FlowStep;
import fairpareto.data.settings.Settings;
import fairpareto.data.text.SavedFields;
import fairpareto.model.Fit;
import fairpareto.model.saved.ModelFormat;
import fairpareto.model.saved.SettingsFormat;
import java.io.Serializable;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/**
 * What stands for a {@link FairParetoClusterer} in a model file. Files name this class and its two
 * fields, and nothing else of this package, so only these must stay as they are.
 */
@NullMarked
final class SavedFairParetoModel implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int format;
  private final Map<String, Object> fields = new TreeMap<>();

  SavedFairParetoModel(FairParetoClusterer clusterer, @Nullable Fit fit) {
    format = ModelFormat.FORMAT;
    SavedFields saved = new SavedFields(fields);
    fields.put("batchSize", clusterer.getBatchSize());
    SettingsFormat.PRESENT.write(clusterer.settings(), clusterer.getOptions(), saved);
    if (fit != null) {
      ModelFormat.write(fit, saved);
    } else if (!clusterer.step().forCopies().isEmpty()) {
      fields.put("flowStep", clusterer.step().forCopies());
    }
  }

  private Object readResolve() {
    if (format > ModelFormat.FORMAT) {
      throw new FairParetoException(
          "the model was saved in format "
              + format
              + " by a newer fairParetoClusterer, and this one reads up to"
              + " format "
              + ModelFormat.FORMAT
              + ". Update the package.");
    }
    FairParetoClusterer clusterer = new FairParetoClusterer();
    SavedFields saved = new SavedFields(fields);
    String[] words = SettingsFormat.PRESENT.words(saved);
    Settings settings = SettingsFormat.PRESENT.read(words, saved);
    // What is left are the options that every Weka clusterer has.
    clusterer.setOptions(words);
    clusterer.setBatchSize(String.valueOf(fields.get("batchSize")));
    clusterer.restore(settings, ModelFormat.read(format, saved).orElse(null));
    clusterer.step(FlowStep.copyOf(String.valueOf(fields.getOrDefault("flowStep", ""))));
    return clusterer;
  }
}
