package fairpareto.data.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CellListTest {
  @ParameterizedTest
  @ValueSource(strings = {"a", "\u00ff", "\u0130", "\u6771", "\ud83d\ude00"})
  void cellsOfAnyLengthAndScriptComeBack(String symbol) {
    List<String> given =
        IntStream.of(0, 1, 127, 128, 254, 255, 256, 510, 3).mapToObj(symbol::repeat).toList();
    CellList whole = new CellList();
    given.forEach(whole::add);
    CellList unpacked = CellList.unpack(whole.pack());
    assertThat(IntStream.range(0, unpacked.size()).mapToObj(unpacked::get))
        .containsExactlyElementsOf(given);
  }

  @Test
  void thePackedTextIsThatOfSavedModels() {
    CellList cells = new CellList();
    cells.add("1.50");
    cells.add("x".repeat(256));
    assertThat(cells.pack()).isEqualTo("\0041.50\377\001" + "x".repeat(256));
    cells.add("\u6771");
    assertThat(cells.pack()).isEqualTo("\0041.50\377\001" + "x".repeat(256) + "\001\u6771");
  }
}
