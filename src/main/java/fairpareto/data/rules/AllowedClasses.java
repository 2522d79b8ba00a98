package fairpareto.data.rules;

import fairpareto.FairParetoException;
import fairpareto.data.text.Names;
import fairpareto.data.text.SavedFields;
import fairpareto.engine.rows.Quotas;
import fairpareto.engine.rows.RowLimits;
import fairpareto.engine.structure.ClusterSizes;
import fairpareto.engine.structure.Weights;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The rule of {@code -allow} where there are no costs to close: each person is in one of the
 * classes that their cell names.
 */
final class AllowedClasses implements RowRule {
  /**
   * No search gains from a closed class on its way. At a like price, it would undo a pin to mend
   * what the pin has broken.
   */
  private static final double STRICTNESS = 1e4;

  private final Roster roster;
  private final List<String> names;

  /** For each row, infinite at the classes that are closed to it. */
  private final double[][] closed;

  /**
   * Rows that may be in the same classes share a mark, of which the other classes may hold none.
   */
  private final Quotas.Table table;

  AllowedClasses(Roster roster, List<String> names, double[][] closed) {
    this.roster = roster;
    this.names = names;
    this.closed = closed;
    Map<List<Integer>, int[]> marks = new LinkedHashMap<>();
    int[][] marksOfRow = new int[closed.length][];
    Arrays.setAll(
        marksOfRow, row -> marks.computeIfAbsent(open(row), any -> new int[] {marks.size()}));
    table =
        new Quotas.Table(
            marksOfRow,
            new int[names.size()][marks.size()],
            IntStream.range(0, names.size())
                .mapToObj(
                    cluster ->
                        marks.keySet().stream()
                            .mapToInt(open -> open.contains(cluster) ? closed.length : 0)
                            .toArray())
                .toArray(int[][]::new));
  }

  private List<Integer> open(int row) {
    return IntStream.range(0, names.size())
        .filter(cluster -> Double.isFinite(closed[row][cluster]))
        .boxed()
        .toList();
  }

  @Override
  public String name() {
    return "allowed classes";
  }

  @Override
  public RowLimits limits(int[] labels, int clusters, double rate) {
    return Quotas.rising(table, labels, STRICTNESS * rate);
  }

  @Override
  public int demandsOn(int row) {
    return names.size() - open(row).size();
  }

  @Override
  public List<int[]> brokenBy(int[] labels) {
    return IntStream.range(0, labels.length)
        .filter(row -> Double.isInfinite(closed[row][labels[row]]))
        .mapToObj(row -> new int[] {row})
        .toList();
  }

  /** Those who may only be in some classes must fit into them. */
  @Override
  public void refuseIfImpossible(ClusterSizes sizes, Weights weights) {
    List<List<Integer>> ofRow = IntStream.range(0, closed.length).mapToObj(this::open).toList();
    for (List<Integer> classes : ofRow.stream().distinct().toList()) {
      int[] rows =
          IntStream.range(0, closed.length)
              .filter(row -> classes.containsAll(ofRow.get(row)))
              .toArray();
      long room = classes.stream().mapToLong(cluster -> sizes.most()[cluster]).sum();
      if (rows.length > room) {
        throw new FairParetoException(
            rows.length
                + " people may only be in "
                + Names.listAll(classes.stream().map(names::get).toList())
                + ", with room for "
                + room
                + ": "
                + roster.namesOf(rows)
                + ". Allow some of them another class, or give -max-size "
                + rows.length
                + ".");
      }
    }
  }

  @Override
  public FairParetoException notFound(int[] labels) {
    return new FairParetoException(
        "No way was found to keep everyone in an allowed class, along with the sizes and any pairs."
            + " In the way: "
            + roster.namesOf(brokenBy(labels).stream().flatMapToInt(Arrays::stream).toArray())
            + ". Allow them more classes, or remove one of their pairs.");
  }

  @Override
  public String evidence(int[] labels) {
    int broken = brokenBy(labels).size();
    long bound = IntStream.range(0, closed.length).filter(row -> demandsOn(row) > 0).count();
    return broken == 0
        ? "Everyone is in a class that is allowed to them"
            + (bound == 0
                ? "."
                : ", and " + bound + (bound == 1 ? " has" : " have") + " such a limit.")
        : broken
            + (broken == 1 ? " person is" : " people are")
            + " in a class that is not allowed to them.";
  }

  /** The rule is read again from the saved rows. */
  @Override
  public void save(SavedFields fields) {}
}
