package fairpareto.data.settings;

import fairpareto.FairParetoException;
import fairpareto.Objective;
import fairpareto.data.text.Names;
import fairpareto.engine.plan.Conflict;
import fairpareto.engine.plan.Trait;
import fairpareto.engine.structure.Structure;
import fairpareto.objective.ShareBounds;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * How some settings go together: which are refused beside others, and which have no effect. Each
 * value must be right on its own.
 */
public record Combination(Settings settings) {
  /** Why some options cannot go together, and those beside which a form says so. */
  private record Refusal(String message, List<String> optionNames) {}

  /** Refuses the first options that do not go together. */
  public void check() {
    List<Refusal> refusals = refusals();
    if (!refusals.isEmpty()) {
      throw new FairParetoException(refusals.get(0).message);
    }
  }

  /**
   * Whether the settings go together, if the data or a later change gives the run these traits too.
   */
  public boolean allows(Trait... more) {
    return refusals(more).isEmpty();
  }

  /** The message of the first conflict that this option is part of. */
  public Optional<String> conflictOf(Setting<?> setting) {
    return refusals().stream()
        .filter(refusal -> refusal.optionNames.contains(setting.name()))
        .map(Refusal::message)
        .findFirst();
  }

  private List<Refusal> refusals(Trait... more) {
    Set<Trait> traits = traits();
    traits.addAll(List.of(more));
    List<Refusal> refusals = new ArrayList<>();
    for (Setting<?> setting : Options.ALL) {
      for (Setting.Requirement requirement : setting.requirements()) {
        if (settings.isGiven(setting)
            && holds(requirement.subject(), traits) != requirement.mustHold()) {
          refusals.add(
              new Refusal(
                  requirement.refusal().replace("%s", settings.objectiveName()),
                  List.of(setting.name(), optionOf(requirement.subject()))));
        }
      }
    }
    for (Conflict conflict : Conflict.among(traits, settings.objectiveName())) {
      refusals.add(
          new Refusal(
              conflict.message(), List.of(conflict.first().option(), conflict.second().option())));
    }
    return refusals;
  }

  private Set<Trait> traits() {
    // The kind of an objective does not depend on its groups.
    int[] groups = {1, 1};
    Objective objective =
        settings.ownObjective().isSet()
            ? pattern -> 0
            : settings.fairness().create(ShareBounds.around(groups, 0), 0);
    return Trait.of(
        settings.plan(), Structure.of(objective, groups), settings.get(CenterOptions.COST));
  }

  private boolean holds(Object subject, Set<Trait> traits) {
    if (subject instanceof Setting<?> other) {
      return settings.isGiven(other);
    }
    return subject instanceof Condition condition
        ? holds(condition)
        : traits.contains((Trait) subject);
  }

  private static String optionOf(Object subject) {
    if (subject instanceof Setting<?> other) {
      return other.name();
    }
    return subject instanceof Trait trait ? trait.option() : "";
  }

  public boolean holds(Condition condition) {
    return failureOf(condition).isEmpty();
  }

  private Optional<String> failureOf(Condition condition) {
    for (Setting<?> setting : Options.ALL) {
      if (setting.ruleOutOf(condition).isPresent() && settings.isGiven(setting)) {
        return setting.ruleOutOf(condition);
      }
    }
    return condition.holdsFor(settings)
        ? Optional.empty()
        : Optional.of(condition.failure(settings));
  }

  /** Whether the option can have any effect, given the others. */
  public boolean hasEffect(Setting<?> setting) {
    return whyIdle(setting, Set.of()).isEmpty()
        && setting.requirements().stream()
            .noneMatch(
                requirement ->
                    requirement.mustHold()
                        && requirement.subject() instanceof Setting<?> other
                        && !settings.isGiven(other));
  }

  private Optional<String> whyIdle(Setting<?> setting, Set<Condition> failing) {
    for (Condition condition : setting.conditions()) {
      Optional<String> failure =
          failing.contains(condition)
              ? Optional.of(condition.failure(settings))
              : failureOf(condition);
      if (failure.isPresent()) {
        return failure;
      }
    }
    return Optional.empty();
  }

  /**
   * Names the options that are given and have no effect, in one sentence for each reason.
   *
   * @param failing the conditions that the caller knows not to hold
   */
  public List<String> notesOnIdleOptions(Set<Condition> failing) {
    Map<String, List<String>> byReason = new LinkedHashMap<>();
    for (Setting<?> setting : Options.ALL) {
      Optional<String> reason =
          settings.isGiven(setting) ? whyIdle(setting, failing) : Optional.empty();
      if (reason.isPresent()) {
        byReason.computeIfAbsent(reason.get(), any -> new ArrayList<>()).add(setting.option());
      }
    }
    List<String> notes = new ArrayList<>();
    for (Map.Entry<String, List<String>> idle : byReason.entrySet()) {
      notes.add(
          Names.and(idle.getValue())
              + (idle.getValue().size() == 1 ? " has" : " have")
              + " no effect "
              + idle.getKey()
              + ".");
    }
    return notes;
  }

  /** The settings, with every option that has no effect back at its default. */
  public Settings withoutIdleOptions() {
    Settings kept = settings;
    for (Setting<?> setting : Options.ALL) {
      kept = whyIdle(setting, Set.of()).isPresent() ? kept.without(setting) : kept;
    }
    return kept;
  }
}
