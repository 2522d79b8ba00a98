package fairpareto.data.prepare;

import fairpareto.FairParetoException;
import fairpareto.data.kinds.ColumnRanges;
import fairpareto.data.settings.BandsOption;
import fairpareto.data.settings.Options;
import fairpareto.data.settings.Setting;
import fairpareto.data.settings.Settings;
import fairpareto.data.table.AttributeList;
import fairpareto.data.text.Names;
import fairpareto.data.text.Notice;
import fairpareto.data.text.Quoting;
import fairpareto.engine.alike.Alike;
import fairpareto.engine.plan.Change;
import fairpareto.engine.run.Require;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import weka.core.Attribute;
import weka.core.Instances;

/**
 * Decides which attributes are sensitive and which are features, and checks that they are usable.
 */
public final class Columns {
  private final Instances data;
  private final Settings settings;
  private final List<String> names;
  private final List<Notice> notices;
  private final int weightColumn;
  private final int fromColumn;
  private final Weighting weighting;

  private final ColumnRanges ranges;

  /** Known once the features are. */
  private int[] ignored = {};

  public Columns(Instances data, Settings settings, List<Notice> notices) {
    this.data = data;
    this.settings = settings;
    this.notices = notices;
    names = AttributeList.namesOf(data);
    Require.that(
        data.numAttributes() >= 2,
        "The data has only the column %s, but a feature and a sensitive attribute are needed. If"
            + " the file's separator was not recognised, open it as \"Text tables, any separator\","
            + " or give it to this clusterer's -t option.",
        Names.list(names));
    Require.that(
        !data.isEmpty(), "The training data has no rows. Give a file with rows below its header.");
    weightColumn = oneColumn(Options.WEIGHTS);
    fromColumn = oneColumn(Options.FROM);
    Require.that(
        fromColumn < 0 || fromColumn != weightColumn,
        "-weights and -from name the same column. Name another in one of them.");
    weighting = Weighting.of(data, weightColumn, settings, notices);
    ranges = ColumnRanges.of(data);
    notices.addAll(WrapperWarnings.of(data, settings, weightColumn));
    List<String> unknown = settings.missing().unknownColumns(data);
    if (!unknown.isEmpty() && !wereRemoved(data)) {
      notices.add(
          Notice.warning(
              "-missing has "
                  + Names.list(unknown)
                  + ", but there is no such column. Check its name."));
    }
  }

  /** -1 if the option names none. */
  private int oneColumn(Setting<String> setting) {
    int[] columns = AttributeList.resolve(setting.option(), settings.get(setting), data);
    Require.that(
        columns.length <= 1, "%s names %s columns. Name one.", setting.option(), columns.length);
    return columns.length == 0 ? -1 : columns[0];
  }

  public Optional<GivenClusters> givenClusters() {
    return fromColumn < 0
        ? Optional.empty()
        : Optional.of(GivenClusters.of(data, fromColumn, settings, notices));
  }

  public Roster roster() {
    return PairColumns.read(data, settings, oneColumn(Options.ID), notices);
  }

  /** The Explorer's modes and AddCluster remove columns with a filter that marks the name. */
  public static boolean wereRemoved(Instances data) {
    return data.relationName().contains(".attribute.Remove-");
  }

  public Weighting weighting() {
    return weighting;
  }

