package fairpareto.report.explain;

import fairpareto.data.notice.Notice;
import fairpareto.model.Fit;
import java.util.List;
import java.util.Optional;

/** What is to be said about any result: its verdicts on the training rows, and its notices. */
public sealed interface Findings permits PointFacts, SplitFacts {
  /** Those that a report shows. The facts of any test rows say how new rows fare. */
  static Findings of(Fit fit, Optional<TestFacts> test) {
    return fit.match(front -> Explainer.of(front, test), SplitFacts::new);
  }

  /** The verdicts alone, which are far quicker to work out. */
  static List<Verdict> verdictsOn(Fit fit) {
    return fit.match(
        front -> Audit.verdictsAt(front.model(), front.point()),
        split -> new SplitFacts(split).verdicts());
  }

  List<Verdict> verdicts();

  Optional<Advice.NextStep> nextStep();

  /** Those for the short report, or for the long one, with the warnings first. */
  List<Notice> notices(boolean details);

  default boolean passes() {
    return Verdict.allPass(verdicts());
  }
}
