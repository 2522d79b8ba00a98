package fairpareto.prepare;

import fairpareto.FairParetoException;
import fairpareto.centers.Rows;
import fairpareto.table.AttributeList;
import fairpareto.text.Names;
import fairpareto.text.Notice;
import fairpareto.text.Numbers;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import weka.core.Attribute;
import weka.core.Instances;

/**
 * Decides which attributes are sensitive and which are features, and checks that they are usable.
 */
public final class Columns {
  

  private static final int FEW_ROWS = 10;

  private final Instances data;
  private final List<String> names;
  private final List<Notice> notes;
  private final boolean columnsRemoved;

  public Columns(Instances data, List<Notice> notes) {
    this.data = data;
    this.notes = notes;
    names = AttributeList.namesOf(data);
    // The Explorer's modes remove columns with this filter, which leaves its mark in the name.
    columnsRemoved = data.relationName().contains(".attribute.Remove-");
    if (data.numAttributes() < 2) {
      throw new FairParetoException(
          "The data has only the column "
              + Names.list(names)
              + ", but a feature and a sensitive attribute are needed. If the file's separator was"
              + " not recognised, set fieldSeparator in Weka's CSVLoader, or give the file to this"
              + " clusterer's -t option.");
    }
    if (data.isEmpty()) {
      throw new FairParetoException(
          "The training data has no rows. Give a file with rows below its header.");
    }
    for (int row = 0; row < data.size(); row++) {
      if (data.get(row).weight() != 1) {
        throw new FairParetoException(
            "Row "
                + (row + 1)
                + " has the weight "
                + Numbers.exact(data.get(row).weight())
                + ", but fairness here counts whole rows. Remove the weights, or turn them into"
                + " repeated rows with Weka's Resample filter.");
      }
    }
  }

  public int[] sensitive(String list) {
    int[] columns = list.isBlank() ? new int[] {lastNominal()} : named(list);
    if (columnsRemoved && (list.isBlank() || AttributeList.isPosition(list))) {
      notes.add(
          Notice.note(
              "Columns were removed before clustering (by Ignore attributes, Classes to clusters or"
                  + " a filter), so the sensitive attribute was picked from those left. If you"
                  + " meant a removed one, keep it in the data and name it."));
    } else if (list.isBlank()
        && IntStream.range(0, columns[0]).anyMatch(column -> data.attribute(column).isNominal())) {
      notes.add(
          Notice.note(
              "The last nominal attribute was taken as the sensitive one. Name another with"
                  + " -sensitive."));
    }
    return columns;
  }

  private int[] named(String list) {
    try {
      return AttributeList.resolve("-sensitive", list, names);
    } catch (FairParetoException unknown) {
      throw !columnsRemoved
          ? unknown
          : new FairParetoException(
              unknown.getMessage()
                  + "\n"
                  + "Columns were removed before clustering, by Ignore attributes, Classes to"
                  + " clusters, -c or a filter.\n"
                  + "Keep the sensitive attribute in the data: it is never part of the distance.",
              unknown);
    }
  }

  private int lastNominal() {
    return IntStream.range(0, names.size())
        .filter(column -> data.attribute(column).isNominal())
        .max()
        .orElseThrow(
            () ->
                new FairParetoException(
                    "The data has no nominal attribute to take as the sensitive one. If it was"
                        + " ignored or made the class, keep it in the data. If it is coded as"
                        + " numbers or strings, name it with -sensitive: "
                        + Names.list(names)
                        + "."));
  }

  public int[] features(int[] sensitive, String ignore) {
    Set<Integer> leftOut = new HashSet<>();
    IntStream.concat(Arrays.stream(sensitive), ignored(ignore)).forEach(leftOut::add);
    int[] features =
        IntStream.range(0, names.size()).filter(column -> !leftOut.contains(column)).toArray();
    features =
        without(
            features,
            column -> column == data.classIndex(),
            "Left out of the distance, as the class: ");
    features =
        without(
            features,
            column ->
                !data.attribute(column).isNominal()
                    && data.attribute(column).type() != Attribute.NUMERIC,
            "Left out of the distance, as text, dates or relations: ");
    features =
        without(
            features,
            column -> data.stream().allMatch(row -> row.isMissing(column)),
            "Left out of the distance, as no row has a value: ");
    if (features.length == 0) {
      throw new FairParetoException(
          "No numeric or nominal attribute is left to measure distance with. Ignore fewer"
              + " attributes, or add a feature.");
    }
    for (int column : features) {
      double[] values = data.attributeToDoubleArray(column);
      for (int row = 0; row < values.length; row++) {
        checkSize(values[row], row, names.get(column));
      }
      if (looksLikeId(column, values)) {
        notes.add(
            Notice.warning(
                Names.quote(names.get(column))
                    + " looks like a row ID, yet it is part of the distance. Leave it out with"
                    + " -ignore."));
      }
    }
    return features;
  }

  /** A column that was removed before clustering need not be ignored again. */
  private IntStream ignored(String list) {
    if (!columnsRemoved || list.isBlank() || Names.find(list, names) >= 0) {
      return Arrays.stream(AttributeList.resolve("-ignore", list, names));
    }
    return Arrays.stream(list.split(",", -1))
        .flatMapToInt(
            item -> {
              if (Names.find(item, names) < 0 && !AttributeList.isPosition(item)) {
                notes.add(
                    Notice.note(
                        "-ignore names "
                            + Names.quote(item)
                            + ", which is not among the columns left."));
                return IntStream.empty();
              }
              return Arrays.stream(AttributeList.resolve("-ignore", item, names));
            });
  }

  static void checkSize(double value, int row, String name) {
    if (Math.abs(value) > Rows.HUGE) {
      throw new FairParetoException(
          "Row "
              + (row + 1)
              + " has "
              + (Double.isInfinite(value)
                  ? "an infinite value"
                  : "the value " + Numbers.brief(value, 3))
              + " for "
              + Names.quote(name)
              + ", too large to measure a distance with. Correct it, or mark it as missing.");
    }
  }

  private int[] without(int[] columns, IntPredicate unusable, String note) {
    List<String> dropped = Arrays.stream(columns).filter(unusable).mapToObj(names::get).toList();
    if (!dropped.isEmpty()) {
      notes.add(Notice.note(note + Names.list(dropped) + "."));
    }
    return Arrays.stream(columns).filter(unusable.negate()).toArray();
  }

  /** All values differ, and they are labels, or count up by ones, or the name says so. */
  private boolean looksLikeId(int column, double[] values) {
    if (!Arrays.stream(values).allMatch(value -> value == Math.rint(value))) {
      return false;
    }
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    double span = range.getMax() - range.getMin() + 1;
    return values.length >= FEW_ROWS
        && span >= values.length
        && (data.attribute(column).isNominal()
            || span < 1.2 * values.length
            || names
                .get(column)
                .matches("(?i:(.*[ _.-])?(id|no|nr|number|key|index))|.*[a-z]I[Dd]"))
        && Groups.distinct(values).length == values.length;
  }
}
