package fairpareto.engine.plan;

import fairpareto.FairParetoException;
import fairpareto.engine.exact.Ends;
import fairpareto.engine.front.Outcome;
import fairpareto.engine.front.Task;
import fairpareto.engine.run.Run;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The proof that closed cells leave some rows no place within the size limits. It is the cause of
 * the refusal, so that a caller who knows the names can say who.
 *
 * <p>The cheapest assignment puts as few rows in closed cells as any. From those rows it follows
 * open cells to clusters, and from these to their rows. If all clusters so reached are too small
 * for these rows, that is the shortage (Hall's theorem). Otherwise it is the least sizes that
 * cannot be met.
 */
public final class Shortage extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int[] rows;
  private final int[] clusters;
  private final long lacking;

  private Shortage(int[] rows, int[] clusters, long lacking) {
    super("Closed cells leave no assignment", null, false, false);
    this.rows = rows;
    this.clusters = clusters;
    this.lacking = lacking;
  }

  /** Refuses counted rows that cannot all be placed. */
  static void refuse(Outcome outcome, Run run) {
    Task task = outcome.task();
    if (!task.table().hasClosedCells() || !task.isCounted() || task.sizes().isFree()) {
      return;
    }
    Ends.offerCheapest(outcome, run);
    if (outcome.reaches(Double.MAX_VALUE)) {
      return;
    }
    Shortage shortage =
        of(task, task.label(outcome.archive().entries().subList(0, 1), run).labels(0));
    throw new FairParetoException(
        shortage.message(row -> "row " + (row + 1), cluster -> "cluster " + cluster), shortage);
  }

  private static Shortage of(Task task, int[] labels) {
    BiPredicate<Integer, Integer> open =
        (row, cluster) -> task.table().isOpen(task.rows().units(row, cluster));
    int[] astray =
        IntStream.range(0, labels.length).filter(row -> !open.test(row, labels[row])).toArray();
    BitSet rows = new BitSet();
    BitSet clusters = new BitSet();
    for (int[] next = astray; next.length > 0; ) {
      Arrays.stream(next)
          .forEach(
              row -> {
                rows.set(row);
                IntStream.range(0, task.clusters())
                    .filter(cluster -> open.test(row, cluster))
                    .forEach(clusters::set);
              });
      next =
          IntStream.range(0, labels.length)
              .filter(row -> !rows.get(row) && clusters.get(labels[row]))
              .toArray();
    }
    long lacking =
        rows.cardinality()
            - clusters.stream().mapToLong(cluster -> task.sizes().most()[cluster]).sum();
    return lacking > 0
        ? new Shortage(rows.stream().toArray(), clusters.stream().toArray(), lacking)
        : new Shortage(
            new int[0],
            Arrays.stream(astray).map(row -> labels[row]).distinct().sorted().toArray(),
            astray.length);
  }

  /** Says who lacks places where, in these names. */
  public String message(IntFunction<String> rowName, IntFunction<String> clusterName) {
    String places = Arrays.stream(clusters).mapToObj(clusterName).collect(Collectors.joining(", "));
    if (rows.length == 0) {
      return "Too few may go to "
          + places
          + " to give each its least size: "
          + lacking
          + " more would be needed. Lower that size, or remove such a place. Under -fairness"
          + " additive it is 1 at least.";
    }
    int shown = 12;
    return lacking
        + (lacking == 1 ? " place is" : " places are")
        + " lacking: "
        + rows.length
        + " people can only go to "
        + places
        + ", with room for "
        + (rows.length - lacking)
        + ". They are "
        + Arrays.stream(rows).limit(shown).mapToObj(rowName).collect(Collectors.joining(", "))
        + (rows.length > shown ? " and " + (rows.length - shown) + " more" : "")
        + ". Add places there, or open others to some of them.";
  }
}
