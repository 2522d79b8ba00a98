package fairpareto.data.settings;

import fairpareto.Progress;
import fairpareto.data.table.MissingValues;
import fairpareto.data.table.TableSource;
import fairpareto.engine.fcbc.CostCaps;
import fairpareto.engine.plan.Plan;
import fairpareto.engine.run.Run;
import fairpareto.engine.structure.SizeLimits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import weka.core.Utils;

/**
 * The value of every option, and a Java caller's own objective. It is immutable, but for the
 * distance function: that is Weka's bean, which users and the object editor change in place.
 */
public final class Settings {

  private final Map<String, Object> values;
  private final OwnObjective ownObjective;

  private Settings(Map<String, Object> values, OwnObjective ownObjective) {
    this.values = values;
    this.ownObjective = ownObjective;
  }

  public static Settings defaults() {
    return new Settings(Map.of(), OwnObjective.NONE).read(new String[0]);
  }

  public <T> T get(Setting<T> setting) {
    return setting.type().cast(Objects.requireNonNull(values.get(setting.name())));
  }

  /**
   * Null changes nothing: Weka's XML serialization passes it for a value that it cannot rebuild.
   */
  public <T> Settings with(Setting<T> setting, @Nullable T value) {
    Map<String, Object> changed = new HashMap<>(values);
    changed.put(setting.name(), value == null ? get(setting) : value);
    return new Settings(changed, ownObjective);
  }

  /** Puts the option back to its default. */
  public <T> Settings without(Setting<T> setting) {
    return with(setting, setting.defaultValue());
  }

  /** Whether the option differs from its default. */
  public boolean isGiven(Setting<?> setting) {
    Object value = get(setting);
    Object usual = setting.defaultValue();
    return !value.equals(usual)
        && !OptionValues.format(value).strip().equals(OptionValues.format(usual));
  }

  public Selection selection() {
    return get(FairnessOptions.SELECT);
  }

  /** That of {@code -fairness}, unless a Java caller's objective takes its place. */
  public Fairness fairness() {
    return ownObjective.isSet() ? Fairness.CUSTOM : get(FairnessOptions.FAIRNESS);
  }

  public TestsOption tests() {
    return TestsOption.parse(get(FairnessOptions.TESTS), fairness());
  }

  String objectiveName() {
    return ownObjective.isSet() ? "an objective of your own" : fairness().optionValue();
  }

  public boolean hasRulesOnRows() {
    for (Setting<String> list : Options.COLUMN_LISTS) {
      if (list.role().equals(Optional.of(ColumnRole.RULE)) && isGiven(list)) {
        return true;
      }
    }
    return false;
  }

  public Settings with(OwnObjective objective) {
    return new Settings(values, objective);
  }

  public OwnObjective ownObjective() {
    return ownObjective;
  }

  /** The same settings, but writing no file. */
  public Settings withoutOutputs() {
    Settings result = this;
    for (Setting<String> output : Options.OUTPUTS) {
      result = result.with(output, "");
    }
    return result;
  }

  /** Every option as given, or else its default. Blanks the words that it uses. */
  public Settings read(String[] words) {
    Map<String, Object> read = new HashMap<>();
    for (Setting<?> setting : Options.ALL) {
      read.put(setting.name(), setting.take(words));
    }
    return new Settings(read, ownObjective);
  }

  /**
   * The same settings, but for the options that these words give. Blanks the words that it uses.
   */
  public Settings amendedBy(String[] words, List<Setting<?>> allowed) {
    Map<String, Object> changed = new HashMap<>(values);
    for (Setting<?> setting : allowed) {
      if (Utils.getOptionPos(setting.name(), words) >= 0) {
        changed.put(setting.name(), setting.take(words));
      }
    }
    return new Settings(changed, ownObjective);
  }

  /**
   * For a model that was trained with these settings: takes from the later ones those options that
   * need no new solve.
   */
  public Settings following(Settings later) {
    Map<String, Object> changed = new HashMap<>(values);
    for (Setting<?> setting : Options.ALL) {
      if (setting.isTakenAfterTraining()) {
        changed.put(setting.name(), later.get(setting));
      }
    }
    return new Settings(changed, ownObjective);
  }

  /** The options that differ from the defaults, as {@link #read} takes them. */
  public List<String> write() {
    List<String> words = new ArrayList<>();
    for (Setting<?> setting : Options.inWrittenOrder()) {
      if (setting.isAlwaysWritten() || isGiven(setting)) {
        words.addAll(setting.words(get(setting)));
      }
    }
    return words;
  }

  /** Refuses values that are wrong whatever the data and the other options. */
  public void checkValues() {
    for (Setting<?> setting : Options.ALL) {
      if (isGiven(setting)) {
        setting.check(get(setting));
      }
    }
    plan();
  }

  /** Refuses, before any work, options that are wrong alone or together. */
  public void check() {
    checkValues();
    combination().check();
  }

  /** Which options go together, and which have an effect. */
  public Combination combination() {
    return new Combination(this);
  }

  public TableSource source() {
    return TableSource.of(get(FileOptions.ENCODING), get(FileOptions.SHEET));
  }

  public ReadAsOption readAs() {
    return new ReadAsOption(get(ColumnOptions.READ_AS));
  }

  public MissingValues missing() {
    return new MissingValues(get(ColumnOptions.MISSING));
  }

  /** What the solvers need of the settings. */
  public Plan plan() {
    SizeLimits sizes =
        new SizeLimits(
            SizeOption.parse(RuleOptions.MIN_SIZE, get(RuleOptions.MIN_SIZE)),
            SizeOption.parse(RuleOptions.MAX_SIZE, get(RuleOptions.MAX_SIZE)),
            get(RuleOptions.EQUAL_SIZE));
    return new Plan(
        get(SolverOptions.SOLVER),
        get(SolverOptions.EFFORT),
        sizes,
        get(SolverOptions.MAX_POINTS),
        !get(FairnessOptions.NO_SHARE_CENTERS),
        get(SolverOptions.THREADS),
        new CostCaps(
            get(SolverOptions.FCBC_CAP),
            get(SolverOptions.FCBC_STEPS),
            get(SolverOptions.FCBC_GRID)));
  }

  /** The threads and the effort of a computation. */
  public Run run(Progress progress) {
    return new Run(get(SolverOptions.THREADS), get(SolverOptions.EFFORT), progress);
  }
}
