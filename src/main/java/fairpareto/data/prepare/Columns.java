package fairpareto.data.prepare;

import fairpareto.FairParetoException;
import fairpareto.data.kinds.ColumnRanges;
import fairpareto.data.notice.Notice;
import fairpareto.data.settings.BandsOption;
import fairpareto.data.settings.ColumnOptions;
import fairpareto.data.settings.ColumnRole;
import fairpareto.data.settings.Settings;
import fairpareto.data.table.AttributeList;
import fairpareto.data.text.Names;
import fairpareto.data.text.Quoting;
import fairpareto.engine.run.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import weka.core.Attribute;
import weka.core.Instances;

/**
 * Reads the columns in their {@linkplain ColumnRoles roles} as groups, features, weights and given
 * clusters, and checks that they are usable.
 */
public final class Columns {
  private final Instances data;
  private final Settings settings;
  private final List<String> names;
  private final List<Notice> notices;
  private final ColumnRoles roles;
  private final Weighting weighting;

  private final ColumnRanges ranges;

  public Columns(Instances data, Settings settings, List<Notice> notices) {
    this.data = data;
    this.settings = settings;
    this.notices = notices;
    names = AttributeList.namesOf(data);
    Require.that(
        data.numAttributes() >= 2
            || Names.key(settings.get(ColumnOptions.SENSITIVE)).equals(ColumnOptions.NO_GROUPS),
        "The data has only the column %s, but a feature and a sensitive attribute are needed. If"
            + " the file's separator was not recognised, open it as \"Text tables, any separator\","
            + " or give it to this clusterer's -t option.",
        Names.list(names));
    Require.that(
        !data.isEmpty(), "The training data has no rows. Give a file with rows below its header.");
    roles = ColumnRoles.resolve(settings, data, notices);
    int weightColumn = roles.only(ColumnRole.WEIGHT);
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

  public ColumnRoles roles() {
    return roles;
  }

  /**
   * The clusters are the sites, if there are any. Otherwise the asked names give their order if the
   * column uses those, and else only rename them.
   */
  public Optional<GivenClusters> givenClusters(List<String> siteNames, List<String> asked) {
    int fromColumn = roles.only(ColumnRole.GIVEN_CLUSTER);
    if (fromColumn < 0) {
      return Optional.empty();
    }
    boolean usesAsked =
        !asked.isEmpty()
            && LabelledValues.of(data, fromColumn, "cluster", new ArrayList<>()).labels().stream()
                .anyMatch(label -> GivenClusters.find(label, asked) >= 0);
    return Optional.of(
        GivenClusters.of(data, fromColumn, usesAsked ? asked : siteNames, settings, notices));
  }

  /** The Explorer's modes and AddCluster remove columns with a filter that marks the name. */
  public static boolean wereRemoved(Instances data) {
    return data.relationName().contains(".attribute.Remove-");
  }

  public Weighting weighting() {
    return weighting;
  }

  public Groups groups() {
    Map<Integer, double[]> bands = BandsOption.byColumn(settings, data);
    String list = settings.get(ColumnOptions.SENSITIVE);
    int[] columns = roles.of(ColumnOptions.SENSITIVE);
    for (int column : bands.keySet()) {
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
    if ((list.isBlank() && bands.isEmpty() && columns.length > 0)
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
        .anyMatch(column -> !roles.isReserved(column) && data.attribute(column).isNominal())) {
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

  /**
   * Refuses values too large to measure, and warns of columns and values that seem out of place.
   */
  public void inspect(List<Reading> features) {
    new FeatureChecks(data, settings, ranges, roles.of(ColumnOptions.IGNORE), notices)
        .inspect(features, roles.of(ColumnOptions.SENSITIVE), weighting);
  }

  /**
   * Decides how each feature is read.
   *
   * @param adviceIfNone what the refusal advises if there is none; empty if the job can do without
   */
  public List<Reading> features(Optional<String> adviceIfNone) {
    int[] ignored = roles.of(ColumnOptions.IGNORE);
    int[] sensitive = roles.of(ColumnOptions.SENSITIVE);
    int[] features = IntStream.range(0, names.size()).filter(roles::isFeature).toArray();
    if (!settings.isGiven(ColumnOptions.FEATURES)
        && ArrayUtils.contains(features, data.classIndex())) {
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
    readings.refuseFor(
        ArrayUtils.addAll(
            sensitive, roles.only(ColumnRole.WEIGHT), roles.only(ColumnRole.GIVEN_CLUSTER)));
    features = usable(features, sensitive, readings);
    Optional<Notice> misread = readings.warning();
    if (features.length == 0 && adviceIfNone.isPresent()) {
      throw new FairParetoException(
          "No numeric or nominal attribute is left to measure distance with. "
              + misread.map(Notice::advice).orElse(adviceIfNone.get()));
    }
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
    Map<Integer, Suspicion> ids = SuspectColumns.among(data, features, sensitive, ranges);
    ids.entrySet()
        .removeIf(
            suspect ->
                suspect.getValue().sort() != Suspicion.Sort.ID
                    || readings.hasKind(suspect.getKey()));
    return ids.size() == features.length
        ? features
        : without(features, ids::containsKey, "Left out of the distance, as IDs: ");
  }

  private int[] without(int[] columns, IntPredicate unusable, String note) {
    List<String> dropped = Arrays.stream(columns).filter(unusable).mapToObj(names::get).toList();
    if (!dropped.isEmpty()) {
      notices.add(Notice.note(note + Names.list(dropped) + "."));
    }
    return Arrays.stream(columns).filter(unusable.negate()).toArray();
  }
}
