package fairpareto.window.editor;

import static org.assertj.core.api.Assertions.assertThat;

import fairpareto.data.settings.Options;
import fairpareto.data.settings.Setting;
import fairpareto.support.Fits;
import fairpareto.window.widgets.Widgets;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import weka.clusterers.FairParetoClusterer;
import weka.core.Utils;

class SettingsEditorTest {
  private final FairParetoClusterer clusterer = new FairParetoClusterer();
  private final SettingsEditor editor = new SettingsEditor();

  @BeforeEach
  void open() {
    editor.setObject(clusterer);
  }

  private <T extends JComponent> T named(String name, Class<T> type) {
    return Widgets.all(editor, type)
        .filter(part -> name.equals(part.getName()))
        .findFirst()
        .orElseThrow();
  }

  private void tick(String list, String column) {
    Widgets.all(named(list, JPanel.class), JCheckBox.class)
        .filter(box -> box.getText().equals(column))
        .findFirst()
        .orElseThrow()
        .doClick(0);
  }

  private Stream<String> shownText() {
    return Widgets.all(editor, JTextArea.class)
        .filter(JTextArea::isVisible)
        .map(JTextArea::getText);
  }

  @Test
  void everyOptionHasAField() {
    assertThat(Widgets.all(editor, JComponent.class).map(JComponent::getName))
        .containsAll(Options.ALL.stream().map(Setting::property).toList());
  }

  @Test
  void withoutDataTheColumnsAreTyped() {
    named("sensitive", JTextField.class).setText("race");

    assertThat(clusterer.getSensitive()).isEqualTo("race");
  }

  @Test
  void ticksBecomeOptions() throws IOException {
    editor.useData(Optional.of(Fits.sampleWithIdAndTeam()));

    tick("Be fair by", "sex");
    tick("Be fair by", "team");
    tick("Cluster on", "id");

    assertThat(Utils.joinOptions(clusterer.getOptions()))
        .contains("-sensitive sex,team", "-ignore id");
  }

  @Test
  void aColumnThatTheDataLacksIsFlaggedUntilItIsCorrected() throws IOException {
    editor.useData(Optional.of(Fits.sample()));

    named("sensitive", JTextField.class).setText("gendr");
    assertThat(shownText()).anyMatch(text -> text.contains("gendr"));

    named("sensitive", JTextField.class).setText("sex");
    assertThat(shownText()).noneMatch(text -> text.contains("gendr"));
  }

  @Test
  void settingsThatDoNotApplyAreDisabled() {
    assertThat(named("tau", JTextField.class).isEnabled()).isFalse();

    named("fairness", JComboBox.class).setSelectedItem("tau-ratio");

    assertThat(named("tau", JTextField.class).isEnabled()).isTrue();
    assertThat(named("delta", JTextField.class).isEnabled()).isFalse();
  }

  @Test
  void optionsThatDoNotGoTogetherAreFlaggedAsOnTheCommandLine() {
    named("blind", JCheckBox.class).doClick(0);
    named("fairness", JComboBox.class).setSelectedItem("tau-ratio");
    assertThat(shownText()).anyMatch(text -> text.contains("not tau-ratio"));
    named("fairness", JComboBox.class).setSelectedItem("balance");
    assertThat(shownText()).noneMatch(text -> text.contains("not tau-ratio"));
  }

  @Test
  void columnsWithAnotherRoleAreNoFeatures() throws IOException {
    editor.useData(Optional.of(Fits.sampleWithIdAndTeam()));
    named("id", JTextField.class).setText("id");
    named("together", JTextField.class).setText("team");
    named("apart", JTextField.class).setText("hours");
    named("sensitive", JTextField.class).setText("sex");
    assertThat(
            Widgets.all(named("Cluster on", JPanel.class), JCheckBox.class)
                .filter(JCheckBox::isSelected)
                .map(JCheckBox::getText))
        .containsExactly("age", "income", "commute", "savings");
  }

  @Test
  void aConflictIsShownAtTheOptionsThatCauseIt() {
    named("apart", JTextField.class).setText("team");
    named("blind", JCheckBox.class).doClick(0);
    assertThat(named("apart", JTextField.class).getClientProperty("JComponent.outline"))
        .isEqualTo("error");
    assertThat(named("together", JTextField.class).getClientProperty("JComponent.outline"))
        .isNull();
  }
}
