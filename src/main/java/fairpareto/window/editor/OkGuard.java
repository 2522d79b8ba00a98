package fairpareto.window.editor;

import fairpareto.window.widgets.Widgets;
import java.awt.event.ActionListener;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JComponent;

/**
 * Keeps Weka's OK button from closing the form while a value is wrong. Weka gives a customizer no
 * say in that, so this stands in for the button's listeners while the form shows.
 */
final class OkGuard {
  private static final String CLOSE = "Close all the same";

  private final JButton ok;
  private final ActionListener[] wekas;
  private final ActionListener guard;

  private OkGuard(JButton ok, BooleanSupplier mayClose) {
    this.ok = ok;
    wekas = ok.getActionListeners();
    guard =
        press -> {
          if (mayClose.getAsBoolean()) {
            Arrays.stream(wekas).forEach(listener -> listener.actionPerformed(press));
          }
        };
    Arrays.stream(wekas).forEach(ok::removeActionListener);
    ok.addActionListener(guard);
  }

  /**
   * Empty if the form's window has no such button. A column may be one that a filter will make, so
   * the user has the last word.
   */
  static Optional<OkGuard> install(JComponent form, Supplier<String> problems) {
    return Widgets.all(form.getTopLevelAncestor(), JButton.class)
        .filter(button -> "OK".equals(button.getText()))
        .findFirst()
        .map(
            ok ->
                new OkGuard(
                    ok,
                    () ->
                        problems.get().isEmpty()
                            || Widgets.ask(
                                    form, problems.get(), "Settings", List.of("Correct it", CLOSE))
                                .equals(CLOSE)));
  }

  /** The same window later shows other clusterers. */
  void remove() {
    ok.removeActionListener(guard);
    Arrays.stream(wekas).forEach(ok::addActionListener);
  }
}
