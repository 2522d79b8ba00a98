package fairpareto.data.notice;

import fairpareto.data.settings.Captions;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Something that the user should know: a warning needs attention, and a note only informs.
 *
 * @param isDetail whether it is for the long report alone
 * @param namesPeople whether it must stay off a page that names nobody
 */
public record Notice(
    boolean isWarning, String text, List<Offer> offers, boolean isDetail, boolean namesPeople) {
  /** A suggestion, with the words that lead up to its options in a sentence. */
  public record Offer(String lead, Suggestion suggestion) {}

  public static Notice warning(String text) {
    return new Notice(true, text, List.of(), false, false);
  }

  public static Notice note(String text) {
    return new Notice(false, text, List.of(), false, false);
  }

  /** Keeps those for the short report, or for the long one all, and puts the warnings first. */
  public static List<Notice> shown(List<Notice> notices, boolean details) {
    List<Notice> shown = new ArrayList<>();
    int warnings = 0;
    for (Notice notice : notices) {
      if (details || !notice.isDetail) {
        shown.add(notice.isWarning ? warnings++ : shown.size(), notice);
      }
    }
    return List.copyOf(shown);
  }

  /** Adds a suggestion. The lead is the words before its options. */
  public Notice suggesting(String lead, Suggestion suggestion) {
    List<Offer> more = new ArrayList<>(offers);
    more.add(new Offer(lead, suggestion));
    return new Notice(isWarning, text, List.copyOf(more), isDetail, namesPeople);
  }

  public Notice asDetail() {
    return new Notice(isWarning, text, offers, true, namesPeople);
  }

  public Notice namingPeople() {
    return new Notice(isWarning, text, offers, isDetail, true);
  }

  public List<Suggestion> suggestions() {
    return offers.stream().map(Offer::suggestion).toList();
  }

  /** Applies the change to each suggestion. */
  public Notice withSuggestions(UnaryOperator<Suggestion> change) {
    List<Offer> changed = new ArrayList<>();
    for (Offer offer : offers) {
      changed.add(new Offer(offer.lead, change.apply(offer.suggestion)));
    }
    return new Notice(isWarning, text, List.copyOf(changed), isDetail, namesPeople);
  }

  /**
   * The suggestions as a sentence, for where there are no buttons. It is empty if there are none.
   */
  public String advice() {
    StringBuilder advice = new StringBuilder();
    for (Offer offer : offers) {
      advice.append(offer.lead).append(' ').append(offer.suggestion);
    }
    return advice.toString();
  }

  /** The whole notice, with the settings named as the windows name them. */
  public String inWindow() {
    return Captions.inPlaceOfOptions(withoutAdvice())
        + offers.stream()
            .map(offer -> " " + offer.suggestion.label() + ": " + offer.suggestion.inWindow() + ".")
            .collect(Collectors.joining());
  }

  public String withoutAdvice() {
    return (isWarning ? "Warning: " : "Note: ") + text;
  }

  @Override
  public String toString() {
    return withoutAdvice() + (offers.isEmpty() ? "" : " " + advice());
  }
}
