package fairpareto.explorer;

import fairpareto.panel.Widgets;
import java.awt.Container;
import weka.gui.ResultHistoryPanel;
import weka.gui.explorer.ClustererPanel;
import weka.gui.explorer.ClustererPanelLaunchHandlerPlugin;

/** The "Pareto front..." button beside Start and Stop. */
public final class ExplorerButton implements ClustererPanelLaunchHandlerPlugin {
  private Container tab = new Container();

  @Override
  public void setClustererPanel(ClustererPanel panel) {
    tab = panel;
  }

  @Override
  public String getLaunchCommand() {
    return FrontWindow.COMMAND;
  }

  @Override
  public void launch() {
    Widgets.all(tab, ResultHistoryPanel.class)
        .findFirst()
        .ifPresent(
            history ->
                FrontWindow.open(tab, history.getSelectedObject(), history.getSelectedName()));
  }
}
