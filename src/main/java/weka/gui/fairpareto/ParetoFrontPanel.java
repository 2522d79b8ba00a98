package weka.gui.fairpareto;

import fairpareto.window.panel.ClusterResult;
import fairpareto.window.panel.ResultBrowser;
import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import javax.swing.JPanel;
import weka.clusterers.FairParetoClusterer;

/**
 * Shows a fitted clusterer's front, and lets the user pick a point and save it. Create and use it
 * on the event thread. It never changes the clusterer.
 */
public final class ParetoFrontPanel extends JPanel {
  /** The bound property that holds the selected point. */
  public static final String SELECTED_POINT = ResultBrowser.SELECTED_POINT;

  private static final long serialVersionUID = 1L;

  private final ResultBrowser browser;

  /** Starts at the clusterer's own selected point. */
  public ParetoFrontPanel(FairParetoClusterer fitted) {
    super(new BorderLayout());
    browser = new ResultBrowser(ClusterResult.of(fitted), List.of(), Optional.empty());
    browser.addPropertyChangeListener(
        SELECTED_POINT,
        change -> firePropertyChange(SELECTED_POINT, change.getOldValue(), change.getNewValue()));
    add(browser);
  }

  public int getSelectedPoint() {
    return browser.selected();
  }

  public void setSelectedPoint(int point) {
    browser.select(point);
  }
}
