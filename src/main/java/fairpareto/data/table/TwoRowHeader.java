package fairpareto.data.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;

/**
 * A header whose upper row has each question once, above the names of its answers. Survey tools
 * write that, and merged cells in a sheet come to the same.
 */
final class TwoRowHeader {
  /** Rows enough to tell a name from a value. */
  private static final int SAMPLE = 200;

  private TwoRowHeader() {}

  /** A lower row that names every column apart needs no upper one, which is then a title. */
  static boolean startsAt(List<Line> lines, int first, int columns) {
    if (first + 2 >= lines.size()
        || lines.get(first).fields().size() != columns
        || lines.get(first + 1).fields().size() != columns) {
      return false;
    }
    List<String> upper = lines.get(first).cells();
    List<String> lower = lines.get(first + 1).cells();
    int firstName =
        IntStream.range(0, columns)
            .filter(column -> !upper.get(column).isEmpty())
            .findFirst()
            .orElse(columns);
    int[] spanned =
        IntStream.range(firstName, columns)
            .filter(column -> upper.get(column).isEmpty() && !lower.get(column).isEmpty())
            .toArray();
    List<String> named = lower.stream().filter(StringUtils::isNotEmpty).toList();
    boolean needsUpper =
        Set.copyOf(named).size() < named.size()
            || IntStream.range(0, columns)
                .anyMatch(column -> lower.get(column).isEmpty() && !upper.get(column).isEmpty());
    if (spanned.length == 0
        || !needsUpper
        || lines.get(first).filled() < 2
        || lines.get(first + 1).isRule()) {
      return false;
    }
    List<List<String>> rows =
        lines.stream().skip(first + 2L).limit(SAMPLE).map(Line::cells).toList();
    int[] single =
        IntStream.range(0, columns)
            .filter(
                column -> !upper.get(column).isEmpty() && !ArrayUtils.contains(spanned, column + 1))
            .toArray();
    // A tick box's name is its value too, so the questions of one column must show that this is no
    // row.
    return Arrays.stream(single)
            .allMatch(
                column ->
                    lower.get(column).isEmpty() || isStranger(lower.get(column), rows, column))
        && (single.length > 0
            || Arrays.stream(spanned)
                .anyMatch(column -> isStranger(lower.get(column), rows, column)));
  }

  /** Whether the cell could be no value of its column. */
  private static boolean isStranger(String cell, List<List<String>> rows, int column) {
    List<String> values = HeaderRows.column(rows, column);
    return HeaderRows.holdsNumbers(values) ? !Cells.isNumber(cell) : !values.contains(cell);
  }

  /** A question of one column keeps its name. Those of several get each answer's after it. */
  static List<String> names(List<String> upper, List<String> lower) {
    List<String> names = new ArrayList<>();
    String question = "";
    for (int column = 0; column < upper.size(); column++) {
      String answer = lower.get(column);
      boolean spans =
          column + 1 < upper.size()
              && upper.get(column + 1).isEmpty()
              && !lower.get(column + 1).isEmpty();
      question = StringUtils.defaultIfEmpty(upper.get(column), question);
      if (answer.isEmpty() || (!upper.get(column).isEmpty() && !spans)) {
        names.add(upper.get(column));
      } else {
        names.add(question.isEmpty() ? answer : question + " - " + answer);
      }
    }
    return names;
  }
}
