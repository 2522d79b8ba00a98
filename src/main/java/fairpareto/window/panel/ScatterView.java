package fairpareto.window.panel;

import fairpareto.data.kinds.ColumnKind;
import fairpareto.data.prepare.Reading;
import fairpareto.data.text.Names;
import fairpareto.model.FrontModel;
import fairpareto.model.Trips;
import fairpareto.report.chart.FrontChart;
import fairpareto.report.chart.Theme;
import fairpareto.window.widgets.Widgets;
import java.awt.BasicStroke;
import java.awt.BorderLayout;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.FieldPosition;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.apache.commons.lang3.ArrayUtils;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;

/** The rows on two chosen features, coloured by cluster, with the moved ones outlined. */
final class ScatterView extends JPanel {
  private static final long serialVersionUID = 1L;
  private static final int CLUSTERS_IN_LEGEND = 10;

  /** What is wanted on screen. A feature of -1 is yet to be chosen. */
  private record Request(int point, int across, int up) {}

  private record Picture(
      Request request, RowSample sample, RowSample.Snapshot snapshot, double[] xs, double[] ys) {}

  private final transient FrontModel model;
  private final transient Theme theme;
  private final JComboBox<String> across;
  private final JComboBox<String> up;
  private final ScatterPlot plot = new ScatterPlot();
  private final JLabel caption = new JLabel("Rows");
  private transient Request wanted = new Request(0, -1, -1);
  private transient @Nullable Picture shown;
  private boolean working;

  ScatterView(FrontModel model, Theme theme) {
    super(new BorderLayout());
    this.model = model;
    this.theme = theme;
    across = featureChooser();
    up = featureChooser();
    plot.setRenderer(new XYLineAndShapeRenderer());
    plot.setFixedLegendItems(legend());
    ChartPanel chart = new ChartPanel(theme.chart(plot), false);
    FrontView.drawAtTrueSize(chart);
    chart.setMouseZoomable(false);
    add(
        Widgets.row(
            caption,
            Widgets.row(new JLabel("across:"), across),
            Widgets.row(new JLabel("up:"), up)),
        BorderLayout.NORTH);
    add(chart);
  }

  private JComboBox<String> featureChooser() {
    JComboBox<String> chooser = new JComboBox<>(model.space().names().toArray(String[]::new));

    chooser.setRenderer(Widgets.plainText(new DefaultListCellRenderer()));
    chooser.setPrototypeDisplayValue("a long name");
    chooser.addActionListener(
        change -> {
          if (shown != null) {
            request(new Request(wanted.point(), across.getSelectedIndex(), up.getSelectedIndex()));
          }
        });
    return chooser;
  }

  private LegendItemCollection legend() {
    LegendItemCollection legend = new LegendItemCollection();
    Shape square = new Rectangle2D.Double(-4, -4, 8, 8);
    for (int cluster = 0; cluster < Math.min(CLUSTERS_IN_LEGEND, model.clusters()); cluster++) {
      legend.add(
          new LegendItem(
              Names.shorten(
                  cluster == 0 || model.clusters() < 5
                      ? model.names().label(cluster)
                      : model.names().name(cluster),
                  16),
              null,
              null,
              null,
              square,
              theme.cluster(cluster)));
    }
    legend.add(
        new LegendItem(
            "moved", null, null, null, square, theme.paper(), new BasicStroke(1.5f), theme.ink()));
    return legend;
  }

  void show(int point) {
    if (model.space().columns().length == 0) {
      caption.setText("There are no features to draw the rows by.");
    } else {
      request(new Request(point, wanted.across(), wanted.up()));
    }
  }

  /**
   * One picture is prepared at a time, off the event thread, and then the latest request is served.
   */
  private void request(Request request) {
    wanted = request;
    if (!working) {
      working = true;
      Picture before = shown;
      Widgets.inBackground(this, () -> prepare(request, before), this::display);
    }
  }

  private Picture prepare(Request request, @Nullable Picture before) {
    RowSample sample = before == null ? new RowSample(model) : before.sample();
    int[] features =
        before == null ? sample.mostTellingFeatures() : new int[] {request.across(), request.up()};
    Request full =
        new Request(request.point(), features[0], features[Math.min(1, features.length - 1)]);
    return new Picture(
        full,
        sample,
        sample.at(full.point()),
        before != null && before.request().across() == full.across()
            ? before.xs()
            : sample.coordinates(full.across()),
        before != null && before.request().up() == full.up()
            ? before.ys()
            : sample.coordinates(full.up()));
  }

  private void display(Picture picture) {
    if (shown == null) {
      across.setSelectedIndex(picture.request().across());
      up.setSelectedIndex(picture.request().up());
      wanted = new Request(wanted.point(), picture.request().across(), picture.request().up());
      caption.setText(
          picture.sample().size() < model.data().size()
              ? picture.sample().size() + " rows,"
              : "Rows,");
    }
    if (shown == null || shown.xs() != picture.xs() || shown.ys() != picture.ys()) {
      Request request = picture.request();
      Reading reading = model.space().readingOf(request.across());
      plot.setAxes(
          axis(request.across(), picture.xs()),
          axis(request.up(), picture.ys()),
          Trips.haveMap(model.training())
              || (reading.isPlace() && reading.equals(model.space().readingOf(request.up()))));
    }
    shown = picture;
    plot.clearAnnotations();
    plot.addAnnotation(new RowDots(theme, picture.snapshot(), picture.xs(), picture.ys()));
    if (Trips.haveMap(model.training())) {
      plot.addAnnotation(
          new SiteMarks(
              theme,
              model.names(),
              picture.snapshot(),
              new double[][] {picture.xs(), picture.ys()},
              new double[][] {sites(picture.request().across()), sites(picture.request().up())}));
    }
    // The picture lags behind the selection, so this says which point it is of.
    putClientProperty("shownPoint", picture.request().point());
    working = false;
    if (!wanted.equals(picture.request())) {
      request(wanted);
    }
  }

  /** Where the sites are along a feature; none if there is no map. */
  private double[] sites(int feature) {
    return Arrays.stream(model.plainCenters())
        .filter(any -> Trips.haveMap(model.training()))
        .mapToDouble(site -> Trips.onMap(model.space(), site, feature))
        .toArray();
  }

  private ValueAxis axis(int feature, double[] values) {
    Attribute attribute = model.space().attribute(feature);
    NumberAxis axis = theme.numberAxis("0.######");
    model
        .space()
        .readingOf(feature)
        .kind()
        .ifPresent(kind -> axis.setNumberFormatOverride(formatOf(kind)));
    ValueAxis styled = axis;
    if (attribute.isNominal()) {
      SymbolAxis symbols =
          new SymbolAxis(
              "",
              IntStream.range(0, attribute.numValues())
                  .mapToObj(label -> Names.shorten(model.space().print(feature, label), 16))
                  .toArray(String[]::new));
      symbols.setGridBandsVisible(false);
      styled = theme.style(symbols);
    }
    styled.setLabel(Names.shortenInside(attribute.name(), 40));
    styled.setRange(FrontChart.padded(Arrays.stream(ArrayUtils.addAll(values, sites(feature)))));
    return styled;
  }

  private static DecimalFormat formatOf(ColumnKind kind) {
    return new DecimalFormat() {
      private static final long serialVersionUID = 1L;

      @Override
      public StringBuffer format(double value, StringBuffer text, FieldPosition field) {
        return text.append(Names.shorten(kind.print(value), 20));
      }
    };
  }
}
