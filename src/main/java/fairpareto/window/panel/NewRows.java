package fairpareto.window.panel;

import fairpareto.data.notice.Notice;
import fairpareto.data.prepare.ColumnRoles;
import fairpareto.data.settings.FairnessOptions;
import fairpareto.data.table.ColumnHints;
import fairpareto.data.table.TableReader;
import fairpareto.data.text.Names;
import fairpareto.model.Fit;
import fairpareto.model.FrontFit;
import fairpareto.report.explain.TestFacts;
import fairpareto.report.explain.Verdict;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import weka.core.Instances;

/**
 * Rows that a result was not made from.
 *
 * @param name what a sentence calls them, such as their file
 * @param notes what the reader assumed
 * @param asBatch whether the user has asked to place them together
 */
record NewRows(String name, Instances table, List<String> notes, boolean asBatch) {
  /** The rows as one point places them. */
  record Placement(NewRows rows, FrontFit fit, TestFacts facts) {
    /** Whether placing them together could help where they fail. */
    boolean mayBeBatch() {
      return !Verdict.allPass(facts.verdicts())
          && !fit.placesAsBatch()
          && fit.model().job().readsGroups()
          && fit.model().training().rules().isEmpty();
    }

    /** The verdicts, and then all else that the user should know. */
    String inWords() {
      return Stream.of(
              facts.verdicts().stream().map(verdict -> StringUtils.capitalize(verdict.toString())),
              Stream.of(facts.sentence()),
              facts.outcomes().apply(0).stream().map(outcome -> "Outcome " + outcome),
              facts.notices().stream()
                  .filter(notice -> !notice.isDetail())
                  .map(Notice::withoutAdvice),
              rows.notes.stream())
          .flatMap(lines -> lines)
          .collect(Collectors.joining("\n\n"));
    }
  }

  /** Reads a file as the command line reads that of -T. It is slow. */
  static NewRows read(String file, Fit fit) {
    List<String> notes = new ArrayList<>();
    ColumnHints hints =
        ColumnRoles.hints(fit.settings(), "")
            .withSource(fit.settings().source().forLaterFiles())
            .like(fit.model().data());
    Instances table = TableReader.read("The file", file, hints, notes::add);
    return new NewRows(Names.quote(new File(file).getName()), table, notes, false);
  }

  NewRows together() {
    return new NewRows(name, table, notes, true);
  }

  /** It is slow. */
  Placement placedBy(FrontFit fit) {
    FrontFit placing =
        asBatch ? fit.following(fit.settings().with(FairnessOptions.FAIR_BATCH, true)) : fit;
    return new Placement(this, placing, TestFacts.of(placing, placing.place(table)).orElseThrow());
  }
}
