package fairpareto.report.explain;

import fairpareto.data.notice.Notice;
import fairpareto.data.notice.Suggestion;
import fairpareto.data.prepare.Judged;
import fairpareto.data.settings.Captions;
import fairpareto.data.settings.Fairness;
import fairpareto.data.settings.FairnessOptions;
import fairpareto.data.settings.Selection;
import fairpareto.data.text.Names;
import fairpareto.engine.structure.Facet;
import fairpareto.model.FrontFit;
import fairpareto.model.FrontModel;
import fairpareto.model.PassSearch;
import fairpareto.model.Passing;
import fairpareto.model.Wording;
import fairpareto.model.audit.Grade;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The one next step from a point that does not pass. */
public final class Advice {
  /** What to do, and the options that do it. */
  public record NextStep(String text, Suggestion suggestion) {
    /** With the settings named as the windows name them. */
    public String inWindow() {
      return "Next step: "
          + Captions.inPlaceOfOptions(text)
          + " In the settings, "
          + suggestion.inWindow()
          + ".";
    }

    @Override
    public String toString() {
      return "Next step: " + text + " Give " + suggestion;
    }
  }

  /** Passing is worth a note if it costs this many times what coming within a row does. */
  private static final double EXPENSIVE = 1.2;

  /** From this many times, the choices come first. */
  private static final double RUINOUS = 2;

  private final FrontModel model;
  private final Selection rule;
  private final Optional<Passing.Best> best;

  public Advice(FrontFit fit) {
    model = fit.model();
    rule = fit.selected().rule();
    best = Passing.best(model);
  }

  public Optional<NextStep> after(int point, List<Verdict> verdicts) {
    Grade grade =
        verdicts.stream()
            .map(Verdict::grade)
            .reduce(
                model.point(point).usedClusters() < model.clusters() ? Grade.FAILS : Grade.PASSES,
                Grade::orWorse);
    if (grade == Grade.PASSES || model.clusters() < 2 || verdicts.isEmpty()) {
      return Optional.empty();
    }
    Optional<NextStep> along =
        best.filter(found -> found.grade().compareTo(grade) < 0).map(this::goTo);
    return best.filter(found -> found.grade() == Grade.PASSES).isPresent()
        ? along
        : judgeAllGroups()
            .or(this::setAsideTinyGroups)
            .or(
                () ->
                    grade == Grade.FAILS && Passing.maySolve(model) ? Optional.of(solve()) : along)
            .or(() -> grade == Grade.FAILS ? train(point) : Optional.empty());
  }

  /**
   * Where the user gave a clustering, a point that passes may still move more rows than it must.
   */
  Optional<Notice> smallerChange(int point, List<Verdict> verdicts) {
    return best.filter(
            found ->
                model.training().given().isPresent()
                    && found.grade() == Grade.PASSES
                    && found.point() < point)
        .filter(any -> verdicts.stream().allMatch(Verdict::passes))
        .map(this::goTo)
        .map(step -> Notice.note(step.text()).suggesting("Give", step.suggestion()));
  }

  /**
   * A rare group can make passing cost far more than nearly passing: each cluster must be large
   * enough to hold one of its people.
   */
  Optional<Notice> priceOfLastRow(int point) {
    return best.filter(
            found ->
                found.point() == point
                    && model.point(found.firstNear()).cost() > 0
                    && model.point(point).cost()
                        > EXPENSIVE * model.point(found.firstNear()).cost())
        .map(found -> choices(point, found.firstNear()));
  }

  private Notice choices(int point, int near) {
    Wording wording = model.wording();
    Optional<Suggestion> search = model.job().cheaperSearch(model);
    if (model.point(point).cost() < RUINOUS * model.point(near).cost()) {
      Notice note =
          Notice.note(
              "Nearly passing costs much less: point "
                  + near
                  + " misses by less than one person, at only "
                  + wording.price(near)
                  + ".");
      return search
          .map(
              moving ->
                  note.suggesting(
                      "To search for centers at which passing costs less, give", moving))
          .orElse(note);
    }
    Notice warning =
        Notice.warning(
            "Passing is expensive here. The choices: pass at "
                + wording.price(point)
                + " (selected), or miss by under one person at "
                + wording.price(near)
                + " (point "
                + near
                + ")"
                + (search.isPresent() ? ", or move the centers." : "."));
    return search.map(moving -> warning.suggesting("For the last, give", moving)).orElse(warning);
  }

