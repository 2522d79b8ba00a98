package fairpareto.window.panel;

import fairpareto.data.notice.Suggestion;
import fairpareto.data.settings.Selection;
import fairpareto.engine.run.Once;
import fairpareto.model.FrontFit;
import fairpareto.model.FrontModel;
import fairpareto.model.Passing;
import fairpareto.model.Trips;
import fairpareto.report.chart.FrontChart;
import fairpareto.report.chart.Theme;
import fairpareto.report.present.Tables;
import fairpareto.window.people.People;
import fairpareto.window.people.PeopleView;
import fairpareto.window.widgets.LatestWork;
import fairpareto.window.widgets.Widgets;
import java.awt.BorderLayout;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;

/** The views of one front, all kept on one selected point. */
final class FrontViews extends ResultViews {

  private static final long serialVersionUID = 1L;
  private static final String TOGETHER = "Place them together";
  private static final String SAVE = "Save them...";

  private final ResultBrowser browser;
  private final transient FrontFit fit;
  private final transient FrontModel model;
  private final transient List<FrontModel> earlier;
  private final transient FrontChart chart;
  private final transient PointViews facts;
  private final VerdictBar verdictBar;
  private final JCheckBox refit = new JCheckBox("Refitted cost");
  private final JCheckBox showEarlier = new JCheckBox("Earlier fronts", true);
  private final FrontView view;
  private final FrontTable table;
  private final ScatterView scatter;
  private final PointControls controls;
  private final ViewLayout layout;
  private final PeopleView people;
  private final transient Supplier<People> everyone;
  private final transient List<ViewLayout.View> tabs;
  private final transient LatestWork<Supplier<NewRows.Placement>, NewRows.Placement> placing =
      new LatestWork<>(this, Supplier::get, this::showPlaced);
  private transient @Nullable NewRows newRows;
  private int selected = -1;

  FrontViews(ResultBrowser browser, FrontFit fit, List<FrontModel> earlier) {
    this.browser = browser;
    this.fit = fit;
    this.earlier = earlier;
    ClusterResult result = browser.result();
    Optional<Consumer<Suggestion>> rerun = browser.rerun();
    model = fit.model();
    int start = fit.point();
    Theme theme = Theme.on(getBackground());
    chart = new FrontChart(model, theme, start, false);
    chart.showEarlier(earlier);
    view = new FrontView(model, chart, this::select);
    table = new FrontTable(model, this::select);
    scatter = new ScatterView(model, theme);
    SuggestionButtons suggestions =
        new SuggestionButtons(
            rule -> Passing.isAmongPoints(model, rule), rule -> select(model.select(rule)), rerun);
    verdictBar = new VerdictBar(fit, theme, suggestions, this::showNotes);
    facts = new PointViews(fit, result.notices(), theme, suggestions, verdictBar::showWarnings);
    controls = new PointControls(model, start, this::select, browser.saves()::say);
    everyone = new Once<>(() -> new People(fit, result.rows()));
    people = new PeopleView(model.names(), browser::rename);
    tabs = tabs(theme, rerun);
    layout = new ViewLayout(plot(), tabs);
    add(verdictBar, BorderLayout.NORTH);
    add(layout);
    bindArrowKeys(this);
    bindArrowKeys(table);
    table
        .getParent()
        .addComponentListener(
            new ComponentAdapter() {
              @Override
              public void componentResized(ComponentEvent resize) {
                table.follow(selected);
              }
            });
    select(start);
  }

  private List<ViewLayout.View> tabs(Theme theme, Optional<Consumer<Suggestion>> rerun) {
    List<ViewLayout.View> all =
        new ArrayList<>(
            List.of(
                new ViewLayout.View("Groups", KeyEvent.VK_G, Widgets.scrolling(facts.mix)),
                new ViewLayout.View("People", KeyEvent.VK_H, people),
                new ViewLayout.View("Clusters", KeyEvent.VK_U, Widgets.scrolling(facts.profiles)),
                new ViewLayout.View("Who moves", KeyEvent.VK_W, Widgets.scrolling(facts.movers)),
                new ViewLayout.View("Notes", KeyEvent.VK_N, Widgets.scrolling(facts.notices)),
                new ViewLayout.View(
                    Trips.haveMap(model.training()) ? "Map" : "Plot", KeyEvent.VK_S, scatter),
                new ViewLayout.View("Table", KeyEvent.VK_B, new JScrollPane(table))));
    if (!model.comparison().rows().isEmpty()) {
      all.add(
          new ViewLayout.View(
              "Which k", 0, Widgets.scrolling(new ComparisonView(model, theme, rerun))));
    }
    return all;
  }

  private void showNotes() {
    layout.reveal("Notes");
  }

