package fairpareto.command.cli;

import fairpareto.data.table.GivenCells;
import fairpareto.data.text.Names;
import fairpareto.model.Model;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import weka.core.Instances;

/** Cluster sizes and assignments, laid out as Weka's ClusterEvaluation prints them. */
final class Listings {
  private Listings() {}

  static String heading(String dataSet) {
    return "\n\n=== Clustering stats for " + dataSet + " data ===\n\n";
  }

  static String sizes(String dataSet, int[] labels, Model model) {
    int clusters = model.clusters();
    int[] sizes = model.clusterSizes(labels);

    return heading(dataSet)
        + "Clustered Instances\n"
        + IntStream.range(0, clusters)
            .filter(cluster -> sizes[cluster] > 0)
            .mapToObj(
                cluster ->
                    padded(cluster, clusters)
                        + "      "
                        + padded(sizes[cluster], labels.length)
                        + " ("
                        + padded(Math.round(100.0 * sizes[cluster] / labels.length), 100)
                        + "%)"
                        + (model.names().areGiven()
                            ? "  " + Names.shorten(model.names().name(cluster), 60)
                            : "")
                        + "\n")
            .collect(Collectors.joining());
  }

  private static String padded(long number, int largest) {
    return StringUtils.leftPad(Long.toString(number), Integer.toString(largest).length());
  }

  static String rows(Instances given, int[] labels, int[] columns) {
    Instances rows = columns.length == 0 ? given : GivenCells.withCodesAsStrings(given);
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
