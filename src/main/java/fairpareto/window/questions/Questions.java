package fairpareto.window.questions;

import fairpareto.data.prepare.ColumnRoles;
import fairpareto.data.settings.CenterOptions;
import fairpareto.data.settings.ColumnOptions;
import fairpareto.data.settings.JobOptions;
import fairpareto.data.settings.Settings;
import fairpareto.data.table.AttributeList;
import fairpareto.data.text.Names;
import fairpareto.engine.run.Limits;
import fairpareto.model.ClassEdits;
import fairpareto.window.widgets.Widgets;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.event.KeyEvent;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.Box;
import javax.swing.ButtonGroup;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import org.apache.commons.lang3.ArrayUtils;
import weka.core.Instances;

/** Asks which job it is, and then only what that job needs. Every answer has a proposal. */
public final class Questions extends JPanel {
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

  private final JCheckBox blind = blindBox();

  /** For classes: whether to start from those that the table has. */
  private final JCheckBox keep = new JCheckBox("Start from the classes in");

  private final SiteQuestions sites = new SiteQuestions(this::knowSites);

  private final transient Map<Purpose, JRadioButton> jobs = new EnumMap<>(Purpose.class);

  private final JLabel ofGiven;

  private final JLabel ofClusters = Widgets.label("  Clusters, k", KeyEvent.VK_K, clusters);

  private final ColumnChoices choices;

  private Purpose purpose = Purpose.FIND;

