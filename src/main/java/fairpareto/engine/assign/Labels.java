package fairpareto.engine.assign;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A clustering, as moves away from one that many share. A move is {@code row * clusters + cluster}.
 *
 * @param base a byte for each row, as there are fewer than 256 clusters
 * @param taken how many of the shared moves are made, before its own
 */
public record Labels(byte[] base, int clusters, int[] shared, int taken, int[] further) {
  public static Labels of(int[] labels, int clusters) {
    byte[] bytes = new byte[labels.length];
    for (int row = 0; row < labels.length; row++) {
      bytes[row] = (byte) labels[row];
    }
    return of(bytes, clusters);
  }

  public static Labels of(byte[] labels, int clusters) {
    return new Labels(labels, clusters, new int[0], 0, new int[0]);
  }

  byte[] toBytes() {
    byte[] labels = base.clone();
    IntStream.concat(Arrays.stream(shared, 0, taken), Arrays.stream(further))
        .forEach(move -> labels[move / clusters] = (byte) (move % clusters));
    return labels;
  }

  public int[] toArray() {
    byte[] labels = toBytes();
    int[] unsigned = new int[labels.length];
    for (int row = 0; row < labels.length; row++) {
      unsigned[row] = Byte.toUnsignedInt(labels[row]);
    }
    return unsigned;
  }
}
