package fairpareto.data.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * The options on one topic, in the order of their declarations. That is their order in the help and
 * in the form.
 */
final class Topic {
  private final String title;
  private final List<Setting<?>> settings = new ArrayList<>();

  Topic(String title) {
    this.title = title;
  }

  /** Its heading in the help. */
  String title() {
    return title;
  }

  /** Declares an option that takes a value. The argument is what the help calls that value. */
  @SuppressWarnings("unchecked") // Every default is of a final class.
  <T> Setting<T> option(String name, String argument, T defaultValue) {
    return scheme(name, argument, (Class<T>) defaultValue.getClass(), () -> defaultValue);
  }

  Setting<Boolean> flag(String name) {
    return option(name, "", false);
  }

  /**
   * Declares an option whose value is one of Weka's objects. Those can change, so each user of the
   * default gets a new one.
   */
  <T> Setting<T> scheme(String name, String argument, Class<T> type, Supplier<T> defaultValue) {
    Setting<T> setting = new Setting<>(name, argument, type, defaultValue);
    settings.add(setting);
    return setting;
  }

  List<Setting<?>> settings() {
    return settings;
  }
}
