package fairpareto.report.present;

import fairpareto.data.settings.Captions;
import fairpareto.data.settings.Options;
import fairpareto.data.text.Names;
import fairpareto.data.text.Notice;
import fairpareto.engine.run.Limits;
import fairpareto.model.Fit;
import fairpareto.model.FittedModel;
import fairpareto.report.explain.AsGiven;
import fairpareto.report.explain.PointFacts;
import fairpareto.report.explain.Sentences;
import fairpareto.report.explain.TestFacts;
import fairpareto.report.explain.Verdict;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** All that the page says about one point, as the values of its templates. */
final class PagePoint {
  /** The means of fewer rows than this come close to describing one person. */
  private static final int LEAST_ROWS = 5;

  private static final int FLOWS_SHOWN = 6;

  private static final int MOST_LINES = 240;

  /** The verdicts on one set of rows, and what to call those where there are several. */
  private record Checked(String name, List<Verdict> verdicts) {}

  private final Fit fit;

  private final PointFacts facts;

  private final FittedModel model;

  /** The fit's own point is the one at which any test rows were placed. */
  PagePoint(Fit fit, PointFacts facts) {
    this.fit = fit;
    this.facts = facts;
    model = facts.model();
  }

  /** A reader without Weka has no use for an option's name. */
  private static String words(Object text) {
    return Templates.text(Captions.inPlaceOfOptions(text.toString()));
  }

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
        test.notices().stream()
            .limit(MOST_LINES)
            .map(notice -> words(notice.withoutAdvice()))
            .toList(),
        "counts",
        test.verdicts().isEmpty()
            ? List.of()
            : List.of(
                Templates.table(
                    FactTables.counts(test.audit(), Limits.MAX_GROUPS, Limits.MAX_CLUSTERS))));
  }

  /** The command gives the fit's own point, and the summary is the same for all. */
  Map<String, Object> values(
      Optional<TestFacts> tested, String command, Map<String, String> summary) {
    int own = fit.selected().point();
    Optional<TestFacts> test = tested.filter(any -> facts.point() == own);
    List<Checked> checked = checked(test);
    List<Notice> notices =
        facts.notices(fit.settings().get(Options.DETAILS)).stream().limit(MOST_LINES).toList();
    Map<String, Object> values = new HashMap<>();
    values.put("title", title(checked));
    values.put(
        "checked",
        checked.stream()
            .map(
                rows ->
                    Map.of(
                        "name",
                        rows.name.isEmpty()
                            ? List.of()
                            : List.of(StringUtils.capitalize(rows.name)),
                        "verdicts",
                        verdicts(rows.verdicts)))
            .toList());
    values.put("next", facts.nextStep().stream().map(step -> words(step.text())).toList());
    values.put("test", test.map(PagePoint::test).stream().toList());
    values.put("testedAt", tested.isPresent() && test.isEmpty() ? List.of(own) : List.of());
    values.put("point", facts.point());
    values.put("finding", Sentences.tradeOff(model, facts.point()));
    values.put(
        "least",
        facts
            .asGiven()
            .map(given -> given.title(model, facts.point()))
            .filter(StringUtils::isNotEmpty)
            .map(title -> " This is" + title.substring(1) + ".")
            .orElse(""));
    values.put(
        "notices",
        notices.stream()
            .map(
                notice ->
                    Map.of(
                        "kind",
                        notice.isWarning() ? "warning" : "note",
                        "text",
                        words(notice.withoutAdvice())))
            .toList());
    values.put(
        "summary",
        Stream.of(summary, Provenance.of(fit, facts.point()))
            .flatMap(lines -> lines.entrySet().stream())
            .map(line -> Map.of("name", line.getKey(), "text", Templates.text(line.getValue())))
            .toList());
    values.put(
        "guarantee",
        words(
            "The front is "
                + Sentences.quality(model)
                + ". "
                + (model.front().centersMoved() ? Sentences.saving(model, facts.point()) + " " : "")
                + Sentences.guarantee(model, facts.point())));
    values.put(
        "command",
        Templates.text(
            "java -cp weka.jar weka.Run "
                + command.replaceFirst("(?s)(.*-select point:)\\d+", "$1" + facts.point())));
    values.put("mix", new PageGroups(facts).values());
    values.put("profiles", Templates.table(FactTables.profiles(facts, LEAST_ROWS)));
    values.put("movers", Templates.table(FactTables.movers(facts, Limits.MAX_GROUPS)));
    values.put("flows", FactTables.flows(facts, model.goal().repairs() ? MOST_LINES : FLOWS_SHOWN));
    return values;
  }
}
