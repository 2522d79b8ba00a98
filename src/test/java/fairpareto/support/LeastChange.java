package fairpareto.support;

import fairpareto.report.present.Tables;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.zip.GZIPInputStream;
import weka.core.Instances;

/** A given clustering of public data, with the fewest moves that bring it to four-fifths. */
public record LeastChange(String file, String sensitive, String given, int moves) {
  public static List<LeastChange> all() throws IOException {
    return Files.readAllLines(SharedFiles.get("reference/least-change.csv")).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .map(cells -> new LeastChange(cells[0], cells[1], cells[2], Integer.parseInt(cells[3])))
        .toList();
  }

  /** With the clustering in a column of its own. */
  public Instances data() throws IOException {
    try (InputStream input =
        new GZIPInputStream(Files.newInputStream(SharedFiles.get("reference/" + given)))) {
      List<String> labels =
          new String(input.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
      List<String> names = labels.stream().distinct().toList();
      return Tables.append(
          Fits.read(SharedFiles.get("data/" + file)),
          "segment",
          names,
          labels.stream().mapToInt(names::indexOf).toArray());
    }
  }

  public String options() {
    return "-from segment -sensitive " + sensitive + " -fairness impact-ratio -select pass";
  }

  @Override
  public String toString() {
    return given.replaceAll(".*/|\\..*", "") + " by " + sensitive;
  }
}
