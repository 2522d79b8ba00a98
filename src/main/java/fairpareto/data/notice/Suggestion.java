package fairpareto.data.notice;

import fairpareto.data.settings.FairnessOptions;
import fairpareto.data.settings.OptionValues;
import fairpareto.data.settings.Selection;
import fairpareto.data.settings.Setting;
import fairpareto.data.settings.Settings;
import fairpareto.data.text.Quoting;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A change of settings that puts right what a notice says.
 *
 * @param label what the change does, for a button
 * @param changes in the order in which they are typed
 */
public record Suggestion(String label, List<Change<?>> changes) {
  /** A new value for one option. */
  public record Change<T>(Setting<T> setting, T value) {
    private Settings applyTo(Settings settings) {
      return settings.with(setting, value);
    }
  }

  /** Changes nothing so far. */
  public static Suggestion named(String label) {
    return new Suggestion(label, List.of());
  }

  public static <T> Suggestion of(String label, Setting<T> setting, T value) {
    return named(label).and(setting, value);
  }

  public <T> Suggestion and(Setting<T> setting, T value) {
    return and(new Suggestion("", List.of(new Change<>(setting, value))));
  }

  /** Adds the other's changes, and keeps this label. */
  public Suggestion and(Suggestion other) {
    List<Change<?>> all = new ArrayList<>(changes);
    all.addAll(other.changes);
    return new Suggestion(label, List.copyOf(all));
  }

  public boolean isEmpty() {
    return changes.isEmpty();
  }

  public boolean changes(Setting<?> setting) {
    return changes.stream().anyMatch(change -> change.setting.equals(setting));
  }

  public boolean changesOnly(Setting<?> setting) {
    return changes.size() == 1 && changes(setting);
  }

  /** The rule that it selects by, if it changes nothing else and so needs no new run. */
  public Optional<Selection> onlySelection() {
    return changesOnly(FairnessOptions.SELECT)
        ? Optional.of((Selection) changes.get(0).value)
        : Optional.empty();
  }

  public Settings applyTo(Settings settings) {
    Settings changed = settings;
    for (Change<?> change : changes) {
      changed = change.applyTo(changed);
    }
    return changed;
  }

  /** The options and their values, as the words of a command line. */
  public List<String> words() {
    List<String> words = new ArrayList<>();
    for (Change<?> change : changes) {
      words.addAll(change.setting.words(change.value));
    }
    return words;
  }

  /** As the settings' form is filled in, such as: set "Point to select" to pass. */
  public String inWindow() {
    return changes.stream()
        .map(
            change ->
                change.setting.isFlag()
                    ? "tick \"" + change.setting.caption() + '"'
                    : "set \""
                        + change.setting.caption()
                        + "\" to "
                        + OptionValues.format(change.value))
        .collect(Collectors.joining(", and "));
  }

  /** As the options are typed. */
  @Override
  public String toString() {
    return Quoting.line(words());
  }
}
