package fairpareto.report.explain;

import fairpareto.FrontPoint;
import fairpareto.Problem;
import fairpareto.data.prepare.GivenClusters;
import fairpareto.data.settings.Fairness;
import fairpareto.data.text.Names;
import fairpareto.engine.plan.Change;
import fairpareto.model.Fit;
import fairpareto.model.FittedModel;
import fairpareto.model.Goal;
import fairpareto.model.Grade;
import fairpareto.model.Passing;
import fairpareto.model.RowWeights;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * How the clustering of {@code -from} does before any change. New rows are no part of it.
 *
 * @param name such as "'segment' as given"
 * @param passing the point of the least change that passes, if the front has one
 */
public record AsGiven(String name, Audit audit, List<Verdict> verdicts, OptionalInt passing) {

  /** Empty unless the fit is a repair. */
  public static Optional<AsGiven> of(Fit fit) {
    return fit.model().goal().given().map(given -> of(fit, given));
  }

  private static AsGiven of(Fit fit, GivenClusters given) {
    FittedModel model = fit.model();
    int[] groups = model.groups().groupOfRow().clone();
    boolean anyNew = false;
    for (int row = 0; row < groups.length; row++) {
      anyNew |= given.labels()[row] == Change.NEW;
      groups[row] = given.labels()[row] == Change.NEW ? Problem.NO_GROUP : groups[row];
    }
    Goal goal =
        anyNew ? model.goal().around(groups, model.weights(), fit.settings()) : model.goal();
    Audit audit = Audit.of(model, goal, given.labels(), groups, model.weights());
    return new AsGiven(
        Names.quote(given.column()) + " as given",
        audit,
        audit.verdicts(RowWeights.of(goal.judged(), groups, model.weights())),
        Passing.best(model).filter(best -> best.grade() == Grade.PASSES).stream()
            .mapToInt(Passing.Best::point)
            .findFirst());
  }

  /** Whether the point is the given clustering itself, so that its verdicts are these. */
  public static boolean isAt(FittedModel model, int point) {
    return model.point(point).moved() == 0
        && model
            .goal()
            .given()
            .filter(given -> Arrays.stream(given.labels()).allMatch(own -> own != Change.NEW))
            .isPresent();
  }

  /** What to call the cheapest point of the front that passes. */
  static String leastChange(FittedModel model, int index) {
    FrontPoint point = model.point(index);
    // Under the other objectives, a point of the front need not be the cheapest way to pass.
    boolean proven =
        index == 0
            ? model.startsAtCheapest()
            : model.goal().fairness() == Fairness.IMPACT_RATIO
                ? model.front().fairerBound(index - 1) >= point.cost()
                : model.goal().fairness().usesBounds()
                    && point.fairness() == 0
                    && point.costBound() >= point.cost();
    return "least change " + (proven ? "" : "found ") + "that passes";
  }

  /** To follow the selected point's number and rule; empty unless it is that change. */
  public String title(FittedModel model, int point) {
    return passing.equals(OptionalInt.of(point)) && model.point(point).moved() > 0
        ? ", the " + leastChange(model, point)
        : "";
  }
}
