package fairpareto.report.present;

import fairpareto.data.settings.Captions;
import fairpareto.data.table.AttributeList;
import fairpareto.model.SplitFit;
import fairpareto.report.explain.SplitFacts;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The page on a split. It holds no rows, and so no names. */
final class SplitPage {
  /** The mean and spread of two rows give both away. */
  private static final int LEAST_ROWS = 3;

  /** So many clusters fit on a printed page. */
  private static final int CLUSTERS_PER_TABLE = 6;

  private SplitPage() {}

  static String of(SplitFit fit, String command) {
    SplitFacts facts = new SplitFacts(fit);
    List<List<String>> table = facts.table(LEAST_ROWS);
    int clusters = fit.model().clusters();
    return Templates.fill(
        "split.html",
        Map.of(
            "data",
            AttributeList.dataName(fit.model().data()),
            "title",
            facts.title(),
            "verdicts",
            Templates.verdicts(facts.verdicts()),
            "check",
            facts.check().stream().map(Templates::text).toList(),
            "notices",
            facts.notices(false).stream()
                .filter(notice -> !notice.namesPeople())
                .map(notice -> Templates.text(Captions.inPlaceOfOptions(notice.withoutAdvice())))
                .toList(),
            "tables",
            IntStream.iterate(0, first -> first < clusters, first -> first + CLUSTERS_PER_TABLE)
                .mapToObj(
                    first ->
                        Templates.table(
                            SplitFacts.band(
                                table, first, Math.min(clusters, first + CLUSTERS_PER_TABLE))))
                .toList(),
            "key",
            facts.key(),
            "version",
            Provenance.version(),
            "command",
            Templates.text("java -cp weka.jar weka.Run " + command)));
  }
}
