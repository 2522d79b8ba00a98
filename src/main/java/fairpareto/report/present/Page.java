package fairpareto.report.present;

import fairpareto.data.table.AttributeList;
import fairpareto.data.table.WholeFile;
import fairpareto.data.text.Numbers;
import fairpareto.engine.front.Archive;
import fairpareto.engine.run.Run;
import fairpareto.model.Comparison;
import fairpareto.model.Fit;
import fairpareto.model.FrontFit;
import fairpareto.model.FrontModel;
import fairpareto.model.Passing;
import fairpareto.model.audit.Grade;
import fairpareto.report.chart.FrontChart;
import fairpareto.report.explain.ChoiceOfK;
import fairpareto.report.explain.Explainer;
import fairpareto.report.explain.TestFacts;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One self-contained web page, on which a reader without Weka can choose a point. It holds no rows.
 */
public final class Page {
  /** The templates of the parts that follow the point, in the page's order. */
  private static final List<String> PARTS = List.of("verdicts", "findings", "making");

  private static final int MOST_POINTS = 300;

  /** With the rest, this keeps the page under a megabyte. */
  private static final int MOST_BYTES = 750_000;

  /**
   * Each point takes a few passes over the data, so of more cells than this in all, fewer are
   * offered.
   */
  private static final double MOST_CELLS = 1e8;

  private static final int LEAST_POINTS = 8;

  private final FrontFit fit;

  private final FrontModel model;

  private final Explainer explainer;

  private final Optional<TestFacts> test;

  private final IntFunction<String> command;

  private final Map<String, String> summary;

  private Page(FrontFit fit, Optional<TestFacts> test, IntFunction<String> command) {
    this.fit = fit;
    this.test = test;
    this.command = command;
    model = fit.model();
    explainer = new Explainer(fit);
    summary = Summary.of(model);
  }

  /**
   * The function gives, for a point, what follows {@code weka.Run} in the command that repeats it.
   */
  public static void write(
      Fit fit, Optional<TestFacts> test, IntFunction<String> command, Path file) {
    String html =
        fit.match(
            front -> Templates.fill("page.html", new Page(front, test, command).values()),
            split -> SplitPage.of(split, command.apply(split.point())));
    WholeFile.write(file, output -> output.write(html.getBytes(StandardCharsets.UTF_8)));
  }

  private Map<String, Object> valuesAt(int point) {
    return new PagePoint(fit, explainer.forReport(point, test))
        .values(test, command.apply(point), summary);
  }

  private Map<String, Object> values() {
    int selected = fit.point();
    Map<String, Integer> buttons = buttons();
    Set<Integer> needed = new LinkedHashSet<>(List.of(selected));
    needed.addAll(buttons.values());
    int last = Math.max(Collections.max(needed), FrontChart.lastNear(model));
    model
        .goal()
        .tests()
        .forEach(
            criterion ->
                Passing.firstMeeting(criterion, model).stream()
                    .filter(point -> point <= last)
                    .forEach(needed::add));
    List<com.samskivert.mustache.Template> parts =
        PARTS.stream().map(part -> Templates.named(part + ".html")).toList();
    Map<String, Object> values = valuesAt(selected);
    PagePieces pieces = new PagePieces();
    NavigableSet<Integer> offered = new TreeSet<>();
    for (int point : Stream.concat(needed.stream(), evenlyUpTo(last)).distinct().toList()) {
      if (needed.contains(point) || pieces.bytes() < MOST_BYTES) {
        Run.stopIfInterrupted();
        Map<String, Object> atPoint = point == selected ? values : valuesAt(point);
        pieces.add(point, parts.stream().map(part -> part.execute(atPoint)).toList());
        offered.add(point);
      }
    }
    values.put("pieces", pieces.pieces());
    values.put("offered", pieces.points());
    values.put("buttons", buttons.entrySet());
    values.put("fairerIsLeft", !model.goal().higherIsFairer());
    values.put("chart", new PageChart(model).values(offered, selected));

    values.put("data", AttributeList.dataName(model.data()));
    values.put(
        "comparison", model.comparison().rows().isEmpty() ? List.of() : List.of(comparison()));
    return values;
  }

  /** Ever closer together, so that those which fit are spread over the whole front. */
  private Stream<Integer> evenlyUpTo(int last) {
    double cells = (double) model.data().size() * (model.data().numAttributes() + model.clusters());
    List<Integer> points =
        Archive.thin(
            IntStream.rangeClosed(0, last).boxed().toList(),
            (int) Math.max(LEAST_POINTS, Math.min(MOST_POINTS, MOST_CELLS / cells)));
    return Stream.concat(
        Stream.of(last),
        IntStream.range(0, points.size())
            .boxed()
            .sorted(Comparator.comparingInt(index -> -Integer.numberOfTrailingZeros(index)))
            .map(points::get));
  }

  /** From each button's words to its point. */
  private Map<String, Integer> buttons() {
    Map<String, Integer> buttons = new LinkedHashMap<>();
    buttons.put(model.job().startsUnchanged(model) ? "As it is" : "Cheapest", 0);
    Passing.best(model)
        .ifPresent(
            best ->
                buttons.put(
                    best.grade() == Grade.PASSES
                        ? "Cheapest that passes"
                        : "Cheapest that nearly passes",
                    best.point()));
    buttons.put("Fairest", model.fairestInFull());
    return buttons;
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
}
