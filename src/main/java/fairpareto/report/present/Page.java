package fairpareto.report.present;

import fairpareto.data.settings.Fairness;
import fairpareto.data.settings.Options;
import fairpareto.data.table.AttributeList;
import fairpareto.data.table.WholeFile;
import fairpareto.data.text.Names;
import fairpareto.data.text.Notice;
import fairpareto.data.text.Numbers;
import fairpareto.engine.centers.CenteredFront;
import fairpareto.engine.front.Archive;
import fairpareto.engine.run.Limits;
import fairpareto.model.Comparison;
import fairpareto.model.Criterion;
import fairpareto.model.Fit;
import fairpareto.model.FittedModel;
import fairpareto.report.chart.FrontChart;
import fairpareto.report.explain.AsGiven;
import fairpareto.report.explain.ChoiceOfK;
import fairpareto.report.explain.Explainer;
import fairpareto.report.explain.PointFacts;
import fairpareto.report.explain.Sentences;
import fairpareto.report.explain.TestFacts;
import fairpareto.report.explain.Verdict;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** One self-contained web page on a point, for a reader who has no Weka. It holds no rows. */
public final class Page {

  // These keep the page well under a megabyte, whatever the data.
  private static final int MOST_POINTS = 240;
  private static final int MOST_SHARES = 30_000;

  /** The means of fewer rows than this come close to describing one person. */
  private static final int LEAST_ROWS = 5;

  private static final int FLOWS_SHOWN = 8;

  private final PointFacts facts;
  private final FittedModel model;
  private final Fairness fairness;
  private final PageGroups groups;
  private final Fit fit;

  private Page(Fit fit, Optional<TestFacts> test) {
    this.fit = fit;
    facts = Explainer.of(fit, test);
    model = facts.model();
    fairness = model.goal().fairness();
    groups = new PageGroups(facts);
  }

  /** The command is what follows {@code weka.Run}. */
  public static void write(Fit fit, Optional<TestFacts> test, String command, Path file) {
    if (fit.model().goal().isAlike()) {
      AlikePage.write(fit, command, file);
    } else {
      Templates.write("page.html", new Page(fit, test).values(test, command), file);
    }
  }

  /** The verdicts on one set of rows, and what to call those where there are several. */
  private record Checked(String name, List<Verdict> verdicts) {}

  /** New rows come first, and then the clustering as given. */
  private List<Checked> checked(Optional<TestFacts> test) {
    List<Checked> all = new ArrayList<>();
    test.filter(rows -> !rows.verdicts().isEmpty())
        .ifPresent(rows -> all.add(new Checked(rows.name(), rows.verdicts())));
    facts.asGiven().ifPresent(given -> all.add(new Checked(given.name(), given.verdicts())));
    if (!AsGiven.isAt(model, facts.point())) {
      String name =
          model.goal().repairs()
              ? "after " + Names.count(model.point(facts.point()).moved(), "move")
              : all.isEmpty() ? "" : "on the training rows";
      all.add(new Checked(name, facts.verdicts()));
    }
    return all;
  }

  private String title(List<Checked> checked) {
    return Names.count(model.point(facts.point()).usedClusters(), "cluster")
        + ", checked by "
        + Names.shorten(model.sensitiveNames(), 80)
        + ": "
        + checked.stream()
            .map(
                own ->
                    (own.name
                            + " "
                            + (own.name.startsWith("'") || own.name.isEmpty() ? "" : "it ")
                            + Verdict.inBrief(own.verdicts))
                        .strip())
            .collect(Collectors.joining("; "));
  }

  private static List<Map<String, Object>> verdicts(List<Verdict> verdicts) {
    return verdicts.stream()
        .map(
            verdict ->
                Map.<String, Object>of(
                    "passes",
                    verdict.passes(),
                    "outcome",
                    StringUtils.capitalize(verdict.outcome()),
                    "text",
                    Templates.text(verdict.reasons())))
        .toList();
  }

