package fairpareto.data.prepare;

import fairpareto.data.notice.Notice;
import fairpareto.data.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Counts the new rows that lack their group, or whose labels no training row had, column by column.
 */
public final class UnseenLabels {
  private enum Role {
    FEATURE,
    KIND,
    GROUP,
    CLUSTER
  }

  private record Column(String name, Role role) {}

  private final Map<Column, String> examples = new LinkedHashMap<>();
  private final Map<Column, Integer> rows = new HashMap<>();
  private String sensitiveNames = "";
  private int withoutGroup;

  void inFeature(String column, String label) {
    count(new Column(column, Role.FEATURE), label);
  }

  void inKind(String column, String cell) {
    count(new Column(column, Role.KIND), cell);
  }

  void inGroup(String column, String label) {
    count(new Column(column, Role.GROUP), label);
  }

  void inClusters(String column, String label) {
    count(new Column(column, Role.CLUSTER), label);
  }

  void withoutGroup(String column) {
    sensitiveNames = column;
    withoutGroup++;
  }

  private void count(Column column, String label) {
    examples.putIfAbsent(column, label);
    rows.merge(column, 1, Integer::sum);
  }

  public List<Notice> warnings(boolean blind) {
    List<Notice> warnings = new ArrayList<>();
    examples.forEach(
        (column, example) ->
            warnings.add(
                Notice.warning(
                    "In "
                        + Names.count(rows.getOrDefault(column, 0), "row")
                        + " to be placed, "
                        + Names.quote(column.name)
                        + " has a label that training never saw, such as "
                        + Names.quote(example)
                        + ". Such a label "
                        + switch (column.role) {
                          case GROUP ->
                              "is in no group, so its row is placed without regard to fairness";
                          case KIND -> "counts as missing";
                          case CLUSTER -> "names no cluster, so its row is placed as a new one";
                          case FEATURE -> blind ? "counts as missing" : "matches no center";
                        }
                        + ". Spell it as the training data does, or train on rows that have it.")));
    if (withoutGroup > 0) {
      warnings.add(
          Notice.warning(
              "In "
                  + Names.count(withoutGroup, "row")
                  + " to be placed, "
                  + Names.quote(sensitiveNames)
                  + " is missing. Such a row is in no group, so the fairness is lost for it. A"
                  + " model trained with -blind needs no group."));
    }
    return warnings;
  }
}
