package fairpareto.installed.driver;

import java.awt.Window;
import java.awt.event.MouseEvent;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.AbstractButton;
import javax.swing.JMenuItem;
import javax.swing.JOptionPane;
import javax.swing.JPopupMenu;
import javax.swing.JTabbedPane;
import javax.swing.JToggleButton;
import javax.swing.JTree;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import weka.clusterers.AbstractClusterer;
import weka.clusterers.Clusterer;
import weka.core.Utils;
import weka.gui.GenericObjectEditor;
import weka.gui.ResultHistoryPanel;
import weka.gui.WorkbenchApp;
import weka.gui.explorer.ClustererPanel;
import weka.gui.explorer.Explorer;

/** The real Cluster tab of the Explorer or the Workbench. */
final class ClusterTab {
  final ClustererPanel panel;
  private final ResultHistoryPanel history;

  ClusterTab(String data, boolean workbench) throws Exception {
    if (workbench) {
      WorkbenchApp.main(new String[] {data});
      AbstractButton cluster =
          Ui.showing(
              JToggleButton.class,
              button -> "Cluster".equals(button.getText()) && button.isEnabled());
      Ui.run(cluster::doClick);
    } else {
      Explorer.main(new String[] {data});
      JTabbedPane tabs =
          Ui.showing(
              JTabbedPane.class,
              pane ->
                  pane.indexOfTab("Cluster") >= 0 && pane.isEnabledAt(pane.indexOfTab("Cluster")));
      Ui.run(() -> tabs.setSelectedIndex(tabs.indexOfTab("Cluster")));
    }
    panel = Ui.showing(ClustererPanel.class, any -> true);
    history = Ui.all(panel, ResultHistoryPanel.class).findFirst().orElseThrow();
    Ui.run(() -> window().setBounds(0, 0, 1280, 720));
  }

  Window window() {
    return SwingUtilities.getWindowAncestor(panel);
  }

  /** Reaches a control that the tab keeps to itself. */
  <T> T control(String name, Class<T> type) throws ReflectiveOperationException {
    Field field = ClustererPanel.class.getDeclaredField(name);
    field.setAccessible(true);
    return type.cast(field.get(panel));
  }

  void chooseFromList(String name) throws Exception {
    Ui.press(panel, "Choose");
    JTree tree = Ui.showing(JTree.class, any -> true);
    Ui.run(
        () -> {
          for (int row = 0; row < tree.getRowCount(); row++) {
            tree.expandRow(row);
          }
          tree.setSelectionRow(
              IntStream.range(0, tree.getRowCount())
                  .filter(
                      row ->
                          tree.getPathForRow(row).getLastPathComponent().toString().contains(name))
                  .findFirst()
                  .orElseThrow());
        });
    Ui.run(MenuSelectionManager.defaultManager()::clearSelectedPath);
  }

  void configure(String scheme, String options) throws Exception {
    Clusterer clusterer =
        AbstractClusterer.forName("weka.clusterers." + scheme, Utils.splitOptions(options));
    GenericObjectEditor editor = control("m_ClustererEditor", GenericObjectEditor.class);
    Ui.run(() -> editor.setValue(clusterer));
  }

  int results() throws Exception {
    return Ui.get(() -> history.getList().getModel().getSize());
  }

  List<String> names() throws Exception {
    return Ui.get(
        () ->
            IntStream.range(0, history.getList().getModel().getSize())
                .mapToObj(history::getNameAtIndex)
                .toList());
  }

  /** What "Visualize tree" would draw of the selected result. */
  String listedTree() throws Exception {
    return Ui.get(
        () ->
            ((List<?>) history.getSelectedObject())
                .stream().filter(String.class::isInstance).findFirst().orElseThrow().toString());
  }

  /** Presses Start, and waits until the run is under way. */
  void start() throws Exception {
    // Results are named by the second, so two in one second would share a name.
    Thread.sleep(1000 - System.currentTimeMillis() % 1000);
    int before = results();
    Ui.press(panel, "Start");
    Ui.await("a new result", () -> history.getList().getModel().getSize() > before);
  }

  /** Closes the dialog of a run that fails, and returns its message. */
  String dismissFailure() throws Exception {
    // Weka shows it from the run's thread, which never wakes if it closes before that waits on it.
    Thread run = Ui.get(() -> control("m_RunThread", Thread.class));
    Ui.await(
        "the run to wait on its dialog",
        () ->
            Arrays.stream(run.getStackTrace())
                .anyMatch(frame -> frame.getClassName().equals("java.awt.WaitDispatchSupport")));
    return Ui.answerDialog(JOptionPane.OK_OPTION);
  }

  /** Waits for the run to end, and returns its text. */
  String finish() throws Exception {
    AbstractButton stop = Ui.button(panel, "Stop");
    Ui.await(
        "the run to end", () -> !stop.isEnabled() && control("m_RunThread", Thread.class) == null);
    Ui.await(
        "its report to be written for a window",
        () -> {
          String last = history.getNameAtIndex(history.getList().getModel().getSize() - 1);
          String ofFullModel = history.getNamedBuffer(last).toString().split("Time taken", 2)[0];
          return last.endsWith("- FairParetoClusterer")
              ? history.getNamedObject(last) == null
              : !last.contains(" by ") || !ofFullModel.contains("More: -details");
        });
    return Ui.get(
        () -> {
          history.getList().setSelectedIndex(history.getList().getModel().getSize() - 1);
          return history.getSelectedBuffer().toString();
        });
  }

  String run() throws Exception {
    start();
    return finish();
  }

  List<String> resultMenu() throws Exception {
    JPopupMenu menu = openResultMenu();
    List<String> items =
        Ui.get(() -> Ui.all(menu, JMenuItem.class).map(JMenuItem::getText).toList());
    Ui.run(MenuSelectionManager.defaultManager()::clearSelectedPath);
    return items;
  }

  private JPopupMenu openResultMenu() throws Exception {
    Ui.click(
        history.getList(),
        Ui.get(() -> history.getList().indexToLocation(history.getList().getSelectedIndex())),
        MouseEvent.BUTTON3);
    return Ui.showing(JPopupMenu.class, any -> true);
  }

  void pickFromResultMenu(String... path) throws Exception {
    Ui.pick(openResultMenu(), path);
  }
}
