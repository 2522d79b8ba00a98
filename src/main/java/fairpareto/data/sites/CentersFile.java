package fairpareto.data.sites;

import fairpareto.data.notice.Notice;
import fairpareto.data.prepare.FeatureSpace;
import fairpareto.data.settings.Setting;
import fairpareto.data.settings.Settings;
import fairpareto.data.table.AttributeList;
import fairpareto.data.table.ColumnHints;
import fairpareto.data.table.TableReader;
import fairpareto.data.text.Names;
import java.util.List;
import weka.core.Instances;

/**
 * A file of centers, as {@code -centers-out} writes it.
 *
 * @param names those in its column "name"; none if it has no such column
 * @param table without that column
 */
public record CentersFile(List<String> names, Instances table) {
  /** A feature may be called name too, and then the column is that feature. */
  public static CentersFile read(
      Setting<String> option,
      Settings settings,
      Instances data,
      FeatureSpace space,
      List<Notice> notices) {
    boolean isFeature = Names.find("name", space.names()) >= 0;
    ColumnHints hints = ColumnHints.none().withSource(settings.source()).like(data);
    Instances file =
        TableReader.read(
            option.option(),
            settings.get(option),
            isFeature ? hints : SiteTable.withLabelledNames(hints),
            note -> notices.add(Notice.note(note)));
    int named = isFeature ? -1 : Names.find("name", AttributeList.namesOf(file));
    return named < 0
        ? new CentersFile(List.of(), file)
        : new CentersFile(
            SiteTable.namesIn(file, named), SiteTable.only(file, column -> column != named));
  }
}
