package fairpareto.model;

import fairpareto.data.kinds.Cell;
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

/** Finds a training row's cluster by all its cells, for callers that ask for one row at a time. */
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
