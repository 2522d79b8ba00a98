package fairpareto.data.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import fairpareto.FairParetoException;
import fairpareto.data.table.AttributeList;
import fairpareto.objective.ShareBounds;
import fairpareto.support.Cases;
import fairpareto.support.Fits;
import fairpareto.tools.SyntheticPeople;
import java.beans.PropertyDescriptor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import weka.clusterers.AbstractClusterer;
import weka.clusterers.FairParetoClusterer;
import weka.core.DistanceFunction;
import weka.core.Utils;

class OptionsTest {
  private static final Map<String, String> SOUND =
      Map.of(
          "-select",
          "max-cost:1.5",
          "-bounds",
          "Female=0.1:0.9",
          "-sensitive",
          "sex",
          "-ignore",
          "age,2",
          "-N",
          "3",
          "-delta",
          "0.1",
          "-tau",
          "0.2",
          "-A",
          "weka.core.ManhattanDistance",
          "-fairness",
          "balance",
          "-max-points",
          "5");
  private static final List<String> PIECES =
      List.of(
          "knee",
          "point",
          "max-cost",
          "fairness",
          "first",
          "last",
          "sex",
          "Female",
          "male",
          "age",
          ":",
          ":",
          ",",
          ",",
          "=",
          "=",
          "-",
          " ",
          "0",
          "1",
          "0.4",
          "0.6",
          "7",
          "99999999999",
          "1e999",
          "NaN",
          "\"",
          "\\",
          "\u0130",
          "\n",
          "%s");

  @Test
  void anyTextGivesAResultOrAClearError() {
    assertThat(new Random(22).longs(1500).filter(OptionsTest::isTaken).count())
        .as("texts that gave a result, of 1500")
        .isBetween(150L, 1000L);
  }

  /** Checks the message if the text is refused. */
  private static boolean isTaken(long seed) {
    Random random = new Random(seed);
    String text =
        Stream.generate(() -> Cases.pick(random, PIECES))
            .limit(1 + random.nextInt(6))
            .collect(Collectors.joining());
    String option = Cases.pick(random, SOUND.keySet().stream().sorted().toList());
    // Nearly all random texts are refused, so half are a sound value with one piece put in or none.
    StringBuilder sound = new StringBuilder(Objects.requireNonNull(SOUND.get(option)));
    String value =
        random.nextBoolean()
            ? text
            : sound
                .insert(
                    random.nextInt(sound.length() + 1),
                    random.nextInt(4) == 0 ? "" : Cases.pick(random, PIECES))
                .toString();

    Throwable thrown =
        catchThrowable(
            () ->
                assertThat(
                        Fits.fit(SyntheticPeople.instances(12, 1), "-effort 0.001", option, value)
                            .getParetoSet())
                    .isNotEmpty());

    if (thrown != null) {
      assertThat(thrown).as("%s %s", option, value).isInstanceOf(FairParetoException.class);
      assertThat(thrown.getMessage()).doesNotContain("Exception", "null").contains(". ");
    }
    return thrown == null;
  }

  static List<Setting<?>> options() {
    return Options.ALL;
  }

  /** The words that give the option another value than its default. */
  private static <T> List<String> otherValue(Setting<T> setting) {
    T usual = setting.defaultValue();
    if (usual instanceof Enum<?>) {
      return setting.words(
          Choices.of(setting.type()).stream()
              .filter(choice -> !choice.equals(usual))
              .findFirst()
              .orElseThrow());
    }
    if (usual instanceof DistanceFunction) {
      return List.of(setting.option(), "weka.core.ManhattanDistance -D -R first-last");
    }
    return setting.words(
        usual instanceof Selection ? Selection.point(3) : usual instanceof Double ? "0.125" : "7");
  }

  @ParameterizedTest
  @MethodSource("options")
  void eachOptionIsAPropertyWithATipAndSurvivesTheOptionsAndAModelFile(Setting<?> setting)
      throws Exception {
    String[] words = otherValue(setting).toArray(String[]::new);
    FairParetoClusterer given = new FairParetoClusterer();
    given.setOptions(words.clone());
    assertThat(Options.ALL).filteredOn(given.settings()::isGiven).containsExactly(setting);
    assertThat(((FairParetoClusterer) AbstractClusterer.makeCopy(given)).getOptions())
        .containsSequence(words);
    PropertyDescriptor property =
        new PropertyDescriptor(setting.property(), FairParetoClusterer.class);
    FairParetoClusterer set = new FairParetoClusterer();
    property.getWriteMethod().invoke(set, property.getReadMethod().invoke(given));
    assertThat(set.getOptions()).isEqualTo(given.getOptions());
    assertThat(
            (String)
                FairParetoClusterer.class.getMethod(setting.property() + "TipText").invoke(set))
        .isNotEmpty()
        .isEqualTo(setting.help());
    assertThat(setting.caption()).isNotEmpty();
  }

