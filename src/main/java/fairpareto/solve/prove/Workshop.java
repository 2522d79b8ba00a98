package fairpareto.solve.prove;

import fairpareto.solve.front.Gaps;
import fairpareto.solve.front.Outcome;
import fairpareto.solve.front.Task;
import fairpareto.solve.relax.Stage;
import fairpareto.solve.run.Budget;
import java.util.List;

/** What all trees for one task share. */
record Workshop(Task task, Gaps gaps, Guide guide, Pricer pricer, Diver diver, Budget budget) {
  static Workshop of(Task task, Outcome start, List<Stage> stages, Budget budget) {
    Gaps gaps = new Gaps(task, start);
    Guide guide = new Guide(task, stages);
    return new Workshop(
        task,
        gaps,
        guide,
        new Pricer(task, guide, budget),
        new Diver(task, guide, gaps.archive(), budget),
        budget);
  }
}
