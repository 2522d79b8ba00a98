package fairpareto.report.explain;

import fairpareto.data.kinds.ColumnKind;
import fairpareto.data.kinds.Tally;
import fairpareto.data.prepare.FeatureSpace;
import fairpareto.data.prepare.Reading;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.engine.centers.ClusterMeans;
import fairpareto.engine.centers.Norm;
import fairpareto.engine.centers.Rows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** What sets each cluster apart: the features on which it lies farthest from the whole data. */
public final class Profiles {
  private static final int MOST_TRAITS = 3;

  /** A third trait must differ by this many standard deviations to be worth the room. */
  private static final double NOTABLE = 0.25;

  /**
   * A feature's mean in a cluster and in all rows, or for a nominal one the share of a label.
   *
   * @param label empty for a numeric feature
   * @param strength the difference in standard deviations
   * @param words what a kind of column says in place of the numbers
   */
  public record Distinction(
      String feature,
      String label,
      double value,
      double overall,
      double strength,
      Optional<ColumnKind.Description> words) {
    /** Such as "age 49.9 (all 40.2)". */
    public String text(int nameWidth) {
      if (words.isPresent()) {
        return inBrief(nameWidth) + " (all " + words.get().overall() + ")";
      }
      return Names.shortenInside(feature, nameWidth)
          + (label.isEmpty()
              ? " "
                  + Numbers.brief(value, digits())
                  + " (all "
                  + Numbers.brief(overall, digits())
                  + ")"
              : " "
                  + Names.shorten(label, nameWidth)
                  + " "
                  + Math.round(100 * value)
                  + "% (all "
                  + Math.round(100 * overall)
                  + "%)");
    }

    /** Such as "high age" or "housing yes 97%". */
    public String inBrief(int nameWidth) {
      if (words.isPresent()) {
        return Names.shortenInside(feature, nameWidth) + " " + words.get().cluster();
      }
      return label.isEmpty()
          ? (strength < NOTABLE ? "usual " : value > overall ? "high " : "low ")
              + Names.shortenInside(feature, nameWidth)
          : Names.shortenInside(feature, nameWidth)
              + " "
              + Names.shorten(label, nameWidth)
              + " "
              + Math.round(100 * value)
              + "%";
    }

    /** Enough to show the difference, as between two latitudes. */
    private int digits() {
      int digits = 3;
      while (digits < 8
          && value != overall
          && Math.abs(value - overall) * StrictMath.pow(10, digits - 2) < Math.abs(overall) / 10) {
        digits++;
      }
      return digits;
    }
  }

  private final FeatureSpace features;
  private final ClusterMeans all;
  private final double[] spreads;

  Profiles(FeatureSpace features) {
    this.features = features;
    Rows rows = features.rows();
    all = new ClusterMeans(rows, 1, new int[rows.size()]);
    double[] means = all.center(0);
    spreads = new double[means.length];
    for (int row = 0, size = rows.size(); row < size; row++) {
      for (int feature = 0; feature < means.length; feature++) {
        double difference = rows.value(row, feature) - means[feature];
        spreads[feature] += rows.weights().relative(row) * difference * difference;
      }
    }
    Arrays.setAll(spreads, feature -> Math.sqrt(spreads[feature] / all.weight(0)));
  }

  /** For each cluster, strongest first. */
  List<List<Distinction>> of(int[] labels, int clusters) {
    ClusterMeans means = new ClusterMeans(features.rows(), clusters, labels);
    List<Reading> readings = features.readings();
    List<Tally[]> tallies =
        IntStream.range(0, readings.size())
            .mapToObj(reading -> tally(reading, labels, clusters))
            .toList();
    List<List<Distinction>> profiles = new ArrayList<>();
    for (int cluster = 0; cluster < clusters; cluster++) {
      List<Distinction> traits = new ArrayList<>();
      for (int reading = 0; means.weight(cluster) > 0 && reading < readings.size(); reading++) {
        int feature = features.firstFeature(reading);
        if (IntStream.range(feature, features.firstFeature(reading + 1)).anyMatch(this::counts)) {
          Distinction plain =
              features.rows().isNominal(feature)
                  ? commonLabel(means, cluster, feature)
                  : mean(means, cluster, feature);
          traits.add(inWords(readings.get(reading), tallies.get(reading), cluster).orElse(plain));
        }
      }
      traits.sort(Comparator.comparingDouble(trait -> -trait.strength()));
      int shown =
          traits.size() >= MOST_TRAITS && traits.get(MOST_TRAITS - 1).strength() >= NOTABLE
              ? MOST_TRAITS
              : Math.min(2, traits.size());
      profiles.add(List.copyOf(traits.subList(0, shown)));
    }
    return profiles;
  }

