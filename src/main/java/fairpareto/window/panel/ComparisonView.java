package fairpareto.window.panel;

import fairpareto.data.notice.Suggestion;
import fairpareto.data.settings.FairnessOptions;
import fairpareto.data.settings.JobOptions;
import fairpareto.data.settings.Selection;
import fairpareto.model.Comparison;
import fairpareto.model.FrontModel;
import fairpareto.report.chart.Theme;
import fairpareto.report.explain.ChoiceOfK;
import fairpareto.window.widgets.TrackingPanel;
import fairpareto.window.widgets.Widgets;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.KeyStroke;
import javax.swing.ListSelectionModel;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** The runs of {@code -compare-k}: a suggestion, a chart, and a table whose lines open their k. */
final class ComparisonView extends TrackingPanel {
  private static final long serialVersionUID = 1L;

  ComparisonView(FrontModel model, Theme theme, Optional<Consumer<Suggestion>> rerun) {
    super(new BorderLayout(0, 4));
    setBorder(BorderFactory.createEmptyBorder(4, 6, 4, 6));
    List<List<String>> cells = ChoiceOfK.table(model);
    JTable table =
        Widgets.letTabLeave(
            new JTable(
                cells.stream().skip(1).map(List::toArray).toArray(Object[][]::new),
                cells.get(0).stream().map(name -> "<html>" + name.replace(" ", "<br>")).toArray()));
    table.setName("comparison");
    table.setDefaultEditor(Object.class, null);
    table.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    table.getTableHeader().setReorderingAllowed(false);
    table.getTableHeader().setPreferredSize(new Dimension(0, 3 * table.getRowHeight() + 4));
    rerun.ifPresent(host -> openOnClick(table, model.comparison(), host));
    JPanel lines = new JPanel(new BorderLayout());
    lines.add(table.getTableHeader(), BorderLayout.NORTH);
    lines.add(table);
    add(
        Widgets.paragraph(
            ChoiceOfK.suggestion(model)
                + (rerun.isPresent() ? " Click a line to open that k." : "")),
        BorderLayout.NORTH);
    add(lines);
    add(chart(model.comparison(), theme), BorderLayout.SOUTH);
  }

  private static void openOnClick(JTable table, Comparison comparison, Consumer<Suggestion> host) {
    IntConsumer open =
        line -> {
          if (line >= 0) {
            Comparison.Row row = comparison.rows().get(line);
            host.accept(
                Suggestion.of("Open", JobOptions.CLUSTERS, row.k())
                    .and(
                        FairnessOptions.SELECT,
                        row.hasPoint() ? comparison.rule() : Selection.KNEE));
          }
        };
    table.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent click) {
            open.accept(click.getClickCount() == 1 ? table.rowAtPoint(click.getPoint()) : -1);
          }
        });
    table.registerKeyboardAction(
        press -> open.accept(table.getSelectedRow()),
        KeyStroke.getKeyStroke("ENTER"),
        WHEN_FOCUSED);
  }

  private static ChartPanel chart(Comparison comparison, Theme theme) {
    XYSeries series = new XYSeries("silhouette");
    comparison.ranked().forEach(row -> series.add(row.k(), row.silhouette()));
    NumberAxis across = theme.numberAxis("0");
    across.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
    across.setAutoRangeIncludesZero(false);
    across.setLabel("k");
    NumberAxis up = theme.numberAxis("0.###");
    up.setUpperMargin(0.15);
    up.setLabel("Silhouette");
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    renderer.setSeriesPaint(0, theme.front());
    renderer.setSeriesShape(0, Theme.circle(3));
    JFreeChart chart =
        theme.chart(new XYPlot(new XYSeriesCollection(series), across, up, renderer));
    chart.removeLegend();
    ChartPanel panel = new ChartPanel(chart, false);
    FrontView.drawAtTrueSize(panel);
    panel.setMouseZoomable(false);
    panel.setPreferredSize(new Dimension(200, 110));
    return panel;
  }
}
