package fairpareto.model;

import fairpareto.Progress;
import fairpareto.data.kinds.Cell;
import fairpareto.data.notice.Suggestion;
import fairpareto.data.prepare.GivenClusters;
import fairpareto.data.settings.CenterOptions;
import fairpareto.data.settings.ColumnOptions;
import fairpareto.data.settings.ColumnRole;
import fairpareto.data.settings.JobOptions;
import fairpareto.data.settings.Options;
import fairpareto.data.settings.RuleOptions;
import fairpareto.data.settings.Setting;
import fairpareto.data.settings.Settings;
import fairpareto.data.sites.OwnCosts;
import fairpareto.data.table.AttributeList;
import fairpareto.data.table.JoinedRows;
import fairpareto.data.text.Names;
import fairpareto.engine.plan.Change;
import fairpareto.engine.run.Require;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import weka.core.Attribute;
import weka.core.Instances;

/**
 * The changes that a user makes to classes by hand. Each gives a fit whose table has the classes
 * and the pins as columns. So its saved rows keep the pins, and a new run with its settings mends
 * it with the fewest moves.
 */
public final class ClassEdits {
  /** The column that is added for the pins, unless the table has one of {@code -allow}. */
  public static final String PINS = "pinned_to";

  /**
   * The column for the classes that a mending starts from. One that an earlier edit has left is
   * used again.
   */
  public static final String BEFORE = "cluster_before";

  private final SplitModel model;
  private final Instances rows;
  private final List<String> names;

  /** The rows are the fit's own, and may have more columns than it was given. */
  public ClassEdits(SplitFit fit, Instances rows) {
    model = fit.model();
    this.rows = rows;
    names = IntStream.range(0, model.clusters()).mapToObj(model.names()::label).toList();
  }

  /** Puts the row in the class, and pins it there. Nobody else moves. */
  public SplitFit moving(int row, int cluster) {
    int[] labels = model.labels().clone();
    labels[row] = cluster;
    String[] pins = pins(rows, names);
    pins[row] = names.get(cluster);
    return AlikeClasses.asItStands(read(rows, names, labels, pins), labels, true);
  }

  /** Lets the row be in any class again. It stays where it is. */
  public SplitFit unpinning(int row) {
    String[] pins = pins(rows, names);
    pins[row] = "";
    return AlikeClasses.asItStands(read(rows, names, model.labels(), pins), model.labels(), true);
  }

  /** Gives the classes these names, in the pins too. */
  SplitFit renaming(List<String> others) {
    int[] before = model.training().given().map(GivenClusters::labels).orElse(model.labels());
    return AlikeClasses.asItStands(
        read(rows, others, before, pins(rows, others)), model.labels(), model.isByHand());
  }

  /** Places late people, and moves as few others as the rules need. */
  public Fit adding(Instances late, Progress progress) {
    for (int column :
        model
            .training()
            .roles()
            .having(role -> role == ColumnRole.SENSITIVE || role == ColumnRole.ROW_NAME)) {
      String name = model.data().attribute(column).name();
      Require.that(
          AttributeList.find(name, AttributeList.namesOf(late), AttributeList.aliasesOf(late)) >= 0,
          "The new rows have no column %s. Add it.",
          Names.quote(name));
    }
    Instances all = JoinedRows.of(rows, late);
    int[] before = Arrays.copyOf(model.labels(), all.size());
    Arrays.fill(before, rows.size(), before.length, Change.NEW);
    return new AlikeClasses().train(read(all, names, before, pins(all, names)), progress);
  }

  /**
   * The settings that form the classes afresh with another seed, and keep the pins. Classes that
   * the user gave stay the start.
   */
  public static Suggestion anotherSplit(SplitFit fit) {
    Suggestion seed =
        Suggestion.of(
            "Another split", CenterOptions.SEED, fit.settings().get(CenterOptions.SEED) + 1);
    return fit.settings().get(JobOptions.FROM).startsWith(BEFORE)
        ? seed.and(JobOptions.FROM, "")
        : seed;
  }

