package fairpareto.window.panel;

import fairpareto.data.notice.Notice;
import fairpareto.engine.run.Limits;
import fairpareto.model.FrontFit;
import fairpareto.report.chart.Theme;
import fairpareto.report.explain.Explainer;
import fairpareto.report.explain.PointFacts;
import fairpareto.report.present.FactTables;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The views of the selected point's facts, which are worked out off the event thread. */
final class PointViews {
  private static final int FLOWS_SHOWN = 6;
  private static final int REPAIR_FLOWS = 20;

  final GroupsView mix;
  final FactsView profiles = new FactsView("Clusters");
  final FactsView movers = new FactsView("Who moves");
  final NotesView notices;

  private final FrontFit fit;
  private final List<Notice> further;
  private final Consumer<List<Notice>> onNotices;
  private @Nullable Explainer explainer;
  private int wanted;
  private boolean working;

  /** The further notices hold at every point. The listener gets all that are shown. */
  PointViews(
      FrontFit fit,
      List<Notice> further,
      Theme theme,
      SuggestionButtons suggestions,
      Consumer<List<Notice>> onNotices) {
    notices = new NotesView(suggestions);
    this.fit = fit;
    this.further = further;
    this.onNotices = onNotices;
    mix =
        FactTables.needsGrid(fit.model())
            ? new GroupGridView(fit.model(), theme)
            : new GroupMixView(fit.model(), theme);
  }

  /** One point is explained at a time, and then the latest that was asked for. */
  void show(int point) {
    wanted = point;
    if (!working) {
      working = true;
      Widgets.inBackground(mix, () -> explainer().explain(point), this::display);
    }
  }

  private synchronized Explainer explainer() {
    if (explainer == null) {
      explainer = new Explainer(fit);
    }
    return explainer;
  }

  private void display(PointFacts facts) {
    mix.show(facts);
    profiles.show(String.join(" ", facts.outcomes().apply(0)), FactTables.profiles(facts, 0), 2);
    movers.show(
        FactTables.flows(facts, FLOWS_SHOWN, REPAIR_FLOWS),
        FactTables.movers(facts, Limits.MAX_GROUPS),
        0);
    List<Notice> all = Stream.concat(further.stream(), facts.notices().stream()).toList();
    notices.show(facts, all);
    onNotices.accept(all);
    // The facts lag behind the selection, so this says which point they are of.
    mix.putClientProperty("shownPoint", facts.point());
    working = false;
    if (wanted != facts.point()) {
      show(wanted);
    }
  }
}
