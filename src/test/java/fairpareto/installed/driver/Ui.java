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
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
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
    robot.delay(350);
    ImageIO.write(robot.createScreenCapture(get(window::getBounds)), "png", file.toFile());
  }
}
