package fairpareto.data.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fairpareto.support.Fits;
import fairpareto.support.SharedFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.clusterers.FairParetoClusterer;
import weka.core.Instances;

/** Workbooks as other programs save them. */
class SavedWorkbooksTest {
  @TempDir Path folder;

  private static Path file(String name) {
    return SharedFiles.get("cases/workbooks/" + name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "filled-down.xlsx|F,20,0|",
        "iso-dates.xlsx|F,93,2015-08-23|",
        "strict-workbook.xlsx|,F,93|",
        "empty-result.xlsx|F,20,?|",
        "phonetic.xlsx|F,20,東京|",
        "filtered.xlsx|F,20,7,0|1 hidden column",
        "details-above-header.xlsx|@attribute sex|Line 2 was skipped",
        "portuguese.csv|Goiânia|'São Paulo'"
      })
  void soundFilesAreRead(String name, String cells, String note) {
    List<String> notes = new ArrayList<>();
    assertThat(
            TableReader.read("-t", file(name).toString(), ColumnHints.none(), notes::add)
                .toString())
        .contains(cells)
        .doesNotContain("トウ");
    assertThat(String.join(" ", notes)).contains(Objects.toString(note, ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"half-computed.xlsx", "not-calculated.xlsx"})
  void formulasThatWereNotWorkedOutAreRefused(String name) {
    Path workbook = file(name);
    assertThatThrownBy(() -> Fits.read(workbook))
        .hasMessageContaining("Open the workbook in a spreadsheet");
  }

  @Test
  void perCentsAreThoseOfTheCsvFileAndAModelKeepsItsUnit() throws Exception {
    Instances sheet = Fits.read(file("percent.xlsx"));
    assertThat(Fits.values(sheet))
        .isDeepEqualTo(Fits.values(Fits.read(file("percent.csv"))))
        .isDeepEqualTo(Fits.values(Fits.read(Fits.write(sheet, folder.resolve("back.xlsx")))));
    Instances fractions =
        Fits.arff(
            "sex {F,M}; attendance numeric; age numeric",
            sheet.stream()
                .map(row -> row.stringValue(0) + "," + row.value(1) / 100 + "," + row.value(2))
                .collect(Collectors.joining(" / ")));
    FairParetoClusterer earlier = Fits.fit(fractions, "-sensitive sex -N 3");
    assertThat(Fits.batchLabels(earlier, sheet)).isEqualTo(Fits.batchLabels(earlier, fractions));
  }

  @Test
  void sumsStayText() throws IOException {
    assertThat(
            Files.readString(Fits.write(Fits.read(file("signs.csv")), folder.resolve("signs.csv"))))
        .contains("'+1+1", "'-(1+2)");
  }

  @Test
  void aLastRowIsRefusedOnlyIfItHoldsTheTotals() throws IOException {
    Path table = folder.resolve("totals.csv");
    assertThat(Fits.read(Files.writeString(table, "name,score\nAnn,3\nBob,4\nSum,5\n"))).hasSize(3);
    Files.writeString(table, "name,score\nAnn,3\nBob,4\nSum,7\n");
    assertThatThrownBy(() -> Fits.read(table))
        .hasMessageContaining("line 4 looks like a line of totals");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "26th March 2024|2024|3|26|0",
        "March 26, 2024 3:15 p.m.|2024|3|26|915",
        "26/03/45|1945|3|26|0",
        "1 Sept 29|2029|9|1|0",
        "2024-03-26T00:30:00Z|2024|3|26|30"
      })
  void datesAreReadAsPeopleWriteThem(String text, long year, long month, long day, int minutes) {
    assertThat(Dates.parse(text, "dmy", Dates.FIRST_SHORT_YEAR))
        .contains(new Dates.Parsed(year, month, day, minutes * 60.0 / 86_400));
  }
}
