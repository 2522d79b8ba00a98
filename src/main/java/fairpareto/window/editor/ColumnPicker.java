package fairpareto.window.editor;

import fairpareto.data.text.Names;
import fairpareto.window.widgets.Widgets;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.UIManager;

/** The loaded data's columns, to be ticked. */
final class ColumnPicker extends JPanel {
  private static final long serialVersionUID = 1L;

  /** More boxes than this are no help, and slow to make. The lists can still be typed. */
  static final int MOST_COLUMNS = 1000;

  private final transient List<JCheckBox> boxes = new ArrayList<>();

  /** The listener gets the column and whether it is now ticked. */
  ColumnPicker(String title, List<String> names, BiConsumer<Integer, Boolean> onTick) {
    super(new BorderLayout(0, 2));
    Box list = Box.createVerticalBox();
    for (String name : names) {
      int column = boxes.size();
      JCheckBox box = Widgets.plainText(new JCheckBox());
      box.setText(Names.shorten(name, 40));
      box.setBorder(BorderFactory.createEmptyBorder(1, 3, 1, 3));
      box.addActionListener(tick -> onTick.accept(column, box.isSelected()));
      box.addFocusListener(
          new FocusAdapter() {
            @Override
            public void focusGained(FocusEvent focus) {
              list.scrollRectToVisible(box.getBounds());
            }
          });
      boxes.add(box);
      list.add(box);
    }
    JScrollPane pane = Widgets.scrolling(list);
    pane.setBorder(UIManager.getBorder("ScrollPane.border"));
    pane.setPreferredSize(new Dimension(200, 142));
    pane.setMinimumSize(new Dimension(100, 142));
    setName(title);
    add(new JLabel(title), BorderLayout.NORTH);
    add(pane);
  }

  void show(IntPredicate ticked, IntPredicate enabled) {
    for (int column = 0; column < boxes.size(); column++) {
      boxes.get(column).setSelected(ticked.test(column));
      boxes.get(column).setEnabled(enabled.test(column));
    }
  }
}