  private static Map<String, Object> test(TestFacts test) {
    return Map.of(
        "sentence",
        test.sentence(),
        "notices",
        test.notices().stream().limit(MOST_POINTS).map(Templates::text).toList(),
        "counts",
        test.verdicts().isEmpty()
            ? List.of()
            : List.of(
                Templates.table(FactTables.counts(test.audit(), Limits.MAX_GROUPS, Limits.MAX_CLUSTERS))));
  }

  private Map<String, Object> values(Optional<TestFacts> test, String command) {
    Map<String, Object> values = new HashMap<>();
    List<Notice> notices =
        facts.notices(fit.settings().get(Options.DETAILS)).stream().limit(MOST_POINTS).toList();
    List<Checked> checked = checked(test);
    values.put("title", title(checked));
    values.put(
        "checked",
        checked.stream()
            .map(
                own ->
                    Map.of(
                        "name",
                        own.name.isEmpty() ? List.of() : List.of(StringUtils.capitalize(own.name)),
                        "verdicts",
                        verdicts(own.verdicts)))
            .toList());
    values.put("next", facts.nextStep().stream().map(step -> Templates.text(step.text())).toList());
    values.put("test", test.map(Page::test).stream().toList());
    values.put("cost", Sentences.costExplained(model));
    values.put("data", AttributeList.dataName(model.data()));
    values.put("point", facts.point());
    values.put("finding", Sentences.tradeOff(model, facts.point()));
    values.put(
        "least",
        facts
            .asGiven()
            .map(given -> given.title(model, facts.point()))
            .filter(StringUtils::isNotEmpty)
            .map(words -> " This is" + words.substring(1) + ".")
            .orElse(""));
    values.put("warnings", notices.stream().filter(Notice::isWarning).map(Templates::text).toList());
    values.put(
        "notes", notices.stream().filter(notice -> !notice.isWarning()).map(Templates::text).toList());
    values.put(
        "summary",
        Stream.of(Summary.of(model), Provenance.of(fit))
            .flatMap(lines -> lines.entrySet().stream())
            .map(line -> Map.of("name", line.getKey(), "text", Templates.text(line.getValue())))
            .toList());
    values.put(
        "guarantee",
        "The front is "
            + Sentences.quality(model)
            + ". "
            + (model.front().centersMoved() ? Sentences.saving(model, facts.point()) + " " : "")
            + Sentences.guarantee(model, facts.point()));
    values.put("command", Templates.text("java -cp weka.jar weka.Run " + command));
    values.put("mix", groups.values());
    values.put("profiles", Templates.table(FactTables.profiles(facts, LEAST_ROWS)));
    values.put("movers", Templates.table(FactTables.movers(facts, Limits.MAX_GROUPS)));
    values.put(
        "flows", FactTables.flows(facts, model.goal().repairs() ? MOST_POINTS : FLOWS_SHOWN));
    values.put("chart", chart());
    values.put(
        "comparison", model.comparison().rows().isEmpty() ? List.of() : List.of(comparison()));
    return values;
  }

  /** The chart is a bar for each k, as long as its silhouette, if that is above 0. */
  private Map<String, Object> comparison() {
    List<Comparison.Row> ranked = model.comparison().ranked();
    return Map.of(
        "suggestion",
        ChoiceOfK.suggestion(model),
        "table",
        Templates.table(ChoiceOfK.table(model)),
        "bars",
        ranked.stream()
            .sorted(Comparator.comparingInt(Comparison.Row::k))
            .map(
                row ->
                    Map.of(
                        "k", row.k(),
                        "best", ChoiceOfK.suggested(model).equals(Optional.of(row)),
                        "length",
                            Numbers.fixed(
                                row.silhouette() > 0
                                    ? 70 * row.silhouette() / ranked.get(0).silhouette()
                                    : 0,
                                2),
                        "value", Numbers.fixed(row.silhouette(), 3)))
            .toList());
  }

  private double across(int point) {
    return fairness.shown(model.point(point).fairness());
  }

  private boolean isRelative() {
    return model.point(0).cost() > 0 && !model.goal().repairs();
  }

