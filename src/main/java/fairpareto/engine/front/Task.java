package fairpareto.engine.front;

import fairpareto.FairParetoException;
import fairpareto.Objective;
import fairpareto.Pattern;
import fairpareto.Problem;
import fairpareto.engine.assign.BoxMinimiser;
import fairpareto.engine.assign.CostTable;
import fairpareto.engine.assign.Counts;
import fairpareto.engine.assign.GivenRows;
import fairpareto.engine.assign.Labeller;
import fairpareto.engine.assign.MoveLog;
import fairpareto.engine.assign.Placement;
import fairpareto.engine.assign.RowCosts;
import fairpareto.engine.run.Require;
import fairpareto.engine.run.Run;
import fairpareto.engine.structure.ClusterSizes;
import fairpareto.engine.structure.Facet;
import fairpareto.engine.structure.Structure;
import fairpareto.engine.structure.Weights;
import fairpareto.engine.structure.WithUnjudgedGroup;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/**
 * One assignment problem as the solvers see it: costs in units, relative weights, size limits, and
 * unfairness to be minimised.
 */
public final class Task {
  private final CostTable table;

  /**
   * Present where a row costs nothing in its cluster and 1 elsewhere, or if it is new, nothing
   * anywhere.
   */
  private final Optional<GivenRows> given;

  private final Weights weights;
  private final Objective objective;
  private final ClusterSizes sizes;
  private final Archive<Solution> known;
  private final Window window;
  private final Structure structure;
  private final long fixedCost;
  private final double[] groupWeights;
  private final double totalWeight;

  /** Made when first needed, as most steps go by groups. */
  private @Nullable RowCosts rows;

  private Task(
      CostTable table,
      Optional<GivenRows> given,
      Weights weights,
      Objective objective,
      ClusterSizes sizes,
      Archive<Solution> known,
      Window window) {
    this.table = table;
    this.given = given;
    this.weights = weights;
    this.objective = objective;
    this.sizes = sizes;
    this.known = known;
    this.window = window;
    groupWeights =
        IntStream.range(0, table.groups())
            .mapToObj(table::group)
            .mapToDouble(
                group ->
                    weights.vary()
                        ? Arrays.stream(group.rows()).mapToDouble(weights::relative).sum()
                        : group.size())
            .toArray();
    Require.that(
        NumberUtils.min(groupWeights) > 0,
        "The rows of a group all weigh 0. Give them no group, or some weight.");
    totalWeight = Arrays.stream(groupWeights).sum();
    structure = Structure.of(objective, groupWeights);
    fixedCost = table.costWithin(table.ungrouped(), IntStream.range(0, table.clusters()).toArray());
  }

  /**
   * Under size limits, rows without a group may have to move, and so become a group that is not
   * judged.
   */
  public static Task of(
      Problem problem, Weights weights, Objective objective, ClusterSizes limits, Run run) {
    ClusterSizes sizes =
        Structure.of(objective, problem.groupSizes()).family() == Structure.Family.ADDITIVE
            ? limits.withNoneEmpty(weights, problem.rows())
            : limits;
    return of(problem, weights, objective, sizes, !sizes.isFree(), run);
  }

  /** With just these limits. They count the rows without a group only if those may move. */
  public static Task of(
      Problem problem,
      Weights weights,
      Objective objective,
      ClusterSizes sizes,
      boolean allMayMove,
      Run run) {
    boolean unjudged =
        allMayMove
            && IntStream.range(0, problem.rows())
                .anyMatch(row -> problem.groupOf(row) < 0 && weights.relative(row) > 0);
    CostTable table = CostTable.of(problem, weights, unjudged, run);
    return new Task(
        table,
        Optional.empty(),
        weights,
        unjudged ? new WithUnjudgedGroup(objective, problem.groups()) : objective,
        sizes,
        new Archive<>(),
        Window.WHOLE);
  }

  /** For a task whose costs are the moves of these rows. */
  public Task countingMoves(GivenRows rows) {
    return new Task(table, Optional.of(rows), weights, objective, sizes, known, window);
  }

  /** The same question about other costs. With fewer clusters, it has the first ones' limits. */
  public Task on(CostTable other) {
    return new Task(
        other,
        Optional.empty(),
        weights,
        objective,
        sizes.ofFirst(other.clusters()),
        new Archive<>(),
        Window.WHOLE);
  }

