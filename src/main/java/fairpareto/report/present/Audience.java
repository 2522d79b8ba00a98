package fairpareto.report.present;

import fairpareto.data.notice.Notice;
import fairpareto.data.settings.Captions;
import fairpareto.report.explain.Advice;

/** Who reads a report, and so how it names a setting. */
public enum Audience {
  /** Types options, which can be pasted from the report. */
  COMMAND_LINE,
  /** Fills in the settings' form, and presses buttons. */
  WINDOW;

  String of(Notice notice) {
    return this == WINDOW ? notice.inWindow() : notice.toString();
  }

  String of(Advice.NextStep step) {
    return this == WINDOW
        ? step.inWindow()
            + " Or press \"Pareto front...\", and there \""
            + step.suggestion().label()
            + "\"."
        : step.toString();
  }

  /** For a sentence that may name an option. */
  String of(String sentence) {
    return this == WINDOW ? Captions.inPlaceOfOptions(sentence) : sentence;
  }
}
