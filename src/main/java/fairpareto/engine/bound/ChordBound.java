package fairpareto.engine.bound;

import fairpareto.engine.front.Outcome;
import fairpareto.engine.front.Task;
import fairpareto.engine.run.Run;
import fairpareto.engine.structure.Structure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The lower bound that a sweep's multipliers prove at every level. For fixed multipliers the bound
 * is concave in the level, so between two levels it is at least the chord.
 */
public final class ChordBound implements DoubleUnaryOperator {
  /** The prices of so many neighbours are alike enough to be evaluated together. */
  private static final int STAGES_AT_ONCE = 3;

  /** The bounds at a stage's level and half-way to its neighbours, least fair first. */
  private record Span(double[] levels, double[] bounds) {}

  private final Span[] spans;

  private ChordBound(Task task, List<Stage> stages, Run run) {
    Levels levels = new Levels(task);
    Span[] all = new Span[stages.size()];
    run.inBlocks(
        all.length,
        STAGES_AT_ONCE,
        (from, to) -> {
          run.checkpoint("Rounding");
          List<Prices> prices = new ArrayList<>();
          for (int index = from; index < to; index++) {
            for (double level : levelsAround(stages, index)) {
              prices.add(Prices.of(task, levels.at(level), stages.get(index).multipliers()));
            }
          }
          double[] proven = Prices.bounds(task, prices);
          for (int index = from; index < to; index++) {
            all[index] =
                new Span(
                    levelsAround(stages, index),
                    Arrays.copyOfRange(proven, 3 * (index - from), 3 * (index - from + 1)));
          }
        });
    spans = all;
  }

  /**
   * The stages' levels must fall. A caller's own objective has no limits that prices could prove.
   */
  public static void prove(Outcome outcome, List<Stage> stages, Run run) {
    if (outcome.task().structure().family() != Structure.Family.UNKNOWN) {
      outcome.prove(new ChordBound(outcome.task(), stages, run));
    }
  }

  private static double[] levelsAround(List<Stage> stages, int index) {
    double stageLevel = stages.get(index).level();
    return new double[] {
      (stageLevel + stages.get(Math.max(0, index - 1)).level()) / 2,
      stageLevel,
      (stageLevel + stages.get(Math.min(stages.size() - 1, index + 1)).level()) / 2
    };
  }

  @Override
  public double applyAsDouble(double level) {
    double best = 0;
    for (Span span : spans) {
      double[] levels = span.levels();
      double[] bounds = span.bounds();
      for (int index = 0; index < levels.length && level <= levels[index]; index++) {
        best = Math.max(best, bounds[index]);
        if (index + 1 < levels.length && level > levels[index + 1]) {
          double fraction = (levels[index] - level) / (levels[index] - levels[index + 1]);
          best = Math.max(best, bounds[index] + fraction * (bounds[index + 1] - bounds[index]));
        }
      }
    }
    return best;
  }
}
