package fairpareto.engine.exact;

import fairpareto.engine.assign.Counts;
import fairpareto.engine.front.Outcome;
import fairpareto.engine.front.Task;
import fairpareto.engine.run.Budget;
import fairpareto.engine.structure.CellLimit;
import fairpareto.engine.structure.Constraint;
import fairpareto.engine.structure.Facet;
import fairpareto.engine.structure.ShareTolerance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * The clusters' sizes at which every label can have a whole count within its shares.
 *
 * <p>A label of 35 rows in 3,000 has 4 rows only in a cluster of 327 to 360. So the sizes fall into
 * <i>ranges</i>, in each of which the rare labels have the same few counts. A clustering within the
 * shares gives each cluster a range, such that sizes and counts can add up to their totals. This
 * searches such choices one cluster at a time, and keeps those nearest to the wanted sizes (beam
 * search). If it has dropped none and none is left, then no clustering is within the shares.
 */
public final class SizeRanges {
  /**
   * A label whose shares allow it fewer counts than this is held to whole ones. Rounding can mend
   * the others.
   */
  private static final double FEW_COUNTS = 3;

  private static final int FIRST_BEAM = 200;
  private static final int WIDEST_BEAM = 12_800;

  /** The least and the most of each facet, and last those of the size. */
  private record Range(int[] least, int[] most) {
    Range plus(Range other) {
      int[] lower = least.clone();
      int[] upper = most.clone();
      for (int index = 0; index < lower.length; index++) {
        lower[index] += other.least[index];
        upper[index] += other.most[index];
      }
      return new Range(lower, upper);
    }
  }

  /**
   * Ranges for the first clusters, with their sum, what they are taken to cost, and by how many
   * rows they exceed the wanted sizes.
   */
  private record Choice(List<Range> ranges, Range sum, double cost, double surplus) {}

  /**
   * Moving a cluster's size from the wanted one is taken to cost its stiffness times the square of
   * the change.
   */
  public record Wanted(double[] sizes, double[] stiffness) {}

  private final Task task;

  /** Those whose shares are taken of the same rows as the rarest one's. */
  private final List<Facet> facets;

  private final Facet unlabelled;
  private final double[] lower;
  private final double[] upper;

  /** Of each facet, and last of all rows that have a label. */
  private final int[] totals;

  /** Where the size stands in a range. */
  private final int size;

  private final List<Range> ranges = new ArrayList<>();
  private boolean droppedAny;

  /** For counted rows. */
  public SizeRanges(Task task, ShareTolerance shares) {
    this.task = task;
    int[] sums = task.byFacet(task.table().groupSizes());
    unlabelled = task.facets().get(ArrayUtils.indexOf(sums, NumberUtils.min(sums))).unlabelled();
    int[] taken =
        IntStream.range(0, sums.length)
            .filter(
                facet ->
                    Arrays.equals(
                        task.facets().get(facet).unlabelled().groups(), unlabelled.groups()))
            .toArray();
    facets = Arrays.stream(taken).mapToObj(task.facets()::get).toList();
    lower =
        Arrays.stream(taken)
            .mapToDouble(facet -> Math.max(0, shares.lower()[facet] - CellLimit.SLACK))
            .toArray();
    upper =
        Arrays.stream(taken)
            .mapToDouble(facet -> Math.min(1, shares.upper()[facet] + CellLimit.SLACK))
            .toArray();
    size = taken.length;
    totals =
        ArrayUtils.add(
            Arrays.stream(taken).map(facet -> sums[facet]).toArray(),
            (int) facets.get(0).labelledSum(task.groupWeights()));
    for (int rows = 0; rows <= totals[size]; rows++) {
      add(rows);
    }
  }

  /** Extends the last range by this size, or starts another, if the size allows whole counts. */
  private void add(int rows) {
    int[] least = new int[size + 1];
    int[] most = new int[size + 1];
    int[][] ofAttribute = new int[2][task.structure().attributes()];
    least[size] = rows;
    most[size] = rows;
    Range last = ranges.isEmpty() ? new Range(least, most) : ranges.get(ranges.size() - 1);
    boolean extendsLast = rows > 1 && last.most[size] == rows - 1;
    for (int facet = 0; facet < size; facet++) {
      least[facet] = (int) Math.ceil(lower[facet] * rows - 2 * Constraint.ROUNDING);
      most[facet] = Math.min(totals[facet], (int) (upper[facet] * rows + 2 * Constraint.ROUNDING));
      if (least[facet] > most[facet]) {
        return;
      }
      ofAttribute[0][facets.get(facet).attribute()] += least[facet];
      ofAttribute[1][facets.get(facet).attribute()] += most[facet];
      extendsLast &=
          (upper[facet] - lower[facet]) * rows >= FEW_COUNTS
              || (least[facet] == last.least[facet] && most[facet] == last.most[facet]);
    }
    for (Facet facet : facets) {
      if (ofAttribute[0][facet.attribute()] > rows || ofAttribute[1][facet.attribute()] < rows) {
        return;
      }
    }
    if (extendsLast) {
      ranges.set(ranges.size() - 1, new Range(last.least, most));
    } else {
      ranges.add(new Range(least, most));
    }
  }

  /** The size of each cluster of a fractional pattern, as the ranges count it. */
  public double[] sizesOf(double[] counts) {
    Counts pattern = task.fractional(counts);
    return IntStream.range(0, task.clusters())
        .mapToDouble(cluster -> facets.get(0).labelledWeight(pattern, cluster))
        .toArray();
  }

