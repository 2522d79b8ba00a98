package fairpareto.model.saved;

import fairpareto.Objective;
import fairpareto.data.settings.CenterOptions;
import fairpareto.data.settings.OwnObjective;
import fairpareto.data.settings.Settings;
import fairpareto.data.settings.Words;
import fairpareto.data.text.SavedFields;
import java.util.List;
import java.util.Optional;
import weka.core.ChebyshevDistance;
import weka.core.DistanceFunction;
import weka.core.EuclideanDistance;
import weka.core.ManhattanDistance;

/**
 * Settings as named plain data. A file has two sets: those for the clusterer's next build, and
 * those that trained its model.
 */
public record SettingsFormat(String optionsField, String distanceField, String objectiveField) {
  public static final SettingsFormat PRESENT =
      new SettingsFormat("options", "ownDistance", "customObjective");
  static final SettingsFormat TRAINED =
      new SettingsFormat("trainedOptions", "trainedOwnDistance", "trainedObjective");

  /** The words must give these settings, and may give Weka's general options too. */
  public void write(Settings settings, String[] words, SavedFields fields) {
    fields.put(optionsField, words);
    writeOwnDistance(settings.get(CenterOptions.DISTANCE), distanceField, fields);
    if (settings.ownObjective().isSet()) {
      fields.put(objectiveField, SerializedValue.bytes(settings.ownObjective().objective()));
    }
  }

  /** A user's own distance may have settings that are no options. Weka's have none. */
  static void writeOwnDistance(DistanceFunction distance, String name, SavedFields fields) {
    if (!List.of(EuclideanDistance.class, ManhattanDistance.class, ChebyshevDistance.class)
        .contains(distance.getClass())) {
      fields.put(name, SerializedValue.bytes(distance));
    }
  }

  static Optional<DistanceFunction> readOwnDistance(String name, SavedFields fields) {
    return fields
        .find(name, byte[].class)
        .flatMap(bytes -> SerializedValue.read(bytes, DistanceFunction.class));
  }

  /** A copy of the saved words. */
  public String[] words(SavedFields fields) {
    return fields.get(optionsField, String[].class).clone();
  }

  /** Blanks the {@link #words} that it uses. */
  public Settings read(String[] words, SavedFields fields) {
    Optional<DistanceFunction> distance = readOwnDistance(distanceField, fields);
    // Its class may be one that cannot be made from a name.
    distance.ifPresent(any -> Words.take(CenterOptions.DISTANCE.name(), words));
    Settings fromOptions =
        Settings.defaults().read(words).with(CenterOptions.DISTANCE, distance.orElse(null));
    return fields
        .find(objectiveField, byte[].class)
        .map(bytes -> SerializedValue.read(bytes, Objective.class))
        .map(
            objective ->
                fromOptions.with(new OwnObjective(objective.orElse(null), objective.isEmpty())))
        .orElse(fromOptions);
  }
}
