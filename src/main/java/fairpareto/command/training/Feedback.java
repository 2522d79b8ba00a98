package fairpareto.command.training;

import fairpareto.data.notice.Notice;
import fairpareto.data.prepare.Columns;
import fairpareto.data.settings.ColumnOptions;
import fairpareto.model.Fit;
import fairpareto.model.Placed;
import fairpareto.report.explain.TestFacts;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Weka's calls return only cluster numbers, and its wrappers never show the report. So warnings go
 * to standard error, which Weka's log shows, and the last test batch is kept for the report.
 */
public final class Feedback {
  /** Rows that come one at a time could each repeat a warning. */
  private static final int MOST_WARNINGS = 5;

  private static final Notice ONE_BY_ONE =
      Notice.warning(
          "Rows are asked for one at a time, as FilteredClusterer and AddCluster do, so they are"
              + " not placed together and may fail the tests. Use AddFairCluster, or this"
              + " clusterer's own -T.");

  private final Set<Notice> told = new HashSet<>();
  private int testedPoint;
  private @Nullable Placed testRows;

  /** Speaks up where a wrapper may have changed what was balanced. */
  public synchronized void built(Fit fit) {
    told.clear();

    if (Columns.wereRemoved(fit.model().data())
        || fit.settings().get(ColumnOptions.SENSITIVE).isBlank()) {
      fit.model().notes().stream().filter(Notice::isWarning).forEach(System.err::println);
    }
  }

  /** A model that places batches together cannot do so for one row, and says that once. */
  public synchronized int ofRow(Placed placed, boolean wantsBatches) {
    tell(placed.warnings());
    if (wantsBatches && told.add(ONE_BY_ONE)) {
      System.err.println(ONE_BY_ONE);
    }
    return placed.labels()[0];
  }

  /** A filter gets its later batches one row at a time, unless it places them together. */
  public synchronized Placed ofFilter(Fit fit, Placed placed) {
    if (placed.way() == Placed.Way.AS_BATCH) {
      TestFacts.of(fit, placed)
          .ifPresent(facts -> facts.verdictLines().forEach(System.err::println));
      placed.warnings().forEach(System.err::println);
    } else {
      tell(placed.warnings());
    }
    return placed;
  }

  private void tell(List<Notice> warnings) {
    for (Notice warning : warnings) {
      if (told.size() < MOST_WARNINGS && told.add(warning)) {
        System.err.println(warning);
      }
    }
  }

  public synchronized int[] ofBatch(Fit fit, Placed placed) {
    placed.warnings().forEach(System.err::println);
    testedPoint = fit.point();
    testRows = placed.way() == Placed.Way.TRAINED ? null : placed;
    return placed.labels();
  }

  /** The last batch that was placed, if that was at this point and was not the training set. */
  public synchronized Optional<Placed> testRows(Fit fit) {
    return fit.point() == testedPoint ? Optional.ofNullable(testRows) : Optional.empty();
  }

  /** Drops the last batch, as there is another model now. */
  public synchronized void forget() {
    testRows = null;
  }
}
