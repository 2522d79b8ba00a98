package fairpareto.window.explorer;

import fairpareto.data.kinds.ColumnKinds;
import fairpareto.data.kinds.ColumnRanges;
import fairpareto.data.prepare.ProtectedColumns;
import fairpareto.data.prepare.SuspectColumns;
import fairpareto.data.settings.ColumnOptions;
import fairpareto.data.settings.Options;
import fairpareto.data.settings.RuleOptions;
import fairpareto.data.settings.Setting;
import fairpareto.data.settings.Settings;
import fairpareto.data.table.AttributeList;
import fairpareto.data.text.Names;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.table.AbstractTableModel;
import org.apache.commons.lang3.ArrayUtils;
import weka.core.Attribute;
import weka.core.Instances;

/** Each column with a guess at how to read it, or to leave it out, which the user may change. */
final class ColumnChoices extends AbstractTableModel {
  private static final long serialVersionUID = 1L;

  private static final String LEFT_OUT = ColumnOptions.IGNORE.roleCaption();
  private static final String EVEN = ColumnOptions.SENSITIVE.roleCaption();

  /** The options that give a column another role than that of a feature. */
  private static final List<Setting<String>> ROLES =
      Options.COLUMN_LISTS.stream().filter(option -> !option.roleCaption().isEmpty()).toList();

  static final List<String> CHOICES =
      Stream.concat(ROLES.stream().map(Setting::roleCaption), ColumnKinds.NAMES.stream()).toList();

  static final int CHOICE = 1;

  private static final List<String> TITLES = List.of("Column", "Read as", "Looks like");

  private record Proposal(int column, String choice, String reason) {}

  private final Instances data;

  private final int[] ignored;

  private int sensitive;

  private final transient Map<Integer, String> chosen = new HashMap<>();

  /** Those with a reason come first, as they are the ones to check. */
  private transient List<Proposal> proposals = List.of();

  /** The ignored columns are left out already. */
  ColumnChoices(Instances data, int[] ignored) {
    this.data = data;
    this.ignored = ignored;
  }

  /**
   * For all columns but the sensitive one and any of given clusters. What the user has chosen
   * stays.
   */
  void propose(Purpose purpose, int fairBy, int... given) {
    sensitive = fairBy;
    int[] free =
        IntStream.range(0, data.numAttributes())
            .filter(
                column ->
                    column != fairBy
                        && !ArrayUtils.contains(given, column)
                        && !ArrayUtils.contains(ignored, column))
            .toArray();
    List<Proposal> roles = purpose == Purpose.CLASSES ? forClasses(free) : withoutNames(free);
    int[] columns =
        ArrayUtils.removeElements(free, roles.stream().mapToInt(Proposal::column).toArray());
    Map<Integer, ColumnKinds.Guess> guesses =
        ColumnKinds.guess(data, columns, ColumnRanges.of(data));
    int[] features =
        Arrays.stream(columns)
            .filter(column -> !byType(column).equals(LEFT_OUT) && !guesses.containsKey(column))
            .toArray();
    Map<Integer, String> doubts = new HashMap<>();
    SuspectColumns.among(data, features, new int[] {fairBy})
        .forEach((column, suspicion) -> doubts.put(column, suspicion.words()));
    Arrays.stream(features)
        .filter(column -> ProtectedColumns.looksProtected(data, column))
        .forEach(column -> doubts.putIfAbsent(column, "a protected attribute"));
    // With all of them left out, nothing would be left to cluster on.
    boolean canSpare = doubts.size() < features.length + guesses.size();
    proposals =
        Stream.concat(
                roles.stream(),
                Arrays.stream(columns)
                    .mapToObj(
                        column ->
                            guesses.containsKey(column)
                                ? new Proposal(
                                    column, guesses.get(column).name(), guesses.get(column).sign())
                                : new Proposal(
                                    column,
                                    canSpare && doubts.containsKey(column)
                                        ? LEFT_OUT
                                        : byType(column),
                                    doubts.getOrDefault(column, ""))))
            .sorted(Comparator.comparing(proposal -> proposal.reason.isEmpty()))
            .toList();
    fireTableDataChanged();
  }

  /** Columns of pairs, the one that their cells name, and further groups to spread. */
  private List<Proposal> forClasses(int[] columns) {
    ClassColumns found = ClassColumns.among(data, columns);
    int[] spread =
        ClassColumns.toSpread(data, ArrayUtils.removeElements(columns, found.all()), sensitive);
    return Stream.of(
            proposals(spread, EVEN, "groups to spread evenly"),
            proposals(found.together(), RuleOptions.TOGETHER.roleCaption(), "pairs"),
            proposals(found.apart(), RuleOptions.APART.roleCaption(), "pairs"),
            proposals(
                found.names().stream().toArray(),
                ColumnOptions.ID.roleCaption(),
                "the names that the pairs use"))
        .flatMap(List::stream)
        .toList();
  }

  /** Names are no features in any job. A column of friends that names nobody may be a count. */
  private List<Proposal> withoutNames(int[] columns) {
    ClassColumns found = ClassColumns.among(data, columns);
    return found.names().isPresent() ? proposals(found.all(), LEFT_OUT, "names") : List.of();
  }

  private static List<Proposal> proposals(int[] columns, String choice, String reason) {
    return Arrays.stream(columns).mapToObj(column -> new Proposal(column, choice, reason)).toList();
  }

  private String byType(int column) {
    Attribute attribute = data.attribute(column);
    return attribute.isNominal()
        ? "label"
        : attribute.type() == Attribute.NUMERIC ? "number" : LEFT_OUT;
  }

  private String choiceOf(Proposal proposal) {
    return chosen.getOrDefault(proposal.column, proposal.choice);
  }

  Settings applyTo(Settings settings) {
    Map<Integer, String> changed = new TreeMap<>();
    proposals.stream()
        .filter(
            proposal ->
                !choiceOf(proposal).equals(byType(proposal.column))
                    || !choiceOf(proposal).equals(proposal.choice))
        .forEach(proposal -> changed.put(proposal.column, choiceOf(proposal)));
    List<String> names = AttributeList.namesOf(data);
    Arrays.stream(ignored).forEach(column -> changed.put(column, LEFT_OUT));
    changed.put(sensitive, EVEN);
    Settings roles = settings;
    for (Setting<String> role : ROLES) {
      roles =
          roles.with(
              role,
              AttributeList.write(
                  changed.keySet().stream()
                      .filter(column -> role.roleCaption().equals(changed.get(column)))
                      .mapToInt(column -> column),
                  names));
    }
    changed.values().retainAll(ColumnKinds.NAMES);
    return roles.with(ColumnOptions.READ_AS, settings.readAs().and(changed, names));
  }

  @Override
  public int getRowCount() {
    return proposals.size();
  }

  @Override
  public int getColumnCount() {
    return TITLES.size();
  }

  @Override
  public String getColumnName(int field) {
    return TITLES.get(field);
  }

  @Override
  public String getValueAt(int row, int field) {
    Proposal proposal = proposals.get(row);
    return List.of(
            Names.shortenInside(data.attribute(proposal.column).name(), 40),
            choiceOf(proposal),
            proposal.reason)
        .get(field);
  }

  @Override
  public boolean isCellEditable(int row, int field) {
    return field == CHOICE;
  }

  @Override
  public void setValueAt(Object choice, int row, int field) {
    chosen.put(proposals.get(row).column, choice.toString());
    fireTableRowsUpdated(row, row);
  }
}
