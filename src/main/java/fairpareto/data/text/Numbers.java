package fairpareto.data.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text and back. */
public final class Numbers {
  /** Any decimal with this many digits survives the trip through a double. */
  private static final int SAFE_DIGITS = 15;

  /** A share below this does not round to 1%, and so is shown with two decimals. */
  private static final double BELOW_ONE_PERCENT = 0.00995;

  private Numbers() {}

  /** Digits enough to read the same double back; the same on every version of Java. */
  public static String exact(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    String text = Double.toString(value);
    if (!Double.isFinite(value) || (text.length() <= SAFE_DIGITS && text.indexOf('E') < 0)) {
      return text;
    }
    for (int digits = SAFE_DIGITS; ; digits++) {
      text = significant(value, digits);
      if (Double.parseDouble(text) == value) {
        return text;
      }
    }
  }

  public static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return "?";
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    return Math.abs(value) < 1e-6 || Math.abs(value) >= 1e15
        ? rounded.toString()
        : rounded.toPlainString();
  }

  /** At least this many digits, and all of those before the decimal point. */
  public static String brief(double value, int digits) {
    return Math.abs(value) >= Math.pow(10, digits) && Math.abs(value) < 1e15
        ? Long.toString(Math.round(value))
        : significant(value, digits);
  }

  public static String fixed(double value, int decimals) {
    return Math.abs(value) < 1e15
        ? new BigDecimal(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        : significant(value, 7);
  }

  /** A count of rows, or a sum of weights. */
  public static String weight(double value) {
    return brief(value, 5);
  }

  public static String share(double fraction) {
    return fixed(100 * fraction, fraction > 0 && fraction < BELOW_ONE_PERCENT ? 2 : 1) + "%";
  }

  /** With as many decimals as it takes to tell it from a limit that it is not at. */
  public static String shareBeside(double fraction, double limit) {
    int decimals = Math.min(fraction, limit) > 0 && Math.min(fraction, limit) < 0.01 ? 2 : 1;
    while (decimals < 6
        && Math.abs(fraction - limit) > 1e-12
        && fixed(100 * fraction, decimals).equals(fixed(100 * limit, decimals))) {
      decimals++;
    }
    return fixed(100 * fraction, decimals) + "%";
  }

  /** Rounded down, so that a ratio just short of a threshold does not read as meeting it. */
  public static String ratioDown(double ratio) {
    return fixed(Math.floor(100 * ratio + 1e-13) / 100, 2);
  }

  public static String percent(double fraction) {
    return brief(100 * fraction, 2) + "%";
  }

  /** Rounded up, so that "at most" stays true. */
  public static String percentUp(double fraction) {
    return significant(
            new BigDecimal(100 * fraction).round(new MathContext(2, RoundingMode.UP)).doubleValue(),
            2)
        + "%";
  }

  /** A finite number with a decimal point, or NaN. Java's own parser would also take "1f". */
  public static double parse(String text) {
    if (text.isEmpty()) {
      return Double.NaN;
    }
    for (int index = 0; index < text.length(); index++) {
      char symbol = text.charAt(index);
      if ((symbol < '0' || symbol > '9') && "+-.eE".indexOf(symbol) < 0) {
        return Double.NaN;
      }
    }
    try {
      double value = Double.parseDouble(text);
      return Double.isFinite(value) ? value : Double.NaN;
    } catch (NumberFormatException notANumber) {
      return Double.NaN;
    }
  }
}
