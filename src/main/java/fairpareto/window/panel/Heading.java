package fairpareto.window.panel;

import fairpareto.data.settings.Captions;
import fairpareto.data.text.Cure;
import fairpareto.data.text.Names;
import fairpareto.data.text.Notice;
import fairpareto.model.Criterion;
import fairpareto.model.FittedModel;
import fairpareto.model.RowWeights;
import fairpareto.report.chart.Theme;
import fairpareto.report.explain.Advice;
import fairpareto.report.explain.AsGiven;
import fairpareto.report.explain.Audit;
import fairpareto.report.explain.Sentences;
import fairpareto.report.explain.Verdict;
import java.awt.BorderLayout;
import java.awt.Font;
import java.awt.GridLayout;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.List;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.apache.commons.lang3.StringUtils;

/** The top of the panel: the verdicts, what the point buys, and the first warning. */
final class Heading extends JPanel {
  private static final long serialVersionUID = 1L;

  private final transient FittedModel model;
  private final transient Theme theme;
  private final transient RowWeights rows;
  private final transient Advice advice;
  private final transient CureButtons cures;
  private final transient List<StatusLine> verdictLines;
  private final JTextArea summary = Widgets.paragraph("");
  private final StatusLine warning;

  Heading(ClusterResult result, Theme theme, CureButtons cures, Runnable showNotes) {
    super(new BorderLayout(0, 1));
    this.theme = theme;
    this.cures = cures;
    model = result.fit().model();
    rows = RowWeights.of(model);
    advice = new Advice(result.fit());
    verdictLines =
        Criterion.of(model.goal()).stream()
            .map(criterion -> new StatusLine(criterion.title(), cures, showNotes))
            .toList();
    warning = new StatusLine("warning", cures, showNotes);
    summary.setFont(summary.getFont().deriveFont(Font.BOLD));
    summary.setFocusable(false);
    summary.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent resize) {
            // Its height depends on the width that it has just been given.
            summary.revalidate();
          }
        });
    JLabel quality = Widgets.plainText(new JLabel());
    quality.setText(
        Captions.inPlaceOfOptions(
            Names.quote(result.dataName())
                + " by "
                + Names.shorten(model.sensitiveNames(), 60)
                + ", k = "
                + model.clusters()
                + ", "
                + model.goal().objectiveName()
                + ". Front: "
                + Sentences.quality(model, false)
                + "."));
    JPanel top = new JPanel(new GridLayout(0, 1, 0, 1));
    AsGiven.of(result.fit()).ifPresent(given -> top.add(line(given, showNotes)));
    verdictLines.forEach(top::add);
    top.add(warning);
    setBorder(BorderFactory.createEmptyBorder(2, 8, 0, 8));
    add(top, BorderLayout.NORTH);
    add(summary);
    add(quality, BorderLayout.SOUTH);
  }

  /** It stays while points are tried, with the way to the least change that passes. */
  private StatusLine line(AsGiven given, Runnable showNotes) {
    StatusLine line = new StatusLine("as given", cures, showNotes);
    Optional<Verdict> failed =
        given.verdicts().stream().filter(verdict -> !verdict.passes()).findFirst();
    line.show(
        given.name() + " " + Verdict.inBrief(given.verdicts()) + ".",
        failed.isEmpty() ? theme.passed() : theme.alarm(),
        failed.map(Verdict::reasons).orElse(""),
        given.passing().stream()
            .filter(point -> point > 0)
            .mapToObj(
                point ->
                    Cure.of(
                        "Least change: " + Names.count(model.point(point).moved(), "move"),
                        "-select",
                        "pass"))
            .toList());
    return line;
  }

  void show(int point) {
    summary.setText(
        (model.points().size() > 1 ? "Point " + point + ": " : "")
            + Sentences.tradeOff(model, point));
    List<Verdict> given = Audit.of(model, point).verdicts(rows);
    List<Cure> next = advice.after(point, given).stream().map(Advice.NextStep::cure).toList();
    Verdict first =
        given.stream().filter(verdict -> !verdict.passes()).findFirst().orElse(given.get(0));
    for (int index = 0; index < given.size(); index++) {
      Verdict verdict = given.get(index);
      verdictLines
          .get(index)
          .show(
              StringUtils.capitalize(verdict.outcome()),
              verdict.passes() ? theme.passed() : theme.alarm(),
              verdict.reasons(),
              verdict.equals(first) ? next : List.of());
    }
  }

  void showWarnings(List<Notice> notices) {
    List<Notice> warnings =
        notices.stream().filter(notice -> notice.isWarning() && !notice.isDetail()).toList();
    if (warnings.isEmpty()) {
      warning.show("No warnings.", theme.ink(), "", List.of());
    } else {
      warning.show(
          warnings.size() == 1 ? "Warning:" : warnings.size() + " warnings, under Notes:",
          theme.alarm(),
          StringUtils.substringAfter(cures.text(warnings.get(0)), ": "),
          warnings.get(0).cures());
    }
  }
}
