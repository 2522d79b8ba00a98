package fairpareto.engine.bound;

import fairpareto.engine.front.Archive;
import fairpareto.engine.front.Outcome;
import fairpareto.engine.front.Task;
import fairpareto.engine.structure.RowTolerance;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Weighted rows as a counted task, in which each row stands as many times as it weighs in some
 * unit, to the nearest whole number. Copies may be split, so that task allows more, and unlike
 * prices its bounds know that counts are whole. They hold for the weighted rows once they give way
 * by as much as the weights were rounded.
 */
public final class Copies {
  private final Task task;
  private final int[] copies;

  // The least and the greatest relative weight that one copy stands for.
  private double lightest = Double.POSITIVE_INFINITY;
  private double heaviest;

  /** The unit is the relative weight of about one copy. A row that weighs anything has one. */
  public Copies(Task task, double unit) {
    this.task = task;
    copies = new int[task.rows().size()];
    for (int row = 0; row < copies.length; row++) {
      double weight = task.rows().weight(row);
      if (weight > 0) {
        copies[row] = (int) Math.max(1, Math.round(weight / unit));
        lightest = Math.min(lightest, weight / copies[row]);
        heaviest = Math.max(heaviest, weight / copies[row]);
      }
    }
  }

  /** For each row, to be read only. Its copies follow those of the row before. */
  public int[] counts() {
    return copies;
  }

  /** The least relative weight that a copy stands for. The counted task's costs are in that. */
  public double lightest() {
    return lightest;
  }

  /** By this part, one copy may stand for more weight than another. */
  public double spread() {
    return heaviest / lightest - 1;
  }

  /**
   * Solves the counted task, proves what that shows, and returns its outcome. It has no points if
   * the copies cannot meet the size limits.
   */
  public Outcome solve(Outcome outcome, Consumer<Outcome> solver) {
    Outcome counted =
        new Outcome(
            task.counted(
                task.table().repeating(copies, lightest),
                task.sizes().inRowsOf(lightest, heaviest)));
    if (counted.task().solvable()) {
      solver.accept(counted);

      boolean inRows = task.structure().isInRows();
      // A share is off by the spread at most, and a ratio of two rates by twice that.
      double slack =
          spread()
              * (inRows
                  ? Arrays.stream(copies).sum()
                  : task.structure().addsUp() ? task.clusters() * task.facets().size() : 2);
      outcome.prove(
          level -> {
            double ofCopies =
                (inRows ? (level + RowTolerance.GRID) / lightest + RowTolerance.GRID : level)
                    + slack;
            return counted.boundAt(ofCopies - Archive.noise(ofCopies) / 2)
                * (1 - Archive.COST_NOISE);
          });
    }
    return counted;
  }
}
