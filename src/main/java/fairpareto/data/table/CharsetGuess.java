package fairpareto.data.table;

import fairpareto.FairParetoException;
import fairpareto.data.text.Names;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.Strings;
import org.mozilla.universalchardet.prober.Big5Prober;
import org.mozilla.universalchardet.prober.CharsetProber;
import org.mozilla.universalchardet.prober.EUCJPProber;
import org.mozilla.universalchardet.prober.EUCKRProber;
import org.mozilla.universalchardet.prober.GB18030Prober;
import org.mozilla.universalchardet.prober.SBCSGroupProber;
import org.mozilla.universalchardet.prober.SJISProber;

/**
 * The character set of text that is not UTF-8. A weak guess is refused, as a wrong one would garble
 * every label.
 */
final class CharsetGuess {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  /** The guess goes by so many different cells, as a label says no more for being repeated. */
  private static final int SAMPLE = 2000;

  // It is taken from this confidence on, with at least so many bytes beyond ASCII.
  private static final double SURE = 0.9;
  private static final int ENOUGH_BYTES = 60;

  /**
   * What no Western text has: three such characters in a row, a sign within a word, or a lone
   * letter for a cell.
   */
  private static final Pattern NOT_WESTERN =
      Pattern.compile(
          "[\uFFFD\u0192]|[^\\p{ASCII}\u00A0\u20AC\u00A3\u2019\u201C\u201D\u2026]{3}|^[\\p{L}&&[^\\p{ASCII}]]{1,2}$"
              + "|\\p{L}[^\\p{ASCII}\\p{L}\u00A0\u00AD\u00B4\u00B7\u2018\u2019\u2013\u2014\u2026\u00B0\u00AE\u2122]+\\p{L}"
              + "|^[^\\p{ASCII}\u20AC\u00A3\u00B0]{2}$|[\u00B3\u00B9]\\p{L}|\\p{L}\u00B9");

  /**
   * Czech, Hungarian and Romanian letters read as Western ones, but where no Western word has them.
   */
  private static final Pattern CENTRAL =
      Pattern.compile("\\p{L}[\u00EC\u00BA]\\p{L}|\u00F5$|\u00F8[\u00ED\u00E1]|^\u00C8\\p{Ll}{3}");

  /** Turkish letters read as Icelandic ones, but Icelandic has accented vowels too. */
  private static final Pattern TURKISH = Pattern.compile("[\u00FD\u00FE\u00F0\u00DD\u00DE]");

  private static final Pattern ICELANDIC = Pattern.compile("[\u00E1\u00ED\u00F3\u00FA\u00E6]");

  /** The detector names the standards, and files are in Windows' wider sets. */
  private static final Map<String, String> ON_WINDOWS =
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
          "windows-874");

  /** Offered after the detector's own, as it knows few alphabets. */
  private static final List<String> ALPHABETS =
      List.of(
          "windows-1251",
          "windows-1250",
          "windows-1254",
          "windows-1252",
          "windows-1256",
          "windows-1253");

  private static final int MOST_OFFERED = 4;

  private record Candidate(Charset charset, double confidence) {}

  private CharsetGuess() {}

  static Charset of(byte[] bytes) {
    List<String> cells = cellsBeyondAscii(bytes);
    List<String> strange = notWestern(cells);
    if (10 * strange.size() < cells.size()) {
      return WESTERN;
    }
    byte[] sample = String.join(" ", cells).getBytes(StandardCharsets.ISO_8859_1);
    List<Candidate> ranked =
        Stream.of(
                new EUCKRProber(),
                new GB18030Prober(),
                new SJISProber(),
                new Big5Prober(),
                new EUCJPProber(),
                new SBCSGroupProber())
            .flatMap(prober -> candidate(prober, sample).stream())
            .filter(guess -> Encoding.firstFault(bytes, guess.charset) < 0)
            .sorted(Comparator.comparingDouble(guess -> -guess.confidence))
            .toList();
    boolean enough =
        IntStream.range(0, sample.length).filter(at -> sample[at] < 0).count() >= ENOUGH_BYTES;
    if (enough && ranked.stream().filter(guess -> guess.confidence >= SURE).count() == 1) {
      return ranked.get(0).charset;
    }
    throw refusal(strange, ranked, bytes);
  }

  private static List<String> notWestern(List<String> cells) {
    boolean icelandic = cells.stream().anyMatch(ICELANDIC.asPredicate());
    Predicate<String> strange =
        NOT_WESTERN
            .asPredicate()
            .or(CENTRAL.asPredicate())
            .or(text -> !icelandic && TURKISH.matcher(text).find());
    return cells.stream().filter(cell -> strange.test(decode(cell, WESTERN))).toList();
  }

  /** Each byte stands as one character. Separators are no second bytes in any of these sets. */
  private static List<String> cellsBeyondAscii(byte[] bytes) {
    Set<String> cells = new LinkedHashSet<>();
    boolean beyond = false;
    for (int at = 0, start = 0; at <= bytes.length && cells.size() < SAMPLE; at++) {
      if (at == bytes.length || ",;\t\r\n\"".indexOf(bytes[at]) >= 0) {
        if (beyond) {
          cells.add(new String(bytes, start, at - start, StandardCharsets.ISO_8859_1));
        }
        beyond = false;
        start = at + 1;
      } else {
        beyond |= bytes[at] < 0;
      }
    }
    return List.copyOf(cells);
  }

  private static String decode(String cell, Charset charset) {
    return new String(cell.getBytes(StandardCharsets.ISO_8859_1), charset).strip();
  }

  private static Optional<Candidate> candidate(CharsetProber prober, byte[] sample) {
    prober.handleData(sample, 0, sample.length);
    double confidence = prober.getConfidence();
    String name = Objects.toString(prober.getCharSetName(), "").toUpperCase(Locale.ROOT);
    return Optional.of(ON_WINDOWS.getOrDefault(name, name))
        .filter(
            charsetName ->
                prober.getState() != CharsetProber.ProbingState.NOT_ME
                    && !charsetName.isEmpty()
                    && Charset.isSupported(charsetName))
        .map(charsetName -> new Candidate(Charset.forName(charsetName), confidence));
  }

  /** It shows one cell in each likely set, so that the owner can tell. */
  private static FairParetoException refusal(
      List<String> cells, List<Candidate> ranked, byte[] bytes) {
    String example = cells.stream().limit(3).collect(Collectors.joining(" "));
    String all = String.join("", cells);
    boolean latin =
        2 * all.chars().filter(symbol -> symbol > 127).count()
            < all.chars().filter(Character::isLetter).count();
    Set<String> shown = new HashSet<>();
    String offers =
        Stream.concat(
                ranked.stream().filter(guess -> !latin).map(Candidate::charset),
                ALPHABETS.stream().skip(latin ? 1 : 0).map(Charset::forName))
            .filter(
                charset ->
                    Encoding.firstFault(bytes, charset) < 0 && shown.add(decode(example, charset)))
            .limit(MOST_OFFERED)
            .map(
                charset ->
                    "-encoding "
                        + nameOf(charset)
                        + " for "
                        + Names.quote(Names.shorten(decode(example, charset), 30)))
            .collect(Collectors.joining(", or "));
    return new FairParetoException(
        "it is not UTF-8, and its character set cannot be told for sure. Save it as UTF-8, or give"
            + " the set that reads right: "
            + offers
            + ".");
  }

  static String nameOf(Charset charset) {
    return Strings.CS.removeStart(charset.name(), "x-");
  }
}
