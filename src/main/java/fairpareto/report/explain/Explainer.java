package fairpareto.report.explain;

import fairpareto.FrontPoint;
import fairpareto.data.notice.Notice;
import fairpareto.data.notice.Suggestion;
import fairpareto.data.prepare.Judged;
import fairpareto.data.settings.Fairness;
import fairpareto.data.settings.FairnessOptions;
import fairpareto.data.settings.FileOptions;
import fairpareto.data.settings.Selection;
import fairpareto.data.settings.Settings;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.model.ClosedCells;
import fairpareto.model.FrontFit;
import fairpareto.model.FrontJob;
import fairpareto.model.FrontModel;
import fairpareto.model.audit.Mix;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out the facts of a model's points. What they have in common is worked out once. */
public final class Explainer {
  /** Up to this part of the cost, fairness costs next to nothing. */
  private static final double NEXT_TO_NOTHING = 0.005;

  private static final double WIDE_GAP = 0.1;

  private final FrontModel model;
  private final Movers.State before;

  /** What fairness costs is measured from here, as size limits may have moved rows already. */
  private final Movers.State cheapest;

  private final Mix baseline;

  private final Advice advice;
  private final Optional<Notice> sizeNote;
  private final Settings settings;
  private final List<ShareScale> scales;
  private final Profiles profiles;
  private final Optional<Notice> fairEnd;

  private final OtherAttributes others;
  private final List<OutcomeColumn> outcomes;
  private final Optional<AsGiven> asGiven;
  private final List<List<Profiles.Distinction>> givenProfiles;
  private final boolean oneByOne;
  private final int selected;

  public Explainer(FrontFit fit) {
    model = fit.model();
    selected = fit.point();
    FrontJob.Baseline start = model.job().baseline(model);
    before = Movers.State.of(model, start.labels(), start.centers());
    cheapest = start.costsAsFirstPoint() ? before : Movers.State.at(model, 0);

    advice = new Advice(fit);
    sizeNote = TestFacts.sizeNote(fit);
    settings = fit.settings();
    Judged judged = model.goal().judged();
    asGiven = AsGiven.of(fit);
    // A batch cannot keep rules on rows, so with those there is none to offer.
    oneByOne = !fit.placesAsBatch() && model.training().rules().isEmpty();
    baseline =
        asGiven
            .map(given -> given.audit().mix())
            .orElseGet(
                () ->
                    new Mix(
                        judged,
                        model.patternOf(before.labels()),
                        model.clusterWeights(before.labels())));
    List<Mix> widest =
        List.of(baseline, new Mix(judged, model.point(0).pattern(), baseline.sizes()));
    scales =
        IntStream.range(0, judged.size())
            .mapToObj(group -> ShareScale.of(model.goal(), group, widest))
            .toList();
    profiles = new Profiles(model.space());
    givenProfiles =
        model
            .training()
            .given()
            .map(given -> profiles.of(given.labels(), model.clusters()))
            .orElse(List.of());
    fairEnd = fairEndNotice(model);

    outcomes = OutcomeColumn.of(model);
    others = new OtherAttributes(model, fit.settings(), before.labels());
  }

  /** The facts of the fit's own point. */
  public static PointFacts of(FrontFit fit) {
    return new Explainer(fit).explain(fit.point());
  }

  /** Those that a report shows. The facts of any test rows say how new rows fare. */
  public static PointFacts of(FrontFit fit, Optional<TestFacts> test) {
    return new Explainer(fit).forReport(fit.point(), test);
  }

  /** Only the long report of the fit's own point, without test rows, gives the chance. */
  public PointFacts forReport(int point, Optional<TestFacts> test) {
    return explain(
        point, point != selected || test.isPresent() || !settings.get(FileOptions.DETAILS));
  }

  public PointFacts explain(int point) {
    return explain(point, false);
  }

