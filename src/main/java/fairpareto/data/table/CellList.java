package fairpareto.data.table;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * A column's cells in one buffer, each after its length, since a string for each would take several
 * times the memory.
 */
final class CellList {
  /** A length is a run of these and a remainder, so that Latin text takes a byte a character. */
  private static final int MORE = 255;

  /** The lengths count characters, and the cells are in UTF-8. */
  private byte[] packed = new byte[64];

  private int used;
  private int[] ends = new int[16];
  private int size;
  private boolean ascii = true;

  void add(String cell) {
    byte[] bytes = cell.getBytes(StandardCharsets.UTF_8);
    ascii &= bytes.length == cell.length();
    makeRoom(1, 1 + cell.length() / MORE + bytes.length);
    for (int runs = cell.length() / MORE; runs > 0; runs--) {
      packed[used++] = (byte) MORE;
    }
    packed[used++] = (byte) (cell.length() % MORE);
    System.arraycopy(bytes, 0, packed, used, bytes.length);
    used += bytes.length;
    ends[size++] = used;
  }

  /** Makes room for so many times what it holds, which spares a large table many copies. */
  void reserve(double factor) {
    makeRoom((int) (size * (factor - 1)), (int) (used * (factor - 1)));
  }

  private void makeRoom(int cells, int bytes) {
    if (cells > ends.length - size) {
      ends = Arrays.copyOf(ends, grown(size, cells));
    }
    if (bytes > packed.length - used) {
      packed = Arrays.copyOf(packed, grown(used, bytes));
    }
  }

  /** Past the largest array, Java reports that memory has run out. */
  private static int grown(int length, int more) {
    return (int) Math.min(Integer.MAX_VALUE, (long) length + Math.max(length, more));
  }

  int size() {
    return size;
  }

  String get(int row) {
    int from = from(row);
    return new String(packed, from, ends[row] - from, StandardCharsets.UTF_8);
  }

  boolean isPlainNumberOrEmpty(int row) {
    int from = from(row);
    return from == ends[row] || Cells.isPlainNumber(packed, from, ends[row]);
  }

  private int from(int row) {
    int at = row == 0 ? 0 : ends[row - 1];
    while (packed[at] == (byte) MORE) {
      at++;
    }
    return at + 1;
  }

  /** Saved models hold this text. */
  String pack() {
    if (ascii) {
      return new String(packed, 0, used, StandardCharsets.ISO_8859_1);
    }
    StringBuilder text = new StringBuilder(used);
    for (int row = 0; row < size; row++) {
      String cell = get(row);
      text.append(Character.toString(MORE).repeat(cell.length() / MORE))
          .append((char) (cell.length() % MORE))
          .append(cell);
    }
    return text.toString();
  }

  static CellList unpack(String packed) {
    CellList cells = new CellList();
    for (int at = 0; at < packed.length(); ) {
      int length = 0;
      do {
        length += packed.charAt(at);
      } while (packed.charAt(at++) == MORE);
      cells.add(packed.substring(at, at + length));
      at += length;
    }
    return cells;
  }
}
