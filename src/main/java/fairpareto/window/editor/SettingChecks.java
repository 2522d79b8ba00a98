package fairpareto.window.editor;

import fairpareto.FairParetoException;
import fairpareto.command.training.Outputs;
import fairpareto.data.settings.OptionValues;
import fairpareto.data.settings.Setting;
import fairpareto.data.settings.Settings;
import fairpareto.data.table.AttributeList;
import fairpareto.data.table.FileNames;
import fairpareto.data.text.Failures;
import java.util.Map;
import java.util.Optional;
import weka.core.Instances;

/** What is wrong with one option's value, so that the editor can say it beside that option. */
final class SettingChecks {

  private SettingChecks() {}

  /** Empty if nothing is. */
  static <T> String problem(Setting<T> setting, Settings settings, Optional<Instances> data) {
    // Among defaults, any complaint is about this option.
    Settings alone = Settings.defaults().with(setting, settings.get(setting));
    String text = OptionValues.format(settings.get(setting));
    try {
      alone.checkValues();
      Optional<String> conflict = conflictOf(setting, settings);
      if (conflict.isPresent()) {
        return conflict.get();
      }
      if (setting.role().isPresent()) {
        data.ifPresent(header -> AttributeList.resolve(setting.option(), text, header));
      } else if (!text.isEmpty() && !text.contains("${")) {
        if (setting.isInputFile()) {
          FileNames.existing(setting.option(), text);
        }
        new Outputs(alone).checkFiles(Map.of(), Map.of());
      }
      return "";
    } catch (FairParetoException clear) {
      return Failures.describe(clear);
    }
  }

  private static Optional<String> conflictOf(Setting<?> setting, Settings settings) {
    try {
      return settings.combination().conflictOf(setting);
    } catch (FairParetoException ofAnotherOption) {
      return Optional.empty();
    }
  }
}
