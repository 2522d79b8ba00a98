package fairpareto.engine.run;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is worked out when it is first asked for, on any thread, and then kept. */
public final class Once<T> implements Supplier<T> {
  private final Supplier<T> slow;
  private @Nullable T value;

  public Once(Supplier<T> slow) {
    this.slow = slow;
  }

  @Override
  public synchronized T get() {
    if (value == null) {
      value = slow.get();
    }
    return value;
  }
}