  /** The same question about other rows, which count once each. */
  public Task counted(CostTable other, ClusterSizes inRows) {
    return new Task(
        other, Optional.empty(), Weights.NONE, objective, inRows, new Archive<>(), window);
  }

  /** The points have other centers, and are worth beating but not finding again. */
  public Task knowing(Archive<Solution> points) {
    return new Task(table, given, weights, objective, sizes, points, window);
  }

  public Task within(Window wanted) {
    return new Task(table, given, weights, objective, sizes, known, wanted);
  }

  /** There the rows without a group stay at their nearest centers. */
  public Task withoutSizeLimits() {
    ClusterSizes free = ClusterSizes.free(clusters());
    CostTable judgedTable = hasUnjudgedGroup() ? table.withoutLastGroup() : table;
    Objective judge =
        objective instanceof WithUnjudgedGroup extended ? extended.judge() : objective;
    return new Task(judgedTable, Optional.empty(), weights, judge, free, known, window);
  }

  public Optional<GivenRows> given() {
    return given;
  }

  public CostTable table() {
    return table;
  }

  public synchronized RowCosts rows() {
    rows = rows == null ? new RowCosts(table, weights) : rows;
    return rows;
  }

  public Weights weights() {
    return weights;
  }

  /** Whether all rows weigh the same, so that a pattern is counts of rows. */
  public boolean isCounted() {
    return !weights.vary();
  }

  public Objective objective() {
    return objective;
  }

  public Structure structure() {
    return structure;
  }

  public ClusterSizes sizes() {
    return sizes;
  }

  public Archive<Solution> known() {
    return known;
  }

  public Window window() {
    return window;
  }

  public int clusters() {
    return table.clusters();
  }

  public int groups() {
    return table.groups();
  }

  /**
   * Whether the objective says how far shares are outside their bounds, so that its fair end is
   * within reach.
   */
  public boolean measuresViolation() {
    return structure.limitsShares() && !objective.higherIsFairer();
  }

  /** Whether the last group is that of the rows without one. */
  public boolean hasUnjudgedGroup() {
    return objective instanceof WithUnjudgedGroup;
  }

  /** Each row's group as this task numbers them. */
  public int[] groupsOf(int[] groupOfRow) {
    return Arrays.stream(groupOfRow)
        .map(group -> group < 0 && hasUnjudgedGroup() ? groups() - 1 : group)
        .toArray();
  }

  /** What the objective judges. */
  public List<Facet> facets() {
    return structure.facets();
  }

  /** From one count for each group, one for each facet. */
  public int[] byFacet(int[] ofGroups) {
    return Facet.sums(facets(), ofGroups);
  }

  /** To be read only. */
  public double[] groupWeights() {
    return groupWeights;
  }

  /** Of the rows that have a group. */
  public double totalWeight() {
    return totalWeight;
  }

  /** The cost of the rows that have no group. */
  public long fixedCost() {
    return fixedCost;
  }

  public boolean solvable() {
    return sizes.canHold(totalWeight);
  }

  public Counts newCounts() {
    return new Counts(clusters(), table.groupSizes());
  }

  public Counts countsOf(int[] cells) {
    return Counts.of(cells, table.groupSizes());
  }

  /** The whole pattern near a fractional one of counted rows. Each group keeps its size. */
  public int[] round(double[] counts) {
    int[] cells = new int[counts.length];
    for (int group = 0; group < groups(); group++) {
      double sum = 0;
      int placed = 0;
      for (int cell = group * clusters(); cell < (group + 1) * clusters(); cell++) {
        sum += counts[cell];
        cells[cell] = (int) Math.round(sum) - placed;
        placed += cells[cell];
      }
    }
    return cells;
  }

  /** A pattern that the objective can judge, as near as can be to a fractional one. */
  public Counts patternNear(double[] counts) {
    return isCounted() ? countsOf(round(counts)) : fractional(counts);
  }

  public Counts fractional(double[] counts) {
    Counts pattern = Counts.withoutRows(clusters(), groupWeights);
    for (int cell = 0; cell < counts.length; cell++) {
      pattern.add(cell % clusters(), cell / clusters(), 0, counts[cell]);
    }
    return pattern;
  }

