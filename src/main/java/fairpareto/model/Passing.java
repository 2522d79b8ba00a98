package fairpareto.model;

import fairpareto.FairParetoException;
import fairpareto.FrontPoint;
import fairpareto.Pattern;
import fairpareto.Solver;
import fairpareto.data.notice.Suggestion;
import fairpareto.data.prepare.Judged;
import fairpareto.data.settings.Fairness;
import fairpareto.data.settings.FairnessOptions;
import fairpareto.data.settings.Selection;
import fairpareto.data.settings.Settings;
import fairpareto.data.settings.SolverOptions;
import fairpareto.data.text.Numbers;
import fairpareto.model.audit.Criterion;
import fairpareto.model.audit.Goal;
import fairpareto.model.audit.Grade;
import fairpareto.model.audit.Mix;
import fairpareto.model.audit.RowWeights;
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

  private Passing() {}

  /**
   * Among the points that use all clusters, the cheapest that passes every test, or else the
   * cheapest within a row.
   */
  public static Optional<Best> best(FrontModel model) {
    return best(model, Criterion.of(model.goal()));
  }

  private static Optional<Best> best(FrontModel model, List<Criterion> tests) {
    return best(model.goal(), model.points(), model.clusters(), model.rowWeights(), tests);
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

  /** The same for any points, of which those count that use so many clusters. */
  static Optional<Best> best(
      Goal goal, List<FrontPoint> points, int clusters, RowWeights rows, List<Criterion> tests) {
    Optional<Best> near = Optional.empty();
    for (int point : using(clusters, goal.judged(), points).toArray()) {
      Grade grade =
          Criterion.grade(tests, goal, Mix.of(goal.judged(), points.get(point).pattern()), rows);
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
   * The rule pass. An additive front that has no such point gives its nearest, whose verdicts say
   * what is left.
   */
  static int select(FrontModel model) {
    Optional<Best> best = best(model);
    if (best.isEmpty()
        && (model.goal().fairness() != Fairness.ADDITIVE || !boundsCanBeMet(model))) {
      throw unmet(
          "No point meets the rule pass: none that uses all clusters passes, or fails by less than"
              + " a row.",
          model,
          Selection.PASS);
    }
    return best.or(() -> best(model, List.of(Criterion.ALLOWED_SHARES)))
        .map(Best::point)
        .orElseGet(
            () -> using(model.clusters(), model.goal().judged(), model.points()).max().orElse(0));
  }

  /** Then an additive front never refuses the rule pass. */
  public static boolean boundsCanBeMet(FrontModel model) {
    return IntStream.range(0, model.goal().judged().size()).allMatch(model.goal()::holdsOwnShare);
  }

  /** The rule four-fifths, which as released may take a point with few clusters. */
  static int selectFourFifths(FrontModel model) {
    ToDoubleFunction<Pattern> ratio = model.goal().judged().impactRatio()::value;
    return IntStream.range(0, model.points().size())
        .filter(point -> ratio.applyAsDouble(model.point(point).pattern()) >= Criterion.LEAST_RATIO)
        .findFirst()
        .orElseThrow(
            () ->
                unmet(
                    "No point meets the rule four-fifths: the highest impact ratio on this front is"
                        + " "
                        + Numbers.ratioDown(
                            model.points().stream()
                                .map(FrontPoint::pattern)
                                .mapToDouble(ratio)
                                .max()
                                .orElseThrow())
                        + ".",
                    model,
                    Selection.KNEE));
  }

  private static FairParetoException unmet(String cause, FrontModel model, Selection rule) {
    Suggestion way = wayToPass(model, rule);
    return new FairParetoException(
        cause
            + " To come as near as can be, "
            + (way.isEmpty() || way.onlySelection().isPresent() ? "give " : "train with ")
            + (way.isEmpty() ? "-select fairest" : way));
  }

  /** The cheapest point of two clusters or more that passes this test. */
  public static OptionalInt firstMeeting(Criterion test, FrontModel model) {
    RowWeights rows = model.rowWeights();
    return IntStream.range(0, model.points().size())
        .filter(
            point -> {
              Mix mix = model.mixAt(point);
              return test.grade(model.goal(), mix, rows) == Grade.PASSES
                  && mix.judgedClusters() > 1;
            })
        .findFirst();
  }

  /** Whether the additive front is sure to have a point within a row of its allowed shares. */
  public static boolean isAssured(FrontModel model) {
    Goal goal = model.goal();
    return !goal.judged().separately()
        && model.training().rules().isEmpty()
        && !model.weights().vary()
        && model.job().readsGroups()
        && boundsCanBeMet(model);
  }

  /**
   * What must change, from this rule of selection, to come as near to passing as all clusters
   * allow. It cannot end in a refusal.
   */
  public static Suggestion wayToPass(FrontModel model, Selection present) {
    Settings settings = model.settings();
    Fairness fairness = model.goal().fairness();
    Suggestion way = Suggestion.named("Aim to pass");
    if (fairness == Fairness.CUSTOM) {
      return way;
    }
    if (fairness != Fairness.ADDITIVE) {
      way = way.and(FairnessOptions.FAIRNESS, Fairness.ADDITIVE);
    }
    // Where four-fifths was the only test, narrower shares would cost more than was asked.
    if (!settings.isGiven(FairnessOptions.BOUNDS)
        && (settings.get(FairnessOptions.DELTA) > 1.0 / 9
            || (!fairness.usesBounds() && !settings.isGiven(FairnessOptions.DELTA)))) {
      way = way.and(FairnessOptions.DELTA, WIDEST_DELTA);
    }
    if (List.of(Solver.FLOW, Solver.FCBC).contains(settings.get(SolverOptions.SOLVER))) {
      way = way.and(SolverOptions.SOLVER, Solver.AUTO);
    }
    Selection rule = boundsCanBeMet(model) ? Selection.PASS : Selection.FAIREST;
    return rule.equals(present) ? way : way.and(FairnessOptions.SELECT, rule);
  }
}
