package fairpareto.data.prepare;

import fairpareto.FairParetoException;
import fairpareto.Pattern;
import fairpareto.Problem;
import fairpareto.data.notice.Notice;
import fairpareto.data.settings.BandsOption;
import fairpareto.data.settings.FairnessOptions;
import fairpareto.data.settings.Settings;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.data.text.Quoting;
import fairpareto.engine.assign.Counts;
import fairpareto.engine.run.Limits;
import fairpareto.engine.run.Require;
import fairpareto.engine.structure.Weights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import weka.core.Attribute;
import weka.core.Instances;

/**
 * The groups of the sensitive attributes: each mix of values that some row has.
 *
 * @param columns the sensitive attributes
 * @param cuts for each of them, where {@code -bands} cuts it; empty if it does not
 * @param labels each group's name
 * @param parts for each group, its label in each column. Under {@code -separately} one is empty
 *     where the group has no judged label.
 * @param unjudged the labels of the mixes that are too few or weigh nothing. Their rows have no
 *     group, or under {@code -separately} that of their other labels.
 */
public record Groups(
    int[] columns,
    double[][] cuts,
    List<String> labels,
    List<List<String>> parts,
    List<List<String>> unjudged,
    int[] groupOfRow) {
  /** A number column with more values than this is a measurement, not a code. */
  public static final int MAX_CODES = 12;

  /** The second label of a column that has one label and blanks, as a tick box gives. */
  static final String NOT_TICKED = "(blank)";

  /** The one group of a table that has no sensitive column. */
  private static final String EVERYONE = "all";

  static Groups of(
      Instances data,
      int[] columns,
      double[][] cuts,
      Weights weights,
      Settings settings,
      List<Notice> notes) {
    boolean separately = settings.get(FairnessOptions.SEPARATELY) && columns.length > 1;
    List<LabelledValues> values = new ArrayList<>();
    for (int index = 0; index < columns.length; index++) {
      values.add(
          cuts[index].length > 0
              ? bands(data, columns[index], cuts[index])
              : asTickBox(
                  values(data, columns[index], settings, notes),
                  data.attribute(columns[index]),
                  notes));
    }
    UnjudgedGroups unjudged = new UnjudgedGroups(names(data, columns), weights, settings, notes);
    int[] groupOfRow = new int[data.size()];
    List<List<String>> given = mixes(values, separately, groupOfRow, names(data, columns));
    List<List<String>> all =
        separately
            ? mixes(unjudged.judgedAlone(values), true, groupOfRow, names(data, columns))
            : given;
    int[] kept = unjudged.kept(all, groupOfRow, separately);
    checkCount(kept.length, names(data, columns));
    if (kept.length < all.size()) {
      Arrays.setAll(groupOfRow, row -> ArrayUtils.indexOf(kept, groupOfRow[row]));
    }
    List<List<String>> mixes = Arrays.stream(kept).mapToObj(all::get).toList();
    Set<String> taken = new HashSet<>();
    return new Groups(
        columns,
        cuts,
        mixes.stream().map(mix -> Names.unique(nameOf(mix), taken)).toList(),
        mixes,
        given.stream().filter(Predicate.not(mixes::contains)).toList(),
        groupOfRow);
  }

  static String nameOf(List<String> mix) {
    return mix.isEmpty()
        ? EVERYONE
        : mix.stream().map(label -> label.isEmpty() ? "?" : label).collect(Collectors.joining("_"));
  }

  /**
   * Gives each row its mix of labels, in place. With blanks allowed, only a row that has no label
   * at all has none.
   */
  private static List<List<String>> mixes(
      List<LabelledValues> values, boolean blanksAllowed, int[] groupOfRow, List<String> names) {
    Arrays.fill(groupOfRow, 0);
    for (int row = 0; blanksAllowed && row < groupOfRow.length; row++) {
      boolean any = false;
      for (LabelledValues column : values) {
        any |= column.labelOfRow()[row] >= 0;
      }
      groupOfRow[row] = any ? 0 : Problem.NO_GROUP;
    }
    List<List<String>> mixes = List.of(List.of());
    for (LabelledValues column : values) {
      checkCount(mixes.size(), names);
      mixes = refine(mixes, groupOfRow, blanksAllowed ? column.withBlanksAs("") : column);
    }
    return mixes;
  }

  private static LabelledValues asTickBox(
      LabelledValues values, Attribute attribute, List<Notice> notes) {
    if (values.labels().size() != 1 || !ArrayUtils.contains(values.labelOfRow(), -1)) {
      return values;
    }
    notes.add(
        Notice.note(
            Names.quote(attribute.name())
                + " has only "
                + Names.quote(values.labels().get(0))
                + " and blanks, so it is read as a tick box: the blanks are a group."));
    return values.withBlanksAs(NOT_TICKED);
  }

  /** The judged labels of one of the columns, in order. */
  public List<String> labelsOf(int index) {
    return parts.stream()
        .map(mix -> mix.get(index))
        .filter(label -> !label.isEmpty())
        .distinct()
        .toList();
  }

  /**
   * Names the one group that is judged of several, in the table or under {@code -separately} in a
   * column. It has none to be compared with.
   */
  public Optional<String> loneGroup(boolean separately) {
    if (!separately) {
      return Optional.of(labels.get(0)).filter(any -> labels.size() == 1 && !unjudged.isEmpty());
    }
    return IntStream.range(0, columns.length)
        .filter(
            index ->
                labelsOf(index).size() == 1
                    && unjudged.stream()
                        .map(mix -> mix.get(index))
                        .anyMatch(label -> !label.isEmpty() && !labelsOf(index).contains(label)))
        .mapToObj(index -> labelsOf(index).get(0))
        .findFirst();
  }

  /**
   * Each attribute on its own, for all rows that have a value there, whether they have a group or
   * not.
   */
  public List<LabelledValues> byAttribute(Instances data) {
    return IntStream.range(0, columns.length)
        .mapToObj(
            index ->
                cuts[index].length > 0
                    ? bands(data, columns[index], cuts[index])
                    : asTickBox(
                        LabelledValues.of(data, columns[index], "group", new ArrayList<>()),
                        data.attribute(columns[index]),
                        new ArrayList<>()))
        .toList();
  }

  /** Splits each group by one more column, in place, and returns the mixes that some row has. */
  private static List<List<String>> refine(
      List<List<String>> mixes, int[] groupOfRow, LabelledValues column) {
    int labels = column.labels().size();
    int[] valueOfRow = column.labelOfRow();
    int[] ranks = new int[mixes.size() * labels];
    for (int row = 0; row < groupOfRow.length; row++) {
      boolean known = groupOfRow[row] >= 0 && valueOfRow[row] >= 0;
      groupOfRow[row] = known ? groupOfRow[row] * labels + valueOfRow[row] : Problem.NO_GROUP;
      if (known) {
        ranks[groupOfRow[row]] = 1;
      }
    }
    List<List<String>> finer = new ArrayList<>();
    for (int mix = 0; mix < ranks.length; mix++) {
      if (ranks[mix] > 0) {
        ranks[mix] = finer.size();
        finer.add(
            Stream.concat(
                    mixes.get(mix / labels).stream(), Stream.of(column.labels().get(mix % labels)))
                .toList());
      }
    }
    for (int row = 0; row < groupOfRow.length; row++) {
      groupOfRow[row] = groupOfRow[row] < 0 ? Problem.NO_GROUP : ranks[groupOfRow[row]];
    }
    return finer;
  }

  private static void checkCount(int groups, List<String> names) {
    if (groups == 0) {
      throw new FairParetoException(
          "No row has a value for the sensitive attribute "
              + Names.list(names)
              + ". Name another with -sensitive.");
    }
    if (groups > Limits.MAX_GROUPS) {
      throw new FairParetoException(
          "The sensitive attribute "
              + Names.list(names)
              + " makes "
              + groups
              + " groups, and the limit is "
              + Limits.MAX_GROUPS
              + ". If it is an ID, name another with -sensitive; otherwise merge small groups.");
    }
  }

  private static LabelledValues bands(Instances data, int column, double[] cuts) {
    return new LabelledValues(
        IntStream.rangeClosed(0, cuts.length)
            .mapToObj(band -> BandsOption.label(cuts, band))
            .toList(),
        Arrays.stream(data.attributeToDoubleArray(column))
            .mapToInt(value -> Double.isNaN(value) ? -1 : BandsOption.band(cuts, value))
            .toArray());
  }

  /**
   * The option that cuts the attribute into thirds of its values, beside any bands already given.
   */
  private static String bandsAdvice(Attribute attribute, double[] distinct, Settings settings) {
    String given = settings.get(FairnessOptions.BANDS);
    String cuts =
        DoubleStream.of(distinct[distinct.length / 3], distinct[2 * distinct.length / 3])
            .distinct()
            .mapToObj(Numbers::exact)
            .collect(Collectors.joining(":"));
    return "-bands "
        + Quoting.word((given.isBlank() ? "" : given + ",") + attribute.name() + "=" + cuts);
  }

  private static LabelledValues values(
      Instances data, int column, Settings settings, List<Notice> notes) {
    Attribute attribute = data.attribute(column);
    double[] raw = data.attributeToDoubleArray(column);
    double[] distinct = distinct(raw);
    boolean codes =
        attribute.type() == Attribute.NUMERIC
            && distinct.length <= MAX_CODES
            && Arrays.stream(distinct).allMatch(value -> value == Math.rint(value));
    if (!attribute.isNominal() && !attribute.isString() && !codes) {
      throw new FairParetoException(
          "The sensitive attribute "
              + Names.quote(attribute.name())
              + " is continuous or an ID: it has "
              + Names.count(distinct.length, "different value")
              + ". Name another with -sensitive"
              + (attribute.type() == Attribute.NUMERIC
                  ? ", or cut it into ranges, as with " + bandsAdvice(attribute, distinct, settings)
                  : "."));
    }
    LabelledValues values = LabelledValues.of(attribute, raw, distinct, "group", notes);
    values.marks(attribute, "group", settings).ifPresent(notes::add);
    return values;
  }

  /**
   * Whether a numeric column holds a few whole-number codes. It stops at the first sign that it
   * does not.
   */
  public static boolean isCoded(Instances data, int column) {
    return data.stream()
            .map(row -> row.value(column))
            .filter(value -> !value.isNaN())
            .distinct()
            .limit(MAX_CODES + 1)
            .mapToInt(value -> value == Math.rint(value) ? 1 : MAX_CODES + 1)
            .sum()
        <= MAX_CODES;
  }

  /** The values that are present, ascending. */
  static double[] distinct(double[] values) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    boolean whole = true;
    for (double value : values) {
      least = value < least ? value : least;
      most = value > most ? value : most;
      whole &= value == (int) value || Double.isNaN(value);
    }
    return whole && most - least < Math.min(Integer.MAX_VALUE, (double) Long.SIZE * values.length)
        ? distinctWhole(values, least)
        : distinctBySorting(values);
  }

  private static double[] distinctWhole(double[] values, double least) {
    BitSet used = new BitSet();
    for (double value : values) {
      if (!Double.isNaN(value)) {
        used.set((int) (value - least));
      }
    }
    return used.stream().mapToDouble(above -> least + above).toArray();
  }

  private static double[] distinctBySorting(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int count = 0;
    for (double value : sorted) {
      if (!Double.isNaN(value) && (count == 0 || value != sorted[count - 1])) {
        sorted[count++] = value + 0.0;
      }
    }
    return Arrays.copyOf(sorted, count);
  }

  /** A value as tidy text, whatever the attribute's type; empty if it is missing. */
  static String label(Attribute attribute, double value) {
    if (Double.isNaN(value)) {
      return "";
    }
    return attribute.isNumeric() ? Numbers.exact(value) : Names.tidy(attribute.value((int) value));
  }

  private static List<String> names(Instances data, int[] columns) {
    return Arrays.stream(columns).mapToObj(column -> data.attribute(column).name()).toList();
  }

  /** The label that a value of one of the sensitive attributes has here; empty if it is missing. */
  String labelOf(int index, Attribute attribute, double value) {
    if (Double.isNaN(value) || (!attribute.isNumeric() && attribute.value((int) value).isBlank())) {
      return labelsOf(index).contains(NOT_TICKED) ? NOT_TICKED : "";
    }
    if (cuts[index].length == 0) {
      return attribute.isNumeric() ? label(attribute, value) : attribute.value((int) value);
    }
    Require.that(
        attribute.isNumeric(),
        "The data to be clustered has labels for %s, which is numeric in the training data. Give it"
            + " numbers.",
        Names.quote(attribute.name()));
    return BandsOption.label(cuts[index], BandsOption.band(cuts[index], value));
  }

  /** The group with these labels, whatever their case and spaces, or {@link Problem#NO_GROUP}. */
  int find(List<String> mix) {
    int group = indexOf(mix, parts);
    // Under -separately, a label that is not judged counts as a blank.
    return group >= 0
        ? group
        : indexOf(
            IntStream.range(0, mix.size())
                .mapToObj(
                    index ->
                        LabelledValues.find(mix.get(index), labelsOf(index)) < 0
                            ? ""
                            : mix.get(index))
                .toList(),
            parts);
  }

  /** Whether training had this mix of labels, judged or not. */
  boolean knows(List<String> mix) {
    return indexOf(mix, parts) >= 0 || indexOf(mix, unjudged) >= 0;
  }

  private static int indexOf(List<String> mix, List<List<String>> among) {
    // An earlier version could keep 'Male.' beside 'Male', so the stricter match comes first.
    return Stream.<UnaryOperator<String>>of(Names::key, LabelledValues::keyOf)
        .mapToInt(
            key ->
                among.stream()
                    .map(each -> each.stream().map(key).toList())
                    .toList()
                    .indexOf(mix.stream().map(key).toList()))
        .filter(index -> index >= 0)
        .findFirst()
        .orElse(Problem.NO_GROUP);
  }

  public List<String> attributeNames(Instances header) {
    return names(header, columns);
  }

  public int[] sizes() {
    int[] sizes = new int[labels.size()];
    for (int group : groupOfRow) {
      if (group >= 0) {
        sizes[group]++;
      }
    }
    return sizes;
  }

  public double[] weights(Weights ofRows) {
    return ofRows.sums(groupOfRow, labels.size());
  }

  /** In the weights as they were given. */
  public Pattern patternOf(int[] clusterOfRow, int clusters, Weights ofRows) {
    return Counts.inUnitOf(
        ofRows, Counts.ofLabels(clusterOfRow, groupOfRow, labels.size(), clusters, ofRows));
  }

  /** The same groups, for other rows. */
  public Groups ofOther(int[] groupOfOtherRow) {
    return new Groups(columns, cuts, labels, parts, unjudged, groupOfOtherRow);
  }
}
