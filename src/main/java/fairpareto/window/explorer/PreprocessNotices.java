package fairpareto.window.explorer;

import fairpareto.data.notice.Notice;
import fairpareto.window.widgets.Widgets;
import java.awt.Component;
import java.awt.GraphicsEnvironment;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.JOptionPane;
import javax.swing.SwingUtilities;

/** Shows a filter's notices to a user of the Preprocess tab, which has no place for them. */
public final class PreprocessNotices {
  private PreprocessNotices() {}

  /** Does nothing unless that tab is showing, and never waits for an answer. */
  public static void show(List<Notice> notices) {
    if (notices.isEmpty() || GraphicsEnvironment.isHeadless()) {
      return;
    }
    SwingUtilities.invokeLater(
        () ->
            Arrays.stream(java.awt.Window.getWindows())
                .flatMap(window -> Widgets.all(window, weka.gui.explorer.PreprocessPanel.class))
                .filter(Component::isShowing)
                .findFirst()
                .ifPresent(
                    tab ->
                        Widgets.tell(
                            tab,
                            notices.stream()
                                .map(Notice::toString)
                                .collect(Collectors.joining("\n\n")),
                            notices.stream().anyMatch(Notice::isWarning)
                                ? JOptionPane.WARNING_MESSAGE
                                : JOptionPane.INFORMATION_MESSAGE)));
  }
}
