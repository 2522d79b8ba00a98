package fairpareto.data.prepare;

import fairpareto.data.kinds.ColumnRanges;
import fairpareto.data.kinds.Days;
import fairpareto.data.text.Names;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import weka.core.Attribute;
import weka.core.Instances;

/**
 * Tells features that describe the file and not the people: IDs, names and survey weights. A false
 * alarm on an age or an income would teach users to ignore the warning, so it takes two signs.
 */
public final class SuspectColumns {

  /** In fewer rows than this, any column may have all its values different. */
  private static final int FEW_ROWS = 10;

  /** The part of an ID's values that differ. A few may be repeated by mistake. */
  private static final double MOSTLY = 0.9;

  /** A household's ID, or a first name, is shared by a few rows. */
  private static final double OFTEN = 0.15;

  /** Values that rise this evenly were counted, where a sorted measurement has tails. */
  private static final double STRAIGHT = 0.15;

  private static final String ID =
      "(.* )?(id|ids|uid|uuid|guid|key|no|nr|num|number|index|idx|seq|seqn|serial|serialno|row|rownum|rownames|record|case|respondent|participant|subject)("
          + " \\d+)?|id .*|.* id"
          + " .*|(case|resp|respondent|user|cust|customer|person|patient|hh|h|p|emp|student|row|record)(id|no|nr|num)|idno|column\\d+|unnamed("
          + " \\d+)?|x|\\d*";

  private static final String MEASURE =
      "(.* )?(age|years?|yr|income|salary|wages?|pay|earnings|price|cost|amount|balance|savings|revenue|sales|value|population|score|height|weight|hours|days|time|duration|distance|count|total|of)("
          + " .*)?";

  private static final String WEIGHT =
      "(.* )?((survey|sampl\\w*|person|household|final|design|population|pop|panel|case|strat\\w*|raked|analysis|rep\\w*)"
          + " ?(weight|wt|wgt)s?|wgt|wght)("
          + " .*)?|(fnl|per|hh|asec|final|llcp)(wt|wgt)\\d*|[pdw]weight|anweight|pspwght|p?wgtp\\d*|wt(mec|int|ss|fa|finl)\\w*("
          + " .*)?";

  /** Short names of weights in public surveys. They are shared with those of the body. */
  private static final String SHORT_WEIGHT =
      "[a-z]?wt ?[a-z\\d]{2,}( .*)?|[a-z]{2,}wt\\d*|.*(wgt|wght).*|(.*"
          + " )?(fexp|pondera\\w*|pondere\\w*|hochrechnung\\w*|expansion factor|factor( de)?"
          + " expansion)( .*)?";

  private static final String ANY_WEIGHT = ".*(weight|gewicht|poids|peso).*|(.* )?(wt|w)\\d*( .*)?";
  private static final String BODY =
      ".*(birth|bth|body|baby|bmx|kg|lb|gram|loss|gain|change|diff|curb|net|gross|dry|wet|mol|newt|self|pre|post).*";

  /** An ID of a person, which a panel survey repeats in each of any number of waves. */
  private static final String PERSON_ID =
      "(case|resp|respondent|participant|subject|subj|user|cust|customer|person|pers|patient|hh|household|emp|employee|student|pub|x?wave)"
          + " ?(id|no|nr|num)p?|pidp?|cpsidp?|idno|seqn|serial(no)?";

  private static final java.util.regex.Pattern TELLING_NAME =
      java.util.regex.Pattern.compile(
          String.join("|", WEIGHT, SHORT_WEIGHT, ANY_WEIGHT, PERSON_ID));

  private SuspectColumns() {}

  /**
   * What each column looks like, for those that are no ordinary feature or are a sensitive one
   * again.
   */
  public static Map<Integer, Suspicion> among(Instances data, int[] features, int[] sensitive) {
    return among(data, features, sensitive, ColumnRanges.of(data));
  }

  static Map<Integer, Suspicion> among(
      Instances data, int[] features, int[] sensitive, ColumnRanges ranges) {
    Map<Integer, Suspicion> suspects = new TreeMap<>();
    for (int sensitiveColumn : sensitive) {
      IntPredicate isCopy = new SensitiveCopies(data, sensitiveColumn)::isCopy;
      Arrays.stream(features)
          .filter(isCopy)
          .forEach(
              column ->
                  suspects.put(column, Suspicion.copyOf(data.attribute(sensitiveColumn).name())));
    }
    for (int column : features) {
      if (isDates(data, column, ranges)) {
        suspects.putIfAbsent(column, Suspicion.DATES);
      }
      // An ID is whole and varied unless its name tells, so most columns need not be copied.
      if ((startsWhole(data, column) && ranges.mostDiffering(column) >= OFTEN)
          || nameMayTell(Names.words(data.attribute(column).name()))) {
        kind(data.attribute(column), data.attributeToDoubleArray(column))
            .ifPresent(kind -> suspects.putIfAbsent(column, kind));
      }
    }
    return suspects;
  }

