package fairpareto.model;

import fairpareto.FairParetoException;
import fairpareto.FrontPoint;
import fairpareto.Pattern;
import fairpareto.data.notice.Suggestion;
import fairpareto.data.prepare.Judged;
import fairpareto.data.settings.Fairness;
import fairpareto.data.settings.FairnessOptions;
import fairpareto.data.settings.Selection;
import fairpareto.data.text.Numbers;
import fairpareto.engine.run.Limits;
import fairpareto.engine.run.Require;
import fairpareto.model.audit.Criterion;
import fairpareto.model.audit.Goal;
import fairpareto.model.audit.Grade;
import fairpareto.model.audit.Mix;
import fairpareto.model.audit.RowWeights;
import fairpareto.model.audit.TestedRows;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Finds the points of a front that pass, and the options that lead to one where there is none. */
public final class Passing {
  /**
   * Shares within this part of their own have rates within four-fifths of each other: 0.89 / 1.11.
   */
  static final double WIDEST_DELTA = 0.11;

  /**
   * A point, with its worst grade.
   *
   * @param firstNear the cheapest point that is within a row, or passes
   */
  public record Best(int point, Grade grade, int firstNear) {}

  /** Grades a point. It may give any worse grade in place of one that is below the wanted one. */
  @FunctionalInterface
  interface Grader {
    Grade grade(int point, Grade wanted);
  }

  private Passing() {}

  /**
   * Among the points that use all clusters, the cheapest that passes every test, or else the
   * cheapest within a row.
   */
  public static Optional<Best> best(FrontModel model) {
    return best(model, model.goal().tests());
  }

  private static Optional<Best> best(FrontModel model, List<Criterion> tests) {
    return tests.isEmpty()
        ? Optional.of(new Best(0, Grade.PASSES, 0))
        : best(
            using(model.clusters(), model.goal().judged(), model.points())
                .boxed()
                .sorted(Comparator.comparingDouble(point -> model.point(point).cost()))
                .mapToInt(point -> point)
                .toArray(),
            grader(model, tests));
  }

  /**
   * The finer groups take a pass over the rows, so they are asked only of a point that does well on
   * the front's own.
   */
  private static Grader grader(FrontModel model, List<Criterion> tests) {
    RowWeights rows = model.rowWeights();
    TestedRows tested = model.tested();
    RowWeights finerRows = tested.isFiner() ? tested.rowWeights() : rows;
    return (point, wanted) -> {
      Grade grade = Criterion.grade(tests, model.goal(), model.mixAt(point), rows);
      return tested.isFiner() && grade.compareTo(wanted) <= 0
          ? Criterion.grade(
              tests, tested.goal(), tested.mix(model.front().labels(point)), finerRows)
          : grade;
    };
  }

  /** Rows without a group must not be all that is left of a cluster. */
  static IntStream using(int clusters, Judged judged, List<FrontPoint> points) {
    int filled = Mix.of(judged, points.get(0).pattern()).judgedClusters();
    return IntStream.range(0, points.size())
        .filter(
            point ->
                points.get(point).usedClusters() >= clusters
                    && Mix.of(judged, points.get(point).pattern()).judgedClusters() >= filled);
  }

  /** Among any points, which come cheapest first. */
  static Optional<Best> best(int[] points, Grader grader) {
    Optional<Best> near = Optional.empty();
    for (int point : points) {
      Grade grade = grader.grade(point, near.isEmpty() ? Grade.WITHIN_A_ROW : Grade.PASSES);
      if (grade == Grade.PASSES) {
        return Optional.of(new Best(point, grade, near.map(Best::point).orElse(point)));
      }
      near =
          near.isEmpty() && grade == Grade.WITHIN_A_ROW
              ? Optional.of(new Best(point, grade, point))
              : near;
    }
    return near;
  }

  /**
   * The rule pass. A front that has no such point gives its nearest, whose verdicts say what is
   * left.
   */
  static int select(FrontModel model) {
    Optional<Best> best = best(model);
    Require.that(
        best.isPresent() || boundsCanBeMet(model),
        "No point meets the rule pass, as -bounds shuts out some group's share of the whole data."
            + " To come as near as can be, give -select fairest");
    return best.or(
            () ->
                model.goal().hasAllowedShares()
                    ? best(model, List.of(Criterion.ALLOWED_SHARES))
                    : Optional.empty())
        .map(Best::point)
        .orElseGet(
            () -> using(model.clusters(), model.goal().judged(), model.points()).max().orElse(0));
  }

