package fairpareto.window.people;

import fairpareto.data.text.Names;
import fairpareto.report.chart.Theme;
import fairpareto.report.present.Lists;
import fairpareto.window.widgets.Widgets;
import java.awt.Component;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.JPopupMenu;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/**
 * The classes as lists of names, side by side. A person is dragged to another class, or moved by
 * keys or from a menu.
 */
public final class ClassBoard extends JTable {
  /** What the user asks for on the board. */
  public interface Listener {
    void move(int row, int cluster);

    void unpin(int row);

    void rename(int cluster, String name);
  }

  private static final long serialVersionUID = 1L;
  private static final int LEAST_WIDTH = 110;

  private final transient Listener listener;
  private final Lines lines = new Lines();

  /** The class over which someone is being dragged, or -1. */
  private int target = -1;

  public ClassBoard(Listener listener) {
    this.listener = listener;
    setModel(lines);
    Widgets.plainTable(this, "The classes, by name");
    setCellSelectionEnabled(true);
    setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    setDefaultRenderer(Object.class, new Marked());
    registerKeyboardAction(
        press -> moveSelected(-1), KeyStroke.getKeyStroke("control LEFT"), WHEN_FOCUSED);
    registerKeyboardAction(
        press -> moveSelected(1), KeyStroke.getKeyStroke("control RIGHT"), WHEN_FOCUSED);
    registerKeyboardAction(
        press -> offerMenu(getSelectedRow(), getSelectedColumn()),
        KeyStroke.getKeyStroke("ENTER"),
        WHEN_FOCUSED);
    registerKeyboardAction(
        press -> startRenaming(getSelectedColumn()), KeyStroke.getKeyStroke("F2"), WHEN_FOCUSED);
    getTableHeader().setToolTipText("Double-click a class, or press F2 in it, to rename it");
    getTableHeader()
        .addMouseListener(
            new MouseAdapter() {
              @Override
              public void mouseClicked(MouseEvent click) {
                startRenaming(click.getClickCount() == 2 ? columnAtPoint(click.getPoint()) : -1);
              }
            });
  }

  /** Keeps the selection on the same person, wherever they are now. */
  public void show(People people, int[] labels) {
    Optional<Lists.Person> selected = lines.at(getSelectedRow(), getSelectedColumn());
    People.Clustering clustering = people.under(labels);
    int[] ordered = people.find(clustering, People.Query.EVERYONE);
    lines.clustering = clustering;
    lines.members =
        IntStream.range(0, clustering.names().count())
            .mapToObj(
                cluster -> Arrays.stream(ordered).filter(row -> labels[row] == cluster).toArray())
            .toArray(int[][]::new);
    lines.fireTableStructureChanged();
    for (int cluster = 0; cluster < getColumnCount(); cluster++) {
      getColumnModel().getColumn(cluster).setMinWidth(LEAST_WIDTH);
    }
    selected
        .map(Lists.Person::row)
        .filter(row -> row < labels.length)
        .ifPresent(
            row ->
                changeSelection(
                    ArrayUtils.indexOf(lines.members[labels[row]], row),
                    labels[row],
                    false,
                    false));
  }

  /** The lists fill the width, and scroll once they would be too narrow. */
  @Override
  public boolean getScrollableTracksViewportWidth() {
    return getParent().getWidth() >= LEAST_WIDTH * getColumnCount();
  }

  private void moveSelected(int step) {
    lines
        .at(getSelectedRow(), getSelectedColumn())
        .ifPresent(
            person ->
                listener.move(
                    person.row(), Math.floorMod(person.cluster() + step, getColumnCount())));
  }

  /** A table's own handling would make the selection follow the drag. */
  @Override
  protected void processMouseMotionEvent(MouseEvent motion) {
    if (motion.getID() != MouseEvent.MOUSE_DRAGGED) {
      super.processMouseMotionEvent(motion);
    } else if (SwingUtilities.isLeftMouseButton(motion)
        && lines.at(getSelectedRow(), getSelectedColumn()).isPresent()) {
      scrollRectToVisible(new Rectangle(motion.getPoint(), new Dimension(1, 1)));
      aimAt(columnAtPoint(motion.getPoint()));
    }
  }

  @Override
  protected void processMouseEvent(MouseEvent event) {
    super.processMouseEvent(event);
    int dropped = target;
    if (event.getID() == MouseEvent.MOUSE_PRESSED && rowAtPoint(event.getPoint()) < 0) {
      clearSelection();
    }
    if (event.isPopupTrigger()) {
      offerMenu(rowAtPoint(event.getPoint()), columnAtPoint(event.getPoint()));
    } else if (event.getID() == MouseEvent.MOUSE_RELEASED && dropped >= 0) {
      aimAt(-1);
      lines
          .at(getSelectedRow(), getSelectedColumn())
          .ifPresent(person -> listener.move(person.row(), dropped));
    }
  }

