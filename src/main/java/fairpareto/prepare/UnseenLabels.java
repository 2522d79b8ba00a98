package fairpareto.prepare;

import fairpareto.text.Names;
import fairpareto.text.Notice;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Counts the new rows whose labels no training row had, column by column. */
public final class UnseenLabels {
  private static final class Tally {
    final String example;
    final String effect;
    int rows;

    Tally(String example, String effect) {
      this.example = example;
      this.effect = effect;
    }
  }

  private final Map<String, Tally> byColumn = new LinkedHashMap<>();

  void inFeature(String column, String label) {
    byColumn.computeIfAbsent(column, any -> new Tally(label, "matches no center")).rows++;
  }

  void inGroup(String column, String label) {
    byColumn.computeIfAbsent(
            column,
            any -> new Tally(label, "is in no group, so its row goes to the nearest center"))
        .rows++;
  }

  public List<Notice> warnings() {
    List<Notice> warnings = new ArrayList<>();
    byColumn.forEach(
        (column, tally) ->
            warnings.add(
                Notice.warning(
                    "In "
                        + Names.count(tally.rows, "row")
                        + " to be placed, "
                        + Names.quote(column)
                        + " has a label that training never saw, such as "
                        + Names.quote(tally.example)
                        + ". Such a label "
                        + tally.effect
                        + ". Spell it as the training data does, or train on rows that have it.")));
    return warnings;
  }
}
