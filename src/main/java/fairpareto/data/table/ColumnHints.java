package fairpareto.data.table;

import fairpareto.FairParetoException;
import fairpareto.Progress;
import fairpareto.engine.run.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import weka.core.Attribute;
import weka.core.Instances;

/**
 * What is known about a text table's columns before it is read, since it declares no types.
 *
 * @param kinds from the columns' names and aliases
 * @param header whether the table starts with a line of names
 * @param ignored the list of {@code -ignore}, which a suggestion adds to
 * @param threads to work on the columns with
 */
public record ColumnHints(
    BiFunction<List<String>, List<String>, List<Hint>> kinds,
    boolean header,
    MissingValues missing,
    String ignored,
    int threads,
    TableSource source) {
  /** How to take a column. */
  public enum Hint {
    /** Numbers or labels, but not numbers with stray text. */
    FEATURE,
    /** Numbers if it can be, else labels. */
    OTHER,
    /** Labels, even if they look like numbers. */
    LABELS
  }

  public ColumnHints withHeader(boolean present) {
    return new ColumnHints(kinds, present, missing, ignored, threads, source);
  }

  public ColumnHints withMissing(MissingValues values) {
    return new ColumnHints(kinds, header, values, ignored, threads, source);
  }

  public ColumnHints withThreads(int count) {
    return new ColumnHints(kinds, header, missing, ignored, count, source);
  }

  /** With other kinds for some columns. An option that names no column is left to training. */
  public ColumnHints overriding(BiFunction<List<String>, List<String>, Map<Integer, Hint>> others) {
    return new ColumnHints(
        (names, aliases) -> {
          List<Hint> hints = new ArrayList<>(kinds.apply(names, aliases));
          try {
            others.apply(names, aliases).forEach(hints::set);
          } catch (FairParetoException unknown) {
            Collections.fill(hints, Hint.OTHER);
          }
          return hints;
        },
        header,
        missing,
        ignored,
        threads,
        source);
  }

  public ColumnHints withSource(TableSource given) {
    return new ColumnHints(kinds, header, missing, ignored, threads, given);
  }

  Run run() {
    return new Run(threads, 1, Progress.SILENT);
  }

  /** For a table whose every column may be a feature. */
  public static ColumnHints none() {
    return forTraining("", "", "");
  }

  /**
   * For training data, from attribute lists.
   *
   * @param features the only features; blank means all
   * @param banded columns that must be numbers, though they are no features
   * @param others further lists that keep columns out of the distance
   */
  public static ColumnHints forTraining(
      String features, String ignored, String banded, String... others) {
    return new ColumnHints(
        (names, aliases) -> {
          Hint[] kinds = new Hint[names.size()];
          BiConsumer<String, Hint> mark =
              (list, kind) ->
                  Arrays.stream(AttributeList.resolve("", list, names, aliases))
                      .forEach(column -> kinds[column] = kind);
          Arrays.fill(kinds, features.isBlank() ? Hint.FEATURE : Hint.OTHER);
          try {
            mark.accept(features, Hint.FEATURE);
            Arrays.stream(others).forEach(list -> mark.accept(list, Hint.OTHER));
            mark.accept(banded, Hint.FEATURE);
            mark.accept(ignored, Hint.OTHER);
          } catch (FairParetoException unknown) {
            // Training gives this message, with the option's name; stray text must not come first.
            Arrays.fill(kinds, Hint.OTHER);
          }
          return List.of(kinds);
        },
        true,
        MissingValues.NONE,
        ignored,
        1,
        TableSource.GUESSED);
  }

  /** For centers and test data, whose columns have the types of this training data. */
  public ColumnHints like(Instances training) {
    List<String> known = AttributeList.namesOf(training);
    List<String> knownAliases = AttributeList.aliasesOf(training);
    List<Hint> trained = kinds.apply(known, knownAliases);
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
                            ? Hint.OTHER
                            : training.attribute(column).type() == Attribute.NUMERIC
                                ? trained.get(column)
                                : Hint.LABELS)
                .toList(),
        header,
        missing,
        ignored,
        threads,
        source.forLaterFiles());
  }
}
