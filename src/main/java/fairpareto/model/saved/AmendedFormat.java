package fairpareto.model.saved;

import fairpareto.FrontPoint;
import fairpareto.data.text.SavedFields;
import fairpareto.engine.centers.AmendedFront;
import fairpareto.engine.centers.ClusteringFront;
import fairpareto.model.TrainingData;
import java.util.Optional;
import java.util.stream.IntStream;

/** The point that the rule pass added to a front, as fields. */
final class AmendedFormat {
  private AmendedFormat() {}

  /** Writes any added point, and returns the front without it. */
  static ClusteringFront write(ClusteringFront front, SavedFields fields) {
    if (!(front instanceof AmendedFront amended)) {
      return front;
    }
    FrontPoint added = amended.added();
    fields.put("addedSources", amended.sources());
    fields.put("addedMeasures", new double[] {added.cost(), added.fairness(), added.costBound()});
    fields.put("addedMoved", added.moved());
    fields.put("addedLabels", amended.addedLabels());
    fields.put("addedCentersFrom", amended.centersFrom());
    fields.put("addedLast", amended.isAppended());
    return amended.base();
  }

  static ClusteringFront read(ClusteringFront base, TrainingData training, SavedFields fields) {
    Optional<int[]> sources = fields.find("addedSources", int[].class);
    if (sources.isEmpty()) {
      return base;
    }
    double[] measures = fields.get("addedMeasures", double[].class);
    int[] labels = fields.get("addedLabels", int[].class);
    int clusters = base.plainCenters().length;
    return AmendedFront.of(
        base,
        sources.get(),
        new FrontPoint(
            measures[0],
            measures[1],
            measures[2],
            training.groups().patternOf(labels, clusters, training.weights()),
            IntStream.range(0, clusters).boxed().toList(),
            clusters,
            fields.get("addedMoved", Integer.class)),
        labels,
        fields.get("addedCentersFrom", Integer.class),
        fields.get("addedLast", Boolean.class));
  }
}
