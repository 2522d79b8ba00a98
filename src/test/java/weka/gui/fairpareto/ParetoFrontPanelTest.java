package weka.gui.fairpareto;

import static org.assertj.core.api.Assertions.assertThat;

import fairpareto.support.Fits;
import fairpareto.tools.SyntheticPeople;
import java.util.ArrayList;
import java.util.List;
import javax.swing.SwingUtilities;
import org.jfree.chart.axis.ValueAxis;
import org.junit.jupiter.api.Test;
import weka.clusterers.FairParetoClusterer;
import weka.clusterers.fairpareto.internal.Fit;
import weka.clusterers.fairpareto.internal.model.FittedModel;
import weka.gui.fairpareto.internal.chart.FrontChart;
import weka.gui.fairpareto.internal.chart.Theme;

class ParetoFrontPanelTest {
  @Test
  void anEmbedderHearsOfSelectionsAndTheClustererIsLeftAlone() throws Exception {
    FairParetoClusterer clusterer = Fits.fit(Fits.sample(), "-select point:3");
    List<Object> heard = new ArrayList<>();

    SwingUtilities.invokeAndWait(
        () -> {
          ParetoFrontPanel panel = new ParetoFrontPanel(clusterer);
          heard.add(panel.getSelectedPoint());
          panel.addPropertyChangeListener(
              ParetoFrontPanel.SELECTED_POINT, change -> heard.add(change.getNewValue()));
          panel.setSelectedPoint(9);
        });

    assertThat(heard).containsExactly(3, 9);
    assertThat(clusterer.getSelectedPoint()).isEqualTo(3);
  }

  @Test
  void aFarPointWithAnEmptyClusterIsShownOnlyWhenSelected() throws Exception {
    FittedModel model =
        Fit.of(Fits.fit(SyntheticPeople.instances(601, 1), "-fairness balance")).model();
    int last = model.points().size() - 1;
    assertThat(model.point(last).usedClusters()).isEqualTo(1);
    FrontChart chart = new FrontChart(model, new Theme(false), 0, false);
    ValueAxis costs = chart.chart().getXYPlot().getRangeAxis();

    assertThat(costs.getUpperBound())
        .isBetween(model.point(last - 1).cost(), model.point(last).cost());
    chart.select(last);
    assertThat(costs.getUpperBound()).isGreaterThan(model.point(last).cost());
  }
}
