package fairpareto.panel;

import fairpareto.text.Failures;
import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.SwingWorker;

/** Small Swing helpers. */
public final class Widgets {
  private Widgets() {}

  /** The components of this type at or below the root. */
  public static <T> Stream<T> all(Component root, Class<T> type) {
    Stream<T> below =
        root instanceof Container container
            ? Arrays.stream(container.getComponents()).flatMap(child -> all(child, type))
            : Stream.empty();
    return type.isInstance(root) ? Stream.concat(Stream.of(type.cast(root)), below) : below;
  }

  /** Keeps a user's text that starts with an HTML tag from being rendered as HTML. */
  static <T extends JComponent> T plainText(T component) {
    component.putClientProperty("html.disable", true);
    return component;
  }

  /** Text that wraps, can be selected, and is never taken for HTML. */
  static JTextArea paragraph(String text) {
    JTextArea area = new JTextArea(text);
    area.setEditable(false);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setOpaque(false);
    area.setBorder(null);
    area.setFont(new JLabel().getFont());
    area.setForeground(new JLabel().getForeground());
    area.setBackground(new Color(0, 0, 0, 0));
    return area;
  }

  static JButton button(String text, String tip, Runnable action) {
    JButton button = new JButton(text);
    button.setToolTipText(tip);
    button.addActionListener(press -> action.run());
    return button;
  }

  public static void tell(Component parent, String message, int type) {
    JTextArea text = paragraph(message);
    text.setSize(440, Short.MAX_VALUE);
    text.setPreferredSize(new Dimension(440, text.getPreferredSize().height));
    JOptionPane.showMessageDialog(SwingUtilities.getRoot(parent), text, "Pareto front", type);
  }

  /** Runs the work off the event thread, and hands its result, or shows its failure, on it. */
  static <T> void inBackground(Component parent, Callable<T> work, Consumer<T> onDone) {
    new SwingWorker<T, Void>() {
      @Override
      protected T doInBackground() throws Exception {
        T result = work.call();
        // SwingWorker's own done() is delayed by a timer.
        SwingUtilities.invokeLater(() -> onDone.accept(result));
        return result;
      }

      @Override
      protected void done() {
        try {
          get();
        } catch (ExecutionException failed) {
          tell(parent, Failures.describe(failed), JOptionPane.ERROR_MESSAGE);
        } catch (InterruptedException stopped) {
          Thread.currentThread().interrupt();
        }
      }
    }.execute();
  }
}
