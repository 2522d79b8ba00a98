package fairpareto.data.prepare;

import fairpareto.FairParetoException;
import fairpareto.data.kinds.ColumnRanges;
import fairpareto.data.notice.Notice;
import fairpareto.data.notice.Suggestion;
import fairpareto.data.settings.ColumnOptions;
import fairpareto.data.settings.JobOptions;
import fairpareto.data.settings.Settings;
import fairpareto.data.table.AttributeList;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.data.text.Quoting;
import fairpareto.engine.centers.Rows;
import fairpareto.engine.plan.Trait;
import fairpareto.engine.structure.Weights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import weka.core.Attribute;
import weka.core.Instances;

/** Refuses values too large to measure, and warns of columns and values that seem out of place. */
final class FeatureChecks {
  /** A column with more labels is text, in which signs may mean anything. */
  private static final int MOST_LABELS = 200;

  private final Instances data;
  private final Settings settings;
  private final List<String> names;
  private final List<Notice> notices;
  private final ColumnRanges ranges;
  private final int[] ignored;

  FeatureChecks(
      Instances data, Settings settings, ColumnRanges ranges, int[] ignored, List<Notice> notices) {
    this.data = data;
    this.settings = settings;
    this.ranges = ranges;
    this.ignored = ignored;
    this.notices = notices;
    names = AttributeList.namesOf(data);
  }

  void inspect(List<Reading> readings, int[] sensitive, Weighting weighting) {
    int[] features =
        readings.stream().flatMapToInt(reading -> Arrays.stream(reading.columns())).toArray();
    refuseHugeValues(features);
    Map<Integer, Suspicion> suspects = SuspectColumns.among(data, features, sensitive, ranges);
    // A column whose kind was given is meant as a feature, whatever its name.
    Set<Integer> named = settings.readAs().kinds(names, AttributeList.aliasesOf(data)).keySet();
    suspects
        .entrySet()
        .removeIf(
            suspect ->
                named.contains(suspect.getKey())
                    && suspect.getValue().sort() != Suspicion.Sort.SENSITIVE_COPY);
    // Classes should be alike in a finer column too.
    suspects
        .values()
        .removeIf(
            suspicion ->
                suspicion.sort() == Suspicion.Sort.SENSITIVE_COPY
                    && settings.isGiven(JobOptions.ALIKE));
    Arrays.stream(features)
        .filter(column -> data.attribute(column).isNominal())
        .forEach(this::warnOfStraySigns);
    if (!suspects.isEmpty()) {
      warnOfSuspects(features, suspects, weighting);
    }
    warnOfSentinels(ArrayUtils.addAll(features, sensitive));
  }

  /** A stray full stop makes a label of its own, which the user is unlikely to mean. */
  private void warnOfStraySigns(int column) {
    Attribute attribute = data.attribute(column);
    Map<String, String> firstOfKey = new HashMap<>();
    for (int value = 0; value < attribute.numValues() && value < MOST_LABELS; value++) {
      String label = attribute.value(value);
      String first = firstOfKey.putIfAbsent(LabelledValues.keyOf(label), label);
      if (first != null && !Names.key(first).equals(Names.key(label))) {
        notices.add(
            Notice.warning(
                "In "
                    + Names.quote(attribute.name())
                    + ", "
                    + Names.quote(first)
                    + " and "
                    + Names.quote(label)
                    + " count as two labels. If they are one, correct the cells."));
        return;
      }
    }
  }

  private void refuseHugeValues(int[] features) {
    int[] huge =
        Arrays.stream(features)
            .filter(column -> ranges.has(column, FeatureChecks::isHuge))
            .toArray();
    if (huge.length > 0) {
      int row =
          IntStream.range(0, data.size())
              .filter(each -> isHuge(data.get(each).value(huge[0])))
              .findFirst()
              .orElseThrow();
      throw new FairParetoException(
          tooLarge(data.get(row).value(huge[0]), row, names.get(huge[0]))
              + (huge.length == 1
                  ? ""
                  : " So have "
                      + Names.listAll(Arrays.stream(huge).skip(1).mapToObj(names::get).toList())
                      + ".")
              + " Correct it, mark it as missing, or give -ignore "
              + Quoting.word(
                  AttributeList.write(Arrays.stream(ArrayUtils.addAll(ignored, huge)), names)));
    }
  }

  private void warnOfSentinels(int[] columns) {
    List<String> found = new ArrayList<>();
    List<String> entries = new ArrayList<>();
    for (int column : columns) {
      double[] values =
          data.attribute(column).isNumeric() && ranges.has(column, Sentinels::hasShape)
              ? data.attributeToDoubleArray(column)
              : new double[0];
      for (double code : Sentinels.in(values)) {
        found.add(
            Names.quote(names.get(column))
                + " is "
                + Numbers.exact(code)
                + " in "
                + Names.count(Arrays.stream(values).filter(value -> value == code).count(), "row"));
        entries.add(names.get(column) + "=" + Numbers.exact(code));
      }
    }
    if (!found.isEmpty()) {
      notices.add(
          Notice.warning(
                  String.join(", ", found)
                      + ", apart from all other values. That looks like a code for missing, yet it"
                      + " counts as a number.")
              .suggesting(
                  "If it is one, give",
                  Suggestion.of(
                      "Treat as missing",
                      ColumnOptions.MISSING,
                      settings.missing().and(String.join(",", entries)).list())));
    }
  }

  private void warnOfSuspects(
      int[] features, Map<Integer, Suspicion> suspects, Weighting weighting) {
    // One suggestion for all, so that one more run is enough.
    Suggestion suggestion =
        Suggestion.of(
            "Leave out "
                + Names.shorten(
                    Names.list(suspects.keySet().stream().map(names::get).toList()), 40),
            ColumnOptions.IGNORE,
            AttributeList.write(
                IntStream.concat(
                    Arrays.stream(ignored), suspects.keySet().stream().mapToInt(column -> column)),
                names));
    suspects.forEach(
        (column, suspicion) -> {
          Notice warning =
              Notice.warning(
                  Names.quote(names.get(column))
                      + " looks like "
                      + suspicion.words()
                      + ", yet it is part of the distance.");
          notices.add(
              suspicion.sort() == Suspicion.Sort.WEIGHT
                      && !weighting.isUsed()
                      && settings.plan().sizes().isFree()
                      && settings.combination().allows(Trait.UNEQUAL_WEIGHTS)
                      && suspects.size() < features.length
                      && data.stream().allMatch(row -> Weights.isUsable(row.value(column)))
                  ? warning
                      .suggesting(
                          "Weigh the rows by it with",
                          Suggestion.of(
                              "Weigh by " + Names.shorten(Names.quote(names.get(column)), 40),
                              ColumnOptions.WEIGHTS,
                              AttributeList.write(IntStream.of(column), names)))
                      .suggesting(", or leave it out with", suggestion)
                  : suspects.size() < features.length
                      ? warning.suggesting("Leave it out with", suggestion)
                      : warning);
        });
  }

  static boolean isHuge(double value) {
    return Math.abs(value) > Rows.HUGE;
  }

  static String tooLarge(double value, int row, String name) {
    return "Row "
        + (row + 1)
        + " has "
        + (Double.isInfinite(value) ? "an infinite value" : "the value " + Numbers.brief(value, 3))
        + " for "
        + Names.quote(name)
        + ", too large to measure a distance with.";
  }
}
