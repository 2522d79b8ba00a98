package fairpareto.data.settings;

import fairpareto.engine.plan.Trait;
import fairpareto.engine.run.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import weka.core.Option;

/**
 * One option of the clusterer, with all that the command line, the form, the checks and a saved
 * model need to know of it. The methods that return the setting itself are for its declaration, and
 * nothing changes it afterwards.
 */
public final class Setting<T> {
  /** What it means if a command gives the option twice. */
  public enum Repeat {
    REFUSED,
    /** The lists add up. */
    ADDS,
    /** The later value counts. */
    REPLACES
  }

  /**
   * What must hold, or must not, where the option is given.
   *
   * @param subject another {@link Setting}, a {@link Condition} or a {@link Trait}
   * @param refusal the message, in which %s stands for the objective's name
   */
  record Requirement(Object subject, boolean mustHold, String refusal) {}

  private final String name;
  private final String argument;
  private final Class<T> type;
  private final Supplier<T> defaultValue;
  private final List<Requirement> requirements = new ArrayList<>();
  private String property;
  private String help = "";
  private Tab tab = Tab.ADVANCED;
  private String caption = "";
  private String remark = "";
  private Consumer<T> check = value -> {};
  private List<Condition> conditions = List.of();
  private List<Condition> ruledOut = List.of();
  private String rulingOut = "";
  private @Nullable ColumnRole role;
  private String roleCaption = "";
  private List<String> formats = List.of();
  private Repeat repeat = Repeat.REFUSED;
  private boolean inputFile;
  private boolean afterTraining;
  private boolean alwaysWritten;

  Setting(String name, String argument, Class<T> type, Supplier<T> defaultValue) {
    this.name = name;
    this.argument = argument;
    this.type = type;
    this.defaultValue = defaultValue;
    StringBuilder camelCase = new StringBuilder();
    for (String word : StringUtils.split(name, '-')) {
      camelCase.append(camelCase.isEmpty() ? word : StringUtils.capitalize(word));
    }
    property = camelCase.toString();
  }

  /** Its name on the command line, without the dash. */
  public String name() {
    return name;
  }

  /** Such as "-delta". */
  public String option() {
    return "-" + name;
  }

  public boolean isFlag() {
    return argument.isEmpty();
  }

  public Class<T> type() {
    return type;
  }

  public T defaultValue() {
    return defaultValue.get();
  }

  /** Names the bean property, where that is not the option's name in camel case. */
  Setting<T> property(String beanProperty) {
    property = beanProperty;
    return this;
  }

  public String property() {
    return property;
  }

  Setting<T> help(String text) {
    help = text;
    return this;
  }

  public String help() {
    return help;
  }

  Setting<T> shownIn(Tab where, String words) {
    return shownIn(where, words, "");
  }

  /** The remark follows the caption in the form, but not in messages. */
  Setting<T> shownIn(Tab where, String words, String more) {
    tab = where;
    caption = words;
    remark = more;
    return this;
  }

  public Tab tab() {
    return tab;
  }

  /** What the windows call it. */
  public String caption() {
    return caption;
  }

  public String captionWithRemark() {
    return remark.isEmpty() ? caption : caption + ": " + remark;
  }

  /** The check throws for a value that is wrong whatever the data and the other options. */
  Setting<T> checkedBy(Consumer<T> ofValue) {
    check = ofValue;
    return this;
  }

  Setting<T> accepts(Predicate<T> valid, String advice) {
    return checkedBy(
        value ->
            Require.that(
                valid.test(value), "%s is %s. %s", option(), OptionValues.format(value), advice));
  }

  Setting<T> atLeast(int least) {
    return accepts(value -> (Integer) value >= least, "Give " + least + " or more.");
  }

  void check(Object value) {
    check.accept(type.cast(value));
  }

  /** Where one of these does not hold, the option is ignored, and a note says so. */
  Setting<T> hasEffectWith(Condition... all) {
    conditions = List.of(all);
    return this;
  }

