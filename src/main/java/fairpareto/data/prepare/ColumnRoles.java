package fairpareto.data.prepare;

import fairpareto.FairParetoException;
import fairpareto.data.notice.Notice;
import fairpareto.data.settings.BandsOption;
import fairpareto.data.settings.ColumnOptions;
import fairpareto.data.settings.ColumnRole;
import fairpareto.data.settings.FairnessOptions;
import fairpareto.data.settings.FileOptions;
import fairpareto.data.settings.JobOptions;
import fairpareto.data.settings.Options;
import fairpareto.data.settings.RuleOptions;
import fairpareto.data.settings.Setting;
import fairpareto.data.settings.Settings;
import fairpareto.data.settings.SiteOptions;
import fairpareto.data.settings.SolverOptions;
import fairpareto.data.table.AttributeList;
import fairpareto.data.table.ColumnHints;
import fairpareto.data.text.Names;
import fairpareto.engine.run.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.apache.commons.lang3.ArrayUtils;
import weka.core.Instances;

/**
 * The role of each column, from the options that name columns. Training, the reader, the windows
 * and the command that repeats a result all ask here.
 */
public final class ColumnRoles {
  /** Each option's columns, in the order given. */
  private final Map<Setting<String>, int[]> listed = new LinkedHashMap<>();

  private final boolean featuresAreListed;

  private ColumnRoles(Settings settings) {
    featuresAreListed = settings.isGiven(ColumnOptions.FEATURES);
  }

  /**
   * For a form or a reader, which must not refuse yet: a list that cannot be read names nothing.
   */
  public static ColumnRoles asTyped(Settings settings, List<String> names, List<String> aliases) {
    ColumnRoles roles = new ColumnRoles(settings);
    for (Setting<String> option : Options.COLUMN_LISTS) {
      try {
        roles.listed.put(
            option, AttributeList.resolve(option.option(), settings.get(option), names, aliases));
      } catch (FairParetoException unknown) {
        roles.listed.put(option, new int[0]);
      }
    }
    return roles;
  }

  public static ColumnRoles asTyped(Settings settings, Instances header) {
    return asTyped(settings, AttributeList.namesOf(header), AttributeList.aliasesOf(header));
  }

  /**
   * For training. It refuses unknown columns and roles that clash, and picks a sensitive column if
   * none is named.
   */
  public static ColumnRoles resolve(Settings settings, Instances data, List<Notice> notices) {
    ColumnRoles roles = new ColumnRoles(settings);
    for (Setting<String> option : Options.COLUMN_LISTS) {
      int[] columns = columnsOf(option, settings.get(option), data, notices);
      Require.that(
          columns.length <= 1 || !roleOf(option).takesOneColumn(),
          "%s names %s columns. Name one.",
          option.option(),
          columns.length);
      roles.listed.put(option, columns);
    }
    Require.that(
        roles.of(RuleOptions.ALLOW).length <= 1,
        "-allow names %s columns. Name one, with ; between the clusters in a cell.",
        roles.of(RuleOptions.ALLOW).length);
    if (!settings.isGiven(ColumnOptions.SENSITIVE)) {
      int[] banded =
          ArrayUtils.toPrimitive(
              BandsOption.byColumn(settings, data).keySet().toArray(new Integer[0]));
      roles.listed.put(
          ColumnOptions.SENSITIVE,
          banded.length > 0 ? banded : roles.lastNominal(data, settings.isGiven(JobOptions.ALIKE)));
    }
    roles.refuseClashes();
    return roles;
  }

  private static ColumnRole roleOf(Setting<String> option) {
    return option.role().orElseThrow();
  }

  private static int[] columnsOf(
      Setting<String> option, String list, Instances data, List<Notice> notices) {
    try {
      return AttributeList.resolve(option.option(), list, data);
    } catch (FairParetoException unknown) {
      if (option.equals(ColumnOptions.SENSITIVE)
          && Names.key(list).equals(ColumnOptions.NO_GROUPS)) {
        return new int[0];
      }
      if (Columns.wereRemoved(data) && !roleOf(option).isReserved()) {
        return amongThoseLeft(option, list, data, notices);
      }
      if (Columns.wereRemoved(data) && roleOf(option) == ColumnRole.SENSITIVE) {
        throw new FairParetoException(
            unknown.getMessage()
                + "\n"
                + "Columns were removed before clustering, by Ignore attributes, Classes to"
                + " clusters, -c or a filter.\n"
                + "Keep the sensitive attribute in the data, and do not make it the class: it is"
                + " never part of the distance.",
            unknown);
      }
      throw unknown;
    }
  }

