package fairpareto.explorer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.anyString;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;

import fairpareto.support.Fits;
import java.util.concurrent.CancellationException;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import org.junit.jupiter.api.Test;
import weka.gui.ResultHistoryPanel;

class ExplorerMenuItemTest {
  @Test
  void onlyOurTreesGetTheItemAndItAsksTheResultListForItsOwnEntry() throws Exception {
    ExplorerMenuItem plugin = new ExplorerMenuItem();
    assertThat(plugin.getVisualizeMenuItem("digraph J48Tree {}", "12:00 - J48")).isNull();

    ResultHistoryPanel history = mock(ResultHistoryPanel.class);
    // Stops before a window would open, which a test without a display cannot do.
    doThrow(new CancellationException()).when(history).getNamedObject(anyString());
    JMenuItem item =
        plugin.getVisualizeMenuItem(Fits.fit(Fits.sample(), "").graph(), "12:01 - ours");
    JPopupMenu menu = new JPopupMenu();
    menu.add(item);
    menu.setInvoker(history);
    assertThatThrownBy(() -> item.doClick(0)).isInstanceOf(CancellationException.class);
    verify(history).getNamedObject("12:01 - ours");
  }
}
