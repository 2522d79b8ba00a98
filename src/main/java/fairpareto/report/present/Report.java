package fairpareto.report.present;

import fairpareto.FrontPoint;
import fairpareto.Progress;
import fairpareto.data.notice.Notice;
import fairpareto.data.settings.CenterOptions;
import fairpareto.data.settings.Fairness;
import fairpareto.data.settings.FileOptions;
import fairpareto.data.settings.Selection;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.data.text.TextTable;
import fairpareto.engine.front.Archive;
import fairpareto.engine.run.Limits;
import fairpareto.model.Comparison;
import fairpareto.model.Fit;
import fairpareto.model.FrontFit;
import fairpareto.model.FrontModel;
import fairpareto.model.Trips;
import fairpareto.report.explain.AsGiven;
import fairpareto.report.explain.ChoiceOfK;
import fairpareto.report.explain.Explainer;
import fairpareto.report.explain.PointFacts;
import fairpareto.report.explain.TestFacts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The text that {@code toString()} gives for a fitted clusterer: a short report, or with -details a
 * long one.
 */
public final class Report {
  /** The verdicts follow it. */
  public static final String HEADING = "FairParetoClusterer\n===================\n\n";

  private static final int WIDTH = 125;
  private static final int POINTS_SHOWN = 6;
  private static final int CLUSTERS_SHOWN = 9;
  private static final int GROUPS_SHOWN = 10;
  private static final int FLOWS_SHOWN = 3;
  private static final int ALL_FLOWS = 40;

  private final PointFacts facts;
  private final FrontModel model;
  private final StringBuilder text = new StringBuilder();

  private final boolean details;

  private final Audience audience;

  private Report(PointFacts facts, boolean details, Audience audience) {
    this.audience = audience;
    this.facts = facts;
    this.details = details;
    model = facts.model();
  }

  /** The test rows, if any, get their warnings and their own fairness. */
  public static String of(Fit fit, Optional<TestFacts> test) {
    return of(fit, test, Audience.COMMAND_LINE);
  }

  public static String of(Fit fit, Optional<TestFacts> test, Audience audience) {
    return fit.match(
        front -> ofFront(front, test, audience), split -> SplitReport.of(split, audience));
  }

  private static String ofFront(FrontFit fit, Optional<TestFacts> test, Audience audience) {
    boolean details = fit.settings().get(FileOptions.DETAILS);
    // Each takes a few passes over the rows, and the model keeps what the first works out.
    PointFacts facts =
        details
            ? fit.settings()
                .run(Progress.SILENT)
                .beside(
                    () -> fit.model().wording().placing(fit.selected()),
                    () -> Explainer.of(fit, test))
            : Explainer.of(fit, test);
    Report report = new Report(facts, details, audience);
    report.write(fit, test);
    return report.text.toString();
  }

  private void write(FrontFit fit, Optional<TestFacts> test) {
    text.append(HEADING);
    test.ifPresent(rows -> text.append(verdictsOn(rows)));
    verdicts(fit);
    notices(test.map(TestFacts::notices).orElse(List.of()));
    if (details) {
      Summary.of(model).forEach((name, words) -> paragraph(name + ": " + words));
      front();
      points();
      ClusterTable.lines(facts, WIDTH).forEach(this::line);
      line("");
      movers();
      placing(fit);
    } else {
      Summary.inBrief(model).forEach(this::paragraph);
      ClusterTable.inBrief(facts).forEach(this::line);
      line("");
      if (Trips.areKnown(model.training())) {
        movers();
      } else if (facts.movers().rows() > 0) {
        paragraph("Who moves: " + FactTables.sharesMoved(facts));
        facts
            .asGiven()
            .ifPresent(
                any ->
                    paragraph(
                        "Where to: " + facts.movers().flowsText(model.names(), FLOWS_SHOWN) + "."));
      }
      line(
          "Front: "
              + audience.of(model.wording().quality(false))
              + model.wording().gapInBrief(facts.point())
              + ".");
      line("");
    }
    comparison();
    test.ifPresent(rows -> text.append(onTestRows(rows)));
    line(
        "More: "
            + (details || audience == Audience.WINDOW ? "" : "-details, or ")
            + "\"Pareto front...\" in the Cluster tab.");
  }

