package fairpareto.data.settings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.lang3.StringUtils;

/**
 * The list of all options. Each is declared in the class of its topic, such as {@link
 * FairnessOptions}.
 */
public final class Options {
  private static final List<Topic> TOPICS =
      List.of(
          ColumnOptions.TOPIC,
          JobOptions.TOPIC,
          FairnessOptions.TOPIC,
          RuleOptions.TOPIC,
          SiteOptions.TOPIC,
          CenterOptions.TOPIC,
          FileOptions.TOPIC,
          SolverOptions.TOPIC);

  /** In the order of the help. */
  public static final List<Setting<?>> ALL = all();

  /** The options that name a file to write. */
  public static final List<Setting<String>> OUTPUTS =
      withText(setting -> !setting.formats().isEmpty());

  /** The options that name a file to read. */
  public static final List<Setting<String>> INPUTS = withText(Setting::isInputFile);

  /** The options that give columns a role. */
  public static final List<Setting<String>> COLUMN_LISTS =
      withText(setting -> setting.role().isPresent());

  /**
   * Weka puts the options into relations' names and experiments' keys, so those that were released
   * keep their order.
   */
  private static final List<String> RELEASED_ORDER =
      List.of(
          StringUtils.split(
              "sensitive N fairness delta select details strict from change alike together apart id"
                  + " fair-batch move-centers blind compare-k ignore features read-as"
                  + " feature-weights bounds separately min-group bands weights ignore-weights"
                  + " no-header encoding sheet missing min-size max-size equal-size cost scale A S"
                  + " restarts I centers solver effort max-points num-slots tau no-share-centers"
                  + " front-out assignments-out plot-out centers-out rule-out compare-out"
                  + " report-out explain fcbc-cap fcbc-steps fcbc-grid"));

  private Options() {}

  /**
   * All options, in the order in which they are written. Later ones follow those that were first
   * released.
   */
  static List<Setting<?>> inWrittenOrder() {
    return ALL.stream()
        .sorted(
            Comparator.comparingInt(
                setting ->
                    RELEASED_ORDER.contains(setting.name())
                        ? RELEASED_ORDER.indexOf(setting.name())
                        : RELEASED_ORDER.size()))
        .toList();
  }

  private static List<Setting<?>> all() {
    List<Setting<?>> all = new ArrayList<>();
    for (Topic topic : TOPICS) {
      all.addAll(topic.settings());
    }
    return List.copyOf(all);
  }

  @SuppressWarnings("unchecked") // The type is checked just before.
  private static List<Setting<String>> withText(Predicate<Setting<?>> wanted) {
    List<Setting<String>> found = new ArrayList<>();
    for (Setting<?> setting : ALL) {
      if (setting.type() == String.class && wanted.test(setting)) {
        found.add((Setting<String>) setting);
      }
    }
    return List.copyOf(found);
  }

  /**
   * The heading that stands above the option of this name in the help, if it is the first of its
   * topic.
   */
  public static Optional<String> headingAbove(String name) {
    return TOPICS.stream()
        .filter(topic -> topic.settings().get(0).name().equals(name))
        .map(Topic::title)
        .findFirst();
  }

  /** Finds an option by its name without the dash. */
  public static Optional<Setting<?>> named(String name) {
    return ALL.stream().filter(setting -> setting.name().equals(name)).findAny();
  }
}
