package fairpareto.report.explain;

import fairpareto.data.kinds.ColumnKind;
import fairpareto.data.notice.Notice;
import fairpareto.data.notice.Suggestion;
import fairpareto.data.prepare.FeatureSpace;
import fairpareto.data.rules.Friends;
import fairpareto.data.rules.Roster;
import fairpareto.data.settings.RuleOptions;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.engine.centers.Rows;
import fairpareto.engine.plan.Change;
import fairpareto.model.EvenLabels;
import fairpareto.model.SplitFit;
import fairpareto.model.SplitModel;
import fairpareto.model.TrainingData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;
import weka.core.Utils;

/**
 * What the report, the page and the panel say about classes. Only the moves and some notices name
 * people.
 */
public final class SplitFacts implements Findings {
  /** Of a nominal feature, the table shows up to so many labels. */
  private static final int LABELS_SHOWN = 8;

  private static final int NAME_WIDTH = 40;

  /** Being the only one of a label matters in a team of up to so many. */
  private static final int SMALL_TEAM = 8;

  private final SplitModel model;
  private final int[] labels;
  private final int[] sizes;
  private final EvenLabels spread;
  private final ClassCheck result;

  public SplitFacts(SplitFit fit) {
    model = fit.model();
    labels = fit.labels();
    sizes = model.clusterSizes(labels);
    spread = new EvenLabels(model.training());
    result = new ClassCheck(model, spread, labels);
  }

  public String title() {
    String by =
        model.groups().columns().length == 0
            ? ""
            : " by " + Names.shorten(model.sensitiveNames(), 80);
    return sizes.length
        + (sizes.length == 1 ? " class of " : " classes of ")
        + ClassCheck.range(Arrays.stream(sizes))
        + (model.training().given().isPresent() ? ", " : ", alike and ")
        + (result.isEven() ? "even" : "not quite even")
        + by;
  }

  /** The first is on evenness, and then there is one for each rule that must be kept. */
  @Override
  public List<Verdict> verdicts() {
    return result.verdicts(!model.isByHand());
  }

  @Override
  public Optional<Advice.NextStep> nextStep() {
    return Optional.empty();
  }

  /** The given classes, with each new person where the result has them. */
  private int[] givenLabels() {
    return IntStream.range(0, labels.length)
        .map(
            row ->
                model.training().presentCluster(row) == Change.NEW
                    ? labels[row]
                    : model.training().presentCluster(row))
        .toArray();
  }

  /**
   * Says which rules the given classes break, and how many move. It is empty unless classes were
   * given.
   */
  public List<String> check() {
    return model
        .training()
        .given()
        .map(
            given -> {
              int[] before = givenLabels();
              int moves = SplitModel.movers(model.training(), labels).length;

              List<String> lines = new ArrayList<>();
              if (moves > 0) {
                new ClassCheck(model, spread, before)
                    .verdicts(false).stream()
                        .filter(verdict -> !verdict.passes())
                        .forEach(
                            verdict ->
                                lines.add(
                                    "Verdict on "
                                        + Names.quote(given.column())
                                        + " as given: "
                                        + verdict));
                model
                    .training()
                    .rules()
                    .find(Friends.class)
                    .filter(friends -> !friends.brokenBy(before).isEmpty())
                    .ifPresent(friends -> lines.add("As given: " + friends.evidence(before)));
              }
              lines.add(moved().orElseThrow());
              return lines;
            })
        .orElse(List.of());
  }

  /** Says how many are new, and how many move. It is empty unless classes were given. */
  public Optional<String> moved() {
    int moves = SplitModel.movers(model.training(), labels).length;
    long fresh = IntStream.range(0, labels.length).filter(model.training()::isNew).count();
    if (model.isByHand()) {
      return Optional.of(
          "These classes were changed by hand, and no search has mended them since.");
    }
    return model
        .training()
        .given()
        .map(
            any ->
                (fresh > 0
                        ? fresh + (fresh == 1 ? " new person is" : " new people are") + " placed. "
                        : "")
                    + (moves == 0
                        ? (fresh > 0 ? "Nobody else moves." : "Nobody moves.")
                        : moves
                            + (moves == 1 ? " person moves" : " people move")
                            + ", the fewest that was found."));
  }