  /**
   * Each row's cell of allowed classes. It stays as the user wrote it, unless the classes have
   * other names now.
   */
  private String[] pins(Instances table, List<String> shown) {
    String[] pins = new String[table.size()];
    Arrays.fill(pins, "");
    for (int column : columnsOf(RuleOptions.ALLOW).toArray()) {
      List<String> inCells = model.training().known().labels(model.clusters());
      OwnCosts reader =
          new OwnCosts(
              table,
              model.settings().missing(),
              model.data(),
              model.training().roles(),
              model.settings(),
              inCells);
      for (int row = 0; row < pins.length; row++) {
        double[] costs = reader.of(table.get(row), row);
        String cell = new Cell(table.attribute(column), table.get(row).value(column)).text();
        pins[row] =
            cell.isEmpty() || inCells.equals(shown)
                ? cell
                : IntStream.range(0, costs.length)
                    .filter(cluster -> Double.isFinite(costs[cluster]))
                    .mapToObj(shown::get)
                    .collect(Collectors.joining(";"));
      }
    }
    return pins;
  }

  private IntStream columnsOf(Setting<String> option) {
    return inRows(model.training().roles().of(option));
  }

  private IntStream inRows(int[] columns) {
    return Arrays.stream(columns)
        .map(column -> rows.attribute(model.data().attribute(column).name()).index());
  }

  private TrainingData read(Instances given, List<String> shown, int[] before, String[] pins) {
    Instances table = new Instances(given);
    int ofPins =
        put(
            table,
            columnsOf(RuleOptions.ALLOW)
                .filter(column -> columnsOf(JobOptions.FROM).noneMatch(from -> from == column))
                .findFirst(),
            PINS,
            List.of(pins));
    int ofClasses =
        put(
            table,
            IntStream.range(0, rows.numAttributes())
                .filter(
                    column ->
                        rows.attribute(column).name().equals(BEFORE)
                            && inRows(model.space().columns())
                                .noneMatch(feature -> feature == column))
                .findFirst(),
            BEFORE,
            Arrays.stream(before)
                .mapToObj(label -> label == Change.NEW ? "" : shown.get(label))
                .toList(),
            shown);
    List<String> columns = AttributeList.namesOf(table);
    // Every list is written out, as a range such as 3-last would take in the added columns.
    Settings settings = model.settings().withoutOutputs();
    for (Setting<String> option : Options.COLUMN_LISTS) {
      settings = settings.with(option, AttributeList.write(columnsOf(option), columns));
    }
    int[] features = model.space().columns();
    settings =
        settings
            .with(ColumnOptions.FEATURES, AttributeList.write(inRows(features), columns))
            .with(ColumnOptions.IGNORE, features.length == 0 ? "first-last" : "")
            .with(
                ColumnOptions.SENSITIVE,
                StringUtils.defaultIfEmpty(
                    settings.get(ColumnOptions.SENSITIVE), ColumnOptions.NO_GROUPS))
            .with(RuleOptions.ALLOW, AttributeList.write(IntStream.of(ofPins), columns))
            .with(JobOptions.FROM, AttributeList.write(IntStream.of(ofClasses), columns))
            .with(
                JobOptions.NAMES,
                shown.stream().anyMatch(name -> name.contains(",")) ? "" : String.join(",", shown));
    return TrainingData.read(table, settings, new AlikeClasses(), settings.run(Progress.SILENT));
  }

  private static int put(Instances table, OptionalInt present, String name, List<String> cells) {
    return put(
        table,
        present,
        name,
        cells,
        cells.stream().filter(cell -> !cell.isEmpty()).distinct().toList());
  }

  /**
   * Writes the cells into the present column, or else into a new one at the end, and gives its
   * place.
   */
  private static int put(
      Instances table, OptionalInt present, String name, List<String> cells, List<String> labels) {
    int column = present.orElse(table.numAttributes());
    if (present.isPresent()) {
      table.replaceAttributeAt(new Attribute(table.attribute(column).name(), labels), column);
    } else {
      table.insertAttributeAt(
          new Attribute(
              Names.unique(
                  name,
                  AttributeList.namesOf(table).stream()
                      .map(Names::key)
                      .collect(Collectors.toCollection(HashSet::new))),
              labels),
          column);
    }
    for (int row = 0; row < cells.size(); row++) {
      table
          .get(row)
          .setValue(
              column,
              cells.get(row).isEmpty()
                  ? Double.NaN
                  : table.attribute(column).indexOfValue(cells.get(row)));
    }
    return column;
  }
}
