package fairpareto.report.present;

import fairpareto.data.text.Names;
import fairpareto.report.explain.Verdict;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;

/** Fills in the pages' templates, which escape all text. */
final class Templates {
  private static final int LONGEST_TEXT = 20_000;

  private Templates() {}

  static com.samskivert.mustache.Template named(String name) {
    return com.samskivert.mustache.Mustache.compiler()
        .withLoader(part -> new StringReader(resource(part)))
        .compile(resource(name));
  }

  static String fill(String name, Map<String, Object> values) {
    return named(name).execute(values);
  }

  /** For verdict.html. */
  static List<Map<String, Object>> verdicts(List<Verdict> verdicts) {
    return verdicts.stream()
        .map(
            verdict ->
                Map.<String, Object>of(
                    "passes",
                    verdict.passes(),
                    "outcome",
                    StringUtils.capitalize(verdict.outcome()),
                    "text",
                    text(verdict.reasons())))
        .toList();
  }

  static String resource(String name) {
    try (InputStream input = Objects.requireNonNull(Templates.class.getResourceAsStream(name))) {
      return new String(input.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException broken) {
      throw new UncheckedIOException(broken);
    }
  }

  /** On one line, and not so long as to swell the page. */
  static String text(Object words) {
    return Names.shorten(words.toString(), LONGEST_TEXT);
  }

  /** For table.html, from lines of which the first is the heading. */
  static Map<String, Object> table(List<List<String>> lines) {
    return Map.of(
        "heading",
        lines.get(0),
        "rows",
        lines.stream()
            .skip(1)
            .map(cells -> Map.of("name", cells.get(0), "cells", cells.subList(1, cells.size())))
            .toList());
  }
}
