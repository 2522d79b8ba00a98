package fairpareto.window.panel;

import fairpareto.data.notice.Notice;
import fairpareto.data.notice.Suggestion;
import fairpareto.data.settings.Captions;
import fairpareto.model.FrontModel;
import fairpareto.model.Wording;
import fairpareto.report.chart.Theme;
import fairpareto.report.explain.PointFacts;
import fairpareto.report.explain.Verdict;
import fairpareto.window.widgets.TrackingPanel;
import fairpareto.window.widgets.Widgets;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.apache.commons.lang3.StringUtils;

/**
 * Paragraphs under headings: the verdicts in full, and the warnings and notes, each with the
 * buttons that act on it.
 */
final class NotesView extends TrackingPanel {
  private static final long serialVersionUID = 1L;

  /** How a paragraph is set. */
  enum Style {
    HEADING,
    ALARM,
    PLAIN
  }

  /** A paragraph, and the suggestions below it. */
  record Entry(String text, Style style, List<Suggestion> suggestions) {
    static Entry of(String text, Style style) {
      return new Entry(text, style, List.of());
    }

    static Entry of(String lead, Verdict verdict) {
      return of(lead + verdict, verdict.passes() ? Style.PLAIN : Style.ALARM);
    }

    static Entry of(Notice notice, SuggestionButtons buttons) {
      return new Entry(
          buttons.text(notice),
          notice.isWarning() && !notice.isDetail() ? Style.ALARM : Style.PLAIN,
          notice.suggestions().stream().filter(buttons::canApply).toList());
    }
  }

  private final transient SuggestionButtons suggestions;
  private final JPanel list = new JPanel(new GridBagLayout());
  private transient List<List<Suggestion>> shownSuggestions = List.of();
  private final transient List<JTextArea> paragraphs = new ArrayList<>();

  NotesView(SuggestionButtons suggestions) {
    super(new BorderLayout());
    this.suggestions = suggestions;
    setName("Notes");
    list.setBorder(BorderFactory.createEmptyBorder(0, 8, 6, 8));
    add(list, BorderLayout.NORTH);
    Widgets.showFocus(this);
    getAccessibleContext().setAccessibleName("Notes");
  }

  void show(PointFacts facts, List<Notice> notices) {
    FrontModel model = facts.model();
    Wording wording = model.wording();
    List<Entry> entries = new ArrayList<>(List.of(Entry.of("The tests", Style.HEADING)));
    facts
        .asGiven()
        .ifPresent(
            given ->
                given
                    .verdicts()
                    .forEach(
                        verdict ->
                            entries.add(Entry.of("Verdict on " + given.name() + ": ", verdict))));
    facts.verdicts().forEach(verdict -> entries.add(Entry.of("Verdict: ", verdict)));
    facts
        .nextStep()
        .ifPresent(
            step ->
                entries.add(
                    suggestions.canApply(step.suggestion())
                        ? new Entry(
                            Captions.inPlaceOfOptions(step.text()),
                            Style.PLAIN,
                            List.of(step.suggestion()))
                        : Entry.of(step.inWindow(), Style.PLAIN)));
    if (!notices.isEmpty()) {
      entries.add(Entry.of("What to look at", Style.HEADING));
    }
    notices.forEach(notice -> entries.add(Entry.of(notice, suggestions)));
    entries.add(Entry.of("About this result", Style.HEADING));
    Stream.of(
            Captions.inPlaceOfOptions(
                    "Judged by "
                        + model.sensitiveNames()
                        + ". Front: "
                        + wording.quality(false)
                        + ". ")
                + wording.comparisonAndGuarantee(facts.point()),
            wording.costExplained(),
            "Placing a person: " + wording.placing(),
            "Features: "
                + StringUtils.defaultIfEmpty(String.join(", ", model.space().inWords()), "none"))
        .forEach(text -> entries.add(Entry.of(text, Style.PLAIN)));
    show(entries);
  }

  void show(List<Entry> entries) {
    List<List<Suggestion>> wanted = entries.stream().map(Entry::suggestions).toList();
    if (!wanted.equals(shownSuggestions)) {
      shownSuggestions = wanted;
      layOut();
    }
    Theme theme = Theme.on(getBackground());
    for (int index = 0; index < entries.size(); index++) {
      JTextArea paragraph = paragraphs.get(index);
      Style style = entries.get(index).style;
      paragraph.setText(entries.get(index).text);
      paragraph.setFont(
          paragraph.getFont().deriveFont(style == Style.HEADING ? Font.BOLD : Font.PLAIN));
      paragraph.setForeground(style == Style.ALARM ? theme.alarm() : theme.ink());
      paragraph.setBorder(
          BorderFactory.createEmptyBorder(style == Style.HEADING && index > 0 ? 8 : 0, 0, 0, 0));
    }
  }

  private void layOut() {
    list.removeAll();
    paragraphs.clear();
    for (List<Suggestion> offered : shownSuggestions) {
      JTextArea paragraph = Widgets.paragraph("");
      paragraph.setFocusable(false);
      paragraphs.add(paragraph);
      place(paragraph, 6);
      if (!offered.isEmpty()) {
        place(Widgets.row(offered.stream().map(suggestions::of).toArray(Component[]::new)), 0);
      }
    }
    revalidate();
    repaint();
  }

  private void place(JComponent part, int gap) {
    list.add(
        part,
        new GridBagConstraints(
            0,
            GridBagConstraints.RELATIVE,
            1,
            1,
            1,
            0,
            GridBagConstraints.NORTH,
            GridBagConstraints.HORIZONTAL,
            new Insets(gap, 0, 0, 0),
            0,
            0));
  }
}
