package fairpareto.data.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;

/** A column of a text table as Weka holds it, or the reason why it cannot. */
record TypedColumn(
    Attribute attribute, double[] values, List<String> notes, Optional<ColumnFault> fault) {
  private static final int ROWS_PER_JOB = 4096;

  TypedColumn(Attribute attribute, double[] values, List<String> notes) {
    this(attribute, values, notes, Optional.empty());
  }

  static TypedColumn faulty(String name, ColumnFault fault) {
    return new TypedColumn(new Attribute(name), new double[0], List.of(), Optional.of(fault));
  }

  /** Refuses at once all columns that have a fault. */
  static Instances toInstances(
      String relation, List<TypedColumn> columns, int rows, ColumnHints hints) {
    List<Attribute> attributes = columns.stream().map(TypedColumn::attribute).toList();
    List<ColumnFault> faults = columns.stream().flatMap(column -> column.fault().stream()).toList();
    if (!faults.isEmpty()) {
      throw ColumnFault.refusal(
          faults,
          attributes.stream().map(Attribute::name).toList(),
          hints,
          word -> attributes.stream().anyMatch(attribute -> attribute.indexOfValue(word) >= 0));
    }
    double[][] byColumn = columns.stream().map(TypedColumn::values).toArray(double[][]::new);
    double[][] byRow = new double[rows][];
    hints
        .run()
        .inBlocks(
            rows,
            ROWS_PER_JOB,
            (from, to) -> {
              for (int row = from; row < to; row++) {
                byRow[row] = rowOf(byColumn, row);
              }
            });
    Instances data = new Instances(relation, new ArrayList<>(attributes), rows);
    for (double[] row : byRow) {
      data.add(new DenseInstance(1, row));
    }
    return data;
  }

  private static double[] rowOf(double[][] columns, int row) {
    double[] cellValues = new double[columns.length];
    for (int column = 0; column < cellValues.length; column++) {
      cellValues[column] = columns[column][row];
    }
    return cellValues;
  }
}
