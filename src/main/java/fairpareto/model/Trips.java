package fairpareto.model;

import fairpareto.data.kinds.Place;
import fairpareto.data.prepare.FeatureSpace;
import fairpareto.data.prepare.Reading;
import fairpareto.data.settings.SiteOptions;
import fairpareto.engine.structure.Facet;
import java.util.stream.IntStream;

/** What the people of each group pay at their sites, in the user's unit, under one assignment. */
public record Trips(FrontModel model, double[] costs) {
  /** What a row's cost at a site is. */
  public enum Measure {
    KILOMETRES("distance", " (km)"),
    DISTANCE("distance", ""),
    RANK("rank of choice", ""),
    OWN("cost", "");

    private final String noun;
    private final String unit;

    Measure(String noun, String unit) {
      this.noun = noun;
      this.unit = unit;
    }

    public static Measure of(TrainingData training) {
      if (training.costing().measuresDistance()) {
        return training.space().readings().stream().anyMatch(Reading::isPlace)
            ? KILOMETRES
            : DISTANCE;
      }
      return training.settings().isGiven(SiteOptions.CHOICES) ? RANK : OWN;
    }

    public String noun() {
      return noun;
    }

    /** In brackets after a space, or nothing if it is the data's own. */
    public String unit() {
      return unit;
    }
  }

  /** Whether the rows have costs at sites, which a repair of sites with no position has not. */
  public static boolean areKnown(TrainingData training) {
    return training.known().sites().isPresent()
        && (!training.costing().measuresDistance() || training.space().isUnscaled());
  }

  /** Whether the rows and the sites have positions, which can be drawn. */
  public static boolean haveMap(TrainingData training) {
    return areKnown(training) && training.space().columns().length > 0;
  }

  /** Where a row or a site is drawn along a feature. A place is in kilometres on a flat map. */
  public static double onMap(FeatureSpace space, double[] features, int feature) {
    int east = space.firstFeature(space.readings().indexOf(space.readingOf(feature)));
    return space.readingOf(feature).isPlace() && feature < east + 2
        ? Place.onMap(features[east], features[east + 1], features[east + 2])[feature - east]
        : features[feature];
  }

  /** The rows of a judged group that have a cost. */
  private IntStream rowsOf(int group) {
    Facet facet = model.goal().judged().facets().get(group);
    int[] groupOfRow = model.groups().groupOfRow();
    return IntStream.range(0, costs.length)
        .filter(
            row -> groupOfRow[row] >= 0 && facet.has(groupOfRow[row]) && !Double.isNaN(costs[row]));
  }

  /** By weight. */
  public double mean(int group) {
    return rowsOf(group).mapToDouble(row -> model.weights().relative(row) * costs[row]).sum()
        / rowsOf(group).mapToDouble(model.weights()::relative).sum();
  }

  /** The cost that this part of the group's rows are within. At 1 it is the longest trip. */
  public double quantile(int group, double part) {
    double[] sorted = rowsOf(group).mapToDouble(row -> costs[row]).sorted().toArray();
    return sorted.length == 0
        ? Double.NaN
        : sorted[Math.max(0, (int) Math.ceil(part * sorted.length) - 1)];
  }

  /** How many of the group's rows have just this cost, as the rank of a choice. */
  public long countAt(int group, double cost) {
    return rowsOf(group).filter(row -> costs[row] == cost).count();
  }
}