  private void aimAt(int cluster) {
    target = cluster == getSelectedColumn() ? -1 : cluster;
    setCursor(Cursor.getPredefinedCursor(target < 0 ? Cursor.DEFAULT_CURSOR : Cursor.MOVE_CURSOR));
    repaint();
  }

  private void offerMenu(int line, int cluster) {
    lines
        .at(line, cluster)
        .ifPresent(
            person -> {
              changeSelection(line, cluster, false, false);
              JPopupMenu menu = new JPopupMenu();
              for (int to : IntStream.range(0, getColumnCount()).toArray()) {
                menu.add((to == cluster ? "Pin to " : "Move to ") + lines.heading(to))
                    .addActionListener(pick -> listener.move(person.row(), to));
              }
              if (person.isPinned()) {
                menu.add("Unpin").addActionListener(pick -> listener.unpin(person.row()));
              }
              Rectangle cell = getCellRect(line, cluster, true);
              menu.show(this, cell.x, cell.y + cell.height);
            });
  }

  /** Puts a field over the class's heading. Enter takes the name, and Escape leaves it. */
  private void startRenaming(int cluster) {
    if (cluster < 0) {
      return;
    }
    JTextField field = new JTextField(lines.heading(cluster));
    field.setName("class name");
    field.setBounds(getTableHeader().getHeaderRect(cluster));
    field.selectAll();
    field.addActionListener(
        enter -> {
          requestFocusInWindow();
          listener.rename(cluster, field.getText());
        });
    field.registerKeyboardAction(
        press -> requestFocusInWindow(), KeyStroke.getKeyStroke("ESCAPE"), WHEN_FOCUSED);
    field.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent focus) {
            getTableHeader().remove(field);
            getTableHeader().repaint();
          }
        });
    getTableHeader().add(field);
    getTableHeader().repaint();
    field.requestFocusInWindow();
  }

  @Override
  public @Nullable String getToolTipText(MouseEvent hover) {
    // The leading word keeps a name that starts with a tag from being taken for HTML.
    return lines
        .at(rowAtPoint(hover.getPoint()), columnAtPoint(hover.getPoint()))
        .map(person -> "Drag " + person.text() + " to another class")
        .orElse(null);
  }

  private static final class Lines extends AbstractTableModel {
    private static final long serialVersionUID = 1L;
    private transient People.@Nullable Clustering clustering;
    private int[][] members = {};

    Optional<Lists.Person> at(int line, int cluster) {
      return clustering == null || line < 0 || cluster < 0 || line >= members[cluster].length
          ? Optional.empty()
          : Optional.of(clustering.people().apply(members[cluster][line]));
    }

    String heading(int cluster) {
      return Names.shorten(Objects.requireNonNull(clustering).names().heading(cluster), 60);
    }

    @Override
    public int getRowCount() {
      return Arrays.stream(members).mapToInt(rows -> rows.length).max().orElse(0);
    }

    @Override
    public int getColumnCount() {
      return members.length;
    }

    @Override
    public String getColumnName(int cluster) {
      return heading(cluster) + " (" + members[cluster].length + ")";
    }

    @Override
    public String getValueAt(int line, int cluster) {
      return at(line, cluster)
          .map(
              person ->
                  (person.isPinned() ? "\u25cf " : "")
                      + (person.hasNoFriend() ? "! " : "")
                      + Names.shorten(person.name(), 80))
          .orElse("");
    }
  }

  private final class Marked extends DefaultTableCellRenderer {
    private static final long serialVersionUID = 1L;

    Marked() {
      Widgets.plainText(this);
    }

    @Override
    public Component getTableCellRendererComponent(
        JTable owner, Object value, boolean selected, boolean focused, int line, int cluster) {
      Theme theme = Theme.on(owner.getBackground());
      Optional<Lists.Person> person = lines.at(line, cluster);
      setBackground(cluster == target ? theme.allowed() : null);
      setForeground(person.filter(Lists.Person::hasNoFriend).isPresent() ? theme.alarm() : null);
      super.getTableCellRendererComponent(owner, value, selected, focused, line, cluster);
      setFont(
          getFont()
              .deriveFont(
                  person
                          .filter(
                              one -> Objects.requireNonNull(lines.clustering).hasMoved(one.row()))
                          .isPresent()
                      ? Font.BOLD
                      : Font.PLAIN));
      return this;
    }
  }
}
