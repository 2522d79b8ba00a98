package fairpareto.window.panel;

import fairpareto.data.settings.Captions;
import fairpareto.data.text.Cure;
import fairpareto.data.text.Notice;
import fairpareto.model.FittedModel;
import fairpareto.report.explain.PointFacts;
import fairpareto.report.explain.Sentences;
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

/** The verdicts in full, and the warnings and notes, each with the buttons that cure it. */
final class NotesView extends TrackingPanel {
  private static final long serialVersionUID = 1L;

  /** A paragraph, and the cures below it. */
  private record Entry(String text, List<Cure> cures) {}

  private final transient CureButtons cures;
  private final JPanel list = new JPanel(new GridBagLayout());
  private transient List<List<Cure>> shownCures = List.of();
  private final transient List<JTextArea> paragraphs = new ArrayList<>();

  NotesView(CureButtons cures) {
    super(new BorderLayout());
    this.cures = cures;
    setName("Notes");
    list.setBorder(BorderFactory.createEmptyBorder(0, 8, 6, 8));
    add(list, BorderLayout.NORTH);
    Widgets.showFocus(this);
    getAccessibleContext().setAccessibleName("Notes");
  }

  void show(PointFacts facts, List<Notice> notices) {
    FittedModel model = facts.model();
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
                                    cures.canApply(step.cure()) ? step.text() : step.toString()),
                                Stream.of(step.cure()).filter(cures::canApply).toList())),
                notices.stream()
                    .map(
                        notice ->
                            new Entry(
                                cures.text(notice),
                                notice.cures().stream().filter(cures::canApply).toList())),
                Stream.of(
                        Captions.inPlaceOfOptions(
                                "Judged by "
                                    + model.sensitiveNames()
                                    + ". Front: "
                                    + Sentences.quality(model, false)
                                    + ". ")
                            + (model.front().centersMoved()
                                ? Sentences.saving(model, facts.point()) + " "
                                : "")
                            + Sentences.guarantee(model, facts.point()),
                        Sentences.costExplained(model),
                        "Placing a person: " + Sentences.placing(model),
                        "Features: " + String.join(", ", model.space().inWords()))
                    .map(text -> new Entry(text, List.of())))
            .flatMap(part -> part)
            .toList();
    List<List<Cure>> wanted = entries.stream().map(Entry::cures).toList();
    if (!wanted.equals(shownCures)) {
      shownCures = wanted;
      layOut();
    }
    IntStream.range(0, entries.size())
        .forEach(index -> paragraphs.get(index).setText(entries.get(index).text));
  }

  private void layOut() {
    list.removeAll();
    paragraphs.clear();
    for (List<Cure> own : shownCures) {
      JTextArea paragraph = Widgets.paragraph("");
      paragraph.setFocusable(false);
      paragraphs.add(paragraph);
      place(paragraph, 8);
      if (!own.isEmpty()) {
        place(Widgets.row(own.stream().map(cures::of).toArray(Component[]::new)), 0);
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
