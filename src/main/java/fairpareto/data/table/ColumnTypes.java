package fairpareto.data.table;

import fairpareto.data.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import weka.core.Attribute;

/** Gives each column of a text table its type. Threads may share it. */
final class ColumnTypes {
  /** Up to this many amounts, such as "10%" and "20%", are labels where they are no feature. */
  private static final int FEW_AMOUNTS = 12;

  private final Set<NumberStyle> proven;
  private final char separator;

  /** The marks, such as NA, that stand for a missing value among this table's numbers. */
  private final Set<String> missingMarks;

  ColumnTypes(List<CsvColumn> all, CsvLayout layout) {
    // A sheet's numbers have no style, so its text cannot prove one for them.
    proven =
        all.stream()
            .filter(any -> !layout.isSheet())
            .flatMap(column -> column.provenStyle().stream())
            .collect(Collectors.toSet());
    missingMarks =
        all.stream()
            .flatMap(column -> column.marksAmongNumbers().stream())
            .collect(Collectors.toSet());
    separator = layout.separator();
  }

  TypedColumn of(CsvColumn column, String alias, ColumnHints.Hint kind) {
    boolean feature = kind == ColumnHints.Hint.FEATURE;
    if (kind == ColumnHints.Hint.LABELS
        || !column.isNumbers()
        || (!feature
            && column.hasUnit()
            && column.filledCells().distinct().count() <= FEW_AMOUNTS)) {
      return labels(
          column, alias, feature, false, kind == ColumnHints.Hint.LABELS ? Set.of() : missingMarks);
    }
    Optional<NumberStyle> style = column.style(proven, separator);
    Optional<ColumnFault> fault =
        style.isEmpty() ? Optional.of(column.unclearMark()) : column.mixedUnits();
    if (fault.isPresent()) {
      return feature
          ? TypedColumn.faulty(column.name(), fault.get())
          : labels(column, alias, false, false, Set.of());
    }
    List<String> notes = new ArrayList<>();
    double[] numbers = column.numbers(style.orElseThrow(), notes::add);
    return new TypedColumn(
        new Attribute(
            column.name(),
            AttributeList.withAlias(alias, column.metadata(numbers, style.orElseThrow()))),
        numbers,
        notes);
  }

  /** Beside EU and APAC, NA may be North America. */
  private static boolean mayBeCodes(List<String> labels) {
    return labels.contains("NA")
        && labels.stream()
                .filter(
                    label ->
                        label.matches("[A-Z]{2,5}")
                            && !label.matches("(FE)?MALE|YES|NO|TRUE|FALSE"))
                .count()
            > Math.max(1, labels.size() / 2);
  }

  static TypedColumn rowNames(CsvColumn column, String alias) {
    return labels(column, alias, false, true, Set.of());
  }

  private static TypedColumn labels(
      CsvColumn column,
      String alias,
      boolean feature,
      boolean alwaysText,
      Set<String> missingMarks) {
    CsvColumn.Labels found = column.labels(Set.of());
    List<String> notes = new ArrayList<>();
    List<String> marks = found.names().stream().filter(missingMarks::contains).toList();
    if (!marks.isEmpty() && !mayBeCodes(found.names())) {
      found = column.labels(Set.copyOf(marks));
      notes.add(
          "In the column "
              + Names.quote(column.name())
              + ", "
              + Names.list(marks)
              + " was read as missing, as it is among the numbers.");
    }
    List<String> labels = found.names();
    boolean text = alwaysText || labels.isEmpty() || column.isFreeText(labels.size());
    if (feature && (column.isAddresses() || column.isMostlyNumbers())) {
      StrayText stray = new StrayText(column);
      String start = "The column " + Names.quote(column.name()) + " was read as ";
      if (!column.isAddresses() && stray.meansLabels(labels.size())) {
        notes.add(
            start
                + "labels, as it has few values and "
                + Names.quote(stray.example())
                + " is no number.");
      } else if (column.isAddresses() || stray.meansCodes()) {
        notes.add(
            start
                + "text, as it holds codes such as "
                + Names.quote(StringUtils.defaultIfEmpty(stray.example(), labels.get(0)))
                + ".");
        text = true;
      } else {
        return TypedColumn.faulty(column.name(), stray.fault());
      }
    }
    Attribute attribute =
        new Attribute(
            column.name(), text ? null : labels, AttributeList.withAlias(alias, found.metadata()));
    if (text) {
      labels.forEach(attribute::addStringValue);
    }
    return new TypedColumn(attribute, found.ofRow(), notes);
  }
}
