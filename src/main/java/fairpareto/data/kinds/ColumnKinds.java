package fairpareto.data.kinds;

import fairpareto.data.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import weka.core.Attribute;
import weka.core.Instances;

/** The kinds by their names in {@code -read-as}, and the guess at a column's. */
public final class ColumnKinds {
  public static final String LATITUDE = "latitude";
  public static final String LONGITUDE = "longitude";
  public static final String OPTIONAL = "optional";

  public static final List<String> NAMES =
      List.of(
          "number", "label", "ordered", "multi", OPTIONAL, "duration", "date", LATITUDE, LONGITUDE);

  /**
   * Another way to read a column than its type suggests.
   *
   * @param sign what the column looks like, in words that suit several too
   * @param harm what reading it by its type does, to follow the sign after a comma; may be empty
   * @param isPlain whether reading it by its type is plainly wrong, and no matter of choice
   */
  public record Guess(String name, String sign, String harm, boolean isPlain) {
    public String signAndHarm() {
      return harm.isEmpty() ? sign : sign + ", " + harm;
    }
  }

  private ColumnKinds() {}

  /** The kind of this name, or of this order, for a column that is no part of a place. */
  public static ColumnKind of(String name, Column column) {
    return switch (name) {
      case "number" -> new Quantity();
      case "label", OPTIONAL -> Nominal.of(column, name.equals(OPTIONAL));
      case "ordered" -> Ordered.of(column);
      case "multi" -> Multi.of(column);
      case "duration" -> new Duration();
      case "date" -> Days.of(column);
      default -> Ordered.of(name);
    };
  }

  public static ColumnKind place(Column latitudes, Column longitudes) {
    return Place.of(latitudes, longitudes);
  }

  /** From what {@link ColumnKind#saved} gave. */
  public static ColumnKind restore(List<String> saved) {
    List<String> learnt = saved.subList(1, saved.size());
    return switch (saved.get(0)) {
      case "number" -> new Quantity();
      case "label", OPTIONAL -> new Nominal(saved.get(0).equals(OPTIONAL), learnt);
      case "ordered" -> new Ordered(learnt);
      case "multi" -> new Multi(learnt.get(0), learnt.subList(1, learnt.size()));
      case "duration" -> new Duration();
      case "date" -> Days.restore(learnt);
      default -> new Place(Numbers.parse(learnt.get(0)), Numbers.parse(learnt.get(1)));
    };
  }

  /** For those of these columns that have one. */
  public static Map<Integer, Guess> guess(Instances data, int[] columns, ColumnRanges ranges) {
    Map<Integer, Guess> guesses = new TreeMap<>();
    for (int column : columns) {
      guess(new Column(data, column), ranges).ifPresent(guess -> guesses.put(column, guess));
    }
    int[] numeric =
        Arrays.stream(columns)
            .filter(column -> data.attribute(column).type() == Attribute.NUMERIC)
            .toArray();
    for (int north : numeric) {
      for (int east :
          data.attribute(north).name().toLowerCase(Locale.ROOT).contains("lat")
              ? numeric
              : new int[0]) {
        if (Place.areNamed(data.attribute(north).name(), data.attribute(east).name())
            && Place.isPlace(ranges.least()[north], ranges.least()[east])
            && Place.isPlace(ranges.most()[north], ranges.most()[east])) {
          String harm = "with each axis stretched on its own";
          guesses.put(north, new Guess(LATITUDE, "a place", harm, false));
          guesses.put(east, new Guess(LONGITUDE, "a place", harm, false));
        }
      }
    }
    return guesses;
  }

  private static Optional<Guess> guess(Column column, ColumnRanges ranges) {
    int rows = column.data().size();
    int blanks = rows - ranges.present()[column.index()];
    double least = ranges.least()[column.index()];
    boolean constant = least == ranges.most()[column.index()];
    if (blanks == rows || column.attribute().isDate() || column.attribute().isRelationValued()) {
      return Optional.empty();
    }
    if (constant) {
      return Optional.of(new Guess(OPTIONAL, "tick boxes", "", true))
          .filter(
              any ->
                  blanks > 0
                      && Nominal.looksLikeTickBox(
                          new Cell(column.attribute(), least), (double) blanks / rows));
    }
    if (column.attribute().isNumeric()) {
      return Optional.of(new Guess("label", "codes", "taken for quantities", false))
          .filter(any -> Nominal.looksLikeCodes(column));
    }
    if (Multi.looksLike(column)) {
      return Optional.of(new Guess("multi", "several answers in a cell", "", false));
    }
    if (Duration.looksLike(column)) {
      return Optional.of(new Guess("duration", "durations", "", false));
    }
    if (column.attribute().isNominal() && 2 * blanks > rows) {
      return Optional.of(
          new Guess(
              OPTIONAL,
              blanks + " blanks in " + rows + " rows",
              "filled with the commonest label",
              false));
    }
    return Optional.of(new Guess("ordered", "ordered answers", "taken as unordered", false))
        .filter(any -> Ordered.looksLike(column));
  }
}
