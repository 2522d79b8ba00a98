package fairpareto.window.explorer;

import fairpareto.data.settings.CenterOptions;
import fairpareto.data.settings.JobOptions;
import fairpareto.data.settings.Settings;
import fairpareto.data.table.AttributeList;
import fairpareto.data.text.Names;
import fairpareto.engine.run.Limits;
import fairpareto.window.editor.LoadedData;
import fairpareto.window.panel.Widgets;
import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.awt.event.KeyEvent;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.ButtonGroup;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import weka.core.Instances;

/** Asks which job it is, and then only what that job needs. Every answer has a proposal. */
final class Questions extends JPanel {
  private static final long serialVersionUID = 1L;

  private static final int CLUSTERS = 3;

  /** A class is proposed to hold up to so many. */
  private static final int CLASS_SIZE = 25;

  private static final String GIVEN = ".*(cluster|segment|tier).*|class|team";

  private final Instances data;

  private final int[] groupable;

  private final int[] labelled;

  private final JComboBox<String> sensitive;

  private final JComboBox<String> given;

  private final JSpinner clusters =
      new JSpinner(new SpinnerNumberModel(CLUSTERS, 1, Limits.MAX_CLUSTERS, 1));

  private final JCheckBox blind = RerunBar.blindBox();

  private final JLabel ofGiven;

  private final JLabel ofClusters = Widgets.label("  Clusters, k", KeyEvent.VK_K, clusters);

  private final ColumnChoices choices;

  private Purpose purpose = Purpose.FIND;

  /** Some column must be able to make groups. The ignored ones are left out already. */
  Questions(Instances data, int[] ignored) {
    super(new BorderLayout(0, 8));
    this.data = data;
    groupable = groupable(data);
    labelled =
        IntStream.range(0, data.numAttributes())
            .filter(
                column ->
                    LoadedData.makesGroups(data, column)
                        || Names.key(data.attribute(column).name()).matches(GIVEN))
            .toArray();
    sensitive =
        list(
            groupable,
            "(.*\\W|.*_)?(sex|gender)(\\W.*|_.*)?",
            ".*(race|ethnic|personal.status|marital).*");
    given = list(labelled, GIVEN, "(?!.*(sex|gender|race|ethnic)).*");
    ofGiven = Widgets.label("  The clusters are in", KeyEvent.VK_C, given);
    choices = new ColumnChoices(data, ignored);
    JPanel top = new JPanel(new GridLayout(0, 1));
    top.add(Widgets.row(new JLabel("What would you like to do?")));
    ButtonGroup jobs = new ButtonGroup();
    for (Purpose each : Purpose.values()) {
      JRadioButton button = new JRadioButton(each.words(), each == purpose);
      button.addActionListener(press -> ask(each));
      jobs.add(button);
      top.add(Widgets.row(button));
    }
    top.add(
        Widgets.row(
            Widgets.label("Be fair by", KeyEvent.VK_F, sensitive),
            sensitive,
            ofGiven,
            given,
            ofClusters,
            clusters));
    sensitive.addActionListener(change -> propose());
    given.addActionListener(change -> propose());
    ask(purpose);
    add(top, BorderLayout.NORTH);
    add(ColumnTable.of(choices));
    add(blind, BorderLayout.SOUTH);
  }

  static int[] groupable(Instances data) {
    return IntStream.range(0, data.numAttributes())
        .filter(column -> LoadedData.makesGroups(data, column))
        .toArray();
  }

  /** It starts at the first column whose name fits a pattern, or else at the last. */
  private JComboBox<String> list(int[] columns, String... patterns) {
    List<String> names =
        Arrays.stream(columns).mapToObj(column -> data.attribute(column).name()).toList();
    JComboBox<String> list =
        new JComboBox<>(
            names.stream().map(name -> Names.shortenInside(name, 30)).toArray(String[]::new));
    list.setRenderer(Widgets.plainText(new DefaultListCellRenderer()));
    list.setSelectedIndex(
        Stream.of(patterns)
            .flatMapToInt(
                pattern ->
                    IntStream.range(0, columns.length)
                        .filter(index -> Names.key(names.get(index)).matches(pattern)))
            .findFirst()
            .orElse(columns.length - 1));
    return list;
  }

  private void ask(Purpose wanted) {
    purpose = wanted;
    Stream.of(ofGiven, given).forEach(part -> part.setVisible(wanted == Purpose.REPAIR));
    Stream.of(ofClusters, clusters).forEach(part -> part.setVisible(wanted != Purpose.REPAIR));
    blind.setVisible(wanted == Purpose.FIND);
    clusters.setValue(
        wanted == Purpose.CLASSES
            ? Math.max(
                2, Math.min(Limits.MAX_CLUSTERS, (data.size() + CLASS_SIZE - 1) / CLASS_SIZE))
            : CLUSTERS);
    propose();
  }

  private IntStream from() {
    return IntStream.of(labelled[given.getSelectedIndex()])
        .filter(any -> purpose == Purpose.REPAIR);
  }

  private void propose() {
    choices.propose(purpose, groupable[sensitive.getSelectedIndex()], from().toArray());
  }

  Settings applyTo(Settings settings) {
    Settings asked =
        choices
            .applyTo(purpose.applyTo(settings, data.size()))
            .with(JobOptions.FROM, AttributeList.write(from(), AttributeList.namesOf(data)))
            .with(CenterOptions.BLIND, blind.isVisible() && blind.isSelected());
    return purpose == Purpose.REPAIR
        ? asked
        : asked.with(JobOptions.CLUSTERS, Widgets.typedValue(clusters));
  }
}