  List<Condition> conditions() {
    return conditions;
  }

  /**
   * Where this option is given, these conditions do not hold. The words follow "has no effect" in
   * the notes on other options.
   */
  Setting<T> rulesOut(String words, Condition... lost) {
    rulingOut = words;
    ruledOut = List.of(lost);
    return this;
  }

  Optional<String> ruleOutOf(Condition condition) {
    return ruledOut.contains(condition) ? Optional.of(rulingOut) : Optional.empty();
  }

  /** Refuses this option without the other one. */
  Setting<T> needs(Setting<?> other, String refusal) {
    return require(other, true, refusal);
  }

  Setting<T> needs(Condition condition, String refusal) {
    return require(condition, true, refusal);
  }

  Setting<T> needs(Trait trait, String refusal) {
    return require(trait, true, refusal);
  }

  /** Refuses this option beside the other one. */
  Setting<T> excludes(Setting<?> other, String refusal) {
    return require(other, false, refusal);
  }

  Setting<T> excludes(Trait trait, String refusal) {
    return require(trait, false, refusal);
  }

  private Setting<T> require(Object subject, boolean mustHold, String refusal) {
    requirements.add(
        new Requirement(
            Objects.requireNonNull(subject, "Two topics refer to each other"), mustHold, refusal));
    return this;
  }

  List<Requirement> requirements() {
    return requirements;
  }

  /** Its value is a list of columns, which get this role. */
  Setting<T> namesColumns(ColumnRole given) {
    role = given;
    return this;
  }

  /** Offers the role, under this caption, in the Explorer's table of columns. */
  Setting<T> namesColumns(ColumnRole given, String words) {
    roleCaption = words;
    return namesColumns(given);
  }

  /** Empty if the table of columns does not offer its role. */
  public String roleCaption() {
    return roleCaption;
  }

  public Optional<ColumnRole> role() {
    return Optional.ofNullable(role);
  }

  /** Its value is a file to write, with one of these extensions. */
  Setting<T> writes(List<String> extensions) {
    formats = extensions;
    return takenAfterTraining();
  }

  /** Empty unless it names a file to write. */
  public List<String> formats() {
    return formats;
  }

  Setting<T> readsFile() {
    inputFile = true;
    return this;
  }

  public boolean isInputFile() {
    return inputFile;
  }

  /** It needs no new solve, so a model that is built or loaded follows it. */
  Setting<T> takenAfterTraining() {
    afterTraining = true;
    return this;
  }

  public boolean isTakenAfterTraining() {
    return afterTraining;
  }

  /** Lets a suggestion be pasted after a command that has the option already. */
  Setting<T> repeated(Repeat meaning) {
    repeat = meaning;
    return this;
  }

  public Repeat repeat() {
    return repeat;
  }

  /** It says what a run is about, so it is written even at its default. */
  Setting<T> alwaysWritten() {
    alwaysWritten = true;
    return this;
  }

  boolean isAlwaysWritten() {
    return alwaysWritten;
  }

  /** The value that the text stands for, or the default if the text is empty. */
  public T parse(String text) {
    return text.isEmpty() ? defaultValue() : type.cast(OptionValues.parse(option(), text, type));
  }

  /** Takes the option out of a command line, and gives its value or else the default. */
  T take(String[] words) {
    return isFlag() ? type.cast(Words.takeFlag(name, words)) : parse(Words.take(name, words));
  }

  /** The words of a command line that give it this value. */
  public List<String> words(Object value) {
    return isFlag() ? List.of(option()) : List.of(option(), OptionValues.format(value));
  }

  public Option describe() {
    return new Option(
        "\t" + help.replace("\n", "\n\t"),
        name,
        isFlag() ? 0 : 1,
        option() + (isFlag() ? "" : " <" + argument + ">"));
  }

  @Override
  public String toString() {
    return option();
  }
}
