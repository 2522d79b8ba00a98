package fairpareto.data.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Iterator;
import java.util.function.Supplier;

/** Text as Weka's CSVSaver writes it, with the backslashes in its single quotes made plain CSV. */
final class WekaQuotes extends CharacterFilter {
  private static final String ESCAPES = "\\'\"%tnr";
  private static final String ESCAPED = "\\'\"%\t\n\r";

  private final char separator;
  private boolean quoted;
  private boolean atCellStart = true;
  private int held = -1;

  WekaQuotes(Reader text, char separator) {
    super(text);
    this.separator = separator;
  }

  /** Whether some cell is in single quotes, all those are closed, and none is in double quotes. */
  static boolean areUsedIn(Supplier<Reader> source, char separator) throws IOException {
    if (!hasSingleQuote(source.get())) {
      return false;
    }
    Reader text = source.get();
    String escaped = "\\x{" + Integer.toHexString(separator) + "}";
    String cell = "(?:'(?:[^'\\\\]++|\\\\.)*+'|(?![ ]*['\"])[^" + escaped + "]*+)";
    java.util.regex.Pattern line =
        java.util.regex.Pattern.compile(cell + "(?:" + escaped + cell + ")*+");
    boolean used = false;
    for (Iterator<String> lines = new BufferedReader(text).lines().iterator(); lines.hasNext(); ) {
      String next = lines.next();
      if (next.indexOf('\'') >= 0 || next.indexOf('"') >= 0) {
        if (!line.matcher(next).matches()) {
          return false;
        }
        used |= next.startsWith("'") || next.contains(separator + "'");
      }
    }
    return used;
  }

  private static boolean hasSingleQuote(Reader text) throws IOException {
    char[] buffer = new char[1 << 14];
    for (int length = text.read(buffer); length >= 0; length = text.read(buffer)) {
      if (String.valueOf(buffer, 0, length).indexOf('\'') >= 0) {
        return true;
      }
    }
    return false;
  }

  @Override
  int next() throws IOException {
    if (held >= 0) {
      int symbol = held;
      held = -1;
      return symbol;
    }
    int symbol = text.read();
    if (quoted && symbol == '\\') {
      int after = text.read();
      int escape = ESCAPES.indexOf(after);
      held = escape < 0 || after == '\'' ? after : -1;
      return escape < 0 ? symbol : ESCAPED.charAt(escape);
    }
    quoted = symbol == '\'' ? !quoted && atCellStart : quoted;
    atCellStart =
        !quoted
            && (symbol == separator
                || symbol == '\n'
                || symbol == '\r'
                || (atCellStart && symbol == ' '));
    return symbol;
  }
}
