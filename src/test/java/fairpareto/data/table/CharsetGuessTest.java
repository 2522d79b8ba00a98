package fairpareto.data.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CharsetGuessTest {
  private static byte[] table(String charset, String cells) {
    return cells.replace(' ', '\n').getBytes(Charset.forName(charset));
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252,Größe männlich München Köln Gießen",
    "windows-1252,âge féminin Orléans Besançon Nîmes Forlì São",
    "windows-1252,bær Þórshöfn Ísafjörður Reykjavík",
    "windows-1251,пол город возраст мужской женский Москва Новосибирск Екатеринбург Казань"
        + " Челябинск Самара",
    "windows-949,성별 지역 나이 남성 여성 서울특별시 부산광역시 대구광역시 인천 광주 대전 울산 경기도 강원도 제주도"
  })
  void enoughTextIsRecognised(String charset, String cells) {
    assertThat(CharsetGuess.of(table(charset, cells))).isEqualTo(Charset.forName(charset));
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251,Ж Уфа",
    "windows-1250,płeć Wrocław",
    "windows-1250,město věk",
    "windows-1254,kadın yaş",
    "windows-949,성별 나이"
  })
  void aWeakGuessIsRefusedWithTheSetThatReadsRight(String charset, String cells) {
    assertThatThrownBy(() -> CharsetGuess.of(table(charset, cells)))
        .hasMessageContaining("-encoding " + charset + " for '" + cells + "'");
  }
}
