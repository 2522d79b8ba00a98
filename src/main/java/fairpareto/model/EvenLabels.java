package fairpareto.model;

import fairpareto.data.prepare.FeatureSpace;
import fairpareto.data.prepare.Judged;
import fairpareto.data.prepare.LabelledValues;
import fairpareto.data.rules.NoLone;
import fairpareto.data.text.Names;
import fairpareto.engine.alike.Evenness;
import fairpareto.engine.rows.Quotas;
import fairpareto.engine.structure.ClusterSizes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The labels that classes spread evenly: those of the sensitive columns and of {@code -no-lone},
 * and having a value at all in a numeric feature with blanks.
 */
public final class EvenLabels {
  private static final int NAME_WIDTH = 40;

  /**
   * One of them.
   *
   * @param title such as "sex F"
   * @param entry as {@code -no-lone} names it; empty unless it is of a sensitive column
   */
  public record Label(String title, String entry, int attribute) {}

  private final List<Label> labels = new ArrayList<>();
  private final List<int[]> labelOfRow = new ArrayList<>();
  private final List<String> withBlanks = new ArrayList<>();

  /** The marks of the labels of {@code -no-lone}. */
  private final List<Integer> gathered = new ArrayList<>();

  private final int rows;

  public EvenLabels(TrainingData training) {
    rows = training.data().size();
    List<String> columns = training.groups().attributeNames(training.data());
    for (LabelledValues values : training.groups().byAttribute(training.masked())) {
      String column = columns.get(labelOfRow.size());
      values
          .labels()
          .forEach(
              label ->
                  labels.add(
                      new Label(
                          Names.shortenInside(column, NAME_WIDTH)
                              + " "
                              + Names.shorten(label, NAME_WIDTH),
                          Judged.withColumn(column, label),
                          labelOfRow.size())));
      labelOfRow.add(values.labelOfRow());
    }
    training.rules().find(NoLone.class).ifPresent(this::addGathered);
    FeatureSpace space = training.space();
    for (int reading = 0; reading < space.readings().size(); reading++) {
      int feature = space.firstFeature(reading);
      double[] values = space.givenValues(feature);
      if (!space.rows().isNominal(feature) && Arrays.stream(values).anyMatch(Double::isNaN)) {
        String name = String.join("/", space.namesOf(space.readings().get(reading)));
        withBlanks.add(name);
        addAlone("has " + Names.shortenInside(name, NAME_WIDTH), row -> !Double.isNaN(values[row]));
      }
    }
  }

  private void addGathered(NoLone rule) {
    for (int index = 0; index < rule.entries().size(); index++) {
      int[] holders = rule.holders()[index];
      int mark = labels.stream().map(Label::entry).toList().indexOf(rule.entries().get(index));
      gathered.add(mark < 0 ? labels.size() : mark);
      if (mark < 0) {
        addAlone(rule.entries().get(index), row -> Arrays.binarySearch(holders, row) >= 0);
      }
    }
  }

  private void addAlone(String title, IntPredicate has) {
    labels.add(new Label(title, "", labelOfRow.size()));
    labelOfRow.add(IntStream.range(0, rows).map(row -> has.test(row) ? 0 : -1).toArray());
  }

  /** In the order of the table's marks. */
  public List<Label> all() {
    return labels;
  }

  public boolean isGathered(int mark) {
    return gathered.contains(mark);
  }

  /** The numeric features that some rows have no value of. */
  List<String> withBlanks() {
    return withBlanks;
  }

  /**
   * What each class of these sizes should hold. A label of {@code -no-lone} is gathered where these
   * classes have most of it.
   */
  public Quotas.Table table(ClusterSizes sizes, int[] classes) {
    Quotas.Table even = Evenness.of(labelOfRow.toArray(int[][]::new), rows, sizes);
    for (int mark : gathered) {
      Evenness.gather(
          even,
          mark,
          IntStream.range(0, labels.size())
              .filter(
                  other ->
                      !isGathered(other)
                          && labels.get(other).attribute() == labels.get(mark).attribute())
              .toArray(),
          classes);
    }
    return even;
  }
}
