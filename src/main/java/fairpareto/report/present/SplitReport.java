package fairpareto.report.present;

import fairpareto.data.settings.FileOptions;
import fairpareto.data.text.Names;
import fairpareto.data.text.Numbers;
import fairpareto.data.text.TextTable;
import fairpareto.model.SplitFit;
import fairpareto.report.explain.SplitFacts;
import fairpareto.report.explain.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The report on a split: the result, and then the clusters side by side. */
final class SplitReport {
  private static final int WIDTH = 125;
  private static final int MOVES_SHOWN = 40;

  private SplitReport() {}

  static String of(SplitFit fit, Audience audience) {
    SplitFacts facts = new SplitFacts(fit);
    boolean details = fit.settings().get(FileOptions.DETAILS);
    List<String> lines = new ArrayList<>(facts.check());
    int firstVerdict = lines.size();
    for (Verdict verdict : facts.verdicts()) {
      lines.add("Verdict: " + (lines.size() == firstVerdict ? facts.title() + ": " : "") + verdict);
    }
    facts.notices(details).forEach(notice -> lines.add(audience.of(notice)));
    List<String> moves =
        facts.moves(details ? Integer.MAX_VALUE : MOVES_SHOWN, audience.of("-details lists"));
    if (!moves.isEmpty()) {
      lines.add("");
      lines.addAll(moves);
    }
    List<List<String>> table = facts.table(0);
    int clusters = fit.model().clusters();
    int first = 0;
    while (first < clusters && (details || first == 0)) {
      int last = first + 1;
      while (last < clusters && band(table, first, last + 1).get(0).length() <= WIDTH) {
        last++;
      }
      lines.add("");
      lines.addAll(band(table, first, last));
      first = last;
    }
    lines.add(
        facts.key()
            + (first < clusters
                ? audience.of(" -details shows the other ") + (clusters - first) + "."
                : ""));
    lines.add("");
    if (details && fit.model().training().given().isEmpty()) {
      lines.add(
          "Cost: "
              + Numbers.brief(fit.model().cost(), 6)
              + ", the sum of squares between the classes. It is the best found. Scaling: "
              + fit.model().space().scaling()
              + ".");
    }
    lines.add(
        audience == Audience.WINDOW
            ? "\"Pareto front...\" shows who is in each class."
            : "Another -S gives another split.");
    return Report.HEADING
        + lines.stream()
            .map(line -> Names.shorten(line, Integer.MAX_VALUE).stripTrailing() + "\n")
            .collect(Collectors.joining());
  }

  private static List<String> band(List<List<String>> table, int from, int to) {
    TextTable band = new TextTable();
    SplitFacts.band(table, from, to).forEach(band::add);
    return band.render(to - from + 2);
  }
}
