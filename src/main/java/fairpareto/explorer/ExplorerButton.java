package fairpareto.explorer;

import java.awt.Component;
import java.awt.Container;
import java.util.Arrays;
import java.util.stream.Stream;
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
    histories(tab)
        .findFirst()
        .ifPresent(
            history ->
                FrontWindow.open(tab, history.getSelectedObject(), history.getSelectedName()));
  }

  private static Stream<ResultHistoryPanel> histories(Component component) {
    if (component instanceof ResultHistoryPanel history) {
      return Stream.of(history);
    }
    return component instanceof Container container
        ? Arrays.stream(container.getComponents()).flatMap(ExplorerButton::histories)
        : Stream.empty();
  }
}
