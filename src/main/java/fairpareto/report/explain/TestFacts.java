package fairpareto.report.explain;

import fairpareto.data.notice.Notice;
import fairpareto.data.text.Names;
import fairpareto.engine.plan.Change;
import fairpareto.engine.structure.Facet;
import fairpareto.engine.structure.Weights;
import fairpareto.model.Fit;
import fairpareto.model.FrontFit;
import fairpareto.model.FrontModel;
import fairpareto.model.Placed;
import fairpareto.model.audit.Goal;
import fairpareto.model.audit.Mix;
import fairpareto.model.audit.TestedRows;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weka.core.Instances;

/**
 * How the selected point does on rows that it was not fitted to. Rates are of the test rows' own
 * groups. Shares are held against the training data's bounds, or for rows that were placed
 * together, against bounds around their own.
 *
 * @param name such as "on the 600 test rows", with how many of them move if they brought clusters
 * @param verdicts none if no row has a known group
 * @param outcomes gives a sentence on each outcome that the rows have, without the figures of fewer
 *     rows than so many
 */
public record TestFacts(
    Placed placed,
    Audit audit,
    String name,
    String sentence,
    List<Verdict> verdicts,
    List<Notice> notices,
    IntFunction<List<String>> outcomes) {

  /** Empty for a split, which places only the rows that it was trained on. */
  public static Optional<TestFacts> of(Fit fit, Placed placed) {
    return fit.asFront().map(front -> ofFront(front, placed));
  }

  private static TestFacts ofFront(FrontFit fit, Placed placed) {
    FrontModel model = fit.model();
    Weights weights = placed.weights().orElse(Weights.NONE);
    boolean asBatch = placed.way() == Placed.Way.AS_BATCH;
    Goal goal =
        asBatch ? model.goal().around(placed.groups(), weights, fit.settings()) : model.goal();
    Audit audit = Audit.of(model, goal, placed.labels(), placed.groups(), weights);
    TestedRows tested = model.training().tested(goal, placed);
    boolean judged = audit.mix().judgedClusters() > 0;
    String scarce = scarceGroups(model, placed, audit.mix());
    List<Verdict> verdicts =
        !judged && !tested.isFiner() ? List.of() : audit.verdicts(tested, placed::labels);
    return new TestFacts(
        placed,
        audit,
        "on the " + Names.count(placed.labels().length, "test row") + moves(model, placed),
        sentence(fit, audit, placed, judged)
            + (placed.weights().isPresent()
                ? ""
                : " The test rows lack usable weights, so each counts once."),
        IntStream.range(0, verdicts.size())
            .mapToObj(
                index -> verdicts.get(index).adding(index + 1 == verdicts.size() ? scarce : ""))
            .toList(),
        Stream.of(
                placed.warnings().stream(),
                sizeNote(fit).stream(),
                placed.way() == Placed.Way.ONE_BY_ONE
                        && judged
                        && model.training().rules().isEmpty()
                    ? PassChance.note(model, fit.point(), placed.labels().length).stream()
                    : Stream.<Notice>empty())
            .flatMap(notices -> notices)
            .toList(),
        leastRows ->
            placed.table().map(rows -> outcomes(fit, rows, placed, leastRows)).orElse(List.of()));
  }

  private static List<String> outcomes(FrontFit fit, Instances rows, Placed placed, int leastRows) {
    FrontModel model = fit.model();
    List<OutcomeColumn> outcomes =
        OutcomeColumn.of(
                model, fit.settings().missing().mask(rows), placed.weights().orElse(Weights.NONE))
            .stream()
            .filter(outcome -> !Arrays.stream(outcome.values()).allMatch(Double::isNaN))
            .toList();
    if (outcomes.isEmpty()) {
      return List.of();
    }
    int[] before = model.job().labelsBefore(fit.selected(), rows, placed);
    return outcomes.stream()
        .map(outcome -> outcome.inWords(model.names(), before, placed.labels(), leastRows))
        .toList();
  }

  /** What size limits mean for new rows. */
  static Optional<Notice> sizeNote(FrontFit fit) {
    return fit.model().training().sizes().hasMost() && !fit.placesAsBatch()
        ? Optional.of(
            Notice.note(
                "The size limits hold for the training rows. New rows are placed one by one, so"
                    + " their clusters' sizes only come near the same proportions."))
        : Optional.empty();
  }

  /** Names the groups that these rows lack, or have too few of for every cluster in use. */
  private static String scarceGroups(FrontModel model, Placed placed, Mix mix) {
    int[] sizes =
        Facet.sums(mix.judged().facets(), model.groups().ofOther(placed.groups()).sizes());
    List<String> labels = mix.judged().labels();
    List<String> absent =
        IntStream.range(0, sizes.length)
            .filter(group -> sizes[group] == 0)
            .mapToObj(labels::get)
            .toList();
    List<String> few =
        IntStream.range(0, sizes.length)
            .filter(group -> sizes[group] > 0 && sizes[group] < mix.judgedClusters())
            .mapToObj(labels::get)
            .toList();
    return (absent.isEmpty() ? "" : " The batch has no row of " + Names.list(absent) + ".")
        + (few.isEmpty()
            ? ""
            : " The batch is too small: it has fewer rows of "
                + Names.list(few)
                + " than clusters.");
  }

  /** The objective's value, beside that of the training rows. */
  private static String sentence(FrontFit fit, Audit audit, Placed placed, boolean judged) {
    FrontModel model = fit.model();
    Goal goal = audit.goal();
    // A saved model may have lost a caller's own objective.
    boolean known = !fit.settings().ownObjective().lost();
    double value =
        known && judged
            ? goal.judged()
                .objective(fit.settings(), goal.bounds(), model.clusters())
                .value(audit.mix().pattern())
            : Double.NaN;
    return "On the "
        + Names.count(placed.labels().length, "test row")
        + (placed.way() == Placed.Way.AS_BATCH ? ", placed together" + moves(model, placed) : "")
        + ", "
        + goal.fairness().noun()
        + (Double.isFinite(value) ? " is " + goal.withUnit(value) : " cannot be measured")
        + "; on the training rows it is "
        + goal.withUnit(model.point(fit.point()).fairness())
        + ".";
  }

  private static String moves(FrontModel model, Placed placed) {
    long moved =
        IntStream.range(0, placed.labels().length)
            .filter(
                row ->
                    placed.present()[row] != Change.NEW
                        && placed.present()[row] != placed.labels()[row])
            .count();
    return model.training().given().isPresent() ? " with " + Names.count(moved, "move") : "";
  }

  /** One line for each test, or one that says why there is none. */
  public List<String> verdictLines() {
    return verdicts.isEmpty() && !audit.goal().tests().isEmpty()
        ? List.of("Note: The test rows have no verdict, as none has a known group.")
        : verdicts.stream().map(verdict -> "Verdict on the test rows: " + verdict).toList();
  }
}
