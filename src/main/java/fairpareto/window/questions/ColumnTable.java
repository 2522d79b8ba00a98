package fairpareto.window.questions;

import fairpareto.window.widgets.Widgets;
import java.awt.Dimension;
import java.util.stream.IntStream;
import javax.swing.DefaultCellEditor;
import javax.swing.JComboBox;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.TableColumn;

/** Shows {@link ColumnChoices}, with a list to choose from in each row. */
final class ColumnTable {
  private static final int ROWS_IN_VIEW = 7;

  private static final int[] WIDTHS = {220, 190, 230};

  private ColumnTable() {}

  static JScrollPane of(ColumnChoices choices) {
    JTable table = Widgets.letTabLeave(new JTable(choices));
    table.getAccessibleContext().setAccessibleName("How each column is read");
    table.setDefaultRenderer(Object.class, Widgets.plainText(new DefaultTableCellRenderer()));
    table.getTableHeader().setReorderingAllowed(false);
    IntStream.range(0, WIDTHS.length)
        .forEach(field -> table.getColumnModel().getColumn(field).setPreferredWidth(WIDTHS[field]));
    JComboBox<String> shown = list();
    TableColumn choice = table.getColumnModel().getColumn(ColumnChoices.CHOICE);
    choice.setCellEditor(new DefaultCellEditor(list()));
    // As a list at rest too, or nobody would know that it can be changed.
    choice.setCellRenderer(
        (owner, value, selected, focused, row, field) -> {
          shown.setSelectedItem(value);
          return shown;
        });
    table.setRowHeight(shown.getPreferredSize().height);
    table.setPreferredScrollableViewportSize(
        new Dimension(
            IntStream.of(WIDTHS).sum(),
            table.getRowHeight() * Math.min(ROWS_IN_VIEW, choices.getRowCount())));
    return new JScrollPane(table);
  }

  private static JComboBox<String> list() {
    JComboBox<String> list = new JComboBox<>(ColumnChoices.CHOICES.toArray(String[]::new));
    list.setMaximumRowCount(list.getItemCount());
    return list;
  }
}
