package fairpareto.window.explorer;

import fairpareto.Solver;
import fairpareto.data.settings.CenterOptions;
import fairpareto.data.settings.Fairness;
import fairpareto.data.settings.FairnessOptions;
import fairpareto.data.settings.JobOptions;
import fairpareto.data.settings.RuleOptions;
import fairpareto.data.settings.Selection;
import fairpareto.data.settings.Settings;
import fairpareto.data.settings.SolverOptions;
import fairpareto.data.text.Numbers;
import fairpareto.engine.run.Limits;
import fairpareto.engine.run.Require;
import fairpareto.model.Fit;
import fairpareto.model.Model;
import fairpareto.report.present.Reproduction;
import fairpareto.window.questions.ColumnChoice;
import fairpareto.window.questions.Purpose;
import fairpareto.window.questions.Questions;
import fairpareto.window.widgets.RunControl;
import fairpareto.window.widgets.Widgets;
import java.awt.BorderLayout;
import java.awt.event.KeyEvent;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.JTextField;
import javax.swing.SpinnerNumberModel;
import org.apache.commons.lang3.StringUtils;

/** The settings that are worth trying again and again on the same rows. */
final class RerunBar extends JPanel {
  private static final long serialVersionUID = 1L;

  private transient Settings settings;
  private final JTextField tolerance = new JTextField(3);
  private final int shownClusters;
  private final JSpinner clusters;
  private final JComboBox<String> measure;
  private final JCheckBox move;
  private final JCheckBox blind;
  private final JCheckBox equal;

  RerunBar(Fit fit, RunControl<?> run) {
    super(new BorderLayout(4, 0));
    settings = fit.settingsToRepeat();
    clusters =
        new JSpinner(new SpinnerNumberModel(fit.model().clusters(), 1, Limits.MAX_CLUSTERS, 1));
    shownClusters = fit.model().clusters();
    clusters.setEnabled(
        settings.without(JobOptions.NAMES).combination().hasEffect(JobOptions.CLUSTERS));
    measure =
        new JComboBox<>(
            Arrays.stream(Fairness.values())
                .filter(
                    each ->
                        each == settings.fairness()
                            || (settings.combination().hasEffect(FairnessOptions.FAIRNESS)
                                && suits(each, fit.model())))
                .map(Fairness::optionValue)
                .toArray(String[]::new));
    measure.setMaximumRowCount(Fairness.values().length);
    measure.setSelectedItem(settings.fairness().optionValue());
    measure.setToolTipText(settings.fairness().advice());
    measure.addActionListener(change -> measure.setToolTipText(chosen().advice()));
    setUpTolerance(run);
    JButton columns =
        Widgets.button(
            "Columns...",
            KeyEvent.VK_PERIOD,
            "Choose what each column is for, and run again",
            () -> chooseColumns(fit, run));
    move = new JCheckBox("Move centers", settings.get(CenterOptions.MOVE_CENTERS));
    equal = new JCheckBox(RuleOptions.EQUAL_SIZE.caption(), settings.get(RuleOptions.EQUAL_SIZE));
    equal.setMnemonic(KeyEvent.VK_Q);
    equal.setToolTipText(RuleOptions.EQUAL_SIZE.help());
    blind = Questions.blindBox();
    blind.setText("Without reading the group");
    blind.setSelected(settings.get(CenterOptions.BLIND));
    offerBlind();
    measure.addActionListener(change -> offerBlind());
    move.setEnabled(changeable().with(CenterOptions.MOVE_CENTERS, true).combination().allows());
    // Where the clusters are given, neither can ever apply.
    Stream.of(move, blind).forEach(box -> box.setVisible(Purpose.of(settings) == Purpose.FIND));
    move.setMnemonic(KeyEvent.VK_C);
    move.setToolTipText(CenterOptions.MOVE_CENTERS.help());
    run.setBorder(BorderFactory.createEmptyBorder(2, 0, 2, 0));
    setBorder(BorderFactory.createEmptyBorder(2, 3, 0, 8));

    JLabel ofClusters = Widgets.label("k", KeyEvent.VK_K, clusters);
    add(
        fit.asFront().isEmpty()
            ? Widgets.row(columns, ofClusters, clusters)
            : Widgets.row(
                columns,
                ofClusters,
                clusters,
                Widgets.label("Measure", KeyEvent.VK_M, measure),
                measure,
                Widgets.label("Tolerance, %", KeyEvent.VK_COMMA, tolerance),
                tolerance,
                equal,
                move,
                blind));
    JPanel unstretched = new JPanel(new BorderLayout());
    unstretched.add(run, BorderLayout.NORTH);
    add(unstretched, BorderLayout.EAST);
    tellOfChanges(run);
  }

