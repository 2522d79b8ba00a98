package fairpareto.window.panel;

import fairpareto.data.notice.Suggestion;
import fairpareto.window.widgets.Widgets;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Font;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;

/**
 * A verdict in a few words, with the buttons for its next step. Its height never changes, so the
 * chart does not jump as the selection moves.
 */
final class StatusLine extends JPanel {
  private static final long serialVersionUID = 1L;

  private final JLabel verdict = Widgets.plainText(new JLabel());
  private final transient SuggestionButtons suggestions;
  private transient List<Suggestion> shown = List.of();

  StatusLine(SuggestionButtons suggestions) {
    super(new FlowLayout(FlowLayout.LEFT, 0, 0));
    this.suggestions = suggestions;
    verdict.setFont(verdict.getFont().deriveFont(Font.BOLD, verdict.getFont().getSize2D() + 2));
    verdict.setBorder(BorderFactory.createEmptyBorder(2, 0, 2, 10));
    add(verdict);
    setPreferredSize(new Dimension(0, verdict.getFontMetrics(verdict.getFont()).getHeight() + 6));
  }

  void show(String outcome, Color colour, List<Suggestion> offered) {
    verdict.setText(outcome);
    verdict.setForeground(colour);
    if (!offered.equals(shown)) {
      shown = offered;
      removeAll();
      add(verdict);
      offered.stream().filter(suggestions::canApply).map(suggestions::of).forEach(this::add);
      revalidate();
      repaint();
    }
  }
}