  /** What the column looks like, if it is no ordinary feature. */
  static Optional<Suspicion> kind(Attribute attribute, double[] values) {
    String name = Names.words(attribute.name());
    if (attribute.isNumeric()
        && (name.matches(WEIGHT)
            || (name.matches(SHORT_WEIGHT) && !name.matches(BODY) && isPositiveAndVaried(values))
            || (name.matches(ANY_WEIGHT) && averagesOne(values)))) {
      return Optional.of(Suspicion.WEIGHT);
    }
    int count = 0;
    for (double value : values) {
      if (value != Math.rint(value) && !Double.isNaN(value)) {
        return Optional.empty();
      }
      count += Double.isNaN(value) ? 0 : 1;
    }
    if (count < FEW_ROWS || (attribute.isNominal() && attribute.numValues() < OFTEN * count)) {
      return Optional.empty();
    }
    double[] distinct = Groups.distinct(values);
    double differing = (double) distinct.length / count;
    if (attribute.isNumeric() && name.matches(PERSON_ID) && distinct.length >= FEW_ROWS) {
      return Optional.of(Suspicion.ID);
    }
    boolean named =
        name.matches(
            attribute.isNominal()
                ? "(.* )?(first|last|sur|full|user)?name|(.* )?id"
                : "(.* )?id|id .*|(hh|h|p)id|serial(no)?");
    if (differing < MOSTLY && !(named && differing >= OFTEN && distinct.length >= FEW_ROWS)) {
      return Optional.empty();
    }
    if (attribute.isNominal()) {
      return Optional.of(Suspicion.NAME);
    }
    boolean id =
        named
            || (!name.matches(MEASURE)
                && ((name.matches(ID) && (name.length() != 1 || isMonotone(values)))
                    || isCounter(values, distinct, count)));
    return id ? Optional.of(Suspicion.ID) : Optional.empty();
  }

  /** Without a telling name, amounts in that range are more often round. */
  private static boolean isDates(Instances data, int column, ColumnRanges ranges) {
    String name = data.attribute(column).name();
    if (data.attribute(column).type() != Attribute.NUMERIC
        || !Days.looksLikeSerials(name, ranges.least()[column], ranges.most()[column])) {
      return false;
    }
    return Days.isNamed(name)
        || (!Names.words(name).matches(MEASURE + "|" + ID)
            && data.stream()
                    .mapToDouble(row -> row.value(column))
                    .filter(value -> value % 10 > 0)
                    .distinct()
                    .limit(FEW_ROWS)
                    .count()
                == FEW_ROWS);
  }

  private static boolean startsWhole(Instances data, int column) {
    for (int row = 0; row < Math.min(data.size(), FEW_ROWS); row++) {
      double value = data.get(row).value(column);
      if (value != Math.rint(value) && !Double.isNaN(value)) {
        return false;
      }
    }
    return true;
  }

  private static boolean nameMayTell(String name) {
    return TELLING_NAME.matcher(name).matches();
  }

  /** Body weights seldom differ by a factor of five; sampling weights nearly always do. */
  private static boolean isPositiveAndVaried(double[] values) {
    DoubleSummaryStatistics range =
        Arrays.stream(values).filter(value -> !Double.isNaN(value)).summaryStatistics();
    return range.getMin() >= 0
        && range.getMax() > 5 * range.getMin()
        && Groups.distinct(values).length >= FEW_ROWS;
  }

  private static boolean averagesOne(double[] values) {
    DoubleSummaryStatistics range =
        Arrays.stream(values).filter(value -> !Double.isNaN(value)).summaryStatistics();
    return range.getMin() >= 0
        && range.getMax() > range.getMin()
        && Math.abs(range.getAverage() - 1) < 0.2;
  }

  /** Every number in a range, in any order; or rising evenly; or long codes of one length. */
  private static boolean isCounter(double[] values, double[] distinct, int count) {
    double least = distinct[0];
    double most = distinct[distinct.length - 1];
    if (distinct.length < count || (least >= 1800 && most <= 2100)) {
      return false;
    }
    boolean even =
        IntStream.range(0, count)
            .allMatch(
                rank ->
                    Math.abs((distinct[rank] - least) / (most - least) - rank / (count - 1.0))
                        < STRAIGHT);
    return most - least + 1 < 1.2 * count
        || (even && (isMonotone(values) || (least >= 1e7 && most < 10 * least)));
  }

  private static boolean isMonotone(double[] values) {
    double[] present = Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
    boolean rising = ArrayUtils.isSorted(present);
    ArrayUtils.reverse(present);
    return rising || ArrayUtils.isSorted(present);
  }
}
