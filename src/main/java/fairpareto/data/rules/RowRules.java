package fairpareto.data.rules;

import fairpareto.data.notice.Notice;
import fairpareto.data.prepare.ColumnRoles;
import fairpareto.data.settings.ColumnRole;
import fairpareto.data.settings.RuleOptions;
import fairpareto.data.settings.Settings;
import fairpareto.data.text.Names;
import fairpareto.data.text.SavedFields;
import fairpareto.engine.rows.RowConstraints;
import fairpareto.engine.run.Require;
import fairpareto.engine.structure.ClusterSizes;
import fairpareto.engine.structure.Weights;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import weka.core.Instances;

/** The rules on the training rows. */
public record RowRules(List<RowRule> all, RowConstraints constraints) {
  private static final RowRules NONE = new RowRules(List.of(), RowConstraints.NONE);

  /** A search on whole rows is too slow for more. */
  private static final int MOST_ROWS = 50_000;

  /** Every kind of rule. */
  private static List<RowRule.Source> sources() {
    return List.of(Pairs.SOURCE, NoLone.SOURCE, Friends.SOURCE);
  }

  public static RowRules read(Roster roster, Settings settings, List<Notice> notices) {
    List<String> given = roster.roles().optionsOf(ColumnRole.RULE);
    if (given.isEmpty() && !settings.isGiven(RuleOptions.NO_LONE)) {
      return NONE;
    }
    Require.that(
        given.isEmpty() || roster.size() <= MOST_ROWS,
        "%s can be kept for up to %s rows, and there are %s. Cluster one part of them at a time.",
        given.isEmpty() ? "" : Names.and(given),
        MOST_ROWS,
        roster.size());
    return of(
        sources().stream()
            .flatMap(source -> source.read(roster, settings, notices).stream())
            .toList(),
        roster.data());
  }

  /**
   * With the rule of {@code -allow} too, for a job that has no costs in which to close a cell.
   *
   * @param closed for each row, infinite at the classes that it may not be in; empty if there is no
   *     such rule
   */
  public RowRules allowing(Roster roster, List<String> classes, double[][] closed) {
    return closed.length == 0
        ? this
        : of(
            Stream.concat(Stream.of(new AllowedClasses(roster, classes, closed)), all.stream())
                .toList(),
            roster.data());
  }

  /** The rule of this kind, if there is one. */
  public <T extends RowRule> Optional<T> find(Class<T> kind) {
    return all.stream().filter(kind::isInstance).map(kind::cast).findFirst();
  }

  public static RowRules restore(Instances data, ColumnRoles roles, SavedFields fields) {
    Roster roster = new Roster(data, roles);
    return of(
        sources().stream().flatMap(source -> source.restore(roster, fields).stream()).toList(),
        data);
  }

  private static RowRules of(List<RowRule> rules, Instances data) {
    return new RowRules(rules, new RowConstraints(rules, data.size()));
  }

  public boolean isEmpty() {
    return all.isEmpty();
  }

  /** What a sentence calls them all. There must be one. */
  public String name() {
    return Names.and(all.stream().map(RowRule::name).toList());
  }

  public void refuseIfImpossible(ClusterSizes sizes, Weights weights) {
    for (RowRule rule : all) {
      rule.refuseIfImpossible(sizes, weights);
    }
  }

  public void save(SavedFields fields) {
    for (RowRule rule : all) {
      rule.save(fields);
    }
  }

  /** Whether both bind the same rows in the same ways. */
  public boolean sameAs(RowRules other) {
    return Arrays.deepEquals(saved(), other.saved());
  }

  private Object[] saved() {
    SavedFields fields = new SavedFields(new TreeMap<>());
    save(fields);
    return fields.values().values().toArray();
  }
}
