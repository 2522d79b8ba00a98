package fairpareto.engine.moving;

import fairpareto.engine.centers.CenterRule;
import fairpareto.engine.centers.Members;
import fairpareto.engine.centers.Space;
import fairpareto.engine.relax.SoftAssignment;
import fairpareto.engine.run.Budget;
import fairpareto.engine.structure.Constraint;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Lloyd's method with a fair assignment step, at one level: assign the sketch's rows fractionally,
 * move the centers, and again. The prices change little from step to step, so each costs about as
 * much as a few steps of plain k-means.
 */
final class Alternation {

  /** A trial is dropped if this many more steps like its last would not reach the cost to beat. */
  private static final double HOPE = 12;

  /** The first steps after a jump say little about the later ones. */
  private static final int GRACE = 3;

  /** With scores of clusters, the prices of one trial could take minutes to settle. */
  private static final double MOST_WORK = 2e9;

  /**
   * How far to go.
   *
   * @param width the smoothing; a coarse sketch needs more, to have rows on every boundary
   * @param tolerance it ends when a step gains less than this part of the cost
   */
  record Pace(double width, double tolerance, int mostSteps) {}

  private final Ladder ladder;
  private final Sketch sketch;
  private final CenterRule rule;
  private final List<Constraint> constraints;
  private final Pace pace;
  private final Budget budget;
  private final double[][] costs;
  private final Members[] members;

  Alternation(Ladder ladder, Sketch sketch, double level, Pace pace, Budget budget) {
    this.ladder = ladder;
    this.sketch = sketch;
    this.pace = pace;
    this.budget = budget;
    rule = new CenterRule(sketch.space(), ladder.cost());
    constraints = ladder.constraintsAt(level);
    int clusters = ladder.task().clusters();
    costs =
        Arrays.stream(sketch.rowsOfGroup())
            .map(rows -> new double[rows.length * clusters])
            .toArray(double[][]::new);
    members = Members.empty(clusters);
  }

  /**
   * The cheapest centers on the way from the start. It gives up on ones that will not beat the
   * mark.
   */
  Trial improve(Trial start, double toBeat) {
    return improve(start, toBeat, pace.mostSteps());
  }

  Trial improve(Trial start, double toBeat, int mostSteps) {
    SoftAssignment assignment =
        new SoftAssignment(ladder.task(), constraints, pace.width(), start.multipliers(), budget);
    double[][] centers = start.centers();
    Trial best = start;
    double last = Double.POSITIVE_INFINITY;
    double end =
        (double) budget.spent()
            + MOST_WORK
                * Math.pow(Ladder.partOfWork(ladder.task()), 2)
                * Math.max(1, budget.run().effort());
    for (int step = 0, calm = 0; ; step++) {
      double cost = measure(centers);
      cost += assignment.solve(costs, sketch.weights());
      if (step == 0 || cost < best.cost()) {
        best = new Trial(centers, cost, assignment.multipliers(), assignment.counts());
      }
      double gain = Math.abs(last - cost);
      calm = gain <= pace.tolerance() * cost ? calm + 1 : 0;
      if (step == mostSteps
          || calm == 2
          || (step > 0 && (double) budget.spent() > end)
          || (step >= GRACE && cost - HOPE * gain > toBeat)) {
        return best;
      }
      centers = rule.fit(gather(assignment), centers);
      last = cost;
    }
  }

  /** The trial with one center elsewhere, where its old prices mean nothing. */
  Trial relocate(Trial trial, int center, double[] place) {
    double[][] centers = trial.centers().clone();
    centers[center] = place;
    double[] multipliers = Arrays.copyOf(trial.multipliers(), constraints.size());
    Arrays.setAll(
        multipliers, index -> constraints.get(index).cluster() == center ? 0 : multipliers[index]);
    return new Trial(centers, Double.POSITIVE_INFINITY, multipliers, trial.counts());
  }

  /** Fills in each row's costs above its least, and returns the sum of the least. */
  private double measure(double[][] centers) {
    Space space = sketch.space();
    budget.charge((long) space.size() * centers.length * ladder.job().distanceWork());
    double[][] embedded = space.embed(centers);
    double[][] byFeature = rule.takesMeans() ? space.byFeature(embedded) : new double[0][];
    double[] ofRow = new double[centers.length];
    double total = 0;
    for (int group = 0; group < costs.length; group++) {
      int[] rows = sketch.rowsOfGroup()[group];
      for (int member = 0; member < rows.length; member++) {
        if (byFeature.length > 0) {
          space.squaredDistances(rows[member], byFeature, ofRow);
        } else {
          for (int center = 0; center < ofRow.length; center++) {
            ofRow[center] = space.cost(rows[member], embedded[center], rule.cost());
          }
        }
        total +=
            sketch.weights()[group][member]
                * aboveLeast(ofRow, costs[group], member * ofRow.length);
      }
    }
    return total;
  }

  private double aboveLeast(double[] rowCosts, double[] into, int start) {
    double least = Double.POSITIVE_INFINITY;
    for (double cost : rowCosts) {
      least = cost < least ? cost : least;
    }
    least *= ladder.unitsPerCost();
    for (int center = 0; center < rowCosts.length; center++) {
      into[start + center] = rowCosts[center] * ladder.unitsPerCost() - least;
    }
    return least;
  }

  private Members[] gather(SoftAssignment assignment) {
    Arrays.stream(members).forEach(Members::clear);
    int ungrouped = costs.length - 1;
    for (int group = 0; group < ungrouped; group++) {
      int[] rows = sketch.rowsOfGroup()[group];
      assignment.forEachShare(
          group, (member, cluster, weight) -> members[cluster].add(rows[member], weight));
    }
    for (int member = 0; member < sketch.rowsOfGroup()[ungrouped].length; member++) {
      int start = member * members.length;
      members[ArrayUtils.indexOf(costs[ungrouped], 0.0, start) - start].add(
          sketch.rowsOfGroup()[ungrouped][member], sketch.weights()[ungrouped][member]);
    }
    return members;
  }
}