  @Test
  void allOptionsSurviveTheRoundTripAtOnce() {
    String[] words =
        Options.ALL.stream()
            .flatMap(setting -> otherValue(setting).stream())
            .toArray(String[]::new);
    FairParetoClusterer clusterer = new FairParetoClusterer();
    clusterer.setOptions(words.clone());
    assertThat(clusterer.getOptions()).containsExactlyInAnyOrder(words);
    assertThat(Options.ALL).allMatch(clusterer.settings()::isGiven);
  }

  @Test
  void releasedOptionsKeepTheirOrderAndAbsentOnesAreReset() throws Exception {
    String all =
        "-sensitive a,b -N 4 -fairness tau-ratio -delta 0.125 -select point:3 -move-centers -blind"
            + " -compare-k 2-4 -ignore c -features d -bounds F=0:1 -separately -bands a=1 -weights"
            + " w -ignore-weights -no-header -missing s -min-size 2 -max-size 9 -equal-size -cost"
            + " kmedian -scale none -A \"weka.core.ManhattanDistance -D -R first-last\" -S 3"
            + " -restarts 2 -I 9 -centers c.arff -solver flow -effort 0.5 -max-points 7 -num-slots"
            + " 0 -tau 0.1 -no-share-centers -front-out f.csv -assignments-out a.csv -plot-out"
            + " p.svg -centers-out c.csv -rule-out r.csv -compare-out k.csv -report-out r.html"
            + " -explain -fcbc-cap 2 -fcbc-steps 5 -fcbc-grid 0.01 -output-debug-info"
            + " -do-not-check-capabilities";
    FairParetoClusterer clusterer = new FairParetoClusterer();

    clusterer.setOptions(Utils.splitOptions(all));
    assertThat(clusterer.getOptions()).containsExactly(Utils.splitOptions(all));
    clusterer.setOptions(new String[0]);
    assertThat(Utils.joinOptions(clusterer.getOptions()))
        .isEqualTo("-N 2 -fairness egalitarian -select knee");
  }

  @Test
  void theManualListsEveryOption() throws IOException {
    String manual = Files.readString(Path.of("docs/options.md"));

    assertThat(Collections.list(new FairParetoClusterer().listOptions()))
        .allSatisfy(
            option ->
                assertThat(manual)
                    .containsPattern("`-" + option.name().replaceFirst("^-", "") + "[ `]"));
  }

  @Test
  void attributeListsTakeNamesPositionsAndRanges() {
    List<String> names = List.of("a", "2020", "size, net", "last", "e");

    assertThat(AttributeList.resolve("", " E ,first,2-3,2020", names, names))
        .containsExactly(4, 0, 1, 2);
    assertThat(AttributeList.resolve("", "size, net", names, names)).containsExactly(2);
    assertThat(AttributeList.resolve("", "last", names, names)).containsExactly(3);
  }

  @Test
  void aBoundsLabelMayHoldCommasAndEqualsSigns() {
    ShareBounds bounds =
        new BoundsOption("<=50K=0.1:0.3, a,b = 0.2:0.9")
            .apply(ShareBounds.around(new int[] {1, 1}, 0), List.of("a,b", "<=50K"), new int[2]);

    assertThat(List.of(bounds.lower(0), bounds.upper(0), bounds.lower(1), bounds.upper(1)))
        .containsExactly(0.2, 0.9, 0.1, 0.3);
  }

  @Test
  void windowsNameControlsAndLeaveUsersTextAlone() {
    assertThat(Options.ALL).map(Setting::caption).doesNotHaveDuplicates();
    assertThat(
            Captions.inPlaceOfOptions(
                "The row's 'a -N b' is -3 for k-means. Lower -min-size, or -N."))
        .isEqualTo(
            "The row's 'a -N b' is -3 for k-means. Lower \"Least rows in a cluster\", or"
                + " \"Clusters, k\".");
  }
}
