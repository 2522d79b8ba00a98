package fairpareto.data.rules;

import fairpareto.data.notice.Notice;
import fairpareto.data.settings.Settings;
import fairpareto.data.text.SavedFields;
import fairpareto.engine.rows.RowConstraint;
import fairpareto.engine.structure.ClusterSizes;
import fairpareto.engine.structure.Weights;
import java.util.List;
import java.util.Optional;

/**
 * A rule that columns of the data put on its rows. The searches know it as a constraint; this adds
 * what the user and a saved model need. A new one gets an entry in {@link RowRules}.
 */
public interface RowRule extends RowConstraint {
  /** Makes the rules of one kind. Each method gives none if the table has no such rule. */
  interface Source {
    Optional<RowRule> read(Roster roster, Settings settings, List<Notice> notices);

    /**
     * Reads what {@link RowRule#save} wrote. The fields may be from a version that lacked the rule.
     */
    Optional<RowRule> restore(Roster roster, SavedFields fields);
  }

  /** What a sentence calls it, as a plural such as "pairs". */
  String name();

  /** Refuses, with the people concerned, what is proven impossible in clusters of these sizes. */
  default void refuseIfImpossible(ClusterSizes sizes, Weights weights) {}

  /** Says in a sentence how far these labels keep it. It names nobody, as the page shows it. */
  String evidence(int[] labels);

  void save(SavedFields fields);
}
