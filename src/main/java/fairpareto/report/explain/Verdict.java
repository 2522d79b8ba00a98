package fairpareto.report.explain;

import fairpareto.model.audit.Grade;
import java.util.List;

/**
 * One test of one clustering.
 *
 * @param test its name, such as "four-fifths"
 * @param evidence the worst case, with counts
 * @param smallNumbers whether it fails only by differences that are not significant
 */
public record Verdict(String test, Grade grade, String evidence, boolean smallNumbers) {
  public boolean passes() {
    return grade == Grade.PASSES;
  }

  public static boolean allPass(List<Verdict> verdicts) {
    for (Verdict verdict : verdicts) {
      if (!verdict.passes()) {
        return false;
      }
    }
    return true;
  }

  Verdict adding(String more) {
    return new Verdict(test, grade, evidence + more, smallNumbers);
  }

  /**
   * Puts one or two verdicts in a few words, such as "fails both tests". It never calls a
   * clustering fair.
   */
  public static String inBrief(List<Verdict> verdicts) {
    if (verdicts.isEmpty()) {
      return "has no groups, and so no test";
    }
    long failed = verdicts.stream().filter(verdict -> !verdict.passes()).count();
    String tests =
        verdicts.size() == 1
            ? "the " + verdicts.get(0).test + " test"
            : failed == 1
                ? "the "
                    + verdicts.stream()
                        .filter(verdict -> !verdict.passes())
                        .findFirst()
                        .orElseThrow()
                        .test
                    + " test"
                : "both tests";
    return (failed > 0 ? "fails " : "passes ")
        + tests
        + (failed > 0 && verdicts.stream().noneMatch(verdict -> verdict.grade == Grade.FAILS)
            ? " by less than a row"
            : "");
  }

  /** Such as "the four-fifths test fails." */
  public String outcome() {
    return "the " + test + " test " + grade.words() + ".";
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
