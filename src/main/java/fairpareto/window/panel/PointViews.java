package fairpareto.window.panel;

import fairpareto.data.notice.Notice;
import fairpareto.data.rules.Roster;
import fairpareto.engine.run.Limits;
import fairpareto.engine.run.Once;
import fairpareto.model.FrontFit;
import fairpareto.model.FrontModel;
import fairpareto.report.chart.Theme;
import fairpareto.report.explain.Explainer;
import fairpareto.report.explain.Movers;
import fairpareto.report.explain.PointFacts;
import fairpareto.report.present.FactTables;
import fairpareto.window.widgets.LatestWork;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The views of the selected point's facts, which are worked out off the event thread. */
final class PointViews {
  private static final int FLOWS_SHOWN = 6;

  final GroupsView mix;
  final FactsView profiles = new FactsView("Clusters");
  final FactsView movers = new FactsView("Who moves");
  final NotesView notices;

  private final List<Notice> further;
  private final Consumer<List<Notice>> onNotices;
  private final LatestWork<Integer, PointFacts> work;

  /** The further notices hold at every point. The listener gets all that are shown. */
  PointViews(
      FrontFit fit,
      List<Notice> further,
      Theme theme,
      SuggestionButtons suggestions,
      Consumer<List<Notice>> onNotices) {
    notices = new NotesView(suggestions);
    this.further = further;
    this.onNotices = onNotices;
    mix =
        FactTables.needsGrid(fit.model())
            ? new GroupGridView(fit.model(), theme)
            : new GroupMixView(fit.model(), theme);
    Supplier<Explainer> explainer = new Once<>(() -> new Explainer(fit));
    work = new LatestWork<>(mix, point -> explainer.get().explain(point), this::display);
  }

  void show(int point) {
    work.request(point);
  }

  private void display(PointFacts facts) {
    mix.show(facts);
    profiles.show(String.join(" ", facts.outcomes().apply(0)), FactTables.profiles(facts, 0), 2);
    movers.show(
        FactTables.flows(facts, FLOWS_SHOWN), FactTables.movers(facts, Limits.MAX_GROUPS), 0);
    movers.showBelow(byName(facts));
    List<Notice> all = Stream.concat(further.stream(), facts.notices().stream()).toList();
    notices.show(facts, all);
    onNotices.accept(all);
    // The facts lag behind the selection, so this says which point they are of.
    mix.putClientProperty("shownPoint", facts.point());
  }

  private static String byName(PointFacts facts) {
    FrontModel model = facts.model();
    Roster roster = new Roster(model.data(), model.training().roles());
    List<Movers.Move> first = facts.movers().first();
    int more = facts.movers().rows() - first.size();
    return first.stream()
            .map(
                move ->
                    StringUtils.capitalize(roster.nameOf(move.row()))
                        + " moves "
                        + model.names().fromTo(move.from(), move.to())
                        + ".")
            .collect(Collectors.joining("\n"))
        + (more > 0 ? "\nThe other " + more + " are under People." : "");
  }
}
