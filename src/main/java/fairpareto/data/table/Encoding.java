package fairpareto.data.table;

import fairpareto.FairParetoException;
import fairpareto.data.text.Names;
import fairpareto.engine.run.Require;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;
import org.apache.commons.lang3.function.Failable;
import org.mozilla.universalchardet.UniversalDetector;

/** The character set of a text file, from its byte-order mark or else from its bytes. */
record Encoding(Charset charset, int markLength) {

  /** A mark, or text that is UTF-8 beyond doubt, counts for more than what was asked. */
  static Encoding of(byte[] bytes, Optional<Charset> asked, Consumer<String> notes) {
    for (String name : List.of("UTF-32LE", "UTF-32BE", "UTF-8", "UTF-16LE", "UTF-16BE")) {
      byte[] mark = "\uFEFF".getBytes(Charset.forName(name));
      if (bytes.length >= mark.length
          && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
        return new Encoding(Charset.forName(name), mark.length);
      }
    }
    // Separators and digits in UTF-16 have a zero byte, always on the same side.
    int[] zeros = new int[2];
    int sampled = Math.min(bytes.length, 4096);
    IntStream.range(0, sampled)
        .filter(index -> bytes[index] == 0)
        .forEach(index -> zeros[index % 2]++);
    if (Math.max(zeros[0], zeros[1]) > sampled / 8 + 10 * Math.min(zeros[0], zeros[1])) {
      return new Encoding(
          zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE, 0);
    }
    if (zeros[0] + zeros[1] > 0) {
      throw new FairParetoException(
          "it is not a text file. Save it as CSV, or as an .xlsx workbook.");
    }
    int fault = firstFault(bytes, StandardCharsets.UTF_8);
    if (asked.isPresent() && (fault >= 0 || asked.get().name().contains("2022"))) {
      int wrong = firstFault(bytes, asked.get());
      Require.that(
          wrong < 0,
          "line %s is not in %s, the character set of -encoding. Give another, or drop -encoding"
              + " for a guess.",
          lineAt(bytes, wrong),
          asked.get());
      return new Encoding(asked.get(), 0);
    }
    if (fault < 0) {
      return new Encoding(StandardCharsets.UTF_8, 0);
    }
    refuseBrokenUtf8(bytes, fault);
    Charset guess = guess(bytes);
    String label =
        Arrays.stream(StringUtils.split(new String(bytes, guess), ",;\t\r\n\""))
            .filter(cell -> !StringUtils.isAsciiPrintable(cell))
            .findFirst()
            .orElse("");
    notes.accept(
        "It is not UTF-8, so it was read as "
            + StringUtils.capitalize(Strings.CS.removeStart(guess.name(), "x-"))
            + ", as in "
            + Names.quote(Names.shorten(label, 30))
            + ". If that looks wrong, name its character set with -encoding.");
    return new Encoding(guess, 0);
  }

  /**
   * The detector names the standards, and files are in Windows' wider sets. It names none for a few
   * Western letters.
   */
  private static Charset guess(byte[] bytes) {
    String name =
        Objects.toString(
            Failable.get(() -> UniversalDetector.detectCharset(new ByteArrayInputStream(bytes))),
            "WINDOWS-1252");
    Charset guess =
        Charset.forName(
            Map.of(
                    "EUC-KR",
                    "windows-949",
                    "SHIFT_JIS",
                    "windows-31j",
                    "BIG5",
                    "windows-950",
                    "ISO-8859-7",
                    "windows-1253",
                    "ISO-8859-8",
                    "windows-1255",
                    "MACCYRILLIC",
                    "windows-1251",
                    "TIS620",
                    "windows-874")
                .getOrDefault(name, name));
    Require.that(
        firstFault(bytes, guess) < 0,
        "it is not UTF-8, and its character set cannot be told. Save it as UTF-8, or name the set,"
            + " as with -encoding windows-1250.");
    return guess;
  }

  /** Where the first bytes stand that are no character of this set, or -1. */
  static int firstFault(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer scratch = CharBuffer.allocate(8192);
    CoderResult result;
    do {
      result = decoder.decode(input, scratch.clear(), true);
    } while (result.isOverflow());
    return result.isError() ? input.position() : -1;
  }

  private static long lineAt(byte[] bytes, int place) {
    return 1 + IntStream.range(0, place).filter(index -> bytes[index] == '\n').count();
  }

  /** Either reading would garble a file that is UTF-8 but for a few bytes. */
  private static void refuseBrokenUtf8(byte[] bytes, int fault) {
    Require.that(
        new String(bytes, StandardCharsets.UTF_8)
                .chars()
                .filter(symbol -> symbol > 127)
                .map(symbol -> symbol == 0xFFFD ? -1 : 1)
                .sum()
            <= 0,
        "it is UTF-8, but line %s has a byte that is not. Retype the accents on that line, or name"
            + " another character set with -encoding.",
        lineAt(bytes, fault));
  }

  Reader open(byte[] bytes) {
    return new BufferedReader(
        new InputStreamReader(
            new ByteArrayInputStream(bytes, markLength, end(bytes) - markLength), charset));
  }

  /** Some Windows programs end a file with Ctrl-Z. */
  private int end(byte[] bytes) {
    return markLength == 0 && bytes.length > 0 && bytes[bytes.length - 1] == 0x1A
        ? bytes.length - 1
        : bytes.length;
  }
}
