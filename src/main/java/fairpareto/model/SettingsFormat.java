package fairpareto.model;

import fairpareto.Objective;
import fairpareto.settings.OwnObjective;
import fairpareto.settings.Settings;
import java.util.Map;
import java.util.Optional;

/** The settings as named plain data, beside the fields of {@link ModelFormat}. */
public final class SettingsFormat {
  private SettingsFormat() {}

  /** Adds what the option strings cannot hold. */
  public static void write(Settings settings, Map<String, Object> fields) {
    if (settings.ownObjective().isSet()) {
      fields.put("customObjective", Frozen.bytes(settings.ownObjective().objective()));
    }
  }

  /** The settings of the option strings, with the rest added. */
  public static Settings read(Settings fromOptions, Map<String, Object> fields) {
    if (fields.get("customObjective") instanceof byte[] bytes) {
      Optional<Objective> objective = Frozen.thaw(bytes, Objective.class);
      return fromOptions.with(new OwnObjective(objective.orElse(null), objective.isEmpty()));
    }
    return fromOptions;
  }
}
