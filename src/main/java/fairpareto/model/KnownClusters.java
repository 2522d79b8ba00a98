package fairpareto.model;

import fairpareto.data.notice.Notice;
import fairpareto.data.prepare.Columns;
import fairpareto.data.prepare.FeatureSpace;
import fairpareto.data.prepare.GivenClusters;
import fairpareto.data.prepare.RowReader;
import fairpareto.data.settings.CenterOptions;
import fairpareto.data.settings.JobOptions;
import fairpareto.data.settings.Settings;
import fairpareto.data.sites.CentersFile;
import fairpareto.data.sites.SiteTable;
import fairpareto.data.sites.Sites;
import fairpareto.data.text.Names;
import fairpareto.engine.run.Limits;
import fairpareto.engine.run.Require;
import fairpareto.model.audit.ClusterNames;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import weka.core.Instances;

/**
 * The clusters as far as the input gives them, before any are found.
 *
 * @param names as the data's cells name them; none if they are not known beforehand
 * @param centers from a file of centers or of sites; none otherwise, and in a saved model, whose
 *     front has them
 * @param given each row's present cluster, if a column has that role
 */
public record KnownClusters(
    List<String> names, double[][] centers, Optional<Sites> sites, Optional<GivenClusters> given) {
  static KnownClusters read(
      Instances data,
      Settings settings,
      Optional<SiteTable> table,
      Columns columns,
      FeatureSpace space,
      List<Notice> notices) {
    List<String> asked = JobOptions.names(settings.get(JobOptions.NAMES));
    Require.that(asked.isEmpty() || table.isEmpty(), "The sites have names already. Drop -names.");
    Optional<Sites> sites = table.map(SiteTable::sites);
    Optional<GivenClusters> given =
        columns.givenClusters(sites.map(Sites::names).orElse(List.of()), asked);
    List<String> names =
        given.map(GivenClusters::names).or(() -> sites.map(Sites::names)).orElse(asked);
    double[][] centers =
        table
            .filter(found -> given.isEmpty() || found.columns().length > 0)
            .map(found -> found.centers(space))
            .orElse(new double[0][]);
    if (settings.isGiven(CenterOptions.CENTERS)) {
      CentersFile file = CentersFile.read(CenterOptions.CENTERS, settings, data, space, notices);
      Limits.check(data.size(), Math.max(1, file.table().size()), 1, 0);
      centers = RowReader.centers(file.table(), space);
      names = asked.isEmpty() ? file.names() : asked;
    }
    int count = centers.length > 0 ? centers.length : names.size();
    Require.that(
        asked.isEmpty() || asked.size() == count,
        "-names has %s, and there are %s clusters. Give one name for each.",
        Names.count(asked.size(), "name"),
        count);
    if (count > 0
        && given.isEmpty()
        && settings.isGiven(JobOptions.CLUSTERS)
        && settings.get(JobOptions.CLUSTERS) != count) {
      notices.add(
          Notice.note(
              "k is "
                  + count
                  + ", not "
                  + settings.get(JobOptions.CLUSTERS)
                  + ", as "
                  + (sites.isPresent()
                      ? "the sites are"
                      : centers.length > 0 ? "-centers gives" : "-names gives")
                  + " the clusters."));
    }
    return new KnownClusters(names, centers, sites, given);
  }

  /** How many clusters are wanted. */
  public int count(Settings settings) {
    return centers.length > 0
        ? centers.length
        : names.isEmpty() ? settings.get(JobOptions.CLUSTERS) : names.size();
  }

  /** As a cell names each of so many clusters. */
  public List<String> labels(int clusters) {
    return names.isEmpty()
        ? IntStream.range(0, clusters).mapToObj(ClusterNames.numbered(clusters)::label).toList()
        : names;
  }
}
