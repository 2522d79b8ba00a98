package fairpareto.data.sites;

import fairpareto.FairParetoException;
import fairpareto.data.kinds.Cell;
import fairpareto.data.kinds.ColumnKinds;
import fairpareto.data.kinds.Place;
import fairpareto.data.notice.Notice;
import fairpareto.data.prepare.ColumnRoles;
import fairpareto.data.prepare.FeatureSpace;
import fairpareto.data.prepare.GivenClusters;
import fairpareto.data.prepare.RowReader;
import fairpareto.data.rules.Roster;
import fairpareto.data.settings.CenterOptions;
import fairpareto.data.settings.ColumnOptions;
import fairpareto.data.settings.JobOptions;
import fairpareto.data.settings.Scale;
import fairpareto.data.settings.Settings;
import fairpareto.data.settings.SiteOptions;
import fairpareto.data.table.AttributeList;
import fairpareto.data.table.ColumnHints;
import fairpareto.data.table.GivenCells;
import fairpareto.data.table.TableReader;
import fairpareto.data.text.Names;
import fairpareto.engine.run.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import weka.core.Instance;
import weka.core.Instances;

/**
 * The sites as their file gives them, or without a file as the columns of costs or choices name
 * them.
 *
 * @param positions one row for each site, with only the columns of its position; there may be none
 * @param columns the same columns in the data
 */
public record SiteTable(Sites sites, Instances positions, int[] columns) {
  private static final String NAME = "name";

  /** Empty if the settings give no sites. */
  public static Optional<SiteTable> read(Instances data, Settings settings, List<Notice> notices) {
    if (!SiteOptions.areGiven(settings)) {
      return Optional.empty();
    }
    ColumnRoles roles = ColumnRoles.resolve(settings, data, new ArrayList<>());
    if (settings.isGiven(SiteOptions.SITES)) {
      return Optional.of(ofFile(data, settings, roles, notices));
    }
    List<String> names =
        settings.isGiven(SiteOptions.COSTS)
            ? Arrays.stream(roles.of(SiteOptions.COSTS))
                .mapToObj(column -> data.attribute(column).name())
                .toList()
            : chosen(data, roles.of(SiteOptions.CHOICES));
    return Optional.of(
        new SiteTable(
            new Sites(names, new double[names.size()], new double[names.size()]),
            new Instances("sites", new ArrayList<>(), 0),
            new int[0]));
  }

  private static List<String> chosen(Instances data, int[] choices) {
    Map<String, String> byKey = new TreeMap<>();
    for (Instance row : data) {
      for (int column : choices) {
        String name = new Cell(data.attribute(column), row.value(column)).text();
        if (!name.isEmpty() && !Roster.isMark(name)) {
          byKey.putIfAbsent(Names.key(name), name);
        }
      }
    }
    Require.that(
        !byKey.isEmpty(),
        "The columns of -choices are blank. Name those that hold the clusters' names.");
    return GivenClusters.inOrder(List.copyOf(byKey.values()));
  }

  /** The names alone, in a file of sites that is read in the usual way. */
  public static List<String> namesIn(String path) {
    Instances file = readFile(Settings.defaults().with(SiteOptions.SITES, path), new ArrayList<>());
    return namesIn(file, columnOfNames(file));
  }

  private static Instances readFile(Settings settings, List<Notice> notices) {
    return TableReader.read(
        "-sites",
        settings.get(SiteOptions.SITES),
        withLabelledNames(
            ColumnHints.forTraining("", "first-last", "")
                .withSource(settings.source().forLaterFiles())),
        note -> notices.add(Notice.note(note)));
  }

  private static int columnOfNames(Instances file) {
    List<String> headings = AttributeList.namesOf(file);
    int named =
        Names.find(NAME, headings) >= 0
            ? Names.find(NAME, headings)
            : IntStream.range(0, headings.size())
                .filter(column -> !file.attribute(column).isNumeric())
                .findFirst()
                .orElse(-1);
    Require.that(
        named >= 0 && !file.isEmpty(),
        "The file of -sites has no names. Give it a column 'name', and one row for each site.");
    return named;
  }

  private static SiteTable ofFile(
      Instances data, Settings settings, ColumnRoles roles, List<Notice> notices) {
    Instances file = readFile(settings, notices);
    List<String> headings = AttributeList.namesOf(file);
    int named = columnOfNames(file);
    int[] limits = {Names.find("minimum", headings), Names.find("capacity", headings)};
    Sites sites =
        new Sites(
            namesIn(file, named), limits(file, limits[0], false), limits(file, limits[1], true));
    boolean measured =
        !settings.isGiven(SiteOptions.COSTS) && !settings.isGiven(SiteOptions.CHOICES);
    Map<Integer, Integer> shared = new LinkedHashMap<>();
    List<String> unused = new ArrayList<>();
    for (int column = 0; column < headings.size(); column++) {
      if (column == named || ArrayUtils.contains(limits, column)) {
        continue;
      }
      int inData =
          AttributeList.find(
              headings.get(column), AttributeList.namesOf(data), AttributeList.aliasesOf(data));
      if (inData >= 0
          && roles.isFeature(inData)
          && isPosition(file, column, data, inData, measured)) {
        shared.put(column, inData);
      } else {
        unused.add(headings.get(column));
      }
    }
    Require.that(
        !shared.isEmpty() || !measured || settings.isGiven(JobOptions.FROM),
        "The sites and the rows share no column of numbers, so nothing says how far apart they are."
            + " Give both the same names, such as x and y, or latitude and longitude; or give"
            + " -costs or -choices.");
    if (!unused.isEmpty()) {
      notices.add(
          Notice.note(
              "Left out of the sites, as no position that the rows have too: "
                  + Names.list(unused)
                  + "."));
    }
    return new SiteTable(
        sites,
        only(file, shared.keySet()::contains),
        shared.values().stream().mapToInt(column -> column).toArray());
  }