  /** Some column must be able to make groups. The ignored ones are left out already. */
  public Questions(Instances data, int[] ignored) {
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
            ".*(race|ethnic|personal.status|marital).*",
            ".*(meal|fsm|premium|disadvantag|income|group).*");
    // Each saving adds a column of clusters, so the last is the present one.
    String latest =
        AttributeList.namesOf(data).stream()
            .filter(name -> name.matches("cluster(_\\d+)?"))
            .reduce("cluster", (earlier, later) -> later);
    given = list(labelled, latest, GIVEN, "(?!.*(sex|gender|race|ethnic)).*");
    // A table with pins was saved to go on with.
    keep.setSelected(data.attribute(ClassEdits.PINS) != null && data.attribute("cluster") != null);
    keep.addActionListener(tick -> showQuestions());
    ofGiven = Widgets.label("The clusters are in", KeyEvent.VK_C, given);
    choices = new ColumnChoices(data, ignored);
    Box top = Box.createVerticalBox();
    top.add(Widgets.row(new JLabel("What would you like to do?")));
    ButtonGroup oneOf = new ButtonGroup();
    for (Purpose each : Purpose.values()) {
      JRadioButton button = new JRadioButton(each.words(), each == purpose);
      button.addActionListener(press -> ask(each));
      oneOf.add(button);
      jobs.put(each, button);
      top.add(Widgets.row(button));
    }
    top.add(
        Widgets.row(
            Widgets.label("Be fair by", KeyEvent.VK_F, sensitive),
            sensitive,
            ofClusters,
            clusters));
    JPanel ofJob = new JPanel(new BorderLayout());
    ofJob.add(Widgets.row(blind, keep, ofGiven, given, sites));
    // Room for the longest line of any job, as the dialog keeps its size.
    ofJob.setPreferredSize(
        new Dimension(sites.getPreferredSize().width + 10, sites.getPreferredSize().height + 4));
    top.add(ofJob);
    sensitive.addActionListener(change -> propose());
    given.addActionListener(change -> propose());
    ask(purpose);
    add(top, BorderLayout.NORTH);
    add(ColumnTable.of(choices));
  }

  public static JCheckBox blindBox() {
    JCheckBox box = new JCheckBox("Place people without reading their group");
    box.setMnemonic(KeyEvent.VK_X);
    box.setToolTipText(
        "Finds a rule on the features alone, for when the group may not be used or is not known. It"
            + " is slower, and fairness costs more.");
    return box;
  }

  /** Takes the answers that gave these settings. */
  public void recall(Settings earlier) {
    choices.recall(earlier);
    recallJob(earlier);
    if (earlier.combination().hasEffect(JobOptions.CLUSTERS)
        && !earlier.isGiven(JobOptions.NAMES)) {
      clusters.setValue(earlier.get(JobOptions.CLUSTERS));
    }
  }

  /** The same, but the table of columns keeps its proposals, and so does a k at its default. */
  public void recallJob(Settings earlier) {
    ColumnRoles roles = ColumnRoles.asTyped(earlier, data);
    sites.recall(earlier);
    blind.setSelected(earlier.get(CenterOptions.BLIND));
    // Should the user pick another, this one goes back to the table with its own proposal.
    int first = pick(sensitive, groupable, roles.of(ColumnOptions.SENSITIVE));
    choices.forget(first);
    keep.setSelected(pick(given, labelled, roles.of(JobOptions.FROM)) >= 0);
    Objects.requireNonNull(jobs.get(Purpose.of(earlier))).doClick(0);
    if (earlier.isGiven(JobOptions.CLUSTERS) || earlier.isGiven(JobOptions.NAMES)) {
      clusters.setValue(
          earlier.isGiven(JobOptions.NAMES)
              ? JobOptions.names(earlier.get(JobOptions.NAMES)).size()
              : earlier.get(JobOptions.CLUSTERS));
    }
  }

  /** Selects the first of the wanted columns that the list offers, and gives it, or else -1. */
  private static int pick(JComboBox<String> list, int[] offered, int[] wanted) {
    int column =
        Arrays.stream(wanted)
            .filter(each -> ArrayUtils.contains(offered, each))
            .findFirst()
            .orElse(-1);
    if (column >= 0) {
      list.setSelectedIndex(ArrayUtils.indexOf(offered, column));
    }
    return column;
  }

  private void knowSites(List<String> names) {
    choices.knowSites(names);
    propose();
  }

  public static int[] groupable(Instances data) {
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
    clusters.setValue(
        wanted == Purpose.CLASSES
            ? Math.max(
                2, Math.min(Limits.MAX_CLUSTERS, (data.size() + CLASS_SIZE - 1) / CLASS_SIZE))
            : CLUSTERS);
    showQuestions();
  }

  private void showQuestions() {
    ofGiven.setVisible(purpose == Purpose.REPAIR);
    keep.setVisible(purpose == Purpose.CLASSES);
    given.setVisible(ofGiven.isVisible() || keep.isVisible());
    given.setEnabled(startsFromGiven());
    Stream.of(ofClusters, clusters)
        .forEach(part -> part.setVisible(purpose == Purpose.FIND || purpose == Purpose.CLASSES));
    clusters.setEnabled(!startsFromGiven());
    blind.setVisible(purpose == Purpose.FIND);
    sites.setVisible(purpose == Purpose.SITES);
    propose();
  }

  private boolean startsFromGiven() {
    return purpose == Purpose.REPAIR || (purpose == Purpose.CLASSES && keep.isSelected());
  }

  private IntStream from() {
    return IntStream.of(labelled[given.getSelectedIndex()]).filter(any -> startsFromGiven());
  }

  private void propose() {
    choices.propose(purpose, groupable[sensitive.getSelectedIndex()], from().toArray());
  }

  /** Refuses answers that are not enough. */
  public Settings applyTo(Settings settings) {
    Settings asked =
        choices
            .applyTo(purpose.applyTo(settings, data.size()))
            .with(JobOptions.FROM, AttributeList.write(from(), AttributeList.namesOf(data)))
            .with(CenterOptions.BLIND, blind.isVisible() && blind.isSelected());
    if (purpose == Purpose.SITES) {
      return sites.applyTo(asked);
    }
    return startsFromGiven()
        ? asked
        : asked.with(JobOptions.CLUSTERS, Widgets.typedValue(clusters));
  }
}
