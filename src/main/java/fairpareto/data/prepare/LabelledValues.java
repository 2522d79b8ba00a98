package fairpareto.data.prepare;

import fairpareto.data.notice.Notice;
import fairpareto.data.notice.Suggestion;
import fairpareto.data.settings.ColumnOptions;
import fairpareto.data.settings.Settings;
import fairpareto.data.table.Cells;
import fairpareto.data.text.Names;
import fairpareto.engine.structure.Weights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import weka.core.Attribute;
import weka.core.Instances;

/**
 * One column's values in their order, with those that differ only in case or spaces as one.
 *
 * @param labelOfRow -1 where the value is missing
 */
public record LabelledValues(List<String> labels, int[] labelOfRow) {

  /** A stray full stop or comma after a word makes no other label. */
  static String keyOf(String label) {
    String key = Names.key(label);
    String bare = StringUtils.stripEnd(key, ".,;! ");
    return !bare.isEmpty() && Character.isLetter(bare.charAt(bare.length() - 1)) ? bare : key;
  }

  /** The label's place among these, whatever its case and spaces, or -1. */
  public static int find(String label, List<String> labels) {
    return labels.stream().map(LabelledValues::keyOf).toList().indexOf(keyOf(label));
  }

  /** With one more label, the last, for the rows that have none. */
  LabelledValues withBlanksAs(String blank) {
    return new LabelledValues(
        Stream.concat(labels.stream(), Stream.of(blank)).toList(),
        Arrays.stream(labelOfRow).map(label -> label < 0 ? labels.size() : label).toArray());
  }

  /**
   * Without the labels that have fewer rows than this, or that weigh nothing. Their rows then have
   * none.
   */
  public LabelledValues withoutRare(int leastRows, Weights weights) {
    double[] rows = Weights.NONE.relativeSums(labelOfRow, labels.size());
    double[] sums = weights.relativeSums(labelOfRow, labels.size());
    int[] kept =
        IntStream.range(0, rows.length)
            .filter(label -> rows[label] >= leastRows && sums[label] > 0)
            .toArray();
    return new LabelledValues(
        Arrays.stream(kept).mapToObj(labels::get).toList(),
        Arrays.stream(labelOfRow)
            .map(label -> Math.max(-1, Arrays.binarySearch(kept, label)))
            .toArray());
  }

  /** Warns of labels, such as NA, that may mean missing. */
  Optional<Notice> marks(Attribute attribute, String kind, Settings settings) {
    List<String> marks =
        labels.stream()
            .filter(label -> Cells.isMissingMark(label) || label.matches("--?|\\."))
            .toList();
    return Optional.of(marks)
        .filter(any -> !marks.isEmpty())
        .map(
            any ->
                Notice.warning(
                        Names.list(marks)
                            + " in "
                            + Names.quote(attribute.name())
                            + " counts as a "
                            + kind
                            + ".")
                    .suggesting(
                        "If it means missing, give",
                        Suggestion.of(
                            "Treat as missing",
                            ColumnOptions.MISSING,
                            settings
                                .missing()
                                .and(
                                    marks.stream()
                                        .map(mark -> attribute.name() + "=" + mark)
                                        .collect(Collectors.joining(",")))
                                .list())));
  }

  /** A note names what was merged, and calls it one of this kind, such as a group. */
  public static LabelledValues of(Instances data, int column, String kind, List<Notice> notes) {
    double[] raw = data.attributeToDoubleArray(column);
    return of(data.attribute(column), raw, Groups.distinct(raw), kind, notes);
  }

  static LabelledValues of(
      Attribute attribute, double[] raw, double[] distinct, String kind, List<Notice> notes) {
    List<String> labels = new ArrayList<>();
    Map<String, Integer> byKey = new HashMap<>();
    int[] merged = new int[distinct.length];
    Set<String> variants = new LinkedHashSet<>();
    Set<String> stopped = new LinkedHashSet<>();
    for (int index = 0; index < distinct.length; index++) {
      String label = Groups.label(attribute, distinct[index]);
      merged[index] =
          label.isEmpty() ? -1 : byKey.computeIfAbsent(keyOf(label), key -> byKey.size());
      if (merged[index] == labels.size()) {
        labels.add(label);
      } else if (merged[index] >= 0) {
        String first = labels.get(merged[index]);
        if (Names.key(first).equals(Names.key(label))) {
          variants.add(first);
        } else {
          labels.set(merged[index], label.length() < first.length() ? label : first);
          stopped.add(label.length() < first.length() ? first : label);
        }
      }
    }
    if (!stopped.isEmpty()) {
      notes.add(
          Notice.warning(
              "In "
                  + Names.quote(attribute.name())
                  + ", "
                  + Names.list(List.copyOf(stopped))
                  + " counts as the same "
                  + kind
                  + " as without its last sign. If they differ, rename one."));
    }
    if (!variants.isEmpty()) {
      notes.add(
          Notice.note(
              "Labels of "
                  + Names.quote(attribute.name())
                  + " that differ only in letter case, spaces or Unicode form are one "
                  + kind
                  + ": "
                  + Names.list(List.copyOf(variants))
                  + "."));
    }
    int[] labelOfRow = new int[raw.length];
    Arrays.setAll(
        labelOfRow,
        row -> Double.isNaN(raw[row]) ? -1 : merged[Arrays.binarySearch(distinct, raw[row] + 0.0)]);
    return new LabelledValues(labels, labelOfRow);
  }
}