  /**
   * The first so many of those who move or are new, each with the reason.
   *
   * @param whereRest the words before "the other 12"
   */
  public List<String> moves(int most, String whereRest) {
    TrainingData training = model.training();
    if (training.given().isEmpty()) {
      return List.of();
    }
    ClassCheck before = new ClassCheck(model, spread, givenLabels());
    Roster roster = training.roster();
    int[] rows =
        IntStream.range(0, labels.length)
            .filter(row -> training.presentCluster(row) != labels[row])
            .toArray();
    List<String> lines = new ArrayList<>();
    for (int row : Arrays.copyOf(rows, Math.min(most, rows.length))) {
      int from = training.presentCluster(row);
      lines.add(
          roster.nameOf(row)
              + (from == Change.NEW
                  ? " is new, and goes to " + Names.quote(model.names().name(labels[row]))
                  : " moves "
                      + model.names().fromTo(from, labels[row])
                      + ", "
                      + before.mendedBy(row, labels[row]).orElseGet(() -> result.keptBy(row, from)))
              + ".");
    }
    if (rows.length > most) {
      lines.add(whereRest + " the other " + (rows.length - most) + ".");
    }
    return lines;
  }

  @Override
  public List<Notice> notices(boolean details) {
    List<Notice> notices = new ArrayList<>();
    model
        .training()
        .rules()
        .find(Friends.class)
        .ifPresent(
            friends -> {
              int[] without =
                  friends.brokenBy(labels).stream().flatMapToInt(Arrays::stream).toArray();
              Roster roster = model.training().roster();
              notices.add(Notice.note(friends.evidence(labels)));
              if (without.length > 0) {
                notices.add(
                    Notice.warning(
                            "With none of their friends: "
                                + Arrays.stream(without)
                                    .mapToObj(roster::nameOf)
                                    .collect(Collectors.joining(", "))
                                + ".")
                        .namingPeople());
              }
            });
    IntStream.range(0, spread.all().size())
        .forEach(group -> loneWarning(group).ifPresent(notices::add));
    notices.addAll(model.notes());
    return Notice.shown(notices, details);
  }

  /** Spreading a minority evenly can leave most of it alone. */
  private Optional<Notice> loneWarning(int group) {
    EvenLabels.Label label = spread.all().get(group);
    int total = total(group);
    long alone =
        IntStream.range(0, sizes.length)
            .filter(cluster -> result.count(cluster, group) == 1)
            .count();
    if (label.entry().isEmpty()
        || label.entry().endsWith("(blank)")
        || spread.isGathered(group)
        || alone < 2
        || 2 * alone <= total
        || 5 * total > 2 * labels.length
        || NumberUtils.max(sizes) > SMALL_TEAM) {
      return Optional.empty();
    }
    return Optional.of(
        Notice.warning(
                alone
                    + " of the "
                    + total
                    + " of "
                    + Names.quote(label.title())
                    + " are the only one in their team.")
            .suggesting(
                "To put them in twos, give",
                Suggestion.of(
                    "Leave nobody alone",
                    RuleOptions.NO_LONE,
                    Names.joinLists(model.settings().get(RuleOptions.NO_LONE), label.entry()))));
  }

  private int total(int group) {
    return IntStream.range(0, sizes.length).map(cluster -> result.count(cluster, group)).sum();
  }

  public String key() {
    return "Groups and labels are counts. Numbers are means, with the standard deviation in"
        + " brackets."
        + (hidesLabels() ? " Only a feature's first " + LABELS_SHOWN + " labels are shown." : "");
  }

  private boolean hidesLabels() {
    Rows rows = model.space().rows();
    return IntStream.range(0, rows.width())
        .filter(rows::isNominal)
        .anyMatch(feature -> Arrays.stream(rows.column(feature)).distinct().count() > LABELS_SHOWN);
  }

