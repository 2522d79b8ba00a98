package fairpareto.table;

import fairpareto.FairParetoException;
import fairpareto.text.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import weka.core.Attribute;
import weka.core.Instances;

/** What is known about a CSV file's columns before it is read, since CSV declares no types. */
@FunctionalInterface
public interface ColumnHints {
  /** How to take a column. */
  enum Kind {
    /** Numbers or labels, but not numbers with stray text. */
    FEATURE,
    /** Numbers if it can be, else labels. */
    OTHER,
    /** Labels, even if they look like numbers. */
    LABELS
  }

  List<Kind> kinds(List<String> names);

  /**
   * For training data, given the attribute lists of the options that keep columns out of the
   * distance.
   */
  static ColumnHints notFeatures(String... lists) {
    return names -> {
      List<Kind> kinds = new ArrayList<>(Collections.nCopies(names.size(), Kind.FEATURE));
      for (String list : lists) {
        try {
          Arrays.stream(AttributeList.resolve("", list, names))
              .forEach(column -> kinds.set(column, Kind.OTHER));
        } catch (FairParetoException unknown) {
          // Training gives this message, with the option's name; stray text must not come first.
          return Collections.nCopies(names.size(), Kind.OTHER);
        }
      }
      return kinds;
    };
  }

  /** For centers and test data, whose columns have the types of the training data. */
  static ColumnHints like(Instances training) {
    List<String> known = AttributeList.namesOf(training);
    return names ->
        names.stream()
            .map(name -> Names.find(name, known))
            .map(
                column ->
                    column < 0
                        ? Kind.OTHER
                        : training.attribute(column).type() == Attribute.NUMERIC
                            ? Kind.FEATURE
                            : Kind.LABELS)
            .toList();
  }
}