  /** The chance that new rows pass takes long, so it is left out where it will not be shown. */
  private PointFacts explain(int point, boolean withoutChance) {
    Movers.State state = Movers.State.at(model, point);
    Movers movers = Movers.of(model, before, state);
    Audit audit =
        new Audit(
            model.goal(),
            new Mix(
                baseline.judged(),
                model.point(point).pattern(),
                model.clusterWeights(state.labels())));
    List<Verdict> verdicts = audit.verdicts(model.tested(), state::labels);
    Optional<Advice.NextStep> nextStep = advice.after(point, verdicts);
    boolean stuck = nextStep.isEmpty() && !verdicts.stream().allMatch(Verdict::passes);
    List<Notice> notices = new ArrayList<>();
    Optional<Notice> nearlyPassing = advice.priceOfLastRow(point);
    Optional<Notice> whoPays =
        (cheapest.equals(before) ? movers : Movers.of(model, cheapest, state)).whoPays(model);
    nearlyPassing.ifPresent(notices::add);
    if (!Verdict.allPass(verdicts)) {
      advice.outOfReach().ifPresent(notices::add);
    }
    notices.addAll(others.protectedWarnings(state.labels()));
    LostClusters.warning(model, settings, baseline.sizes(), audit.mix().sizes(), point)
        .ifPresent(notices::add);
    whoPays.ifPresent(notices::add);
    advice.smallerChange(point, verdicts).ifPresent(notices::add);
    notices.addAll(model.notes());
    gapWarning(point).ifPresent(notices::add);
    notices.addAll(selectionNotices(model, point));
    fairEnd
        .map(
            end ->
                stuck
                        || (!Verdict.allPass(verdicts)
                            && model.training().costing().goesBeyondDistance())
                    ? end
                    : end.asDetail())
        .ifPresent(notices::add);
    notices.addAll(others.ordinaryWarnings(state.labels()));
    others
        .movers(before.staying(model, state), state.labels(), movers.rows())
        .map(Notice::asDetail)
        .ifPresent(notices::add);
    sizeNote.filter(note -> !notices.contains(note)).map(Notice::asDetail).ifPresent(notices::add);
    if (oneByOne && !withoutChance) {
      PassChance.note(model, point, model.data().size())
          .map(Notice::asDetail)
          .ifPresent(notices::add);
    }

    return new PointFacts(
        model,
        point,
        baseline,
        audit,
        verdicts,
        nextStep,
        scales,
        profiles.of(state.labels(), model.clusters()),
        model.clusterSizes(state.labels()),
        movers,
        Notice.shown(notices, true),
        Stream.concat(nearlyPassing.stream(), whoPays.stream()).toList(),
        asGiven,
        leastRows -> outcomesAt(state.labels(), leastRows),
        givenProfiles);
  }

  private List<String> outcomesAt(int[] labels, int leastRows) {
    return outcomes.stream()
        .map(outcome -> outcome.inWords(model.names(), before.labels(), labels, leastRows))
        .toList();
  }

  /**
   * A point that is no part of the trade-off has only the bound of points that it cannot be
   * compared with.
   */
  private Optional<Notice> gapWarning(int index) {
    FrontPoint point = model.point(index);
    double gap = FrontModel.gap(point);
    return gap > WIDE_GAP && Double.isFinite(gap) && index <= model.fairest()
        ? Optional.of(
            Notice.warning(
                "This point may cost up to "
                    + Numbers.percentUp(gap)
                    + " more than the best clustering that is as fair. The search could not narrow"
                    + " that gap."))
        : Optional.empty();
  }

  /**
   * Size limits and closed cells can keep the front from a perfect mix. It matters whether they do,
   * or the search did.
   */
  private static Optional<Notice> fairEndNotice(FrontModel model) {
    Fairness fairness = model.goal().fairness();
    double reached = model.point(model.fairest()).fairness();
    if (fairness == Fairness.CUSTOM || reached == (fairness.isRatio() ? 1 : 0)) {
      return Optional.empty();
    }
    List<String> causes = new ClosedCells(model.training(), model.plainCenters()).causes();
    if (causes.isEmpty() && model.training().sizes().isFree()) {
      return Optional.empty();
    }
    String within =
        causes.isEmpty()
            ? "in clusters of these sizes"
            : "under "
                + Names.and(causes)
                + (model.training().sizes().isFree() ? "" : ", in clusters of these sizes");
    String end =
        "The fairest point takes "
            + fairness.noun()
            + " to "
            + model.goal().withUnit(reached)
            + ". ";
    return Optional.of(
        Notice.note(
            end
                + (model.reachesLimit()
                    ? "That is the limit: whole "
                        + (model.weights().vary() ? "rows" : "numbers")
                        + " allow nothing fairer "
                        + within
                        + "."
                    : "Nothing fairer was found "
                        + within
                        + ", but that is not proven"
                        + " to be the limit.")));
  }

  private static List<Notice> selectionNotices(FrontModel model, int point) {
    List<Notice> notices = new ArrayList<>();
    Fairness fairness = model.goal().fairness();
    int full = model.fairestInFull();
    Suggestion select =
        Suggestion.of(
            "Go to point " + full,
            FairnessOptions.SELECT,
            full == model.fairest() ? Selection.FAIREST : Selection.point(full));
    if (point < full
        && model.point(full).usedClusters() == model.clusters()
        && model.costRatio(full) <= 1 + NEXT_TO_NOTHING) {
      notices.add(
          Notice.note(
                  "More fairness costs next to nothing here: "
                      + model.wording().price(full)
                      + " takes "
                      + fairness.noun()
                      + " to "
                      + model.goal().withUnit(model.point(full).fairness())
                      + ".")
              .suggesting("To get it, give", select)
              .asDetail());
    }
    if (model.gainsFromTies()) {
      notices.add(
          Notice.note(
              "Some rows are equally near several centers. Breaking those ties fairly takes "
                  + fairness.noun()
                  + " from "
                  + Numbers.brief(fairness.shown(model.plainFairness()), 3)
                  + " under "
                  + model.wording().plainName()
                  + " to "
                  + model.goal().withUnit(model.point(0).fairness())
                  + " at point 0, at no cost."));
    }
    return notices;
  }
}
