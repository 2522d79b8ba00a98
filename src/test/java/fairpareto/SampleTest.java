package fairpareto;

import static org.assertj.core.api.Assertions.assertThat;

import fairpareto.tools.SyntheticDistrict;
import fairpareto.tools.SyntheticPeople;
import fairpareto.tools.SyntheticPupils;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SampleTest {
  @Test
  void theBundledSampleIsWhatItsGeneratorWrites() throws IOException {
    StringWriter generated = new StringWriter();
    SyntheticPeople.write(SyntheticPeople.SAMPLE_ROWS, SyntheticPeople.SAMPLE_SEED, generated);

    assertThat(Path.of("sample/synthetic-people.arff")).hasContent(generated.toString());
  }

  @Test
  void theClassListIsWhatItsGeneratorWrites() {
    assertThat(Path.of("sample/synthetic-pupils.csv"))
        .hasContent(SyntheticPupils.csv(SyntheticPupils.SAMPLE_ROWS, 1));
  }

  @Test
  void theDistrictIsWhatItsGeneratorWrites() {
    SyntheticDistrict district = SyntheticDistrict.of(480, 6, 7);
    assertThat(Path.of("sample/synthetic-homes.csv")).hasContent(district.homes());
    assertThat(Path.of("sample/synthetic-schools.csv")).hasContent(district.schools());
  }
}
