package fairpareto.installed.driver;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.io.File;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JRadioButton;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import weka.gui.explorer.PreprocessPanel;

/**
 * Forms classes from the first dialog's proposals, changes them by hand, and then checks last
 * year's.
 */
record Teacher(ClusterTab tab, Path folder, BiConsumer<String, Object> facts) {
  void explore() throws Exception {
    // As if the list had been opened with the button in Preprocess.
    Field opener = PreprocessPanel.class.getDeclaredField("m_FileChooser");
    opener.setAccessible(true);
    JFileChooser opened =
        (JFileChooser)
            opener.get(Ui.all(tab.window(), PreprocessPanel.class).findFirst().orElseThrow());
    Ui.run(() -> opened.setSelectedFile(new File("pupils.csv")));

    Ui.press(tab.panel, "Pareto front...");
    JFrame frame = answer("Form classes or teams that are alike", "classes");
    moveAChild(frame);
    addALatePupil(frame);
    Ui.press(frame, "Save rows...");
    facts.accept(
        "proposed", Ui.showing(JFileChooser.class, any -> true).getFileFilter().getDescription());
    Ui.chooseFile(folder.resolve("classes"));
    Ui.label("Saved ");
    FrontFrame.save(frame, "Save lists...", folder.resolve("lists.html"));
    Ui.press(frame, "Columns...");
    JDialog columns = Ui.showing(JDialog.class, any -> true);
    Ui.screenshot(columns, folder.resolve("columns.png"));
    Ui.press(columns, "Cancel");
    Ui.press(frame, "Start over...");
    facts.accept(
        "remembered",
        Ui.showing(
                JRadioButton.class,
                button ->
                    button.isSelected()
                        && SwingUtilities.getWindowAncestor(button) instanceof JDialog)
            .getText());
    answer("Check clusters that I have, and repair them", "repair");
    new FrontFrame().save("Save rows...", folder.resolve("moves.csv"));
  }

  /** First by mouse, which is undone, and then by keys. */
  private void moveAChild(JFrame frame) throws Exception {
    JTable board = Ui.table("The classes, by name");
    facts.accept("child", Ui.get(() -> board.getValueAt(2, 0)));
    Ui.drag(board, middleOf(board, 2, 0), middleOf(board, 4, 2));
    facts.accept("dragged", Ui.label("5 classes of 23"));
    Ui.screenshot(frame, folder.resolve("dragged.png"));
    Ui.press(frame, "Undo");
    facts.accept("undone", Ui.label("5 classes of 24"));
    Ui.run(board::requestFocusInWindow);
    Ui.awaitFocus(board);
    Ui.chord(KeyEvent.VK_CONTROL, KeyEvent.VK_RIGHT);
    Ui.label("5 classes of 23");
    Ui.chord(KeyEvent.VK_F2);
    JTextField name = Ui.field("class name");
    Ui.awaitFocus(name);
    Ui.run(() -> name.setText("Elm"));
    Ui.chord(KeyEvent.VK_ENTER);
    Ui.await("the new name", () -> board.getColumnName(1).startsWith("Elm"));
    Ui.press(frame, "Mend the rest");
    facts.accept("mended", Ui.label("5 classes of 24"));
    Ui.screenshot(frame, folder.resolve("mended.png"));
  }

  private static Point middleOf(JTable table, int line, int column) throws Exception {
    Rectangle cell = Ui.get(() -> table.getCellRect(line, column, true));
    return new Point((int) cell.getCenterX(), (int) cell.getCenterY());
  }

  private void addALatePupil(JFrame frame) throws Exception {
    Ui.press(frame, "Place new rows...");
    Ui.chooseFile(
        Files.writeString(folder.resolve("late.csv"), "name;sex;SEN;reading\nLate One;F;no;101\n"));
    Ui.label("5 classes of 24 to 25");
  }

  private JFrame answer(String job, String name) throws Exception {
    JDialog question = Ui.showing(JDialog.class, any -> true);
    Ui.press(question, job);
    Ui.screenshot(question, folder.resolve(name + "-question.png"));
    Ui.press(question, "Run");
    JFrame frame = Ui.showing(JFrame.class, window -> window.getTitle().startsWith("Pareto front"));
    Ui.screenshot(frame, folder.resolve(name + ".png"));
    facts.accept(name, tab.finish());
    return frame;
  }
}
