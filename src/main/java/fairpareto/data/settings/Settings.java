package fairpareto.data.settings;

import fairpareto.data.table.AttributeList;
import fairpareto.data.table.ColumnHints;
import fairpareto.data.table.MissingValues;
import fairpareto.data.table.TableSource;
import fairpareto.data.text.Cure;
import fairpareto.data.text.Numbers;
import fairpareto.engine.alike.Alike;
import fairpareto.engine.fcbc.CostCaps;
import fairpareto.engine.plan.Plan;
import fairpareto.engine.run.Require;
import fairpareto.engine.structure.SizeLimits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weka.core.Utils;

/**
 * The value of every option, and a Java caller's own objective. It is immutable, but for the
 * distance function: that is Weka's bean, which users and the object editor change in place.
 */
public final class Settings {
  /** These say what a run is about, so they are written even at their defaults. */
  private static final Set<String> ALWAYS_WRITTEN =
      Set.of(Options.CLUSTERS.name(), Options.FAIRNESS.name(), Options.SELECT.name());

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
      read.put(
          setting.name(),
          setting.isFlag()
              ? (Object) Words.takeFlag(setting.name(), words)
              : setting.parse(Words.take(setting.name(), words)));
    }
    return new Settings(read, ownObjective);
  }

  /** The same settings, but for the options that the cure gives. */
  public Settings with(Cure cure) {
    String[] words = cure.options().toArray(String[]::new);
    Map<String, Object> changed = new HashMap<>(values);
    Settings given = read(words.clone());
    Options.ALL.stream()
        .filter(setting -> Utils.getOptionPos(setting.name(), words) >= 0)
        .forEach(setting -> changed.put(setting.name(), given.get(setting)));
    return new Settings(changed, ownObjective);
  }

  /** The options that differ from the defaults, as {@link #read} takes them. */
  public List<String> write() {
    List<String> words = new ArrayList<>();
    for (Setting<?> setting : Options.ALL) {
      String text = OptionValues.format(get(setting));
      if (ALWAYS_WRITTEN.contains(setting.name())
          || !text.equals(OptionValues.format(setting.fallback().get()))) {
        words.add(setting.option());
        if (!setting.isFlag()) {
          words.add(text);
        }
      }
    }
    return words;
  }

  /** Refuses values that are wrong whatever the data and the other options. */
  public void checkValues() {
    for (Setting<Integer> count : List.of(Options.CLUSTERS, Options.ITERATIONS, Options.RESTARTS)) {
      Require.that(get(count) >= 1, "%s is %s. Give 1 or more.", count.option(), get(count));
    }
    Require.that(
        get(Options.MIN_GROUP) >= 0, "-min-group is %s. Give 0 or more.", get(Options.MIN_GROUP));
    double delta = get(Options.DELTA);
    Require.that(
        delta >= 0 && delta <= 1e6,
        "-delta is %s. Give 0 or more, such as 0.05 for 5%%.",
        Numbers.exact(delta));
    double tau = get(Options.TAU);
    Require.that(
        tau == -1 || (tau >= 0 && tau <= 1),
        "-tau is %s. Give a fraction from 0 to 1.",
        Numbers.exact(tau));
    Selection.check(get(Options.SELECT));
    BoundsOption.check(get(Options.BOUNDS));

    BandsOption.parse(get(Options.BANDS));
    CompareOption.parse(get(Options.COMPARE_K));
    source();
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

  /** How to read the training data. The class, if any, is no feature either. */
  public ColumnHints hints(String classOption) {
    String banded = String.join(",", BandsOption.parse(get(Options.BANDS)).keySet());
    return ColumnHints.forTraining(
            get(Options.FEATURES), get(Options.IGNORE), banded, get(Options.SENSITIVE), classOption)
        .overriding(readAs()::hints)
        .overriding(
            (names, aliases) ->
                Stream.of(Options.FROM, Options.ID, Options.TOGETHER, Options.APART)
                    .flatMapToInt(
                        role ->
                            Arrays.stream(
                                AttributeList.resolve(role.option(), get(role), names, aliases)))
                    .distinct()
                    .boxed()
                    .collect(Collectors.toMap(column -> column, column -> ColumnHints.Kind.LABELS)))
        .withSource(source())
        .withHeader(!get(Options.NO_HEADER))
        .withMissing(missing())
        .withThreads(Math.max(0, get(Options.THREADS)));
  }

  public TableSource source() {
    return TableSource.of(get(Options.ENCODING), get(Options.SHEET));
  }

  public ReadAsOption readAs() {
    return new ReadAsOption(get(Options.READ_AS));
  }

  public MissingValues missing() {
    return new MissingValues(get(Options.MISSING));
  }

  /** What the solvers need of the settings. */
  public Plan plan() {
    SizeLimits sizes =
        new SizeLimits(
            SizeOption.parse(Options.MIN_SIZE, get(Options.MIN_SIZE)),
            SizeOption.parse(Options.MAX_SIZE, get(Options.MAX_SIZE)),
            get(Options.EQUAL_SIZE));
    return new Plan(
        get(Options.SOLVER),
        get(Options.EFFORT),
        get(Options.ALIKE) != Alike.NONE && sizes.isFree() ? new SizeLimits(0, 0, true) : sizes,
        get(Options.MAX_POINTS),
        !get(Options.NO_SHARE_CENTERS),
        get(Options.THREADS),
        new CostCaps(get(Options.FCBC_CAP), get(Options.FCBC_STEPS), get(Options.FCBC_GRID)));
  }
}
