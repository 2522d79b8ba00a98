package fairpareto.report.present;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/**
 * The page's parts at every point on offer, in little room. Each part is cut before every tag. A
 * piece is stored once, and a point lists the numbers of its pieces, with nothing where the
 * selected point has the same. So the script composes no word.
 */
final class PagePieces {
  private final Map<String, Integer> numbers = new LinkedHashMap<>();

  private final List<String> points = new ArrayList<>();

  private final List<int[]> ofSelected = new ArrayList<>();

  private long bytes;

  /** The selected point must come first. The parts are escaped HTML that starts with a tag. */
  void add(int point, List<String> parts) {
    StringBuilder line = new StringBuilder(Integer.toString(point));
    for (int part = 0; part < parts.size(); part++) {
      int[] pieceNumbers =
          Arrays.stream(
                  StringUtils.split(StringUtils.replaceChars(parts.get(part), "\r\n", "  "), '<'))
              .mapToInt(this::numberOf)
              .toArray();
      int[] usual = points.isEmpty() ? new int[0] : ofSelected.get(part);
      line.append(
          IntStream.range(0, pieceNumbers.length)
              .mapToObj(
                  at ->
                      at < usual.length && usual[at] == pieceNumbers[at]
                          ? ""
                          : Integer.toString(pieceNumbers[at], Character.MAX_RADIX))
              .collect(Collectors.joining(",", ";", "")));
      if (points.isEmpty()) {
        ofSelected.add(pieceNumbers);
      }
    }
    points.add(line.toString());
    bytes += line.length() + 1;
  }

  private int numberOf(String piece) {
    if (!numbers.containsKey(piece)) {
      bytes += piece.getBytes(StandardCharsets.UTF_8).length + 1;
    }
    return numbers.computeIfAbsent(piece, any -> numbers.size());
  }

  long bytes() {
    return bytes;
  }

  /**
   * One on each line. None has the sign that opens a tag, so they cannot end the element that holds
   * them.
   */
  String pieces() {
    return String.join("\n", numbers.keySet());
  }

  String points() {
    return String.join("\n", points);
  }
}
