package fairpareto.table;

import java.io.IOException;
import java.io.Reader;

/**
 * Text with each run of spaces or tabs outside quotes made one space, and none at a line's ends.
 */
final class SingleSpaces extends Reader {
  private final Reader text;
  private final char quote;
  private boolean quoted;
  private boolean atLineStart = true;
  private int held = -1;

  SingleSpaces(Reader text, char quote) {
    this.text = text;
    this.quote = quote;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    int count = 0;
    for (int symbol; count < length && (symbol = next()) >= 0; count++) {
      into[offset + count] = (char) symbol;
    }
    return count == 0 && length > 0 ? -1 : count;
  }

  private int next() throws IOException {
    int symbol = held >= 0 ? held : text.read();
    boolean cellStart = atLineStart || held >= 0;
    held = -1;
    boolean gap = false;
    for (; !quoted && (symbol == ' ' || symbol == '\t'); symbol = text.read()) {
      gap = true;
    }
    boolean lineEnd = symbol == '\n' || symbol == '\r' || symbol < 0;
    if (gap && !lineEnd && !atLineStart) {
      held = symbol;
      return ' ';
    }
    // A quote inside a bare cell, as in 5'11", opens nothing.
    quoted = symbol == quote ? !quoted && cellStart : quoted;
    atLineStart = lineEnd && !quoted;
    return symbol;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