  /**
   * A heading, and then a line for the sizes, each group and each feature. The last column is of
   * everyone. A blank counts in no figure.
   *
   * @param leastRows a feature is hidden in a class where fewer have a value of it
   */
  public List<List<String>> table(int leastRows) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(line("class", model.names()::name, "all"));
    lines.add(line("people", cluster -> "" + sizes[cluster], "" + labels.length));
    for (int group : IntStream.range(0, spread.all().size()).toArray()) {
      lines.add(
          line(
              spread.all().get(group).title(),
              cluster -> result.count(cluster, group) + (result.misses(cluster, group) ? "!" : ""),
              "" + total(group)));
    }
    FeatureSpace space = model.space();
    for (int feature : IntStream.range(0, space.rows().width()).toArray()) {
      double[] values = space.givenValues(feature);
      double[] all = known(values);
      double[][] perCluster = byCluster(values);
      boolean nominal = space.rows().isNominal(feature);
      String name = Names.shortenInside(space.attribute(feature).name(), NAME_WIDTH);
      Map<String, Function<double[], String>> cells = new LinkedHashMap<>();
      if (nominal) {
        Arrays.stream(all)
            .distinct()
            .sorted()
            .limit(LABELS_SHOWN)
            .forEach(
                label ->
                    cells.put(
                        name + " " + Names.shorten(space.print(feature, label), NAME_WIDTH),
                        some -> "" + Arrays.stream(some).filter(value -> value == label).count()));
      } else {
        cells.put(name, meanAndSpread(feature, all));
      }
      cells.forEach(
          (title, cell) ->
              lines.add(
                  line(
                      title,
                      cluster ->
                          (nominal ? sizes[cluster] : perCluster[cluster].length)
                                  < Math.max(1, leastRows)
                              ? "-"
                              : cell.apply(perCluster[cluster]),
                      cell.apply(all))));
    }
    return lines;
  }

  /** Some classes' columns of the table, between the names and the column of everyone. */
  public static List<List<String>> band(List<List<String>> table, int from, int to) {
    return table.stream()
        .map(
            line ->
                Stream.of(
                        line.subList(0, 1),
                        line.subList(from + 1, to + 1),
                        line.subList(line.size() - 1, line.size()))
                    .flatMap(List::stream)
                    .toList())
        .toList();
  }

  private static double[] known(double[] values) {
    return Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
  }

  private double[][] byCluster(double[] values) {
    double[][] perCluster = Arrays.stream(sizes).mapToObj(double[]::new).toArray(double[][]::new);
    int[] filled = new int[sizes.length];
    for (int row = 0; row < labels.length; row++) {
      perCluster[labels[row]][filled[labels[row]]++] = values[row];
    }
    return Arrays.stream(perCluster).map(SplitFacts::known).toArray(double[][]::new);
  }

  /** To three digits of the spread of all rows. Times and dates are in their own form. */
  private Function<double[], String> meanAndSpread(int feature, double[] all) {
    double deviation = deviation(all);
    int decimals =
        deviation > 0
            ? Math.max(0, Math.min(12, 2 - (int) Math.floor(StrictMath.log10(deviation))))
            : 0;
    Optional<ColumnKind> kind = model.space().readingOf(feature).kind();
    return values ->
        kind.flatMap(present -> present.printMean(Utils.mean(values), deviation(values)))
            .orElseGet(
                () ->
                    Numbers.fixed(Utils.mean(values), decimals)
                        + " ("
                        + Numbers.fixed(deviation(values), decimals)
                        + ")");
  }

  private static double deviation(double[] values) {
    double mean = Utils.mean(values);
    return Math.sqrt(
        Arrays.stream(values).map(value -> (value - mean) * (value - mean)).average().orElse(0));
  }

  private List<String> line(String name, IntFunction<String> ofCluster, String ofAll) {
    return Stream.of(
            Stream.of(name), IntStream.range(0, sizes.length).mapToObj(ofCluster), Stream.of(ofAll))
        .flatMap(cells -> cells)
        .toList();
  }
}
