package fairpareto.model;

import fairpareto.prepare.RowReader;
import fairpareto.solve.run.Run;
import java.util.Arrays;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weka.core.Instance;
import weka.core.Instances;

/** A fitted model at one of its points: the thing that assigns rows. */
public final class SelectedModel {
  private static final String SOURCE = "The data to be clustered";

  private final FittedModel model;
  private final String rule;
  private final int point;
  private @Nullable RowPlacer placer;
  private RowReader reader;
  private ToIntFunction<Instance> groupOf;

  public SelectedModel(FittedModel model, String rule) {
    this(model, rule, model.select(rule));
  }

  SelectedModel(FittedModel model, String rule, int point) {
    this.model = model;
    this.rule = rule;
    this.point = point;
    reader = new RowReader(model.data(), model.space(), SOURCE);
    groupOf = reader.groups(model.groups(), model.data());
  }

  /** This one if the rule is the same, so that a saved point stays as it was saved. */
  public SelectedModel selecting(String newRule) {
    return rule.equals(newRule) ? this : new SelectedModel(model, newRule);
  }

  public FittedModel model() {
    return model;
  }

  public String rule() {
    return rule;
  }

  public int point() {
    return point;
  }

  public int[] trainingLabels() {
    return model.front().labels(point);
  }

  /**
   * The training rows, in their order, get the point's own labels even where equal rows were split.
   */
  public synchronized int[] labels(Instances rows) {
    if (isTrainingSet(rows)) {
      return trainingLabels();
    }
    return IntStream.range(0, rows.size()).map(row -> place(rows.get(row), row)).toArray();
  }

  public synchronized int place(Instance row) {
    return place(row, 0);
  }

  private int place(Instance row, int position) {
    Run.stopIfInterrupted();
    readFrom(row.dataset() == null ? model.data() : row.dataset());
    if (placer == null) {
      placer = new RowPlacer(model, point);
    }
    return placer.place(reader.features(row, position), groupOf.applyAsInt(row));
  }

  public synchronized boolean isTrainingSet(Instances rows) {
    readFrom(rows);
    return rows.size() == model.data().size()
        && IntStream.range(0, rows.size())
            .allMatch(
                row ->
                    groupOf.applyAsInt(rows.get(row)) == model.groups().groupOfRow()[row]
                        && Arrays.equals(
                            reader.features(rows.get(row), row), model.space().rows().row(row)));
  }

  private void readFrom(Instances header) {
    if (!reader.reads(header)) {
      RowReader fresh = new RowReader(header, model.space(), SOURCE);
      groupOf = fresh.groups(model.groups(), model.data());
      reader = fresh;
    }
  }
}
