package fairpareto.window.questions;

import static org.assertj.core.api.Assertions.assertThat;

import fairpareto.data.settings.ColumnOptions;
import fairpareto.data.settings.Settings;
import fairpareto.data.settings.SiteOptions;
import fairpareto.support.Fits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import weka.core.Instances;

class ColumnChoicesTest {
  private static ColumnChoices choices() throws IOException {
    ColumnChoices choices =
        new ColumnChoices(
            Fits.arff(
                "x numeric; person_weight numeric; lat numeric; lon numeric; sex {F,M}",
                "1,2,50.1,8.2,F / 3,4,50.4,8.1,M"),
            new int[0]);
    choices.propose(Purpose.FIND, 4);
    return choices;
  }

  @Test
  void theGuessesComeFirstAndAreTaken() throws IOException {
    ColumnChoices choices = choices();
    assertThat(IntStream.range(0, 4).mapToObj(row -> choices.getValueAt(row, 1)))
        .containsExactly("leave out", "latitude", "longitude", "number");
    Settings settings = choices.applyTo(Settings.defaults());
    assertThat(settings.get(ColumnOptions.IGNORE)).isEqualTo("person_weight");
    assertThat(settings.get(ColumnOptions.WEIGHTS)).isEmpty();
    assertThat(settings.get(ColumnOptions.READ_AS)).isEqualTo("lat=latitude,lon=longitude");
  }

  private static Settings proposed(Instances data, Purpose purpose) {
    ColumnChoices choices = new ColumnChoices(data, new int[0]);
    choices.propose(purpose, data.attribute("sex").index());
    return choices.applyTo(purpose.applyTo(Settings.defaults(), data.size()));
  }

  @Test
  void namesOfFriendsAreNoFeaturesButTheirNumberIs() throws IOException {
    Settings pupils = proposed(Fits.read(Path.of("sample/synthetic-pupils.csv")), Purpose.FIND);
    assertThat(pupils.get(ColumnOptions.IGNORE)).isEqualTo("friends,keep_from");
    assertThat(pupils.get(ColumnOptions.ID)).isEqualTo("name");
    Instances counts = Fits.arff("friends numeric; x numeric; sex {F,M}", "2,0.5,F / 2,0.1,M");
    assertThat(proposed(counts, Purpose.FIND).get(ColumnOptions.IGNORE)).isEmpty();
  }

  @Test
  void classesSpreadNoMoreGroupsThanAnyKAllows() throws IOException {
    String labels = " {0,1,2,3,4,5,6,7,8,9,10}; ";
    Instances data =
        Fits.arff(
            "religion" + labels + "nationality" + labels + "SEN {no,yes}; sex {F,M}",
            IntStream.range(0, 242)
                .mapToObj(row -> row % 11 + "," + row / 11 % 11 + ",no," + (row < 121 ? "F" : "M"))
                .collect(Collectors.joining(" / ")));
    assertThat(proposed(data, Purpose.CLASSES).get(ColumnOptions.SENSITIVE))
        .isEqualTo("religion,SEN,sex");
  }

  @Test
  void aChoiceOverridesTheGuessAndOutlastsAnotherSensitiveColumn() throws IOException {
    ColumnChoices choices = choices();
    choices.setValueAt("row weights", 0, 1);
    choices.setValueAt("number", 1, 1);
    choices.setValueAt("leave out", 2, 1);
    choices.propose(Purpose.FIND, 0);
    Settings settings = choices.applyTo(Settings.defaults());
    assertThat(settings.get(ColumnOptions.WEIGHTS)).isEqualTo("person_weight");
    assertThat(settings.get(ColumnOptions.IGNORE)).contains("lon");
    assertThat(settings.get(ColumnOptions.READ_AS)).isEqualTo("lat=number");
  }

  @Test
  void earlierSettingsComeBackAsTheyWere() throws IOException {
    Instances data =
        Fits.arff(
            "x numeric; view {Low,High}; last {a,b}; first {c,d}; skip numeric; sex {F,M}",
            "1,Low,a,c,1,F / 3,High,b,d,2,M");
    Settings earlier =
        Settings.defaults()
            .read(
                "-sensitive sex -id first,last -features x,view -read-as view=Low<High".split(" "));
    assertThat(new ColumnChoice(data, earlier).chosen().write())
        .containsSubsequence(
            "-sensitive",
            "sex",
            "-id",
            "first,last",
            "-ignore",
            "skip",
            "-read-as",
            "view=Low<High")
        .doesNotContain("-features");
  }

  @Test
  void forSitesColumnsOfTheirNamesAreCostsAndRankedOnesAreChoices() throws IOException {
    Instances data =
        Fits.arff(
            "Ash numeric; Elm numeric; first {Ash,Elm}; second {Ash,Elm}; sex {F,M}",
            "1,2,Ash,Elm,F / 3,1,Elm,Ash,M");
    assertThat(proposed(data, Purpose.SITES).get(SiteOptions.CHOICES)).isEqualTo("first,second");
    ColumnChoices choices = new ColumnChoices(data, new int[0]);
    choices.knowSites(List.of("elm", "ash"));
    choices.propose(Purpose.SITES, 4);
    assertThat(choices.applyTo(Settings.defaults()).get(SiteOptions.COSTS)).isEqualTo("Ash,Elm");
  }
}