  /** If not, no clustering passes the test of the allowed shares. */
  public static boolean boundsCanBeMet(FrontModel model) {
    return !model.goal().tests().contains(Criterion.ALLOWED_SHARES)
        || IntStream.range(0, model.goal().judged().size()).allMatch(model.goal()::holdsOwnShare);
  }

  /** Whether the rule pass could still solve for a point that the front does not have. */
  public static boolean maySolve(FrontModel model) {
    return model.passSearch() == PassSearch.NOT_MADE && canBeSolvedFor(model);
  }

  static boolean canBeSolvedFor(FrontModel model) {
    Goal goal = model.goal();
    return model.job().readsGroups()
        && model.clusters() > 1
        && !goal.tests().isEmpty()
        && goal.loneGroup().isEmpty()
        && goal.judged().compares(any -> true)
        && boundsCanBeMet(model)
        && !model.settings().ownObjective().lost()
        && model.tested().groups() <= Limits.MAX_GROUPS;
  }

  /**
   * Whether the rule gives the same point as a new run with it would, but for a cheaper way to
   * pass.
   */
  public static boolean isAmongPoints(FrontModel model, Selection rule) {
    return rule.rule() != Selection.Rule.PASS
        || !maySolve(model)
        || best(model).filter(best -> best.grade() == Grade.PASSES).isPresent();
  }

  /**
   * A cost that nothing which passes is below, from the first point that passes. It is 0 unless the
   * objective is one of the tests.
   */
  static double leastCost(FrontModel model, int point) {
    Goal goal = model.goal();
    if (point == 0) {
      return model.startsAtCheapest() ? model.point(0).cost() : 0;
    }
    if (goal.fairness() == Fairness.IMPACT_RATIO && goal.tests().contains(Criterion.FOUR_FIFTHS)) {
      return model.point(point - 1).fairness() < Criterion.LEAST_RATIO
          ? model.front().fairerBound(point - 1)
          : 0;
    }
    return goal.fairness().usesBounds()
            && goal.tests().contains(Criterion.ALLOWED_SHARES)
            && model.point(point).fairness() == 0
        ? model.point(point).costBound()
        : 0;
  }

  /** The rule four-fifths, which as released may take a point with few clusters. */
  static int selectFourFifths(FrontModel model) {
    ToDoubleFunction<Pattern> ratio = model.goal().judged().impactRatio()::value;
    return IntStream.range(0, model.points().size())
        .filter(point -> ratio.applyAsDouble(model.point(point).pattern()) >= Criterion.LEAST_RATIO)
        .findFirst()
        .orElseThrow(
            () ->
                new FairParetoException(
                    "No point meets the rule four-fifths: the highest impact ratio on this front is"
                        + " "
                        + Numbers.ratioDown(
                            model.points().stream()
                                .map(FrontPoint::pattern)
                                .mapToDouble(ratio)
                                .max()
                                .orElseThrow())
                        + ". To come as near as can be, give "
                        + wayToPass(model, Selection.KNEE)));
  }

  /** The cheapest point of two clusters or more that passes this test. */
  public static OptionalInt firstMeeting(Criterion test, FrontModel model) {
    Grader grader = grader(model, List.of(test));
    return IntStream.range(0, model.points().size())
        .filter(point -> grader.grade(point, Grade.PASSES) == Grade.PASSES)
        .findFirst();
  }

  /**
   * What must change, from this rule of selection, to come as near to passing as all clusters
   * allow. It leaves the tests as they are, and cannot end in a refusal.
   */
  public static Suggestion wayToPass(FrontModel model, Selection present) {
    Fairness fairness = model.goal().fairness();
    Suggestion way = Suggestion.named("Aim to pass");
    // A blind rule is not solved for, so only a front that keeps all clusters can lead to one.
    if (!model.job().readsGroups() && fairness.usesBounds() && fairness != Fairness.ADDITIVE) {
      way = way.and(FairnessOptions.FAIRNESS, Fairness.ADDITIVE);
    }
    Selection rule = boundsCanBeMet(model) ? Selection.PASS : Selection.FAIREST;
    return rule.equals(present) ? way : way.and(FairnessOptions.SELECT, rule);
  }
}
