package fairpareto.panel;

import fairpareto.model.FittedModel;
import fairpareto.present.Tables;
import fairpareto.text.Names;
import fairpareto.text.Numbers;
import java.awt.FontMetrics;
import java.awt.Rectangle;
import java.util.List;
import java.util.function.IntConsumer;
import javax.swing.JTable;
import javax.swing.ListSelectionModel;
import javax.swing.SwingConstants;
import javax.swing.table.AbstractTableModel;
import javax.swing.table.DefaultTableCellRenderer;

/** The Pareto set, with the columns of {@code getParetoSet()}, computed as they are shown. */
final class FrontTable extends JTable {
  private static final long serialVersionUID = 1L;

  FrontTable(FittedModel model, IntConsumer onSelect) {
    super(new Rows(model, Tables.paretoColumns(model)));
    setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    setAutoResizeMode(AUTO_RESIZE_OFF);
    getTableHeader().setReorderingAllowed(false);
    DefaultTableCellRenderer right = new DefaultTableCellRenderer();
    right.setHorizontalAlignment(SwingConstants.RIGHT);
    setDefaultRenderer(Object.class, right);
    FontMetrics metrics = getFontMetrics(getFont());
    for (int column = 0; column < getColumnCount(); column++) {
      String sample = column >= 1 && column <= 5 ? "0.0000000000" : "00000";
      getColumnModel()
          .getColumn(column)
          .setPreferredWidth(
              16
                  + Math.max(
                      metrics.stringWidth(sample), metrics.stringWidth(getColumnName(column))));
    }
    getSelectionModel()
        .addListSelectionListener(
            change -> {
              if (getSelectedRow() >= 0) {
                onSelect.accept(getSelectedRow());
              }
            });
  }

  void follow(int point) {
    setRowSelectionInterval(point, point);
    Rectangle visible = getVisibleRect();
    scrollRectToVisible(
        new Rectangle(visible.x, (point - 1) * getRowHeight(), visible.width, 3 * getRowHeight()));
  }

  private static final class Rows extends AbstractTableModel {
    private static final long serialVersionUID = 1L;

    private final transient FittedModel model;
    private final transient List<String> names;

    Rows(FittedModel model, List<String> names) {
      this.model = model;
      this.names = names;
    }

    @Override
    public int getRowCount() {
      return model.points().size();
    }

    @Override
    public int getColumnCount() {
      return names.size();
    }

    @Override
    public String getColumnName(int column) {
      return Names.shorten(names.get(column), 40);
    }

    @Override
    public Object getValueAt(int point, int column) {
      return Numbers.brief(Tables.paretoRow(model, point)[column], column == 2 ? 5 : 8);
    }
  }
}
