package fairpareto.engine.assign;

import fairpareto.Cost;
import fairpareto.Problem;
import fairpareto.Progress;
import fairpareto.engine.run.Run;
import fairpareto.engine.structure.Weights;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/**
 * A problem's costs as whole units above those of the nearest-center assignment, for each unit of
 * weight. Integers make ties exact: rounding cannot fake a negative cycle, and running sums cannot
 * drift.
 */
public final class CostTable {
  /** No assignment costs more than 2 to this power, which leaves room in a long for prices. */
  public static final int BITS = 56;

  private final GroupCosts[] groups;
  private final GroupCosts ungrouped;
  private final int groupedRows;
  private final double base;
  private final double unit;
  private final long closed;
  private final @Nullable CostTable sums;

  /** Slow to make, and several steps need them. */
  private @Nullable List<long[][]> farDistances;

  private CostTable(
      GroupCosts[] groups,
      GroupCosts ungrouped,
      double base,
      double unit,
      long closed,
      @Nullable CostTable sums) {
    this.groups = groups;
    this.ungrouped = ungrouped;
    groupedRows = Arrays.stream(groups).mapToInt(GroupCosts::size).sum();
    this.base = base;
    this.unit = unit;
    this.closed = closed;
    this.sums = sums;
  }

  /** The last of the costs are those of the rows without a group. */
  private CostTable(
      List<GroupCosts> all, double base, double unit, long closed, @Nullable CostTable sums) {
    this(
        all.subList(0, all.size() - 1).toArray(GroupCosts[]::new),
        all.get(all.size() - 1),
        base,
        unit,
        closed,
        sums);
  }

  public static CostTable of(Problem problem) {
    return of(problem, Weights.NONE, false, new Run(1, 1, Progress.SILENT));
  }

  /** The rows without a group may be taken as one more group, the last. */
  public static CostTable of(Problem problem, Weights weights, boolean ungroupedAsGroup, Run run) {
    CostScale scale = CostScale.of(problem, weights, run);
    int[][] members = membersOf(problem, problem.groups() + (ungroupedAsGroup ? 1 : 0));
    double[] nearest = scale.nearest();
    CostTable sums =
        new CostTable(
            tabulate(problem, members, nearest, scale, weights, run),
            IntStream.range(0, nearest.length)
                .mapToDouble(row -> weights.relative(row) * nearest[row])
                .sum(),
            scale.unit(),
            scale.closed(),
            null);
    if (problem.cost() != Cost.KCENTER) {
      return sums;
    }
    double radius = NumberUtils.max(nearest);
    double[] free = new double[nearest.length];
    Arrays.fill(free, radius);
    return new CostTable(
        tabulate(problem, members, free, scale, weights, run),
        radius,
        scale.unit(),
        scale.closed(),
        sums);
  }

  /** The rows of each of so many groups, and then the others. */
  private static int[][] membersOf(Problem problem, int groups) {
    int[] sizes = Arrays.copyOf(problem.groupSizes(), groups + 1);
    sizes[problem.groups()] = problem.rows() - Arrays.stream(sizes).sum();
    int[][] members = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
    int[] filled = new int[sizes.length];
    for (int row = 0; row < problem.rows(); row++) {
      int group =
          problem.groupOf(row) == Problem.NO_GROUP ? problem.groups() : problem.groupOf(row);
      members[group][filled[group]++] = row;
    }
    return members;
  }

  private static List<GroupCosts> tabulate(
      Problem problem,
      int[][] members,
      double[] freeUpTo,
      CostScale scale,
      Weights weights,
      Run run) {
    int clusters = problem.centers();
    double unitsPerCost = 1 / scale.unit();
    return run.map(
        members.length,
        group -> {
          int[] rows = members[group];
          long[] units = new long[rows.length * clusters];
          for (int member = 0; member < rows.length; member++) {
            for (int center = 0; center < clusters; center++) {
              double cost = problem.costOf(rows[member], center);
              units[member * clusters + center] =
                  cost == Double.POSITIVE_INFINITY
                      ? scale.closedFor(weights.relative(rows[member]))
                      : Math.max(0, Math.round((cost - freeUpTo[rows[member]]) * unitsPerCost));
            }
          }
          return new GroupCosts(rows, clusters, units);
        });
  }

  /** The table, in the same units, for clusters at these centers, which may repeat. */
  public CostTable atCenters(int[] centers) {
    return new CostTable(
        Arrays.stream(groups).map(group -> group.atCenters(centers)).toArray(GroupCosts[]::new),
        ungrouped.atCenters(centers),
        base,
        unit,
        closed,
        sums == null ? null : sums.atCenters(centers));
  }

