package fairpareto.engine.rows;

import fairpareto.FairParetoException;
import java.util.ArrayList;
import java.util.List;

/** All the constraints on one table's rows. Every search on whole rows takes them in this form. */
public final class RowConstraints {
  public static final RowConstraints NONE = new RowConstraints(List.of(), 0);

  private final List<RowConstraint> all;
  private final Blocks blocks;

  public RowConstraints(List<? extends RowConstraint> all, int rows) {
    this.all = List.copyOf(all);
    List<int[]> joined = new ArrayList<>();
    for (RowConstraint constraint : all) {
      joined.addAll(List.of(constraint.joinedSets()));
    }
    blocks = new Blocks(rows, joined);
  }

  public boolean isEmpty() {
    return all.isEmpty();
  }

  public Blocks blocks() {
    return blocks;
  }

  /** See {@link RowConstraint#limits}. */
  public RowLimits limits(int[] labels, int clusters, double rate) {
    return all.stream()
        .map(constraint -> constraint.limits(labels, clusters, rate))
        .reduce(RowLimits::and)
        .orElseGet(
            () ->
                Quotas.rising(
                    Quotas.Table.atMostOne(
                        Blocks.setsOfRows(new int[0][], labels.length), 0, clusters),
                    labels,
                    rate));
  }

  public int demandsOn(int row) {
    int demands = 0;
    for (RowConstraint constraint : all) {
      demands += constraint.demandsOn(row);
    }
    return demands;
  }

  public boolean areKeptBy(int[] labels) {
    return all.stream().allMatch(constraint -> constraint.brokenBy(labels).isEmpty());
  }

  /**
   * The refusal of the first constraint that the labels break. If they break none, it is the sizes
   * that the first does not suit.
   */
  public FairParetoException notFound(int[] labels) {
    return all.stream()
        .filter(constraint -> !constraint.brokenBy(labels).isEmpty())
        .findFirst()
        .orElse(all.get(0))
        .notFound(labels);
  }
}