  public Groups groups() {
    Map<Integer, double[]> bands = new LinkedHashMap<>();
    BandsOption.parse(settings.get(Options.BANDS))
        .forEach(
            (name, cuts) ->
                Arrays.stream(AttributeList.resolve("-bands", name, data))
                    .forEach(column -> bands.put(column, cuts)));
    String list = settings.get(Options.SENSITIVE);
    int[] banded = bands.keySet().stream().mapToInt(column -> column).toArray();
    int[] columns =
        !list.isBlank() ? named(list) : banded.length > 0 ? banded : new int[] {lastNominal()};
    Require.that(
        !ArrayUtils.contains(columns, weightColumn) && !ArrayUtils.contains(columns, fromColumn),
        "%s and -sensitive name the same column. Name another in one of them.",
        ArrayUtils.contains(columns, fromColumn) ? "-from" : "-weights");
    for (int column : banded) {
      Require.that(
          data.attribute(column).type() == Attribute.NUMERIC,
          "-bands names %s, which is not numeric. Leave it out of -bands.",
          Names.quote(names.get(column)));
      Require.that(
          ArrayUtils.contains(columns, column),
          "-bands names %s, which is not sensitive. Give -sensitive %s, or leave it out of -bands.",
          Names.quote(names.get(column)),
          Quoting.word(AttributeList.write(Arrays.stream(ArrayUtils.add(columns, column)), names)));
    }
    if ((list.isBlank() && banded.length == 0)
        || (wereRemoved(data) && AttributeList.isPosition(list))) {
      announce(columns);
    }
    return Groups.of(
        data,
        columns,
        Arrays.stream(columns)
            .mapToObj(column -> bands.getOrDefault(column, new double[0]))
            .toArray(double[][]::new),
        weighting.weights(),
        settings,
        notices);
  }

  /** Only where there was nothing else to choose is this no cause for attention. */
  private void announce(int[] columns) {
    String taken =
        Names.list(Arrays.stream(columns).mapToObj(names::get).toList())
            + " was taken as the sensitive attribute";
    if (wereRemoved(data)) {
      notices.add(
          Notice.warning(
              taken
                  + ", as none was named. Columns were removed before clustering (the class, by"
                  + " AddCluster or Classes to clusters, or ignored ones), so it was picked from"
                  + " those left. Name the one you mean with -sensitive, and keep it in the"
                  + " data."));
    } else if (IntStream.range(0, columns[0])
        .anyMatch(column -> column != fromColumn && data.attribute(column).isNominal())) {
      notices.add(
          Notice.warning(
              taken
                  + ", as it is the last nominal one and none was named. Name the one you mean with"
                  + " -sensitive."));
    } else {
      notices.add(
          Notice.note(taken + ", as it is the only nominal one. -sensitive names another."));
    }
  }

  private int[] named(String list) {
    try {
      return AttributeList.resolve("-sensitive", list, data);
    } catch (FairParetoException unknown) {
      throw !wereRemoved(data)
          ? unknown
          : new FairParetoException(
              unknown.getMessage()
                  + "\n"
                  + "Columns were removed before clustering, by Ignore attributes, Classes to"
                  + " clusters, -c or a filter.\n"
                  + "Keep the sensitive attribute in the data, and do not make it the class: it is"
                  + " never part of the distance.",
              unknown);
    }
  }

  private int lastNominal() {
    int[] pairs = PairColumns.all(data, settings);
    int last =
        IntStream.range(0, names.size())
            .filter(
                column ->
                    column != fromColumn
                        && !ArrayUtils.contains(pairs, column)
                        && data.attribute(column).isNominal())
            .max()
            .orElse(-1);
    Require.that(
        last >= 0,
        "The data has no nominal attribute to take as the sensitive one. If it was ignored or made"
            + " the class, keep it in the data. If it is coded as numbers or strings, name it with"
            + " -sensitive: %s.",
        Names.list(names));
    return last;
  }

  /**
   * Refuses values too large to measure, and warns of columns and values that seem out of place.
   */
  public void inspect(List<Reading> features, int[] sensitive) {
    new FeatureChecks(data, settings, ranges, ignored, notices)
        .inspect(features, sensitive, weighting);
  }

