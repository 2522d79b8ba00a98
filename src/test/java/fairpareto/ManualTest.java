package fairpareto;

import static org.assertj.core.api.Assertions.assertThat;

import fairpareto.support.Fits;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import weka.clusterers.FairParetoClusterer;
import weka.core.CommandlineRunnable;
import weka.core.Utils;
import weka.filters.unsupervised.attribute.AddCluster;
import weka.filters.unsupervised.attribute.AddFairCluster;
import weka.filters.unsupervised.instance.FairParetoSet;
import weka.filters.unsupervised.instance.RemoveRange;

/**
 * Follows each page of the manual as a reader would. A block marked "csv NAME" is a file to make.
 * One marked "text" is part of what the last command printed, and "csv" part of what it wrote.
 */
class ManualTest {
  private static final Pattern STEP =
      Pattern.compile(
          "^    java -cp weka.jar weka.Run \\.(\\w+) ([^\\n"
              + "]*)|^```(text|csv) ?([^\\n"
              + "]*)\\n"
              + "(.*?)^```",
          Pattern.MULTILINE | Pattern.DOTALL);

  private static final Pattern LINK = Pattern.compile("]\\(([^)#]*)#?([^)]*)\\)");

  private static final Map<String, Supplier<CommandlineRunnable>> SCHEMES =
      Map.of(
          "FairParetoClusterer", FairParetoClusterer::new,
          "AddFairCluster", AddFairCluster::new,
          "FairParetoSet", FairParetoSet::new,
          "AddCluster", AddCluster::new,
          "RemoveRange", RemoveRange::new);

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("docs"))) {
      return Stream.concat(Stream.of(Path.of("README.md")), files.sorted())
          .filter(file -> file.toString().endsWith(".md"))
          .toList();
    }
  }

  static Stream<Path> pagesWithCommands() throws IOException {
    List<Path> found = new ArrayList<>();
    for (Path page : pages()) {
      if (steps(page).stream().anyMatch(step -> step.group(1) != null)) {
        found.add(page);
      }
    }
    return found.stream();
  }

  private static List<MatchResult> steps(Path page) throws IOException {
    return STEP.matcher(Files.readString(page).replaceAll("\\\\\\n", "")).results().toList();
  }

  @ParameterizedTest
  @MethodSource("pagesWithCommands")
  void theCommandsRunAndGiveWhatIsShown(Path page) throws Exception {
    String printed = "";
    List<String> written = List.of();
    for (MatchResult step : steps(page)) {
      if (step.group(1) != null) {
        String[] words =
            Arrays.stream(Utils.splitOptions(step.group(2)))
                .map(this::placed)
                .toArray(String[]::new);
        printed = run(step.group(1), words);
        written = linesOfOutputs(words);
      } else if (!step.group(4).isEmpty()) {
        Files.writeString(folder.resolve(step.group(4)), step.group(5));
      } else if (step.group(3).equals("csv")) {
        assertThat(written).containsSubsequence(step.group(5).lines().toList());
      } else {
        assertThat(StringUtils.normalizeSpace(printed))
            .containsSubsequence(
                step.group(5)
                    .lines()
                    .map(StringUtils::normalizeSpace)
                    .filter(StringUtils::isNotEmpty)
                    .toList());
      }
    }
  }

  /** All files but the samples are in the test's own folder. */
  private String placed(String word) {
    return word.matches("[\\w-]+\\.(csv|arff|xlsx|html|model|sql)")
        ? folder.resolve(word).toString()
        : word;
  }

  private String run(String scheme, String[] words) throws Exception {
    StringBuilder out = new StringBuilder();
    String errors =
        Fits.errors(() -> out.append(Fits.output(SCHEMES.get(scheme).get(), (Object[]) words)));
    // A filter has no report, and Weka's own do not throw.
    if (ArrayUtils.contains(words, "-o")) {
      assertThat(Path.of(words[ArrayUtils.indexOf(words, "-o") + 1])).as(errors).isNotEmptyFile();
    } else {
      assertThat(out).as(errors).contains("Verdict");
    }
    return (errors + out).replace(folder + File.separator, "");
  }

  private static List<String> linesOfOutputs(String[] words) throws IOException {
    List<String> lines = new ArrayList<>();
    for (int at = 1; at < words.length; at++) {
      if (words[at - 1].endsWith("-out") && words[at].endsWith(".csv")) {
        lines.addAll(Files.readAllLines(Path.of(words[at])));
      }
    }
    return lines;
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsSomewhere(Path page) throws IOException {
    for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (!link.group(2).isEmpty()) {
        assertThat(anchors(target)).as(link.group()).contains(link.group(2));
      }
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip().replace(' ', '-'))
        .toList();
  }
}
