package fairpareto.window.panel;

import fairpareto.data.notice.Notice;
import fairpareto.data.notice.Suggestion;
import fairpareto.data.settings.Captions;
import fairpareto.data.settings.Selection;
import fairpareto.data.text.Names;
import fairpareto.window.widgets.Widgets;
import java.awt.Insets;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.swing.JButton;

/**
 * Buttons that apply suggestions: by selecting another point, or by a new run.
 *
 * @param rerun empty where the panel's host cannot run again
 */
record SuggestionButtons(
    Predicate<Selection> isAmongPoints,
    Consumer<Selection> select,
    Optional<Consumer<Suggestion>> rerun) {
  private boolean onlySelects(Suggestion suggestion) {
    return suggestion.onlySelection().filter(isAmongPoints).isPresent();
  }

  boolean canApply(Suggestion suggestion) {
    return onlySelects(suggestion) || rerun.isPresent();
  }

  JButton of(Suggestion suggestion) {
    JButton button =
        Widgets.plainText(
            Widgets.button(
                "",
                0,
                onlySelects(suggestion)
                    ? "Selects that point"
                    : "Changes the settings, and runs again",
                () -> apply(suggestion)));
    button.setText(Names.shorten(suggestion.label(), 50));
    button.setMargin(new Insets(0, 6, 0, 6));
    return button;
  }

  private void apply(Suggestion suggestion) {
    suggestion
        .onlySelection()
        .filter(isAmongPoints)
        .ifPresentOrElse(select, () -> rerun.orElseThrow().accept(suggestion));
  }

  /** A notice's words, with its advice only if no button stands for that. */
  String text(Notice notice) {
    return notice.suggestions().stream().allMatch(this::canApply)
        ? Captions.inPlaceOfOptions(notice.withoutAdvice())
        : notice.inWindow();
  }
}
