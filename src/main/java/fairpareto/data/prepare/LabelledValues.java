package fairpareto.data.prepare;

import fairpareto.data.text.Names;
import fairpareto.data.text.Notice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weka.core.Attribute;
import weka.core.Instances;

/**
 * One column's values in their order, with those that differ only in case or spaces as one.
 *
 * @param labelOfRow -1 where the value is missing
 */
record LabelledValues(List<String> labels, int[] labelOfRow) {

  /** A note names what was merged, and calls it one of this kind, such as a group. */
  static LabelledValues of(Instances data, int column, String kind, List<Notice> notes) {
    double[] raw = data.attributeToDoubleArray(column);
    return of(data.attribute(column), raw, Groups.distinct(raw), kind, notes);
  }

  static LabelledValues of(
      Attribute attribute, double[] raw, double[] distinct, String kind, List<Notice> notes) {
    List<String> labels = new ArrayList<>();
    Map<String, Integer> byKey = new HashMap<>();
    int[] merged = new int[distinct.length];
    Set<String> variants = new LinkedHashSet<>();
    for (int index = 0; index < distinct.length; index++) {
      String label = Groups.label(attribute, distinct[index]);
      merged[index] =
          label.isEmpty() ? -1 : byKey.computeIfAbsent(Names.key(label), key -> byKey.size());
      if (merged[index] == labels.size()) {
        labels.add(label);
      } else if (merged[index] >= 0) {
        variants.add(labels.get(merged[index]));
      }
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
