package fairpareto.data.kinds;

import fairpareto.data.table.Cells;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import weka.core.Attribute;
import weka.core.Instances;

/** A column of the training rows, from which a kind learns its labels or its form. */
public record Column(Instances data, int index) {
  /** A guess goes by so many of a column's labels. */
  private static final int SAMPLE = 1000;

  Attribute attribute() {
    return data.attribute(index);
  }

  String name() {
    return attribute().name();
  }

  /** Each value that some row has, once: labels in their declared order, and numbers rising. */
  List<Cell> cells() {
    return Arrays.stream(data.attributeToDoubleArray(index))
        .filter(value -> !Double.isNaN(value))
        .distinct()
        .sorted()
        .mapToObj(value -> new Cell(attribute(), value))
        .toList();
  }

  /** Those that say something. */
  List<String> texts() {
    return cells().stream().filter(cell -> !cell.saysNothing()).map(Cell::text).toList();
  }

  /** The first declared labels that say something, without a pass over the rows. */
  List<String> someLabels() {
    return IntStream.range(0, Math.min(SAMPLE, attribute().numValues()))
        .mapToObj(label -> attribute().value(label).strip())
        .filter(label -> !Cells.isMissing(label))
        .toList();
  }
}
