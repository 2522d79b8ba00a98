package fairpareto.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.Reader;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * How a CSV file is laid out, judged from its first lines.
 *
 * @param columns the usual number of cells in a line
 */
record CsvLayout(char separator, char quote, int columns) {
  private static final int LINES_SAMPLED = 300;

  /** Commas come last, as they may be decimal marks in a file split by something else. */
  private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');

  /** The separator and quote under which the most lines have one number of cells. */
  static CsvLayout of(Supplier<Reader> text) {
    CsvLayout best = new CsvLayout(',', '"', 1);
    double bestAgreement = 0;
    for (char quote : new char[] {'"', '\''}) {
      for (char separator : SEPARATORS) {
        Map<Integer, Long> linesByCells = new CsvLayout(separator, quote, 0).sample(text.get());
        long lines = linesByCells.values().stream().mapToLong(count -> count).sum();
        for (Map.Entry<Integer, Long> entry : linesByCells.entrySet()) {
          double agreement = (double) entry.getValue() / (double) lines;
          if (entry.getKey() > 1
              && agreement > bestAgreement
              && (quote == '"' || entry.getKey() >= best.columns() - 1)) {
            best = new CsvLayout(separator, quote, entry.getKey());
            bestAgreement = agreement;
          }
        }
      }
    }
    return bestAgreement >= 0.25 ? best : new CsvLayout(best.separator(), '"', 1);
  }

  private Map<Integer, Long> sample(Reader text) {
    Map<Integer, Long> linesByCells = new TreeMap<>();
    try {
      records(text).stream()
          .filter(record -> filled(record) > 0)
          .limit(LINES_SAMPLED)
          .forEach(record -> linesByCells.merge(record.getFieldCount(), 1L, Long::sum));
    } catch (CsvParseException wrongGuess) {
      linesByCells.clear();
    }
    return linesByCells;
  }

  CsvReader<CsvRecord> records(Reader text) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .quoteCharacter(quote)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .trimWhitespacesAroundQuotes(true)
        .ofCsvRecord(text);
  }

  static int filled(CsvRecord record) {
    int filled = 0;
    for (int index = 0; index < record.getFieldCount(); index++) {
      filled += record.getField(index).isBlank() ? 0 : 1;
    }
    return filled;
  }

  String separatorName() {
    return separator == '\t' ? "tabs" : "'" + separator + "'";
  }
}
