package fairpareto.data.settings;

import fairpareto.Objective;
import fairpareto.engine.run.Require;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The objective that a Java caller set in place of that of {@code -fairness}.
 *
 * @param lost whether there was one that did not survive saving or copying
 */
public record OwnObjective(@Nullable Objective objective, boolean lost) {
  public static final OwnObjective NONE = new OwnObjective(null, false);

  public Optional<Objective> get() {
    requireKept();
    return Optional.ofNullable(objective);
  }

  /** Refuses to fall back to the option in silence. */
  public void requireKept() {
    Require.that(
        !lost,
        "This copy of the clusterer lacks its custom objective. Call setCustomObjective again, or"
            + " make the objective Serializable.");
  }

  public boolean isSet() {
    return objective != null || lost;
  }
}
