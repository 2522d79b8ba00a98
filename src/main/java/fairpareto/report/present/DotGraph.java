package fairpareto.report.present;

import fairpareto.Pattern;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.model.Fit;
import fairpareto.model.Model;
import java.util.Arrays;

/**
 * The selected clustering as a tree in the dot language: the data, its clusters, and their groups.
 */
public final class DotGraph {
  /** How the Explorer's menu item tells this tree from those of other schemes. */
  public static final String HEAD = "digraph FairParetoClusterer {\n";

  private DotGraph() {}

  public static String of(Fit fit) {
    Model model = fit.model();
    int[] labels = fit.labels();
    Pattern pattern = model.patternOf(labels);
    double[] sizes = model.clusterWeights(labels);
    StringBuilder dot = new StringBuilder(HEAD);
    dot.append(
        "N0 [label="
            + quote(
                "point " + fit.point() + " (" + Numbers.weight(Arrays.stream(sizes).sum()) + ")")
            + "]\n");
    for (int cluster = 0, node = 1; cluster < sizes.length; cluster++) {
      int parent = node++;
      String center =
          fit.sharedCenters().isPresent()
              ? " [label=" + quote("center " + fit.sharedCenters().get().get(cluster)) + "]"
              : "";
      dot.append("N0->N" + parent + center + "\n");
      dot.append(
          "N"
              + parent
              + " [label="
              + quote(model.names().label(cluster) + " (" + Numbers.weight(sizes[cluster]) + ")")
              + "]\n");
      for (int group = 0; group < pattern.groups(); group++, node++) {
        dot.append("N" + parent + "->N" + node + "\n");
        dot.append(
            "N"
                + node
                + " [label="
                + quote(
                    model.groups().labels().get(group)
                        + " ("
                        + Numbers.weight(pattern.weight(cluster, group))
                        + ")")
                + " shape=box style=filled]\n");
      }
    }
    return dot.append("}\n").toString();
  }

  private static String quote(String label) {
    return '"'
        + Names.shorten(label, 200)
            .replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replaceAll("&(?=#?\\w+;)", "&amp;")
        + '"';
  }
}