  /** The table in which the last group's rows are without a group again. */
  public CostTable withoutLastGroup() {
    return new CostTable(
        List.of(groups), base, unit, closed, sums == null ? null : sums.withoutLastGroup());
  }

  /**
   * The table in which each row stands so many times, each with this weight. Its units are the
   * same, rounded down.
   */
  public CostTable repeating(int[] copies, double weight) {
    int[] firsts = new int[copies.length + 1];
    Arrays.setAll(firsts, row -> row == 0 ? 0 : firsts[row - 1] + copies[row - 1]);
    return new CostTable(
        Stream.concat(Arrays.stream(groups), Stream.of(ungrouped))
            .map(group -> group.repeating(firsts, weight))
            .toList(),
        base,
        unit,
        closed,
        null);
  }

  /**
   * For a radius table: one that adds up distances, as parts of this radius, and charges far more
   * than them all for each row beyond it. Its costs mean nothing outside the table.
   *
   * @param scale the units of a distance as long as the radius
   */
  public CostTable penalisedBeyond(long radius, long scale) {
    long penalty = (1L << BITS) / (groupedRows + ungrouped.size()) - scale;
    double perUnit = (double) scale * unit / Math.max(Double.MIN_NORMAL, toCost((double) radius));
    GroupCosts[] penalised = new GroupCosts[groups.length];
    for (int group = 0; group < groups.length; group++) {
      long[] reaches = groups[group].units();
      long[] distances = sums().groups[group].units();
      long[] units = new long[reaches.length];
      for (int cell = 0; cell < units.length; cell++) {
        units[cell] =
            reaches[cell] > radius ? penalty : (long) ((double) distances[cell] * perUnit);
      }
      penalised[group] = new GroupCosts(groups[group].rows(), clusters(), units);
    }
    return new CostTable(penalised, sums().ungrouped, 0, 1, Long.MAX_VALUE, null);
  }

  /** Whether the cost is the largest of the rows' costs (k-center) and not their sum. */
  public boolean isRadius() {
    return sums != null;
  }

  /** For each group, the arrays of {@link HallRadius}; none if that does not suit this table. */
  synchronized List<long[][]> farDistances() {
    if (farDistances == null) {
      farDistances =
          isRadius() && HallRadius.suits(this)
              ? Arrays.stream(groups).map(HallRadius::farDistances).toList()
              : List.of();
    }
    return farDistances;
  }

  /** Whether the rows have at most a dozen different costs among them. */
  public boolean hasFewCosts() {
    return Arrays.stream(groups)
            .flatMapToLong(group -> Arrays.stream(group.units()))
            .distinct()
            .limit(13)
            .count()
        <= 12;
  }

  public boolean hasClosedCells() {
    return closed < Long.MAX_VALUE;
  }

  /**
   * Whether an assignment of this cost exists and uses open cells alone. Of a bound, whether one
   * may.
   */
  public boolean isOpen(double units) {
    return units < (double) closed;
  }

  /** The table that adds up the same distances. */
  public CostTable sums() {
    return sums == null ? this : sums;
  }

  public long combine(long first, long second) {
    return sums == null ? first + second : Math.max(first, second);
  }

  public double toCost(double units) {
    return base + units * unit;
  }

  public double toUnits(double cost) {
    return (cost - base) / unit;
  }

  public int clusters() {
    return ungrouped.clusters();
  }

  public int groups() {
    return groups.length;
  }

  public GroupCosts group(int group) {
    return groups[group];
  }

  public GroupCosts ungrouped() {
    return ungrouped;
  }

  public int[] groupSizes() {
    int[] sizes = new int[groups.length];
    Arrays.setAll(sizes, group -> groups[group].size());
    return sizes;
  }

  public int rows() {
    return groupedRows + ungrouped.size();
  }

  public int groupedRows() {
    return groupedRows;
  }

  /** The cost of each of the group's members at the cheapest of the given clusters. */
  public long costWithin(GroupCosts group, int[] clusters) {
    long total = 0;
    for (int member = 0; member < group.size(); member++) {
      long least = Long.MAX_VALUE;
      for (int cluster : clusters) {
        least = Math.min(least, group.cost(member, cluster));
      }
      total = combine(total, least);
    }
    return total;
  }

  /** The same for all rows that have a group. */
  public long groupedCostWithin(int... clusters) {
    return Arrays.stream(groups)
        .mapToLong(group -> costWithin(group, clusters))
        .reduce(0, this::combine);
  }
}