  /**
   * Once the rule pass has solved in vain, it matters whether the search or the data is at fault.
   */
  Optional<Notice> outOfReach() {
    if (model.passSearch() == PassSearch.NOT_MADE
        || best.filter(found -> found.grade() == Grade.PASSES).isPresent()) {
      return Optional.empty();
    }
    String all = "with all " + model.clusters() + " clusters";
    return Optional.of(
        Notice.note(
            model.passSearch() == PassSearch.IMPOSSIBLE
                ? "It is proven that no clustering "
                    + all
                    + " can pass"
                    + (model.training().costing().goesBeyondDistance()
                        ? " within these limits."
                        : ": whole numbers of people do not allow it.")
                : "No clustering "
                    + all
                    + " was found that passes, but that is not proven to be impossible."));
  }

  private NextStep solve() {
    return new NextStep(
        "No point here passes with all "
            + model.clusters()
            + " clusters, so one has to be solved for.",
        Suggestion.of("Aim to pass", FairnessOptions.SELECT, Selection.PASS));
  }

  /** With one group judged, no point can pass. */
  private Optional<NextStep> judgeAllGroups() {
    return model
        .goal()
        .loneGroup()
        .filter(any -> model.settings().get(FairnessOptions.MIN_GROUP) > 1)
        .map(
            any ->
                new NextStep(
                    "-min-group leaves no second group. Judge the smaller ones too.",
                    Suggestion.of("Judge all groups", FairnessOptions.MIN_GROUP, 1)));
  }

  private NextStep goTo(Passing.Best found) {
    Wording wording = model.wording();
    int point = found.point();
    return new NextStep(
        found.grade() == Grade.PASSES
            ? wording.passesAt(point)
            : "Point "
                + point
                + " misses by less than one person, at "
                + wording.priceAndMoves(point)
                + ".",
        Suggestion.of(
            "Go to point " + point + " (" + wording.briefPrice(point) + ")",
            FairnessOptions.SELECT,
            Selection.PASS));
  }

  /**
   * A group with fewer rows than there are clusters can never pass. Each attribute must keep two
   * groups to compare.
   */
  private Optional<NextStep> setAsideTinyGroups() {
    Judged judged = model.goal().judged();
    int[] sizes = Facet.sums(judged.facets(), model.groups().sizes());
    int[] tiny =
        IntStream.range(0, sizes.length).filter(group -> sizes[group] < model.clusters()).toArray();
    Map<Integer, Long> left =
        IntStream.range(0, sizes.length)
            .filter(group -> sizes[group] >= model.clusters())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    group -> judged.facets().get(group).attribute(), Collectors.counting()));
    if (tiny.length == 0
        || left.values().stream().filter(groups -> groups > 1).count()
            < judged.labelOfGroup().length
        || !model.settings().get(FairnessOptions.BOUNDS).isBlank()
        || model.goal().fairness() == Fairness.CUSTOM) {
      return Optional.empty();
    }
    int least = 1 + Arrays.stream(tiny).map(group -> sizes[group]).max().orElseThrow();
    return least <= model.settings().get(FairnessOptions.MIN_GROUP)
        ? Optional.empty()
        : Optional.of(
            new NextStep(
                "Nothing can pass while "
                    + Names.list(Arrays.stream(tiny).mapToObj(judged.labels()::get).toList())
                    + (tiny.length == 1 ? " has" : " have")
                    + " fewer rows than there are clusters. Judge the other groups alone.",
                Suggestion.of("Judge the larger groups", FairnessOptions.MIN_GROUP, least)
                    .and(Passing.wayToPass(model, rule))));
  }

  private Optional<NextStep> train(int point) {
    Suggestion way = Passing.wayToPass(model, rule);
    if (way.isEmpty() || !Passing.boundsCanBeMet(model)) {
      return Optional.empty();
    }
    String none = "No point here passes with all " + model.clusters() + " clusters. ";
    if (way.onlySelection().isPresent()) {
      int nearest = model.select(Selection.PASS);
      return point == nearest
          ? Optional.empty()
          : Optional.of(
              new NextStep(
                  none + "Point " + nearest + " comes nearest.",
                  Suggestion.named("Go to the nearest point").and(way)));
    }
    return Optional.of(new NextStep(none + "Another run comes as near as it can.", way));
  }
}
