package fairpareto.window.explorer;

import static org.assertj.core.api.Assertions.assertThat;

import fairpareto.data.settings.Options;
import fairpareto.data.settings.Settings;
import fairpareto.support.Fits;
import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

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
    assertThat(settings.get(Options.IGNORE)).isEqualTo("person_weight");
    assertThat(settings.get(Options.WEIGHTS)).isEmpty();
    assertThat(settings.get(Options.READ_AS)).isEqualTo("lat=latitude,lon=longitude");
  }

  @Test
  void aChoiceOverridesTheGuessAndOutlastsAnotherSensitiveColumn() throws IOException {
    ColumnChoices choices = choices();
    choices.setValueAt("row weights", 0, 1);
    choices.setValueAt("number", 1, 1);
    choices.setValueAt("leave out", 2, 1);
    choices.propose(Purpose.FIND, 0);
    Settings settings = choices.applyTo(Settings.defaults());
    assertThat(settings.get(Options.WEIGHTS)).isEqualTo("person_weight");
    assertThat(settings.get(Options.IGNORE)).contains("lon");
    assertThat(settings.get(Options.READ_AS)).isEqualTo("lat=number");
  }
}