  /**
   * A column that was removed before clustering need not be there to be ignored, or to be a
   * feature.
   */
  private static int[] amongThoseLeft(
      Setting<String> option, String list, Instances data, List<Notice> notices) {
    List<String> names = AttributeList.namesOf(data);
    List<String> aliases = AttributeList.aliasesOf(data);
    int[] columns = {};
    for (String item : AttributeList.items(list, names, aliases)) {
      if (AttributeList.find(item, names, aliases) < 0 && !AttributeList.isPosition(item)) {
        notices.add(
            Notice.note(
                option.option()
                    + " names "
                    + Names.quote(item)
                    + ", which is not among the columns left."));
      } else {
        columns = ArrayUtils.addAll(columns, AttributeList.resolve(option.option(), item, data));
      }
    }
    return columns;
  }

  /** Classes can be formed without any. */
  private int[] lastNominal(Instances data, boolean mayBeNone) {
    int last = data.numAttributes() - 1;
    while (last >= 0 && (isReserved(last) || !data.attribute(last).isNominal())) {
      last--;
    }
    Require.that(
        last >= 0 || mayBeNone,
        "The data has no nominal attribute to take as the sensitive one. If it was ignored or made"
            + " the class, keep it in the data. If it is coded as numbers or strings, name it with"
            + " -sensitive: %s.",
        last >= 0 ? "" : Names.list(AttributeList.namesOf(data)));
    return last < 0 ? new int[0] : new int[] {last};
  }

  private void refuseClashes() {
    List<Setting<String>> options = Options.COLUMN_LISTS;
    for (int later = 0; later < options.size(); later++) {
      Setting<String> one = options.get(later);
      for (Setting<String> other : options.subList(0, later)) {
        Require.that(
            roleOf(one).goesWith(roleOf(other)) || !ArrayUtils.containsAny(of(one), of(other)),
            "%s and %s name the same column. Name another in one of them.",
            one.option(),
            other.option());
      }
    }
  }

  /** The columns that the option names, in its order. */
  public int[] of(Setting<String> option) {
    return Objects.requireNonNull(listed.get(option));
  }

  /** For a role that one column has at most: that column, or -1. */
  public int only(ColumnRole role) {
    for (Setting<String> option : Options.COLUMN_LISTS) {
      if (roleOf(option) == role && of(option).length > 0) {
        return of(option)[0];
      }
    }
    return -1;
  }

  /** The options, such as "-apart", that give some column this role. */
  public List<String> optionsOf(ColumnRole role) {
    List<String> options = new ArrayList<>();
    for (Setting<String> option : Options.COLUMN_LISTS) {
      if (roleOf(option) == role && of(option).length > 0) {
        options.add(option.option());
      }
    }
    return options;
  }

  /** The columns that have any such role, each once. */
  public int[] having(Predicate<ColumnRole> wanted) {
    return Options.COLUMN_LISTS.stream()
        .filter(option -> wanted.test(roleOf(option)))
        .flatMapToInt(option -> Arrays.stream(of(option)))
        .distinct()
        .toArray();
  }

  /** Whether the column is in use for something else than the distance. */
  public boolean isReserved(int column) {
    for (Setting<String> option : Options.COLUMN_LISTS) {
      if (roleOf(option).isReserved() && ArrayUtils.contains(of(option), column)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the options make the column a feature. Its type or its cells may still rule it out. */
  public boolean isFeature(int column) {
    return !isReserved(column)
        && !ArrayUtils.contains(of(ColumnOptions.IGNORE), column)
        && (!featuresAreListed || ArrayUtils.contains(of(ColumnOptions.FEATURES), column));
  }

  /**
   * Tells the reader of the training data how to take each column. The class, if any, is no
   * feature.
   */
  public static ColumnHints hints(Settings settings, String classOption) {
    String banded =
        String.join(",", BandsOption.parse(settings.get(FairnessOptions.BANDS)).keySet());
    return ColumnHints.forTraining(
            settings.get(ColumnOptions.FEATURES),
            // Beside sites, most columns are not used, and may hold anything.
            SiteOptions.areGiven(settings) ? "first-last" : settings.get(ColumnOptions.IGNORE),
            banded,
            settings.get(ColumnOptions.SENSITIVE),
            classOption)
        .overriding(
            (names, aliases) -> {
              Map<Integer, ColumnHints.Hint> hints = settings.readAs().hints(names, aliases);
              for (int column : asTyped(settings, names, aliases).having(ColumnRole::holdsLabels)) {
                hints.put(column, ColumnHints.Hint.LABELS);
              }
              for (int column : asTyped(settings, names, aliases).of(SiteOptions.COSTS)) {
                hints.put(column, ColumnHints.Hint.FEATURE);
              }
              return hints;
            })
        .withSource(settings.source())
        .withHeader(!settings.get(FileOptions.NO_HEADER))
        .withMissing(settings.missing())
        .withThreads(Math.max(0, settings.get(SolverOptions.THREADS)));
  }
}
