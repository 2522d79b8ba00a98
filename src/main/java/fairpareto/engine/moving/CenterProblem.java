package fairpareto.engine.moving;

import fairpareto.Cost;
import fairpareto.Objective;
import fairpareto.Problem;
import fairpareto.engine.centers.Norm;
import fairpareto.engine.centers.Space;
import fairpareto.engine.plan.Plan;
import fairpareto.engine.run.Run;
import java.util.Random;

/** What a search for centers is asked: the rows, their groups, and the trade-off. */
public record CenterProblem(
    Space space, int[] groupOfRow, Cost cost, Objective objective, Plan plan, int seed) {
  /** The same job for a later pass, which should not repeat this one's draws. */
  public CenterProblem reseeded() {
    return new CenterProblem(space, groupOfRow, cost, objective, plan, random(-4).nextInt());
  }

  public Problem problemAt(double[][] centers, Run run) {
    return new Problem(space.costs(centers, cost, run), groupOfRow, cost);
  }

  /** A generator for one step of the search, so that no step's draws depend on another's. */
  public Random random(int... step) {
    long mixed = seed;
    for (int part : step) {
      mixed = (mixed + part + 1) * 0x9E3779B97F4A7C15L;
      mixed ^= mixed >>> 29;
    }
    return new Random(mixed);
  }

  /** About how many simple operations one distance takes. */
  int distanceWork() {
    return space.metric() instanceof Norm
        ? space.rows().width() + 8
        : 8 * space.rows().width() + 60;
  }
}
