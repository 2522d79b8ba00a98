package weka.clusterers.fairpareto.internal.cli;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import weka.clusterers.fairpareto.internal.model.FittedModel;
import weka.core.Instances;

/** Cluster sizes and assignments, laid out as Weka's ClusterEvaluation prints them. */
final class Listings {
  private Listings() {}

  static String heading(String dataSet) {
    return "\n\n=== Clustering stats for " + dataSet + " data ===\n\n";
  }

  static String sizes(String dataSet, int[] labels, FittedModel model) {
    int clusters = model.clusters();
    int[] sizes = model.clusterSizes(labels);
    String format =
        "%"
            + Integer.toString(clusters).length()
            + "d      %"
            + Integer.toString(labels.length).length()
            + "d (%3d%%)\n";
    return heading(dataSet)
        + "Clustered Instances\n"
        + IntStream.range(0, clusters)
            .filter(cluster -> sizes[cluster] > 0)
            .mapToObj(
                cluster ->
                    String.format(
                        Locale.ROOT,
                        format,
                        cluster,
                        sizes[cluster],
                        Math.round(100.0 * sizes[cluster] / labels.length)))
            .collect(Collectors.joining());
  }

  static String rows(Instances rows, int[] labels, int[] columns) {
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < labels.length; row++) {
      text.append(row).append(' ').append(labels[row]).append(' ');
      if (columns.length > 0) {
        text.append(
            Arrays.stream(columns)
                .mapToObj(rows.get(row)::toString)
                .collect(Collectors.joining(",", "(", ")")));
      }
      text.append('\n');
    }
    return text.toString();
  }
}
