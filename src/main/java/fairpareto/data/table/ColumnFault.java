package fairpareto.data.table;

import fairpareto.FairParetoException;
import fairpareto.data.text.Names;
import fairpareto.data.text.Quoting;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Why a column cannot be read as the numbers that it mostly holds.
 *
 * @param marks the few words that would fix it by meaning missing; empty if no such words would
 */
record ColumnFault(String column, int line, String cell, String reason, List<String> marks) {
  /**
   * One refusal for all faults, with one option that fixes them.
   *
   * @param labels whether a word is a label in a sound column, where it must not become missing
   */
  static FairParetoException refusal(
      List<ColumnFault> faults, List<String> names, ColumnHints hints, Predicate<String> labels) {
    ColumnFault first = faults.get(0);
    String others =
        faults.stream()
            .skip(1)
            .map(
                fault ->
                    Names.quote(fault.column)
                        + " ("
                        + Names.quote(fault.cell)
                        + ", line "
                        + fault.line
                        + ")")
            .collect(Collectors.joining(", "));
    return new FairParetoException(
        "line "
            + first.line
            + " has "
            + Names.quote(first.cell)
            + " in the column "
            + Names.quote(first.column)
            + ", "
            + first.reason
            + ". "
            + (others.isEmpty() ? "" : "Also at fault: " + others + ". ")
            + advice(faults, names, hints, labels));
  }

  private static String advice(
      List<ColumnFault> faults, List<String> names, ColumnHints hints, Predicate<String> labels) {
    String columns =
        AttributeList.write(faults.stream().mapToInt(fault -> names.indexOf(fault.column)), names);
    String leave =
        "leave "
            + (faults.size() == 1 ? "the column" : "them all")
            + " out with -ignore "
            + Quoting.word(Names.joinLists(hints.ignored(), columns));
    if (faults.stream().anyMatch(fault -> fault.marks.isEmpty())) {
      return "Write plain numbers in one unit, with decimal points and no thousands marks, or "
          + leave;
    }
    String marks =
        faults.stream()
            .flatMap(
                fault ->
                    fault.marks.stream()
                        .map(
                            mark ->
                                labels.test(mark) || mark.startsWith("-")
                                    ? fault.column + "=" + mark
                                    : mark))
            .distinct()
            .collect(Collectors.joining(","));
    return "Correct any slip, or "
        + leave
        + " if it is no quantity. If such cells mean missing, give -missing "
        + Quoting.word(hints.missing().and(marks).list());
  }
}
