package fairpareto.engine.run;

import fairpareto.FairParetoException;
import java.util.Locale;

/** Checks on what users give. Commons Lang's Validate would throw a type that is not ours. */
public final class Require {
  private Require() {}

  /** The message is a format for the values, and names the cause and what to do. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would need a library at run time.
  public static void that(boolean condition, String message, Object... values) {
    if (!condition) {
      throw new FairParetoException(String.format(Locale.ROOT, message, values));
    }
  }
}
