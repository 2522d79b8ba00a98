package fairpareto.table;

import fairpareto.FairParetoException;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;

/** Stops Weka's ARFF reader, which waits for ever for the end of a header line that is cut off. */
final class EndGuard extends FilterReader {
  /** A reader that has noticed the end asks again once or twice at most. */
  private static final int MOST_READS_AT_END = 16;

  private int readsAtEnd;

  EndGuard(Reader text) {
    super(text);
  }

  @Override
  public int read() throws IOException {
    return counted(super.read());
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    return counted(super.read(buffer, offset, length));
  }

  private int counted(int read) {
    if (read < 0 && ++readsAtEnd > MOST_READS_AT_END) {
      throw new FairParetoException(
          "it ends inside its header, before @data. Copy or save the whole file again.");
    }
    return read;
  }
}
