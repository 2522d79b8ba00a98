package fairpareto.model.audit;

import fairpareto.data.settings.TestsOption;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A test that an auditor would hold a clustering to. A cell is one judged group in one cluster. */
public enum Criterion {
  ALLOWED_SHARES("allowed shares") {
    @Override
    public double shortfall(Goal goal, Mix mix, int cluster, int group) {
      double share = mix.share(cluster, group);
      double violation = mix.violation(goal.bounds(), cluster, group);
      return violation > 0
          ? violation
          : Double.isNaN(share)
              ? -1
              : Math.min(
                  0,
                  Math.max(share - goal.bounds().upper(group), goal.bounds().lower(group) - share));
    }

    @Override
    boolean isWithinARow(Goal goal, Mix mix, RowWeights rows, int cluster, int group) {
      return shortfall(goal, mix, cluster, group) * mix.compared(cluster, group)
          < JUST_UNDER_ONE * rows.heaviest()[group];
    }

    /**
     * Against all other rows. Bounds that shut out the group's own share are not missed by chance.
     */
    @Override
    public boolean mayBeChance(Goal goal, Mix mix, RowWeights rows, int cluster, int group) {

      return goal.holdsOwnShare(group)
          && !differ(
              mix,
              rows,
              cluster,
              group,
              IntStream.range(0, goal.judged().size())
                  .filter(other -> other != group && goal.judged().areCompared(group, other))
                  .toArray());
    }

    @Override
    public String evidence(Goal goal, Mix mix, int cluster, int group) {
      double share = mix.share(cluster, group);
      double lower = Math.max(0, goal.bounds().lower(group));
      double upper = Math.min(1, goal.bounds().upper(group));
      return quoted(goal, group)
          + " is "
          + Numbers.weight(mix.count(cluster, group))
          + " of the "
          + Numbers.weight(mix.compared(cluster, group))
          + " in "
          + goal.names().inWords(cluster)
          + (mix.isWeighted() ? " by weight" : "")
          + ", or "
          + Numbers.shareBeside(share, share - lower < upper - share ? lower : upper)
          + ", where "
          + Numbers.shareBeside(lower, share)
          + " to "
          + Numbers.shareBeside(upper, share)
          + " is allowed";
    }
  },

  FOUR_FIFTHS("four-fifths") {
    @Override
    public double shortfall(Goal goal, Mix mix, int cluster, int group) {
      return mix.compared(cluster, group) == 0 || mix.total(group) == 0
          ? -1
          : LEAST_RATIO - mix.rateRatio(cluster, group);
    }

    @Override
    boolean isWithinARow(Goal goal, Mix mix, RowWeights rows, int cluster, int group) {
      IntToDoubleFunction ofARow = each -> JUST_UNDER_ONE * rows.heaviest()[each] / mix.total(each);
      double raised = mix.rate(cluster, group) + ofARow.applyAsDouble(group);

      return IntStream.range(0, goal.judged().size())
          .filter(other -> goal.judged().areCompared(group, other) && mix.total(other) > 0)
          .allMatch(
              other ->
                  raised >= LEAST_RATIO * (mix.rate(cluster, other) - ofARow.applyAsDouble(other)));
    }

    @Override
    public boolean mayBeChance(Goal goal, Mix mix, RowWeights rows, int cluster, int group) {
      return !differ(mix, rows, cluster, group, mix.favoured(cluster, group));
    }

    @Override
    public String evidence(Goal goal, Mix mix, int cluster, int group) {
      IntFunction<String> rate =
          each ->
              Numbers.share(mix.rate(cluster, each))
                  + " of "
                  + quoted(goal, each)
                  + " ("
                  + Numbers.weight(mix.count(cluster, each))
                  + " of "
                  + Numbers.weight(mix.total(each))
                  + (mix.isWeighted() ? " by weight)" : ")");
      int favoured = mix.favoured(cluster, group);
      return favoured == group
          ? "every group enters each cluster at the same rate"
          : goal.names().inWords(cluster)
              + " takes "
              + rate.apply(group)
              + " and "
              + rate.apply(favoured)
              + ", a ratio of "
              + Numbers.ratioDown(mix.rateRatio(cluster, group))
              + " where 0.8 is needed";
    }
  };

  /** The least ratio that meets the four-fifths rule, less the rounding of weights. */
  public static final double LEAST_RATIO = 0.8 - 1e-15;

  /** A miss of exactly one row must not get below it by rounding. */
  private static final double JUST_UNDER_ONE = 1 - 1e-9;

  private final String title;

  Criterion(String title) {
    this.title = title;
  }

  public static List<Criterion> of(TestsOption asked) {
    return Arrays.stream(values())
        .filter(test -> test == ALLOWED_SHARES ? asked.shares() : asked.fourFifths())
        .toList();
  }

  public String title() {
    return title;
  }

  /** The worst of some tests. One cluster, or one group of several, compares nothing, and fails. */
  public static Grade grade(List<Criterion> tests, Goal goal, Mix mix, RowWeights rows) {
    Grade grade =
        tests.isEmpty() || (mix.judgedClusters() > 1 && goal.loneGroup().isEmpty())
            ? Grade.PASSES
            : Grade.FAILS;
    for (Criterion test : tests) {
      grade = grade == Grade.FAILS ? grade : grade.orWorse(test.grade(goal, mix, rows));
    }
    return grade;
  }

  /** That of the worst cell. */
  public Grade grade(Goal goal, Mix mix, RowWeights rows) {
    Grade grade = Grade.PASSES;
    int clusters = mix.pattern().clusters();
    for (int cell = 0; cell < clusters * goal.judged().size() && grade != Grade.FAILS; cell++) {
      if (shortfall(goal, mix, cell % clusters, cell / clusters) > 0) {
        grade =
            isWithinARow(goal, mix, rows, cell % clusters, cell / clusters)
                ? Grade.WITHIN_A_ROW
                : Grade.FAILS;
      }
    }
    return grade;
  }

  /** Positive where the cell fails, and greater the worse it is. */
  public abstract double shortfall(Goal goal, Mix mix, int cluster, int group);

  /** For a cell that fails: whether it would pass were each count changed by less than a row. */
  abstract boolean isWithinARow(Goal goal, Mix mix, RowWeights rows, int cluster, int group);

  /**
   * For a cell that fails: whether its numbers are too small for the difference to be significant.
   */
  public abstract boolean mayBeChance(Goal goal, Mix mix, RowWeights rows, int cluster, int group);

  /** Whether the group enters the cluster at another rate than the others do, in effective rows. */
  private static boolean differ(Mix mix, RowWeights rows, int cluster, int group, int... others) {
    int[] present = Arrays.stream(others).filter(other -> mix.total(other) > 0).toArray();
    double inside = Arrays.stream(present).mapToDouble(other -> mix.count(cluster, other)).sum();
    double total = Arrays.stream(present).mapToDouble(mix::total).sum();
    double perRow =
        Arrays.stream(present)
                .mapToDouble(other -> mix.total(other) * rows.effective()[other])
                .sum()
            / total;
    return FisherTest.isSignificant(
        Math.round(mix.count(cluster, group) / rows.effective()[group]),
        Math.round(mix.total(group) / rows.effective()[group]),
        Math.round(inside / perRow),
        Math.round(total / perRow));
  }

  /** The cell in words, with its counts. */
  public abstract String evidence(Goal goal, Mix mix, int cluster, int group);

  private static String quoted(Goal goal, int group) {
    return Names.quote(goal.judged().labels().get(group));
  }
}