  private JComponent plot() {
    refit.setEnabled(model.hasRefitCosts());
    refit.setMnemonic(KeyEvent.VK_T);
    refit.setToolTipText(
        "The cost with each center moved to its cluster's mean. For k-means with Euclidean distance"
            + " only.");
    refit.addActionListener(change -> chart.showRefit(refit.isSelected()));
    showEarlier.setVisible(!earlier.isEmpty());
    showEarlier.setMnemonic(KeyEvent.VK_I);
    showEarlier.addActionListener(change -> chart.showEarlier(shownEarlier()));
    controls.add(
        Widgets.row(
            Widgets.button(
                "Reset zoom",
                KeyEvent.VK_Z,
                "Drag, turn the wheel, or press + and - on the chart to zoom",
                chart::resetZoom),
            refit,
            showEarlier),
        BorderLayout.SOUTH);
    JPanel plot = new JPanel(new BorderLayout());
    plot.add(view);
    plot.add(controls, BorderLayout.SOUTH);
    return plot;
  }

  private List<FrontModel> shownEarlier() {
    return showEarlier.isSelected() ? earlier : List.of();
  }

  /** Left and right follow the chart; up and down follow the table. */
  private void bindArrowKeys(JComponent target) {
    int rightward = model.goal().higherIsFairer() ? 1 : -1;
    int stride = Math.max(1, model.points().size() / 20);
    Map.of(
            "RIGHT",
            rightward,
            "LEFT",
            -rightward,
            "DOWN",
            1,
            "UP",
            -1,
            "shift RIGHT",
            stride * rightward,
            "shift LEFT",
            -stride * rightward)
        .forEach(
            (key, step) ->
                target.registerKeyboardAction(
                    press ->
                        select(Math.max(0, Math.min(model.points().size() - 1, selected + step))),
                    KeyStroke.getKeyStroke(key),
                    WHEN_ANCESTOR_OF_FOCUSED_COMPONENT));
  }

  @Override
  void focusMainView() {
    view.requestFocusInWindow();
  }

  @Override
  int selected() {
    return selected;
  }

  @Override
  void select(int point) {
    Objects.checkIndex(point, model.points().size());
    if (point != selected) {
      int before = selected;
      selected = point;
      verdictBar.show(point);
      controls.follow(point);
      table.follow(point);
      chart.select(point);
      facts.show(point);
      scatter.show(point);
      people.show(everyone, () -> model.front().labels(point));
      if (newRows != null) {
        judge(newRows);
      }
      // The first point is selected while the browser is still being made.
      if (before >= 0) {
        browser.pointChanged(before, point);
      }
    }
  }

  @Override
  SaveBar.Shown shown() {
    return new SaveBar.Shown(selected, refit.isSelected(), shownEarlier());
  }

  @Override
  List<ViewLayout.View> pictures() {
    return tabs;
  }

  /** Every view has the clusters' names in it, so all are made anew. */
  @Override
  ResultViews showing(ClusterResult edited) {
    FrontViews next =
        new FrontViews(browser, edited.pickedAt(selected).asFront().orElseThrow(), earlier);
    next.layout.reveal(layout.inView());
    if (newRows != null) {
      next.judge(newRows);
    }
    return next;
  }

  /**
   * Shows the verdict on these rows above that on the training rows, at this point and any later
   * one.
   */
  void judge(NewRows rows) {
    await(rows);
    FrontFit picked = picked();
    placing.request(() -> rows.placedBy(picked));
  }

  /** At its own point the fit keeps its rule, which a batch must meet. */
  private FrontFit picked() {
    return selected == fit.point() ? fit : fit.selecting(Selection.point(selected));
  }

  private void await(NewRows rows) {
    newRows = rows;
    verdictBar.showPending(rows);
    verdictBar.show(selected);
  }

  private void showPlaced(NewRows.Placement placed) {
    if (placed.fit().point() == selected && placed.rows().equals(newRows)) {
      verdictBar.showPlaced(placed);
    }
  }

  @Override
  void place(NewRows rows) {
    FrontFit picked = picked();
    Widgets.inBackground(
        this,
        () -> rows.placedBy(picked),
        placed -> {
          await(rows);
          showPlaced(placed);
          offerToSave(placed);
        });
  }

  private void offerToSave(NewRows.Placement placed) {
    List<String> answers =
        placed.mayBeBatch() ? List.of(TOGETHER, SAVE, "Close") : List.of(SAVE, "Close");
    String answer = Widgets.ask(this, placed.inWords(), "New rows", answers);
    if (answer.equals(TOGETHER)) {
      place(placed.rows().together());
    } else if (answer.equals(SAVE)) {
      browser
          .saves()
          .saveTable(
              "new rows",
              () ->
                  Tables.assignments(placed.fit(), placed.rows().table(), placed.facts().placed()));
    }
  }
}
