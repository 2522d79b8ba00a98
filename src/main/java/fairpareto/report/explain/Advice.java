package fairpareto.report.explain;

import fairpareto.data.prepare.Judged;
import fairpareto.data.settings.Fairness;
import fairpareto.data.settings.Options;
import fairpareto.data.settings.Selection;
import fairpareto.data.settings.Settings;
import fairpareto.data.text.Cure;
import fairpareto.data.text.Names;
import fairpareto.data.text.Notice;
import fairpareto.engine.plan.Change;
import fairpareto.engine.structure.Facet;
import fairpareto.model.Fit;
import fairpareto.model.FittedModel;
import fairpareto.model.Grade;
import fairpareto.model.Passing;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * The one next step from a point that does not pass, and what a cure needs so that it runs and
 * keeps all clusters.
 */
public final class Advice {
  /** What to do, and the options that do it. */
  public record NextStep(String text, Cure cure) {
    @Override
    public String toString() {
      return "Next step: " + text + " Give " + cure;
    }
  }

  /** Passing is dear if it costs this many times what coming within a row does. */
  private static final double DEAR = 1.2;

  private final FittedModel model;
  private final Settings settings;
  private final Optional<Passing.Best> best;

  public Advice(Fit fit) {
    model = fit.model();
    settings = fit.settings().with(Options.SELECT, fit.selected().rule());
    best = Passing.best(model);
  }

  public Optional<NextStep> after(int point, List<Verdict> verdicts) {
    Grade grade =
        verdicts.stream()
            .map(Verdict::grade)
            .reduce(
                model.point(point).usedClusters() < model.clusters() ? Grade.FAILS : Grade.PASSES,
                Grade::orWorse);
    if (grade == Grade.PASSES || model.clusters() < 2) {
      return Optional.empty();
    }
    Optional<NextStep> along =
        best.filter(found -> found.grade().compareTo(grade) < 0).map(this::goTo);
    return best.filter(found -> found.grade() == Grade.PASSES).isPresent()
        ? along
        : setAsideTinyGroups()
            .or(() -> along)
            .or(() -> grade == Grade.FAILS ? train(point) : Optional.empty());
  }

  /** In a repair, a point that passes may still move more rows than it must. */
  Optional<Notice> smallerChange(int point, List<Verdict> verdicts) {
    return best.filter(
            found ->
                model.goal().repairs() && found.grade() == Grade.PASSES && found.point() < point)
        .filter(any -> verdicts.stream().allMatch(Verdict::passes))
        .map(this::goTo)
        .map(step -> Notice.note(step.text()).curedBy("Give", step.cure()));
  }

  /**
   * A rare group can make the last row dear: each cluster must be large enough to hold one of its
   * people.
   */
  Optional<Notice> priceOfLastRow(int point) {
    return best.filter(
            found ->
                found.point() == point
                    && model.point(found.firstNear()).cost() > 0
                    && model.point(point).cost() > DEAR * model.point(found.firstNear()).cost())
        .map(
            found ->
                Notice.note(
                    "The last row is dear: point "
                        + found.firstNear()
                        + " misses by less than one, at only "
                        + Sentences.price(model, found.firstNear())
                        + "."))
        .map(
            note ->
                model.front().centersMoved()
                        || model.front().isBlind()
                        || model.goal().repairs()
                        || !model.goal().pairs().isEmpty()
                    ? note
                    : note.curedBy(
                        "To search for centers at which passing costs less, give",
                        Cure.of("Move the centers", "-move-centers")));
  }

  private NextStep goTo(Passing.Best found) {
    String price = Sentences.priceAndMoves(model, found.point());
    boolean passes = found.grade() == Grade.PASSES;
    return new NextStep(
        passes && model.goal().repairs()
            ? "The "
                + AsGiven.leastChange(model, found.point())
                + " is point "
                + found.point()
                + ", with "
                + price
                + "."
            : "Point "
                + found.point()
                + (passes ? " passes, at " : " misses by less than a row, at ")
                + price
                + ".",
        Cure.of(
            "Go to point "
                + found.point()
                + " ("
                + (model.goal().repairs()
                    ? Names.count(model.point(found.point()).moved(), "move")
                    : Sentences.price(model, found.point()))
                + ")",
            "-select",
            "pass"));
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
        || !settings.get(Options.BOUNDS).isBlank()
        || model.goal().fairness() == Fairness.CUSTOM) {
      return Optional.empty();
    }
    int least = 1 + Arrays.stream(tiny).map(group -> sizes[group]).max().orElseThrow();
    return least <= settings.get(Options.MIN_GROUP)
        ? Optional.empty()
        : Optional.of(
            new NextStep(
                "Nothing can pass while "
                    + Names.list(Arrays.stream(tiny).mapToObj(judged.labels()::get).toList())
                    + (tiny.length == 1 ? " has" : " have")
                    + " fewer rows than there are clusters. Judge the other groups alone.",
                new Cure(
                    "Judge the larger groups",
                    Stream.concat(
                            Stream.of("-min-group", Integer.toString(least)),
                            Passing.options(model, settings).stream())
                        .toList())));
  }

  private Optional<NextStep> train(int point) {
    List<String> options = Passing.options(model, settings);
    if (options.isEmpty() || !Passing.boundsCanBeMet(model)) {
      return Optional.empty();
    }
    String none = "No point here passes with all " + model.clusters() + " clusters. ";
    if (options.get(0).equals("-select")) {
      int nearest = model.select("pass");
      return point == nearest
          ? Optional.empty()
          : Optional.of(
              new NextStep(
                  none + "Point " + nearest + " comes nearest.",
                  new Cure("Go to the nearest point", options)));
    }
    String promise =
        Passing.isAssured(model) && settings.get(Options.BOUNDS).isBlank()
            ? "Another run will pass, or miss by less than a row."
            : "Another run comes as near as it can.";
    return Optional.of(new NextStep(none + promise, new Cure("Aim to pass", options)));
  }

  /**
   * A cure that makes a new front also needs a rule that every front can meet with all its
   * clusters.
   */
  Cure completed(Cure cure) {
    boolean sameFront =
        cure.options().contains("-fair-batch")
            || (cure.options().get(0).equals("-ignore")
                && model.goal().repairs()
                && settings.get(Options.CHANGE) == Change.ROWS
                && !model.weights().vary());
    if (sameFront || cure.options().contains("-select")) {
      return cure;
    }
    Settings after = settings.with(cure);
    boolean additive = after.get(Options.FAIRNESS) == Fairness.ADDITIVE;
    boolean safe =
        switch (new Selection(after.get(Options.SELECT)).name()) {
          case "knee", "cheapest" -> true;
          case "fairest", "max-cost" ->
              additive
                  ? !Passing.boundsCanBeMet(model)
                  : model.goal().repairs()
                      || after.get(Options.EQUAL_SIZE)
                      || NumberUtils.min(after.plan().sizes().least()) > 0;
          case "pass" -> additive && Passing.boundsCanBeMet(model);
          default -> false;
        };
    return safe
        ? cure
        : new Cure(
            cure.label(),
            Stream.concat(
                    cure.options().stream(),
                    Stream.of(
                        "-select", additive && Passing.boundsCanBeMet(model) ? "pass" : "knee"))
                .toList());
  }
}
