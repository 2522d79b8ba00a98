package fairpareto.window.widgets;

import fairpareto.FairParetoException;
import fairpareto.data.settings.Captions;
import fairpareto.data.text.Failures;
import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.KeyboardFocusManager;
import java.awt.event.ActionEvent;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.text.ParseException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.AbstractAction;
import javax.swing.BorderFactory;
import javax.swing.InputMap;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSpinner;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SpinnerNumberModel;
import javax.swing.SwingUtilities;
import javax.swing.SwingWorker;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableCellRenderer;
import javax.swing.text.DefaultCaret;

/** Small Swing helpers. */
public final class Widgets {
  private static final int MESSAGE_WIDTH = 480;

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
  public static <T extends JComponent> T plainText(T component) {
    component.putClientProperty("html.disable", true);
    return component;
  }

  /** Text that wraps, can be selected, and is never taken for HTML. */
  public static JTextArea paragraph(String text) {
    JTextArea area = letTabLeave(new JTextArea(text));
    // New text must not scroll its pane to its end.
    ((DefaultCaret) area.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    area.setEditable(false);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setOpaque(false);
    area.setBorder(null);
    area.setFont(new JLabel().getFont().deriveFont(Font.PLAIN));
    area.setForeground(new JLabel().getForeground());
    area.setBackground(new Color(0, 0, 0, 0));
    return area;
  }

  /** Outlines a view that draws itself while it has the keyboard's focus. */
  public static void showFocus(JComponent view) {
    view.setFocusable(true);
    view.setBorder(BorderFactory.createEmptyBorder(1, 1, 1, 1));
    view.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusGained(FocusEvent focus) {
            view.setBorder(BorderFactory.createDashedBorder(Color.GRAY));
          }

          @Override
          public void focusLost(FocusEvent focus) {
            view.setBorder(BorderFactory.createEmptyBorder(1, 1, 1, 1));
          }
        });
  }

  /** Tables and text areas would keep the Tab key for themselves. */
  public static <T extends JComponent> T letTabLeave(T component) {
    component.setFocusTraversalKeys(KeyboardFocusManager.FORWARD_TRAVERSAL_KEYS, null);
    component.setFocusTraversalKeys(KeyboardFocusManager.BACKWARD_TRAVERSAL_KEYS, null);
    return component;
  }

  public static JScrollPane scrolling(JComponent content) {
    JScrollPane pane = new JScrollPane(content);
    pane.setBorder(BorderFactory.createEmptyBorder());
    pane.getVerticalScrollBar().setUnitIncrement(16);
    return pane;
  }

  /** The first side gets this part of the room. */
  public static JSplitPane split(
      int orientation, JComponent first, JComponent second, double part) {
    for (JComponent side : List.of(first, second)) {
      // With no size of their own, the sides share the room by the weight alone.
      side.setMinimumSize(new Dimension());
      side.setPreferredSize(new Dimension());
    }
    JSplitPane pane = new JSplitPane(orientation, true, first, second);
    pane.setResizeWeight(part);
    pane.setBorder(null);
    // A split pane would take the arrow keys for its divider.
    pane.setInputMap(JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT, new InputMap());
    return pane;
  }

  public static void addTab(JTabbedPane tabs, String title, int mnemonic, JComponent content) {
    tabs.addTab(title, content);
    tabs.setMnemonicAt(tabs.getTabCount() - 1, mnemonic);
  }

  /** With Alt and the key, it gives its control the focus. */
  public static JLabel label(String text, int mnemonic, JComponent control) {
    JLabel label = new JLabel(text);
    label.setDisplayedMnemonic(mnemonic);
    JComponent target =
        control instanceof JSpinner spinner
            ? ((JSpinner.DefaultEditor) spinner.getEditor()).getTextField()
            : control;
    label.setLabelFor(target);
    // Swing's own action focuses the label and passes the focus on when the key is released. After
    // a quick tap it stays on the label, and what is typed next is lost.
    label
        .getActionMap()
        .put(
            "press",
            new AbstractAction() {
              private static final long serialVersionUID = 1L;

              @Override
              public void actionPerformed(ActionEvent press) {
                target.requestFocusInWindow();
              }
            });
    return label;
  }

  public static JPanel row(Component... parts) {
    JPanel row = new WrappingRow();
    Arrays.stream(parts).forEach(row::add);
    return row;
  }

  /** The spinner's value, with what is typed in it but not yet entered. */
  public static int typedValue(JSpinner spinner) {
    try {
      spinner.commitEdit();
    } catch (ParseException outOfRange) {
      SpinnerNumberModel range = (SpinnerNumberModel) spinner.getModel();
      throw new FairParetoException(
          "Give a whole number of clusters from "
              + range.getMinimum()
              + " to "
              + range.getMaximum()
              + ".",
          outOfRange);
    }
    return (Integer) spinner.getValue();
  }

  public static void onEdit(JTextField field, Runnable action) {
    field
        .getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(DocumentEvent edit) {
                action.run();
              }

              @Override
              public void removeUpdate(DocumentEvent edit) {
                action.run();
              }

              @Override
              public void changedUpdate(DocumentEvent edit) {}
            });
  }

  /** A mnemonic of 0 means none. */
  public static JButton button(String text, int mnemonic, String tip, Runnable action) {
    JButton button = new JButton(text);
    button.setMnemonic(mnemonic);
    button.setToolTipText(tip);
    button.addActionListener(press -> action.run());
    return button;
  }

  public static void tell(Component parent, String message, int type) {
    JOptionPane.showMessageDialog(
        SwingUtilities.getRoot(parent), wrapped(message), "Pareto front", type);
  }

  /**
   * Gives the answer that was pressed, or "" if the dialog was closed. The first is the default.
   */
  public static String ask(Component parent, String message, String title, List<String> answers) {
    int answer =
        JOptionPane.showOptionDialog(
            SwingUtilities.getRoot(parent),
            wrapped(message),
            title,
            JOptionPane.DEFAULT_OPTION,
            JOptionPane.PLAIN_MESSAGE,
            null,
            answers.toArray(),
            answers.get(0));
    return answer < 0 ? "" : answers.get(answer);
  }

  private static JTextArea wrapped(String message) {
    JTextArea text = paragraph(Captions.inPlaceOfOptions(message));
    text.setSize(MESSAGE_WIDTH, Short.MAX_VALUE);
    text.setPreferredSize(new Dimension(MESSAGE_WIDTH, text.getPreferredSize().height));
    return text;
  }

  /** Runs what a control does, and shows a refusal in place of throwing it. */
  public static void attempt(Component parent, Runnable action) {
    try {
      action.run();
    } catch (FairParetoException clear) {
      tell(parent, Failures.describe(clear), JOptionPane.ERROR_MESSAGE);
    }
  }

  /** A cell renderer that never takes a user's text for HTML. */
  public static DefaultTableCellRenderer plainCells() {
    return plainText(new DefaultTableCellRenderer());
  }

  /** Makes the table's headings plain text too, and keeps its columns in their order. */
  public static JTable plainTable(JTable table, String name) {
    table.getAccessibleContext().setAccessibleName(name);
    table.setName(name);
    table.setDefaultRenderer(Object.class, plainCells());
    table.getTableHeader().setReorderingAllowed(false);
    TableCellRenderer headings = table.getTableHeader().getDefaultRenderer();
    // Some looks hide their label behind a renderer, so a text that starts with a tag gets a space
    // first.
    table
        .getTableHeader()
        .setDefaultRenderer(
            (owner, text, selected, focused, row, column) ->
                headings.getTableCellRendererComponent(
                    owner,
                    String.valueOf(text).replaceFirst("^<", " <"),
                    selected,
                    focused,
                    row,
                    column));
    table.setRowHeight(table.getFontMetrics(table.getFont()).getHeight() + 5);
    return letTabLeave(table);
  }

  /** Runs the work off the event thread, and hands its result, or shows its failure, on it. */
  public static <T> void inBackground(Component parent, Callable<T> work, Consumer<T> onDone) {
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
