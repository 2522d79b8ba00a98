package fairpareto.data.settings;

import fairpareto.Cost;
import fairpareto.Objective;
import fairpareto.Solver;
import fairpareto.engine.alike.Alike;
import fairpareto.engine.plan.Change;
import fairpareto.engine.plan.Conflict;
import fairpareto.engine.plan.Trait;
import fairpareto.engine.structure.Structure;
import fairpareto.objective.ShareBounds;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import weka.core.DistanceFunction;
import weka.core.EuclideanDistance;
import weka.core.ManhattanDistance;
import weka.core.NormalizableDistance;

/** How some settings go together, as far as can be told without the data. */
public record Combination(Settings settings) {
  /** The rows of the table that they break. Each value must be right on its own. */
  private List<Conflict> conflicts(Trait... more) {
    boolean own = settings.ownObjective().isSet();
    // The kind of an objective does not depend on its groups.
    int[] groups = {1, 1};
    Objective objective =
        own ? pattern -> 0 : get(Options.FAIRNESS).create(ShareBounds.around(groups, 0), 0);
    Set<Trait> traits =
        Trait.of(settings.plan(), Structure.of(objective, groups), get(Options.COST));
    traits.addAll(List.of(more));
    DistanceFunction distance = get(Options.DISTANCE);
    Trait.BLIND.addIf(get(Options.BLIND), traits);
    Trait.SEPARATELY.addIf(get(Options.SEPARATELY), traits);
    Trait.EUCLIDEAN.addIf(distance.getClass() == EuclideanDistance.class, traits);
    Trait.NORM.addIf(
        distance.getClass() == EuclideanDistance.class
            || distance.getClass() == ManhattanDistance.class,
        traits);
    Trait.FEATURE_WEIGHTS.addIf(!get(Options.FEATURE_WEIGHTS).isBlank(), traits);
    Trait.SCALABLE_DISTANCE.addIf(distance instanceof NormalizableDistance, traits);
    Trait.UNSCALED_DISTANCE.addIf(
        distance instanceof NormalizableDistance known && known.getDontNormalize(), traits);
    Trait.STANDARD_SCALE.addIf(get(Options.SCALE) == Scale.STANDARD, traits);
    Trait.CHOSEN_SCALE.addIf(get(Options.SCALE) != Scale.RANGE, traits);
    Trait.GIVEN_CENTERS.addIf(!get(Options.CENTERS).isEmpty(), traits);
    Trait.COMPARE_K.addIf(!get(Options.COMPARE_K).isBlank(), traits);
    Trait.COMPARE_OUT.addIf(!get(Options.COMPARE_OUT).isEmpty(), traits);
    Trait.RULE_OUT.addIf(!get(Options.RULE_OUT).isEmpty(), traits);
    Trait.MOVE_CENTERS.addIf(get(Options.MOVE_CENTERS), traits);
    Trait.FROM.addIf(!get(Options.FROM).isBlank(), traits);
    Trait.CHANGE_DISTANCE.addIf(get(Options.CHANGE) == Change.DISTANCE, traits);
    Trait.FAIR_BATCH.addIf(get(Options.FAIR_BATCH), traits);
    Trait.ALIKE.addIf(get(Options.ALIKE) != Alike.NONE, traits);
    Trait.PAIRS.addIf(!(get(Options.TOGETHER) + get(Options.APART)).isBlank(), traits);
    Trait.PLOT_OUT.addIf(!get(Options.PLOT_OUT).isEmpty(), traits);
    Trait.EXPLAIN.addIf(get(Options.EXPLAIN), traits);
    return Conflict.among(traits, own ? "an objective of your own" : objective.name());
  }

  public void check() {
    Conflict.refuse(conflicts());
  }

  /** Whether these traits could be added. */
  public boolean allows(Trait... more) {
    return conflicts(more).isEmpty();
  }

  /** The message of the first conflict that this option is part of. */
  public Optional<String> conflictOf(Setting<?> setting) {
    return conflicts().stream()
        .filter(
            conflict ->
                conflict.first().option().equals(setting.name())
                    || conflict.second().option().equals(setting.name()))
        .map(Conflict::message)
        .findFirst();
  }

  /** Whether the option can have any effect, given the others. */
  public boolean heeds(Setting<?> setting) {
    Fairness fairness = settings.ownObjective().isSet() ? Fairness.CUSTOM : get(Options.FAIRNESS);
    boolean repair = !get(Options.FROM).isBlank();
    boolean ownCenters = get(Options.CENTERS).isEmpty() && !repair;
    return switch (setting.name()) {
      case "fairness" -> fairness != Fairness.CUSTOM;
      case "delta", "bounds" -> fairness.usesBounds();
      // Once it is on, it must stay possible to turn it off.
      case "separately" ->
          get(Options.SEPARATELY)
              || (fairness != Fairness.CUSTOM
                  && Settings.defaults()
                      .with(Options.FAIRNESS, fairness)
                      .combination()
                      .allows(Trait.SEPARATELY)
                  && (get(Options.SENSITIVE) + get(Options.BANDS)).matches(".*[,-].*"));
      case "tau" -> fairness == Fairness.TAU_RATIO;
      case "no-share-centers" ->
          List.of(Fairness.TAU_RATIO, Fairness.IMBALANCE_MAX, Fairness.CUSTOM).contains(fairness);
      case "N" -> ownCenters;
      case "restarts" -> ownCenters && get(Options.ALIKE) == Alike.NONE;
      case "S" -> ownCenters || get(Options.MOVE_CENTERS) || get(Options.BLIND);
      case "change" -> repair || get(Options.CHANGE) != Change.ROWS;
      case "fair-batch" -> !repair;
      case "rule-out" -> get(Options.BLIND);
      case "compare-out" -> !get(Options.COMPARE_K).isBlank();
      case "I" -> ownCenters && get(Options.COST) != Cost.KCENTER;
      case "fcbc-cap", "fcbc-steps", "fcbc-grid" -> get(Options.SOLVER) == Solver.FCBC;
      default -> true;
    };
  }

  private <T> T get(Setting<T> setting) {
    return settings.get(setting);
  }
}
