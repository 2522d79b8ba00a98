package fairpareto.installed.driver;

import java.awt.datatransfer.DataFlavor;
import java.awt.geom.Rectangle2D;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JSlider;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextArea;

/** The window that "Pareto front..." opens. */
final class FrontFrame {
  final JFrame frame;
  final JSlider slider;

  FrontFrame() throws Exception {
    frame = Ui.showing(JFrame.class, window -> window.getTitle().startsWith("Pareto front"));
    slider = Ui.all(frame, JSlider.class).findFirst().orElseThrow();
    awaitViews();
  }

  JComponent part(String className) {
    return Ui.all(frame, JComponent.class)
        .filter(part -> part.getClass().getSimpleName().matches(className))
        .findFirst()
        .orElseThrow();
  }

  int selected() throws Exception {
    return Ui.get(((JTable) part("FrontTable"))::getSelectedRow);
  }

  void select(int point) throws Exception {
    Ui.run(() -> slider.setValue(point));
    awaitViews();
  }

  void awaitViews() throws Exception {
    for (JComponent view : List.of(part("ScatterView"), part("Group.*View"))) {
      Ui.await(
          view.getClass().getSimpleName(),
          () -> Integer.valueOf(slider.getValue()).equals(view.getClientProperty("shownPoint")));
    }
  }

  /** Takes a picture of the window with each tab in front. */
  void photographTabs(Path folder, String prefix) throws Exception {
    JTabbedPane tabs = Ui.get(() -> Ui.all(frame, JTabbedPane.class).findFirst().orElseThrow());
    for (int index = tabs.getTabCount() - 1; index >= 0; index--) {
      int shown = index;
      Ui.run(() -> tabs.setSelectedIndex(shown));
      Ui.screenshot(frame, folder.resolve(prefix + index + ".png"));
    }
  }

  /**
   * Of the scatter's two axes, once it has been shown. The chart's classes are the package's own.
   */
  String ratioOfScales() throws Exception {
    Object chart =
        Ui.all(part("ScatterView"), JPanel.class)
            .filter(panel -> panel.getClass().getSimpleName().equals("ChartPanel"))
            .findFirst()
            .orElseThrow();
    Rectangle2D area = (Rectangle2D) call(chart, "getScreenDataArea");
    double across =
        (Double) call(chart, "getChart", "getXYPlot", "getDomainAxis", "getRange", "getLength")
            / area.getWidth();
    double up =
        (Double) call(chart, "getChart", "getXYPlot", "getRangeAxis", "getRange", "getLength")
            / area.getHeight();
    return String.format(Locale.ROOT, "%.2f", across / up);
  }

  private static Object call(Object start, String... getters) throws ReflectiveOperationException {
    Object value = start;
    for (String getter : getters) {
      value = value.getClass().getMethod(getter).invoke(value);
    }
    return value;
  }

  String summary() throws Exception {
    return Ui.get(
        () ->
            Ui.all(frame, JTextArea.class)
                .filter(area -> "summary".equals(area.getName()))
                .findFirst()
                .orElseThrow()
                .getText());
  }

  /** Of all labels and paragraphs, in view or not. */
  String texts() throws Exception {
    return Ui.get(
        () ->
            Stream.concat(
                    Ui.all(frame, JLabel.class).map(JLabel::getText),
                    Ui.all(frame, JTextArea.class).map(JTextArea::getText))
                .collect(Collectors.joining("\n")));
  }

  /** Returns the question that was asked, if the file was there. */
  String save(String button, Path file) throws Exception {
    return save(frame, button, file);
  }

  static String save(JFrame frame, String button, Path file) throws Exception {
    boolean exists = Files.exists(file);
    if (button.equals("Save rows...")) {
      Ui.press(frame, button);
    } else {
      pickFromMore(frame, button);
    }
    Ui.chooseFile(file);
    String question = exists ? Ui.answerDialog(JOptionPane.YES_OPTION) : "";
    Ui.showing(JLabel.class, label -> ("Saved " + file).equals(label.getText()));
    return question;
  }

  static void pickFromMore(JFrame frame, String... path) throws Exception {
    Ui.press(frame, "More \u25be");
    Ui.pick(Ui.showing(JPopupMenu.class, any -> true), path);
  }

  String copyOptions() throws Exception {
    pickFromMore(frame, "Copy options");
    Ui.showing(JLabel.class, label -> String.valueOf(label.getText()).startsWith("Copied"));
    return (String) frame.getToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor);
  }

  void close() throws Exception {
    Ui.run(frame::dispose);
  }
}
