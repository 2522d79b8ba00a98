package fairpareto.window.panel;

import fairpareto.data.notice.Notice;
import fairpareto.data.notice.Suggestion;
import fairpareto.data.settings.Captions;
import fairpareto.model.FrontModel;
import fairpareto.report.explain.PointFacts;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;

/** The verdicts in full, and the warnings and notes, each with the buttons that suggestion it. */
final class NotesView extends TrackingPanel {
  private static final long serialVersionUID = 1L;

  /** A paragraph, and the suggestions below it. */
  private record Entry(String text, List<Suggestion> suggestions) {}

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
    List<Entry> entries =
        Stream.of(
                facts.asGiven().stream()
                    .flatMap(
                        given ->
                            given.verdicts().stream()
                                .map(
                                    verdict ->
                                        new Entry(
                                            "Verdict on " + given.name() + ": " + verdict,
                                            List.of()))),
                facts.verdicts().stream()
                    .map(verdict -> new Entry("Verdict: " + verdict, List.of())),
                facts.nextStep().stream()
                    .map(
                        step ->
                            new Entry(
                                Captions.inPlaceOfOptions(
                                    suggestions.canApply(step.suggestion())
                                        ? step.text()
                                        : step.toString()),
                                Stream.of(step.suggestion())
                                    .filter(suggestions::canApply)
                                    .toList())),
                notices.stream()
                    .map(
                        notice ->
                            new Entry(
                                suggestions.text(notice),
                                notice.suggestions().stream()
                                    .filter(suggestions::canApply)
                                    .toList())),
                Stream.of(
                        Captions.inPlaceOfOptions(
                                "Judged by "
                                    + model.sensitiveNames()
                                    + ". Front: "
                                    + model.wording().quality(false)
                                    + ". ")
                            + model.wording().comparisonAndGuarantee(facts.point()),
                        model.wording().costExplained(),
                        "Placing a person: " + model.wording().placing(),
                        "Features: " + String.join(", ", model.space().inWords()))
                    .map(text -> new Entry(text, List.of())))
            .flatMap(part -> part)
            .toList();
    List<List<Suggestion>> wanted = entries.stream().map(Entry::suggestions).toList();
    if (!wanted.equals(shownSuggestions)) {
      shownSuggestions = wanted;
      layOut();
    }
    IntStream.range(0, entries.size())
        .forEach(index -> paragraphs.get(index).setText(entries.get(index).text));
  }

  private void layOut() {
    list.removeAll();
    paragraphs.clear();
    for (List<Suggestion> offered : shownSuggestions) {
      JTextArea paragraph = Widgets.paragraph("");
      paragraph.setFocusable(false);
      paragraphs.add(paragraph);
      place(paragraph, 8);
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
