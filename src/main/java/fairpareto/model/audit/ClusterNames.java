package fairpareto.model.audit;

import fairpareto.data.text.Names;
import fairpareto.engine.run.Require;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the clusters are called, in tables, sentences and output columns.
 *
 * @param areGiven whether the names are the user's, and not just the clusters' numbers
 */
public record ClusterNames(List<String> all, boolean areGiven) {
  public static ClusterNames numbered(int clusters) {
    String[] numbers = new String[clusters];
    for (int cluster = 0; cluster < clusters; cluster++) {
      numbers[cluster] = Integer.toString(cluster);
    }
    return new ClusterNames(List.of(numbers), false);
  }

  public int count() {
    return all.size();
  }

  /** For a table whose heading says that these are clusters: the given name, or the number. */
  public String name(int cluster) {
    return all.get(cluster);
  }

  /** The value of {@code -names} that gives one cluster another name. */
  public String listWith(int cluster, String name) {
    List<String> names =
        IntStream.range(0, count()).mapToObj(each -> each == cluster ? name : label(each)).toList();
    Require.that(
        names.stream().noneMatch(each -> each.isBlank() || each.matches(".*[,;].*"))
            && names.stream().map(Names::key).distinct().count() == names.size(),
        "Give each cluster a name of its own, without a comma or a semicolon.");
    return String.join(",", names);
  }

  /** All names cut to this width, unless some would then look alike. */
  public List<String> shortened(int width) {
    return Names.shortenApart(all, width);
  }

  /** For a heading of its own, such as "cluster 3" or "Gold". */
  public String heading(int cluster) {
    return (areGiven ? "" : "cluster ") + name(cluster);
  }

  /** For a sentence, such as "cluster 3" or "cluster 'Gold'". */
  public String inWords(int cluster) {
    return "cluster " + quoted(cluster);
  }

  /** Such as "from cluster 1 to 0" or "from 'Gold' to 'Basic'". */
  public String fromTo(int from, int to) {
    return "from " + (areGiven ? quoted(from) : inWords(from)) + " to " + quoted(to);
  }

  private String quoted(int cluster) {
    return areGiven ? Names.quote(name(cluster)) : name(cluster);
  }

  /** As the output's {@code cluster} column has it. */
  public String label(int cluster) {
    return (areGiven ? "" : "cluster") + name(cluster);
  }
}
