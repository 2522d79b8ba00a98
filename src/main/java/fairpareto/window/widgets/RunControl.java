package fairpareto.window.widgets;

import fairpareto.FairParetoException;
import fairpareto.Progress;
import fairpareto.data.text.Failures;
import fairpareto.engine.run.Run;
import fairpareto.report.chart.Theme;
import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/**
 * A Run button that does its work off the event thread, shows how far it is, and turns into Stop.
 */
public final class RunControl<T> extends JPanel {
  /** The work, which an interrupt must end. */
  @FunctionalInterface
  public interface Work<T> {
    T run(Progress progress) throws Exception;
  }

  private static final long serialVersionUID = 1L;

  /** In the order in which a run first reaches them. */
  private static final List<String> STAGES =
      List.of(
          "Checking the data",
          "Running k-means",
          "Measuring distances",
          "Solving relaxations",
          "Rounding",
          "Searching",
          "Proving bounds",
          "Searching for centers",
          "Refining centers",
          "Solving for moved centers",
          "Searching for rules",
          "Refining rules",
          "Measuring rules");

  private final transient Supplier<Work<T>> prepare;
  private final transient Consumer<T> onDone;
  private final String action;
  private final JButton button;
  private final JLabel message = new JLabel();
  private final CardLayout cards = new CardLayout();

  /** Holds the bar or the message, and keeps its size, so that nothing beside it jumps. */
  private final JPanel status = new JPanel(cards);

  private final JProgressBar bar = new JProgressBar(0, STAGES.size() + 1);
  private final Timer clock = new Timer(100, tick -> showProgress());
  private final AtomicInteger furthest = new AtomicInteger();
  private volatile String stage = "";
  private transient @Nullable Thread worker;
  private long start;

  /** The supplier is asked, and the result handed over, on the event thread. */
  public RunControl(Supplier<Work<T>> prepare, Consumer<T> onDone) {
    this("Run", KeyEvent.VK_R, "Runs with these settings", prepare, onDone);
  }

  /** The same, with other words on the button. */
  public RunControl(
      String action, int mnemonic, String tip, Supplier<Work<T>> prepare, Consumer<T> onDone) {
    super(new BorderLayout(6, 0));
    this.prepare = prepare;
    this.onDone = onDone;
    this.action = action;
    button = Widgets.button("Stop", mnemonic, tip, this::press);
    int leastWidth = button.getPreferredSize().width;
    button.setText(action);
    button.setPreferredSize(
        new Dimension(
            Math.max(leastWidth, button.getPreferredSize().width),
            button.getPreferredSize().height));
    bar.setStringPainted(true);
    status.setPreferredSize(new Dimension(200, bar.getPreferredSize().height));
    message.setFont(message.getFont().deriveFont(Font.PLAIN));
    status.add(message, "message");
    status.add(bar, "bar");
    add(button, BorderLayout.WEST);
    add(status);
  }

  /** Shows a few words beside the button, while nothing runs. */
  public void say(String words) {
    message.setText(words);
    message.setForeground(getForeground());
  }

  /** The same, in a colour that catches the eye. */
  public void warn(String words) {
    say(words);
    message.setForeground(Theme.on(getBackground()).alarm());
  }

  public JButton button() {
    return button;
  }

  /** Runs other work than the button's own, unless some is running. */
  public void start(Supplier<Work<T>> other) {
    if (worker == null) {
      begin(other);
    }
  }

  public void stop() {
    if (worker != null) {
      worker.interrupt();
    }
  }

  private void press() {
    if (worker != null) {
      stop();
    } else {
      begin(prepare);
    }
  }

  private void begin(Supplier<Work<T>> source) {
    Work<T> work;
    try {
      work = source.get();
    } catch (FairParetoException clear) {
      Widgets.tell(this, Failures.describe(clear), JOptionPane.ERROR_MESSAGE);
      return;
    }
    stage = "Starting";
    furthest.set(0);
    start = System.nanoTime();
    worker = new Thread(() -> perform(work), "fairpareto-run");
    worker.setDaemon(true);
    worker.start();
    button.setText("Stop");
    button.setEnabled(true);
    say("");
    cards.show(status, "bar");
    showProgress();
    clock.start();
  }

  private void perform(Work<T> work) {
    Runnable ending;
    try {
      T result = work.run(this::hear);
      Run.stopIfInterrupted();
      ending = () -> onDone.accept(result);
    } catch (CancellationException | InterruptedException stopped) {
      ending = () -> say("Stopped. Nothing has changed.");
    } catch (Exception | OutOfMemoryError failure) {
      ending = () -> Widgets.tell(this, Failures.describe(failure), JOptionPane.ERROR_MESSAGE);
    }
    SwingUtilities.invokeLater(this::rest);
    SwingUtilities.invokeLater(ending);
  }

  private void hear(String now) {
    stage = now;
    furthest.accumulateAndGet(STAGES.indexOf(now) + 1, Math::max);
  }

  private void showProgress() {
    bar.setValue(furthest.get());
    bar.setString(stage + "... " + (System.nanoTime() - start) / 1_000_000_000 + " s");
  }

  private void rest() {
    worker = null;
    clock.stop();
    cards.show(status, "message");
    button.setText(action);
  }
}
