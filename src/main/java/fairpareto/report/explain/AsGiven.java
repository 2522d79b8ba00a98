package fairpareto.report.explain;

import fairpareto.Problem;
import fairpareto.data.prepare.GivenClusters;
import fairpareto.data.text.Names;
import fairpareto.engine.plan.Change;
import fairpareto.model.FrontFit;
import fairpareto.model.FrontModel;
import fairpareto.model.Passing;
import fairpareto.model.audit.Goal;
import fairpareto.model.audit.Grade;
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

  /** Empty unless the user gave a clustering. */
  public static Optional<AsGiven> of(FrontFit fit) {
    return fit.model().training().given().map(given -> of(fit, given));
  }

  private static AsGiven of(FrontFit fit, GivenClusters given) {
    FrontModel model = fit.model();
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
        audit.verdicts(
            model.training().tested(goal, row -> !model.training().isNew(row)), given::labels),
        Passing.best(model).filter(best -> best.grade() == Grade.PASSES).stream()
            .mapToInt(Passing.Best::point)
            .findFirst());
  }

  /** Whether the point is the given clustering itself, so that its verdicts are these. */
  public static boolean isAt(FrontModel model, int point) {
    return model.point(point).moved() == 0
        && model
            .training()
            .given()
            .filter(
                given -> Arrays.stream(given.labels()).allMatch(cluster -> cluster != Change.NEW))
            .isPresent();
  }

  /** What to call the point, if it is the least change that passes. */
  public Optional<String> nameOf(FrontModel model, int point) {
    return passing.equals(OptionalInt.of(point)) && model.point(point).moved() > 0
        ? model.wording().nameOfPassing(point)
        : Optional.empty();
  }
}