  /** The size of each cluster of a fractional pattern. */
  public double[] sizesOf(double[] counts) {
    double[] ofClusters = new double[clusters()];
    for (int cell = 0; cell < counts.length; cell++) {
      ofClusters[cell % ofClusters.length] += counts[cell];
    }
    return ofClusters;
  }

  /** The pattern with every group whole in one cluster. */
  public Counts allIn(int cluster) {
    double[] counts = new double[groups() * clusters()];
    for (int group = 0; group < groups(); group++) {
      counts[group * clusters() + cluster] = groupWeights[group];
    }
    return patternNear(counts);
  }

  public double unfairness(Pattern pattern) {
    double value = objective.value(pattern);
    if (!Double.isFinite(value)) {
      throw new FairParetoException(
          "The objective '"
              + objective.name()
              + "' is "
              + value
              + " for the counts "
              + pattern
              + ". It must be finite for every pattern, also one with empty clusters.");
    }
    return fairness(value);
  }

  public double leastUnfairness(Pattern low, Pattern high) {
    return fairness(objective.bound(low, high));
  }

  /** The objective's value at this unfairness. It is its own inverse. */
  public double fairness(double unfairness) {
    return (objective.higherIsFairer() ? -unfairness : unfairness) + 0.0;
  }

  /** No pattern is fairer than this. */
  public double floor() {
    if (structure.isMergeable()) {
      return unfairness(allIn(0));
    }
    if (!isCounted() || structure.limitsShares()) {
      // No built-in objective finds anything fairer than an even part of each group everywhere.
      return unfairness(
          fractional(
              IntStream.range(0, groups() * clusters())
                  .mapToDouble(cell -> groupWeights[cell / clusters()] / clusters())
                  .toArray()));
    }
    return leastUnfairness(
        newCounts(),
        countsOf(
            IntStream.range(0, groups() * clusters())
                .map(cell -> table.group(cell / clusters()).size())
                .toArray()));
  }

  /**
   * Offers a pattern of counted rows, at the cost of its rows, if its clusters' sizes are allowed.
   * Returns how many points it shifted.
   */
  public int offer(Archive<Solution> archive, Counts counts, long groupedCost) {
    if (!sizes.admits(counts)) {
      return 0;
    }
    long cost = table.combine(fixedCost, groupedCost);
    double unfairness = unfairness(counts);
    return archive.accepts(cost, unfairness)
        ? archive.offer(cost, unfairness, Solution.of(counts.cells().clone()))
        : 0;
  }

  /** Offers the pattern that the groups' placements now have. */
  public void offer(Archive<Solution> archive, Placement[] placements, Counts scratch) {
    long cost = 0;
    for (int group = 0; group < placements.length; group++) {
      scratch.setGroup(group, placements[group].counts(), 0);
      cost += placements[group].cost();
    }
    offer(archive, scratch, cost);
  }

  /** Offers the cheapest assignment with these counts, which the minimisers find for each group. */
  public void offer(Archive<Solution> archive, int[] cells, BoxMinimiser[] minimisers) {
    offer(archive, countsOf(cells), costOf(cells, minimisers));
  }

  /** The cost of the rows with a group, in the cheapest assignment with these counts. */
  public long costOf(int[] cells, BoxMinimiser[] minimisers) {
    return IntStream.range(0, minimisers.length)
        .mapToLong(
            group ->
                minimisers[group].costOf(
                    Arrays.copyOfRange(cells, group * clusters(), (group + 1) * clusters())))
        .reduce(0, table::combine);
  }

  /** The labels of some points, which must rise in cost. */
  public MoveLog label(List<Archive.Entry<Solution>> points, Run run) {
    return isCounted()
        ? Labeller.label(
            table,
            points.stream()
                .map(
                    point ->
                        new Labeller.Target(
                            point.item().cells(), point.item().centersOf(clusters()), point.cost()))
                .toList(),
            run)
        : MoveLog.of(points.stream().map(point -> point.item().labels()).toList(), run);
  }

  /** The logarithm, to base 10, of the number of patterns. */
  public double patternDigits() {
    double digits = 0;
    for (int size : table.groupSizes()) {
      for (int divider = 1; divider < clusters(); divider++) {
        digits += StrictMath.log10((double) (size + divider) / divider);
      }
    }
    return digits;
  }
}