  /** A name may look like a number. */
  static ColumnHints withLabelledNames(ColumnHints hints) {
    return hints.overriding(
        (names, aliases) ->
            Names.find(NAME, names) < 0
                ? Map.of()
                : Map.of(Names.find(NAME, names), ColumnHints.Hint.LABELS));
  }

  /**
   * A position that only serves the map is dropped if it has gaps. One that gives the costs must
   * not be made up.
   */
  private static boolean isPosition(
      Instances file, int column, Instances data, int inData, boolean measured) {
    if (!file.attribute(column).isNumeric() && !data.attribute(inData).isNumeric()) {
      return false;
    }
    for (Instances table : List.of(file, data)) {
      int index = table.equals(file) ? column : inData;
      OptionalInt gap =
          IntStream.range(0, table.size())
              .filter(
                  row ->
                      Double.isNaN(
                          new Cell(table.attribute(index), table.get(row).value(index)).number()))
              .findFirst();
      if (gap.isPresent() || !table.attribute(index).isNumeric()) {
        Require.that(
            !measured,
            "%s%s has no number for %s, so its distances are not known. Give one, or remove that"
                + " row.",
            GivenCells.placeOf(table, index, gap.orElse(0)),
            table.equals(file) ? " of the sites" : "",
            Names.quote(table.attribute(index).name()));
        return false;
      }
    }
    return true;
  }

  static Instances only(Instances table, IntPredicate kept) {
    Instances some = new Instances(table);
    for (int column = table.numAttributes() - 1; column >= 0; column--) {
      if (!kept.test(column)) {
        some.deleteAttributeAt(column);
      }
    }
    return some;
  }

  /** Refuses a blank name, and one that two rows have. */
  static List<String> namesIn(Instances file, int column) {
    List<String> names = new ArrayList<>();
    Set<String> keys = new HashSet<>();
    for (Instance row : file) {
      String name = new Cell(file.attribute(column), row.value(column)).text();
      if (name.isEmpty() || !keys.add(Names.key(name))) {
        throw new FairParetoException(
            GivenCells.placeOf(file, column, names.size())
                + " of "
                + file.relationName()
                + (name.isEmpty()
                    ? " has no name"
                    : " names " + Names.quote(name) + " a second time")
                + ". Give each row a name of its own.");
      }
      names.add(name);
    }
    return List.copyOf(names);
  }

  private static double[] limits(Instances file, int column, boolean positive) {
    double[] limits = new double[file.size()];
    for (int site = 0; column >= 0 && site < limits.length; site++) {
      Cell cell = new Cell(file.attribute(column), file.get(site).value(column));
      limits[site] = cell.saysNothing() ? 0 : cell.number();
      if (!cell.saysNothing() && !(positive ? limits[site] > 0 : limits[site] >= 0)) {
        throw new FairParetoException(
            GivenCells.placeOf(file, column, site)
                + " of the sites has "
                + Names.quote(cell.text())
                + " as its "
                + file.attribute(column).name()
                + ". Give a number above 0, or a blank for no limit. Remove a site that takes"
                + " nobody.");
      }
    }
    return limits;
  }

  /** The settings under which the position is the features, unscaled. */
  public Settings measuring(Settings settings, Instances data) {
    List<String> names = AttributeList.namesOf(data);
    Map<Integer, String> places = new LinkedHashMap<>();
    for (int latitude : columns) {
      for (int longitude : columns) {
        if (Place.areNamed(names.get(latitude), names.get(longitude))
            && !settings
                .readAs()
                .kinds(names, AttributeList.aliasesOf(data))
                .containsKey(latitude)) {
          places.put(latitude, ColumnKinds.LATITUDE);
          places.put(longitude, ColumnKinds.LONGITUDE);
        }
      }
    }
    // A repair without positions has only its features to say who fits where.
    if (columns.length == 0
        && settings.isGiven(JobOptions.FROM)
        && !settings.isGiven(SiteOptions.COSTS)
        && !settings.isGiven(SiteOptions.CHOICES)) {
      return settings;
    }
    return settings
        .with(CenterOptions.SCALE, Scale.NONE)
        .with(ColumnOptions.READ_AS, settings.readAs().and(places, names))
        .with(ColumnOptions.FEATURES, AttributeList.write(Arrays.stream(columns), names))
        .with(ColumnOptions.IGNORE, columns.length == 0 ? "first-last" : "");
  }

  /** Each site's position, as features. There are none if it has no position. */
  public double[][] centers(FeatureSpace space) {
    return columns.length == 0
        ? new double[sites.names().size()][0]
        : RowReader.centers(positions, space);
  }
}
