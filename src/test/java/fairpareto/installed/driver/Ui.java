package fairpareto.installed.driver;

import java.awt.Component;
import java.awt.Container;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JOptionPane;
import javax.swing.JPopupMenu;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;

/** Finds and operates Swing components from outside the event thread, as a user would. */
final class Ui {
  private static final long PATIENCE_MILLIS = 90_000;

  private Ui() {}

  static <T> T get(Callable<T> work) throws Exception {
    FutureTask<T> task = new FutureTask<>(work);
    SwingUtilities.invokeLater(task);
    return task.get(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
  }

  static void run(Runnable work) throws Exception {
    get(Executors.callable(work));
  }

  static void await(String what, Callable<Boolean> condition) throws Exception {
    long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
    while (!get(condition)) {
      if (System.currentTimeMillis() > deadline) {
        throw new AssertionError("Gave up waiting for " + what);
      }
      Thread.sleep(2);
    }
  }

  static <T> Stream<T> all(Component root, Class<T> type) {
    Stream<T> below =
        root instanceof Container container
            ? Arrays.stream(container.getComponents()).flatMap(child -> all(child, type))
            : Stream.empty();
    return type.isInstance(root) ? Stream.concat(Stream.of(type.cast(root)), below) : below;
  }

  /** Waits until such a component is showing in any window. */
  static <T extends Component> T showing(Class<T> type, Predicate<T> wanted) throws Exception {
    // A second search could miss what shows only for a moment.
    AtomicReference<T> found = new AtomicReference<>();
    await(
        type.getSimpleName(),
        () -> {
          Arrays.stream(Window.getWindows())
              .flatMap(window -> all(window, type))
              .filter(Component::isShowing)
              .filter(wanted)
              .findFirst()
              .ifPresent(found::set);
          return found.get() != null;
        });
    return found.get();
  }

  static AbstractButton button(Component root, String text) throws Exception {
    return showing(
        AbstractButton.class,
        button -> text.equals(button.getText()) && SwingUtilities.isDescendingFrom(button, root));
  }

  /** Does not wait, as the press may open a modal dialog. */
  static void press(Component root, String text) throws Exception {
    AbstractButton button = button(root, text);
    await(text + " to be enabled", button::isEnabled);
    SwingUtilities.invokeLater(() -> button.doClick(0));
    run(() -> {});
  }

  /** Picks an item of an open menu, by way of any submenus. */
  static void pick(JPopupMenu open, String... path) throws Exception {
    Component menu = open;
    for (String text : path) {
      Component parent = menu instanceof JMenu submenu ? submenu.getPopupMenu() : menu;
      menu =
          get(
              () ->
                  all(parent, JMenuItem.class)
                      .filter(item -> item.getText().equals(text))
                      .findFirst()
                      .orElseThrow());
    }
    JMenuItem item = (JMenuItem) menu;
    run(MenuSelectionManager.defaultManager()::clearSelectedPath);
    SwingUtilities.invokeLater(() -> item.doClick(0));
  }

  /** With the real mouse. */
  static void drag(Component over, Point from, Point to) throws Exception {
    Point origin = get(over::getLocationOnScreen);
    Robot robot = new Robot();
    robot.setAutoWaitForIdle(true);
    robot.mouseMove(origin.x + from.x, origin.y + from.y);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    robot.mouseMove(origin.x + (from.x + to.x) / 2, origin.y + from.y);
    robot.mouseMove(origin.x + to.x, origin.y + to.y);
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
  }

  static JTable table(String name) throws Exception {
    return showing(JTable.class, table -> name.equals(table.getName()));
  }

  /** Waits for a label that starts so, and gives its text. */
  static String label(String start) throws Exception {
    return get(
        showing(JLabel.class, label -> String.valueOf(label.getText()).startsWith(start))::getText);
  }

  /** Gives a column its role in a table of columns. */
  static void choose(JTable columns, String column, String role) throws Exception {
    run(
        () -> {
          columns.editCellAt(
              IntStream.range(0, columns.getRowCount())
                  .filter(row -> columns.getValueAt(row, 0).equals(column))
                  .findFirst()
                  .orElseThrow(),
              1);
          ((JComboBox<?>) columns.getEditorComponent()).setSelectedItem(role);
        });
  }

  static void click(Component target, Point place, int mouseButton) throws Exception {
    run(
        () ->
            target.dispatchEvent(
                new MouseEvent(
                    target,
                    MouseEvent.MOUSE_CLICKED,
                    0,
                    mouseButton == MouseEvent.BUTTON1
                        ? InputEvent.BUTTON1_DOWN_MASK
                        : InputEvent.BUTTON3_DOWN_MASK,
                    place.x,
                    place.y,
                    1,
                    false,
                    mouseButton)));
  }

  static void key(Component target, int code) throws Exception {
    run(
        () ->
            KeyboardFocusManager.getCurrentKeyboardFocusManager()
                .redispatchEvent(
                    target,
                    new KeyEvent(
                        target, KeyEvent.KEY_PRESSED, 0, 0, code, KeyEvent.CHAR_UNDEFINED)));
  }

  static JTextField field(String name) throws Exception {
    return showing(JTextField.class, field -> name.equals(field.getName()));
  }

  /** Presses real keys, together. */
  static void chord(int... keys) throws Exception {
    Robot robot = new Robot();
    Arrays.stream(keys).forEach(robot::keyPress);
    for (int index = keys.length - 1; index >= 0; index--) {
      robot.keyRelease(keys[index]);
    }
    robot.waitForIdle();
  }

  /** Alt and a key, released before a busy event thread has moved the focus. */
  static void tapMnemonic(int code) throws Exception {
    run(
        () -> {
          KeyboardFocusManager keyboard = KeyboardFocusManager.getCurrentKeyboardFocusManager();
          Component owner = keyboard.getFocusOwner();
          for (int kind : new int[] {KeyEvent.KEY_PRESSED, KeyEvent.KEY_RELEASED}) {
            keyboard.redispatchEvent(
                owner,
                new KeyEvent(
                    owner, kind, 0, InputEvent.ALT_DOWN_MASK, code, KeyEvent.CHAR_UNDEFINED));
          }
        });
  }

  static void awaitFocus(Component control) throws Exception {
    await("the focus to reach " + control.getClass().getSimpleName(), control::isFocusOwner);
  }

  /** Answers the dialog that is about to show, and returns its message. */
  static String answerDialog(int answer) throws Exception {
    JOptionPane pane = showing(JOptionPane.class, any -> true);
    String message =
        get(
            () ->
                pane.getMessage() instanceof JTextArea area
                    ? area.getText()
                    : String.valueOf(pane.getMessage()));
    run(() -> pane.setValue(answer));
    await("the dialog to close", () -> !pane.isShowing());
    return message.replace('\n', ' ');
  }

  static void chooseFile(Path file) throws Exception {
    JFileChooser chooser = showing(JFileChooser.class, any -> true);
    run(
        () -> {
          chooser.setSelectedFile(file.toFile());
          chooser.approveSelection();
        });
  }

  static void screenshot(Window window, Path file) throws Exception {
    run(window::toFront);
    Robot robot = new Robot();
    robot.waitForIdle();
    robot.delay(120);
    ImageIO.write(robot.createScreenCapture(get(window::getBounds)), "png", file.toFile());
  }
}
