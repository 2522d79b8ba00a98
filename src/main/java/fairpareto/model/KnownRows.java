package fairpareto.model;

import fairpareto.data.kinds.Cell;
import fairpareto.data.settings.ColumnRole;
import fairpareto.data.table.AttributeList;
import fairpareto.data.text.Names;
import fairpareto.engine.run.Require;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import weka.core.Instance;
import weka.core.Instances;

/**
 * Knows the training rows by their cells, where their features and groups do not say who they are.
 */
final class KnownRows {
  static final int UNKNOWN = -1;

  private static final int PARTED = -2;

  private final List<String> names;

  private final Map<List<String>, Integer> clusters = new HashMap<>();

  KnownRows(Instances data, int[] labels) {
    names = AttributeList.namesOf(data);
    int[] columns = IntStream.range(0, names.size()).toArray();
    for (int row = 0; row < labels.length; row++) {
      clusters.merge(
          cells(data, data.get(row), columns),
          labels[row],
          (one, other) -> one.equals(other) ? one : PARTED);
    }
  }

  /**
   * For rows with the training rows' features and groups: whether they have their names and rules
   * too. Where there are neither features nor given clusters, any column may be all that tells
   * people apart, so each must agree.
   */
  static boolean areSamePeople(TrainingData training, Instances rows) {
    Instances data = training.data();
    boolean featureless = training.space().columns().length == 0 && training.given().isEmpty();
    int[] identifying = training.roles().having(ColumnRole::identifiesRows);
    List<String> theirNames = AttributeList.namesOf(rows);
    for (int column :
        featureless ? IntStream.range(0, data.numAttributes()).toArray() : identifying) {
      int theirs = Names.find(data.attribute(column).name(), theirNames);
      // A stream leaves a column of strings with one value for all rows.
      boolean unknown =
          theirs < 0
              || (rows.attribute(theirs).isString()
                  && rows.attribute(theirs).numValues()
                      < Math.min(2, data.attribute(column).numValues()));
      if (unknown
          ? featureless && ArrayUtils.contains(identifying, column)
          : !agree(data, column, rows, theirs)) {
        return false;
      }
    }
    return true;
  }

  private static boolean agree(Instances data, int column, Instances rows, int theirs) {
    return IntStream.range(0, data.size())
        .allMatch(
            row ->
                cells(data, data.get(row), new int[] {column})
                    .equals(cells(rows, rows.get(row), new int[] {theirs})));
  }

  private static List<String> cells(Instances header, Instance row, int[] columns) {
    return Arrays.stream(columns)
        .mapToObj(
            column ->
                column < 0 || header.attribute(column).isRelationValued()
                    ? ""
                    : new Cell(header.attribute(column), row.value(column)).text())
        .toList();
  }

  int[] clustersOf(Instances header, List<Instance> rows) {
    List<String> theirs = AttributeList.namesOf(header);
    int[] columns = names.stream().mapToInt(name -> Names.find(name, theirs)).toArray();
    int[] found =
        rows.stream()
            .mapToInt(row -> clusters.getOrDefault(cells(header, row, columns), UNKNOWN))
            .toArray();
    Require.that(
        !ArrayUtils.contains(found, PARTED),
        "Identical training rows are in different clusters, so one of them cannot be placed alone."
            + " Use AddFairCluster or -assignments-out, or add a column of names and give it with"
            + " -id.");
    return found;
  }
}
