package fairpareto.window.widgets;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.util.Arrays;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;

/** Controls side by side. Where a plain flow would hide those that wrap, this grows taller. */
final class WrappingRow extends JPanel {
  private static final long serialVersionUID = 1L;
  private static final int GAP = 2;

  private int neededHeight;

  WrappingRow() {
    super(new FlowLayout(FlowLayout.LEFT, 5, GAP));
  }

  @Override
  public void doLayout() {
    super.doLayout();
    int bottom =
        Arrays.stream(getComponents())
            .filter(Component::isVisible)
            .mapToInt(part -> part.getY() + part.getHeight() + GAP)
            .max()
            .orElse(0);
    if (bottom != neededHeight && getWidth() > 0) {
      neededHeight = bottom;
      SwingUtilities.invokeLater(this::revalidate);
    }
  }

  @Override
  public Dimension getPreferredSize() {
    Dimension oneLine = super.getPreferredSize();
    return new Dimension(oneLine.width, Math.max(oneLine.height, neededHeight));
  }
}
