package fairpareto.installed.driver;

import java.awt.datatransfer.DataFlavor;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JSlider;
import javax.swing.JTable;
import javax.swing.JTextArea;

/** The window that "Pareto front..." opens. */
final class FrontFrame {
  final JFrame frame;
  final JSlider slider;
  final JTable table;

  FrontFrame() throws Exception {
    frame = Ui.showing(JFrame.class, window -> window.getTitle().startsWith("Pareto front"));
    slider = Ui.all(frame, JSlider.class).findFirst().orElseThrow();
    table = Ui.all(frame, JTable.class).findFirst().orElseThrow();
    awaitScatter();
  }

  JComponent part(String className) {
    return Ui.all(frame, JComponent.class)
        .filter(part -> part.getClass().getSimpleName().equals(className))
        .findFirst()
        .orElseThrow();
  }

  int selected() throws Exception {
    return Ui.get(table::getSelectedRow);
  }

  void select(int point) throws Exception {
    Ui.run(() -> slider.setValue(point));
    awaitScatter();
  }

  private void awaitScatter() throws Exception {
    JComponent scatter = part("ScatterView");
    Ui.await(
        "the scatter",
        () -> Integer.valueOf(slider.getValue()).equals(scatter.getClientProperty("shownPoint")));
  }

  String summary() throws Exception {
    return Ui.get(() -> Ui.all(frame, JTextArea.class).findFirst().orElseThrow().getText());
  }

  /** Returns the question that was asked, if the file was there. */
  String save(String button, Path file) throws Exception {
    boolean exists = Files.exists(file);
    Ui.press(frame, button);
    Ui.chooseFile(file);
    String question = exists ? Ui.answerDialog(JOptionPane.YES_OPTION) : "";
    Ui.showing(JLabel.class, label -> ("Saved " + file).equals(label.getText()));
    return question;
  }

  String copyOptions() throws Exception {
    Ui.press(frame, "Copy options");
    Ui.showing(JLabel.class, label -> String.valueOf(label.getText()).startsWith("Copied"));
    return (String) frame.getToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor);
  }

  void close() throws Exception {
    Ui.run(frame::dispose);
  }
}
