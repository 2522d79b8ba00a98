package fairpareto.window.editor;

import fairpareto.FairParetoException;
import fairpareto.data.settings.FairnessOptions;
import fairpareto.data.settings.Selection;
import fairpareto.data.settings.Setting;
import fairpareto.data.table.AttributeList;
import fairpareto.window.widgets.FileDialogs;
import fairpareto.window.widgets.Widgets;
import java.awt.Insets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JPopupMenu;
import javax.swing.JTextField;
import org.apache.commons.lang3.ArrayUtils;
import weka.core.Instances;

/**
 * The button beside a field whose text need not be typed: a file's, a list of columns', or a
 * rule's.
 */
final class FieldButtons {
  private static final List<String> RULES =
      List.of(
          "pass",
          "knee",
          "cheapest",
          "fairest",
          "four-fifths",
          "max-cost:1.05",
          "fairness:0.02",
          "point:0");

  private FieldButtons() {}

  /**
   * Empty for an option that has nothing to choose from. The loaded data is asked for when the
   * button is pressed.
   */
  static Optional<JButton> of(
      Setting<?> setting, JTextField field, Supplier<Optional<Instances>> data) {
    if (setting.isInputFile()) {
      return browse(
          setting, () -> FileDialogs.toOpen(field, setting.caption()).ifPresent(field::setText));
    }
    if (!setting.formats().isEmpty()) {
      return browse(
          setting,
          () ->
              FileDialogs.toSave(field, setting.caption(), field.getText(), setting.formats())
                  .ifPresent(field::setText));
    }
    if (setting.equals(FairnessOptions.SELECT)) {
      return pick(setting, field, () -> rules(field));
    }
    return setting.role().isPresent()
        ? pick(setting, field, () -> columns(setting, field, data.get()))
        : Optional.empty();
  }

  private static Optional<JButton> browse(Setting<?> setting, Runnable choose) {
    return Optional.of(small(Widgets.button("Browse...", 0, "Choose the file", choose), setting));
  }

  private static Optional<JButton> pick(
      Setting<?> setting, JTextField field, Supplier<JPopupMenu> menu) {
    return Optional.of(
        small(
            Widgets.button(
                "Pick \u25be",
                0,
                "Choose from a list",
                () -> menu.get().show(field, 0, field.getHeight())),
            setting));
  }

  private static JButton small(JButton button, Setting<?> setting) {
    button.setName(setting.property() + " button");
    button.setMargin(new Insets(0, 6, 0, 6));
    return button;
  }

  private static JPopupMenu rules(JTextField field) {
    JPopupMenu menu = new JPopupMenu();
    RULES.forEach(
        rule ->
            menu.add(rule + ": " + Selection.parse(rule).inWords())
                .addActionListener(pick -> field.setText(rule)));
    return menu;
  }

  private static JPopupMenu columns(
      Setting<?> setting, JTextField field, Optional<Instances> data) {
    JPopupMenu menu = new JPopupMenu();
    data.filter(rows -> rows.numAttributes() <= ColumnPicker.MOST_COLUMNS)
        .ifPresentOrElse(
            rows -> {
              List<String> names = AttributeList.namesOf(rows);
              boolean onlyOne = setting.role().orElseThrow().takesOneColumn();
              ColumnPicker picker =
                  new ColumnPicker(
                      setting.caption(),
                      names,
                      (column, ticked) -> {
                        int[] others =
                            onlyOne
                                ? new int[0]
                                : ArrayUtils.removeElement(listed(field, rows), column.intValue());
                        field.setText(
                            AttributeList.write(
                                Arrays.stream(
                                    ticked ? ArrayUtils.add(others, column.intValue()) : others),
                                names));
                        menu.setVisible(!onlyOne);
                      });
              int[] listed = listed(field, rows);
              picker.show(column -> ArrayUtils.contains(listed, column), column -> true);
              menu.add(picker);
            },
            () -> menu.add("No columns are known here, so type their names").setEnabled(false));
    return menu;
  }

  /** A list that cannot be read names nothing. */
  private static int[] listed(JTextField field, Instances rows) {
    try {
      return AttributeList.resolve("", field.getText(), rows);
    } catch (FairParetoException unknown) {
      return new int[0];
    }
  }
}
