package fairpareto.data.prepare;

import fairpareto.engine.run.Limits;
import fairpareto.engine.structure.Weights;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.lang3.math.NumberUtils;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/** Tells a feature that is a sensitive column again, under another name or in other codes. */
public final class SensitiveCopies {
  /**
   * The part of the errors in guessing one column that knowing the other must remove: Goodman and
   * Kruskal's lambda.
   */
  private static final double NEARLY_ALL = 0.95;

  /** With fewer rows for each label, columns agree by chance. */
  private static final int ROWS_PER_LABEL = 5;

  private static final double CORRELATED = 0.99;

  /** A large table is first judged on so many rows. */
  private static final int SAMPLE = 4000;

  // A feature that removes less than this part of at least so many errors there is no copy.
  private static final double FAR_FROM_ALL = 0.5;
  private static final int MANY_ERRORS = 50;

  /**
   * In guessing one column's labels: the errors made blindly, and how many of them another column
   * removes.
   */
  private record Errors(double rows, int labels, double blindly, double removed) {
    static Errors of(LabelledColumn known, LabelledColumn guessed) {
      double[][] counts =
          guessed.cross(row -> known.labelOfRow()[row], known.labels().size(), Weights.NONE);
      double rows = Arrays.stream(counts).mapToDouble(Utils::sum).sum();
      double right = Arrays.stream(counts).mapToDouble(NumberUtils::max).sum();
      double rightBlindly =
          IntStream.range(0, guessed.labels().size())
              .mapToDouble(label -> Arrays.stream(counts).mapToDouble(line -> line[label]).sum())
              .max()
              .orElseThrow();
      return new Errors(rows, counts.length, rows - rightBlindly, right - rightBlindly);
    }

    boolean areRemoved() {
      return rows >= ROWS_PER_LABEL * labels
          && blindly >= ROWS_PER_LABEL
          && removed >= NEARLY_ALL * blindly;
    }

    boolean surelyRemain() {
      return blindly >= MANY_ERRORS && removed < FAR_FROM_ALL * blindly;
    }
  }

  private final Instances data;
  private final int sensitive;
  private final Optional<LabelledColumn> groups;
  private final Optional<SensitiveCopies> ofSample;

  public SensitiveCopies(Instances data, int sensitive) {
    this.data = data;
    this.sensitive = sensitive;
    groups =
        LabelledColumn.of(
            data,
            sensitive,
            data.attribute(sensitive).isNumeric() ? Groups.MAX_CODES : Limits.MAX_GROUPS);
    ofSample =
        data.size() < 4 * SAMPLE
            ? Optional.empty()
            : Optional.of(new SensitiveCopies(sampleOf(data), sensitive));
  }

  private static Instances sampleOf(Instances data) {
    Instances sample = new Instances(data, SAMPLE);
    Random random = new Random(1);
    while (sample.size() < SAMPLE) {
      sample.add(data.get(random.nextInt(data.size())));
    }
    return sample;
  }

  public boolean isCopy(int feature) {
    if (groups.isEmpty()) {
      return data.attribute(sensitive).isNumeric()
          && data.attribute(feature).isNumeric()
          && isCorrelated(feature);
    }
    List<Errors> sampled = ofSample.isEmpty() ? List.of() : ofSample.get().bothWays(feature);
    return (sampled.isEmpty() || !sampled.stream().allMatch(Errors::surelyRemain))
        && bothWays(feature).stream().anyMatch(Errors::areRemoved);
  }

  /** Empty if either column has too few labels, or too many. */
  private List<Errors> bothWays(int feature) {
    if (groups.isEmpty()) {
      return List.of();
    }
    LabelledColumn ofSensitive = groups.get();
    return LabelledColumn.of(data, feature, Math.max(Groups.MAX_CODES, ofSensitive.labels().size()))
        .map(other -> List.of(Errors.of(other, ofSensitive), Errors.of(ofSensitive, other)))
        .orElse(List.of());
  }

  /** For a sensitive column that is cut into bands. */
  private boolean isCorrelated(int feature) {
    List<Instance> both =
        data.stream().filter(row -> !row.isMissing(feature) && !row.isMissing(sensitive)).toList();
    IntFunction<double[]> values =
        column -> both.stream().mapToDouble(row -> row.value(column)).toArray();
    return both.size() > Groups.MAX_CODES
        && Groups.distinct(values.apply(feature)).length > 1
        && Math.abs(Utils.correlation(values.apply(feature), values.apply(sensitive), both.size()))
            >= CORRELATED;
  }
}
