package fairpareto.window.people;

import fairpareto.model.audit.ClusterNames;
import fairpareto.window.widgets.Widgets;
import java.awt.Dimension;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;
import javax.swing.table.AbstractTableModel;

/**
 * The clusters with their sizes, to pick one and to rename it in place. The first line stands for
 * all.
 */
final class ClusterList extends JTable {
  private static final long serialVersionUID = 1L;

  private final Lines lines;

  /**
   * The listeners get the picked cluster or {@link People#ALL}, and a cluster with its new name.
   */
  ClusterList(ClusterNames names, IntConsumer onPick, BiConsumer<Integer, String> onRename) {
    lines = new Lines(names, onRename);
    setModel(lines);
    Widgets.plainTable(this, "Clusters by name");
    setToolTipText("Click a cluster to see its rows. Double-click it, or press F2, to rename it.");
    setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    putClientProperty("terminateEditOnFocusLost", true);
    putClientProperty("JTable.autoStartsEdit", false);
    getColumnModel().getColumn(0).setPreferredWidth(100);
    getColumnModel().getColumn(1).setPreferredWidth(60);
    setPreferredScrollableViewportSize(new Dimension(160, 100));
    changeSelection(0, 0, false, false);
    getSelectionModel()
        .addListSelectionListener(change -> onPick.accept(Math.max(0, getSelectedRow()) - 1));
  }

  void show(ClusterNames names, int[] sizes) {
    lines.names = names;
    lines.sizes = sizes;
    repaint();
  }

  private static final class Lines extends AbstractTableModel {
    private static final long serialVersionUID = 1L;
    private final transient BiConsumer<Integer, String> onRename;
    private transient ClusterNames names;
    private int[] sizes;

    Lines(ClusterNames names, BiConsumer<Integer, String> onRename) {
      this.names = names;
      this.onRename = onRename;
      sizes = new int[names.count()];
    }

    @Override
    public int getRowCount() {
      return names.count() + 1;
    }

    @Override
    public int getColumnCount() {
      return 2;
    }

    @Override
    public String getColumnName(int column) {
      return column == 0 ? "Cluster" : "Rows";
    }

    @Override
    public Object getValueAt(int line, int column) {
      if (line == 0) {
        return column == 0 ? "All" : Arrays.stream(sizes).sum();
      }
      return column == 0 ? names.name(line - 1) : sizes[line - 1];
    }

    @Override
    public boolean isCellEditable(int line, int column) {
      return line > 0 && column == 0;
    }

    /** The new name may replace this very table, so it waits until the editor has closed. */
    @Override
    public void setValueAt(Object name, int line, int column) {
      if (!name.equals(names.name(line - 1))) {
        SwingUtilities.invokeLater(() -> onRename.accept(line - 1, name.toString()));
      }
    }
  }
}
