package fairpareto.data.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * How a CSV file is laid out, judged from its first lines.
 *
 * @param columns the usual number of cells in a line
 */
record CsvLayout(char separator, char quote, int columns) {
  private static final int LINES_SAMPLED = 300;
  private static final double LEAST_AGREEMENT = 0.25;

  /** The parser's own limit is a spreadsheet's 16,384. Its limit on a line's length comes first. */
  private static final int MOST_COLUMNS = 1 << 26;

  /** The agreement is the part of the lines that have the layout's number of cells. */
  private record Guess(CsvLayout layout, double agreement) {}

  /** Commas come last, as they may be decimal marks in a file split by something else. */
  private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');

  /** A sheet's cells are apart already, and need no quotes. */
  static CsvLayout ofSheet(int columns) {
    return new CsvLayout(',', '\0', columns);
  }

  boolean isSheet() {
    return quote == '\0';
  }

  /** The separator and quote under which the most lines have one number of cells. */
  static CsvLayout of(Supplier<Reader> text) throws IOException {
    Guess marked = guess(text, SEPARATORS, '"', '\'');
    char separator = marked.layout().separator();
    // Weka quotes only the cells that need it, and the first may come late.
    if (WekaQuotes.areUsedIn(text, separator)) {
      marked = guess(text, List.of(separator), '\'');
    }
    if (marked.agreement() < 1) {
      // Labels hold spaces too, so these count only where no other mark comes close.
      Guess spaced = guess(text, List.of(' '), '"', '\'');
      if (spaced.agreement() > Math.max(marked.agreement(), LEAST_AGREEMENT)
          && (marked.agreement() < 0.5
              || (spaced.agreement() == 1
                  && marksDecimals(marked.layout(), spaced.layout(), text)))) {
        return spaced.layout();
      }
    }
    return marked.agreement() >= LEAST_AGREEMENT
        ? marked.layout()
        : new CsvLayout(marked.layout().separator(), '"', 1);
  }

  /** Decimal commas look like separators, but the header has none, and no cell ends in one. */
  private static boolean marksDecimals(CsvLayout marked, CsvLayout spaced, Supplier<Reader> text) {
    return marked.separator() == ','
        && marked.cellsInFirstLine(text.get()) == 1
        && spaced.records(text.get()).stream()
            .limit(LINES_SAMPLED)
            .flatMap(record -> record.getFields().stream())
            .noneMatch(cell -> cell.endsWith(","));
  }

  private static Guess guess(Supplier<Reader> text, List<Character> separators, char... quotes) {
    Guess best = new Guess(new CsvLayout(',', '"', 1), 0);
    for (char quote : quotes) {
      for (char separator : separators) {
        Map<Integer, Long> linesByCells = new CsvLayout(separator, quote, 0).sample(text.get());
        long lines = linesByCells.values().stream().mapToLong(count -> count).sum();
        for (Map.Entry<Integer, Long> entry : linesByCells.entrySet()) {
          double agreement = (double) entry.getValue() / (double) lines;
          if (entry.getKey() > 1
              && agreement > best.agreement()
              && (quote == '"' || entry.getKey() >= best.layout().columns() - 1)) {
            best = new Guess(new CsvLayout(separator, quote, entry.getKey()), agreement);
          }
        }
      }
    }
    return best;
  }

  private int cellsInFirstLine(Reader text) {
    return lines(text).mapToInt(line -> line.fields().size()).findFirst().orElse(0);
  }

  private Map<Integer, Long> sample(Reader text) {
    Map<Integer, Long> linesByCells = new TreeMap<>();
    try {
      lines(text)
          .limit(LINES_SAMPLED)
          .forEach(line -> linesByCells.merge(line.fields().size(), 1L, Long::sum));
    } catch (CsvParseException wrongGuess) {
      linesByCells.clear();
    }
    return linesByCells;
  }

  /** Those that are not blank. */
  Stream<Line> lines(Reader text) {
    return records(text).stream()
        .map(record -> new Line(record.getStartingLineNumber(), record.getFields()))
        .filter(line -> line.filled() > 0);
  }

  CsvReader<CsvRecord> records(Reader given) {
    Reader text = quote == '\'' && separator != ' ' ? new WekaQuotes(given, separator) : given;
    return CsvReader.builder()
        .fieldSeparator(separator)
        .quoteCharacter(quote)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .trimWhitespacesAroundQuotes(separator != ' ')
        .build(
            de.siegmar.fastcsv.reader.CsvRecordHandler.of(
                handler -> handler.maxFields(MOST_COLUMNS)),
            separator == ' ' ? new SingleSpaces(text, quote) : text);
  }

  String separatorName() {
    return separator == '\t' ? "tabs" : separator == ' ' ? "spaces" : "'" + separator + "'";
  }
}
