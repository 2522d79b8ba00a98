package fairpareto.window.widgets;

import java.awt.Component;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/**
 * Serves one request at a time off the event thread, and then only the latest that came meanwhile.
 * So a slider never queues up work.
 */
public final class LatestWork<Q, R> {
  private final Component parent;
  private final Function<Q, R> work;
  private final Consumer<R> onDone;
  private @Nullable Q waiting;
  private boolean working;

  /** The result is handed over, and a failure shown above the parent, on the event thread. */
  public LatestWork(Component parent, Function<Q, R> work, Consumer<R> onDone) {
    this.parent = parent;
    this.work = work;
    this.onDone = onDone;
  }

  public void request(Q request) {
    waiting = request;
    serve();
  }

  private void serve() {
    Q request = waiting;
    if (request != null && !working) {
      waiting = null;
      working = true;
      Widgets.inBackground(
          parent,
          () -> attempt(request),
          result -> {
            onDone.accept(result);
            next();
          });
    }
  }

  /** A request that fails must not hold up the later ones. */
  private R attempt(Q request) {
    try {
      return work.apply(request);
    } catch (RuntimeException failure) {
      SwingUtilities.invokeLater(this::next);
      throw failure;
    }
  }

  private void next() {
    working = false;
    serve();
  }
}
