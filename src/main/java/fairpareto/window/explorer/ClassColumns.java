package fairpareto.window.explorer;

import fairpareto.data.kinds.Cell;
import fairpareto.data.prepare.ProtectedColumns;
import fairpareto.data.text.Names;
import fairpareto.engine.run.Limits;
import fairpareto.window.editor.LoadedData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import weka.core.Instances;

/**
 * A guess at the columns that a list of pupils or a team's roster has beside its features.
 *
 * @param names the column whose cells those of the pairs hold
 */
record ClassColumns(int[] together, int[] apart, OptionalInt names) {
  private static final String TOGETHER = ".*\\b(friends?|together|keep with|buddy|must link)";
  private static final String APART = ".*\\b(apart|keep from|not with|avoid|separate)\\b.*";
  private static final String NEEDS = "sen|send|eal|ell|iep|fsm|.*needs";

  /** So many groups are allowed at any k. */
  private static final int MOST_GROUPS = Limits.MAX_PATTERN_CELLS / Limits.MAX_CLUSTERS;

  static ClassColumns among(Instances data, int[] columns) {
    int[] apart = Arrays.stream(columns).filter(column -> isNamed(data, column, APART)).toArray();
    int[] together =
        Arrays.stream(ArrayUtils.removeElements(columns, apart))
            .filter(column -> isNamed(data, column, TOGETHER))
            .toArray();
    int[] pairs = ArrayUtils.addAll(together, apart);
    Set<String> named =
        Arrays.stream(pairs)
            .boxed()
            .flatMap(column -> texts(data, column))
            .flatMap(cell -> Stream.of(StringUtils.split(cell, ';')))
            .map(Names::key)
            .collect(Collectors.toSet());
    return new ClassColumns(
        together,
        apart,
        Arrays.stream(ArrayUtils.removeElements(columns, pairs))
            .filter(column -> !named.isEmpty() && holdsNames(data, column, named))
            .findFirst());
  }

  /**
   * The further columns whose labels a class should have its share of, while they fit the limit.
   */
  static int[] toSpread(Instances data, int[] columns, int sensitive) {
    List<Integer> taken = new ArrayList<>(List.of(sensitive));
    for (int column : columns) {
      if (LoadedData.makesGroups(data, column)
          && (isNamed(data, column, NEEDS) || ProtectedColumns.looksProtected(data, column))) {
        taken.add(column);
        if (data.stream().map(row -> taken.stream().map(row::value).toList()).distinct().count()
            > MOST_GROUPS) {
          taken.remove(taken.size() - 1);
        }
      }
    }
    return taken.stream().skip(1).mapToInt(column -> column).toArray();
  }

  int[] all() {
    return IntStream.concat(Arrays.stream(ArrayUtils.addAll(together, apart)), names.stream())
        .toArray();
  }

  private static boolean isNamed(Instances data, int column, String pattern) {
    return Names.words(data.attribute(column).name()).matches(pattern);
  }

  /** Nearly all its cells differ, and it has most of these. */
  private static boolean holdsNames(Instances data, int column, Set<String> named) {
    return 10 * texts(data, column).distinct().count() > 9L * data.size()
        && 2 * texts(data, column).map(Names::key).filter(named::contains).count() > named.size();
  }

  private static Stream<String> texts(Instances data, int column) {
    return data.attribute(column).isRelationValued()
        ? Stream.empty()
        : data.stream().map(row -> new Cell(data.attribute(column), row.value(column)).text());
  }
}
