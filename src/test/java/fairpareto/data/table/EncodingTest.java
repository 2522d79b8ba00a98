package fairpareto.data.table;

import static org.assertj.core.api.Assertions.assertThat;

import fairpareto.FairParetoException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingTest {
  private static byte[] table(String charset, String cells) {
    return cells.replace(' ', '\n').getBytes(Charset.forName(charset));
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252,Größe männlich München Köln Gießen",
    "windows-1252,âge féminin Orléans Besançon Nîmes Forlì São",
    "windows-1252,São Brasília Goiânia Conceição",
    "windows-1252,kön Växjö Umeå Västerås",
    "windows-1252,bær Þórshöfn Ísafjörður Reykjavík",
    "windows-1251,пол город возраст мужской женский Москва Новосибирск Екатеринбург Казань"
        + " Челябинск Самара",
    "windows-949,성별 지역 나이 남성 여성 서울특별시 부산광역시 대구광역시 인천 광주 대전 울산 경기도 강원도 제주도"
  })
  void enoughTextIsRecognised(String charset, String cells) {
    assertThat(Encoding.of(table(charset, cells), Optional.empty(), note -> {}).charset())
        .isEqualTo(Charset.forName(charset));
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251,Ж Уфа",
    "windows-1250,płeć Wrocław",
    "windows-1250,město věk",
    "windows-1254,kadın yaş",
    "windows-949,성별 나이"
  })
  void aWeakGuessShowsALabelAsItWasReadAndTheNamedSetIsTaken(String charset, String cells) {
    byte[] bytes = table(charset, cells);
    List<String> said = new ArrayList<>();
    try {
      Encoding guess = Encoding.of(bytes, Optional.empty(), said::add);
      assertThat(said.get(0))
          .contains(new String(bytes, guess.charset()).lines().findFirst().orElseThrow());
    } catch (FairParetoException refused) {
      said.add(refused.getMessage());
    }
    assertThat(said).singleElement().asString().contains("-encoding");
    assertThat(Encoding.of(bytes, Optional.of(Charset.forName(charset)), said::add).charset())
        .isEqualTo(Charset.forName(charset));
  }
}
