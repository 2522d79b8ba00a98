package fairpareto.report.present;

import fairpareto.data.table.WholeFile;
import fairpareto.data.text.Names;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Fills in the pages' templates, which escape all text. */
final class Templates {
  private static final int LONGEST_TEXT = 20_000;

  private Templates() {}

  static com.samskivert.mustache.Template named(String name) {
    return com.samskivert.mustache.Mustache.compiler()
        .withLoader(part -> new StringReader(resource(part)))
        .compile(resource(name));
  }

  static void write(String name, Map<String, Object> values, Path file) {
    String html = named(name).execute(values);
    WholeFile.write(file, output -> output.write(html.getBytes(StandardCharsets.UTF_8)));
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
