package fairpareto.report.present;

import fairpareto.data.notice.Notice;
import fairpareto.data.settings.Captions;
import fairpareto.data.settings.FileOptions;
import fairpareto.data.text.Names;
import fairpareto.engine.run.Limits;
import fairpareto.model.FrontFit;
import fairpareto.model.FrontModel;
import fairpareto.report.explain.AsGiven;
import fairpareto.report.explain.PointFacts;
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

  /** More flows than this get a table in place of a sentence. */
  private static final int FLOWS_SHOWN = 3;

  private static final int MOST_LINES = 240;

  /**
   * The verdicts on one set of rows.
   *
   * @param name what to call those rows where there are several sets, and else nothing
   * @param subject what stands before "passes" or "fails" in the title
   */
  private record Checked(String name, String subject, List<Verdict> verdicts) {
    /** For a name that says where or when, such as "after 3 moves". */
    static Checked of(String name, List<Verdict> verdicts) {
      return new Checked(name, name.isEmpty() ? "" : name + " it ", verdicts);
    }
  }

  private final FrontFit fit;

  private final PointFacts facts;

  private final FrontModel model;

  /** The fit's own point is the one at which any test rows were placed. */
  PagePoint(FrontFit fit, PointFacts facts) {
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
        .ifPresent(rows -> all.add(Checked.of(rows.name(), rows.verdicts())));
    facts
        .asGiven()
        .ifPresent(
            given -> all.add(new Checked(given.name(), given.name() + " ", given.verdicts())));
    if (!AsGiven.isAt(model, facts.point())) {
      String name =
          facts.changesGiven()
              ? "after " + Names.count(model.point(facts.point()).moved(), "move")
              : all.isEmpty() ? "" : "on the training rows";
      all.add(Checked.of(name, facts.verdicts()));
    }
    return all;
  }

  private String title(List<Checked> checked) {
    return Names.count(model.point(facts.point()).usedClusters(), "cluster")
        + ", checked by "
        + Names.shorten(model.sensitiveNames(), 80)
        + ": "
        + checked.stream()
            .map(rows -> rows.subject + Verdict.inBrief(rows.verdicts))
            .collect(Collectors.joining("; "));
  }

  /** A title without the test rows would pass for a result on them too. */
  private String uncheckedTestRows(Optional<TestFacts> tested) {
    return tested
        .filter(rows -> !rows.verdicts().isEmpty())
        .map(
            rows ->
                "; the test rows are not checked at this point, and at point "
                    + fit.point()
                    + " it "
                    + Verdict.inBrief(rows.verdicts())
                    + " on them")
        .orElse("");
  }

  private static Map<String, Object> test(TestFacts test) {
    return Map.of(
        "sentence",
        test.sentence(),
        "outcomes",
        test.outcomes().apply(LEAST_ROWS).stream().map(Templates::text).toList(),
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

  /** The command gives this point again. The summary is the same for all points. */
  Map<String, Object> values(
      Optional<TestFacts> tested, String command, Map<String, String> summary) {
    int selected = fit.point();
    Optional<TestFacts> test = tested.filter(any -> facts.point() == selected);
    List<Checked> checked = checked(test);
    List<Notice> notices =
        facts.notices(fit.settings().get(FileOptions.DETAILS)).stream()
            .filter(notice -> !notice.namesPeople() && !facts.onPrice().contains(notice))
            .limit(MOST_LINES)
            .toList();
    Map<String, Object> values = new HashMap<>();
    values.put("title", title(checked) + (test.isEmpty() ? uncheckedTestRows(tested) : ""));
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
                        Templates.verdicts(rows.verdicts)))
            .toList());
    values.put("next", facts.nextStep().stream().map(step -> words(step.text())).toList());
    values.put("test", test.map(PagePoint::test).stream().toList());
    values.put("testedAt", tested.isPresent() && test.isEmpty() ? List.of(selected) : List.of());
    values.put("point", facts.point());
    values.put(
        "outcomes", facts.outcomes().apply(LEAST_ROWS).stream().map(Templates::text).toList());
    values.put("finding", model.wording().tradeOff(facts.point()));
    values.put(
        "least",
        facts
            .asGiven()
            .flatMap(given -> given.nameOf(model, facts.point()))
            .map(name -> " This is the " + name + ".")
            .orElse(""));
    values.put("notices", shown(notices));
    values.put("onPrice", shown(facts.onPrice()));
    values.put(
        "price",
        Templates.text(
            model.wording().costExplained()
                + (facts.movers().rows() > 0 && !facts.movers().groups().isEmpty()
                    ? " Who moves: " + FactTables.sharesMoved(facts)
                    : "")));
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
                + model.wording().quality(true)
                + ". "
                + model.wording().comparisonAndGuarantee(facts.point())));
    values.put("command", Templates.text("java -cp weka.jar weka.Run " + command));
    values.putAll(tables());
    return values;
  }

  private static List<Map<String, String>> shown(List<Notice> notices) {
    return notices.stream()
        .map(
            notice ->
                Map.of(
                    "kind",
                    notice.isWarning() ? "warning" : "note",
                    "text",
                    words(notice.withoutAdvice())))
        .toList();
  }

  private Map<String, Object> tables() {
    Map<String, Object> values = new HashMap<>();
    values.put("mix", new PageGroups(facts).values());
    values.put("sites", PageSites.values(facts));
    values.put("profiles", Templates.table(FactTables.profiles(facts, LEAST_ROWS)));
    values.put("movers", Templates.table(FactTables.movers(facts, Limits.MAX_GROUPS)));
    boolean many = facts.movers().flows().size() > FLOWS_SHOWN;
    values.put("flows", FactTables.flows(facts, many ? 0 : FLOWS_SHOWN));
    values.put(
        "flowTable", many ? List.of(Templates.table(FactTables.flowTable(facts))) : List.of());
    return values;
  }
}
