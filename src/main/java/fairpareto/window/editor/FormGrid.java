package fairpareto.window.editor;

import fairpareto.window.widgets.TrackingPanel;
import java.awt.BorderLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** Labels on the left and controls on the right, from the top, as wide as its scroll pane. */
final class FormGrid extends TrackingPanel {
  private static final long serialVersionUID = 1L;

  private final JPanel rows = new JPanel(new GridBagLayout());
  private int count;

  FormGrid() {
    super(new BorderLayout());
    setBorder(BorderFactory.createEmptyBorder(6, 8, 4, 8));
    add(rows, BorderLayout.NORTH);
  }

  void addRow(JComponent label, JComponent control) {
    place(label, 0, 1, 0);
    place(control, 1, 1, 1);
    count++;
  }

  void addWide(JComponent component) {
    place(component, 0, 2, 1);
    count++;
  }

  private void place(JComponent component, int column, int span, double weight) {
    boolean blank = component instanceof JLabel label && label.getText().isEmpty();
    rows.add(
        component,
        new GridBagConstraints(
            column,
            count,
            span,
            1,
            weight,
            0,
            GridBagConstraints.WEST,
            GridBagConstraints.HORIZONTAL,
            new Insets(blank ? 0 : 2, 3, blank ? 0 : 2, 3),
            0,
            0));
  }
}
