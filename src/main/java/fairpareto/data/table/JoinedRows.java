package fairpareto.data.table;

import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.engine.run.Require;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;

/** Puts the rows of one table below those of another. */
public final class JoinedRows {
  private JoinedRows() {}

  /**
   * The result has the first table's columns, which are found in the second by their names. One
   * that the second lacks is blank there.
   */
  public static Instances of(Instances first, Instances second) {
    List<String> names = AttributeList.namesOf(second);
    int[] theirs =
        AttributeList.namesOf(first).stream()
            .mapToInt(name -> AttributeList.find(name, names, AttributeList.aliasesOf(second)))
            .toArray();
    Instances joined =
        GivenCells.withAttributes(
            first, column -> widened(first.attribute(column), second, theirs[column]));
    for (Instance row : second) {
      double[] values = new double[theirs.length];
      Arrays.setAll(
          values,
          column ->
              theirs[column] < 0 || row.isMissing(theirs[column])
                  ? Double.NaN
                  : joined.attribute(column).isNumeric()
                      ? row.value(theirs[column])
                      : joined.attribute(column).indexOfValue(text(row, theirs[column])));
      joined.add(new DenseInstance(row.weight(), values));
    }
    return joined;
  }

  private static String text(Instance row, int column) {
    return row.attribute(column).type() == Attribute.NUMERIC
        ? Numbers.exact(row.value(column))
        : row.stringValue(column);
  }

  /** The column with the second table's labels too. */
  private static Attribute widened(Attribute attribute, Instances second, int column) {
    List<String> added =
        column < 0
            ? List.of()
            : second.stream()
                .filter(row -> !row.isMissing(column))
                .map(row -> text(row, column))
                .toList();
    boolean ofLabels = attribute.isNominal() || attribute.isString();
    Require.that(
        ofLabels || added.isEmpty() || attribute.type() == second.attribute(column).type(),
        "In the new rows, %s holds another kind of value than in the others. Give it the same"
            + " kind.",
        Names.quote(attribute.name()));
    if (!ofLabels) {
      return (Attribute) attribute.copy();
    }
    List<String> labels =
        Stream.concat(
                IntStream.range(0, attribute.numValues()).mapToObj(attribute::value),
                added.stream())
            .distinct()
            .toList();
    Attribute wider = new Attribute(attribute.name(), attribute.isString() ? null : labels);
    if (attribute.isString()) {
      labels.forEach(wider::addStringValue);
    }
    return wider;
  }
}
