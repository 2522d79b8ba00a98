package fairpareto.data.settings;

import fairpareto.data.kinds.ColumnKinds;
import fairpareto.data.table.AttributeList;
import fairpareto.data.table.ColumnHints;
import fairpareto.data.text.Names;
import fairpareto.engine.run.Require;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The value of {@code -read-as}, such as {@code auto,zip=label,use=Never<Rarely<Often}. */
public record ReadAsOption(String list) {
  private static boolean isAuto(String piece) {
    return Names.key(piece).equals("auto");
  }

  /** Whether every guess is to be taken. */
  public boolean isAuto() {
    return ColumnEntries.pieces(list).stream().anyMatch(ReadAsOption::isAuto);
  }

  /** For each column that it names, the name of a kind, or an order. */
  public Map<Integer, String> kinds(List<String> names, List<String> aliases) {
    if (list.isBlank()) {
      return Map.of();
    }
    Map<Integer, String> kinds =
        ColumnEntries.parse(
            ColumnOptions.READ_AS,
            ColumnEntries.pieces(list).stream().filter(piece -> !isAuto(piece)).toList(),
            names,
            aliases);
    kinds.replaceAll(
        (column, kind) -> {
          Require.that(
              kind.contains("<") || ColumnKinds.NAMES.contains(Names.key(kind)),
              "-read-as has %s for %s. Give %s, or an order such as Never<Rarely<Often.",
              Names.quote(kind),
              Names.quote(names.get(column)),
              String.join(", ", ColumnKinds.NAMES));
          return kind.contains("<") ? kind : Names.key(kind);
        });
    return kinds;
  }

  /** The list with these entries added. */
  public String and(Map<Integer, String> kinds, List<String> names) {
    return Names.joinLists(
        list,
        kinds.entrySet().stream()
            .map(
                entry ->
                    AttributeList.write(IntStream.of(entry.getKey()), names)
                        + "="
                        + entry.getValue())
            .collect(Collectors.joining(",")));
  }

  /** What a reader of text must do so that no cell of such a column is refused, or changed. */
  public Map<Integer, ColumnHints.Hint> hints(List<String> names, List<String> aliases) {
    Map<Integer, ColumnHints.Hint> hints = new HashMap<>();
    kinds(names, aliases)
        .forEach(
            (column, kind) ->
                hints.put(
                    column,
                    switch (kind) {
                      case "label", "multi" -> ColumnHints.Hint.LABELS;
                      case "number", ColumnKinds.LATITUDE, ColumnKinds.LONGITUDE ->
                          ColumnHints.Hint.FEATURE;
                      default -> ColumnHints.Hint.OTHER;
                    }));
    return hints;
  }
}
