package fairpareto.window.editor;

import fairpareto.FairParetoException;
import fairpareto.data.settings.Captions;
import fairpareto.data.settings.Choices;
import fairpareto.data.settings.OptionValues;
import fairpareto.data.settings.Setting;
import fairpareto.data.settings.Settings;
import fairpareto.data.text.Failures;
import fairpareto.report.chart.Theme;
import fairpareto.window.widgets.Widgets;
import java.awt.BorderLayout;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import weka.core.DistanceFunction;
import weka.core.Instances;
import weka.gui.GenericObjectEditor;
import weka.gui.PropertyPanel;

/**
 * One option's control, with its label, and a line below it that says what is wrong with the value.
 */
final class SettingField<T> {
  /** What a field needs of its form. */
  interface Form {
    Settings settings();

    Optional<Instances> data();

    void change(Settings settings);
  }

  private final Setting<T> setting;
  private final Form form;
  private final T opening;
  private final JLabel label;
  private final JComponent control;
  private final Optional<JButton> button;
  private final JTextArea problem = Widgets.paragraph("");
  private boolean unreadable;

  SettingField(Setting<T> setting, Form form) {
    String caption = setting.captionWithRemark();
    this.setting = setting;
    this.form = form;
    opening = form.settings().get(setting);
    control = control(caption);
    control.setName(setting.property());
    button =
        control instanceof JTextField field
            ? FieldButtons.of(setting, field, form::data)
            : Optional.empty();
    label = new JLabel(setting.isFlag() ? "" : caption);
    label.setLabelFor(control);
    String tip =
        "<html><p width=380>" + setting.option() + ": " + setting.help().replace("\n", "<br>");
    label.setToolTipText(tip);
    control.setToolTipText(tip);
    problem.setForeground(Theme.on(label.getBackground()).alarm());
    problem.setFocusable(false);
    problem.setVisible(false);
  }

  private JComponent control(String caption) {
    if (opening instanceof Boolean on) {
      JCheckBox box = new JCheckBox(caption, on);
      box.addItemListener(change -> set(setting.type().cast(box.isSelected())));
      return box;
    }
    if (opening instanceof Enum<?>) {
      JComboBox<String> choices =
          new JComboBox<>(
              Choices.of(setting.type()).stream().map(Choices::name).toArray(String[]::new));
      choices.setMaximumRowCount(choices.getItemCount());
      choices.setSelectedItem(Choices.name(opening));
      choices.addActionListener(
          change -> set(setting.parse(String.valueOf(choices.getSelectedItem()))));
      return choices;
    }
    if (opening instanceof DistanceFunction) {
      GenericObjectEditor editor = new GenericObjectEditor();
      editor.setClassType(DistanceFunction.class);
      editor.setValue(opening);
      editor.addPropertyChangeListener(change -> set(setting.type().cast(editor.getValue())));
      return new PropertyPanel(editor);
    }
    JTextField text = new JTextField(OptionValues.format(opening), 10);
    Widgets.onEdit(text, () -> typed(text.getText()));
    return text;
  }

  private void typed(String text) {
    try {
      set(setting.parse(text));
    } catch (FairParetoException clear) {
      // Else the setting would stay at whatever was typed before the slip.
      set(opening);
      unreadable = true;
      flag(Failures.describe(clear));
    }
  }

  private void set(T value) {
    unreadable = false;
    form.change(form.settings().with(setting, value));
  }

  /** As if the user had typed it. */
  void type(String text) {
    ((JTextField) control).setText(text);
  }

  /** Follows a change of any setting. */
  void refresh() {
    boolean effective = form.settings().combination().hasEffect(setting);
    label.setEnabled(effective);
    if (!unreadable) {
      flag(SettingChecks.problem(setting, form.settings(), form.data()));
    }
    // A value that has no effect must still be possible to take back.
    control.setEnabled(effective || problem.isVisible() || form.settings().isGiven(setting));
    button.ifPresent(beside -> beside.setEnabled(control.isEnabled()));
  }

  private void flag(String message) {
    problem.setText(Captions.inPlaceOfOptions(message));
    problem.setVisible(!message.isEmpty());
    control.putClientProperty("JComponent.outline", message.isEmpty() ? null : "error");
  }

  /** What is wrong with the value, if anything. */
  Optional<String> problem() {
    return Optional.of(
            problem.getText()
                + (unreadable ? " It would stay " + OptionValues.format(opening) + "." : ""))
        .filter(any -> problem.isVisible());
  }

  void addTo(FormGrid grid) {
    if (setting.isFlag()) {
      grid.addWide(control);
    } else {
      JPanel line = new JPanel(new BorderLayout(4, 0));
      line.add(control);
      button.ifPresent(beside -> line.add(beside, BorderLayout.EAST));
      grid.addRow(label, line);
    }
    grid.addRow(new JLabel(), problem);
  }
}
