package fairpareto.explorer;

import fairpareto.panel.ClusterResult;
import fairpareto.panel.FrontBrowser;
import fairpareto.panel.Widgets;
import java.awt.Component;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.util.Optional;
import javax.swing.JFrame;
import javax.swing.JOptionPane;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;
import weka.core.Utils;

/** Opens the front of an entry in the Cluster tab's result list. */
final class FrontWindow {
  static final String COMMAND = "Pareto front...";

  private FrontWindow() {}

  static void open(Component parent, @Nullable Object entry, @Nullable String name) {
    Optional<ClusterResult> result = ClusterResult.ofHistory(entry);
    if (result.isEmpty()) {
      Widgets.tell(
          parent,
          "Choose FairParetoClusterer and press Start. When the run has finished, select its entry"
              + " in the result list and press this button again.",
          JOptionPane.INFORMATION_MESSAGE);
      return;
    }
    JFrame frame = Utils.getWekaJFrame("Pareto front: " + name, parent);
    frame.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    frame.add(new FrontBrowser(result.get()));
    frame.pack();
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    frame.setSize(
        Math.min(frame.getWidth(), screen.width), Math.min(frame.getHeight(), screen.height));
    frame.setLocationRelativeTo(SwingUtilities.getWindowAncestor(parent));
    frame.setVisible(true);
  }
}
