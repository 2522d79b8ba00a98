package fairpareto.report.explain;

import fairpareto.Solver;
import fairpareto.data.notice.Notice;
import fairpareto.data.notice.Suggestion;
import fairpareto.data.prepare.GivenClusters;
import fairpareto.data.prepare.LabelledColumn;
import fairpareto.data.prepare.ProtectedColumns;
import fairpareto.data.prepare.SensitiveCopies;
import fairpareto.data.settings.ColumnOptions;
import fairpareto.data.settings.ColumnRole;
import fairpareto.data.settings.Fairness;
import fairpareto.data.settings.FairnessOptions;
import fairpareto.data.settings.Settings;
import fairpareto.data.settings.SolverOptions;
import fairpareto.data.table.AttributeList;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.engine.plan.Trait;
import fairpareto.engine.run.Limits;
import fairpareto.engine.structure.Weights;
import fairpareto.model.FrontModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import weka.core.Instances;
import weka.core.Utils;

/** What a point does to the attributes with labels that fairness was not asked about. */
final class OtherAttributes {
  /**
   * With more labels than this an ordinary attribute is no grouping of people that could be
   * balanced.
   */
  private static final int MOST_LABELS = 50;

  /** Enough for the world's nationalities. */
  private static final int MOST_PROTECTED_LABELS = 300;

  /** On nominal data many ordinary features qualify, and more warnings would bury the rest. */
  private static final int MOST_WARNINGS = 3;

  // Movers are singled out if one label of one group is this part of them, and that is this many
  // times what the label's share of the group would give.
  private static final double MOST_MOVERS = 0.5;
  private static final double LIFT = 1.3;
  private static final int FEW_MOVERS = 20;

  private record Column(LabelledColumn values, boolean isProtected, double baselineAssociation) {}

  private record Finding(
      Column column, double association, boolean ofAMinority, Optional<String> words) {}

  private final FrontModel model;
  private final Settings settings;
  private final List<String> names;
  private final List<Column> columns = new ArrayList<>();

  OtherAttributes(FrontModel model, Settings settings, int[] baselineLabels) {
    this.model = model;
    this.settings = settings;
    names = AttributeList.namesOf(model.data());
    Instances data = model.training().masked();
    for (int index = 0; index < data.numAttributes(); index++) {
      boolean other =
          !ArrayUtils.contains(model.groups().columns(), index)
              && !ArrayUtils.contains(
                  model
                      .training()
                      .roles()
                      .having(
                          role ->
                              role == ColumnRole.CLUSTER_NAMES
                                  || role == ColumnRole.COST
                                  || role == ColumnRole.OUTCOME),
                  index)
              && !data.attribute(index).isRelationValued()
              && !names
                  .get(index)
                  .equals(model.training().given().map(GivenClusters::column).orElse(null));
      boolean isProtected = other && ProtectedColumns.looksProtected(data, index);
      if (isProtected || (other && data.attribute(index).isNominal())) {
        int position = index;
        // A copy of a sensitive column has a warning of its own.
        LabelledColumn.of(data, index, isProtected ? MOST_PROTECTED_LABELS : MOST_LABELS)
            .filter(
                any ->
                    !isProtected
                        || Arrays.stream(model.groups().columns())
                            .noneMatch(
                                sensitive -> new SensitiveCopies(data, sensitive).isCopy(position)))
            .ifPresent(
                values ->
                    columns.add(
                        new Column(
                            values,
                            isProtected,
                            new Segregation(values, baselineLabels, model).association())));
      }
    }
  }

  /** The strongest first. */
  private Stream<Finding> findings(boolean ofProtected, int[] labels) {
    return columns.stream()
        .filter(column -> column.isProtected == ofProtected)
        .map(
            column -> {
              Segregation spread = new Segregation(column.values, labels, model);
              return new Finding(
                  column,
                  spread.association(),
                  spread.ofAMinority(),
                  spread.finding(column.baselineAssociation, model.wording().baselinePhrase()));
            })
        .sorted(
            Comparator.comparing((Finding finding) -> finding.words.isEmpty())
                .thenComparingDouble(finding -> -finding.association));
  }

  /**
   * None of these is left out, however many there are. Those that are only in the distance share
   * one warning.
   */
  List<Notice> protectedWarnings(int[] labels) {
    List<Finding> all = findings(true, labels).toList();
    List<Column> inDistance =
        all.stream()
            .filter(finding -> finding.words.isEmpty())
            .map(Finding::column)
            .filter(this::isFeature)
            .toList();
    List<Notice> warnings = new ArrayList<>();
    all.forEach(
        finding ->
            finding.words.ifPresent(
                words ->
                    warnings.add(
                        warning(
                            finding.column,
                            words
                                + ". It looks like a protected attribute"
                                + (isFeature(finding.column)
                                    ? ", and is part of the distance"
                                    : "")))));
    if (inDistance.size() == 1) {
      warnings.add(
          warning(
              inDistance.get(0), "looks like a protected attribute, and is part of the distance"));
    } else if (inDistance.size() > 1) {
      warnings.add(
          leavingOut(
              inDistance,
              Notice.warning(
                  inDistance.stream().map(this::name).collect(Collectors.joining(", "))
                      + " look like protected attributes, and are part of the distance.")));
    }
    return warnings;
  }

