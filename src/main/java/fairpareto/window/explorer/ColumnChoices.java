package fairpareto.window.explorer;

import fairpareto.data.kinds.ColumnRanges;
import fairpareto.data.kinds.Kinds;
import fairpareto.data.prepare.ProtectedColumns;
import fairpareto.data.prepare.SuspectColumns;
import fairpareto.data.settings.Options;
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
import org.apache.commons.lang3.StringUtils;
import weka.core.Attribute;
import weka.core.Instances;

/** Each column with a guess at how to read it, or to leave it out, which the user may change. */
final class ColumnChoices extends AbstractTableModel {
  private static final long serialVersionUID = 1L;

  private static final String LEFT_OUT = "leave out";

  private static final String WEIGHTS = "row weights";

  private static final String EVEN = "be fair by";

  private static final String TOGETHER = "keep together";

  private static final String APART = "keep apart";

  private static final String NAMES = "rows' names";

  /** The choices that make a column no feature, and their options. */
  private static final Map<String, Setting<String>> ROLES =
      Map.of(
          LEFT_OUT,
          Options.IGNORE,
          WEIGHTS,
          Options.WEIGHTS,
          EVEN,
          Options.SENSITIVE,
          TOGETHER,
          Options.TOGETHER,
          APART,
          Options.APART,
          NAMES,
          Options.ID);

  static final List<String> CHOICES =
      Stream.concat(
              Stream.of(LEFT_OUT, EVEN, WEIGHTS, TOGETHER, APART, NAMES), Kinds.NAMES.stream())
          .toList();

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
    Map<Integer, Kinds.Guess> guesses = Kinds.guess(data, columns, ColumnRanges.of(data));
    int[] features =
        Arrays.stream(columns)
            .filter(column -> !byType(column).equals(LEFT_OUT) && !guesses.containsKey(column))
            .toArray();
    Map<Integer, String> doubts = SuspectColumns.among(data, features, new int[] {fairBy});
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
                                    column,
                                    guesses.get(column).name(),
                                    StringUtils.substringBefore(guesses.get(column).sign(), ","))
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
            proposals(found.together(), TOGETHER, "pairs"),
            proposals(found.apart(), APART, "pairs"),
            proposals(found.names().stream().toArray(), NAMES, "the names that the pairs use"))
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
            own -> !choiceOf(own).equals(byType(own.column)) || !choiceOf(own).equals(own.choice))
        .forEach(own -> changed.put(own.column, choiceOf(own)));
    List<String> names = AttributeList.namesOf(data);
    Arrays.stream(ignored).forEach(column -> changed.put(column, LEFT_OUT));
    changed.put(sensitive, EVEN);
    Settings roles = settings;
    for (Map.Entry<String, Setting<String>> role : ROLES.entrySet()) {
      roles =
          roles.with(
              role.getValue(),
              AttributeList.write(
                  changed.keySet().stream()
                      .filter(column -> role.getKey().equals(changed.get(column)))
                      .mapToInt(column -> column),
                  names));
    }
    changed.values().retainAll(Kinds.NAMES);
    return roles.with(Options.READ_AS, settings.readAs().and(changed, names));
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
