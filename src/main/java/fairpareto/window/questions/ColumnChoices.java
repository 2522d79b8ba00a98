package fairpareto.window.questions;

import fairpareto.data.kinds.ColumnKinds;
import fairpareto.data.kinds.ColumnRanges;
import fairpareto.data.prepare.ColumnRoles;
import fairpareto.data.prepare.ProtectedColumns;
import fairpareto.data.prepare.SuspectColumns;
import fairpareto.data.settings.ColumnOptions;
import fairpareto.data.settings.Options;
import fairpareto.data.settings.ReadAsOption;
import fairpareto.data.settings.Setting;
import fairpareto.data.settings.Settings;
import fairpareto.data.table.AttributeList;
import fairpareto.data.text.Names;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  private static final String ORDERED = "ordered";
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

  private Purpose purpose = Purpose.FIND;

  /** The columns of given clusters, which are not among the proposals. */
  private int[] given = {};

  private transient List<String> sites = List.of();

  /** What the user has chosen, which differs from job to job. */
  private final transient Map<Purpose, Map<Integer, String>> chosen = new EnumMap<>(Purpose.class);

  /** Those with a reason come first, as they are the ones to check. */
  private transient List<Proposal> proposals = List.of();

  /** The ignored columns are left out already. */
  ColumnChoices(Instances data, int[] ignored) {
    this.data = data;
    this.ignored = ignored;
  }

  /** Takes the columns' roles in these settings as the user's choices for their job. */
  void recall(Settings settings) {
    ColumnRoles roles = ColumnRoles.asTyped(settings, data);
    Map<Integer, String> kinds = kindsIn(settings);
    for (int column : IntStream.range(0, data.numAttributes()).toArray()) {
      Optional<String> role =
          ROLES.stream()
              .filter(
                  option ->
                      option.role().orElseThrow().isReserved()
                          && ArrayUtils.contains(roles.of(option), column))
              .map(Setting::roleCaption)
              .findFirst();
      if (role.isPresent() || !roles.isFeature(column)) {
        chosenFor(Purpose.of(settings)).put(column, role.orElse(LEFT_OUT));
      } else if (kinds.containsKey(column) || !settings.readAs().isAuto()) {
        String kind = kinds.getOrDefault(column, byType(column));
        chosenFor(Purpose.of(settings)).put(column, kind.contains("<") ? ORDERED : kind);
      }
    }
  }

  private Map<Integer, String> kindsIn(Settings settings) {
    return settings.readAs().kinds(AttributeList.namesOf(data), AttributeList.aliasesOf(data));
  }

  private Map<Integer, String> chosenFor(Purpose job) {
    return chosen.computeIfAbsent(job, any -> new HashMap<>());
  }

  /** Drops what was chosen for the column. */
  void forget(int column) {
    chosen.values().forEach(choices -> choices.remove(column));
  }

  /** Columns that have these names can be costs. */
  void knowSites(List<String> names) {
    sites = names;
  }

  /**
   * For all columns but the sensitive one, which may be -1, and any of given clusters. What the
   * user has chosen stays.
   */
  void propose(Purpose job, int fairBy, int... ofClusters) {
    purpose = job;
    sensitive = fairBy;
    given = ofClusters;
    int[] free =
        IntStream.range(0, data.numAttributes())
            .filter(
                column ->
                    column != fairBy
                        && !ArrayUtils.contains(given, column)
                        && !ArrayUtils.contains(ignored, column))
            .toArray();
    List<Proposal> roles =
        RoleGuesses.of(data, free, job, fairBy, sites).stream()
            .map(guess -> new Proposal(guess.column(), guess.role().roleCaption(), guess.reason()))
            .toList();
    int[] columns =
        ArrayUtils.removeElements(free, roles.stream().mapToInt(Proposal::column).toArray());
    Map<Integer, ColumnKinds.Guess> guesses =
        ColumnKinds.guess(data, columns, ColumnRanges.of(data));
    int[] features =
        Arrays.stream(columns)
            .filter(column -> !byType(column).equals(LEFT_OUT) && !guesses.containsKey(column))
            .toArray();
    Map<Integer, String> doubts = new HashMap<>();
    SuspectColumns.among(
            data, features, IntStream.of(fairBy).filter(column -> column >= 0).toArray())
        .forEach((column, suspicion) -> doubts.put(column, suspicion.words()));
    Arrays.stream(features)
        .filter(column -> ProtectedColumns.looksProtected(data, column))
        .forEach(column -> doubts.putIfAbsent(column, "a protected attribute"));
    // With all of them left out, nothing would be left to cluster on.
    // Beside sites, their file says which columns count.
    boolean canSpare = job != Purpose.SITES && doubts.size() < features.length + guesses.size();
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

  private String byType(int column) {
    Attribute attribute = data.attribute(column);
    return attribute.isNominal()
        ? "label"
        : attribute.type() == Attribute.NUMERIC ? "number" : LEFT_OUT;
  }

  private String choiceOf(Proposal proposal) {
    return chosenFor(purpose).getOrDefault(proposal.column, proposal.choice);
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
    if (sensitive >= 0) {
      changed.put(sensitive, EVEN);
    }
    ColumnRoles before = ColumnRoles.asTyped(settings, data);
    Settings roles = settings.without(ColumnOptions.FEATURES);
    for (Setting<String> role : ROLES) {
      // Those that had the role keep their order, which counts for choices and for names.
      int[] kept =
          Arrays.stream(before.of(role))
              .filter(
                  column ->
                      role.roleCaption().equals(changed.get(column))
                          || ArrayUtils.contains(given, column))
              .toArray();
      roles =
          roles.with(
              role,
              AttributeList.write(
                  IntStream.concat(
                          Arrays.stream(kept),
                          changed.keySet().stream()
                              .filter(column -> role.roleCaption().equals(changed.get(column)))
                              .mapToInt(column -> column))
                      .distinct(),
                  names));
    }
    changed.values().retainAll(ColumnKinds.NAMES);
    kindsIn(settings)
        .forEach(
            (column, kind) ->
                changed.replace(column, ORDERED, kind.contains("<") ? kind : ORDERED));
    return roles
        .with(
            ColumnOptions.SENSITIVE,
            StringUtils.defaultIfEmpty(roles.get(ColumnOptions.SENSITIVE), ColumnOptions.NO_GROUPS))
        .with(
            ColumnOptions.READ_AS,
            new ReadAsOption(settings.readAs().isAuto() ? "auto" : "").and(changed, names));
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
    chosenFor(purpose).put(proposals.get(row).column, choice.toString());
    fireTableRowsUpdated(row, row);
  }
}