  /** The extra cost in percent, or else the cost itself. */
  private double up(double cost) {

    return isRelative() ? 100 * (cost / model.point(0).cost() - 1) : cost;
  }

  private Map<String, Object> chart() {
    int last = Math.max(facts.point(), FrontChart.lastNear(model));
    int most = Math.max(2, Math.min(MOST_POINTS, MOST_SHARES / groups.cells()));
    NavigableSet<Integer> shown =
        new TreeSet<>(Archive.thin(IntStream.rangeClosed(0, last).boxed().toList(), most));
    shown.add(facts.point());
    for (Criterion criterion : Criterion.of(model.goal())) {
      criterion.firstMet(model).stream().filter(point -> point <= last).forEach(shown::add);
    }
    CenteredFront.Curve fixed = model.front().fixed();
    List<Integer> faint =
        Archive.thin(
            IntStream.range(0, fixed.costs().length)
                .filter(point -> fixed.costs()[point] <= FrontChart.fixedLimit(model, last))
                .boxed()
                .toList(),
            MOST_POINTS);
    PageAxis x =
        PageAxis.over(
            DoubleStream.concat(
                shown.stream().mapToDouble(this::across),
                faint.stream().mapToDouble(point -> fairness.shown(fixed.fairness()[point]))));
    PageAxis y =
        PageAxis.over(
            DoubleStream.concat(
                    shown.stream().mapToDouble(point -> model.point(point).cost()),
                    faint.stream().mapToDouble(point -> fixed.costs()[point]))
                .map(this::up));
    boolean relative = isRelative();
    Map<String, Object> chart = new HashMap<>();
    chart.put(
        "across",
        model.goal().axisLabel()
            + (model.goal().higherIsFairer() ? "; higher is fairer" : "; lower is fairer"));
    chart.put("up", costAxis());
    chart.put(
        "xTicks",
        x.ticks()
            .mapToObj(tick -> Map.of("at", x.place(tick), "text", Numbers.significant(tick, 9)))
            .toList());
    chart.put(
        "yTicks",
        y.ticks()
            .mapToObj(
                tick ->
                    Map.of(
                        "at",
                        y.placeFromTop(tick),
                        "text",
                        relative
                            ? "+" + Numbers.significant(tick, 9) + "%"
                            : Numbers.significant(tick, 9)))
            .toList());
    chart.put(
        "fixed",
        faint.stream()
            .map(
                point ->
                    x.place(fairness.shown(fixed.fairness()[point]))
                        + ","
                        + y.placeFromTop(up(fixed.costs()[point])))
            .collect(Collectors.joining(" ")));
    chart.put("faint", faint.isEmpty() ? List.of() : List.of(model.fixedName()));
    chart.put("starts", starts(shown, x));
    chart.put("points", shown.stream().map(point -> dot(point, x, y)).toList());
    chart.put("selected", dot(facts.point(), x, y));
    return chart;
  }

  private String costAxis() {
    if (isRelative()) {
      return "Extra cost over " + Sentences.cheapest(model);
    }
    return model.goal().repairs() ? StringUtils.capitalize(model.goal().costDescription()) : "Cost";
  }

  /** Where each test starts to pass. */
  private List<Map<String, Object>> starts(NavigableSet<Integer> shown, PageAxis x) {
    List<Map<String, Object>> starts = new ArrayList<>();
    for (Criterion criterion : Criterion.of(model.goal())) {
      criterion.firstMet(model).stream()
          .filter(shown::contains)
          .forEach(
              point ->
                  starts.add(
                      Map.of(
                          "x",
                          x.place(across(point)),
                          "top",
                          14 + 15 * starts.size(),
                          "left",
                          2 * across(point) > x.from() + x.to(),
                          "name",
                          criterion.title() + " met from point " + point)));
    }
    return starts;
  }

  private Map<String, Object> dot(int point, PageAxis x, PageAxis y) {

    return Map.of(
        "index", point,
        "x", x.place(across(point)),
        "y", y.placeFromTop(up(model.point(point).cost())),
        "sentence", Sentences.tradeOff(model, point),
        "shares", groups.sharesAt(point));
  }
}
