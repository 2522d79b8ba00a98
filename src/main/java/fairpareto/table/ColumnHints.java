package fairpareto.table;

import fairpareto.FairParetoException;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import weka.core.Attribute;
import weka.core.Instances;

/**
 * What is known about a text table's columns before it is read, since it declares no types.
 *
 * @param kinds from the columns' names and aliases
 * @param header whether the table starts with a line of names
 */
public record ColumnHints(
    BiFunction<List<String>, List<String>, List<Kind>> kinds, boolean header) {
  /** How to take a column. */
  public enum Kind {
    /** Numbers or labels, but not numbers with stray text. */
    FEATURE,
    /** Numbers if it can be, else labels. */
    OTHER,
    /** Labels, even if they look like numbers. */
    LABELS
  }

  public ColumnHints withHeader(boolean present) {
    return new ColumnHints(kinds, present);
  }

  /** For training data, given the attribute lists that keep columns out of the distance. */
  public static ColumnHints notFeatures(String... lists) {
    return featuresAmong("", lists);
  }

  /** The same, with a list of the only features; blank means all. */
  public static ColumnHints featuresAmong(String features, String... leftOut) {
    return new ColumnHints(
        (names, aliases) -> {
          Kind[] kinds = new Kind[names.size()];
          Arrays.fill(kinds, features.isBlank() ? Kind.FEATURE : Kind.OTHER);
          try {
            Arrays.stream(AttributeList.resolve("", features, names, aliases))
                .forEach(column -> kinds[column] = Kind.FEATURE);
            for (String list : leftOut) {
              Arrays.stream(AttributeList.resolve("", list, names, aliases))
                  .forEach(column -> kinds[column] = Kind.OTHER);
            }
          } catch (FairParetoException unknown) {
            // Training gives this message, with the option's name; stray text must not come first.
            Arrays.fill(kinds, Kind.OTHER);
          }
          return List.of(kinds);
        },
        true);
  }

  /** For centers and test data, whose columns have the types of the training data. */
  public static ColumnHints like(Instances training) {
    List<String> known = AttributeList.namesOf(training);
    List<String> knownAliases = AttributeList.aliasesOf(training);
    return new ColumnHints(
        (names, aliases) ->
            names.stream()
                .map(
                    name ->
                        training.attribute(name) != null
                            ? training.attribute(name).index()
                            : AttributeList.find(name, known, knownAliases))
                .map(
                    column ->
                        column < 0
                            ? Kind.OTHER
                            : training.attribute(column).type() == Attribute.NUMERIC
                                ? Kind.FEATURE
                                : Kind.LABELS)
                .toList(),
        true);
  }
}
