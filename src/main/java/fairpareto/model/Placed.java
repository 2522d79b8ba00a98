package fairpareto.model;

import fairpareto.Problem;
import fairpareto.data.text.Notice;
import fairpareto.engine.plan.Change;
import fairpareto.engine.structure.Weights;
import java.util.List;
import java.util.Optional;

/**
 * Rows that were given their clusters.
 *
 * @param groups each row's group, or {@link Problem#NO_GROUP}
 * @param present the cluster that each row brought to a repair, or {@link Change#NEW}
 * @param weights empty if the model is weighted and these rows have no weights to use
 */
public record Placed(
    int[] labels,
    int[] groups,
    int[] present,
    Way way,
    Optional<Weights> weights,
    List<Notice> warnings) {

  /** How the rows got their clusters. */
  public enum Way {
    /** They are the training rows, in their order. */
    TRAINED,
    ONE_BY_ONE,
    TOGETHER
  }
}