  private boolean counts(int feature) {
    return spreads[feature] > 0
        && !(features.space().metric() instanceof Norm norm && norm.scale(feature) == 0);
  }

  /**
   * For each cluster, and last for all rows; none unless the reading has a kind that gives numbers.
   */
  private Tally[] tally(int reading, int[] labels, int clusters) {
    Rows rows = features.rows();
    int first = features.firstFeature(reading);
    Tally[] tallies =
        new Tally
            [features.readings().get(reading).kind().isEmpty() || rows.isNominal(first)
                ? 0
                : clusters + 1];
    Arrays.setAll(
        tallies,
        any ->
            new Tally(
                Arrays.copyOfRange(rows.values(), first, features.firstFeature(reading + 1))));
    for (int row = 0; tallies.length > 0 && row < labels.length; row++) {
      tallies[clusters].add(
          rows.values(), row * rows.width() + first, rows.weights().relative(row));
      if (labels[row] >= 0) {
        tallies[labels[row]].add(
            rows.values(), row * rows.width() + first, rows.weights().relative(row));
      }
    }
    return tallies;
  }

  private Optional<Distinction> inWords(Reading reading, Tally[] tallies, int cluster) {
    if (tallies.length == 0) {
      return Optional.empty();
    }
    Tally everyone = tallies[tallies.length - 1];
    String name = String.join("/", features.namesOf(reading));
    return reading
        .kind()
        .orElseThrow()
        .describe(tallies[cluster], everyone)
        .map(
            words ->
                new Distinction(
                    name, "", 0, 0, tallies[cluster].distanceFrom(everyone), Optional.of(words)));
  }

  private Distinction mean(ClusterMeans means, int cluster, int feature) {
    // A mean of centered data is 0 but for the rounding of its sum.
    DoubleUnaryOperator snapped = mean -> Math.abs(mean) < 1e-9 * spreads[feature] ? 0 : mean;
    double value = snapped.applyAsDouble(means.center(cluster, feature));
    double overall = snapped.applyAsDouble(all.center(0, feature));
    return new Distinction(
        features.attribute(feature).name(),
        "",
        value,
        overall,
        Math.abs(value - overall) / spreads[feature],
        Optional.empty());
  }

  /** The label that the cluster has most in excess. */
  private Distinction commonLabel(ClusterMeans means, int cluster, int feature) {
    IntToDoubleFunction share =
        label -> means.count(cluster, feature, label) / means.weight(cluster);
    IntToDoubleFunction overall = label -> all.count(0, feature, label) / all.weight(0);
    int best = (int) means.center(cluster, feature);
    for (int label = 0; label < features.rows().labelCounts()[feature]; label++) {
      best =
          share.applyAsDouble(label) - overall.applyAsDouble(label)
                  > share.applyAsDouble(best) - overall.applyAsDouble(best)
              ? label
              : best;
    }
    double usual = overall.applyAsDouble(best);
    return new Distinction(
        features.attribute(feature).name(),
        StringUtils.defaultIfEmpty(features.print(feature, best), "''"),
        share.applyAsDouble(best),
        usual,
        // A rare label would else outrank everything on a handful of rows.
        (share.applyAsDouble(best) - usual) / Math.sqrt(Math.max(0.09, usual * (1 - usual))),
        Optional.empty());
  }
}
