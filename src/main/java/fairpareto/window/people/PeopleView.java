package fairpareto.window.people;

import fairpareto.data.text.Names;
import fairpareto.model.audit.ClusterNames;
import fairpareto.window.widgets.LatestWork;
import fairpareto.window.widgets.Widgets;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Font;
import java.awt.event.HierarchyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableColumn;
import org.jspecify.annotations.Nullable;

/**
 * A table of the rows by cluster, to search and to sort, with those who moved in bold. It works off
 * the event thread, and only while it is in view.
 */
public final class PeopleView extends JPanel {
  private static final long serialVersionUID = 1L;

  /** The clustering to show. Both parts are slow to get. */
  private record Source(Supplier<People> people, Supplier<int[]> labels) {}

  private record Request(Source source, People.Query query) {}

  private record Found(
      Request request, People people, People.Clustering clustering, int[] sizes, int[] rows) {}

  private final JTextField search = new JTextField(12);
  private final JCheckBox onlyMovers = new JCheckBox("Only those who move");
  private final JLabel count = new JLabel(" ");
  private final Lines lines = new Lines();
  private final JTable table = Widgets.plainTable(new JTable(lines), "People");
  private final ClusterList clusters;
  private final transient LatestWork<Request, Found> work =
      new LatestWork<>(this, PeopleView::find, this::display);
  private transient @Nullable Source source;
  private int cluster = People.ALL;
  private int sortedBy = People.CLUSTER;
  private boolean descending;

  /** The listener gets a cluster and its new name. */
  public PeopleView(ClusterNames names, BiConsumer<Integer, String> onRename) {
    super(new BorderLayout(4, 2));
    clusters =
        new ClusterList(
            names,
            picked -> {
              cluster = picked;
              refresh();
            },
            onRename);
    search.setName("search");
    search.setToolTipText("Finds the rows that have each of these words in some cell");
    Widgets.onEdit(search, this::refresh);
    onlyMovers.addActionListener(tick -> refresh());
    table.setAutoResizeMode(JTable.AUTO_RESIZE_OFF);
    table.setCellSelectionEnabled(true);
    table.setDefaultRenderer(Object.class, new MoversInBold());
    table
        .getTableHeader()
        .setToolTipText("Click a heading, or press Enter in its column, to sort by it");
    table
        .getTableHeader()
        .addMouseListener(
            new MouseAdapter() {
              @Override
              public void mouseClicked(MouseEvent click) {
                sortBy(table.columnAtPoint(click.getPoint()));
              }
            });
    table.registerKeyboardAction(
        press -> sortBy(table.getSelectedColumn()), KeyStroke.getKeyStroke("ENTER"), WHEN_FOCUSED);
    add(
        Widgets.row(Widgets.label("Find", 0, search), search, onlyMovers, count),
        BorderLayout.NORTH);
    add(new JScrollPane(clusters), BorderLayout.WEST);
    add(new JScrollPane(table));
    addHierarchyListener(
        change -> {
          if ((change.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0) {
            refresh();
          }
        });
  }

  /** Both are asked off the event thread, one call at a time. */
  public void show(Supplier<People> people, Supplier<int[]> labels) {
    source = new Source(people, labels);
    refresh();
  }

  /** Fills the table at once, for a picture of a view that may not be showing. */
  public void fillNow() {
    if (source != null) {
      display(find(request(source)));
    }
  }

  private void sortBy(int column) {
    if (column >= 0) {
      descending = column == sortedBy && !descending;
      sortedBy = column;
      refresh();
    }
  }

  private Request request(Source shown) {
    return new Request(
        shown,
        new People.Query(search.getText(), cluster, onlyMovers.isSelected(), sortedBy, descending));
  }

  private void refresh() {
    if (source != null && isShowing()) {
      count.setText("...");
      work.request(request(source));
    }
  }

  private static Found find(Request request) {
    People people = request.source().people().get();
    People.Clustering clustering = people.under(request.source().labels().get());
    int[] sizes = new int[clustering.names().count()];
    Arrays.stream(clustering.labels()).forEach(label -> sizes[label]++);
    return new Found(request, people, clustering, sizes, people.find(clustering, request.query()));
  }

  private void display(Found found) {
    List<String> titles = found.people().titles();
    boolean otherColumns = titles.size() != table.getColumnCount();
    lines.found = found;
    if (otherColumns) {
      lines.fireTableStructureChanged();
    } else {
      lines.fireTableDataChanged();
    }
    People.Query query = found.request().query();
    for (int column = 0; column < titles.size(); column++) {
      TableColumn shown = table.getColumnModel().getColumn(column);
      shown.setHeaderValue(
          titles.get(column)
              + (column != query.sortedBy() ? "" : query.descending() ? " \u25bc" : " \u25b2"));
      if (otherColumns) {
        shown.setPreferredWidth(column == People.NAME ? 120 : column == People.NOTE ? 170 : 90);
      }
    }
    table.getTableHeader().repaint();
    clusters.show(found.clustering().names(), found.sizes());
    count.setText(found.rows().length + " of " + found.clustering().labels().length);
  }

  private static final class Lines extends AbstractTableModel {
    private static final long serialVersionUID = 1L;
    private transient @Nullable Found found;

    boolean hasMoved(int line) {
      return found != null && found.clustering().hasMoved(found.rows()[line]);
    }

    @Override
    public int getRowCount() {
      return found == null ? 0 : found.rows().length;
    }

    @Override
    public int getColumnCount() {
      return found == null ? 0 : found.people().titles().size();
    }

    @Override
    public String getValueAt(int line, int column) {
      Found shown = Objects.requireNonNull(found);
      return Names.shorten(
          shown.people().text(shown.clustering(), shown.rows()[line], column), 200);
    }
  }

  private final class MoversInBold extends DefaultTableCellRenderer {
    private static final long serialVersionUID = 1L;

    MoversInBold() {
      Widgets.plainText(this);
    }

    @Override
    public Component getTableCellRendererComponent(
        JTable owner, Object value, boolean selected, boolean focused, int line, int column) {
      super.getTableCellRendererComponent(owner, value, selected, focused, line, column);
      setFont(
          getFont()
              .deriveFont(column <= People.NOTE && lines.hasMoved(line) ? Font.BOLD : Font.PLAIN));
      return this;
    }
  }
}
