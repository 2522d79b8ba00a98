package fairpareto.solve.prove;

import fairpareto.Objective;
import fairpareto.objective.EgalitarianSum;
import fairpareto.objective.Proportional;
import fairpareto.objective.Utilitarian;
import fairpareto.solve.front.Facet;
import fairpareto.solve.front.Task;
import fairpareto.solve.linear.Levels;
import fairpareto.solve.relax.Stage;
import java.util.Arrays;
import java.util.List;

/** Reads from a relaxation's sweep where to start at any level. It proves nothing. */
final class Guide {

  /** A start, and the index of the first stage that is as fair, or of the last. */
  record Start(Stage stage, int index) {}

  private final Task task;
  private final Objective judge;
  private final Levels levels;
  private final List<Stage> stages;
  private final int clusters;
  private final int facets;

  Guide(Task task, List<Stage> stages) {
    this.task = task;
    this.stages = stages;
    judge = Facet.judge(task.objective());
    levels = new Levels(task);
    clusters = task.clusters();
    facets = task.facets().size();
  }

  Levels levels() {
    return levels;
  }

  /** Whether the objective adds violations up, so that the cells must share the level. */
  boolean adds() {
    return !Levels.describe(task.objective());
  }

  int[][] noPins() {
    return new int[clusters][0];
  }

  /** Pinned clusters take what their counts need of the level, and the others share the rest. */
  Start at(double level, int[][] pins) {
    double[] pinned = violations(pins);
    int index = 0;
    for (int last = stages.size() - 1; index < last; ) {
      int middle = (index + last) >>> 1;
      if (levelOf(allowances(stages.get(middle), pinned)) > level) {
        index = middle + 1;
      } else {
        last = middle;
      }
    }
    Stage stage = stages.get(index);
    Stage before = stages.get(Math.max(0, index - 1));
    double reached = levelOf(allowances(stage, pinned));
    double above = levelOf(allowances(before, pinned));
    if (reached < level && level < above) {
      stage = stage.toward(before, (level - reached) / (above - reached));
    }

    return new Start(
        new Stage(
            adds() ? allowances(stage, pinned) : levels.everywhere(level),
            stage.multipliers(),
            stage.counts()),
        index);
  }

  /** For the utilitarian objective: the least level of each facet, with these pins. */
  double[] floors(int[][] pins) {
    double[] floors = levels.floors();
    double[] pinned = violations(pins);
    for (int cell = 0; cell < pinned.length; cell++) {
      floors[cell / clusters] = Math.max(floors[cell / clusters], pinned[cell]);
    }
    return floors;
  }

  /** By cell; negative where a cluster is not pinned. */
  private double[] violations(int[][] pins) {
    double[] violations = new double[facets * clusters];
    Arrays.fill(violations, -1);
    for (int cluster = 0; cluster < clusters && adds(); cluster++) {
      int[] pin = pins[cluster];
      double size =
          (double) Arrays.stream(pin).sum() / (task.facets().get(facets - 1).attribute() + 1);
      for (int facet = 0; facet < pin.length; facet++) {
        violations[facet * clusters + cluster] =
            ((Proportional) judge).shareBounds().violation(facet, pin[facet], size);
      }
    }
    return violations;
  }

  private double[] allowances(Stage stage, double[] pinned) {
    double[] allowances = stage.allowances().clone();
    for (int cell = 0; cell < allowances.length; cell++) {
      if (pinned[cell] >= 0 && judge instanceof Utilitarian) {
        int row = cell - cell % clusters;
        Arrays.fill(allowances, row, row + clusters, Math.max(allowances[cell], pinned[cell]));
      } else if (pinned[cell] >= 0) {
        allowances[cell] = pinned[cell];
      }
    }
    return allowances;
  }

  private double levelOf(double[] allowances) {
    if (!adds()) {
      return allowances[0];
    }
    double level = 0;
    for (int facet = 0; facet < facets; facet++) {
      double own = 0;
      for (int cell = facet * clusters; cell < (facet + 1) * clusters; cell++) {
        own =
            judge instanceof Utilitarian ? Math.max(own, allowances[cell]) : own + allowances[cell];
      }
      level = judge instanceof EgalitarianSum ? Math.max(level, own) : level + own;
    }
    return level;
  }
}
