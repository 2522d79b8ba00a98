package fairpareto.window.panel;

import fairpareto.data.notice.Notice;
import fairpareto.data.notice.Suggestion;
import fairpareto.data.settings.FairnessOptions;
import fairpareto.data.settings.Selection;
import fairpareto.data.text.Names;
import fairpareto.model.FrontFit;
import fairpareto.model.FrontModel;
import fairpareto.report.chart.Theme;
import fairpareto.report.explain.Advice;
import fairpareto.report.explain.AsGiven;
import fairpareto.report.explain.Audit;
import fairpareto.report.explain.Verdict;
import fairpareto.window.widgets.Widgets;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.GridBagLayout;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.apache.commons.lang3.StringUtils;

/**
 * The top of the panel: the verdict, and a sentence on its price. The evidence and the warnings are
 * a click away, under Notes.
 */
final class VerdictBar extends JPanel {
  private static final long serialVersionUID = 1L;

  private final transient FrontModel model;
  private final transient Theme theme;
  private final transient Advice advice;
  private final StatusLine ofNewRows;
  private final StatusLine result;
  private final JTextArea sentence = Widgets.paragraph("");
  private final JButton notes;

  VerdictBar(FrontFit fit, Theme theme, SuggestionButtons suggestions, Runnable showNotes) {
    super(new BorderLayout(6, 0));
    this.theme = theme;
    model = fit.model();
    advice = new Advice(fit);
    ofNewRows = new StatusLine(suggestions);
    ofNewRows.setVisible(false);
    result = new StatusLine(suggestions);
    sentence.setName("summary");
    sentence.setFocusable(false);
    // Room for two lines keeps the chart still as the sentence changes.
    sentence.setRows(2);
    notes = Widgets.button("Why?", 0, "The evidence for the verdict, and any warnings", showNotes);
    Box lines = Box.createVerticalBox();
    lines.add(ofNewRows);
    AsGiven.of(fit).ifPresent(given -> lines.add(line(given, suggestions)));
    lines.add(result);
    setBorder(BorderFactory.createEmptyBorder(4, 8, 0, 8));
    JPanel unstretched = new JPanel(new GridBagLayout());
    unstretched.add(notes);
    add(lines);
    add(unstretched, BorderLayout.EAST);
    add(sentence, BorderLayout.SOUTH);
  }

  /** It stays while points are tried, with the way to the least change that passes. */
  private StatusLine line(AsGiven given, SuggestionButtons suggestions) {
    StatusLine line = new StatusLine(suggestions);
    line.show(
        given.name() + " " + Verdict.inBrief(given.verdicts()) + ".",
        colourOf(given.verdicts()),
        given.passing().stream()
            .filter(point -> point > 0)
            .mapToObj(
                point ->
                    Suggestion.of(
                        "Least change: " + model.wording().briefPrice(point),
                        FairnessOptions.SELECT,
                        Selection.PASS))
            .toList());
    return line;
  }

  private Color colourOf(List<Verdict> verdicts) {
    return verdicts.isEmpty()
        ? theme.ink()
        : Verdict.allPass(verdicts) ? theme.passed() : theme.alarm();
  }

  void show(int point) {
    List<Verdict> verdicts = Audit.verdictsAt(model, point);
    result.show(
        StringUtils.capitalize(
                (ofNewRows.isVisible() ? "on the training rows it " : "")
                    + Verdict.inBrief(verdicts))
            + ".",
        colourOf(verdicts),
        advice.after(point, verdicts).stream().map(Advice.NextStep::suggestion).toList());
    sentence.setText(
        (model.points().size() > 1 ? "Point " + point + ": " : "")
            + model.wording().tradeOff(point));
  }

  /** Until their verdict is known, that on the training rows must not pass for theirs. */
  void showPending(NewRows rows) {
    ofNewRows.setVisible(true);
    ofNewRows.show(rows.name() + " is not tested at this point yet.", theme.ink(), List.of());
  }

  void showPlaced(NewRows.Placement placed) {
    List<Verdict> verdicts = placed.facts().verdicts();
    ofNewRows.show(
        placed.rows().name()
            + (placed.fit().placesAsBatch() ? ", placed together, " : " ")
            + Verdict.inBrief(verdicts)
            + ".",
        colourOf(verdicts),
        List.of());
  }

  void showWarnings(List<Notice> notices) {
    long warnings =
        notices.stream().filter(notice -> notice.isWarning() && !notice.isDetail()).count();
    notes.setText(warnings == 0 ? "Why?" : Names.count(warnings, "warning"));
    notes.setForeground(warnings == 0 ? theme.ink() : theme.alarm());
  }
}
