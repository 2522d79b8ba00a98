package fairpareto.report.explain;

import fairpareto.data.notice.Notice;
import fairpareto.model.FrontModel;
import fairpareto.model.audit.Mix;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/**
 * Everything that the report, the page and the panel say about one point.
 *
 * @param baseline the mix of the clustering that the point is compared with
 * @param scales for each judged group
 * @param profiles for each cluster
 * @param notices those of the model too; warnings come first
 * @param onPrice those of the notices that say who pays, and what nearly passing would cost
 * @param outcomes gives a sentence on each outcome, without the figures of fewer rows than so many
 * @param givenProfiles those of the clustering that the user gave; empty if there is none
 */
public record PointFacts(
    FrontModel model,
    int point,
    Mix baseline,
    Audit audit,
    List<Verdict> verdicts,
    Optional<Advice.NextStep> nextStep,
    List<ShareScale> scales,
    List<List<Profiles.Distinction>> profiles,
    int[] clusterRows,
    Movers movers,
    List<Notice> notices,
    List<Notice> onPrice,
    Optional<AsGiven> asGiven,
    IntFunction<List<String>> outcomes,
    List<List<Profiles.Distinction>> givenProfiles)
    implements Findings {
  @Override
  public List<Notice> notices(boolean details) {
    return Notice.shown(notices, details);
  }

  /** Whether the point differs from a clustering that the user gave. */
  public boolean changesGiven() {
    return asGiven.isPresent() && !AsGiven.isAt(model, point);
  }

  public Mix mix() {
    return audit.mix();
  }

  /** Such as "age 49.9 (all 40.2), income 68189 (all 48441)". */
  public String profileText(int cluster, int nameWidth) {
    return text(profiles.get(cluster), nameWidth);
  }

  public String givenProfileText(int cluster, int nameWidth) {
    return text(givenProfiles.get(cluster), nameWidth);
  }

  private static String text(List<Profiles.Distinction> traits, int nameWidth) {
    return traits.stream().map(trait -> trait.text(nameWidth)).collect(Collectors.joining(", "));
  }
}