  /**
   * Gives up to so many choices, nearest first, each as the same number of constraints. Where it
   * finds that there is none, it proves the task's target out of reach.
   */
  public List<List<Constraint>> nearest(Wanted wanted, int count, Outcome outcome, Budget budget) {
    int[] order =
        IntStream.range(0, task.clusters())
            .boxed()
            .sorted(Comparator.comparingDouble(cluster -> wanted.sizes[cluster]))
            .mapToInt(cluster -> cluster)
            .toArray();
    List<Choice> found = List.of();
    droppedAny = true;
    for (int beam = FIRST_BEAM;
        droppedAny && beam <= WIDEST_BEAM && found.size() < (beam < WIDEST_BEAM ? count : 1);
        beam *= 8) {
      droppedAny = false;
      found = List.of(new Choice(List.of(), new Range(new int[size + 1], new int[size + 1]), 0, 0));
      for (int next = 0; next < order.length; next++) {
        found =
            extended(
                found,
                wanted,
                order[next],
                Arrays.copyOfRange(order, next + 1, order.length),
                beam,
                budget);
      }
    }
    // A cluster may meet its least size with unlabelled rows alone, which the search does not try.
    if (found.isEmpty() && !droppedAny && unlabelled.groups().length == 0) {
      outcome.prove(task.window().fairest(), Double.POSITIVE_INFINITY);
    }
    return found.stream().limit(count).map(choice -> constraints(choice, order)).toList();
  }

  /**
   * The best ways to add a range for this cluster that leave the later ones something they could
   * hold.
   */
  private List<Choice> extended(
      List<Choice> choices, Wanted wanted, int cluster, int[] later, int beam, Budget budget) {
    int fewest =
        unlabelled.groups().length == 0
            ? task.sizes().least()[cluster]
            : Math.min(1, task.sizes().least()[cluster]);
    List<Range> allowed =
        ranges.stream()
            .map(range -> clipped(range, fewest, task.sizes().most()[cluster]))
            .filter(range -> range.least[size] <= range.most[size])
            .toList();
    // The last surplus is shared out within the ranges, by all clusters.
    double give =
        Arrays.stream(later.length > 0 ? later : IntStream.range(0, task.clusters()).toArray())
            .mapToDouble(other -> 1 / wanted.stiffness[other])
            .sum();
    List<Choice> longer = new ArrayList<>();
    for (Choice choice : choices) {
      budget.charge(8L * allowed.size() * (size + 4));
      for (Range range : allowed) {
        if (leavesRoom(choice.sum, range, later.length > 0)) {
          double change =
              Math.max(range.least[size], Math.min(range.most[size], wanted.sizes[cluster]))
                  - wanted.sizes[cluster];
          List<Range> taken = new ArrayList<>(choice.ranges);
          taken.add(range);
          longer.add(
              new Choice(
                  taken,
                  choice.sum.plus(range),
                  choice.cost + wanted.stiffness[cluster] * change * change,
                  choice.surplus + change));
        }
      }
      if (longer.size() > 4 * beam) {
        keepBest(longer, give, beam);
      }
    }
    keepBest(longer, give, beam);
    return longer;
  }

  private void keepBest(List<Choice> choices, double give, int beam) {
    choices.sort(
        Comparator.comparingDouble(choice -> choice.cost + choice.surplus * choice.surplus / give));
    droppedAny |= choices.size() > beam;
    choices.subList(Math.min(beam, choices.size()), choices.size()).clear();
  }

  private Range clipped(Range range, int fewest, int largest) {
    Range clipped = new Range(range.least.clone(), range.most.clone());
    clipped.least[size] = Math.max(fewest, range.least[size]);
    clipped.most[size] = Math.min(largest, range.most[size]);
    return clipped;
  }

  /**
   * Whether what is left could be within the shares, as the later clusters together must be, or
   * could be nothing.
   */
  private boolean leavesRoom(Range sum, Range range, boolean anyLater) {
    int mostRows = totals[size] - sum.least[size] - range.least[size];
    int fewestRows = Math.max(0, totals[size] - sum.most[size] - range.most[size]);
    boolean room = mostRows >= 0 && (anyLater || fewestRows == 0);
    for (int facet = 0; room && facet < size; facet++) {
      room =
          totals[facet] - sum.least[facet] - range.least[facet] >= lower[facet] * fewestRows - 1e-6
              && totals[facet] - sum.most[facet] - range.most[facet]
                  <= (anyLater ? upper[facet] * mostRows + 1e-6 : 0);
    }
    return room;
  }

  private List<Constraint> constraints(Choice choice, int[] order) {
    List<Constraint> constraints = new ArrayList<>();
    for (int place = 0; place < order.length; place++) {
      Range range = choice.ranges.get(place);
      int cluster = order[place];
      constraints.add(Constraint.on(cluster, -1, unlabelled, 1, -range.least[size]));
      constraints.add(Constraint.on(cluster, 1, unlabelled, -1, range.most[size]));
      for (int facet = 0; facet < size; facet++) {
        constraints.add(Constraint.on(cluster, 0, facets.get(facet), -1, -range.least[facet]));
        constraints.add(Constraint.on(cluster, 0, facets.get(facet), 1, range.most[facet]));
      }
    }
    return constraints;
  }
}
