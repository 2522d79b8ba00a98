package fairpareto.window.panel;

import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.model.FrontModel;
import fairpareto.report.present.ParetoSet;
import fairpareto.window.widgets.Widgets;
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

  private static final int FAIRNESS = 2;

  FrontTable(FrontModel model, IntConsumer onSelect) {
    super(new Rows(model, ParetoSet.columns(model)));
    Widgets.letTabLeave(this);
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

    private final transient FrontModel model;
    private final transient List<String> names;
    private int lastPoint = -1;
    private double[] lastRow = {};

    Rows(FrontModel model, List<String> names) {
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
      return Names.shorten(names.get(column), 40)
          + (column == FAIRNESS ? model.goal().shortUnit() : "");
    }

    @Override
    public Object getValueAt(int point, int column) {
      // Cells are asked for row by row.
      if (point != lastPoint) {
        lastRow = ParetoSet.row(model, point);
        lastPoint = point;
      }
      return column == FAIRNESS
          ? Numbers.brief(model.goal().fairness().shown(lastRow[column]), 5)
          : Numbers.brief(lastRow[column], 8);
    }
  }
}
