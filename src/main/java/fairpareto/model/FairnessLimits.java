package fairpareto.model;

import fairpareto.Objective;
import fairpareto.data.notice.Notice;
import fairpareto.data.prepare.Groups;
import fairpareto.data.prepare.Judged;
import fairpareto.data.text.Names;
import fairpareto.engine.plan.Plan;
import fairpareto.engine.structure.Facet;
import fairpareto.model.audit.Goal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Notes on what the groups and bounds rule out, whatever the clustering. */
final class FairnessLimits {
  private final Judged judged;
  private final List<Notice> notices = new ArrayList<>();

  private FairnessLimits(Judged judged) {
    this.judged = judged;
  }

  static List<Notice> of(Groups groups, Goal goal, Objective objective, Plan plan) {
    int clusters = goal.names().count();
    FairnessLimits limits = new FairnessLimits(goal.judged());
    int[] sizes = Facet.sums(goal.judged().facets(), groups.sizes());
    if (sizes.length == 1 && groups.columns().length > 0 && goal.loneGroup().isEmpty()) {
      limits.note(
          "All rows are in one group, so no clustering is lopsided. Name another attribute with"
              + " -sensitive.");
    }
    limits.noteGroups(
        group -> sizes[group] < clusters && groups.columns().length > 0,
        "These groups have fewer rows than there are clusters, so cannot be in all of them: ");
    if (goal.hasAllowedShares()) {
      limits.noteGroups(
          group -> !goal.holdsOwnShare(group),
          "No clustering can meet -bounds, as these groups' shares of the whole data lie outside"
              + " them: ");
    }
    if (plan.shareCenters() && objective.gainsFromSharedCenters() && !goal.sharesCenters()) {
      limits.note(
          (plan.weights().vary() ? "Where weights vary" : "With a size limit for each cluster")
              + ", no two clusters share a center.");
    }
    return limits.notices;
  }

  private void note(String text) {
    notices.add(Notice.note(text));
  }

  private void noteGroups(IntPredicate concerned, String start) {
    List<String> labels =
        IntStream.range(0, judged.size()).filter(concerned).mapToObj(judged.labels()::get).toList();
    if (!labels.isEmpty()) {
      note(start + Names.list(labels) + ".");
    }
  }
}
