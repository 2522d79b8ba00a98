package fairpareto.model.saved;

import fairpareto.data.notice.Notice;
import fairpareto.data.notice.Suggestion;
import fairpareto.data.settings.Options;
import fairpareto.data.settings.Setting;
import fairpareto.data.text.Quoting;
import fairpareto.data.text.SavedFields;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;

/** A model's notices as fields. */
final class NoticeFormat {
  private NoticeFormat() {}

  /**
   * Each notice is its flags and its text. Each of its offers is the lead, the label and then the
   * options.
   */
  static void write(List<Notice> notices, SavedFields fields) {
    fields.put("noticeTexts", notices.stream().map(Notice::text).toArray(String[]::new));
    fields.put(
        "noticeFlags",
        notices.stream()
            .map(
                notice ->
                    new boolean[] {notice.isWarning(), notice.isDetail(), notice.namesPeople()})
            .toArray(boolean[][]::new));
    fields.put(
        "noticeOffers",
        notices.stream()
            .map(
                notice ->
                    notice.offers().stream()
                        .map(
                            offer ->
                                Stream.concat(
                                        Stream.of(offer.lead(), offer.suggestion().label()),
                                        offer.suggestion().words().stream())
                                    .toArray(String[]::new))
                        .toArray(String[][]::new))
            .toArray(String[][][]::new));
  }

  static List<Notice> read(SavedFields fields) {
    String[] texts = fields.get("noticeTexts", String[].class);
    boolean[][] flags = fields.get("noticeFlags", boolean[][].class);
    String[][][] offers = fields.get("noticeOffers", String[][][].class);
    return IntStream.range(0, texts.length)
        .mapToObj(
            index ->
                new Notice(
                    flags[index][0],
                    texts[index],
                    Arrays.stream(offers[index]).map(NoticeFormat::offer).toList(),
                    flags[index][1],
                    flags[index][2]))
        .toList();
  }

  private static Notice.Offer offer(String[] saved) {
    Suggestion suggestion = Suggestion.named(saved[1]);
    Iterator<String> words = List.of(saved).listIterator(2);
    while (words.hasNext()) {
      suggestion =
          withNext(suggestion, Options.named(words.next().substring(1)).orElseThrow(), words);
    }
    return new Notice.Offer(saved[0], suggestion);
  }

  private static <T> Suggestion withNext(
      Suggestion suggestion, Setting<T> setting, Iterator<String> words) {
    return suggestion.and(
        setting, setting.isFlag() ? setting.type().cast(true) : setting.parse(words.next()));
  }

  /**
   * Formats 1 to 4 have each notice as a line of the report. From format 3 on, its advice is a
   * sentence of its own, with the suggestions' labels and options beside it.
   */
  static void migrateFourthFormat(SavedFields fields) {
    String[] lines = fields.get("notes", String[].class);
    String[][][] suggestions =
        fields.find("noteCures", String[][][].class).orElse(new String[lines.length][0][]);
    fields.put(
        "noticeTexts",
        Arrays.stream(lines)
            .map(line -> line.replaceFirst("^(Warning|Note): ", ""))
            .toArray(String[]::new));
    fields.put(
        "noticeFlags",
        Arrays.stream(lines)
            .map(line -> new boolean[] {line.startsWith("Warning: "), false, false})
            .toArray(boolean[][]::new));
    String[][][] offers = new String[lines.length][][];
    for (int notice = 0; notice < lines.length; notice++) {
      offers[notice] =
          suggestions[notice].length == 0
              ? new String[0][]
              : offers(fields.get("noteAdvice", String[].class)[notice], suggestions[notice]);
    }
    fields.put("noticeOffers", offers);
  }

  private static String[][] offers(String advice, String[][] suggestions) {
    String[][] offers = new String[suggestions.length][];
    String rest = advice;
    for (int index = 0; index < offers.length; index++) {
      String options = " " + Quoting.line(List.of(ArrayUtils.remove(suggestions[index], 0)));
      offers[index] =
          ArrayUtils.insert(0, suggestions[index], StringUtils.substringBefore(rest, options));
      rest = StringUtils.substringAfter(rest, options);
    }
    return offers;
  }
}
