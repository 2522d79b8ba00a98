package fairpareto.panel;

import fairpareto.chart.FrontChart;
import fairpareto.chart.Theme;
import fairpareto.explain.Sentences;
import fairpareto.model.FittedModel;
import fairpareto.settings.Selection;
import fairpareto.text.Names;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.InputMap;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSlider;
import javax.swing.JSplitPane;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;

/** Lays out the views of a front, and keeps them all on one selected point. */
public final class FrontBrowser extends JPanel {
  public static final String SELECTED_POINT = "selectedPoint";

  private static final long serialVersionUID = 1L;

  private final transient FittedModel model;
  private final transient FrontChart chart;
  private final JTextArea summary = Widgets.paragraph("");
  private final JSlider slider;
  private final JCheckBox refit = new JCheckBox("Refitted cost");
  private final FrontTable table;
  private final GroupMixView mix;
  private final ScatterView scatter;
  private int selected = -1;

  public FrontBrowser(ClusterResult result) {
    super(new BorderLayout(0, 4));
    model = result.selected().model();
    Theme theme = Theme.on(getBackground());
    int start = result.selected().point();
    chart = new FrontChart(model, theme, start, false);
    slider = new JSlider(0, model.points().size() - 1, start);
    table = new FrontTable(model, this::select);
    mix = new GroupMixView(model, theme);
    scatter = new ScatterView(model, theme);
    FrontView view = new FrontView(model, chart, this::select);

    JPanel plot = new JPanel(new BorderLayout());
    plot.add(view);
    plot.add(controls(), BorderLayout.SOUTH);
    JScrollPane mixPane = new JScrollPane(mix);
    mixPane.getVerticalScrollBar().setUnitIncrement(16);
    double mixPart = Math.max(0.36, Math.min(0.52, mix.getPreferredSize().height / 560.0));
    add(heading(), BorderLayout.NORTH);
    add(
        split(
            JSplitPane.HORIZONTAL_SPLIT,
            0.56,
            split(JSplitPane.VERTICAL_SPLIT, 0.76, plot, new JScrollPane(table)),
            split(JSplitPane.VERTICAL_SPLIT, mixPart, mixPane, scatter)));
    add(new SaveBar(result, () -> selected, refit::isSelected), BorderLayout.SOUTH);
    setPreferredSize(new Dimension(1240, 650));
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

  private JComponent heading() {
    summary.setFont(summary.getFont().deriveFont(Font.BOLD, summary.getFont().getSize2D() + 2));
    summary.setFocusable(false);
    JTextArea quality =
        Widgets.paragraph(
            "By "
                + Names.shorten(model.sensitiveNames(), 60)
                + ", k = "
                + model.clusters()
                + ", "
                + model.goal().objectiveName()
                + ". Front: "
                + Sentences.quality(model)
                + ". Click a point or use the arrow keys; drag to zoom.");
    quality.setFocusable(false);
    JPanel heading = new JPanel(new BorderLayout(0, 2));
    heading.setBorder(BorderFactory.createEmptyBorder(6, 8, 0, 8));
    heading.add(summary, BorderLayout.NORTH);
    heading.add(quality);
    return heading;
  }

  private JComponent controls() {
    boolean fairerIsRight = model.goal().higherIsFairer();
    slider.setInverted(!fairerIsRight);
    slider.setEnabled(model.points().size() > 1);
    slider.addChangeListener(change -> select(slider.getValue()));
    refit.setEnabled(model.hasRefitCosts());
    refit.setToolTipText(
        "The cost with each center moved to its cluster's mean. For k-means with Euclidean distance"
            + " only.");
    refit.addActionListener(change -> chart.showRefit(refit.isSelected()));
    Box controls = Box.createHorizontalBox();
    controls.setBorder(BorderFactory.createEmptyBorder(3, 8, 3, 6));
    Stream.of(
            new JLabel(fairerIsRight ? "cheapest" : "fairest"),
            slider,
            new JLabel(fairerIsRight ? "fairest" : "cheapest"),
            Box.createHorizontalStrut(12),
            Widgets.button(
                "Knee", "Selects the knee", () -> select(Selection.knee(model.points()))),
            Box.createHorizontalStrut(6),
            refit,
            Box.createHorizontalStrut(6),
            Widgets.button("Reset zoom", "Shows the whole front again", chart::resetZoom))
        .forEach(controls::add);
    return controls;
  }

  private static JSplitPane split(
      int orientation, double part, JComponent first, JComponent second) {
    for (JComponent side : List.of(first, second)) {
      // With no size of their own, the sides share the room by the weight alone.
      side.setMinimumSize(new Dimension());
      side.setPreferredSize(new Dimension());
    }
    JSplitPane pane = new JSplitPane(orientation, true, first, second);
    pane.setResizeWeight(part);
    pane.setBorder(null);
    // A split pane would take the arrow keys for its divider.
    pane.setInputMap(WHEN_ANCESTOR_OF_FOCUSED_COMPONENT, new InputMap());
    return pane;
  }

  /** Left and right follow the chart; up and down follow the table. */
  private void bindArrowKeys(JComponent target) {
    int rightward = model.goal().higherIsFairer() ? 1 : -1;
    Map.of("RIGHT", rightward, "LEFT", -rightward, "DOWN", 1, "UP", -1)
        .forEach(
            (key, step) ->
                target.registerKeyboardAction(
                    press ->
                        select(Math.max(0, Math.min(model.points().size() - 1, selected + step))),
                    KeyStroke.getKeyStroke(key),
                    WHEN_ANCESTOR_OF_FOCUSED_COMPONENT));
  }

  public int selected() {
    return selected;
  }

  public void select(int point) {
    Objects.checkIndex(point, model.points().size());
    if (point != selected) {
      int before = selected;
      selected = point;
      summary.setText(
          (model.points().size() > 1 ? "Point " + point + ": " : "")
              + Sentences.tradeOff(model, point));
      slider.setValue(point);
      table.follow(point);
      chart.select(point);
      mix.show(point);
      scatter.show(point);
      firePropertyChange(SELECTED_POINT, before, point);
    }
  }
}
