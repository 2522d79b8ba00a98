package fairpareto.window.panel;

import static org.assertj.core.api.Assertions.assertThat;

import fairpareto.data.notice.Suggestion;
import fairpareto.model.FrontModel;
import fairpareto.report.chart.Theme;
import fairpareto.support.Fits;
import fairpareto.window.widgets.Widgets;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.JTable;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import weka.core.Instances;

class ComparisonViewTest {
  @Test
  void aClickOnALineAsksForThatKAtTheSameRule() throws Exception {
    FrontModel model =
        Fits.model(Fits.fit(new Instances(Fits.sample(), 0, 60), "-compare-k 3-4 -select fairest"));
    List<Suggestion> asked = new ArrayList<>();
    SwingUtilities.invokeAndWait(
        () -> {
          ComparisonView view =
              new ComparisonView(model, new Theme(false), Optional.of(asked::add));
          JTable table = Widgets.all(view, JTable.class).findFirst().orElseThrow();
          int lastLine = table.getCellRect(2, 0, true).y + 1;
          table.dispatchEvent(
              new MouseEvent(table, MouseEvent.MOUSE_CLICKED, 0, 0, 1, lastLine, 1, false));
        });
    assertThat(asked).extracting(Suggestion::toString).containsExactly("-N 4 -select fairest");
  }
}