  private void setUpTolerance(RunControl<?> run) {
    tolerance.setName("tolerance");
    tolerance.setText(Numbers.significant(100 * settings.get(FairnessOptions.DELTA), 12));
    tolerance.setToolTipText(
        "How far a group's share of a cluster may differ from its share of all rows, in percent of"
            + " that share");
    tolerance.setEnabled(settings.fairness().usesBounds());
    tolerance.addActionListener(enter -> run.button().doClick());
    measure.addActionListener(change -> tolerance.setEnabled(chosen().usesBounds()));
  }

  private List<Object> state() {
    return List.of(
        typedClusters().getText(),
        chosen(),
        tolerance.getText(),
        move.isSelected(),
        blind.isSelected(),
        equal.isSelected());
  }

  private JTextField typedClusters() {
    return ((JSpinner.DefaultEditor) clusters.getEditor()).getTextField();
  }

  /** Says so while the controls differ from the result below them. */
  private void tellOfChanges(RunControl<?> run) {
    List<Object> ofResult = state();
    Runnable tell =
        () -> run.warn(state().equals(ofResult) ? "" : "The result is older. Press Run.");
    Stream.of(tolerance, typedClusters()).forEach(field -> Widgets.onEdit(field, tell));
    Stream.of(measure, move, blind, equal)
        .forEach(control -> control.addItemListener(change -> tell.run()));
    tell.run();
  }

  private void chooseColumns(Fit fit, RunControl<?> run) {
    ColumnChoice choice =
        new ColumnChoice(fit.model().data(), Reproduction.settings(fit, List.of()));
    String[] answers = {"Run", "Cancel"};
    if (JOptionPane.showOptionDialog(
            getTopLevelAncestor(),
            choice,
            "Columns",
            JOptionPane.DEFAULT_OPTION,
            JOptionPane.PLAIN_MESSAGE,
            null,
            answers,
            answers[0])
        == 0) {
      // If the run is refused, the bar is still that of the front on show.
      settings = choice.chosen();
      run.button().doClick();
      settings = fit.settingsToRepeat();
    }
  }

  private boolean suits(Fairness fairness, Model model) {
    boolean imbalance = fairness == Fairness.IMBALANCE_SUM || fairness == Fairness.IMBALANCE_MAX;
    return fairness != Fairness.CUSTOM
        && (!imbalance || model.groups().labels().size() == 2)
        && changeable().with(FairnessOptions.FAIRNESS, fairness).combination().allows();
  }

  /** The settings without those that the bar resets, or that it can change with the measure. */
  private Settings changeable() {
    return settings
        .withoutOutputs()
        .with(SolverOptions.SOLVER, Solver.AUTO)
        .with(CenterOptions.BLIND, false);
  }

  private void offerBlind() {
    blind.setEnabled(
        chosen() != Fairness.CUSTOM
            && changeable()
                .with(FairnessOptions.FAIRNESS, chosen())
                .with(CenterOptions.BLIND, true)
                .combination()
                .allows());
    blind.setSelected(blind.isSelected() && blind.isEnabled());
  }

  private Fairness chosen() {
    return Fairness.named(String.valueOf(measure.getSelectedItem()));
  }

  /**
   * A point or a solver chosen for the old front may not exist for the new, and no file is written.
   */
  Settings asked() {
    double percent = Numbers.parse(StringUtils.strip(tolerance.getText(), " %").replace(',', '.'));
    Require.that(percent >= 0, "Type the tolerance as a number of 0 or more, such as 5.");
    int k = Widgets.typedValue(clusters);
    // Names give k, so they cannot stay where that changes.
    Settings asked =
        (k == shownClusters ? settings : settings.without(JobOptions.NAMES))
            .withoutOutputs()
            .with(FairnessOptions.DELTA, percent / 100)
            .with(
                FairnessOptions.SELECT,
                chosen() != Fairness.ADDITIVE
                    ? Selection.KNEE
                    : settings.isGiven(FairnessOptions.BOUNDS)
                            && settings.selection().equals(Selection.FAIREST)
                        ? Selection.FAIREST
                        : Selection.PASS)
            .with(JobOptions.CLUSTERS, k)
            .with(CenterOptions.MOVE_CENTERS, move.isSelected())
            .with(CenterOptions.BLIND, blind.isSelected())
            .with(RuleOptions.EQUAL_SIZE, equal.isSelected());
    return chosen() == Fairness.CUSTOM || chosen() == settings.get(FairnessOptions.FAIRNESS)
        ? asked
        : asked.with(FairnessOptions.FAIRNESS, chosen()).with(SolverOptions.SOLVER, Solver.AUTO);
  }
}
