package fairpareto.engine.rows;

import fairpareto.FairParetoException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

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

  public boolean has(RowConstraint.Rank rank) {
    return all.stream().anyMatch(constraint -> constraint.rank() == rank);
  }

  /** The rows that are part of some breach under these labels, perhaps more than once. */
  public IntStream rowsInBreach(int[] labels) {
    return all.stream()
        .flatMap(constraint -> constraint.brokenBy(labels).stream())
        .flatMapToInt(Arrays::stream);
  }

  /** See {@link RowConstraint#partners}. Only one constraint has any. */
  int[][] partners() {
    return all.stream()
        .map(RowConstraint::partners)
        .filter(ofRows -> ofRows.length > 0)
        .findFirst()
        .orElse(new int[0][]);
  }

  public Blocks blocks() {
    return blocks;
  }

  /** Of the constraints that are never broken; see {@link RowConstraint#limits}. */
  public RowLimits limits(int[] labels, int clusters, double rate) {
    return limits(RowConstraint.Rank.NEVER_BROKEN, labels, clusters, rate);
  }

  public RowLimits limits(RowConstraint.Rank rank, int[] labels, int clusters, double rate) {
    return all.stream()
        .filter(constraint -> constraint.rank() == rank)
        .map(constraint -> constraint.limits(labels, clusters, rate))
        .reduce(RowLimits::and)
        .orElse(RowLimits.none());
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
        .filter(
            constraint ->
                constraint.rank() == RowConstraint.Rank.NEVER_BROKEN
                    && !constraint.brokenBy(labels).isEmpty())
        .findFirst()
        .orElse(all.get(0))
        .notFound(labels);
  }
}
