package weka.gui.fairpareto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;

import fairpareto.data.settings.Selection;
import fairpareto.model.FrontModel;
import fairpareto.report.chart.FrontChart;
import fairpareto.report.chart.Theme;
import fairpareto.support.Fits;
import fairpareto.tools.SyntheticPeople;
import fairpareto.window.widgets.Widgets;
import java.beans.PropertyChangeEvent;
import java.beans.PropertyChangeListener;
import java.util.List;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.data.Range;
import org.junit.jupiter.api.Test;
import org.mockito.ArgumentCaptor;
import weka.clusterers.FairParetoClusterer;

class ParetoFrontPanelTest {
  @Test
  void anEmbedderHearsOfSelectionsAndTheClustererIsLeftAlone() throws Exception {
    FairParetoClusterer clusterer = Fits.fit(Fits.sample(), "-select point:3");
    PropertyChangeListener embedder = mock(PropertyChangeListener.class);
    SwingUtilities.invokeAndWait(
        () -> {
          ParetoFrontPanel panel = new ParetoFrontPanel(clusterer);
          panel.addPropertyChangeListener(ParetoFrontPanel.SELECTED_POINT, embedder);
          panel.setSelectedPoint(9);
        });
    ArgumentCaptor<PropertyChangeEvent> heard = ArgumentCaptor.forClass(PropertyChangeEvent.class);
    verify(embedder).propertyChange(heard.capture());
    assertThat(List.of(heard.getValue().getOldValue(), heard.getValue().getNewValue()))
        .containsExactly(3, 9);
    assertThat(clusterer.getSelectedPoint()).isEqualTo(3);
  }

  @Test
  void aFarPointWithAnEmptyClusterIsShownOnlyWhenSelected() throws Exception {
    FrontModel model =
        Fits.front(Fits.fit(SyntheticPeople.instances(601, 1), "-fairness balance")).model();
    int last = model.points().size() - 1;
    assertThat(model.point(last).usedClusters()).isEqualTo(1);
    FrontChart chart = new FrontChart(model, new Theme(false), 0, false);
    ValueAxis costs = chart.chart().getXYPlot().getRangeAxis();

    assertThat(costs.getUpperBound())
        .isBetween(model.point(last - 1).cost(), model.point(last).cost());
    chart.select(last);
    assertThat(costs.getUpperBound()).isGreaterThan(model.point(last).cost());
  }

  @Test
  void aTargetMayBeAPercentageAndOnlyTheLastStaysOnShow() throws Exception {
    FairParetoClusterer clusterer =
        Fits.fit(Fits.sample(), "-fairness impact-ratio -select cheapest");
    SwingUtilities.invokeAndWait(
        () -> {
          ParetoFrontPanel panel = new ParetoFrontPanel(clusterer);
          List<JTextField> targets = Widgets.all(panel, JTextField.class).limit(2).toList();
          targets.get(0).setText("1");
          targets.get(0).postActionEvent();
          targets.get(1).setText("80%");
          targets.get(1).postActionEvent();
          assertThat(panel.getSelectedPoint())
              .isEqualTo(Fits.model(clusterer).select(Selection.parse("four-fifths")));
          assertThat(targets).map(JTextField::getText).containsExactly("", "80%");
        });
  }

  @Test
  void besideAFrontOfAnotherKOnlyPricesAreShownSoNeitherIsFlattened() throws Exception {
    FrontChart chart =
        new FrontChart(Fits.model(Fits.fit(Fits.sample(), "")), new Theme(false), 0, false);
    assertThat(chart.chart().getXYPlot().getRangeAxis(1).isVisible()).isTrue();
    Range alone = chart.chart().getXYPlot().getRangeAxis(1).getRange();
    chart.showEarlier(List.of(Fits.model(Fits.fit(Fits.sample(), "-N 1"))));
    assertThat(chart.chart().getXYPlot().getRangeAxis(0).isVisible()).isFalse();
    assertThat(chart.chart().getXYPlot().getRangeAxis(1).getRange().getLength())
        .isCloseTo(alone.getLength(), within(1e-9));
  }
}
