package fairpareto.window.explorer;

import fairpareto.window.panel.ClusterResult;
import fairpareto.window.widgets.Widgets;
import java.awt.Container;
import java.util.Optional;
import weka.gui.ResultHistoryPanel;
import weka.gui.explorer.ClustererPanel;
import weka.gui.explorer.ClustererPanelLaunchHandlerPlugin;

/**
 * The "Pareto front..." button beside Start and Stop. It opens the selected result, or makes one.
 */
public final class ExplorerButton implements ClustererPanelLaunchHandlerPlugin {
  private Container tab = new Container();

  @Override
  public void setClustererPanel(ClustererPanel panel) {
    tab = panel;
    StartWatcher.watch(panel);
  }

  @Override
  public String getLaunchCommand() {
    return FrontWindow.COMMAND;
  }

  @Override
  public void launch() {
    ResultHistoryPanel history =
        Widgets.all(tab, ResultHistoryPanel.class).findFirst().orElseThrow();
    Optional<ClusterResult> selected = ClusterResult.ofHistory(history.getSelectedObject());

    if (selected.isPresent()) {
      FrontWindow.open(history, selected.get(), history.getSelectedName());
    } else {
      FirstRun.ask(new HostTab(history), Optional.empty());
    }
  }
}
