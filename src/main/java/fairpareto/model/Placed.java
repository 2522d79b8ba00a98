package fairpareto.model;

import fairpareto.Problem;
import fairpareto.data.notice.Notice;
import fairpareto.engine.plan.Change;
import fairpareto.engine.structure.Weights;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import weka.core.Instances;

/**
 * Rows that were given their clusters.
 *
 * @param groups each row's group, or {@link Problem#NO_GROUP}
 * @param sensitive each row's labels in the sensitive columns; empty for the training rows, and
 *     where they are not known
 * @param present the cluster that each row brought to a repair, or {@link Change#NEW}
 * @param weights empty if the model is weighted and these rows have no weights to use
 * @param table the rows themselves, if they came as one table
 */
public record Placed(
    int[] labels,
    int[] groups,
    List<List<String>> sensitive,
    int[] present,
    Way way,
    Optional<Weights> weights,
    List<Notice> warnings,
    Optional<Instances> table) {

  /** How the rows got their clusters. */
  public enum Way {
    /** They are the training rows, in their order. */
    TRAINED,
    ONE_BY_ONE,
    AS_BATCH
  }

  Placed(
      int[] labels,
      int[] groups,
      List<List<String>> sensitive,
      int[] present,
      Way way,
      Optional<Weights> weights,
      List<Notice> warnings) {
    this(labels, groups, sensitive, present, way, weights, warnings, Optional.empty());
  }

  Placed from(Instances rows) {
    return new Placed(
        labels, groups, sensitive, present, way, weights, warnings, Optional.of(rows));
  }

  Placed withLabels(int[] others) {
    return new Placed(others, groups, sensitive, present, way, weights, warnings, table);
  }

  /** Puts the warning before the others. */
  Placed warning(Notice warning) {
    return new Placed(
        labels,
        groups,
        sensitive,
        present,
        way,
        weights,
        Stream.concat(Stream.of(warning), warnings.stream()).toList(),
        table);
  }
}
