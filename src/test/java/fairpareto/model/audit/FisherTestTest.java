package fairpareto.model.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FisherTestTest {
  @Test
  void theLadyTastingTeaGivesFishersOwnFigures() {
    // Fisher (1935): 1 in 70 for all four cups, and 17 in 70 for three or more, on each side.
    assertThat(FisherTest.chance(4, 4, 0, 4)).isCloseTo(2.0 / 70, within(1e-12));
    assertThat(FisherTest.chance(3, 4, 1, 4)).isCloseTo(34.0 / 70, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 5, 30, 100, 0.318181083834",
    "0, 12, 30, 100, 0.0339614482752",
    "17, 92, 152, 548, 0.0731661667951",
    "9900, 100000, 20300, 200000, 0.0320986463627",
    "5, 5, 100, 100, 1",
    "0, 900, 800, 1000, 0"
  })
  void itAgreesWithSciPy(long firstIn, long first, long secondIn, long second, double expected) {
    assertThat(FisherTest.chance(firstIn, first, secondIn, second))
        .isCloseTo(expected, within(1e-9));
  }
}
