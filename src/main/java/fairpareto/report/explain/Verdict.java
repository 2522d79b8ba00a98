package fairpareto.report.explain;

import fairpareto.model.Criterion;
import fairpareto.model.Grade;
import java.util.List;

/**
 * One test of one clustering.
 *
 * @param evidence the worst group and cluster, with counts
 * @param smallNumbers whether it fails only by differences that are not significant
 */
public record Verdict(Criterion criterion, Grade grade, String evidence, boolean smallNumbers) {
  public boolean passes() {
    return grade == Grade.PASSES;
  }

  Verdict adding(String more) {
    return new Verdict(criterion, grade, evidence + more, smallNumbers);
  }

  /** Some verdicts in a few words, such as "fails both tests". It never calls a clustering fair. */
  public static String inBrief(List<Verdict> verdicts) {
    long failed = verdicts.stream().filter(verdict -> !verdict.passes()).count();
    String tests =
        verdicts.size() == 1
            ? "the four-fifths test"
            : failed == 1 ? "one of the two tests" : "both tests";
    return (failed > 0 ? "fails " : "passes ")
        + tests
        + (failed > 0 && verdicts.stream().noneMatch(verdict -> verdict.grade == Grade.FAILS)
            ? " by less than a row"
            : "");
  }

  /** Such as "the four-fifths test fails." */
  public String outcome() {
    return "the " + criterion.title() + " test " + grade.words() + ".";
  }

  /** What follows the outcome. */
  public String reasons() {
    return evidence + (smallNumbers ? " That rests on small numbers." : "");
  }

  @Override
  public String toString() {
    return outcome() + " " + reasons();
  }
}
