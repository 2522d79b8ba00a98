package fairpareto.data.prepare;

import fairpareto.FairParetoException;
import fairpareto.data.kinds.Cell;
import fairpareto.data.settings.Options;
import fairpareto.data.settings.Setting;
import fairpareto.data.settings.Settings;
import fairpareto.data.table.AttributeList;
import fairpareto.data.table.Cells;
import fairpareto.data.table.GivenCells;
import fairpareto.data.text.Names;
import fairpareto.data.text.Notice;
import fairpareto.engine.rows.Pairs;
import fairpareto.engine.run.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import weka.core.Instances;

/** Reads the columns of {@code -together}, {@code -apart} and {@code -id}. */
public final class PairColumns {
  private static final int MOST_ROWS = 50_000;

  private final Instances data;

  private final Settings settings;

  /** -1 if there is none. */
  private final int idColumn;

  private final Map<String, List<Integer>> rowsByName = new LinkedHashMap<>();

  private PairColumns(Instances data, Settings settings, int idColumn) {
    this.data = data;
    this.settings = settings;
    this.idColumn = idColumn;
  }

  /** Those that the three options name, which are no features. */
  public static int[] all(Instances data, Settings settings) {
    return Stream.of(Options.ID, Options.TOGETHER, Options.APART)
        .flatMapToInt(role -> Arrays.stream(columns(data, settings, role)))
        .toArray();
  }

  private static int[] columns(Instances data, Settings settings, Setting<String> role) {
    return AttributeList.resolve(role.option(), settings.get(role), data);
  }

  static Roster read(Instances data, Settings settings, int idColumn, List<Notice> notices) {
    PairColumns reader = new PairColumns(data, settings, idColumn);
    int[] named = all(data, settings);
    Require.that(
        Arrays.stream(named).distinct().count() == named.length,
        "-id, -together and -apart name one column twice. Give each its own.");
    if (named.length == (idColumn < 0 ? 0 : 1)) {
      return new Roster(Pairs.NONE, reader::nameOf);
    }
    Require.that(
        data.size() <= MOST_ROWS,
        "-together and -apart take up to %s rows, and there are %s. Cluster one part of them at a"
            + " time.",
        MOST_ROWS,
        data.size());
    for (int row = 0; idColumn >= 0 && row < data.size(); row++) {
      reader
          .rowsByName
          .computeIfAbsent(keyOf(reader.text(row, idColumn)), any -> new ArrayList<>())
          .add(row);
    }
    return new Roster(
        new Pairs(
            data.size(),
            reader.sets(Options.TOGETHER, notices),
            reader.sets(Options.APART, notices)),
        reader::nameOf);
  }

  /** A list may have lost the leading zeros of a number. */
  private static String keyOf(String name) {
    return StringUtils.isNumeric(name) ? name.replaceFirst("^0+(?=.)", "") : Names.key(name);
  }

  private String text(int row, int column) {
    return new Cell(data.attribute(column), data.get(row).value(column)).text();
  }

  private String nameOf(int row) {
    return idColumn < 0 || text(row, idColumn).isEmpty()
        ? "row " + (row + 1)
        : Names.quote(text(row, idColumn));
  }

  /** A mark such as "-" or "n/a" binds nothing, unless it is someone's name. */
  private List<String> items(int row, int column) {
    return Arrays.stream(StringUtils.split(text(row, column), ';'))
        .map(Names::tidy)
        .filter(
            item ->
                !item.isEmpty()
                    && (rowsByName.containsKey(keyOf(item))
                        || !(Cells.isMissing(item) || item.matches("(?i)-+|none|nobody"))))
        .toList();
  }

  private int[][] sets(Setting<String> role, List<Notice> notices) {
    Set<List<Integer>> sets = new LinkedHashSet<>();
    for (int column : columns(data, settings, role)) {
      List<Set<Integer>> own = idColumn < 0 ? byLabel(column) : byName(column, role);
      own.stream().filter(set -> set.size() > 1).forEach(set -> sets.add(List.copyOf(set)));
      List<String> alone =
          idColumn < 0
              ? own.stream()
                  .filter(set -> set.size() == 1)
                  .map(set -> text(set.iterator().next(), column))
                  .distinct()
                  .toList()
              : List.of();
      if (!alone.isEmpty()) {
        notices.add(
            Notice.warning(
                "In "
                    + Names.quote(data.attribute(column).name())
                    + ", "
                    + Names.count(alone.size(), "cell")
                    + " such as "
                    + Names.quote(alone.get(0))
                    + " had a label that no other row has, which binds nobody. If they are other"
                    + " rows' names, give the column of names with -id."));
      }
    }
    return sets.stream()
        .map(set -> set.stream().mapToInt(row -> row).toArray())
        .toArray(int[][]::new);
  }

  private List<Set<Integer>> byLabel(int column) {
    Map<String, Set<Integer>> sets = new LinkedHashMap<>();
    for (int row = 0; row < data.size(); row++) {
      for (String label : items(row, column)) {
        sets.computeIfAbsent(Names.key(label), any -> new TreeSet<>()).add(row);
      }
    }
    return List.copyOf(sets.values());
  }

  private List<Set<Integer>> byName(int column, Setting<String> role) {
    List<Set<Integer>> sets = new ArrayList<>();
    for (int row = 0; row < data.size(); row++) {
      for (String name : items(row, column)) {
        List<Integer> named = rowsByName.getOrDefault(keyOf(name), List.of());
        if (named.size() != 1 || (named.get(0) == row && role.equals(Options.APART))) {
          throw new FairParetoException(
              GivenCells.placeOf(data, column, row)
                  + " has "
                  + Names.quote(name)
                  + " in "
                  + Names.quote(data.attribute(column).name())
                  + ", "
                  + fault(name, named.size()));
        }
        sets.add(new TreeSet<>(List.of(row, named.get(0))));
      }
    }
    return sets;
  }

  private String fault(String name, int matches) {
    String names = Names.quote(data.attribute(idColumn).name());
    if (matches > 0) {
      return matches == 1
          ? "which is the row's own name. Correct or remove it."
          : "and " + matches + " rows have that in " + names + ". Make their names differ.";
    }
    String nearest =
        IntStream.range(0, data.size())
            .mapToObj(row -> text(row, idColumn))
            .min(
                Comparator.comparingInt(
                    own ->
                        Math.min(
                            edits(Names.key(name), Names.key(own)),
                            edits(words(name), words(own)))))
            .orElseThrow();
    return "and no row has that in "
        + names
        + ". The nearest is "
        + Names.quote(nearest)
        + ". Correct it"
        + (name.contains(",") ? ", and put ; between names." : ".");
  }

  /** In one order, as a surname may stand first or last. */
  private static String words(String name) {
    return Arrays.stream(StringUtils.split(StringUtils.left(Names.key(name), 100), " ,"))
        .sorted()
        .collect(Collectors.joining(" "));
  }

  @SuppressWarnings(
      "deprecation") // Its successor is in Commons Text, a library more for one message.
  private static int edits(String one, String other) {
    return StringUtils.getLevenshteinDistance(one, other);
  }
}