  public List<Reading> features(int[] sensitive) {
    ignored = listed(Options.IGNORE).toArray();
    boolean all = settings.get(Options.FEATURES).isBlank();
    Set<Integer> leftOut = new HashSet<>(List.of(weightColumn, fromColumn));
    Stream.of(sensitive, ignored, PairColumns.all(data, settings))
        .flatMapToInt(Arrays::stream)
        .forEach(leftOut::add);
    int[] features =
        (all ? IntStream.range(0, names.size()) : listed(Options.FEATURES).sorted().distinct())
            .filter(column -> !leftOut.contains(column))
            .toArray();
    if (all && ArrayUtils.contains(features, data.classIndex())) {
      features = ArrayUtils.removeElement(features, data.classIndex());
      notices.add(
          Notice.note(
              "Left out of the distance, as the class: "
                  + Names.quote(data.classAttribute().name())
                  + ". The Cluster tab has no class and would use it, so its clusters differ. To"
                  + " use it here too, unset the class or add -features first-last. To leave it out"
                  + " there, add -ignore "
                  + Quoting.word(
                      AttributeList.write(
                          Arrays.stream(ArrayUtils.add(ignored, data.classIndex())), names))
                  + " there."));
    }
    Readings readings = new Readings(data, settings, features, ranges, notices);
    readings.refuseFor(ArrayUtils.addAll(sensitive, weightColumn, fromColumn));
    features = usable(features, sensitive, readings);
    Optional<Notice> misread = readings.warning();
    Require.that(
        features.length > 0
            || settings.get(Options.ALIKE) != Alike.NONE
            || (fromColumn >= 0 && settings.get(Options.CHANGE) == Change.ROWS),
        "No numeric or nominal attribute is left to measure distance with. %s",
        misread
            .map(Notice::advice)
            .orElse(
                fromColumn >= 0
                    ? "Add a feature, or give -change rows, which needs none."
                    : "Ignore fewer attributes, or add a feature."));
    misread.ifPresent(notices::add);
    return readings.of(features);
  }

  private int[] usable(int[] candidates, int[] sensitive, Readings readings) {
    int[] features =
        without(
            candidates,
            column ->
                !data.attribute(column).isNominal()
                    && data.attribute(column).type() != Attribute.NUMERIC
                    && !readings.hasKind(column),
            "Left out of the distance, as text, dates or relations: ");
    features =
        without(
            features,
            column -> ranges.present()[column] == 0,
            "Left out of the distance, as no row has a value: ");
    if (!settings.readAs().isAuto()) {
      return features;
    }
    Map<Integer, String> ids = SuspectColumns.among(data, features, sensitive, ranges);
    ids.entrySet()
        .removeIf(
            own ->
                !own.getValue().endsWith(SuspectColumns.ID_KIND) || readings.hasKind(own.getKey()));
    return ids.size() == features.length
        ? features
        : without(features, ids::containsKey, "Left out of the distance, as IDs: ");
  }

  /** A column that was removed before clustering need not be there to be named. */
  private IntStream listed(Setting<String> setting) {
    String list = settings.get(setting);
    if (!wereRemoved(data) || list.isBlank() || Names.find(list, names) >= 0) {
      return Arrays.stream(AttributeList.resolve(setting.option(), list, data));
    }
    return AttributeList.items(list, names, AttributeList.aliasesOf(data)).stream()
        .flatMapToInt(
            item -> {
              if (AttributeList.find(item, names, AttributeList.aliasesOf(data)) < 0
                  && !AttributeList.isPosition(item)) {
                notices.add(
                    Notice.note(
                        setting.option()
                            + " names "
                            + Names.quote(item)
                            + ", which is not among the columns left."));
                return IntStream.empty();
              }
              return Arrays.stream(AttributeList.resolve(setting.option(), item, data));
            });
  }

  private int[] without(int[] columns, IntPredicate unusable, String note) {
    List<String> dropped = Arrays.stream(columns).filter(unusable).mapToObj(names::get).toList();
    if (!dropped.isEmpty()) {
      notices.add(Notice.note(note + Names.list(dropped) + "."));
    }
    return Arrays.stream(columns).filter(unusable.negate()).toArray();
  }
}
