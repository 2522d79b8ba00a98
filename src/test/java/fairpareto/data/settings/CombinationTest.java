package fairpareto.data.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairpareto.FairParetoException;
import fairpareto.support.Fits;
import java.nio.file.Path;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CombinationTest {
  private static final String PUPILS =
      "-t sample/synthetic-pupils.csv -sensitive sex -features reading,maths -effort 0.1 ";

  /** The input does not exist, so a refusal shows that nothing was read, let alone solved. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-blind -fairness tau-ratio | -blind works with",
        "-blind -cost kmedian | -blind is for k-means",
        "-blind -A weka.core.ManhattanDistance | -blind is for Euclidean",
        "-rule-out rule.csv | without -blind there is none",
        "-solver flow | -solver flow handles",
        "-solver relax -cost kcenter | not kcenter",
        "-compare-k 2-4 -max-size 30,40 | fits only one"
      })
  void optionsThatDoNotGoTogetherAreRefusedBeforeAnyWork(String options, String cause) {
    assertThatThrownBy(() -> Fits.command((Object[]) ("-t absent.csv " + options).split(" ")))
        .isInstanceOf(FairParetoException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-alike means -delta 0.2 -bounds F=0.1:0.9 -select point:7 -restarts 3|-select, -delta,"
            + " -bounds and -restarts have no effect on the split of -alike.",
        "-from class -restarts 3|-restarts has no effect with -from.",
        "-from class -S 3|-S has no effect where the clusters",
        "-from class -fair-batch|-fair-batch has no effect with -from.",
        "-sheet Pupils|-sheet has no effect where no workbook is read.",
        "-tau 0.1|-tau has no effect on egalitarian.",
        "-fairness balance -delta 0.1|-delta has no effect on balance.",
        "-fcbc-steps 9|-fcbc-steps has no effect without -solver fcbc.",
        "-separately|-separately has no effect with one sensitive attribute.",
        "-ignore-weights|-ignore-weights has no effect where the rows have no weights.",
        "-explain|-explain has no effect without -assignments-out.",
        "-cost kcenter -I 9|-I has no effect with -cost kcenter."
      })
  void anOptionWithoutEffectGetsOneNoteAndChangesNothing(String options, String note)
      throws Exception {
    assertThat(Fits.command((Object[]) (PUPILS + options).split(" ")))
        .containsOnlyOnce("Note: " + note)
        .containsOnlyOnce("no effect")
        .contains("Clustered Instances");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-restarts 2 -S 3 -I 9 -delta 0.1",
        "-alike means -S 3",
        "-from class -N 5 -select cheapest",
        "-fairness tau-ratio -tau 0.1 -no-share-centers",
        "-encoding windows-1252 -strict -fairness additive -select pass"
      })
  void optionsWithEffectGetNoNote(String options) throws Exception {
    assertThat(Fits.command((Object[]) (PUPILS + options).split(" ")))
        .contains("Clustered Instances")
        .doesNotContain("no effect");
  }

  @Test
  void aLoadedModelNotesOnlyWhatWasTypedBesideIt(@TempDir Path folder) throws Exception {
    Path model = folder.resolve("a.model");
    Fits.command(
        (Object[])
            ArrayUtils.add((PUPILS + "-alike means -sheet One -d").split(" "), model.toString()));
    assertThat(Fits.command("-l", model)).doesNotContain("no effect");
    assertThat(Fits.command("-l", model, "-select", "point:4"))
        .contains("Note: -select has no effect on the split of -alike.");
  }

  @Test
  void whatOnlyTheCommandLineUsesGetsANoteElsewhere() throws Exception {
    assertThat(Fits.fit(Fits.sample(), "-strict").toString())
        .contains("Note: -strict has no effect outside the command line.");
  }
}