  /** A clustering that the user gave comes first, and then the way to pass. */
  private void verdicts(FrontFit fit) {

    Optional<AsGiven> given = facts.asGiven();
    if (facts.changesGiven()) {
      given
          .get()
          .verdicts()
          .forEach(verdict -> line("Verdict on " + given.get().name() + ": " + verdict));
      line("");
      selection(fit);
      facts.verdicts().forEach(verdict -> line("Verdict: " + verdict));
    } else {
      String lead = given.map(asGiven -> "for " + asGiven.name() + ", ").orElse("");
      facts.verdicts().forEach(verdict -> line("Verdict: " + lead + verdict));
      line("");
      selection(fit);
    }
    line("");
  }

  private void selection(FrontFit fit) {
    if (facts.asGiven().isPresent()) {
      facts.nextStep().ifPresent(step -> line(audience.of(step)));
    }
    paragraph(
        "Selected point "
            + facts.point()
            + " ("
            + fit.selected().rule()
            + ")"
            + facts
                .asGiven()
                .flatMap(given -> given.nameOf(model, facts.point()))
                .map(name -> ", the " + name)
                .orElse("")
            + ": "
            + model.wording().tradeOff(facts.point()));
    facts.outcomes().apply(0).forEach(outcome -> paragraph("Outcome " + outcome));
    if (facts.asGiven().isEmpty()) {
      facts.nextStep().ifPresent(step -> line(audience.of(step)));
    }
  }

  /** The lines that stand at the top, where there are test rows. */
  private static String verdictsOn(TestFacts test) {
    return joined(test.verdictLines());
  }

  private static String joined(List<String> lines) {
    return lines.stream()
        .map(line -> Names.shorten(line, Integer.MAX_VALUE).stripTrailing())
        .collect(Collectors.joining("\n", "", "\n\n"));
  }

  private void placing(FrontFit fit) {
    paragraph(
        "Placing a row: "
            + fit.model().wording().placing(fit.selected())
            + (model.job().readsGroups()
                    && fit.settings().with(CenterOptions.BLIND, true).combination().allows()
                ? audience.of(" -blind finds a rule that does not read it.")
                : ""));
    line("");
  }

  /** The test rows' counts by group and cluster. */
  private static String onTestRows(TestFacts test) {
    List<String> lines = new ArrayList<>(List.of(test.sentence()));
    test.outcomes().apply(0).forEach(outcome -> lines.add("Outcome on the test rows " + outcome));

    if (!test.verdicts().isEmpty()) {
      List<List<String>> counts =
          FactTables.counts(test.audit(), Limits.MAX_GROUPS, CLUSTERS_SHOWN);
      boolean cut = counts.get(0).size() - 2 < test.audit().mix().sizes().length;
      lines.add(
          "Test rows by group and cluster, worst group first"
              + (cut ? ", in the " + CLUSTERS_SHOWN + " worst clusters" : "")
              + " (! does not meet a test):");
      TextTable table = new TextTable();
      counts.forEach(table::add);
      lines.addAll(table.render(counts.get(0).size()));
    }
    return joined(lines);
  }

  /**
   * A notice or a verdict stays on one line, so that the options in its suggestion can be copied.
   */
  private void line(String words) {
    text.append(Names.shorten(words, Integer.MAX_VALUE).stripTrailing()).append('\n');
  }

  private void notices(List<Notice> ofTestRows) {
    List<Notice> both = new ArrayList<>(ofTestRows);
    both.addAll(facts.notices());
    List<Notice> all = Notice.shown(both, details);
    for (Notice notice : all) {
      line(audience.of(notice));
    }
    text.append(all.isEmpty() ? "" : "\n");
  }

