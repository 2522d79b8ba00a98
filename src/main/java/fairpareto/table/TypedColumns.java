package fairpareto.table;

import fairpareto.text.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;

/** Gives the columns of a text table their types, and refuses at once all that cannot have one. */
final class TypedColumns {
  /** Up to this many amounts, such as "10%" and "20%", are labels where they are no feature. */
  private static final int FEW_AMOUNTS = 12;

  private final Set<NumberStyle> proven;
  private final char separator;
  private final Consumer<String> notes;
  private final ArrayList<Attribute> attributes = new ArrayList<>();
  private final List<double[]> values = new ArrayList<>();
  private final List<ColumnFault> faults = new ArrayList<>();

  TypedColumns(List<CsvColumn> all, char separator, Consumer<String> notes) {
    proven =
        all.stream().flatMap(column -> column.provenStyle().stream()).collect(Collectors.toSet());
    this.separator = separator;
    this.notes = notes;
  }

  void add(CsvColumn column, String alias, ColumnHints.Kind kind) {
    boolean feature = kind == ColumnHints.Kind.FEATURE;
    if (kind == ColumnHints.Kind.LABELS
        || !column.isNumbers()
        || (!feature
            && column.hasUnit()
            && column.filledCells().distinct().count() <= FEW_AMOUNTS)) {
      addLabels(column, alias, feature, false);
      return;
    }
    Optional<NumberStyle> style = column.style(proven, separator);
    Optional<ColumnFault> fault =
        style.isEmpty() ? Optional.of(column.unclearMark()) : column.mixedUnits();
    if (fault.isEmpty()) {
      double[] numbers = column.numbers(style.orElseThrow(), notes);
      attributes.add(
          new Attribute(
              column.name(),
              AttributeList.withAlias(
                  alias, column.metadata(numbers, List.of(), style.orElseThrow()))));
      values.add(numbers);
    } else if (feature) {
      faults.add(fault.get());
    } else {
      addLabels(column, alias, false, false);
    }
  }

  void addRowNames(CsvColumn column, String alias) {
    addLabels(column, alias, false, true);
  }

  private void addLabels(CsvColumn column, String alias, boolean feature, boolean alwaysText) {
    Map<String, Integer> indices = new LinkedHashMap<>();
    double[] labelOfRow = column.labels(indices);
    List<String> labels = List.copyOf(indices.keySet());
    boolean text = alwaysText || labels.isEmpty() || column.isFreeText(labels.size());
    if (feature && (column.isAddresses() || column.isMostlyNumbers())) {
      StrayText stray = new StrayText(column);
      String start = "The column " + Names.quote(column.name()) + " was read as ";
      if (!column.isAddresses() && stray.meansLabels(labels.size())) {
        notes.accept(
            start
                + "labels, as it has few values and "
                + Names.quote(stray.example())
                + " is no number.");
      } else if (column.isAddresses() || stray.meansCodes()) {
        notes.accept(
            start
                + "text, as it holds codes such as "
                + Names.quote(StringUtils.defaultIfEmpty(stray.example(), labels.get(0)))
                + ".");
        text = true;
      } else {
        faults.add(stray.fault());
        return;
      }
    }
    Attribute attribute =
        new Attribute(
            column.name(),
            text ? null : labels,
            AttributeList.withAlias(alias, column.metadata(labelOfRow, labels, NumberStyle.POINT)));
    if (text) {
      labels.forEach(attribute::addStringValue);
    }
    attributes.add(attribute);
    values.add(labelOfRow);
  }

  Instances toInstances(String relation, int rows, List<String> names, ColumnHints hints) {
    if (!faults.isEmpty()) {
      throw ColumnFault.refusal(
          faults,
          names,
          hints,
          word -> attributes.stream().anyMatch(attribute -> attribute.indexOfValue(word) >= 0));
    }
    Instances data = new Instances(relation, attributes, rows);
    double[][] columns = values.toArray(double[][]::new);
    for (int row = 0; row < rows; row++) {
      data.add(new DenseInstance(1, rowOf(columns, row)));
    }
    return data;
  }

  private static double[] rowOf(double[][] columns, int row) {
    double[] own = new double[columns.length];
    for (int column = 0; column < own.length; column++) {
      own[column] = columns[column][row];
    }
    return own;
  }
}