  List<Notice> ordinaryWarnings(int[] labels) {
    return findings(false, labels)
        .sorted(Comparator.comparing(this::merelySeparates))
        .flatMap(
            finding ->
                finding
                    .words
                    .map(words -> warning(finding.column, words))
                    .map(warning -> merelySeparates(finding) ? warning.asDetail() : warning)
                    .stream())
        .limit(MOST_WARNINGS)
        .toList();
  }

  /** Clusters differ in their features by design, so that alone is no cause for alarm. */
  private boolean merelySeparates(Finding finding) {
    return isFeature(finding.column) && !finding.ofAMinority;
  }

  private boolean isFeature(Column column) {
    return ArrayUtils.contains(model.space().columns(), column.values.index());
  }

  private String name(Column column) {
    return Names.quote(names.get(column.values.index()));
  }

  /** Adds the suggestion to leave the columns out, if they are features and others are left. */
  private Notice leavingOut(List<Column> unwanted, Notice warning) {
    int[] features = model.space().columns();
    if (!isFeature(unwanted.get(0)) || features.length == unwanted.size()) {
      return warning;
    }
    IntStream ignored =
        IntStream.range(0, names.size())
            .filter(
                other ->
                    unwanted.stream().anyMatch(column -> column.values.index() == other)
                        || !(settings.get(ColumnOptions.IGNORE).isBlank()
                            || ArrayUtils.contains(features, other)
                            || ArrayUtils.contains(model.groups().columns(), other)));
    boolean one = unwanted.size() == 1;
    return warning.suggesting(
        "If that matters, leave " + (one ? "it" : "them") + " out with",
        Suggestion.of(
            one ? "Leave out " + name(unwanted.get(0)) : "Leave them out",
            ColumnOptions.IGNORE,
            AttributeList.write(ignored, names)));
  }

  private Notice warning(Column column, String words) {
    int index = column.values.index();
    int[] features = model.space().columns();
    int[] sensitive = model.groups().columns();
    Notice warning = leavingOut(List.of(column), Notice.warning(name(column) + " " + words + "."));
    int groups = model.groups().labels().size() * column.values.labels().size();
    if ((isFeature(column) && features.length == 1)
        || !settings.get(FairnessOptions.BOUNDS).isBlank()
        || groups > Limits.MAX_GROUPS
        || groups * model.clusters() > Limits.MAX_PATTERN_CELLS) {
      return warning;
    }
    Suggestion balance =
        Suggestion.of(
            "Balance " + name(column) + " too",
            ColumnOptions.SENSITIVE,
            AttributeList.write(Arrays.stream(ArrayUtils.add(sensitive, index)), names));
    if (!settings.get(FairnessOptions.SEPARATELY)) {
      balance = balance.and(FairnessOptions.SEPARATELY, true);
    }
    if (settings.ownObjective().isSet()
        || !balance.applyTo(settings).combination().allows(Trait.SEVERAL_ATTRIBUTES)) {
      balance = balance.and(FairnessOptions.FAIRNESS, Fairness.ADDITIVE);
      if (settings.isGiven(SolverOptions.SOLVER)) {
        balance = balance.and(SolverOptions.SOLVER, Solver.AUTO);
      }
    }
    return warning.suggesting(
        (warning.suggestions().isEmpty() ? "If that matters," : ", or") + " balance it too with",
        balance);
  }

  /** Says so if most of the movers have one group and one label of another attribute. */
  Optional<Notice> movers(int[] before, int[] after, int moved) {
    int[] groupOfRow = model.groups().groupOfRow();
    List<String> groups = model.groups().labels();
    for (Column column : moved < FEW_MOVERS ? List.<Column>of() : columns) {
      double[][] all = column.values.cross(row -> groupOfRow[row], groups.size(), Weights.NONE);
      double[][] moving =
          column.values.cross(
              row -> before[row] == after[row] ? -1 : groupOfRow[row], groups.size(), Weights.NONE);
      for (int group = 0; group < all.length; group++) {
        int label = Utils.maxIndex(moving[group]);
        double expected = Utils.sum(moving[group]) * all[group][label] / Utils.sum(all[group]);
        if (moving[group][label] >= Math.max(MOST_MOVERS * moved, LIFT * expected)) {
          return Optional.of(
              Notice.note(
                  Numbers.weight(moving[group][label])
                      + " of the "
                      + moved
                      + " rows that move are "
                      + Names.quote(groups.get(group))
                      + " with "
                      + name(column)
                      + " "
                      + Names.quote(column.values.labels().get(label))
                      + ", who are "
                      + Numbers.share(all[group][label] / before.length)
                      + " of all rows."));
        }
      }
    }
    return Optional.empty();
  }
}