  private void front() {

    line(
        "Front: "
            + audience.of(model.wording().quality(true))
            + "."
            + model
                .wording()
                .reference()
                .map(other -> " " + other.comparison().apply(facts.point()))
                .orElse(""));
    paragraph(model.wording().guarantee(facts.point()));
    if (model.job().cheaperSearch(model).isPresent()) {
      paragraph(
          audience.of(
              "Other centers may be cheaper at the same fairness: -move-centers searches for"
                  + " them."));
    }
    text.append('\n');
  }

  private void points() {
    SortedSet<Integer> shown =
        new TreeSet<>(
            Archive.thin(IntStream.range(0, model.points().size()).boxed().toList(), POINTS_SHOWN));
    int knee = model.select(Selection.KNEE);
    shown.addAll(List.of(facts.point(), knee));
    boolean relative = model.wording().comparesCosts();
    double typical = model.point(relative ? 0 : shown.last()).cost();
    boolean inRows = !relative && typical == model.point(shown.last()).moved();
    int costDecimals = inRows ? 0 : Math.max(0, 6 - Numbers.fixed(typical, 0).length() + 1);
    Fairness fairness = model.goal().fairness();
    TextTable table = new TextTable();
    table.add(
        List.of(
            "",
            "point",
            "cost",
            relative ? "extra cost" : "",
            "fairness" + model.goal().shortUnit(),
            "cost_bound",
            "clusters",
            "moved",
            ""));
    for (int index : shown) {
      FrontPoint point = model.point(index);
      table.add(
          List.of(
              index == facts.point() ? "*" : "",
              Integer.toString(index),
              Numbers.fixed(point.cost(), costDecimals),
              !relative
                  ? ""
                  : Double.isNaN(model.costRatio(index))
                      ? "-"
                      : "+" + Numbers.percent(model.costRatio(index) - 1),
              Numbers.brief(fairness.shown(point.fairness()), 3),
              Numbers.fixed(point.costBound(), costDecimals),
              Integer.toString(point.usedClusters()),
              Integer.toString(point.moved()),
              index == facts.point() ? "selected" : index == knee ? "knee" : ""));
    }
    table.render(9).forEach(line -> text.append(line.stripTrailing()).append('\n'));
    text.append('\n');
  }

  private void comparison() {
    if (!model.comparison().rows().isEmpty()) {
      paragraph("Which k: " + ChoiceOfK.suggestion(model));
      TextTable table = new TextTable();
      ChoiceOfK.table(model).forEach(table::add);
      table.render(Comparison.COLUMNS.size()).forEach(this::line);
      line("");
    }
  }

  private void movers() {
    if (facts.movers().rows() > 0 || Trips.areKnown(model.training())) {
      paragraph(
          "Who moves: "
              + FactTables.flows(
                  facts, details && facts.asGiven().isPresent() ? ALL_FLOWS : FLOWS_SHOWN));
      TextTable table = new TextTable();
      FactTables.movers(facts, GROUPS_SHOWN).forEach(table::add);
      table
          .render(table.columnsWithin(Integer.MAX_VALUE))
          .forEach(line -> text.append(line).append('\n'));
      int hidden = facts.movers().groups().size() - GROUPS_SHOWN;
      text.append(
          hidden > 0 ? "(" + Names.count(hidden, "less affected group") + " not shown)\n\n" : "\n");
    }
  }

  /** Adds the words, wrapped, with the later lines indented. */
  private void paragraph(String words) {
    int lineStart = text.length();
    for (String word : Names.shorten(words, Integer.MAX_VALUE).split(" ", -1)) {
      if (text.length() > lineStart && text.length() - lineStart + word.length() >= WIDTH) {
        text.append('\n');
        lineStart = text.length();
        text.append(' ');
      }
      text.append(text.length() > lineStart ? " " : "").append(word);
    }
    text.append('\n');
  }
}
