package fairpareto.data.table;

import java.util.List;
import java.util.regex.Pattern;

/** One record of a text table, or one row of a sheet, with its cells as they were given. */
record Line(long number, List<String> fields) {
  private static final Pattern RULE =
      Pattern.compile("[-=_+:\u2013\u2014 ]*[-=_\u2013\u2014][-=_+:\u2013\u2014 ]*");

  /** Without stray spaces and quotes. */
  List<String> cells() {
    return fields.stream().map(Cells::clean).toList();
  }

  int filled() {
    int filled = 0;
    for (String field : fields) {
      filled += field.isBlank() ? 0 : 1;
    }
    return filled;
  }

  /** Whether it holds only dashes or the like, as databases draw under a header. */
  boolean isRule() {
    return cells().stream().allMatch(cell -> cell.isEmpty() || isRule(cell));
  }

  static boolean isRule(String cell) {
    return !cell.isEmpty()
        && !Character.isLetterOrDigit(cell.charAt(cell.length() - 1))
        && RULE.matcher(cell).matches();
  }
}
