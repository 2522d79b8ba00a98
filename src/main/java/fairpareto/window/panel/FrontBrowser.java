package fairpareto.window.panel;

import fairpareto.data.notice.Suggestion;
import fairpareto.model.FrontFit;
import fairpareto.model.FrontModel;
import fairpareto.model.Passing;
import fairpareto.model.Trips;
import fairpareto.report.chart.FrontChart;
import fairpareto.report.chart.Theme;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.KeyStroke;

/** The views of one front, all kept on one selected point. */
final class FrontBrowser extends ResultBrowser {

  private static final long serialVersionUID = 1L;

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
  private final SaveBar saves;
  private int selected = -1;

  FrontBrowser(
      ClusterResult result,
      FrontFit fit,
      List<FrontModel> earlier,
      Optional<Consumer<Suggestion>> rerun) {

    this.earlier = earlier;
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
    controls = new PointControls(model, start, this::select, this::say);
    List<ViewLayout.View> views = tabs(theme, rerun);
    layout = new ViewLayout(plot(), views);
    saves =
        new SaveBar(
            result,
            () -> new SaveBar.Shown(selected, refit.isSelected(), shownEarlier()),
            views,
            this::rowFormat);
    add(verdictBar, BorderLayout.NORTH);
    add(layout);
    add(saves, BorderLayout.SOUTH);
    setPreferredSize(new Dimension(1240, 580));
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
    List<ViewLayout.View> tabs =
        new ArrayList<>(
            List.of(
                new ViewLayout.View("Groups", KeyEvent.VK_G, Widgets.scrolling(facts.mix)),
                new ViewLayout.View("Clusters", KeyEvent.VK_U, Widgets.scrolling(facts.profiles)),
                new ViewLayout.View("Who moves", KeyEvent.VK_W, Widgets.scrolling(facts.movers)),
                new ViewLayout.View("Notes", KeyEvent.VK_N, Widgets.scrolling(facts.notices)),
                new ViewLayout.View(
                    Trips.haveMap(model.training()) ? "Map of sites" : "Rows",
                    KeyEvent.VK_S,
                    scatter),
                new ViewLayout.View("Table", KeyEvent.VK_B, new JScrollPane(table))));
    if (!model.comparison().rows().isEmpty()) {
      tabs.add(
          new ViewLayout.View(
              "Which k", 0, Widgets.scrolling(new ComparisonView(model, theme, rerun))));
    }
    return tabs;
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

  private void say(String message) {
    saves.say(message);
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
  public void focusMainView() {
    view.requestFocusInWindow();
  }

  @Override
  public int selected() {
    return selected;
  }

  @Override
  public void select(int point) {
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
      firePropertyChange(SELECTED_POINT, before, point);
    }
  }
}
