package fairpareto.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairpareto.Progress;
import fairpareto.report.present.Report;
import fairpareto.report.present.Tables;
import fairpareto.support.Fits;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weka.clusterers.AbstractClusterer;
import weka.clusterers.FairParetoClusterer;

/** Classes that are changed by hand. */
class ClassEditsTest {
  private static final String PUPILS =
      "name,sex,zip,mark,keep_from\n"
          + "Ann,F,007,1.50,Bob\n"
          + "Bob,M,008,2,\n"
          + "Cy,M,007,3,\n"
          + "Di,F,009,4,\n"
          + "Ed,M,007,5,\n"
          + "Fay,F,008,6,\n"
          + "Gus,M,009,7,\n"
          + "Hal,F,007,8,\n";

  @TempDir Path folder;

  private SplitFit formed() throws Exception {
    return (SplitFit)
        Fits.fit(
                Fits.read(Files.writeString(folder.resolve("in.csv"), PUPILS)),
                "-sensitive sex -alike means -features mark -id name -apart last -effort 0.1")
            .fit()
            .orElseThrow();
  }

  private static ClassEdits edits(Fit fit) {
    return new ClassEdits((SplitFit) fit, fit.model().data());
  }

  private static Fit mended(Fit fit) {
    return Trainer.fit(fit.settingsToRepeat(), fit.model().data(), Progress.SILENT);
  }

  @Test
  void aMoveBreaksRulesAtOnceAndMendingKeepsItsPin() throws Exception {
    SplitFit formed = formed();
    int bobs = formed.labels()[1];
    SplitFit moved = edits(formed).moving(0, bobs);
    assertThat(SplitModel.movers(moved.model().training(), formed.labels())).containsExactly(0);
    assertThat(Report.of(moved, Optional.empty()))
        .contains("changed by hand", "The sizes are uneven", "pairs test fails")
        .doesNotContain("was found");
    Fit mended = mended(moved);
    assertThat(mended.labels()[0]).isEqualTo(bobs).isNotEqualTo(mended.labels()[1]);
    assertThat(Report.of(mended, Optional.empty()))
        .contains("3 people move")
        .doesNotContain("Verdict: the pairs test fails", "by hand");
    assertThat(edits(mended).unpinning(0).model().training().costing().onlyCluster(0)).isEmpty();
  }

  @Test
  void savedRowsAndModelsKeepThePinsTheNamesAndTheUsersCells() throws Exception {
    SplitFit moved = edits(formed()).moving(0, 1);
    Fit named = moved.renaming(1, "Elm", moved.model().data());
    Path rows =
        Fits.write(Tables.assignments(named, named.model().data()), folder.resolve("out.csv"));
    assertThat(Files.readAllLines(rows))
        .startsWith(
            "name,sex,zip,mark,keep_from,pinned_to,cluster_before,cluster",
            "Ann,F,007,1.50,Bob,Elm,Elm,Elm");
    FairParetoClusterer copy =
        (FairParetoClusterer) AbstractClusterer.makeCopy(new FairParetoClusterer().holding(named));
    assertThat(copy.toString()).isEqualTo(Report.of(named, Optional.empty())).contains("by hand");
    assertThatThrownBy(() -> named.renaming(0, "elm", named.model().data()))
        .hasMessageContaining("a name of its own");
  }

  @Test
  void latePeopleJoinAndNobodyElseMoves() throws Exception {
    SplitFit formed = formed();
    Fit joined =
        edits(formed)
            .adding(Fits.arff("Name {Ivy}; Sex {F}; mark numeric", "Ivy,F,4"), Progress.SILENT);
    assertThat(joined.labels()).hasSize(9).startsWith(formed.labels());
    assertThat(joined.model().training().roster().plainName(8)).isEqualTo("Ivy");
    assertThatThrownBy(
            () ->
                edits(formed)
                    .adding(Fits.arff("name {Ivy}; mark numeric", "Ivy,4"), Progress.SILENT))
        .hasMessageContaining("no column 'sex'");
  }
}
