package fairpareto.data.table;

import fairpareto.FairParetoException;
import fairpareto.data.text.Names;
import java.nio.charset.Charset;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/**
 * The values of {@code -encoding} and {@code -sheet}.
 *
 * @param charset empty to guess it
 * @param sheet empty for the only one that holds a table
 * @param insistsOnSheet false for test rows and centers, whose workbook may name its one table
 *     otherwise
 */
public record TableSource(Optional<Charset> charset, String sheet, boolean insistsOnSheet) {
  static final TableSource GUESSED = of("", "");

  public static TableSource of(String encoding, String sheet) {
    try {
      return new TableSource(
          Optional.of(encoding.strip()).filter(StringUtils::isNotEmpty).map(TableSource::named),
          sheet,
          true);
    } catch (IllegalArgumentException unknown) {
      throw new FairParetoException(
          "-encoding is "
              + Names.quote(encoding)
              + ", which is no character set here. Give one such as windows-1251, windows-949 or"
              + " Shift_JIS.",
          unknown);
    }
  }

  /** To Java, cp949 and its neighbours are IBM's code pages. Users mean those of Windows. */
  private static Charset named(String name) {
    return Charset.forName(name.replaceFirst("(?i)^cp(932|936|949|950|874)$", "ms$1"));
  }

  public TableSource forLaterFiles() {
    return new TableSource(charset, sheet, false);
  }
}
